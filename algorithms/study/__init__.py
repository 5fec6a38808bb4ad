"""A whole study, made by the other tools."""
