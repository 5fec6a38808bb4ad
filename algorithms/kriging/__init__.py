"""Kriging and its validation."""
