"""Collar, survey, assay and lithology tables become checked, desurveyed holes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np

from ...core.drillholes.collar_checks import SuspectCollars
from ...core.drillholes.database import assemble
from ...core.drillholes.problem_remarks import problem_remarks
from ...core.drillholes.records import Intervals, Problem
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.remarks import Remedy
from ...core.study.compositing import Drillholes
from . import drill_sheets as sheets
from .coordinates import CoordinateFields, plan_unit, read_positions
from .drill_columns import settle_columns
from .headers import recognised
from .table import Table


@dataclass(frozen=True, eq=False)
class DrillTables:
    collars: Table
    assays: Table
    surveys: Table | None = None
    logs: Table | None = None

    def by_prefix(self) -> dict[str, Table]:
        """Those that are given, by the start of the names of their columns' parameters."""
        prefixes = ("COLLAR", "INTERVAL", "SURVEY", "LITHOLOGY")
        tables = (self.collars, self.assays, self.surveys, self.logs)
        return {prefix: table for prefix, table in zip(prefixes, tables) if table is not None}


@dataclass(frozen=True)
class DrillChoices:
    """`columns` are those that the user has named, by parameter, such as COLLAR_HOLE. `fields` are
    the assay columns that are wanted, if not all. The two numbers are places among the choices of
    DIP_CONVENTION and NEGATIVE_VALUES.
    """

    columns: Mapping[str, str] = field(default_factory=dict)
    fields: tuple[str, ...] = ()
    dip_convention: int = 0
    upward: tuple[str, ...] = ()
    negatives: int = sheets.BELOW_DETECTION
    suspects: SuspectCollars = SuspectCollars()

    def column(self, parameter: str) -> str:
        return self.columns.get(parameter, "")


@dataclass(frozen=True, eq=False)
class Database:
    """`unit` is m or ft if a header or the reference system says so. Only blast holes have a
    `bench_height`.
    """

    holes: Drillholes
    crs: Any
    unit: str
    bench_height: float | None = None


def read_database(given: DrillTables, choices: DrillChoices, monitor: Monitor) -> Database:
    problems: list[Problem] = []
    choices = replace(choices, columns=settle_columns(given.by_prefix(), choices.columns))
    x, y, z = (choices.column(f"COLLAR_{axis}") or None for axis in "XYZ")
    xyz, crs = read_positions(given.collars, CoordinateFields("COLLAR", x, y, z))
    depths = sheets.Depths(plan_unit(given.collars, x))
    collars = sheets.read_collars(given.collars, xyz, choices.column, depths, problems)
    tables = _interval_tables(given, choices, depths, problems, monitor)
    surveys = []
    if given.surveys is not None:
        surveys.append(sheets.read_surveys(given.surveys, choices.column, depths, problems))
    unit = depths.unit or unit_of_depths(depths, monitor)
    surveys += sheets.directions_on(given.assays, tables[0], tables[0].tops)
    on_collars = choices.column if given.surveys is None else DrillChoices().column
    surveys += sheets.directions_on(given.collars, collars, np.zeros(len(xyz)), on_collars)
    holes, rule = assemble(
        collars,
        surveys,
        tables,
        convention=choices.dip_convention,
        upward=list(choices.upward),
        suspects=choices.suspects,
        monitor=monitor,
    )
    if not any(len(hole.logs[0].rows) for hole in holes):
        raise InputError(
            tr(
                "No assay belongs to a usable collar. The collars have names like “{collar}” and "
                "the assays like “{assay}”; check the hole name columns.",
                collar=collars.holes[0],
                assay=tables[0].holes[0],
            )
        )
    dips = rule.statement() if surveys else tr("There are no surveys, so all holes are vertical.")
    monitor.note(dips)
    for remark in problem_remarks(problems):
        monitor.tell(remark)
    codes = [name for table in tables[::-1] for name in table.codes]
    pairs = zip(filter(None, (given.assays, given.logs)), tables)
    units = {name: sheet.unit(name) for sheet, own in pairs for name in own.grades}
    found = Drillholes(holes, tables, problems, dips, recognised("rock", codes) or codes, units)
    return Database(found, crs, unit)


def _interval_tables(
    given: DrillTables,
    choices: DrillChoices,
    depths: sheets.Depths,
    problems: list[Problem],
    monitor: Monitor,
) -> list[Intervals]:
    """The assays, and then the lithology if there is any."""
    read = partial(
        sheets.read_intervals,
        chosen=choices.column,
        negatives=choices.negatives,
        depths=depths,
        problems=problems,
    )
    tables = [read(given.assays, "INTERVAL", wanted=choices.fields)]
    if given.logs is not None:
        logs = read(given.logs, "LITHOLOGY", wanted=[])
        _prefer(logs, tables[0], monitor)
        tables.append(logs)
    if not any(table.grades or table.codes for table in tables):
        raise InputError(
            tr("{table} has no column to composite.", table=given.assays.title),
            Remedy(tr("Choose the assay columns"), "FIELDS"),
        )
    return tables


def unit_of_depths(depths: sheets.Depths, monitor: Monitor) -> str:
    """With no unit for the collars, nothing could be converted, so the depths must agree."""
    if not depths.seen:
        return ""
    if len(depths.seen) > 1 or not set(depths.seen) <= {"m", "ft"}:
        raise InputError(
            tr(
                "The depths are marked with units ({columns}), but the collars are not. Add (m) "
                "or (ft) to the header of their X, and the depths will be converted.",
                columns="; ".join(f"{column} = {unit}" for unit, column in depths.seen.items()),
            )
        )
    if "ft" in depths.seen:
        monitor.warn(
            tr(
                "The depths are in feet, and the collars' coordinates were taken to be too. If "
                "they are in metres, add (m) to the header of their X."
            )
        )
    return next(iter(depths.seen))


def _prefer(logs: Intervals, assays: Intervals, monitor: Monitor) -> None:
    """Where both sheets have a column, rock codes come from the log and grades from the assays."""
    for loser, winner in ((assays.codes, logs), (logs.grades, assays)):
        taken = {name.casefold() for name in (*winner.codes, *winner.grades)}
        for name in [name for name in loser if name.casefold() in taken]:
            del loser[name]
            monitor.note(
                tr(
                    "Both sheets have “{name}”; it is taken from {table}.",
                    name=name,
                    table=winner.title,
                )
            )
