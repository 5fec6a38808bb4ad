"""Collar, survey, assay and lithology tables as drillhole records."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...core.arrays import Floats
from ...core.drillholes.records import CHANGED, KEPT, Collars, Intervals, Problem, Records, Surveys
from ...core.errors import InputError
from ...core.language import tr
from ...core.names import matching, tidy
from ...core.remarks import Remedy
from .coordinates import METRES_IN, converted
from .headers import coordinate_columns, recognised, words_in
from .table import Table

NONE = "none"  # the answer that no file or column has a role
BELOW_DETECTION, MISSING, AS_THEY_ARE = range(3)
Chosen = Callable[[str], str]  # a parameter's name -> the column that the user set it to


@dataclass(frozen=True, eq=False)
class Depths:
    """Reads depths in the `unit` of the collars, if that is known. `seen` gathers their own."""

    unit: str
    seen: dict[str, str] = field(default_factory=dict)

    def read(self, table: Table, name: str, is_position: bool = False) -> Floats:
        if table.unit(name) in METRES_IN:
            self.seen.setdefault(table.unit(name), f"{table.title}: “{name}”")
        return converted(table, name, table.numbers(name, is_position), self.unit)


def read_collars(
    table: Table, xyz: Floats, chosen: Chosen, depths: Depths, problems: list[Problem]
) -> Collars:
    if xyz.shape[1] < 3:
        raise InputError(
            tr("{table}: the collars have no elevation.", table=table.title),
            Remedy(tr("Choose the column of elevations"), "COLLAR_Z"),
        )
    length = table.find("length", chosen("COLLAR_LENGTH"), "COLLAR_LENGTH")
    lengths = depths.read(table, length) if length else np.full(len(table), np.nan)
    holes = table.texts(table.require("hole", chosen("COLLAR_HOLE"), "COLLAR_HOLE"))
    return Collars(
        table.title, table.row_numbers, holes, problems, xyz, np.where(lengths > 0, lengths, np.nan)
    )


def read_surveys(table: Table, chosen: Chosen, depths: Depths, problems: list[Problem]) -> Surveys:
    holes = table.texts(table.require("hole", chosen("SURVEY_HOLE"), "SURVEY_HOLE"))
    has_depth = (
        chosen("SURVEY_DEPTH")
        or recognised("at", table.names)
        or not recognised("from", table.names)
    )
    depth = table.require("at" if has_depth else "from", chosen("SURVEY_DEPTH"), "SURVEY_DEPTH")
    azimuth = table.require("azimuth", chosen("SURVEY_AZIMUTH"), "SURVEY_AZIMUTH")
    dip = table.require("dip", chosen("SURVEY_DIP"), "SURVEY_DIP")
    return Surveys(
        title=table.title,
        rows=table.row_numbers,
        holes=holes,
        problems=problems,
        depths=depths.read(table, depth),
        azimuths=table.numbers(azimuth),
        dips=table.numbers(dip),
        is_inclination=_may_be_from_vertical(dip),
    )


def _may_be_from_vertical(header: str) -> bool:
    return any(word.startswith("inc") for word in words_in(header))


def directions_on(
    table: Table, records: Records, depths: Floats, chosen: Chosen = lambda _: ""
) -> list[Surveys]:
    """The azimuths and dips that a collar or assay sheet gives on some of its own rows, if any."""
    dip = None if chosen("SURVEY_DIP") == NONE else table.find("dip", chosen("SURVEY_DIP"))
    if dip is None:
        return []
    azimuth = table.find("azimuth", chosen("SURVEY_AZIMUTH"))
    dips = table.numbers(dip)
    azimuths = table.numbers(azimuth) if azimuth else np.full(len(table), np.nan)
    given = ~np.isnan(dips)
    surveys = Surveys(
        title=table.title,
        rows=records.rows[given],
        holes=records.holes[given],
        problems=records.problems,
        depths=depths[given],
        azimuths=azimuths[given],
        dips=dips[given],
        is_inclination=_may_be_from_vertical(dip),
    )
    return [surveys]


def read_intervals(
    table: Table,
    prefix: str,
    chosen: Chosen,
    wanted: Sequence[str],
    negatives: int,
    depths: Depths,
    problems: list[Problem],
) -> Intervals:
    """The `wanted` columns or else all that can be composited: numbers as grades, text as codes."""
    hole, top, bottom = (
        table.require(role, chosen(f"{prefix}_{role.upper()}"), f"{prefix}_{role.upper()}")
        for role in ("hole", "from", "to")
    )
    tops, bottoms = (depths.read(table, name, is_position=True) for name in (top, bottom))
    intervals = Intervals(
        table.title, table.row_numbers, table.texts(hole), problems, tops, bottoms
    )
    return with_values(intervals, table, (hole, top, bottom), prefix, chosen, wanted, negatives)


def with_values(
    intervals: Intervals,
    table: Table,
    used: Collection[str],
    prefix: str,
    chosen: Chosen,
    wanted: Sequence[str],
    negatives: int,
) -> Intervals:
    """With the grades and codes of the table, whose `used` columns are neither."""
    roles = ("azimuth", "dip", "sample", "length")
    skipped = {
        *used,
        *coordinate_columns(table.names).values(),
        *(name for role in roles for name in recognised(role, table.names)),
    }
    rocks = recognised("rock", table.names) + matching(chosen("ROCK_FIELD"), table.names)
    others = [name for name in table.names if name not in skipped]
    is_log_code = prefix == "LITHOLOGY" and len(others) == 1
    for name in [table.named(name) for name in wanted] or others:
        if name not in rocks and not is_log_code and table.is_numeric(name):
            intervals.grades[name] = _grades(table, name, intervals, negatives)
            continue
        codes = table.codes(name)
        kinds = len(set(codes) - {""})
        if wanted or name in rocks or 0 < kinds <= max(20, len(table) / 10):
            intervals.codes[name] = codes
        else:
            table.monitor.note(
                tr(
                    "{table}: “{name}” is empty or free text, and was not composited.",
                    table=table.title,
                    name=name,
                )
            )
    return intervals


def _grades(table: Table, name: str, intervals: Intervals, negatives: int) -> Floats:
    values, parsed = table.assays(name), table.parse(name)
    table.question(name, values)
    negative = np.flatnonzero(values < 0)
    if negatives == BELOW_DETECTION:
        values[negative] *= -table.rules.detection_share
    elif negatives == MISSING:
        values[negative] = np.nan
    findings = (
        ("not_a_number", parsed.text),
        ("detection_limit", parsed.below + parsed.above + parsed.undetected),
        ("negative_value", negative),
    )
    for problem, rows in findings:
        for row in rows:
            taken = tr("missing") if np.isnan(values[row]) else f"{values[row]:g}"
            detail = tr(
                "{name} is “{cell}”, and was taken as {value}.",
                name=name,
                cell=tidy(table.columns[name][row]),
                value=taken,
            )
            is_kept = problem == "negative_value" and negatives == AS_THEY_ARE
            intervals.report(row, problem, KEPT if is_kept else CHANGED, detail)
    return values
