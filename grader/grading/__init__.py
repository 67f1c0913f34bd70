"""Grade a class: every mark, the instructor's changes, and what needs a person."""
