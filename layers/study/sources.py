"""What each file of a folder, or each sheet of a workbook, holds, judged by its contents."""

from __future__ import annotations

import hashlib
import re
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from ...core.errors import InputError
from ...core.geometry.solids import solid_of
from ...core.language import tr
from ...core.monitor import UNWATCHED, Monitor
from ...core.names import plain_name
from ...core.remarks import Remark
from ...core.resources.proposals import Sampling
from ..formats import spreadsheets
from ..formats.drawings import Drawing
from ..formats.geotiff import RASTER_SUFFIXES
from ..reading import drill_sheets, mine_files
from ..reading.coordinates import plan_unit
from ..reading.files import is_table_file
from ..reading.headers import coordinate_columns, recognised, size_columns
from ..reading.table import ReadingRules, Table
from .readers import NeedsQgis, Readers

ROLES = (
    "COLLARS",
    "SURVEYS",
    "INTERVALS",
    "LITHOLOGY",
    "SOLIDS",
    "TOPOGRAPHY",
    "PIT_SHELL",
    "BLOCKS",
)
# A pit shell and a topography hold the same thing, so only a name can tell them apart.
_PIT = re.compile(r"(?<![a-z])(pit|pitshell|cava|rajo|tajo)(?![a-z])")
# Of a log, such numbers are not grades.
_NOT_GRADES: tuple[str, ...] = ("recovery", "rec", "recup", "recuperacao", "recuperacion", "rqd")
_NOT_GRADES += ("thickness", "interval", "espessura", "espesor", "potencia")


@dataclass(frozen=True)
class Source:
    """With no `role`, `reason` says why. `codes` lists the values of each column of codes, the
    commonest first. `form` is table, raster or mesh.
    """

    path: Path
    sheet: str = ""
    role: str = ""
    form: str = "table"
    reason: str = ""
    rows: int = 0
    grades: tuple[str, ...] = ()
    codes: dict[str, list[str]] = field(default_factory=dict)
    sampling: Sampling | None = None
    has_unit: bool = False
    checksum: str = ""
    needs_qgis: bool = False
    # A table or a drawing, and what its reading had to say, so that it is read once.
    content: Table | Drawing | None = field(default=None, compare=False)
    remarks: tuple[Remark, ...] = field(default=(), compare=False)

    @property
    def name(self) -> str:
        return f"{self.path.name}|{self.sheet}" if self.sheet else self.path.name

    @property
    def address(self) -> str:
        return f"{self.path}|layername={self.sheet}" if self.sheet else str(self.path)


def role_labels() -> dict[str, str]:
    labels = tr("Collars"), tr("Surveys"), tr("Assays"), tr("Lithology"), tr("Solids")
    return dict(zip(ROLES, (*labels, tr("Topography"), tr("Pit shell"), tr("Block model"))))


def checksum(path: Path) -> str:
    """Blind to line endings, which change when text is copied between systems."""
    parts = [path, *mine_files.companions(path)]
    if path.suffix.lower() == ".shp":
        parts.append(path.with_suffix(".dbf"))
    found = hashlib.sha256()
    for part in filter(Path.is_file, parts):
        with part.open("rb") as file:
            while chunk := file.read(2**20):
                found.update(chunk.replace(b"\r", b""))
    return found.hexdigest()[:16]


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
    if was == state and (not found or found[0].checksum == checksum(path)):
        return found
    try:
        found = _looked_into(path, rules, readers, monitor.quiet())
    except InputError as error:
        return [Source(path, reason=error.cause, needs_qgis=isinstance(error, NeedsQgis))]
    own = checksum(path) if found else ""
    readers.seen[path] = state, (found := [replace(source, checksum=own) for source in found])
    return found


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
            return [Source(path, role=_surface_role(path), form="raster")]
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
    is_solid = _surface_role(path) != "PIT_SHELL" and any(solid_of(m, monitor) for m in meshes)
    role = "SOLIDS" if is_solid else _surface_role(path)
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


def source_of_table(source: Source, table: Table) -> Source:
    """With the role that its columns suggest, if any."""
    table = replace(table, monitor=UNWATCHED.quiet())
    has_unit = bool(table.crs_unit or plan_unit(table))
    source = replace(source, rows=len(table), has_unit=has_unit, content=replace(table))
    if any(step.algorithm != "importtable" for step in table.record.steps):
        return replace(source, reason=tr("It is a result of OreRisk."))
    try:
        return (_of_holes if recognised("hole", table.names) else _of_points)(source, table)
    except InputError as error:
        return replace(source, reason=error.cause)


def _surface_role(path: Path) -> str:
    return "PIT_SHELL" if _PIT.search(path.stem.lower()) else "TOPOGRAPHY"


def _of_holes(source: Source, table: Table) -> Source:
    def has(*roles: str) -> bool:
        return all(recognised(role, table.names) for role in roles)

    holes = table.texts(recognised("hole", table.names)[0])
    is_placed = bool(coordinate_columns(table.names)) or table.points is not None
    if has("from", "to"):
        logged = _intervals(source, table)
        if logged.role or logged.reason:
            return logged
    if is_placed and len(set(holes)) > 0.8 * len(holes):
        return replace(source, role="COLLARS")
    if has("azimuth", "dip"):
        return replace(source, role="SURVEYS")
    return replace(
        source, reason=tr("Its columns are not those of collars, surveys, assays or logs.")
    )


def _intervals(source: Source, table: Table) -> Source:
    depths = drill_sheets.Depths("")
    found = drill_sheets.read_intervals(
        table,
        "INTERVAL",
        chosen=lambda _: "",
        wanted=[],
        negatives=drill_sheets.MISSING,
        depths=depths,
        problems=[],
    )
    grades = {
        name: own for name, own in found.grades.items() if plain_name(name) not in _NOT_GRADES
    }
    grades = {name: own for name, own in grades.items() if np.isfinite(own).any()}
    # Rock codes may be numbers: a few whole ones.
    is_assay = any(
        len(set(v[np.isfinite(v)])) > 20 or np.nanmax(v % 1) > 0 for v in grades.values()
    )
    source = replace(
        source,
        grades=tuple(grades),
        codes={name: _commonest(own) for name, own in found.codes.items()},
        sampling=Sampling.of(found) if grades else None,
        has_unit=source.has_unit or bool(depths.seen),
    )
    if not is_assay:
        codes = {**source.codes, **{name: _commonest(table.codes(name)) for name in grades}}
        return replace(source, role="LITHOLOGY" if codes else "", codes=codes)
    if list(grades) == recognised("density", list(grades)):
        return replace(source, reason=tr("It holds densities alone. Join them to the assays."))
    return replace(source, role="INTERVALS")


def in_role(source: Source, role: str) -> Source:
    """The numbers of assays are grades, though they may look like codes."""
    if role != "INTERVALS":
        return replace(source, role=role)
    codes = {name: own for name, own in source.codes.items() if name not in source.grades}
    return replace(source, role="INTERVALS", codes=codes)


def _commonest(codes: np.ndarray) -> list[str]:
    names, counts = np.unique(codes[codes != ""].astype(str), return_counts=True)
    return names[np.argsort(-counts, kind="stable")].tolist()


def _of_points(source: Source, table: Table) -> Source:
    place = coordinate_columns(table.names)
    if "z" in place:
        xyz = np.column_stack([table.numbers(name, is_position=True) for name in place.values()])
    elif table.points is not None and np.isfinite(table.points[:, 2]).any():
        xyz = table.points
    else:
        return replace(source, reason=tr("It has neither hole names nor X, Y and Z."))
    # Blocks lie on a few levels, and over one another.
    is_layered = len(np.unique(xyz[:, 2])) < len(xyz) / 10
    is_stacked = len(np.unique(xyz[:, :2], axis=0)) < 0.7 * len(xyz)
    if size_columns(table.names) or (is_layered and is_stacked):
        numbers = [n for n in table.names if n not in place.values() and table.is_numeric(n)]
        others: dict[str, list[str]] = {
            n: [] for n in table.names if n not in numbers and n not in place.values()
        }
        return replace(source, role="BLOCKS", grades=tuple(numbers), codes=others)
    if len(table.names) - len(place) > 1 or is_stacked:
        return replace(source, reason=tr("Its points are neither blocks nor a bare surface."))
    return replace(source, role=_surface_role(source.path))
