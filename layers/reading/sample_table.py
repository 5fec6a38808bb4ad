"""One table of desurveyed samples, or of blast holes, becomes holes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...core.arrays import Flags, Floats, Ints, Texts
from ...core.drillholes import sample_holes
from ...core.drillholes.database import Hole, log_of
from ...core.drillholes.layout import lined_up
from ...core.drillholes.problem_remarks import problem_remarks
from ...core.drillholes.records import LEFT_OUT, Intervals, Problem, Records
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.remarks import Remedy
from ...core.study.compositing import Drillholes
from . import drill_sheets as sheets
from .column_contents import Profile, tiling_pairs
from .column_roles import Columns, settled
from .coordinates import CoordinateFields, plan_unit, read_positions
from .drill_columns import settle_interval
from .drill_database import Database, DrillChoices, DrillTables, read_database, unit_of_depths
from .headers import recognised, words_in
from .position_columns import settle_position
from .table import Table

# An elevation so headed is that of a hole's top or bottom, and otherwise of a sample's middle.
_TOP = ("collar", "zcollar", "crest", "top", "boca", "topo", "cresta", "crista")
_BOTTOM = ("toe", "ztoe", "floor", "bottom", "pe", "pie", "piso", "fundo", "fondo")
_LENGTHS = ("length", "len", "interval", "comp", "comprimento", "largo", "longitud", "thickness")
_HOLE_WORDS = ("hole", "blasthole", "bh", "furo", "pozo", "taladro", "barreno", "sondaje")


def sample_columns(table: Table, chosen: Mapping[str, str]) -> Columns:
    """The position, and the hole, from, to and length as far as the table has them."""
    sheet = Columns("SAMPLE", profile := Profile(table), chosen)
    # Sample numbers and the names of blasts or rocks repeat too, but their rows are not in line.
    named = (
        recognised("hole", table.names)
        or [name for name in profile.labels if set(words_in(name)) & set(_HOLE_WORDS)][:1]
    )
    tiled = [n for n in named or profile.labels if tiling_pairs(profile, n)]
    if named or tiled:
        fewest = sorted(tiled, key=lambda name: len(profile.holes(name)[1]))[:1]
        sheet.offer("hole", named or fewest, by_contents=not named)
    has_ends = all(recognised(role, table.names) for role in ("from", "to"))
    if tiled or has_ends or {"from", "to"} & set(sheet.found):
        settle_interval(sheet)
    elif lengths := [n for n in sheet.free() if set(words_in(n)) & set(_LENGTHS)]:
        sheet.offer("length", lengths[:1])
    settle_position(sheet, needs_z=False)
    return sheet


def read_samples(
    given: Table,
    surveys: Table | None,
    logs: Table | None,
    choices: DrillChoices,
    length: float | None,
    monitor: Monitor,
) -> Database:
    """`length` is that of every sample, or the height of the benches, where the table has none."""
    sheet = sample_columns(given, choices.columns)
    columns = settled([sheet])
    found = {role: given.find(role, columns.get(sheet.parameter(role))) for role in sheet.found}
    place = CoordinateFields("SAMPLE", found.get("x"), found.get("y"), found.get("z"))
    xyz, crs = read_positions(given, place)
    if is_flat := xyz.shape[1] < 3:
        xyz = _as_slab(given, sheet, xyz, length)
    hole = found.get("hole")
    names = given.texts(hole) if hole else np.full(len(given), "", dtype=object)
    if hole and "from" in found and _are_collars(xyz, names):
        return _with_own_collars(given, surveys, logs, names, choices, sheet.found, monitor)
    for unused in filter(None, (surveys, logs)):
        monitor.warn(tr("{name} was not used.", name=unused.title))
    is_placed = np.asarray(np.isfinite(xyz).all(axis=1))
    names = _hole_names(given, names, xyz, is_placed)
    problems: list[Problem] = []
    for index in np.flatnonzero(~is_placed):
        records = Records(given.title, given.row_numbers, names, problems)
        records.report(index, "bad_collar", LEFT_OUT, tr("The name or a coordinate is missing."))
    placed = np.flatnonzero(is_placed)
    keys = np.unique(np.char.upper(names[placed].astype(str)), return_inverse=True)[1]
    groups = [placed[rows] for rows in sample_holes.rows_of_holes(keys.ravel())]
    is_single = np.median([len(rows) for rows in groups]) == 1 or _cross_benches(xyz, groups)
    if is_single:
        groups, names = list(placed[:, None]), _each_its_own(given, names)
    depths = sheets.Depths(plan_unit(given, place.x))
    if (top := found.get("from")) and (bottom := found.get("to")):
        tops, bottoms = (depths.read(given, name, is_position=True) for name in (top, bottom))
    else:
        lengths = depths.read(given, own) if (own := found.get("length")) else None
        tops, bottoms = _assumed_intervals(given, xyz, groups, lengths, length)
    assays = sheets.with_values(
        Intervals(given.title, given.row_numbers, names, problems, tops, bottoms),
        given,
        list(sheet.found.values()),
        "INTERVAL",
        choices.column,
        choices.fields,
        choices.negatives,
    )
    holes = _holes(given, assays, xyz, groups, _share_down(given, place.z, is_single))
    for remark in problem_remarks(problems):
        monitor.tell(remark)
    statement = (
        tr("Each sample was taken as a vertical hole of its own.")
        if is_single
        else tr("The holes were traced through their samples.")
    )
    monitor.note(statement)
    codes, units = list(assays.codes), {name: given.unit(name) for name in assays.grades}
    is_blast = is_single and not is_flat and len(sample_holes.bench_levels(xyz[placed, 2]))
    return Database(
        Drillholes(holes, [assays], problems, statement, recognised("rock", codes) or codes, units),
        crs,
        depths.unit or unit_of_depths(depths, monitor),
        float(np.nanmedian(bottoms - tops)) if is_blast else None,
    )


def _length_remedy() -> Remedy:
    return Remedy(tr("Give the length of a sample, or the height of a bench"), "SAMPLE_LENGTH")


def _as_slab(table: Table, sheet: Columns, xy: Floats, length: float | None) -> Floats:
    if length is None:
        raise InputError(
            tr(
                "{table} has X and Y but no elevations, so its samples enclose no volume. For "
                "grades in plan, use Krige grades or Indicator kriging, which work in 2D.",
                table=table.title,
            ),
            Remedy(tr("Choose the column of elevations"), "SAMPLE_Z"),
            Remedy(tr("Take them as one level layer, and give its thickness"), "SAMPLE_LENGTH"),
        )
    sheet.found.pop("length", None)
    table.monitor.warn(
        tr(
            "{table} has no elevations. It was taken as a level layer, {length:g} thick.",
            table=table.title,
            length=length,
        )
    )
    return np.column_stack([xy, np.zeros(len(xy))])


def _are_collars(xyz: Floats, names: Texts) -> bool:
    """Some exports repeat the collar's position on each of a hole's rows."""
    _, first, hole = np.unique(names.astype(str), return_index=True, return_inverse=True)
    is_same = (xyz == xyz[first][hole.ravel()]).all(axis=1) | np.isnan(xyz).any(axis=1)
    return len(first) < len(names) / 2 and bool(is_same.mean() > 0.9)


def _with_own_collars(
    table: Table,
    surveys: Table | None,
    logs: Table | None,
    names: Texts,
    choices: DrillChoices,
    found: dict[str, str],
    monitor: Monitor,
) -> Database:
    monitor.note(
        tr(
            "{table} repeats one position down each hole, which was taken as its collar.",
            table=table.title,
        )
    )
    first = np.sort(np.unique(names.astype(str), return_index=True)[1])
    roles = [role for role in ("hole", "x", "y", "z") if role in found]
    collars = replace(
        table,
        columns={found[role]: list(table.texts(found[role])[first]) for role in roles},
        row_numbers=table.row_numbers[first],
        points=None if table.points is None else table.points[first],
    )
    columns = {f"COLLAR_{role.upper()}": found[role] for role in roles}
    columns |= {f"INTERVAL_{role.upper()}": found[role] for role in ("hole", "from", "to")}
    choices = replace(choices, columns={**choices.columns, **columns})
    return read_database(DrillTables(collars, table, surveys, logs), choices, monitor)


def _hole_names(table: Table, names: Texts, xyz: Floats, is_placed: Flags) -> Texts:
    """Samples with no name are numbered as they line up."""
    unnamed = is_placed & (names == "")
    if unnamed.any():
        numbers = sample_holes.holes_in_line(xyz[unnamed]) + 1
        names = names.copy()
        names[unnamed] = [f"#{number}" for number in numbers]
        table.monitor.note(
            tr(
                "{table}: {count} {count:sample has|samples have} no hole name. Those that lie "
                "in a line were taken as one hole, which gave {holes}.",
                table=table.title,
                count=len(numbers),
                holes=len(set(numbers)),
            )
        )
    return names


def _cross_benches(xyz: Floats, groups: list[Ints]) -> bool:
    """Blast holes are often numbered afresh in each blast, so that one name is many holes."""
    rows = np.concatenate(groups)
    spreads = np.array([np.ptp(xyz[own], axis=0) for own in groups if len(own) > 1])
    is_scattered = np.median(np.hypot(*spreads[:, :2].T)) > 0
    if not (is_scattered and len(sample_holes.bench_levels(xyz[rows, 2]))):
        return False
    return len(np.unique(lined_up(xyz[rows]))) > len(rows) / 2


def _each_its_own(table: Table, names: Texts) -> Texts:
    """A name that is repeated gets the number of its row."""
    _, hole, counts = np.unique(
        np.char.upper(names.astype(str)), return_inverse=True, return_counts=True
    )
    rows = zip(names, table.row_numbers, counts[hole.ravel()])
    return np.array([f"{name} ({row})" if n > 1 else name for name, row, n in rows], dtype=object)


def _assumed_intervals(
    table: Table, xyz: Floats, groups: list[Ints], lengths: Floats | None, length: float | None
) -> tuple[Floats, Floats]:
    """From and to, for a table that has neither."""
    tops, bottoms = np.full((2, len(table)), np.nan)
    if all(len(rows) == 1 for rows in groups):
        if length or lengths is None:
            height = length or _bench_height(table, xyz[np.concatenate(groups), 2])
            lengths = np.full(len(table), height)
        return np.zeros(len(table)), lengths
    if lengths is None and length:
        lengths = np.full(len(table), length)
    if lengths is not None:
        # The others are reported as bad intervals.
        groups = [kept for rows in groups if len(kept := rows[lengths[rows] > 0])]
    distances = [sample_holes.distances_along(xyz[rows]) for rows in groups]
    steps = np.concatenate([[], *(np.diff(np.unique(own.round(3))) for own in distances)])
    if lengths is None and not len(steps):
        raise _no_length_error(table)
    usual = sample_holes.usual_step(steps) if len(steps) else 0.0
    for rows, own in zip(groups, distances):
        tops[rows], bottoms[rows] = sample_holes.intervals_around(
            own, None if lengths is None else lengths[rows], usual
        )
    if lengths is None:
        table.monitor.warn(
            tr(
                "{table} gives no lengths. Each sample was taken to reach half way to its "
                "neighbours in the hole, which makes it usually {length:.3g} long.",
                table=table.title,
                length=usual,
            ),
            _length_remedy(),
        )
    table.monitor.warn(
        tr(
            "{table} gives no depths, so each hole was taken to start at its highest sample and to "
            "end at its lowest. If barren samples were left out, the tonnes will be too high.",
            table=table.title,
        )
    )
    return tops, bottoms


def _no_length_error(table: Table) -> InputError:
    return InputError(
        tr(
            "{table} has one sample a hole, and neither their lengths nor several benches to show "
            "how much ground each stands for.",
            table=table.title,
        ),
        _length_remedy(),
    )


def _bench_height(table: Table, elevations: Floats) -> float:
    levels = sample_holes.bench_levels(elevations)
    if len(levels) < 2:
        raise _no_length_error(table)
    steps = np.diff(levels)
    # A bench may be missing, and surveyed collars stray from the design.
    height = float(np.median(steps[steps < 1.5 * steps.min()]))
    height = round(2 * height) / 2 if abs(2 * height - round(2 * height)) < 0.3 else height
    table.monitor.warn(
        tr(
            "{table} was taken as blast holes on {count} benches, each {height:.3g} high.",
            table=table.title,
            count=len(levels),
            height=height,
        ),
        _length_remedy(),
    )
    return height


def _share_down(table: Table, z: str | None, is_single: bool) -> float:
    """How far down its sample a position lies."""
    words = set(words_in(z or ""))
    if not is_single:
        return 0.5
    share = 0.0 if words & set(_TOP) else 1.0 if words & set(_BOTTOM) else 0.5
    if z and share == 0.5:
        table.monitor.warn(
            tr(
                "{table}: “{name}” was taken as the middle of each sample. If it is the top or the "
                "bottom of the hole, head it Z_collar or Z_toe.",
                table=table.title,
                name=z,
            )
        )
    elif z:
        table.monitor.note(
            tr(
                "{table}: the column “{name}” was taken as {what}.",
                table=table.title,
                name=z,
                what=tr("the end of the interval") if share else tr("the start of the interval"),
            )
        )
    return share


def _holes(
    table: Table, assays: Intervals, xyz: Floats, groups: list[Ints], share: float
) -> list[Hole]:
    holes, astray = [], []
    for rows in groups:
        log = log_of(assays, rows, np.nan)
        if not len(log.rows):
            continue
        tops, bottoms = assays.tops[log.rows], assays.bottoms[log.rows]
        depths = tops + share * (bottoms - tops)
        path = sample_holes.path_through(xyz[log.rows], depths)
        holes.append(Hole(assays.holes[rows[0]], path, float(log.bottoms[-1]), (log,)))
        if len(rows) > 1:
            misses = np.linalg.norm(path.at(depths) - xyz[log.rows], axis=1)
            astray += [holes[-1].name] * bool(misses.max() > 1 + np.median(bottoms - tops))
    if not holes:
        raise InputError(tr("FROM and TO must be depths, with FROM the smaller.")).about(
            table.title
        )
    if astray:
        text = tr(
            "{table}: in {count} {count:hole|holes}, such as {name}, the samples do not lie along "
            "a line at their depths. Check the hole names, the coordinates, and that the depths "
            "are in the same unit.",
            table=table.title,
            count=len(astray),
            name=astray[0],
        )
        if len(astray) > len(holes) / 2:
            raise InputError(text, Remedy(tr("Choose the column"), "INTERVAL_HOLE"))
        table.monitor.warn(text)
    return holes
