"""A sample exam, class and responses, built and graded."""
