"""A belt's table of increments, placed by time or by tonnes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Flags, Floats, Ints
from ...core.belt.basis import BY_TIME, Basis
from ...core.belt.series import (
    ABSOLUTE,
    MASS_WEIGHTED,
    Series,
    basic_interval,
    needs_weighting,
)
from ...core.errors import InputError
from ...core.language import tr
from ...core.remarks import Remedy
from .belt_stamps import steady_minutes
from .belt_times import DETECT, read_stamps
from .belt_tonnes import TonnesSettings, places_of_rows, question_flow, read_tonnes, totaliser
from .suspect_values import stopped_belt
from .table import Table

MASS_UNITS = ("", "kg", "g")


@dataclass(frozen=True)
class SeriesSettings:
    """What is left empty is found from the table. With `tonnes`, rows are placed by tonnes."""

    time_field: str = ""
    date_field: str = ""
    time_unit: int = DETECT
    interval: float | None = None  # minutes
    mass_field: str = ""
    mass_unit: str = ""
    tonnes: TonnesSettings | None = None
    has_duplicates: bool = False  # rows that share a time are known to be duplicates


@dataclass(frozen=True, eq=False)
class BeltTable:
    """`unused` names the parameters that can have no effect on this table, given or not."""

    table: Table
    positions: Floats  # NaN for a row that cannot be placed
    interval: float
    basis: Basis
    masses: Floats | None  # kg
    mass_unit: str  # as the table has them; empty if it has no such column
    unused: frozenset[str]
    is_overlap: Flags  # the rows that another export gave again

    @property
    def usual_form(self) -> int:
        return MASS_WEIGHTED if needs_weighting(self.masses, self.basis) else ABSOLUTE

    def series(self, name: str, form: int, lots: Ints | None = None) -> Series:
        """The rows with a time and a grade, in order. Rows of lot -1 are left out."""
        table, grades = self.table, self.table.grades(name)
        kept = ~np.isnan(self.positions) & (lots is None or lots >= 0)
        table.count_left_out(kept & np.isnan(grades), tr("no value in “{name}”", name=name))
        stopped = kept & stopped_belt(grades)
        table.count_left_out(stopped, tr("a zero in “{name}”, taken for a stopped belt", name=name))
        rows = np.flatnonzero(kept & ~np.isnan(grades) & ~stopped)
        whole = Series(
            self.positions,
            grades,
            self.interval,
            masses=self.masses,
            lots=lots,
            basis=self.basis,
            row_numbers=table.row_numbers,
        )
        ordered = whole.take(rows[np.lexsort((grades[rows], self.positions[rows]))])
        return self.for_form(ordered, name, form)

    def for_form(self, series: Series, name: str, form: int) -> Series:
        """Those of the series' increments that a variogram of this form can use."""
        if form == MASS_WEIGHTED:
            if series.masses is None:
                raise InputError(
                    tr("The mass-weighted form needs the mass of each increment."),
                    Remedy(tr("Choose the column of masses"), "MASS_FIELD"),
                    Remedy(tr("Choose another form"), "FORM"),
                )
            has_mass = ~np.isnan(series.masses)
            lost = np.asarray(series.row_numbers)[~has_mass]
            self.table.count_left_out(np.isin(self.table.row_numbers, lost), tr("no mass"))
            series = series.take(has_mass)
        if not len(series):
            raise InputError(
                tr(
                    "{table}: no row has both a time and a value in “{name}”.",
                    table=self.table.title,
                    name=name,
                )
            )
        return series


def read_belt(table: Table, settings: SeriesSettings) -> BeltTable:
    time = table.find("time", settings.time_field, "TIME_FIELD")
    minutes: Floats | None
    if time:
        minutes, is_overlap = _minutes(table, time, settings)
    else:
        minutes, is_overlap = _even_minutes(table, settings), np.zeros(len(table), dtype=bool)
    if settings.tonnes:
        positions, basis, is_weighed = read_tonnes(table, minutes, settings.tonnes)
        interval = settings.tonnes.interval
    elif minutes is None:
        raise InputError(
            tr("{table} has no time column.", table=table.title),
            Remedy(tr("Choose the time column"), "TIME_FIELD"),
            Remedy(tr("For evenly spaced rows, give the minutes between them"), "INTERVAL"),
        )
    else:
        positions, basis, is_weighed, interval = minutes, BY_TIME, False, _interval(settings)
        question_flow(table)
    interval = interval or basic_interval(positions[~np.isnan(positions)])
    masses, mass_unit = _masses(table, settings)
    is_unused = {
        "DATE_FIELD": not time,
        "TIME_UNIT": not time,
        "INTERVAL": time and settings.tonnes,
        "FLOW_FIELD": is_weighed,
        "TONNES_ARE": not is_weighed,
        "MASS_UNIT": not mass_unit,
    }
    unused = frozenset(name for name in is_unused if is_unused[name])
    return BeltTable(table, positions, interval, basis, masses, mass_unit, unused, is_overlap)


def _interval(settings: SeriesSettings) -> float | None:
    if settings.interval is not None and settings.interval <= 0:
        raise InputError(tr("{name} must be above zero.", name="INTERVAL"))
    return settings.interval


def _minutes(table: Table, name: str, settings: SeriesSettings) -> tuple[Floats, Flags]:
    stamps = read_stamps(table, name, settings.date_field, settings.time_unit)
    total = totaliser(table, settings.tonnes)
    minutes, is_overlap = steady_minutes(table, name, stamps, total, settings.has_duplicates)
    if (np.diff(minutes[~np.isnan(minutes)]) < 0).any():
        table.monitor.note(tr("The rows were sorted by time."))
    return minutes, is_overlap


def _even_minutes(table: Table, settings: SeriesSettings) -> Floats | None:
    interval = _interval(settings)
    if interval is None:
        return None
    table.monitor.note(
        tr(
            "There are no times, so the rows were taken as {interval:g} minutes apart.",
            interval=interval,
        )
    )
    return interval * places_of_rows(table)


def _masses(table: Table, settings: SeriesSettings) -> tuple[Floats | None, str]:
    """In kg, with the unit that they were read in."""
    name = table.find("mass", settings.mass_field, "MASS_FIELD")
    if name is None:
        return None, ""
    unit = settings.mass_unit or (table.unit(name) if table.unit(name) in ("g", "t") else "kg")
    masses = table.numbers(name) / (1000 if unit == "g" else 1) * (1000 if unit == "t" else 1)
    return (np.where(masses > 0, masses, np.nan) if (masses > 0).any() else None), unit
