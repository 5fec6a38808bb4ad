"""A table's time column as running minutes, however the plant wrote it."""

from __future__ import annotations

import re

import numpy as np

from ...core.arrays import Floats
from ...core.belt.clock import DAY, running_minutes
from ...core.errors import InputError
from ...core.language import tr
from .headers import recognised
from .table import Table

DETECT, MINUTES, HOURS, SECONDS, DAYS = range(5)
_MINUTES_IN = {MINUTES: 1.0, HOURS: 60.0, SECONDS: 1 / 60, DAYS: float(DAY)}
_UNIT_IN_HEADER = {
    MINUTES: r"min(ut\w+)?",
    HOURS: r"h|hrs?|hours|horas",
    SECONDS: r"s|sec\w*|seg\w*",
    DAYS: r"days|d[ií]as",
}
# Spreadsheet serials from 1954 to 2119.
_SERIALS = (20_000, 80_000)


def read_minutes(table: Table, name: str, date_name: str | None, unit: int) -> Floats:
    """NaN where there is no time. A separate date column is joined to times of day."""
    if _is_numeric(table, name):
        values = table.numbers(name)
        unit = unit or _unit_of(table, name, values)
        minutes = (
            np.round(values * _MINUTES_IN[unit] * 60) / 60
            if unit == DAYS
            else values * _MINUTES_IN[unit]
        )
        if unit != DAYS or np.nanmax(values) > 1:
            return minutes
        days = np.full(len(table), np.nan)
    else:
        moments = table.moments(name)
        days, minutes = moments.days, moments.minutes
    if np.isnan(days).all():
        found = (
            [date_name] if date_name else [n for n in recognised("date", table.names) if n != name]
        )
        days = _days(table, table.named(found[0])) if found else days
    elif np.isnan(minutes).all():
        minutes = np.zeros(len(table))
    else:
        # Spreadsheets print a date alone for midnight.
        minutes = np.where(np.isnan(minutes) & ~np.isnan(days), 0, minutes)
    if np.isnan(minutes).all():
        raise InputError(
            tr(
                "{table}: “{name}” holds no times that can be read, such as {example}.",
                table=table.title,
                name=name,
                example=table.example(name, [0]),
            )
        )
    if not np.isnan(days).all():
        return days * DAY + minutes
    known = ~np.isnan(minutes)
    minutes[known] = running_minutes(minutes[known], table.monitor)
    return minutes


def _is_numeric(table: Table, name: str) -> bool:
    column = table.columns[name]
    return isinstance(column, np.ndarray) or (
        not any(":" in str(c) for c in column[:20]) and table.is_numeric(name)
    )


def _days(table: Table, name: str) -> Floats:
    """A date that is written only on the first row of its day holds for the rows after it."""
    days = np.floor(table.numbers(name)) if _is_numeric(table, name) else table.moments(name).days
    is_blank = table.texts(name) == ""
    if is_blank.any() and not is_blank.all():
        table.monitor.note(
            tr(
                "{table}: {count} rows with no date take that of the row above.",
                table=table.title,
                count=int(is_blank.sum()),
            )
        )
    return days[np.maximum.accumulate(np.where(is_blank, 0, np.arange(len(days))))]


def _unit_of(table: Table, name: str, values: Floats) -> int:
    words = re.findall(r"[^\W\d_]+", name.lower())
    for unit, pattern in _UNIT_IN_HEADER.items():
        if any(re.fullmatch(pattern, word) for word in words):
            return unit
    low, high, steps = (
        np.nanmin(values),
        np.nanmax(values),
        np.diff(np.unique(values[~np.isnan(values)])),
    )
    is_serial = _SERIALS[0] < low and high < _SERIALS[1] and len(steps) and np.median(steps) <= 1
    if is_serial and not (steps % 1).any() and not recognised("date", [name]):
        raise InputError(
            tr(
                "{table}: “{name}” could be spreadsheet dates or minutes. Set TIME_UNIT.",
                table=table.title,
                name=name,
            )
        )
    unit = DAYS if is_serial or (low >= 0 and high <= 1) else MINUTES
    taken = tr("spreadsheet dates or times") if unit == DAYS else tr("minutes")
    table.monitor.warn(
        tr(
            "{table}: the numbers in “{name}” were taken as {unit} (see TIME_UNIT).",
            table=table.title,
            name=name,
            unit=taken,
        )
    )
    return unit
