"""Columns and coordinates become features."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, repeat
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

from ..core.arrays import Floats
from ..core.notation import NUMBER
from .compat import make_field
from .headers import recognised
from .reader import BATCH, all_features
from .table import Table

Columns = Mapping[str, Any]


@dataclass(frozen=True, eq=False)
class Shapes:
    wkb_type: Any
    geometries: Iterable[QgsGeometry | None]


@dataclass(frozen=True, eq=False)
class Features:
    fields: QgsFields
    wkb_type: Any
    count: int
    batches: Iterator[list[QgsFeature]]


NO_SHAPES = Shapes(QgsWkbTypes.Type.NoGeometry, repeat(None))


def points(positions: Floats) -> Shapes:
    """From two or three columns. A row with a NaN gets no geometry."""
    located = np.isfinite(positions).all(axis=1)
    geometries = (
        QgsGeometry(QgsPoint(*position)) if has_place else None
        for start in range(0, len(positions), BATCH)
        for position, has_place in zip(
            positions[start : start + BATCH].tolist(), located[start : start + BATCH].tolist()
        )
    )
    is_3d = positions.shape[1] == 3
    return Shapes(QgsWkbTypes.Type.PointZ if is_3d else QgsWkbTypes.Type.Point, geometries)


def lines(traces: Iterable[Floats]) -> Shapes:
    geometries = (QgsGeometry(QgsLineString(*trace.T.tolist())) for trace in traces)
    return Shapes(QgsWkbTypes.Type.LineStringZ, geometries)


def polygons(rings: Iterable[Floats]) -> Shapes:
    geometries = (QgsGeometry(QgsPolygon(QgsLineString(*ring.T.tolist()))) for ring in rings)
    return Shapes(QgsWkbTypes.Type.Polygon, geometries)


def new_features(columns: Columns, shapes: Shapes = NO_SHAPES) -> Features:
    arrays = {name: _as_array(values) for name, values in columns.items()}
    fields = _with_fields(QgsFields(), arrays)
    count = len(next(iter(arrays.values())))

    def batches() -> Iterator[list[QgsFeature]]:
        geometries = iter(shapes.geometries)
        for rows in _row_batches(list(arrays.values()), count):
            batch = []
            for row, geometry in zip(rows, geometries):
                feature = QgsFeature(fields)
                feature.setAttributes(list(row))
                if geometry is not None:
                    feature.setGeometry(geometry)
                batch.append(feature)
            yield batch

    return Features(fields, shapes.wkb_type, count, batches())


def extended_features(table: Table, added: Columns, positions: Floats) -> Features:
    """The table's own rows, in order, with more columns. Columns of the same name are replaced."""
    replaced = {name.casefold() for name in added}
    if table.source is None:
        kept = {n: c for n, c in typed_columns(table).items() if n.casefold() not in replaced}
        return new_features({**kept, **added}, points(positions))
    arrays = {name: _as_array(values) for name, values in added.items()}
    old = list(table.source.fields())
    dropped = [i for i, field in enumerate(old) if field.name().casefold() in replaced]
    fields = QgsFields()
    for field in (field for i, field in enumerate(old) if i not in dropped):
        fields.append(field)
    _with_fields(fields, arrays)
    shapes = (
        points(positions) if table.points is None else Shapes(table.source.wkbType(), repeat(None))
    )

    def batches() -> Iterator[list[QgsFeature]]:
        features, geometries = all_features(table.source), iter(shapes.geometries)
        for rows in _row_batches(list(arrays.values()), len(table)):
            batch = list(islice(features, len(rows)))
            for feature, row, geometry in zip(batch, rows, geometries):
                attributes = feature.attributes()
                for index in reversed(dropped):
                    del attributes[index]
                attributes += row
                feature.setAttributes(attributes)
                if geometry is not None:
                    feature.setGeometry(geometry)
            yield batch

    return Features(fields, shapes.wkb_type, len(table), batches())


def typed_columns(table: Table, cleaned: bool = False) -> dict[str, Any]:
    """Numbers where a column holds numbers, and text elsewhere.

    Unless `cleaned`, nothing is lost: a column with any text in it stays text.
    """
    holes = recognised("hole", table.names)
    places = [name for role in ("x", "y", "z") for name in recognised(role, table.names)]
    columns = {}
    for name, cells in table.columns.items():
        parsed = None if name in holes or _has_leading_zeros(cells) else table.parse_if_clear(name)
        if (
            cleaned
            and name not in holes
            and not _has_leading_zeros(cells)
            and table.is_numeric(name)
        ):
            values = table.numbers(name, is_position=name in places)
        elif parsed is None or parsed.text or parsed.below or parsed.above:
            values = table.texts(name)
        else:
            values = parsed.values
        is_whole = values.dtype == float and bool((np.abs(values) < 2**31).all())
        columns[name] = (
            values.astype(np.int64) if is_whole and _typed_whole(cells, values) else values
        )
    return columns


def _has_leading_zeros(cells: Sequence[Any]) -> bool:
    """Sample numbers such as 007 are names."""
    return any(isinstance(c, str) and c[:1] == "0" and c[1:].isdigit() for c in cells[:2000])


def _typed_whole(cells: Sequence[Any], values: Floats) -> bool:
    return not (values % 1).any() and not any("." in str(c) or "," in str(c) for c in cells[:100])


def _as_array(values: Any) -> Floats:
    array = values if isinstance(values, np.ndarray) else np.array(values)
    return array.astype(np.int64) if array.dtype == bool else array


def _with_fields(fields: QgsFields, arrays: Columns) -> QgsFields:
    for name, array in arrays.items():
        kind = {"f": "float", "i": "int", "u": "int"}.get(array.dtype.kind, "text")
        fields.append(make_field(name, kind))
    return fields


def _row_batches(arrays: list[Floats], count: int) -> Iterator[list[tuple[Any, ...]]]:
    for start in range(0, count, BATCH):
        yield list(zip(*(_nullable(array[start : start + BATCH]) for array in arrays)))


def _nullable(array: Floats) -> list[Any]:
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


def defused(batch: list[QgsFeature]) -> list[QgsFeature]:
    for feature in batch:
        feature.setAttributes([as_inert_text(value) for value in feature.attributes()])
    return batch
