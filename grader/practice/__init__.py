"""Self-tests: what an attempt earns, what to try next, saved progress, and the terminal loop."""
