"""A table's time column as running minutes, however the plant wrote it."""

from __future__ import annotations

import re
from datetime import datetime

import numpy as np

from ...core.arrays import Flags, Floats
from ...core.belt.clock import DAY, past_midnight, running_minutes
from ...core.belt.stamps import is_newest_first, is_twelve_hour, round_the_dial
from ...core.errors import InputError
from ...core.language import tr
from ...core.remarks import Remedy
from .belt_stamps import Stamps, say_twelve_hour
from .headers import recognised
from .table import Table
from .times import EPOCH

DETECT, MINUTES, HOURS, SECONDS, DAYS, HHMM = range(6)
_MINUTES_IN = {MINUTES: 1.0, HOURS: 60.0, SECONDS: 1 / 60, DAYS: float(DAY)}
_UNIT_IN_HEADER = {
    MINUTES: r"min(ut\w+)?",
    HOURS: r"h|hrs?|hours?|horas",
    SECONDS: r"s|sec\w*|seg\w*",
    DAYS: r"days|d[ií]as",
}
# Spreadsheet serials from 1954 to 2119.
_SERIALS = (20_000, 80_000)
# Unix seconds from 1985 to 2039, and the serial of their first day.
_UNIX, _UNIX_DAY = (4.8e8, 2.2e9), 25_569
_NO_DATE = re.compile(r"\b(1899|1900|1601|1753|000[01])\b")
# Elapsed hours that are merely shuffled fall back more often than this; a clock seldom does.
_MOST_FALLING = 0.2


def read_stamps(table: Table, name: str, date_name: str | None, unit: int) -> Stamps:
    """A separate date column is joined to times of day."""
    dates = [date_name] if date_name else [n for n in recognised("date", table.names) if n != name]
    is_zoned = False
    if _is_numeric(table, name):
        values = table.numbers(name)
        if np.isnan(values).all():
            raise _no_times(table, name)
        if coded := _coded_stamps(table, name, values, unit):
            if date_name:
                _say_unused(table, name)
            return coded
        unit = unit or _unit_of(table, name, values, bool(dates))
        minutes, days = _in_minutes(values, unit), np.full(len(table), np.nan)
        if not _is_clock(minutes, unit, bool(dates)):
            if date_name:
                _say_unused(table, name)
            return Stamps(minutes, unit == DAYS and _are_serials(values))
    else:
        moments = table.moments(name)
        days, minutes, is_zoned = moments.days, moments.minutes, moments.is_zoned
        if date_name and table.named(date_name) != name and not np.isnan(days).all():
            _say_unused(table, name)
    if np.isnan(days).all():
        days = _days(table, table.named(dates[0])) if dates else days
    else:
        for row in np.flatnonzero(np.isnan(days)):
            # What programs write for no date is a stray stamp like any other.
            if _NO_DATE.search(str(table.columns[name][row])):
                days[row] = 0
        # Spreadsheets print a date alone for midnight.
        minutes = np.where(np.isnan(minutes) & ~np.isnan(days), 0, minutes)
    if np.isnan(minutes).all():
        raise _no_times(table, name)
    if not np.isnan(days).all():
        return Stamps(_by_calendar(table, days, minutes) * DAY + minutes, True, is_zoned)
    known = np.flatnonzero(~np.isnan(minutes))
    oldest_first = known[::-1] if is_newest_first(minutes[known]) else known
    if is_twelve_hour(minutes[oldest_first]):
        minutes[oldest_first] = round_the_dial(minutes[oldest_first])
        say_twelve_hour(table, name)
    minutes[known] = running_minutes(minutes[known], table.monitor)
    return Stamps(minutes)


def _coded_stamps(table: Table, name: str, values: Floats, unit: int) -> Stamps | None:
    """Unix times, and dates run together as in 202410230630. No elapsed time is so large."""
    middle = np.nanmedian(values)
    for digits, form in ((12, "%Y%m%d%H%M"), (14, "%Y%m%d%H%M%S")):
        if 1980 <= middle / 10 ** (digits - 4) < 2100:
            return Stamps(np.array([_run_together(value, form) for value in values]), True)
    for per_second in (1, 1e3, 1e6, 1e9):
        if _UNIX[0] < middle / per_second < _UNIX[1]:
            said = tr("{table}: “{name}” was read as Unix time.", table=table.title, name=name)
            table.monitor.say(unit not in (DETECT, SECONDS), said)
            return Stamps(_UNIX_DAY * DAY + np.round(values / per_second, 3) / 60, True, True)
    return None


def _run_together(value: float, form: str) -> float:
    try:
        return (datetime.strptime(f"{value:.0f}", form) - EPOCH).total_seconds() / 60
    except ValueError:
        return np.nan


def _are_serials(values: Floats) -> bool:
    """But for a few strays."""
    known = values[~np.isnan(values)]
    return bool(np.mean((known > _SERIALS[0]) & (known < _SERIALS[1])) >= 0.9)


def _no_times(table: Table, name: str) -> InputError:
    return InputError(
        tr(
            "{table}: “{name}” holds no times that can be read, such as {example}.",
            table=table.title,
            name=name,
            example=table.example(name, [0]),
        ),
        Remedy(tr("Choose another time column"), "TIME_FIELD"),
    )


def _in_minutes(values: Floats, unit: int) -> Floats:
    if unit == HHMM:
        return np.where(_fit_hhmm(values), values // 100 * 60 + values % 100, np.nan)
    minutes = values * _MINUTES_IN[unit]
    return np.round(minutes * 60) / 60 if unit == DAYS else minutes


def _fit_hhmm(values: Floats) -> Flags:
    return (values % 100 < 60) & (values >= 0) & (values <= 2400)


def _is_clock(minutes: Floats, unit: int, has_date: bool) -> bool:
    """Times of day, as against time that runs on from a start."""
    known = minutes[~np.isnan(minutes)]
    if not len(known) or known.min() < 0 or known.max() > DAY:
        return False
    steps = np.diff(known)
    goes_round = (steps < -DAY / 2).any() and (steps < 0).mean() <= _MOST_FALLING
    return bool(
        unit in (DAYS, HHMM)
        or (has_date and (steps < 0).any())
        or (unit == HOURS and (has_date or goes_round))
    )


def _by_calendar(table: Table, days: Floats, minutes: Floats) -> Floats:
    known, days = np.flatnonzero(~np.isnan(days + minutes)), days.copy()
    carried = known[past_midnight(days[known], minutes[known])]
    days[carried] += 1
    if len(carried):
        table.monitor.warn(
            tr(
                "{table}: the dates look like production days, which run past midnight. Rows moved "
                "to the next calendar day: {count}, from row {row}.",
                table=table.title,
                count=len(carried),
                row=table.row_numbers[carried[0]],
            )
        )
    return days


def _say_unused(table: Table, name: str) -> None:
    table.monitor.warn(
        tr(
            "{table}: “{name}” runs on from day to day by itself, so the date column was not used.",
            table=table.title,
            name=name,
        )
    )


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
                "{table}: {count} {count:row|rows} with no date {count:takes|take} that of the row "
                "above.",
                table=table.title,
                count=int(is_blank.sum()),
            )
        )
    return days[np.maximum.accumulate(np.where(is_blank, 0, np.arange(len(days))))]


def _are_hhmm(table: Table, name: str, values: Floats, has_date: bool) -> bool:
    """Elapsed minutes would sooner or later end in 60 to 99, and have no leading zero."""
    if not ((values % 1 == 0) & _fit_hhmm(values)).all() or values.max() < 100:
        return False
    has_zeros = any(re.fullmatch(r"0\d{3}", text) for text in table.texts(name)[:2000])
    return has_zeros or has_date or "hhmm" in name.lower() or bool((np.diff(values) < -1200).any())


def _unit_among(words: list[str]) -> int | None:
    for unit, pattern in _UNIT_IN_HEADER.items():
        if any(re.fullmatch(pattern, word) for word in words):
            return unit
    return None


def _unit_of(table: Table, name: str, values: Floats, has_date: bool) -> int:
    words = re.findall(r"[^\W\d_]+", name.lower())
    known = values[~np.isnan(values)]
    said = _unit_among(words)
    if said in (None, HOURS) and _are_hhmm(table, name, known, has_date):
        table.monitor.note(
            tr(
                "{table}: “{name}” was read as hours and minutes, so that 0630 is 06:30.",
                table=table.title,
                name=name,
            )
        )
        return HHMM
    if said is not None:
        return said
    if (has_date or "hora" in words) and known.min() >= 0 and 1 < known.max() <= 24:
        table.monitor.note(
            tr("{table}: “{name}” was read as the hour of the day.", table=table.title, name=name)
        )
        return HOURS
    low, high = np.nanmin(values), np.nanmax(values)
    steps = np.diff(np.unique(known))
    is_serial = _are_serials(values) and len(steps) and np.median(steps) <= 1
    if is_serial and not (known % 1).any() and not recognised("date", [name]):
        raise InputError(
            tr(
                "{table}: “{name}” could be spreadsheet dates or minutes.",
                table=table.title,
                name=name,
            ),
            _read_as(DAYS),
            _read_as(MINUTES),
        )
    unit = DAYS if is_serial or (low >= 0 and high <= 1) else MINUTES
    taken = tr("spreadsheet dates or times") if unit == DAYS else tr("minutes")
    table.monitor.warn(
        tr(
            "{table}: the numbers in “{name}” were taken as {unit}.",
            table=table.title,
            name=name,
            unit=taken,
        ),
        *(_read_as(other) for other in _MINUTES_IN if other != unit),
    )
    return unit


def _read_as(unit: int) -> Remedy:
    actions = {
        MINUTES: tr("If they are minutes, say so"),
        HOURS: tr("If they are hours, say so"),
        SECONDS: tr("If they are seconds, say so"),
        DAYS: tr("If they are days or spreadsheet dates, say so"),
    }
    return Remedy(actions[unit], "TIME_UNIT", unit)
