"""Virtual grids, spacing studies and infill."""
