"""Series, Gy's errors, extension variance and duplicates."""
