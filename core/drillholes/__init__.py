"""Real holes: checks, desurvey, composites and samples."""
