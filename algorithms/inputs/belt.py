"""A belt's table of increments."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.belt.basis import BY_TIME, Basis
from ...core.belt.belt_variography import NuggetRule
from ...core.belt.duplicates import Duplicates
from ...core.belt.series import MASS_WEIGHTED, Series, basic_interval, repeated_times
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...layers.reading.belt_times import read_minutes
from ...layers.reading.suspect_values import stopped_belt
from ...layers.reading.table import Table
from .. import parameters as p
from ..job import Job
from .duplicates import question_count
from .tables import date_parameter, read_table, reading_parameters
from .tonnes import is_by_tonnes, places_of_rows, question_flow, read_tonnes, tonnes_parameters


@dataclass(frozen=True, eq=False)
class BeltTable:
    table: Table
    positions: Floats  # NaN for a row that cannot be placed
    interval: float
    basis: Basis
    masses: Floats | None  # kg

    def series(self, name: str, form: int, lots: Ints | None = None) -> Series:
        """The rows with a time and a grade, in order. Rows of lot -1 are left out."""
        table, grades = self.table, self.table.grades(name)
        kept = ~np.isnan(self.positions) & (lots is None or lots >= 0)
        table.count_left_out(kept & np.isnan(grades), tr("no value in “{name}”", name=name))
        stopped = kept & stopped_belt(grades)
        table.count_left_out(stopped, tr("a zero in “{name}”, taken for a stopped belt", name=name))
        kept &= ~np.isnan(grades) & ~stopped
        if form == MASS_WEIGHTED:
            if self.masses is None:
                raise InputError(tr("The mass-weighted form needs MASS_FIELD."))
            table.count_left_out(kept & np.isnan(self.masses), tr("no mass"))
            kept &= ~np.isnan(self.masses)
        rows = np.flatnonzero(kept)
        if not len(rows):
            raise InputError(
                tr(
                    "{table}: no row has both a time and a value in “{name}”.",
                    table=table.title,
                    name=name,
                )
            )
        whole = Series(
            self.positions,
            grades,
            self.interval,
            masses=self.masses,
            lots=lots,
            basis=self.basis,
            row_numbers=table.row_numbers,
        )
        return whole.take(rows[np.lexsort((grades[rows], self.positions[rows]))])


def series_parameters() -> list[p.Parameter]:
    units = [
        tr("Detect"),
        tr("Minutes"),
        tr("Hours"),
        tr("Seconds"),
        tr("Days, or spreadsheet dates"),
        tr("Hours and minutes, as in 0630"),
    ]
    return [
        p.explained(
            p.field("TIME_FIELD", tr("Time"), "INPUT"),
            tr(
                "Clock times, dates with times, or numbers. Left empty, a column with a usual "
                "name is used."
            ),
        ),
        p.field("MASS_FIELD", tr("Mass of each increment"), "INPUT"),
        *tonnes_parameters(),
        *p.advanced(
            p.explained(
                p.number("INTERVAL", tr("Minutes between increments"), low=0),
                tr("Needed when there are no times. Otherwise it is the commonest step."),
            ),
            p.field("DATE_FIELD", tr("Date, if it has a column of its own"), "INPUT"),
            p.choice("TIME_UNIT", tr("Times that are plain numbers are"), units),
            p.choice(
                "MASS_UNIT",
                tr("Unit of the masses"),
                [tr("From the header, or else kg"), "kg", "g"],
            ),
            p.integer("N_LAGS", tr("Number of lags"), None, 1, 100_000),
            p.integer(
                "NUGGET_LAGS", tr("Lags to extrapolate the nugget from"), NuggetRule().lags, 2, 50
            ),
        ),
        *date_parameter(),
        *reading_parameters(),
    ]


def form_names() -> list[str]:
    return [tr("Absolute"), tr("Relative"), tr("Mass-weighted")]


def read_belt(job: Job, name: str = "INPUT", monitor: Monitor | None = None) -> BeltTable:
    table = read_table(job, name, monitor or job.monitor.part(0, 0.4))
    minutes = _minutes(job, table)
    if is_by_tonnes(job):
        positions, basis = read_tonnes(job, table, minutes)
        parameter = "INTERVAL_TONNES"
    elif minutes is None:
        raise InputError(
            tr(
                "{table} has no time column. Set TIME_FIELD or, for evenly spaced rows, INTERVAL.",
                table=table.title,
            )
        )
    else:
        positions, basis, parameter = minutes, BY_TIME, "INTERVAL"
        question_flow(table)
    interval = job.positive(parameter) or basic_interval(positions[~np.isnan(positions)])
    if name == "INPUT":
        job.settle(parameter, interval)
    return BeltTable(table, positions, interval, basis, _masses(job, table))


def _minutes(job: Job, table: Table) -> Floats | None:
    if name := table.find("time", job.text("TIME_FIELD"), "TIME_FIELD"):
        minutes = read_minutes(table, name, job.text("DATE_FIELD"), job.choice("TIME_UNIT"))
        table.count_left_out(np.isnan(minutes), tr("no time"))
        if (np.diff(minutes[~np.isnan(minutes)]) < 0).any():
            job.monitor.note(tr("The rows were sorted by time."))
        return minutes
    if interval := job.positive("INTERVAL"):
        job.monitor.note(
            tr(
                "There are no times, so the rows were taken as {interval:g} minutes apart.",
                interval=interval,
            )
        )
        return interval * places_of_rows(table)
    return None


def read_nugget_rule(job: Job, series: Series, duplicates: Duplicates | None) -> NuggetRule:
    pairs = (duplicates.routine, duplicates.test) if duplicates else None
    if pairs is None and job.choice("NUGGET_METHOD") == 1:
        pairs = repeated_times(series)
        if not len(pairs[0]):
            raise InputError(
                tr("There are no duplicates. Set DUPLICATE_FIELD, or extrapolate the nugget.")
            )
    if pairs:
        question_count(len(pairs[0]), job.monitor)
    return NuggetRule(job.optional_number("NUGGET"), pairs, job.integer("NUGGET_LAGS"))


def _masses(job: Job, table: Table) -> Floats | None:
    name = table.find("mass", job.text("MASS_FIELD"), "MASS_FIELD")
    if name is None:
        return None
    is_grams = job.choice("MASS_UNIT") == 2 or (
        not job.choice("MASS_UNIT") and table.unit(name) == "g"
    )
    job.settle("MASS_UNIT", "g" if is_grams else "kg")
    masses = table.numbers(name) / (1000 if is_grams else 1)
    if not job.choice("MASS_UNIT") and table.unit(name) == "t":
        job.settle("MASS_UNIT", "t")
        masses *= 1000
    return np.where(masses > 0, masses, np.nan) if (masses > 0).any() else None
