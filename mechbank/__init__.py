"""mechbank."""
