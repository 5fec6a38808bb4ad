"""Drill planning."""
