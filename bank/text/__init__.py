"""Text with Markdown, LaTeX and values in it."""
