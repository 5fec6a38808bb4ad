"""Mends time stamps from the order of their rows: strays, a 12-hour clock and lost seconds.

Stamps are minutes, in the order of the rows, oldest first.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Flags, Floats
from .clock import DAY

_YEAR, _HALF_DAY = 365 * DAY, DAY // 2
# Fewer stamps than this are no campaign of their own.
_FEW = 6
# One row in five shares its minute at this step. Fewer repeats are more likely duplicates.
_LONGEST_SHARING = 48 / 60


def usual_step(stamps: Floats) -> float:
    steps = np.diff(stamps)
    return float(np.median(steps[steps > 0])) if (steps > 0).any() else np.nan


def is_newest_first(stamps: Floats) -> bool:
    return bool(np.sign(np.diff(stamps)).sum() < 0)


def strays(stamps: Floats) -> Flags:
    """A few stamps most of a year from the rest, any that are decades away, and a lone one with
    another date than the rows around it, which have left its place free.
    """
    distinct, usual = np.unique(stamps), usual_step(np.sort(stamps))
    groups = np.split(
        distinct, np.flatnonzero(np.diff(distinct) > max(0.8 * _YEAR, 50 * usual)) + 1
    )
    main, is_stray = max(groups, key=len), np.zeros(len(stamps), dtype=bool)
    for group in groups:
        away = max(main[0] - group[-1], group[0] - main[-1])
        if away > 25 * _YEAR or len(group) < min(_FEW, len(main) / 4):
            is_stray |= np.isin(stamps, group)
    before, own, after = stamps[:-2], stamps[1:-1], stamps[2:]
    place = (before + after) / 2
    is_lone = (np.abs(after - before - 2 * usual) < usual / 10) & (np.abs(own - place) >= DAY)
    is_lone &= np.abs(own - place) > 2 * usual
    if is_lone.any() and np.mean(np.diff(stamps) >= 0) > 0.9:
        is_stray[1:-1] |= is_lone & ~np.isin(place, distinct)
    return is_stray


def between_neighbours(stamps: Floats, is_stray: Flags) -> Floats:
    """Strays take the places that the rows around them have left free, and are otherwise NaN."""
    rows, sound = np.arange(len(stamps)), np.flatnonzero(~is_stray)
    usual = usual_step(stamps[sound])
    is_free = np.abs(np.diff(stamps[sound]) - np.diff(sound) * usual) < usual / 2
    fits = np.concatenate([[False], is_free, [False]])[np.searchsorted(sound, rows)]
    return np.where(is_stray & ~fits, np.nan, np.interp(rows, sound, stamps[sound]))


def _lacks_afternoons(stamps: Floats) -> bool:
    clock = stamps % DAY
    return bool(((clock >= 60) & (clock < 780)).all())


def is_twelve_hour(stamps: Floats) -> bool:
    """No hour is 0 or above 12, and within a date the clock runs on from about 12 to about 1."""
    steps = np.diff(stamps)
    if not _lacks_afternoons(stamps) or not len(steps) or np.mean(steps < 0) > 1 / 3:
        return False
    wraps = (np.diff(stamps // DAY) == 0) & (steps < -_HALF_DAY / 2)
    return bool((wraps & (steps + _HALF_DAY <= max(2 * usual_step(stamps), 60))).any())


def has_mixed_halves(stamps: Floats) -> bool:
    """A 12-hour clock whose rows were sorted or shuffled: from 1 to 12, with most stamps twice."""
    hours = stamps % DAY // 60
    is_twice = len(np.unique(stamps)) < 0.7 * len(stamps)
    return bool(_lacks_afternoons(stamps) and is_twice and hours.min() <= 2 and hours.max() == 12)


def on_24_hours(stamps: Floats) -> Floats:
    """The afternoon starts where a date's clock comes round. A date on which it never does lies in
    the half that brings it nearer to the rows beside it.
    """
    days = stamps // DAY
    early = days * DAY + stamps % _HALF_DAY
    steps, is_afternoon = np.diff(early), np.zeros(len(stamps), dtype=bool)
    # The rows start afresh on each date, and where a second export goes back over the first.
    comes_round = (np.diff(days) == 0) & (steps < -_HALF_DAY / 2)
    starts = np.flatnonzero((np.diff(days) != 0) | ((steps < -60) & ~comes_round)) + 1
    for first, end in zip([0, *starts], [*starts, len(stamps)]):
        noon = np.flatnonzero(comes_round[first : end - 1])
        if len(noon):
            is_afternoon[first + noon[0] + 1 : end] = True
            continue
        since = steps[first - 1] - _HALF_DAY * is_afternoon[first - 1] if first else np.inf
        until = steps[end - 1] - _HALF_DAY if end < len(stamps) else np.inf
        is_afternoon[first:end] = 0 < until < (since if since > 0 else np.inf)
    return early + _HALF_DAY * is_afternoon


def round_the_dial(clock: Floats) -> Floats:
    """Times with no date, on a 12-hour clock, as times of a 24-hour day."""
    steps = (np.diff(clock) + 60) % _HALF_DAY - 60
    return (clock[0] + np.append(0, np.cumsum(steps))) % DAY


def with_seconds(stamps: Floats) -> Floats:
    """Stamps that were cut to the minute, at the steady step that would have given them. Any
    others are returned as they are.
    """
    steps = np.diff(stamps)
    if len(steps) < 2 * _FEW or (stamps % 1).any() or not usual_step(stamps) <= 10:
        return stamps
    is_run = (steps >= 0) & (steps <= np.median(steps) + 1)
    step = round(60 * float(steps[is_run].mean())) / 60 if is_run.any() else 0
    is_sharing = step <= _LONGEST_SHARING and usual_step(stamps) == 1
    if not is_sharing and not (step > 1 and 0.15 < step % 1 < 0.85):
        return stamps
    mended, unsteady = [], 0
    for run in np.split(stamps, np.flatnonzero(~is_run) + 1):
        even = step * np.arange(len(run))
        if np.ptp(run - even) < 1 - 1e-6:
            mended.append(even + (run - even).max())
        else:
            first, end = np.searchsorted(run, run), np.searchsorted(run, run, "right")
            mended.append(run + (np.arange(len(run)) - first) / (end - first))
            unsteady += len(run)
    is_steady = unsteady < len(stamps) / 2 and is_run.mean() > 0.9
    return np.concatenate(mended) if is_steady or (is_sharing and step < 0.6) else stamps
