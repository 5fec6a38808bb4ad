"""Cells to typed columns, and those to samples, blocks, holes and series."""
