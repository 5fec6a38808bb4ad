"""Looks into each file of a folder, or each sheet of a workbook, and again when it has changed."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ...core.errors import InputError
from ...core.geometry.solids import solid_of
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.remarks import Remark
from ..formats import spreadsheets
from ..formats.drawings import Drawing
from ..formats.geotiff import RASTER_SUFFIXES
from ..reading import mine_files
from ..reading.files import is_table_file
from ..reading.reading_rules import ReadingRules
from ..reading.table import Table
from .checksums import checksum
from .readers import NeedsQgis, Readers
from .recognition import in_role, source_of_table, surface_role
from .source import Source


def sources_in(
    place: Path, rules: ReadingRules, readers: Readers, monitor: Monitor
) -> list[Source]:
    """Of a workbook, or of the files that lie directly in a folder."""
    if not place.exists():
        raise InputError(tr("{name} does not exist. Choose the folder again.", name=place))
    try:
        paths = sorted(place.iterdir()) if place.is_dir() else [place]
    except OSError as error:
        raise mine_files.unreadable(place, error) from None
    paths = [path for path in paths if path.is_file() and path.name[0] not in ".~"]
    for path in set(readers.seen) - set(paths):
        readers.seen.pop(path, None)
    found = [
        source
        for number, path in enumerate(paths)
        for source in sources_of(path, rules, readers, monitor.share(number, len(paths)))
    ]
    if any(source.role == "INTERVALS" for source in found):
        return found
    return [in_role(s, "INTERVALS") if s.role == "LITHOLOGY" and s.grades else s for s in found]


def sources_of(path: Path, rules: ReadingRules, readers: Readers, monitor: Monitor) -> list[Source]:
    """A file is read again only when it has changed."""
    state = (path.stat().st_mtime_ns, path.stat().st_size, rules, tr("en"))
    was, found = readers.seen.get(path, (None, []))
    try:
        # Before the reading, so that an edit made meanwhile is seen next time.
        own = checksum(path) if _may_be_data(path) else ""
        if was == state and found and found[0].checksum == own:
            return found
        found = _looked_into(path, rules, readers, monitor.quiet())
    except InputError as error:
        return [Source(path, reason=error.cause, needs_qgis=isinstance(error, NeedsQgis))]
    readers.seen[path] = state, (found := [replace(source, checksum=own) for source in found])
    return found


def _may_be_data(path: Path) -> bool:
    kinds = (*RASTER_SUFFIXES, *mine_files.MESH_SUFFIXES, ".gpkg", ".shp")
    return is_table_file(path) or path.suffix.lower() in kinds


def read_table(source: Source, rules: ReadingRules, readers: Readers, monitor: Monitor) -> Table:
    if isinstance(source.content, Table):
        _tell_again(source, monitor)
        return replace(source.content, rules=rules, monitor=monitor)
    if is_table_file(source.path):
        return readers.read_file(source.path, source.sheet, rules, monitor)
    return replace(readers.read_layer(source.address, source.name, monitor), rules=rules)


def read_wireframe(source: Source, monitor: Monitor) -> Drawing:
    if isinstance(source.content, Drawing):
        _tell_again(source, monitor)
        return source.content
    return mine_files.read_drawing(source.path, monitor)


def _tell_again(source: Source, monitor: Monitor) -> None:
    for remark in source.remarks:
        monitor.tell(remark)


def _looked_into(
    path: Path, rules: ReadingRules, readers: Readers, monitor: Monitor
) -> list[Source]:
    suffix = path.suffix.lower()
    if suffix in RASTER_SUFFIXES:
        if readers.holds_elevations(path):
            return [Source(path, role=surface_role(path), form="raster")]
        return [Source(path, form="raster", reason=tr("It is not a grid of elevations."))]
    if suffix in mine_files.MESH_SUFFIXES:
        is_second = suffix == ".str" or (suffix == ".dm" and path.stem.lower().endswith("pt"))
        if is_second and mine_files.companions(path):
            return []
        if suffix != ".dm" or mine_files.companions(path):
            return [_drawing(path, monitor)]
    if suffix == ".gpkg":
        names = readers.layers_in(path)
    elif suffix in spreadsheets.SUFFIXES:
        names = spreadsheets.sheet_names(path, monitor)
    else:
        names = [""] if suffix == ".shp" or is_table_file(path) else []
    return [_sheet(Source(path, name), rules, readers, monitor) for name in names]


def _drawing(path: Path, monitor: Monitor) -> Source:
    remarks: list[Remark] = []
    drawing = mine_files.read_drawing(path, monitor.into(remarks))
    if not (meshes := drawing.meshes):
        return Source(path, form="mesh", reason=tr("It has no triangles."))
    is_solid = surface_role(path) != "PIT_SHELL" and any(solid_of(m, monitor) for m in meshes)
    role = "SOLIDS" if is_solid else surface_role(path)
    rows = sum(map(len, meshes))
    return Source(path, role=role, form="mesh", rows=rows, content=drawing, remarks=tuple(remarks))


def _sheet(source: Source, rules: ReadingRules, readers: Readers, monitor: Monitor) -> Source:
    remarks: list[Remark] = []
    try:
        table = read_table(source, rules, readers, monitor.into(remarks))
    except InputError as error:
        return replace(source, reason=error.cause, needs_qgis=isinstance(error, NeedsQgis))
    found = source_of_table(replace(source, remarks=tuple(remarks)), table)
    return found if found.role else replace(found, content=None)
