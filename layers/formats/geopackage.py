"""Plain points in and out of a GeoPackage in bulk, several times as fast as one feature at a time.

Anything less plain is left to QGIS, which also creates every table that is filled here.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from operator import itemgetter
from pathlib import Path
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.monitor import Monitor
from ..compat import is_whole_number, make_field

_BATCH = 10_000
_LITTLE_ENDIAN_NO_ENVELOPE = 1
_WKB_LITTLE_ENDIAN = 1
_WKB_POINT = {2: 1, 3: 1001}
# The values that any SQLite takes in one statement.
_MOST_BOUND = 999


def _blob(dimensions: int) -> Any:
    header = [("magic", "S2"), ("version", "u1"), ("flags", "u1"), ("srs", "<i4")]
    return np.dtype([*header, ("order", "u1"), ("type", "<u4"), ("xyz", "<f8", dimensions)])


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def has_plain_fields(fields: Any) -> bool:
    """Our own new fields have a type, but no provider's name for it."""
    text = make_field("", "text").type()
    return all(
        f.isNumeric() or (f.type() == text and f.typeName().lower() in ("string", "text", ""))
        for f in fields
    )


def table_kinds(path: Path) -> dict[str, str]:
    """The word "table" or "view", by name in lower case. Empty if the file is no database."""
    try:
        with closing(reading(path)) as database:
            rows = database.execute(
                "SELECT name, type FROM sqlite_master WHERE type IN ('table', 'view')"
            )
            return {name.casefold(): kind for name, kind in rows}
    except sqlite3.Error:
        return {}


def vector_tables(path: Path) -> int:
    query = (
        "SELECT count(*) FROM gpkg_contents "
        "WHERE data_type IN ('features', 'attributes') AND table_name != 'layer_styles'"
    )
    try:
        with closing(reading(path)) as database:
            return int(database.execute(query).fetchone()[0])
    except sqlite3.Error:
        return 0


def reading(path: Path) -> sqlite3.Connection:
    # By its path, since SQLite takes no address with a server's name in it.
    # Read-write, since a read-only connection leaves journal files behind; but never creating.
    return sqlite3.connect(path if path.is_file() else ":memory:")


def read_points(
    path: Path, table: str | None, fields: Any, total: int, monitor: Monitor
) -> tuple[dict[str, Any], Floats] | None:
    """The columns and X, Y, Z in the order of the table's key, as QGIS would give them.

    None unless the file holds a true table of plain points, with values of the declared types.
    """
    try:
        with closing(reading(path)) as database:
            layers = database.execute("SELECT table_name, column_name FROM gpkg_geometry_columns")
            chosen = [
                row for row in layers if table is None or row[0].casefold() == table.casefold()
            ]
            contents = database.execute(
                "SELECT count(*) FROM gpkg_contents WHERE table_name != 'layer_styles'"
            )
            if len(chosen) != 1 or (table is None and contents.fetchone()[0] != 1):
                return None
            name, geometry = chosen[0]
            if (key := _key_of(database, name, fields.names())) is None:
                return None
            names = ", ".join(map(_quoted, [geometry, *fields.names()]))
            # Identifiers cannot be bound as parameters, so they are quoted.
            query = f"SELECT {names} FROM {_quoted(name)} ORDER BY {_quoted(key)}"  # nosec B608
            return _fetched(database.execute(query), fields, total, monitor)
    except (sqlite3.Error, ValueError, TypeError):
        return None


def _key_of(database: sqlite3.Connection, table: str, names: list[str]) -> str | None:
    """The integer key, if there is one and every field is a column. A view has none."""
    query = "SELECT name, upper(type), pk FROM pragma_table_info(?)"
    columns = database.execute(query, [table]).fetchall()
    keys = [(name, kind) for name, kind, is_key in columns if is_key]
    is_whole = set(names) <= {name for name, *_ in columns}
    return keys[0][0] if is_whole and len(keys) == 1 and keys[0][1] == "INTEGER" else None


def _column(values: list[Any], field: Any) -> Any:
    """SQLite lets any column hold anything, which GDAL would convert in ways of its own."""
    kinds = set(map(type, values)) - {type(None)}
    if not field.isNumeric():
        if not kinds <= {str}:
            raise TypeError
        return values
    if not kinds <= ({int} if is_whole_number(field) else {int, float}):
        raise TypeError
    numbers = np.array(values, dtype=float)
    is_narrow = field.typeName().lower() != "integer64"
    if is_whole_number(field) and (np.abs(numbers) >= 2.0 ** (31 if is_narrow else 53)).any():
        raise ValueError
    return [numbers]


def _fetched(
    cursor: sqlite3.Cursor, fields: Any, total: int, monitor: Monitor
) -> tuple[dict[str, Any], Floats] | None:
    points: list[Floats] = []
    parts: list[list[Any]] = [[] for _ in fields]
    while rows := cursor.fetchmany(_BATCH):
        # `zip(*rows)` makes an iterator for each row, which keeps the garbage collector busy.
        blobs, *values = (list(map(itemgetter(n), rows)) for n in range(len(rows[0])))
        dimensions = 3 if len(blobs[0]) == _blob(3).itemsize else 2
        decoded = np.frombuffer(b"".join(blobs), _blob(dimensions))
        is_plain = decoded["flags"] == _LITTLE_ENDIAN_NO_ENVELOPE
        is_plain &= decoded["order"] == _WKB_LITTLE_ENDIAN
        is_point = decoded["type"] == _WKB_POINT[dimensions]
        if len(decoded) != len(rows) or not (is_plain & is_point).all():
            return None
        points.append(np.pad(decoded["xyz"], [(0, 0), (0, 3 - dimensions)], constant_values=np.nan))
        for part, field, column in zip(parts, fields, values):
            part.extend(_column(column, field))
        monitor.progress(min(len(points) * _BATCH / max(total, 1), 1))
    columns = {f.name(): np.concatenate(p) if f.isNumeric() else p for f, p in zip(fields, parts)}
    return columns, np.vstack(points)


def insert_points(
    path: Path,
    names: Sequence[str],
    columns: Sequence[Any],
    positions: Floats,
    monitor: Monitor,
    wanted: str = "",
) -> None:
    """Fill the `wanted` layer, or the only one, of a new file. SQLite stores NaN as null."""
    with closing(sqlite3.connect(path)) as database, database:
        query = "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns"
        table, geometry, srs = next(
            r for r in database.execute(query).fetchall() if wanted in ("", r[0])
        )
        # GDAL's trigger counts the features one by one, which takes as long as storing them.
        query = (
            "SELECT name, sql FROM sqlite_master "
            "WHERE name LIKE 'trigger_insert_feature_count%' AND tbl_name=?"
        )
        counters = database.execute(query, [table]).fetchall()
        database.execute("BEGIN")
        for trigger, _ in counters:
            database.execute(f"DROP TRIGGER {_quoted(trigger)}")
        for start in range(0, len(positions), _BATCH):
            monitor.progress(start / len(positions))
            rows = slice(start, start + _BATCH)
            values = {geometry: _point_blobs(positions[rows], srs)}
            literals = {}
            for name, column in zip(names, columns):
                if literal := _whole_literal(column[rows]):
                    literals[name] = literal
                else:
                    values[name] = _listed(column[rows])
            _insert(database, table, values, literals)
        for _, definition in counters:
            database.execute(definition)
            count = "UPDATE gpkg_ogr_contents SET feature_count=? WHERE table_name=?"
            database.execute(count, [len(positions), table])
        extent = [*positions[:, :2].min(axis=0).tolist(), *positions[:, :2].max(axis=0).tolist()]
        update = "UPDATE gpkg_contents SET min_x=?, min_y=?, max_x=?, max_y=? WHERE table_name=?"
        database.execute(update, [*extent, table])


def _point_blobs(positions: Floats, srs: int) -> Any:
    dimensions = positions.shape[1]
    blobs = np.zeros(len(positions), _blob(dimensions))
    blobs["magic"] = b"GP"
    blobs["flags"] = _LITTLE_ENDIAN_NO_ENVELOPE
    blobs["srs"] = srs
    blobs["order"] = _WKB_LITTLE_ENDIAN
    blobs["type"] = _WKB_POINT[dimensions]
    blobs["xyz"] = positions
    return blobs.view(f"V{blobs.itemsize}").tolist()


def _insert(
    database: sqlite3.Connection, table: str, columns: dict[str, Any], literals: dict[str, str]
) -> None:
    """As many rows to a statement as can be bound."""
    width = len(columns)
    flat = [None] * (width * len(next(iter(columns.values()))))
    for place, column in enumerate(columns.values()):
        flat[place::width] = column
    names = ", ".join(map(_quoted, [*columns, *literals]))
    head = f"INSERT INTO {_quoted(table)} ({names}) VALUES "  # nosec B608
    placeholders = ["?"] * width
    row = f"({', '.join([*placeholders, *literals.values()])})"
    step = max(_MOST_BOUND // width, 1) * width
    for start in range(0, len(flat), step):
        values = flat[start : start + step]
        database.execute(head + ", ".join([row] * (len(values) // width)), values)


def _whole_literal(column: Any) -> str:
    """A whole number that fills a column goes into the statement, which spares binding it."""
    is_number = isinstance(column, np.ndarray) and column.dtype.kind in "fiu"
    is_whole = is_number and abs(column[0]) < 2**53 and column[0] % 1 == 0
    return str(int(column[0])) if is_whole and (column == column[0]).all() else ""


def _listed(column: Any) -> Any:
    """Arrays are our own results, in which empty text means null; lists are the user's cells."""
    if not isinstance(column, np.ndarray):
        return column
    return column.tolist() if column.dtype.kind in "fiu" else [v or None for v in column.tolist()]
