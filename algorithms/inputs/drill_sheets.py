"""The sheets of a drillhole database."""

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...core.drillholes.collar_checks import SuspectCollars
from ...core.drillholes.database import Hole, assemble
from ...core.drillholes.records import Intervals, Problem
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import split_list
from ...layers.reading import drill_sheets as sheets
from ...layers.reading.coordinates import plan_unit, read_positions
from ...layers.reading.table import Table
from .. import parameters as p
from ..job import Job
from .tables import coordinate_fields, coordinate_parameters, read_table


@dataclass(frozen=True, eq=False)
class Database:
    holes: list[Hole]
    tables: list[Intervals]
    problems: list[Problem]
    dip_statement: str
    crs: Any


def sheet_parameters() -> list[p.Parameter]:
    return [
        p.table("COLLARS", tr("Collars")),
        p.table("SURVEYS", tr("Surveys"), optional=True),
        p.table("INTERVALS", tr("Assays")),
        p.table("LITHOLOGY", tr("Lithology"), optional=True),
    ]


def sheet_options() -> list[p.Parameter]:
    conventions = [
        tr("Detect: most holes go down"),
        tr("Negative is down"),
        tr("Positive is down"),
        tr("Both signs are down"),
        tr("Inclination from the vertical (0 is down)"),
    ]
    negatives = [tr("Detection limits (-0.01 means <0.01)"), tr("Missing"), tr("Real values")]
    hole, top, bottom = tr("hole name"), tr("from"), tr("to")
    columns = {
        ("COLLAR", "COLLARS", tr("Collars")): {"HOLE": hole, "LENGTH": tr("hole length")},
        ("SURVEY", "SURVEYS", tr("Surveys")): {
            "HOLE": hole,
            "DEPTH": tr("depth"),
            "AZIMUTH": tr("azimuth"),
            "DIP": tr("dip"),
        },
        ("INTERVAL", "INTERVALS", tr("Assays")): {"HOLE": hole, "FROM": top, "TO": bottom},
        ("LITHOLOGY", "LITHOLOGY", tr("Lithology")): {"HOLE": hole, "FROM": top, "TO": bottom},
    }
    options = [
        p.choice("DIP_CONVENTION", tr("Sign of the dips"), conventions),
        p.text("UPWARD_HOLES", tr("Holes that go upward, as in UG1; UG2")),
        p.choice("NEGATIVE_VALUES", tr("Negative assays are"), negatives),
        p.flag("KEEP_SUSPECT_COLLARS", tr("Keep collars that look mistyped")),
        p.explained(
            p.added(p.flag("REPAIR_COLLARS", tr("Repair swapped X and Y and lost decimal points"))),
            tr("As the Problems table proposes. Your files are not changed."),
        ),
        p.field("FIELDS", tr("Assay columns (empty: all)"), "INTERVALS", several=True),
        p.text("ROCK_FIELD", tr("Name of the rock code column")),
        *coordinate_parameters("COLLAR", "COLLARS", tr("Collars")),
        *(
            p.field(f"{prefix}_{role}", f"{title}: {label}", parent)
            for (prefix, parent, title), roles in columns.items()
            for role, label in roles.items()
        ),
    ]
    return p.advanced(*options)


def read_database(job: Job) -> Database:
    problems: list[Problem] = []
    collar_table, assay_table = read_table(job, "COLLARS"), read_table(job, "INTERVALS")
    xyz, crs = read_positions(collar_table, coordinate_fields(job, "COLLAR"))
    depths = sheets.Depths(plan_unit(collar_table))
    collars = sheets.read_collars(collar_table, xyz, job.text, depths, problems)
    tables = _interval_tables(job, assay_table, depths, problems)
    surveys = []
    if job.has("SURVEYS"):
        surveys.append(sheets.read_surveys(read_table(job, "SURVEYS"), job.text, depths, problems))
    _settle_unit(job, depths)
    surveys += sheets.directions_on(assay_table, tables[0], tables[0].tops)
    surveys += sheets.directions_on(collar_table, collars, np.zeros(len(collar_table)))
    holes, rule = assemble(
        collars,
        surveys,
        tables,
        convention=job.choice("DIP_CONVENTION"),
        upward=split_list(job.text("UPWARD_HOLES"), ";,"),
        suspects=SuspectCollars(job.flag("KEEP_SUSPECT_COLLARS"), job.flag("REPAIR_COLLARS")),
        monitor=job.monitor.part(0.1, 0.4),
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
    statement = (
        rule.statement() if surveys else tr("There are no surveys, so all holes are vertical.")
    )
    return Database(holes, tables, problems, statement, crs)


def _interval_tables(
    job: Job, assay_table: Table, depths: sheets.Depths, problems: list[Problem]
) -> list[Intervals]:
    """The assays, and then the lithology if there is any."""
    read = partial(
        sheets.read_intervals,
        chosen=job.text,
        negatives=job.choice("NEGATIVE_VALUES"),
        depths=depths,
        problems=problems,
    )
    tables = [read(assay_table, "INTERVAL", wanted=job.texts("FIELDS"))]
    if job.has("LITHOLOGY"):
        logs = read(read_table(job, "LITHOLOGY"), "LITHOLOGY", wanted=[])
        _prefer(job, logs, tables[0])
        tables.append(logs)
    if not any(table.grades or table.codes for table in tables):
        raise InputError(
            tr("{table} has no column to composite. Set FIELDS.", table=assay_table.title)
        )
    return tables


def _settle_unit(job: Job, depths: sheets.Depths) -> None:
    """With no unit for the collars, nothing could be converted, so the depths must agree."""
    if depths.unit or not depths.seen:
        return
    if len(depths.seen) > 1 or not set(depths.seen) <= {"m", "ft"}:
        raise InputError(
            tr(
                "The depths are marked with units ({columns}), but the collars are not. Add (m) "
                "or (ft) to the header of their X, and the depths will be converted.",
                columns="; ".join(f"{column} = {unit}" for unit, column in depths.seen.items()),
            )
        )
    job.remember(unit=next(iter(depths.seen)))
    if "ft" in depths.seen:
        job.monitor.warn(
            tr(
                "The depths are in feet, and the collars' coordinates were taken to be too. If "
                "they are in metres, add (m) to the header of their X."
            )
        )


def _prefer(job: Job, logs: Intervals, assays: Intervals) -> None:
    """Where both sheets have a column, rock codes come from the log and grades from the assays."""
    for loser, winner in ((assays.codes, logs), (logs.grades, assays)):
        taken = {name.casefold() for name in (*winner.codes, *winner.grades)}
        for name in [name for name in loser if name.casefold() in taken]:
            del loser[name]
            job.monitor.note(
                tr(
                    "Both sheets have “{name}”; it is taken from {table}.",
                    name=name,
                    table=winner.title,
                )
            )
