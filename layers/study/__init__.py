"""A study's source files, its study file and its GeoPackage."""
