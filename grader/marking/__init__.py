"""Mark answers that have been read. Each rule gives its reason."""
