"""Topography rasters and boundary polygons, as functions of plan position."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.path import Path
from qgis.core import Qgis, QgsCoordinateTransform, QgsGeometry, QgsRectangle, QgsWkbTypes

from ...core.arrays import Flags, Floats
from ...core.errors import InputError
from ...core.geometry.surfaces import Area, Surface, surface_of_grid
from ...core.language import tr
from ..reference_systems import transformed
from .cells import BELOW_ANY_MINE, HUGE
from .reader import all_features

_WIDEST_WINDOW = 3000


def read_band(provider: Any, band: int, extent: QgsRectangle, width: int, height: int) -> Floats:
    """Rows from north to south, NaN where there is no data."""
    block = provider.block(band, extent, width, height)
    if not block.isValid() or not block.convert(Qgis.DataType.Float64):
        raise InputError(
            tr("The raster could not be read as numbers. Check that it opens in QGIS.")
        )
    values = np.frombuffer(bytes(block.data())).reshape(height, width).copy()
    if block.hasNoDataValue():
        values[np.isclose(values, block.noDataValue(), rtol=1e-7, atol=0)] = np.nan
    elif block.hasNoData():
        values.flat[[i for i in range(values.size) if block.isNoData(i)]] = np.nan
    values[np.abs(values) > HUGE] = np.nan
    return values


def read_surface(layer: Any, around: Floats, to_raster: QgsCoordinateTransform | None) -> Surface:
    """Bilinear elevations over the points `around` and as far again on every side."""

    def in_raster(xy: Floats) -> Floats:
        return transformed(xy, to_raster) if to_raster and len(xy) else xy

    full = layer.extent()
    points = in_raster(around)
    origin = np.array([full.xMinimum(), full.yMinimum()])
    shape = np.array([layer.width(), layer.height()])
    cell = np.array([full.width(), full.height()]) / shape
    margin = np.ptp(points, axis=0).max() + 2 * cell
    low = np.clip(np.floor((points.min(axis=0) - margin - origin) / cell), 0, shape - 1)
    high = np.clip(np.ceil((points.max(axis=0) + margin - origin) / cell), low + 1, shape)
    counts = np.minimum(high - low, _WIDEST_WINDOW).astype(int)
    start, end = origin + low * cell, origin + high * cell
    window = QgsRectangle(*start.tolist(), *end.tolist())
    heights = read_band(layer.dataProvider().clone(), 1, window, *counts.tolist())
    heights[heights <= BELOW_ANY_MINE] = np.nan
    surface = surface_of_grid(heights, start, end)
    return lambda xy: surface(in_raster(xy))


def read_rings(source: Any, transform: QgsCoordinateTransform | None) -> list[Floats]:
    """The outer and inner rings of the union of a layer's polygons."""
    shapes = [f.geometry().makeValid() for f in all_features(source) if f.hasGeometry()]
    rings = [
        np.array([(point.x(), point.y()) for point in ring])
        for part in QgsGeometry.unaryUnion(shapes).asGeometryCollection()
        if part.type() == QgsWkbTypes.GeometryType.PolygonGeometry
        for ring in part.asPolygon()
    ]
    if not rings:
        raise InputError(
            tr("{table} has no polygons. Draw one, or leave it out.", table=source.sourceName())
        )
    return [transformed(ring, transform) if transform else ring for ring in rings]


def area_of(rings: list[Floats]) -> Area:
    def contains(xy: Floats) -> Flags:
        inside = np.zeros(len(xy), dtype=bool)
        for ring in rings if len(xy) else ():
            inside ^= Path(ring).contains_points(xy)
        return inside

    return contains
