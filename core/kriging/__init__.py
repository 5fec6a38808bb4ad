"""The search, the systems, the solver and validation."""
