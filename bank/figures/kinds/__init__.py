"""One module for each kind of drawing: its YAML keys, and how it is drawn."""
