"""Variography and estimation."""
