"""The tonnes between increments, from a weightometer that rolls over, is reset or drops out."""

from __future__ import annotations

import numpy as np

from ..arrays import Flags, Floats
from ..errors import InputError
from ..language import tr
from ..remarks import Remedy
from .basis import RUNNING_TOTAL, SINCE_LAST

# Tonnes since the last increment rise as often as they fall. A totaliser seldom falls.
_RISING_SHARE, _SELDOM = 2 / 3, 0.02
# No belt carries so many times its usual flow.
_MOST_FLOW = 10
_LONGEST_DROPOUT = 50  # readings
_COUNTER_LIMITS = np.sort([*10.0 ** np.arange(3, 13), 2**15, 2**16, 2**24, 2**31, 2**32])


def mostly_rise(readings: Floats) -> bool:
    steps = np.diff(readings)
    return bool((steps > 0).sum() > _RISING_SHARE * np.count_nonzero(steps))


def kind_of_tonnes(readings: Floats, chosen: int) -> int:
    """Whether readings in order of time are a running total, or the tonnes since the last. A
    choice stands unless the readings plainly contradict it.
    """
    steps = np.diff(readings)
    rises = int((steps > 0).sum())
    slips = int(((steps < 0) & (readings[1:] > readings[:-1] / 2)).sum())
    as_total = Remedy(tr("Read them as a running total"), "TONNES_ARE", RUNNING_TOTAL)
    as_each = Remedy(
        tr("Read them as the tonnes since the last increment"), "TONNES_ARE", SINCE_LAST
    )
    is_rising = mostly_rise(readings)
    is_total = is_rising and slips <= _SELDOM * rises
    if chosen == SINCE_LAST and is_total and rises >= 20:
        raise InputError(tr("The tonnes keep rising, so they are a running total."), as_total)
    if chosen == RUNNING_TOTAL and not is_rising and slips > max(2, rises / 10):
        raise InputError(tr("The tonnes often fall, so they are not a running total."), as_each)
    if chosen:
        return chosen
    if is_total and (rises >= len(steps) / 2 or rises >= 20):
        return RUNNING_TOTAL
    if not is_rising or rises < len(steps) / 2:
        return SINCE_LAST
    raise InputError(
        tr("The tonnes mostly rise, as a running total does, but also fall without being reset."),
        as_total,
        as_each,
    )


def _usual_tonnes(readings: Floats, times: Floats) -> tuple[Floats, Floats]:
    """What each step would hold at the usual flow, and the most that it could."""
    steps, spans = np.diff(readings), np.diff(times)
    is_running = (steps > 0) & (spans > 0)
    if not is_running.any():
        return np.zeros(len(steps)), np.full(len(steps), np.inf)
    flows = steps[is_running] / spans[is_running]
    longer = np.maximum(spans, np.median(spans[is_running]))
    return np.median(flows) * spans, _MOST_FLOW * np.percentile(flows, 75) * longer


def false_readings(readings: Floats, times: Floats) -> Flags:
    """Spikes and dropouts, after which the total goes on from where it was."""
    is_false, steps = np.zeros(len(readings), dtype=bool), np.diff(readings)
    most = _usual_tonnes(readings, times)[1]
    for last in np.flatnonzero((steps < 0) | (steps > most)):
        if is_false[last]:
            continue
        ahead = slice(last, last + _LONGEST_DROPOUT)
        gained = readings[1:][ahead] - readings[last]
        back = np.flatnonzero((gained >= 0) & (gained <= np.cumsum(most[ahead])))
        if steps[last] > 0:
            back = back[steps[last + back] < 0]
        if len(back):
            end = last + back[0]
            # After a reset the total climbs back by ordinary steps.
            is_slip = readings[last + 1] > readings[last] / 2
            is_false[last + 1 : end + 1] = is_slip or steps[end] > most[end]
    return is_false


def tonnes_between(readings: Floats, times: Floats) -> tuple[Floats, Flags]:
    """The tonnes in each step of a running total, and the steps that the readings cannot give,
    which are taken at the usual flow.
    """
    steps, before, after = np.diff(readings), readings[:-1], readings[1:]
    usual, most = _usual_tonnes(readings, times)
    limit = _COUNTER_LIMITS[np.searchsorted(_COUNTER_LIMITS[:-1], before, "right")]
    rolled = limit + steps
    # A counter rolls over from near its limit, which a reset meets only by chance.
    is_near = (steps < 0) & (rolled <= 2 * usual)
    has_rolled = is_near & (is_near.sum() >= (steps < 0).sum() / 2)
    between = np.where(steps < 0, np.where(has_rolled, rolled, after), steps)
    is_unknown = (between > most) | ((steps < 0) & (after > before / 2))
    return np.where(is_unknown, usual, between), is_unknown
