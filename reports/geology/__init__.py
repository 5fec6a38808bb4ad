"""Reports of intercepts and orebodies."""
