"""Question banks for learning management systems. Each format is one module with a `write`."""
