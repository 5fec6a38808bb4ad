"""QGIS layers and users' files, to and from arrays."""
