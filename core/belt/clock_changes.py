"""Finds where a plant's clock went back or forward for summer time.

Stamps are minutes since the spreadsheets' day zero, in the order of the rows, oldest first.
"""

from __future__ import annotations

from datetime import datetime, timedelta

import numpy as np

from ..arrays import Flags, Floats, Ints
from .clock import DAY
from .stamps import usual_step

_DAY_ZERO = datetime(1899, 12, 30)
# The month, the first and last date of the Sunday, and the hours that are skipped or repeated.
# Hour -1 is 23:00 on the Saturday. Windows has no database of zones, and the file names none.
_FORWARD = (
    (3, 8, 14, (2,)),  # North America
    (3, 25, 31, (0, 1, 2, 3)),  # Europe
    (4, 1, 7, (2,)),  # Mexico
    (8, 9, 15, (0,)),  # Chile
    (9, 2, 11, (0,)),  # Chile
    (9, 24, 30, (2,)),  # New Zealand
    (10, 1, 7, (0, 2)),  # Paraguay, Australia
    (10, 15, 21, (0,)),  # Brazil
    (11, 1, 7, (0,)),  # Brazil
)
_BACK = (
    (2, 15, 28, (-1,)),  # Brazil
    (3, 22, 28, (-1,)),  # Paraguay
    (4, 1, 8, (-1, 1, 2)),  # Chile, Australia, New Zealand
    (5, 9, 15, (-1,)),  # Chile
    (10, 25, 31, (0, 1, 2, 3)),  # Europe, Mexico
    (11, 1, 7, (1,)),  # North America
)
# Where more steps than this share have the size of a change, it is only one more of them.
_RARE = 0.01


def _changing_hours(
    stamps: Floats, rules: tuple[tuple[int, int, int, tuple[int, ...]], ...]
) -> Floats:
    """The start of each hour, on the stamps' days, in which some country changes its clocks."""
    days = np.unique((stamps + 60) // DAY)
    starts = []
    for day in days[(days % 7 == 1) & (days > 0) & (days < 100_000)]:
        date = _DAY_ZERO + timedelta(days=day)
        for month, first, last, hours in rules:
            if date.month == month and first <= date.day <= last:
                starts += [day * DAY + 60 * hour for hour in hours]
    return np.array(starts)


def _is_rare(marked: Flags) -> bool:
    return bool(marked.sum() <= max(2, _RARE * len(marked)))


def unsorted(stamps: Floats, tonnes: Floats) -> Ints:
    """The order of the rows before a sort dealt the two passes of a repeated hour together."""
    order, is_repeat = np.arange(len(stamps)), np.diff(stamps, prepend=np.nan) == 0
    for start in _changing_hours(stamps, _BACK):
        hour = np.flatnonzero((stamps >= start) & (stamps < start + 60))
        is_doubled = len(hour) > 2 and (is_repeat[hour] == (np.arange(len(hour)) % 2 == 1)).all()
        if is_doubled and _is_rare(np.delete(is_repeat, hour)):
            passes = np.append(hour[::2], hour[1::2])
            order[hour] = hour[np.argsort(tonnes[hour])] if np.ptp(tonnes[hour]) > 0 else passes
    return order


def clock_changes(stamps: Floats, tonnes: Floats) -> Floats:
    """The minutes that the clock lost in each step: 60 where it went back, -60 where forward.

    `tonnes` is a running total, which shows how much time really passed, or NaN.
    """
    steps, usual = np.diff(stamps), usual_step(stamps)
    lost = np.zeros(len(steps))
    passed = np.diff(tonnes)
    rate = np.median(passed[passed > 0]) / usual if (passed > 0).any() else np.nan
    # A row that is merely out of place has a long step beside its short one.
    beside = np.maximum(np.abs(np.append(0, steps[:-1])), np.abs(np.append(steps[1:], 0)))
    for size in (60, 30):
        is_back = (steps < 0) & (steps + size > 0) & (steps + size < max(2.5 * usual, 10))
        is_back &= np.abs(steps + size - usual) <= np.abs(steps + 90 - size - usual)
        is_back &= beside < max(0.9 * size, 1.5 * usual)
        is_night = (stamps[1:] + 120) % DAY <= 360
        if _is_rare((steps < 0) & ~is_back):
            lost[is_back & ((passed > 0) | (is_night & ~(passed < 0)))] = size
    # A step that is only too short or too long could be a duplicate or a stop, but for its date.
    for size in (60, 30, -60, -30):
        is_like = (steps >= 0) & (np.abs(steps + size - usual) < min(usual / 2, 5))
        if not _is_rare(is_like):
            continue
        starts = _changing_hours(stamps, _BACK if size > 0 else _FORWARD)
        for step in np.flatnonzero(is_like):
            before, after = stamps[step], stamps[step + 1]
            if size > 0:
                fits = (
                    (before < starts + 60) & (after >= starts + 60 - size - 1) & (passed[step] != 0)
                )
            else:
                fits = (before < starts + 1) & (after >= starts - size - 1)
            by_tonnes = passed[step] / rate
            if fits.any() and not abs(by_tonnes - steps[step]) < abs(by_tonnes - usual):
                lost[step] = size
    return lost


def on_one_clock(stamps: Floats, lost: Floats) -> Floats:
    """The stamps as if the clock had never changed. The rows may go over a date more than once, as
    when duplicates or a second belt are listed underneath.
    """
    passes = np.append(0, np.cumsum(np.diff(stamps) + lost < 0))
    steps = np.flatnonzero(lost)
    days, rows, steady = (stamps[steps] + 180) // DAY, np.arange(len(stamps)), stamps.copy()
    for day in np.unique(days):
        own = steps[days == day]
        is_after = stamps > stamps[own[0]]
        for step in own:
            is_after = np.where(passes == passes[step], rows > step, is_after)
        steady[is_after] += lost[own[0]]
    return steady
