"""Solids and surfaces from other packages."""
