"""The template model and its loader."""
