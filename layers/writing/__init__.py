"""Features and their styles."""
