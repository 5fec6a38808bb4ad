"""Whether a source's contents have changed, as QGIS would read them."""

from __future__ import annotations

import hashlib
import re
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing
from pathlib import Path

from ..formats.geotiff import RASTER_SUFFIXES
from ..reading import mine_files
from ..reading.files import TEXT_SUFFIXES

# Marks the second version of a checksum. That of a lone text file is as it was in the first.
_SECOND = "2-"
_TEXT = (*TEXT_SUFFIXES, ".dxf", ".obj")
_BESIDE_SHP, _BESIDE_RASTER = (".dbf", ".shx", ".prj", ".cpg"), (".prj", ".tfw", ".wld", ".hdr")
# QGIS keeps a raster's statistics in the same file, and they are no change.
_PLACING = re.compile(rb"<(SRS|GeoTransform|NoDataValue|Offset|Scale)\b.*?</\1>", re.DOTALL)
# Tables that change when a GeoPackage is only indexed, styled or opened.
_UPKEEP = re.compile(
    "sqlite_|rtree_|layer_styles$|qgis_projects$|gpkg_(?!geometry_col|spatial_ref)"
)


def checksum(path: Path) -> str:
    """Text is blind to line endings, which change when it is copied between systems."""
    suffix, parts = path.suffix.lower(), [path, *_companions(path)]
    try:
        if suffix in _TEXT:
            return _SECOND * (len(parts) > 1) + _digest(_lines_of(parts))
        if suffix == ".gpkg":
            return _SECOND + _digest(_rows_of(path))
        return _SECOND + _digest([_digest(_bytes_of(parts)).encode(), *_placing(path)])
    except OSError as error:
        raise mine_files.unreadable(path, error) from None


def is_unchanged(path: Path, stored: str) -> bool:
    """The first version saw only the file itself, so it cannot vouch for a write-ahead log."""
    if stored == checksum(path):
        return True
    log = path.with_name(f"{path.name}-wal")
    if stored.startswith(_SECOND) or (log.is_file() and log.stat().st_size):
        return False
    table = [path.with_suffix(".dbf")] * (path.suffix.lower() == ".shp")
    return stored == _digest(_lines_of([path, *mine_files.companions(path), *table]))


def _companions(path: Path) -> list[Path]:
    suffix = path.suffix.lower()
    endings = _BESIDE_SHP if suffix == ".shp" else _BESIDE_RASTER * (suffix in RASTER_SUFFIXES)
    # Leapfrog's header lies beside its blocks.
    names = {*(path.stem + ending for ending in endings), f"{path.name}.txt"}
    wanted = {name.casefold() for name in names}
    beside = sorted(each for each in path.parent.iterdir() if each.name.casefold() in wanted)
    return [*mine_files.companions(path), *beside]


def _placing(path: Path) -> list[bytes]:
    side = path.with_name(f"{path.name}.aux.xml")
    return [each[0] for each in _PLACING.finditer(side.read_bytes())] if side.is_file() else []


def _digest(chunks: Iterable[bytes]) -> str:
    found = hashlib.sha256()
    for chunk in chunks:
        found.update(chunk)
    return found.hexdigest()[:16]


def _bytes_of(paths: list[Path]) -> Iterator[bytes]:
    for path in filter(Path.is_file, paths):
        with path.open("rb") as file:
            while chunk := file.read(2**20):
                yield chunk


def _lines_of(paths: list[Path]) -> Iterator[bytes]:
    return (chunk.replace(b"\r", b"") for chunk in _bytes_of(paths))


def _rows_of(path: Path) -> Iterator[bytes]:
    """SQLite sees the write-ahead log, and closing the plain file would drop its locks."""
    try:
        with closing(sqlite3.connect(path)) as database:
            database.text_factory = bytes
            listed = "SELECT name, type, sql FROM sqlite_master WHERE type IN ('table', 'view')"
            for name, kind, definition in sorted(database.execute(listed)):
                if _UPKEEP.match(table := name.decode()):
                    continue
                yield definition
                if kind == b"table":
                    quoted = table.replace('"', '""')
                    rows = database.execute(f'SELECT * FROM "{quoted}"')  # nosec B608
                    while batch := rows.fetchmany(10_000):
                        yield repr(batch).encode()
    except sqlite3.Error as error:
        raise OSError(0, str(error)) from None
