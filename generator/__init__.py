"""Draws and solves variants, checks templates, and writes exams and LMS files."""
