"""Ellipsoids and surfaces."""
