"""One variant rendered for a reader, in no particular format."""
