"""Puts times of day, which have no date, on one running scale."""

import numpy as np

from ..arrays import Flags, Floats
from ..errors import InputError
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy

DAY = 1440
# So many rows in order are a new start, where one or two are only out of place.
_RUN = 3


def _fresh_starts(clock: Floats) -> Flags:
    """The steps after which the clock goes again over hours that it has just been through, as on
    the next morning of a short campaign.
    """
    is_fresh, start = np.zeros(len(clock) - 1, dtype=bool), 0
    for step in np.flatnonzero(np.diff(clock) < 0):
        before, after = clock[start:step], clock[step + 1 : step + 1 + _RUN]
        goes_over = len(before) and len(after) == _RUN and before.min() <= after[-1] <= before.max()
        if goes_over and (np.diff(after) > 0).all():
            is_fresh[step], start = True, step + 1
        elif clock[step] - clock[step + 1] > DAY / 4:
            start = step + 1
    return is_fresh


def past_midnight(days: Floats, clock: Floats) -> Flags:
    """The rows that keep the date of a production day after midnight.

    None is marked unless that puts the rows in order, which they were not.
    """
    for order in (slice(None), slice(None, None, -1)):
        date, time = days[order], clock[order]
        is_new = np.diff(date, prepend=np.nan) != 0
        falls = np.cumsum((np.diff(time, prepend=0) < -DAY / 2) & ~is_new)
        carried = falls - falls[np.maximum.accumulate(np.where(is_new, np.arange(len(date)), 0))]
        astray = (np.diff((date + carried) * DAY + time) < 0).sum()
        if carried.max(initial=0) == 1 and astray <= falls[-1] / 5:
            return (carried == 1)[order]
    return np.zeros(len(days), dtype=bool)


def running_minutes(clock: Floats, monitor: Monitor) -> Floats:
    """Rows in order pass midnight whenever the clock falls back. Shuffled rows must fit one day."""
    steps = np.diff(clock)
    forward = steps % DAY
    nearest = (steps + DAY / 2) % DAY - DAY / 2
    is_backwards = np.median(nearest) < 0 if len(steps) else False
    against = (nearest > 0 if is_backwards else nearest < 0).sum()
    if against <= len(steps) / 5:
        # Against the flow, a small step is a row out of place, and a large one a long stop.
        along = -forward % DAY if is_backwards else forward
        is_out_of_place = (along > 0.75 * DAY) & ~_fresh_starts(-clock if is_backwards else clock)
        along = np.where(is_out_of_place, along - DAY, along)
        minutes = clock[0] + np.append(0, np.cumsum(-along if is_backwards else along))
    else:
        ordered = np.unique(clock)
        pauses = np.diff(ordered, append=ordered[0] + DAY)
        if len(ordered) < 0.8 * len(clock) or pauses.max() < 2 * np.median(pauses):
            raise InputError(
                tr(
                    "The rows are not in order of time, and the times have no date. Sort the "
                    "rows, or add a date column."
                ),
                Remedy(tr("If the table has dates, choose their column"), "DATE_FIELD"),
            )
        start = ordered[(pauses.argmax() + 1) % len(ordered)]
        minutes = start + (clock - start) % DAY
        monitor.warn(
            tr(
                "The times have no date and are not in order, so they were taken to lie within 24 "
                "hours."
            )
        )
    if midnights := int(np.ptp(minutes // DAY)):
        monitor.note(
            tr(
                "The times have no date, and were taken to pass midnight {count} "
                "{count:time|times}.",
                count=midnights,
            )
        )
    return minutes
