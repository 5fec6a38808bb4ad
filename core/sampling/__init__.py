"""Belt series, sampling errors and duplicates."""
