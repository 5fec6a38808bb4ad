"""What each file of a folder, or each sheet of a workbook, holds, judged by its contents."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...core.errors import InputError
from ...core.geometry.solids import solid_of
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.names import plain_name
from ...core.resources.proposals import Sampling
from ..formats import spreadsheets
from ..formats.geopackage import table_kinds
from ..formats.rasters import RASTER_SUFFIXES
from ..opening import open_layer
from ..reading import drill_sheets, mine_files
from ..reading.coordinates import plan_unit
from ..reading.files import is_table_file, read_file
from ..reading.headers import coordinate_columns, recognised, size_columns
from ..reading.reader import Snapshot
from ..reading.table import ReadingRules, Table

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
    """With no `role`, `remark` says why. `codes` lists the values of each column of codes, the
    commonest first. `form` is table, raster or mesh.
    """

    path: Path
    sheet: str = ""
    role: str = ""
    form: str = "table"
    remark: str = ""
    rows: int = 0
    grades: tuple[str, ...] = ()
    codes: dict[str, list[str]] = field(default_factory=dict)
    sampling: Sampling | None = None
    has_unit: bool = False
    volume: float = 0.0

    @property
    def name(self) -> str:
        return f"{self.path.name}|{self.sheet}" if self.sheet else self.path.name

    @property
    def address(self) -> str:
        return f"{self.path}|layername={self.sheet}" if self.sheet else str(self.path)


def role_labels() -> dict[str, str]:
    labels = tr("Collars"), tr("Surveys"), tr("Assays"), tr("Lithology"), tr("Solids")
    return dict(zip(ROLES, (*labels, tr("Topography"), tr("Pit shell"), tr("Block model"))))


def sources_in(place: Path, rules: ReadingRules, monitor: Monitor) -> list[Source]:
    """Of a workbook, or of the files that lie directly in a folder."""
    if not place.exists():
        raise InputError(tr("{name} does not exist. Choose the folder again.", name=place))
    try:
        paths = sorted(place.iterdir()) if place.is_dir() else [place]
    except OSError as error:
        raise mine_files.unreadable(place, error) from None
    paths = [path for path in paths if path.is_file() and path.name[0] not in ".~"]
    found = [
        source
        for number, path in enumerate(paths)
        for source in sources_of(path, rules, monitor.share(number, len(paths)))
    ]
    if any(source.role == "INTERVALS" for source in found):
        return found
    return [as_assays(s) if s.role == "LITHOLOGY" and s.grades else s for s in found]


_seen: dict[Path, tuple[object, list[Source]]] = {}


def sources_of(path: Path, rules: ReadingRules, monitor: Monitor) -> list[Source]:
    """A file is read again only when it has changed."""
    state = (path.stat().st_mtime_ns, path.stat().st_size, rules, tr("en"))
    if path not in _seen or _seen[path][0] != state:
        try:
            _seen[path] = state, _looked_into(path, rules, monitor.quiet())
        except InputError as error:
            return [Source(path, remark=str(error))]
    return _seen[path][1]


def _looked_into(path: Path, rules: ReadingRules, monitor: Monitor) -> list[Source]:
    suffix = path.suffix.lower()
    if suffix in RASTER_SUFFIXES:
        return [_raster(path)]
    if suffix in mine_files.MESH_SUFFIXES:
        is_second = suffix == ".str" or (suffix == ".dm" and path.stem.lower().endswith("pt"))
        if is_second and mine_files.companions(path):
            return []
        if suffix != ".dm" or mine_files.companions(path):
            return [_drawing(path, monitor)]
    if suffix == ".gpkg":
        tables = [name for name in table_kinds(path) if not re.match("gpkg|rtree|sqlite", name)]
        # A study's own results are not its data.
        names = [] if "findings" in tables else [n for n in tables if n != "layer_styles"]
    elif suffix in spreadsheets.SUFFIXES:
        names = spreadsheets.sheet_names(path, monitor)
    else:
        names = [""] if suffix == ".shp" or is_table_file(path) else []
    return [_sheet(Source(path, name), rules, monitor) for name in names]


def _surface_role(path: Path) -> str:
    return "PIT_SHELL" if _PIT.search(path.stem.lower()) else "TOPOGRAPHY"


def _raster(path: Path) -> Source:
    try:
        raster = gdal.Open(str(path))
    except RuntimeError:
        raster = None
    if (
        raster is None
        or raster.RasterCount != 1
        or raster.GetRasterBand(1).DataType == gdal.GDT_Byte
    ):
        return Source(path, form="raster", remark=tr("It is not a grid of elevations."))
    return Source(path, role=_surface_role(path), form="raster")


def _drawing(path: Path, monitor: Monitor) -> Source:
    meshes = mine_files.read_drawing(path, monitor).meshes
    if not meshes:
        return Source(path, form="mesh", remark=tr("It has no triangles."))
    solids = [solid for mesh in meshes if (solid := solid_of(mesh, monitor))]
    is_solid = bool(solids) and _surface_role(path) != "PIT_SHELL"
    role = "SOLIDS" if is_solid else _surface_role(path)
    volume = sum(solid.volume for solid in solids)
    return Source(path, role=role, form="mesh", rows=sum(map(len, meshes)), volume=volume)


def read_source(source: Source, rules: ReadingRules, monitor: Monitor) -> Table:
    if is_table_file(source.path):
        return read_file(source.path, source.sheet or None, rules, monitor)
    layer = open_layer(source.address, source.name, is_styled=False)
    if not layer.isValid():
        raise InputError(
            tr("{name} could not be opened. Choose a layer or a file.", name=source.name)
        )
    return Snapshot(layer).read(monitor)


def _sheet(source: Source, rules: ReadingRules, monitor: Monitor) -> Source:
    try:
        table = read_source(source, rules, monitor)
        has_unit = bool(table.crs_unit or plan_unit(table))
        source = replace(source, rows=len(table), has_unit=has_unit)
        if any(step.algorithm != "importtable" for step in table.record.steps):
            return replace(source, remark=tr("It is a result of OreRisk."))
        return (
            _of_holes(source, table)
            if recognised("hole", table.names)
            else _of_points(source, table)
        )
    except InputError as error:
        return replace(source, remark=str(error))


def _of_holes(source: Source, table: Table) -> Source:
    def has(*roles: str) -> bool:
        return all(recognised(role, table.names) for role in roles)

    holes = table.texts(recognised("hole", table.names)[0])
    is_placed = bool(coordinate_columns(table.names)) or table.points is not None
    if has("from", "to"):
        logged = _intervals(source, table)
        if logged.role or logged.remark:
            return logged
    if is_placed and len(set(holes)) > 0.8 * len(holes):
        return replace(source, role="COLLARS")
    if has("azimuth", "dip"):
        return replace(source, role="SURVEYS")
    return replace(
        source, remark=tr("Its columns are not those of collars, surveys, assays or logs.")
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
        return replace(source, remark=tr("It holds densities alone. Join them to the assays."))
    return replace(source, role="INTERVALS")


def as_assays(source: Source) -> Source:
    """Its numbers are grades, though they may look like codes."""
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
        return replace(source, remark=tr("It has neither hole names nor X, Y and Z."))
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
        return replace(source, remark=tr("Its points are neither blocks nor a bare surface."))
    return replace(source, role=_surface_role(source.path))
