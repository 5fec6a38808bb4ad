"""Drill holes, virtual grids and spacing studies."""
