"""Exam files, the paper that each student gets, and the key."""
