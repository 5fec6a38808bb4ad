"""Real holes and their samples."""
