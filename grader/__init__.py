"""Reads answers, marks them and reports on a class."""
