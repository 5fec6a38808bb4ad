"""A belt's table of increments, and the lot whose grade is wanted."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.belt.belt_variography import NuggetRule
from ...core.belt.duplicates import Duplicates
from ...core.belt.error_generator import Lot
from ...core.belt.series import MASS_WEIGHTED, Series, basic_interval, repeated_times
from ...core.errors import InputError
from ...core.language import tr
from ...layers.reading.belt_times import read_minutes
from ...layers.reading.doubts import stopped_belt
from ...layers.reading.table import Table
from .. import parameters as p
from ..job import Job
from .tables import date_parameter, read_table, reading_parameters


@dataclass(frozen=True, eq=False)
class BeltTable:
    table: Table
    minutes: Floats
    interval: float
    masses: Floats | None  # kg

    def series(self, name: str, form: int, lots: Ints | None = None) -> Series:
        """The rows with a time and a grade, in order. Rows of lot -1 are left out."""
        table, grades = self.table, self.table.grades(name)
        kept = ~np.isnan(self.minutes) & (lots is None or lots >= 0)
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
        whole = Series(self.minutes, grades, self.interval, self.masses, lots)
        return whole.take(rows[np.lexsort((grades[rows], self.minutes[rows]))])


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


def deviations_parameter() -> p.Parameter:
    return p.number("DEVIATIONS", tr("Standard deviations in a limit (2 is about 95%)"), 2, 0.1, 10)


def lot_parameters(method: int) -> list[p.Parameter]:
    methods = [tr("Gy's point by point"), tr("Interpolated means"), tr("Exact integration")]
    return [
        p.explained(
            p.number("TARGET_PERCENT", tr("Wanted precision (± % of the grade)"), low=0),
            tr(
                "With no target, the bend of the curve of error against sample mass is recommended."
            ),
        ),
        p.number("INCREMENT_MASS", tr("Mass of an increment (kg)"), low=0),
        *p.advanced(
            p.choice(
                "SELECTION",
                tr("Increments are taken"),
                [tr("Systematically"), tr("At random in each interval"), tr("At random")],
            ),
            p.choice("METHOD", tr("Integration of the variogram"), methods, method),
            p.explained(
                p.number("LAB_VARIANCE", tr("Relative variance of laboratory duplicates"), 0, 0, 1),
                tr("It is met once for each composite, so more increments do not reduce it."),
            ),
            deviations_parameter(),
        ),
    ]


def read_belt(job: Job) -> BeltTable:
    table, interval = read_table(job, "INPUT", job.monitor.part(0, 0.4)), job.positive("INTERVAL")
    name = table.find("time", job.text("TIME_FIELD"), "TIME_FIELD")
    if name:
        minutes = read_minutes(table, name, job.text("DATE_FIELD"), job.choice("TIME_UNIT"))
        table.count_left_out(np.isnan(minutes), tr("no time"))
        if (np.diff(minutes[~np.isnan(minutes)]) < 0).any():
            job.monitor.note(tr("The rows were sorted by time."))
    elif interval:
        # In a file of one column, an empty line is a missed increment.
        minutes = interval * (table.row_numbers if len(table.names) == 1 else np.arange(len(table)))
        job.monitor.note(
            tr(
                "There are no times, so the rows were taken as {interval:g} minutes apart.",
                interval=interval,
            )
        )
    else:
        raise InputError(
            tr(
                "{table} has no time column. Set TIME_FIELD or, for evenly spaced rows, INTERVAL.",
                table=table.title,
            )
        )
    interval = interval or basic_interval(minutes[~np.isnan(minutes)])
    job.settle("INTERVAL", interval)
    return BeltTable(table, minutes, interval, _masses(job, table))


def read_pairs(
    table: Table, first: str, second: str, is_series: bool = True
) -> tuple[Duplicates, Ints]:
    """The usable pairs of two columns, and their rows. In a series, few rows have a duplicate."""
    if table.named(first) == table.named(second):
        raise InputError(tr("The original and the duplicate are the same column. Choose two."))
    routine, test = (table.assays(table.named(name)) for name in (first, second))
    is_pair = ~np.isnan(routine + test)
    usable = (routine >= 0) & (test >= 0) & (routine + test > 0)
    if is_series:
        table.monitor.note(
            tr(
                "“{name}” has a duplicate in {count} {count:row|rows}.",
                name=first,
                count=int(is_pair.sum()),
            )
        )
    else:
        table.count_left_out(~is_pair, tr("not a pair of duplicates"))
    table.count_left_out(is_pair & ~usable, tr("a pair that is zero or negative"))
    if not usable.any():
        raise InputError(
            tr("{table} has no row with both an original and a duplicate.", table=table.title)
        )
    return Duplicates(routine[usable], test[usable]), np.flatnonzero(usable)


def read_nugget_rule(job: Job, series: Series, duplicates: Duplicates | None) -> NuggetRule:
    pairs = (duplicates.routine, duplicates.test) if duplicates else None
    if pairs is None and job.choice("NUGGET_METHOD") == 1:
        pairs = repeated_times(series)
        if not len(pairs[0]):
            raise InputError(
                tr("There are no duplicates. Set DUPLICATE_FIELD, or extrapolate the nugget.")
            )
    if pairs and len(pairs[0]) < 20:
        job.monitor.warn(
            tr("{count} pairs of duplicates are few. Take 20 or more.", count=len(pairs[0]))
        )
    return NuggetRule(job.optional_number("NUGGET"), pairs, job.integer("NUGGET_LAGS"))


def read_lot(
    job: Job, mean: float, precision: float | None, usual_mass: float | None = None
) -> Lot:
    percent = job.positive("TARGET_PERCENT")
    if percent and precision:
        raise InputError(tr("Give either TARGET_PRECISION or TARGET_PERCENT, not both."))
    return Lot(
        job.positive("LOT_MINUTES") or 0,
        mean,
        job.choice("SELECTION"),
        job.positive("INCREMENT_MASS") or usual_mass,
        percent * abs(mean) / 100 if percent else precision,
        job.number("DEVIATIONS"),
        job.number("LAB_VARIANCE"),
    )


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
