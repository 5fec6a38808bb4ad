"""Columns and coordinates become features."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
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
from ...core.columns import Columns
from ...core.language import tr
from ...core.notation import as_inert_text
from ..compat import is_whole_number, make_field
from ..formats.geopackage import has_plain_fields
from ..reading.block_table import BlockTable
from ..reading.reader import BATCH, POINT_AXES
from ..reading.table import Table
from ..reading.typed_columns import typed_columns


@dataclass(frozen=True, eq=False)
class Shapes:
    wkb_type: Any
    geometries: Iterable[QgsGeometry | None]
    positions: Floats | None = None  # if they are points


@dataclass(frozen=True, eq=False)
class Features:
    """`columns` hold each field's values.

    `originals` are a layer's own features, and the places of the attributes that are kept. They
    come before the other fields.
    """

    fields: QgsFields
    count: int
    columns: list[Any]
    shapes: Shapes
    originals: tuple[list[QgsFeature], list[int]] | None = None

    def __post_init__(self) -> None:
        lengths = {len(column) for column in self.columns}
        if self.originals:
            lengths.add(len(self.originals[0]))
        if self.shapes.positions is not None:
            lengths.add(len(self.shapes.positions))
        if lengths - {self.count}:
            raise ValueError(f"{self.count} rows were given columns of {sorted(lengths)}")

    @property
    def is_plain(self) -> bool:
        """Whether the columns and the positions say all that the features do."""
        positions = self.shapes.positions
        if positions is None or self.shapes.wkb_type not in POINT_AXES:
            return False
        kept = len(self.originals[1]) if self.originals else 0
        is_exact = all(map(_survives_as_float, self.columns[:kept]))
        return has_plain_fields(self.fields) and is_exact and bool(np.isfinite(positions).all())

    def stream(self) -> Iterator[QgsFeature]:
        """One object, filled anew for each row."""
        feature = QgsFeature(self.fields)
        originals, kept = self.originals or ([], [])
        own = list(zip(self.columns, self.fields))[len(kept) :]
        rows = _rows([(column, is_whole_number(field)) for column, field in own], self.count)
        for place, (row, geometry) in enumerate(zip(rows, self.shapes.geometries)):
            if originals:
                attributes = originals[place].attributes()
                row = (*(attributes[index] for index in kept), *row)
                geometry = originals[place].geometry() if geometry is None else geometry
            feature.setAttributes(list(row))
            if geometry is not None:
                feature.setGeometry(geometry)
            yield feature

    def with_columns(self, added: Columns) -> Features:
        arrays = {name: _as_array(values) for name, values in added.items()}
        fields = _with_fields(QgsFields(self.fields), arrays)
        return replace(self, fields=fields, columns=[*self.columns, *arrays.values()])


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
    return Shapes(kind, geometries, positions)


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
    count = len(next(iter(columns.values())))
    return Features(QgsFields(), count, [], shapes).with_columns(columns)


def extended_features(table: Table, added: Columns, positions: Floats) -> Features:
    """The table's own rows, as they were read, with more columns. Those of the same name go."""
    replaced = {name.casefold() for name in added}
    if table.source is None:
        kept = {n: c for n, c in typed_columns(table).items() if n.casefold() not in replaced}
        return new_features({**kept, **added}, points(positions))
    source, fields = table.source, QgsFields()
    places = [i for i, field in enumerate(source.fields) if field.name().casefold() not in replaced]
    for place in places:
        fields.append(source.fields.at(place))
    if table.points is None:
        shapes = points(positions)
    elif source.features is None:
        shapes = points(table.points[:, : POINT_AXES[source.wkb_type]])
    else:
        is_point = QgsWkbTypes.flatType(source.wkb_type) == QgsWkbTypes.Type.Point
        axes = 3 if QgsWkbTypes.hasZ(source.wkb_type) else 2
        own = table.points[:, :axes] if is_point else None
        shapes = Shapes(source.wkb_type, repeat(None), own)
    columns = [table.columns[name] for name in fields.names()]
    originals = None if source.features is None else (source.features, places)
    return Features(fields, len(table), columns, shapes, originals).with_columns(added)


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


def _rows(columns: list[tuple[Any, bool]], count: int) -> Iterator[tuple[Any, ...]]:
    for start in range(0, count, BATCH):
        cells = [_nullable(column[start : start + BATCH], is_whole) for column, is_whole in columns]
        yield from zip(*cells) if cells else repeat((), min(BATCH, count - start))


def _nullable(column: Any, is_whole: bool) -> list[Any]:
    """Arrays are numbers or our own text, which is null where empty. Lists are the user's cells."""
    if not isinstance(column, np.ndarray):
        return list(column)
    if column.dtype.kind in "iu":
        return list(column.tolist())
    empty = ~np.isfinite(column) if column.dtype.kind == "f" else column == ""
    values = (np.where(empty, 0, column).astype(np.int64) if is_whole else column).astype(object)
    values[empty] = None
    return values.tolist()


def defused(feature: QgsFeature) -> QgsFeature:
    feature.setAttributes([as_inert_text(value) for value in feature.attributes()])
    return feature


def block_features(blocks: BlockTable, columns: Columns) -> Features:
    """The whole table with a column for each result. Rows with no coordinates get nulls."""
    spread = {}
    for name, values in columns.items():
        empty = {"f": np.nan, "O": ""}.get(values.dtype.kind, 0)
        spread[name] = np.full(len(blocks.located), empty, dtype=values.dtype)
        spread[name][blocks.located] = values
    taken = [name for name in blocks.table.names if name.casefold() in map(str.casefold, columns)]
    if taken:
        blocks.table.monitor.note(
            tr("The output replaces the input's columns {names}.", names=", ".join(taken))
        )
    return extended_features(blocks.table, spread, blocks.positions)
