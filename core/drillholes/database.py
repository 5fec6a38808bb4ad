"""Joins collars, surveys and intervals into holes, reporting all that is wrong on the way."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..language import tr
from ..monitor import Monitor
from ..notation import first_few
from .collar_checks import SuspectCollars, usable_collars
from .desurvey import HolePath
from .records import CHANGED, KEPT, LEFT_OUT, Collars, Intervals, Surveys, rows_by_hole
from .survey_checks import (
    ALL_DOWN,
    DETECT,
    FROM_VERTICAL,
    DipRule,
    dip_remedies,
    dip_rule,
    from_horizontal,
    stations,
    upward_remedy,
    usual_dip,
    valid_stations,
)

SAME_DEPTH = 1e-3
_NEARLY_LEVEL = np.sin(np.radians(10))
# A hill may rise this far above the nearest few collars without any of them showing it.
_HIGHEST_CLIMB, _COLLARS_AROUND = 20, 8
_MOST_NAMED = 20


@dataclass(frozen=True, eq=False)
class Log:
    """One hole's rows of an interval table, in order and with no overlap."""

    table: Intervals
    rows: Ints
    tops: Floats
    bottoms: Floats

    def rows_at(self, depths: Floats) -> Ints:
        """The table's row at each depth, or -1."""
        slot = np.searchsorted(self.bottoms, depths)
        is_logged = depths >= np.append(self.tops, np.inf)[slot]
        return np.where(is_logged, np.append(self.rows, -1)[slot], -1)


@dataclass(frozen=True, eq=False)
class Hole:
    name: str
    path: HolePath
    length: float
    logs: tuple[Log, ...]


def assemble(
    collars: Collars,
    surveys: Sequence[Surveys],
    tables: Sequence[Intervals],
    *,
    convention: int,
    upward: Collection[str],
    suspects: SuspectCollars,
    monitor: Monitor,
) -> tuple[list[Hole], DipRule]:
    """Each hole takes its direction from the first of the `surveys` that has any for it."""
    logged = [rows_by_hole(table, collars) for table in tables]
    ends = [np.nan_to_num(tables[0].bottoms[rows]).max() for rows in logged[0].values()]
    usable = usable_collars(collars, float(np.median(ends or [0])), suspects)
    directions = _directions(surveys, convention, collars, tables, usable)
    if unknown := [name for name in upward if name.casefold() not in usable]:
        raise InputError(tr("UPWARD_HOLES names no collar: {names}.", names=", ".join(unknown)))
    rising = {name.casefold() for name in upward}
    dips = (usual_dip(*found) for key, found in directions.items() if key not in rising)
    rule = dip_rule(dips, convention, rising)

    holes = []
    for number, (key, index) in enumerate(usable.items()):
        monitor.progress(number / len(usable))
        stated = collars.lengths[index]
        logs = tuple(
            log_of(t, rows.get(key, np.empty(0, int)), stated) for t, rows in zip(tables, logged)
        )
        length = float(max(np.nan_to_num(stated), *(log.bottoms.max(initial=0) for log in logs)))
        if not len(logs[0].rows):
            detail = tr("The hole has no rows in {table}.", table=tables[0].title)
            collars.report(index, "no_intervals", KEPT, detail)
        if key in directions:
            depths, heading = stations(*directions[key], rule, key, length)
        else:
            detail = tr("The hole has no survey, and was taken as vertical.")
            collars.report(index, "no_survey", CHANGED, detail)
            depths, heading = np.zeros(1), np.array([[0, 0, 1.0 if key in rising else -1.0]])
        if length > 0:
            path = HolePath(collars.xyz[index], depths, heading)
            holes.append(Hole(collars.holes[index], path, length, logs))
    if _are_mostly_level(holes):
        monitor.warn(
            tr(
                "Most holes are nearly level, as happens when angles from the vertical "
                "are read as dips."
            ),
            *dip_remedies(FROM_VERTICAL),
        )
    if convention == DETECT:
        _refuse_climbing(holes, rising)
    return holes, rule


def _directions(
    surveys: Sequence[Surveys],
    convention: int,
    collars: Collars,
    tables: Sequence[Intervals],
    usable: Collection[str],
) -> dict[str, tuple[Surveys, Ints]]:
    """For each hole that has valid stations, the first sheet with any, and their rows in it."""
    directions: dict[str, tuple[Surveys, Ints]] = {}
    for source in (from_horizontal(each, convention) for each in surveys):
        is_repeat = any(source.title == other.title for other in (collars, *tables))
        for key, rows in rows_by_hole(source, collars, is_quiet=is_repeat).items():
            if key not in usable or key in directions:
                continue
            if len(kept := valid_stations(source, rows)):
                directions[key] = source, kept
    return directions


def _are_mostly_level(holes: list[Hole]) -> bool:
    steepness = [np.abs(hole.path.heading[:, 2]).mean() for hole in holes]
    return bool(holes and np.median(steepness) < _NEARLY_LEVEL)


def _refuse_climbing(holes: list[Hole], rising: Collection[str]) -> None:
    """An underground hole may rise, but not above the collars around it."""
    starts = np.array([hole.path.collar for hole in holes])
    climbing = {}
    for hole in holes:
        if hole.name.casefold() in rising or hole.path.heading[:, 2].max() <= 0:
            continue
        toe = hole.path.at(np.array([hole.length]))[0]
        distance = np.hypot(*(starts - toe)[:, :2].T)
        around = distance <= max(2 * hole.length, np.sort(distance)[:_COLLARS_AROUND].max())
        if (height := toe[2] - starts[around, 2].max()) > _HIGHEST_CLIMB:
            climbing[hole.name] = height
    if climbing:
        raise InputError(
            tr(
                "These holes climb into the air, up to {height:.0f} above the collars "
                "around them: {names}. Their dips may have the wrong sign.",
                height=max(climbing.values()),
                names=first_few(list(climbing), _MOST_NAMED, "; "),
            ),
            *dip_remedies(ALL_DOWN),
            upward_remedy(),
        )


def log_of(table: Intervals, rows: Ints, stated_length: float) -> Log:
    kept: list[tuple[int, float, float]] = []
    order = rows[np.lexsort((table.bottoms[rows], table.tops[rows]))]
    for index, top, bottom in zip(
        order.tolist(), table.tops[order].tolist(), table.bottoms[order].tolist()
    ):
        if not 0 <= top < bottom:
            detail = tr("FROM and TO must be depths, with FROM the smaller.")
            table.report(index, "bad_interval", LEFT_OUT, detail)
            continue
        before, _, reached = kept[-1] if kept else (index, top, top)
        if bottom <= reached + SAME_DEPTH and kept:
            detail = tr("The interval repeats, or lies within, row {row}.", row=table.rows[before])
            table.report(index, "overlap", LEFT_OUT, detail)
            continue
        if top < reached - SAME_DEPTH:
            detail = tr(
                "Overlaps row {row}, and was cut to start at {depth:g}.",
                row=table.rows[before],
                depth=reached,
            )
            table.report(index, "overlap", CHANGED, detail)
        elif top > reached + SAME_DEPTH:
            detail = tr("Nothing is logged from {top:g} to {bottom:g}.", top=reached, bottom=top)
            table.report(index, "gap", KEPT, detail)
        if bottom > stated_length + SAME_DEPTH:
            detail = tr("The collar gives a hole length of {depth:g}.", depth=stated_length)
            table.report(index, "past_end", KEPT, detail)
        kept.append((index, top if top > reached + SAME_DEPTH else reached, bottom))
    indices, tops, bottoms = np.array(kept).reshape(-1, 3).T
    return Log(table, indices.astype(int), tops, bottoms)
