"""Contours and strings from a layer of lines."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.names import without_unit
from .cells import BELOW_ANY_MINE
from .coordinates import CoordinateFields, read_positions
from .headers import recognised
from .table import Table

_LEVELS = ("contour", "level", "height", "nivel", "curva", "altura")


def holds_lines(table: Table) -> bool:
    kind = table.source and QgsWkbTypes.geometryType(table.source.wkb_type)
    return kind in (QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PolygonGeometry)


def read_contours(table: Table, chosen: CoordinateFields) -> tuple[list[Floats], Any]:
    """Each part or ring, at the elevations of its vertices or else at that of its row, and their
    reference system.
    """
    crs = read_positions(table, CoordinateFields(chosen.prefix, flat=True))[1]
    features = table.source.features if table.source else None
    rows = [_parts(feature.geometry()) for feature in features or []]
    if chosen.z or not any(np.nan_to_num(part[:, 2]).any() for parts in rows for part in parts):
        usual = recognised("z", table.names) or [
            n for n in table.names if without_unit(n) in _LEVELS
        ]
        name = table.require(
            "z", chosen.z, f"{chosen.prefix}_Z", usual[0] if len(usual) == 1 else None
        )
        for parts, level in zip(rows, table.numbers(name, is_position=True)):
            for part in parts:
                part[:, 2] = np.nan if level <= BELOW_ANY_MINE else level
    is_whole = np.array([bool(parts) and np.isfinite(np.vstack(parts)).all() for parts in rows])
    table.count_left_out(~is_whole, tr("no coordinates"))
    if not is_whole.any():
        raise InputError(tr("{table}: no row has coordinates.", table=table.title))
    return [part for parts, is_kept in zip(rows, is_whole) if is_kept for part in parts], crs


def _parts(geometry: QgsGeometry) -> list[Floats]:
    if geometry.isEmpty():
        return []
    shape = geometry.constGet().segmentize()
    outline = shape.boundary() if shape.dimension() == 2 else shape
    return [np.array([(v.x(), v.y(), v.z()) for v in part.vertices()]) for part in outline.parts()]
