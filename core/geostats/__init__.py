"""Variogram models, neighbour search and kriging."""
