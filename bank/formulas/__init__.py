"""The formula language: parsing, dimensions, evaluation and printing."""
