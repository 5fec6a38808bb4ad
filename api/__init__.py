"""Both studies and their single steps, for scripts and notebooks. It needs no QGIS."""
