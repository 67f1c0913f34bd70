"""Papers, solutions and keys as PDF, through Typst."""
