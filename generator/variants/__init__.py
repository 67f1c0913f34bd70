"""Draws variants of a template and solves them in batches."""
