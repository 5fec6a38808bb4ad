"""Puts the stamps of a plant historian's export on one steady clock, and counts what that took."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Flags, Floats, Ints
from ...core.belt import stamps as mend
from ...core.belt.clock_changes import clock_changes, on_one_clock, unsorted
from ...core.belt.overlaps import agree, copies, doubled_stretch, overlapped
from ...core.errors import InputError
from ...core.language import tr
from .headers import recognised
from .table import Table

# Rows that start again more often than this are shuffled, and are not exports end to end.
_MOST_RESTARTS = 400


@dataclass(frozen=True, eq=False)
class Stamps:
    """A table's times in minutes, or NaN. Dated ones count from the spreadsheets' day zero."""

    minutes: Floats
    is_dated: bool = False
    is_zoned: bool = False  # in UTC, so that no clock can have changed


def steady_minutes(
    table: Table, name: str, read: Stamps, total: Floats, has_duplicates: bool
) -> tuple[Floats, Flags]:
    """The minutes, NaN for rows that are left out, and the rows that another one stands for.

    `total` is the totaliser, or NaN. With `has_duplicates`, the user has said that rows which
    share a time are duplicates.
    """
    minutes = read.minutes.copy()
    table.count_left_out(np.isnan(minutes), tr("no time"))
    rows = np.flatnonzero(~np.isnan(minutes))
    if len(rows) < 3:
        return minutes, _marked(table, rows[:0])
    if mend.is_newest_first(minutes[rows]):
        rows = rows[::-1]
    is_local = read.is_dated and not read.is_zoned
    if read.is_dated:
        rows = _without_strays(table, name, minutes, rows)
    if is_local and mend.is_twelve_hour(minutes[rows]):
        minutes[rows] = mend.on_24_hours(minutes[rows])
        say_twelve_hour(table, name)
    timed = _marked(table, rows)
    rows = _without_overlaps(table, name, minutes, rows, total, is_local, has_duplicates)
    if is_local:
        if mend.has_mixed_halves(minutes[rows]):
            raise InputError(
                tr(
                    "{table}: “{name}” is on a 12-hour clock with no AM or PM, and the order of "
                    "the rows does not tell morning from afternoon. Export it with a 24-hour "
                    "clock.",
                    table=table.title,
                    name=name,
                )
            )
        rows = _across_clock_changes(table, name, minutes, rows, total)
    if not has_duplicates:
        exact = mend.with_seconds(minutes[rows])
        what = tr("cut to the minute, and given seconds from the order of the rows")
        table.count_cells(name, rows[exact != minutes[rows]], what, table.monitor.warn)
        minutes[rows] = exact
        what = tr(
            "in one stretch of repeated times, and kept as duplicates. If two exports overlap "
            "there, delete the rows of one"
        )
        table.count_cells(name, rows[doubled_stretch(exact)], what, table.monitor.warn)
    is_kept = _marked(table, rows)
    return np.where(is_kept, minutes, np.nan), timed & ~is_kept


def say_twelve_hour(table: Table, name: str) -> None:
    table.monitor.warn(
        tr(
            "{table}: “{name}” is on a 12-hour clock with no AM or PM. Morning and afternoon were "
            "told from the order of the rows.",
            table=table.title,
            name=name,
        )
    )


def _marked(table: Table, rows: Ints) -> Flags:
    return np.isin(np.arange(len(table)), rows)


def _without_strays(table: Table, name: str, minutes: Floats, rows: Ints) -> Ints:
    is_stray = mend.strays(minutes[rows])
    if not is_stray.any():
        return rows
    minutes[rows] = mend.between_neighbours(minutes[rows], is_stray)
    is_lost = np.isnan(minutes[rows])
    what = tr("far from the other times, and placed between the rows above and below")
    table.count_cells(name, rows[is_stray & ~is_lost], what, table.monitor.warn)
    table.count_left_out(_marked(table, rows[is_lost]), tr("a time far from all the others"))
    return rows[~is_lost]


def _readings(table: Table, time: str) -> tuple[Floats, Ints]:
    """The columns that were measured, and the others as numbered labels."""
    measured, labels = [], []
    for name in table.names:
        if name == time or recognised("time", [name]):
            continue
        parsed = table.parse_if_clear(name)
        if parsed is None or not table.is_numeric(name) or len(np.unique(parsed.values)) <= 2:
            labels.append(np.unique(table.texts(name).astype(str), return_inverse=True)[1])
        elif (parsed.values % 1 > 0).any() or np.mean(np.abs(np.diff(parsed.values)) == 1) < 0.8:
            # A column that counts the rows differs between any two exports.
            measured.append(parsed.values)
    return (
        np.array(measured or labels, dtype=float).reshape(-1, len(table)).T,
        np.array(labels, dtype=int).reshape(-1, len(table)).T,
    )


def _without_overlaps(
    table: Table,
    name: str,
    minutes: Floats,
    rows: Ints,
    total: Floats,
    is_local: bool,
    has_duplicates: bool,
) -> Ints:
    stamps = minutes[rows]
    if len(np.unique(stamps)) == len(stamps):
        return rows
    readings, labels = (columns[rows] for columns in _readings(table, name))
    restarts = np.diff(stamps) < 0
    if is_local:
        for step in np.flatnonzero(clock_changes(stamps, total[rows]) > 0):
            # An hour that is given twice with the same readings was exported twice.
            twins = np.flatnonzero(stamps[: step + 1] == stamps[step + 1])[-1:]
            restarts[step] &= agree(readings[twins], readings[[step + 1]]).any()
    starts = np.flatnonzero(restarts) + 1
    if len(starts) > min(_MOST_RESTARTS, len(stamps) / 5):
        starts = starts[:0]
    is_same, is_revised = overlapped(stamps, readings, labels, starts)
    is_revised &= not has_duplicates
    rest = np.flatnonzero(~is_same & ~is_revised)
    is_same[rest] = copies(stamps[rest], readings[rest])
    for marked, reason in (
        (is_same, tr("a copy of another row, as where exports overlap")),
        (is_revised, tr("given other values by an overlapping export, which were used instead")),
    ):
        table.count_left_out(_marked(table, rows[marked]), reason)
    return rows[~is_same & ~is_revised]


def _across_clock_changes(
    table: Table, name: str, minutes: Floats, rows: Ints, total: Floats
) -> Ints:
    rows = rows[unsorted(minutes[rows], total[rows])]
    lost = clock_changes(minutes[rows], total[rows])
    steady = on_one_clock(minutes[rows], lost)
    for step in np.flatnonzero(lost):
        said = {"table": table.title, "example": table.example(name, [rows[step + 1]])}
        way = (
            tr(
                "{table}: the clock went back {size:g} minutes at {example}.",
                size=lost[step],
                **said,
            )
            if lost[step] > 0
            else tr(
                "{table}: the clock went forward {size:g} minutes at {example}.",
                size=-lost[step],
                **said,
            )
        )
        table.monitor.warn(way)
    what = tr("moved to keep one clock throughout")
    table.count_cells(name, rows[steady != minutes[rows]], what, table.monitor.note)
    minutes[rows] = steady
    return rows
