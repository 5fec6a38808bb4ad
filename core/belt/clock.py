"""Puts times of day, which have no date, on one running scale."""

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..language import tr
from ..monitor import Monitor

DAY = 1440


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
        along = np.where(along > 0.75 * DAY, along - DAY, along)
        minutes = clock[0] + np.append(0, np.cumsum(-along if is_backwards else along))
    else:
        ordered = np.unique(clock)
        pauses = np.diff(ordered, append=ordered[0] + DAY)
        if len(ordered) < 0.8 * len(clock) or pauses.max() < 2 * np.median(pauses):
            raise InputError(
                tr(
                    "The rows are not in order of time, and the times have no date. Sort the "
                    "rows, or add a date column."
                )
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
                "The times have no date, and were taken to pass midnight {count} times.",
                count=midnights,
            )
        )
    return minutes
