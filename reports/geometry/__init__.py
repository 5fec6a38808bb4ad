"""Reports on solids."""
