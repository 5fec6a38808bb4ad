"""Resource classification."""
