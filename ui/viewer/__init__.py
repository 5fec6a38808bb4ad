"""The bench and section viewer, with its class limits."""
