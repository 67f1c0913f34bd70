"""Finds the faults of a template before a student does."""
