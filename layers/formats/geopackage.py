"""Plain points in and out of a GeoPackage in bulk, several times as fast as one feature at a time.

Anything less plain is left to QGIS, which also creates every table that is filled here.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.monitor import Monitor

_BATCH = 10_000
_LITTLE_ENDIAN_NO_ENVELOPE = 1
_WKB_POINT = {2: 1, 3: 1001}


def _blob(dimensions: int) -> Any:
    header = [("magic", "S2"), ("version", "u1"), ("flags", "u1"), ("srs", "<i4")]
    return np.dtype([*header, ("order", "u1"), ("type", "<u4"), ("xyz", "<f8", dimensions)])


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def has_plain_fields(fields: Any) -> bool:
    return all(f.isNumeric() or f.typeName().lower() in ("string", "text") for f in fields)


def read_points(
    path: Path, table: str | None, fields: Any, total: int, monitor: Monitor
) -> tuple[dict[str, Any], Floats] | None:
    """The columns and X, Y, Z, or None if the file is not a plain table of points."""
    try:
        with closing(sqlite3.connect(path)) as database:
            layers = database.execute("SELECT table_name, column_name FROM gpkg_geometry_columns")
            chosen = [layer for layer in layers if table in (None, layer[0])]
            if len(chosen) != 1:
                return None
            names = ", ".join(map(_quoted, [chosen[0][1], *fields.names()]))
            # Identifiers cannot be bound as parameters, so they are quoted.
            query = f"SELECT {names} FROM {_quoted(chosen[0][0])} ORDER BY rowid"  # nosec B608
            return _fetched(database.execute(query), fields, total, monitor)
    except (sqlite3.Error, ValueError, TypeError):
        return None


def _fetched(
    cursor: sqlite3.Cursor, fields: Any, total: int, monitor: Monitor
) -> tuple[dict[str, Any], Floats] | None:
    points: list[Floats] = []
    parts: list[list[Any]] = [[] for _ in fields]
    while rows := cursor.fetchmany(_BATCH):
        blobs, *values = zip(*rows)
        dimensions = 3 if len(blobs[0]) == _blob(3).itemsize else 2
        decoded = np.frombuffer(b"".join(blobs), _blob(dimensions))
        is_plain = (decoded["flags"] == _LITTLE_ENDIAN_NO_ENVELOPE) & (decoded["order"] == 1)
        if (
            len(decoded) != len(rows)
            or not (is_plain & (decoded["type"] == _WKB_POINT[dimensions])).all()
        ):
            return None
        points.append(np.pad(decoded["xyz"], [(0, 0), (0, 3 - dimensions)], constant_values=np.nan))
        for part, field, column in zip(parts, fields, values):
            part.extend([np.array(column, dtype=float)] if field.isNumeric() else column)
        monitor.progress(min(len(points) * _BATCH / max(total, 1), 1))
    columns = {f.name(): np.concatenate(p) if f.isNumeric() else p for f, p in zip(fields, parts)}
    return columns, np.vstack(points)


def insert_points(
    path: Path, names: Sequence[str], columns: Sequence[Any], positions: Floats, monitor: Monitor
) -> None:
    """Fill the one empty layer of a new file. SQLite stores NaN as null."""
    with closing(sqlite3.connect(path)) as database, database:
        query = "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns"
        table, geometry, srs = database.execute(query).fetchone()
        # GDAL's trigger counts the features one by one, which takes as long as storing them.
        query = (
            "SELECT name, sql FROM sqlite_master WHERE name LIKE 'trigger_insert_feature_count%'"
        )
        counters = database.execute(query).fetchall()
        database.execute("BEGIN")
        for trigger, _ in counters:
            database.execute(f"DROP TRIGGER {_quoted(trigger)}")
        for start in range(0, len(positions), _BATCH):
            monitor.progress(start / len(positions))
            rows = slice(start, start + _BATCH)
            blobs = np.zeros(len(positions[rows]), _blob(positions.shape[1]))
            blobs["magic"], blobs["flags"], blobs["srs"] = b"GP", _LITTLE_ENDIAN_NO_ENVELOPE, srs
            blobs["order"], blobs["type"] = 1, _WKB_POINT[positions.shape[1]]
            blobs["xyz"] = positions[rows]
            values = [
                blobs.view(f"V{blobs.itemsize}").tolist(),
                *(_listed(c[rows]) for c in columns),
            ]
            _insert(database, table, [geometry, *names], values)
        for _, definition in counters:
            database.execute(definition)
            database.execute("UPDATE gpkg_ogr_contents SET feature_count=?", [len(positions)])
        extent = [*positions[:, :2].min(axis=0).tolist(), *positions[:, :2].max(axis=0).tolist()]
        update = "UPDATE gpkg_contents SET min_x=?, min_y=?, max_x=?, max_y=? WHERE table_name=?"
        database.execute(update, [*extent, table])


def _insert(database: sqlite3.Connection, table: str, names: list[str], columns: list[Any]) -> None:
    """Many rows to a statement, within the 999 values that any SQLite takes."""
    flat, width = list(chain.from_iterable(zip(*columns))), len(names)
    head = f"INSERT INTO {_quoted(table)} ({', '.join(map(_quoted, names))}) VALUES "  # nosec B608
    row, step = f"({', '.join('?' * width)})", max(999 // width, 1) * width
    for start in range(0, len(flat), step):
        values = flat[start : start + step]
        database.execute(head + ", ".join([row] * (len(values) // width)), values)


def _listed(column: Any) -> Any:
    """Arrays are our own results, in which empty text means null; lists are the user's cells."""
    if not isinstance(column, np.ndarray):
        return column
    return column.tolist() if column.dtype.kind in "fiu" else [v or None for v in column.tolist()]
