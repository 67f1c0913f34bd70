"""Rendered text as Typst or HTML."""
