"""Columns and coordinates become features."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import repeat
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsPolygon,
    QgsWkbTypes,
)

from ...core.arrays import Floats
from ...core.notation import NUMBER
from ..compat import make_field
from ..formats.geopackage import has_plain_fields
from ..reading.reader import BATCH, all_features
from ..reading.table import Table
from ..reading.typed_columns import typed_columns

Columns = Mapping[str, Any]


@dataclass(frozen=True, eq=False)
class Shapes:
    wkb_type: Any
    geometries: Iterable[QgsGeometry | None]
    positions: Floats | None = None  # if they are all plain points


@dataclass(frozen=True, eq=False)
class Features:
    fields: QgsFields
    wkb_type: Any
    count: int
    stream: Iterator[QgsFeature]  # one object, filled anew for each row
    in_bulk: tuple[list[Any], Floats] | None = None  # the same as columns and plain points


NO_SHAPES = Shapes(QgsWkbTypes.Type.NoGeometry, repeat(None))


def points(positions: Floats) -> Shapes:
    """From two or three columns. A row with a NaN gets no geometry."""
    located: Any = np.isfinite(positions).all(axis=1)
    rows: Any = positions  # NumPy's stubs cannot tell that its rows come as lists.
    geometries = (
        _geometry(QgsPoint(*position)) if has_place else QgsGeometry()
        for start in range(0, len(positions), BATCH)
        for position, has_place in zip(
            rows[start : start + BATCH].tolist(), located[start : start + BATCH].tolist()
        )
    )
    is_3d = positions.shape[1] == 3
    kind = QgsWkbTypes.Type.PointZ if is_3d else QgsWkbTypes.Type.Point
    return Shapes(kind, geometries, positions if located.all() else None)


def lines(traces: Iterable[Floats]) -> Shapes:
    geometries = (_geometry(QgsLineString(*trace.T.tolist())) for trace in traces)
    return Shapes(QgsWkbTypes.Type.LineStringZ, geometries)


def polygons(rings: Iterable[Floats]) -> Shapes:
    geometries = (_geometry(QgsPolygon(QgsLineString(*ring.T.tolist()))) for ring in rings)
    return Shapes(QgsWkbTypes.Type.Polygon, geometries)


def _geometry(shape: Any) -> QgsGeometry:
    """A shape made in Python takes Python's lock whenever it is drawn, and its clone does not."""
    return QgsGeometry(shape.clone())


def new_features(columns: Columns, shapes: Shapes = NO_SHAPES) -> Features:
    arrays = {name: _as_array(values) for name, values in columns.items()}
    fields = _with_fields(QgsFields(), arrays)
    count = len(next(iter(arrays.values())))

    def stream() -> Iterator[QgsFeature]:
        feature = QgsFeature(fields)
        for row, geometry in zip(_rows(arrays, count), shapes.geometries):
            feature.setAttributes(list(row))
            if geometry is not None:
                feature.setGeometry(geometry)
            yield feature

    in_bulk = None if shapes.positions is None else (list(arrays.values()), shapes.positions)
    return Features(fields, shapes.wkb_type, count, stream(), in_bulk)


def extended_features(table: Table, added: Columns, positions: Floats) -> Features:
    """The table's own rows, in order, with more columns. Columns of the same name are replaced."""
    replaced = {name.casefold() for name in added}
    if table.source is None:
        kept = {n: c for n, c in typed_columns(table).items() if n.casefold() not in replaced}
        return new_features({**kept, **added}, points(positions))
    arrays = {name: _as_array(values) for name, values in added.items()}
    old = list(table.source.fields())
    dropped = [i for i, field in enumerate(old) if field.name().casefold() in replaced][::-1]
    fields = QgsFields()
    for field in (field for i, field in enumerate(old) if i not in dropped):
        fields.append(field)
    _with_fields(fields, arrays)
    shapes = (
        points(positions) if table.points is None else Shapes(table.source.wkbType(), repeat(None))
    )

    def stream() -> Iterator[QgsFeature]:
        rows = _rows(arrays, len(table))
        for feature, row, geometry in zip(all_features(table.source), rows, shapes.geometries):
            attributes = feature.attributes()
            for index in dropped:
                del attributes[index]
            attributes += row
            feature.setAttributes(attributes)
            if geometry is not None:
                feature.setGeometry(geometry)
            yield feature

    own = [cells for name, cells in table.columns.items() if name.casefold() not in replaced]
    places = shapes.positions if table.points is None else _plain_points(table)
    is_plain = has_plain_fields(old) and all(map(_survives_as_float, own))
    in_bulk = ([*own, *arrays.values()], places) if is_plain and places is not None else None
    return Features(fields, shapes.wkb_type, len(table), stream(), in_bulk)


def _plain_points(table: Table) -> Floats | None:
    axes = {QgsWkbTypes.Type.Point: 2, QgsWkbTypes.Type.PointZ: 3}.get(table.source.wkbType())
    return points(table.points[:, :axes]).positions if axes and table.points is not None else None


def _survives_as_float(cells: Any) -> bool:
    """Whole numbers of more than 15 digits were rounded on the way in."""
    if not isinstance(cells, np.ndarray):
        return True
    return not ((np.abs(cells) >= 2.0**53) & (np.abs(cells) <= 2.0**63)).any()


def _as_array(values: Any) -> Floats:
    array = values if isinstance(values, np.ndarray) else np.array(values)
    return array.astype(np.int64) if array.dtype == bool else array


def _with_fields(fields: QgsFields, arrays: Columns) -> QgsFields:
    for name, array in arrays.items():
        kind = {"f": "float", "i": "int", "u": "int"}.get(array.dtype.kind, "text")
        fields.append(make_field(name, kind))
    return fields


def _rows(arrays: Columns, count: int) -> Iterator[tuple[Any, ...]]:
    for start in range(0, count, BATCH):
        yield from zip(*(_nullable(array[start : start + BATCH]) for array in arrays.values()))


def _nullable(array: Any) -> list[Any]:
    if array.dtype.kind in "iu":
        return array.tolist()
    empty = ~np.isfinite(array) if array.dtype.kind == "f" else array == ""
    values = array.astype(object)
    values[empty] = None
    return values.tolist()


def as_inert_text(value: Any) -> Any:
    """Text that a spreadsheet would run as a formula gets the apostrophe that keeps it text."""
    is_formula = isinstance(value, str) and value[:1] in tuple("=+-@") and len(value) > 1
    return f"'{value}" if is_formula and not re.fullmatch(NUMBER, value) else value


def defused(feature: QgsFeature) -> QgsFeature:
    feature.setAttributes([as_inert_text(value) for value in feature.attributes()])
    return feature
