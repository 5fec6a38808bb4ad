"""What a table holds, judged by its columns and their contents."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import UNWATCHED
from ...core.names import plain_name
from ...core.resources.proposals import Sampling
from ..reading import drill_sheets
from ..reading.coordinates import plan_unit
from ..reading.headers import coordinate_columns, recognised
from ..reading.size_columns import size_columns
from ..reading.table import Table
from .source import Source

# A pit shell and a topography hold the same thing, so only a name can tell them apart.
_PIT = re.compile(r"(?<![a-z])(pit|pitshell|cava|rajo|tajo)(?![a-z])")
# Of a log, such numbers are not grades.
_NOT_GRADES: tuple[str, ...] = ("recovery", "rec", "recup", "recuperacao", "recuperacion", "rqd")
_NOT_GRADES += ("thickness", "interval", "espessura", "espesor", "potencia")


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


def surface_role(path: Path) -> str:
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
    return replace(source, role=surface_role(source.path))
