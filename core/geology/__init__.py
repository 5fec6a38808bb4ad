"""Intercepts, and the orebodies that are modelled from them."""
