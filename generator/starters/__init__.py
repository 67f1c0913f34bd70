"""Files that a user starts from: a template, and a sample exam with its roster."""
