"""Fills a staged file with features, as its format needs them, and checks what was written."""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Callable
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsFeatureSink

from ...core.language import tr
from ...core.monitor import Monitor
from ..compat import is_whole_number
from ..formats.geopackage import insert_points
from .fitting import for_a_shapefile, for_a_sheet, unrounded
from .writer import Features, defused

# Past this, a spatial index doubles the time to write a GeoPackage, and cannot be cancelled.
LARGE_LAYER = 10_000
_WITHOUT_GEOMETRY = (".csv", ".xlsx", ".ods")
_COUNTABLE = (".gpkg", ".shp", ".csv", ".geojson", ".sqlite", ".fgb")
# Features, and options for the layer -> a sink, and the path that QGIS gave it.
Opener = Callable[[Features, list[str]], tuple[Any, str]]


def write_features(
    open_sink: Opener, features: Features, suffix: str, monitor: Monitor, table: str = ""
) -> str:
    """Returns the destination as QGIS names it. Any failure is an OSError. `table` is needed in a
    GeoPackage that has others.
    """
    options: list[str] = []
    if suffix:
        features = unrounded(features)
    if suffix in _WITHOUT_GEOMETRY:
        features, options = for_a_sheet(features, suffix, monitor)
    if suffix == ".shp":
        features = for_a_shapefile(features, monitor)
    if suffix == ".gpkg":
        options = _geopackage_options(features)
    sink, destination = open_sink(features, options)
    in_bulk = suffix == ".gpkg" and features.count > LARGE_LAYER and features.is_plain
    try:
        for done, feature in enumerate(() if in_bulk else features.stream()):
            row = defused(feature) if suffix == ".csv" else feature
            if not sink.addFeature(row, QgsFeatureSink.Flag.FastInsert):
                raise OSError(0, sink.lastError())
            if done % 2000 == 0:
                monitor.progress(done / features.count)
        if not sink.flushBuffer():
            raise OSError(0, sink.lastError())
    finally:
        # Closes the file; a traceback would otherwise keep it open.
        del sink
    if in_bulk and features.shapes.positions is not None:
        try:
            names, positions = features.fields.names(), features.shapes.positions
            insert_points(Path(destination), names, features.columns, positions, monitor, table)
        except sqlite3.Error as error:
            raise OSError(0, str(error)) from None
    if suffix:
        _check_whole(Path(destination), features.count, table)
    return destination


def _geopackage_options(features: Features) -> list[str]:
    """The key and the geometry take other names where the user's columns have theirs."""
    names = [name.casefold() for name in features.fields.names()]

    def unused(name: str) -> str:
        return next(each for each in (f"{name}_{n}" for n in count(1)) if each not in names)

    options = ["SPATIAL_INDEX=NO"] if features.count > LARGE_LAYER else []
    if "geom" in names:
        options.append(f"GEOMETRY_NAME={unused('geom')}")
    if "fid" in names:
        place = names.index("fid")
        # A key orders the rows, so only one that rises can serve.
        keys = features.columns[place] if is_whole_number(features.fields.at(place)) else None
        if keys is None or not (np.diff(keys, prepend=0) > 0).all():
            options.append(f"FID={unused('fid')}")
    return options


def _check_whole(path: Path, rows: int, table: str) -> None:
    """Some drivers say nothing when the disk fills."""
    suffix = path.suffix.lower()
    if not rows and suffix not in _COUNTABLE:
        return
    dataset = None
    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        layer = dataset.GetLayer(table or 0) if dataset and dataset.GetLayerCount() else None
        if dataset and layer is None and suffix == ".sqlite":
            # GDAL does not list a table that has no shapes.
            layer = dataset.GetLayerByName(path.stem)
        is_whole = layer is not None or not rows
        if layer is not None and suffix in _COUNTABLE:
            is_whole = layer.GetFeatureCount() >= rows
        if layer is not None and rows and suffix == ".shp":
            is_whole = is_whole and layer.GetFeature(rows - 1) is not None
    except RuntimeError:
        is_whole = False
    if suffix == ".csv" and path.stat().st_size:
        with path.open("rb") as file:
            file.seek(-1, os.SEEK_END)
            # GDAL cannot open a file of one column, though it is whole.
            is_whole = file.read() == b"\n" and (is_whole or dataset is None)
    if not is_whole:
        raise OSError(0, tr("some rows are missing from it"))
