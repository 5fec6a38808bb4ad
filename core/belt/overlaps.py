"""Tells the rows that two exports both hold from duplicates, which are two samples of one time.

`readings` has a row for each stamp, and a column for each thing that was measured.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Flags, Floats, Ints

_MOST = 0.8
# Duplicates seldom agree to the last digit at so many times in a row.
_RUN, _RUN_SIDE_BY_SIDE = 3, 8


def agree(first: Floats, second: Floats) -> Flags:
    return ((first == second) | np.isnan(first) & np.isnan(second)).all(axis=1)


def overlapped(
    stamps: Floats, readings: Floats, labels: Ints, restarts: Ints
) -> tuple[Flags, Flags]:
    """The rows that a later export, starting at one of `restarts`, gives again: with the same
    readings, and with others. Rows under another of the `labels` are another belt or lot.
    """
    is_same, is_revised = np.zeros((2, len(stamps)), dtype=bool)
    for first, end in zip(restarts, [*restarts[1:], len(stamps)]):
        later = stamps[first:end]
        is_within = (stamps >= later.min()) & (stamps <= later.max()) & ~is_same & ~is_revised
        within = np.flatnonzero(is_within[:first])
        old = within[np.isin(stamps[within], later)]
        if len(old) < max(_RUN, _MOST * len(within)):
            continue
        rows = {(stamps[row], readings[row].tobytes()) for row in range(first, end)}
        same = np.array([(stamps[row], readings[row].tobytes()) in rows for row in old])
        is_shared = np.isin(later, stamps[old])
        both = labels[old], labels[first:end][is_shared]
        is_other = (~np.ptp(both[0], axis=0).astype(bool) & (both[0][0] != both[1]).all(0)).any()
        # Duplicates that are listed underneath bring no times of their own.
        if same.mean() > 0.5 or not (is_shared.all() or is_other):
            is_same[old], is_revised[old] = same, ~same
    return is_same, is_revised


def copies(stamps: Floats, readings: Floats) -> Flags:
    """The rows that repeat an earlier one, more often than duplicates would by chance."""
    order = np.lexsort((*readings.T, stamps))
    is_repeat = np.diff(stamps[order]) == 0
    is_copy = is_repeat & agree(readings[order[1:]], readings[order[:-1]])
    if is_copy.sum() < _MOST * is_repeat.sum():
        time = np.cumsum(~is_repeat)
        has_copy = np.bincount(time, is_copy) > 0
        run = np.cumsum(~has_copy)
        length = np.bincount(run, has_copy)[run][time]
        is_copy &= length >= np.where(np.abs(np.diff(order)) > 1, _RUN, _RUN_SIDE_BY_SIDE)
    return np.isin(np.arange(len(stamps)), order[1:][is_copy])


def doubled_stretch(stamps: Floats) -> Flags:
    """Repeats that fill one part of the series, which could be duplicates or an overlap."""
    distinct, first, counts = np.unique(stamps, return_index=True, return_counts=True)
    twice = np.flatnonzero(counts > 1)
    is_stretch = _RUN <= len(twice) < _MOST * len(distinct) and len(twice) > _MOST * np.ptp(twice)
    return ~np.isin(np.arange(len(stamps)), first) & is_stretch
