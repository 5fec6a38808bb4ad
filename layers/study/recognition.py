"""What a table holds, judged by its columns and their contents."""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import replace
from itertools import product
from pathlib import Path

import numpy as np

from ...core.drillholes.records import Intervals
from ...core.drillholes.sample_holes import bench_levels, is_a_surface, is_on_lattice, is_sparse
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import UNWATCHED
from ...core.names import plain_name
from ...core.resources.proposals import Sampling
from ..reading import column_contents as contents
from ..reading import drill_sheets
from ..reading.column_contents import Profile
from ..reading.coordinates import plan_unit
from ..reading.drill_columns import station_options
from ..reading.headers import (
    coordinate_columns,
    is_named_as_grade,
    recognised,
    worded,
    worded_positions,
)
from ..reading.sample_table import sample_columns
from ..reading.size_columns import size_columns
from ..reading.table import Table
from .source import Source

# A pit shell and a topography hold the same thing, so only a name can tell them apart.
_PIT = re.compile(r"(?<![a-z])(pit|pitshell|cava|rajo|tajo)(?![a-z])")
# Of a log, such numbers are not grades.
_NOT_GRADES: tuple[str, ...] = ("recovery", "rec", "recup", "recuperacao", "recuperacion", "rqd")
_NOT_GRADES += ("thickness", "interval", "espessura", "espesor", "potencia")
# Among more columns of numbers than this, some would fit a survey by chance.
_WIDEST_SURVEY = 10


def source_of_table(source: Source, table: Table) -> Source:
    """With the role that it suggests on its own, if any. `among_others` may know better."""
    table = replace(table, monitor=UNWATCHED.quiet())
    has_unit = bool(table.crs_unit or plan_unit(table))
    source = replace(source, rows=len(table), has_unit=has_unit, content=replace(table))
    if any(step.algorithm != "importtable" for step in table.record.steps):
        return replace(source, reason=tr("It is a result of OreRisk."))
    try:
        profile = Profile(table)
        return (_of_holes if recognised("hole", table.names) else _of_points)(source, profile)
    except InputError as error:
        return replace(source, reason=error.cause)


def surface_role(path: Path) -> str:
    return "PIT_SHELL" if _PIT.search(path.stem.lower()) else "TOPOGRAPHY"


def _is_placed(table: Table) -> bool:
    return bool(
        table.points is not None
        or coordinate_columns(table.names)
        or any(len(place["x"]) > 1 for place in worded_positions(table.names))
    )


def _of_holes(source: Source, profile: Profile) -> Source:
    table = profile.table
    hole = recognised("hole", table.names)[0]
    tops, bottoms = (recognised(role, table.names) for role in ("from", "to"))
    has_angles = bool(worded("azimuth", table.names) and worded("dip", table.names))
    if tops and bottoms and (profile.values(tops[0]) < profile.values(bottoms[0])).mean() > 0.5:
        logged = _of_intervals(source, profile, (hole, tops[0], bottoms[0]))
        if logged.role or logged.reason:
            return logged
    elif _is_placed(table) and (pairs := contents.tiling_pairs(profile, hole)):
        return replace(_of_intervals(source, profile, (hole, *pairs[0])), is_guessed=True)
    if _is_placed(table) and profile.is_unique(hole):
        return _of_collars(source, profile)
    if recognised("azimuth", table.names) and recognised("dip", table.names):
        return replace(source, role="SURVEYS")
    if _is_placed(table) and not has_angles and _grades_beside_positions(profile):
        return _of_samples(source, table)
    reason = tr("Its columns are not those of collars, surveys, assays or logs.")
    return _by_contents(replace(source, reason=reason), profile, [hole])


def _of_collars(source: Source, profile: Profile) -> Source:
    """Those that have a grade may be blast holes."""
    grades, z = _grades_beside_positions(profile), _positions(profile)
    is_benched = z is not None and len(bench_levels(z[:, 2])) > 1
    if any(map(is_named_as_grade, grades)) or (grades and is_benched):
        source = _of_samples(source, profile.table)
    return replace(source, role="COLLARS")


def _by_contents(source: Source, profile: Profile, holes: list[str]) -> Source:
    """A guess, from the columns that could name the `holes`."""
    guess = replace(source, is_guessed=True)
    for hole in holes:
        if pairs := contents.tiling_pairs(profile, hole):
            found = _of_intervals(guess, profile, (hole, *pairs[0]))
            if found.role:
                return found
    texts = [name for name in holes if name not in profile.numbers]
    verdicts = [_survey_verdict(profile, hole) for hole in texts or holes]
    guess = replace(guess, may_be_surveys=any(may for may, _ in verdicts))
    if any(is_sure for _, is_sure in verdicts) and not _is_placed(profile.table):
        return replace(guess, role="SURVEYS")
    has_room = len(profile.numbers) > 2 or profile.table.points is not None
    if has_room and any(map(profile.is_unique, holes)):
        return replace(guess, role="COLLARS")
    # Should the user choose it as the assays, the panel lists these.
    return replace(guess if guess.may_be_surveys else source, grades=tuple(profile.numbers))


def _survey_verdict(profile: Profile, hole: str) -> tuple[bool, bool]:
    """Whether it may be a table of surveys, and whether it plainly is."""
    names = [name for name in profile.numbers if name != hole and not is_named_as_grade(name)]
    if len(names) > _WIDEST_SURVEY and not worded("dip", names):
        return False, False
    options = station_options(profile, hole, names)
    dips = worded("dip", options["dip"])
    has_stations, verdicts = contents.has_stations(profile, hole), []
    for dip in dips or [name for name in options["dip"] if contents.is_steep(profile, name)]:
        is_dip = bool(dips) or contents.points_down(profile, dip)
        for depth, azimuth in product(options["at"], options["azimuth"]):
            turns = profile.filled(azimuth).max() > 90
            is_vertical = contents.mostly(np.abs(profile.filled(dip)) == 90)
            if len({depth, azimuth, dip}) < 3 or not (is_dip or turns or is_vertical):
                continue
            starts = np.median(profile.filled(depth)) == 0
            is_smooth = has_stations and contents.is_smooth(profile, dip, hole, depth)
            if is_dip or is_smooth or not has_stations or is_vertical:
                verdicts.append(is_smooth or (is_dip and starts))
    return bool(verdicts), any(verdicts)


def _of_intervals(source: Source, profile: Profile, used: tuple[str, str, str]) -> Source:
    """`used` are the hole, from and to."""
    table = profile.table
    source = with_intervals(source, table, used)
    grades = {name: profile.filled(name) for name in source.grades}
    if grades and not any(map(is_named_as_grade, grades)) and not _is_placed(table):
        may_be, is_sure = _survey_verdict(profile, used[0])
        if is_sure and any(contents.points_down(profile, name) for name in grades):
            return replace(source, role="SURVEYS", is_guessed=True)
        source = replace(source, may_be_surveys=may_be and len(grades) < 4)
    # Rock codes may be numbers: a few whole ones.
    if not any(len(set(own)) > 20 or (own % 1).any() for own in grades.values()):
        codes = {**source.codes, **{name: _commonest(table.codes(name)) for name in grades}}
        return replace(source, role="LITHOLOGY" if codes else "", codes=codes)
    if list(grades) == recognised("density", list(grades)):
        return replace(source, reason=tr("It holds densities alone. Join them to the assays."))
    return replace(source, role="INTERVALS")


def with_intervals(source: Source, table: Table, used: tuple[str, str, str]) -> Source:
    """With the grades and codes that lie beside the hole, from and to."""
    depths = drill_sheets.Depths("")
    tops, bottoms = (depths.read(table, name, is_position=True) for name in used[1:])
    rows = Intervals(table.title, table.row_numbers, table.texts(used[0]), [], tops, bottoms)
    source = _with_values(source, rows, table, used)
    profile = Profile(table)
    return replace(
        source,
        sampling=Sampling.of(rows) if source.grades else None,
        has_unit=source.has_unit or bool(depths.seen),
        has_intervals=True,
        has_samples=_is_placed(table) or bool(contents.large_pair(profile, profile.numbers)),
    )


def with_samples(source: Source, table: Table, used: Collection[str]) -> Source:
    """With the grades and codes that lie beside the `used` columns, which place the samples."""
    blank = np.full(len(table), np.nan)
    rows = Intervals(table.title, table.row_numbers, blank.astype(object), [], blank, blank)
    return replace(_with_values(source, rows, table, used), has_samples=True)


def _with_values(source: Source, rows: Intervals, table: Table, used: Collection[str]) -> Source:
    drill_sheets.with_values(rows, table, used, "INTERVAL", lambda _: "", [], drill_sheets.MISSING)
    grades = [
        name
        for name, own in rows.grades.items()
        if plain_name(name) not in _NOT_GRADES and np.isfinite(own).any()
    ]
    codes = {name: _commonest(own) for name, own in rows.codes.items()}
    return replace(source, grades=tuple(grades), codes=codes)


def in_role(source: Source, role: str) -> Source:
    """The numbers of assays are grades, though they may look like codes."""
    if role != "INTERVALS":
        return replace(source, role=role)
    codes = {name: own for name, own in source.codes.items() if name not in source.grades}
    return replace(source, role="INTERVALS", codes=codes)


def _commonest(codes: np.ndarray) -> list[str]:
    names, counts = np.unique(codes[codes != ""].astype(str), return_counts=True)
    return names[np.argsort(-counts, kind="stable")].tolist()


def _positions(profile: Profile) -> np.ndarray | None:
    """Of the rows that have all three coordinates."""
    table, place = profile.table, coordinate_columns(profile.table.names)
    if "z" in place:
        xyz = np.column_stack([table.numbers(name, is_position=True) for name in place.values()])
    else:
        xyz = np.empty((0, 3)) if table.points is None else table.points
    xyz = xyz[np.isfinite(xyz).all(axis=1)]
    return xyz if len(xyz) else None


def _grades_beside_positions(profile: Profile) -> list[str]:
    """The columns of measurements that are not a hole's own, nor a count of the rows."""
    names = profile.table.names
    roles = ("hole", "sample", "length", "azimuth", "dip", "date", "latitude", "longitude")
    others = {name for role in roles for name in worded(role, names)}
    others |= {name for own in worded_positions(names) for name in own.values()}
    others |= set(coordinate_columns(names).values())
    return [
        name
        for name in names
        if name not in others and len(own := profile.filled(name)) and not profile.is_serial(name)
        if is_named_as_grade(name) or (own % 1).any() or len(np.unique(own)) > 20
    ]


def _of_samples(source: Source, table: Table) -> Source:
    found = with_samples(source, table, sample_columns(table, {}).found.values())
    return replace(found, role="INTERVALS")


def _of_points(source: Source, profile: Profile) -> Source:
    table, xyz = profile.table, _positions(profile)
    place = coordinate_columns(table.names).values()
    if xyz is None:
        source = replace(source, reason=tr("It has neither hole names nor X, Y and Z."))
        found = _by_contents(source, profile, profile.labels)
        if not found.role and all(recognised(r, table.names) for r in ("at", "azimuth", "dip")):
            return replace(found, may_be_surveys=True)
        is_flat = (
            _is_placed(table) and not found.has_intervals and _grades_beside_positions(profile)
        )
        return _or_collars(_of_samples(source, table), found) if is_flat else found
    # Blocks lie on a few levels, and over one another.
    is_layered = len(np.unique(xyz[:, 2])) < len(xyz) / 10
    is_stacked = len(np.unique(xyz[:, :2], axis=0)) < 0.7 * len(xyz)
    is_lattice = is_layered and is_stacked and is_on_lattice(xyz[:, :2])
    has_sizes = bool(size_columns(table.names))
    has_ends = all(recognised(role, table.names) for role in ("from", "to"))
    if has_sizes or (is_lattice and not has_ends):
        numbers = [n for n in table.names if n not in place and table.is_numeric(n)]
        others: dict[str, list[str]] = {
            n: [] for n in table.names if n not in numbers and n not in place
        }
        # Vertical holes on an exact grid look the same, but no block is so wide and so thin.
        may_be_holes = not has_sizes and is_sparse(xyz)
        return replace(
            source, role="BLOCKS", grades=tuple(numbers), codes=others, has_samples=may_be_holes
        )
    grades, extras = _grades_beside_positions(profile), len(table.names) - len(place)
    is_bare = extras <= 1 and not is_stacked
    if is_bare and not (grades and (is_named_as_grade(grades[0]) or not is_a_surface(xyz))):
        return replace(source, role=surface_role(source.path))
    source = replace(source, reason=tr("Its points are neither blocks nor a bare surface."))
    found = _by_contents(source, profile, profile.labels)
    if found.has_intervals or not grades:
        return found
    return _or_collars(_of_samples(source, table), found)


def _or_collars(samples: Source, guess: Source) -> Source:
    """With a name for each row, it is collars if any assays turn out to have those names."""
    return replace(samples, role="COLLARS", is_guessed=True) if guess.role == "COLLARS" else samples
