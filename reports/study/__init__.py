"""The technical report of a whole study."""
