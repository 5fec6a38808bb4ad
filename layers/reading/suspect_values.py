"""Values that can be read, but should not be believed."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Flags, Floats, Ints

# A code stands this many times above every real value.
_APART = 3
# Of a column's values. With more below zero, it is of something that may be negative.
_MOST_STRAY = 0.3
# An outlier is this many times the value below it, and this many interquartile ranges of the
# logarithms above their upper quartile.
_GAP, _FAR_OUT = 8, 6
# A filler is this many times as common as the values around it, in a column of this many values.
_SPIKE, _FEWEST_DISTINCT = 6, 20
# Of the values: the least that a filler makes up, if it is a round number and if it is not. One
# long sample that was split into short rows also repeats a value.
_LEAST_ROUND, _LEAST_OTHER = 0.02, 0.1


def are_nines(values: Floats) -> Flags:
    """9, 99.9, 9999.99 and so on, of either sign, also as single precision stores them."""
    runs = np.array(
        [10.0**whole - 10.0**-decimals for whole in range(1, 13) for decimals in range(7)]
    )
    # Longer runs would pass for the round number above them.
    runs = runs[runs < np.rint(runs + 0.6) * (1 - 1e-13)]
    single = runs.astype(np.float32)
    codes = np.concatenate([runs.round(6), single[single < np.rint(runs + 0.6)].astype(float)])
    return np.isin(np.abs(values), codes)


def likely_codes(values: Floats) -> Flags:
    """Runs of nines that could be real, but are not in this company: -9 where nothing else is
    negative, and 99 or more where all else is far lower.
    """
    nines = are_nines(values)
    rest = values[~nines & ~np.isnan(values)]
    if not (nines.any() and len(rest)):
        return np.zeros(len(values), dtype=bool)
    is_low = (values < 0) & (rest.min() >= 0)
    is_high = (values >= 99) & (values > _APART * np.abs(rest).max()) & (rest.max() > 0)
    return nines & (is_low | is_high)


def stray_negatives(values: Floats) -> Flags:
    """A column that is negative throughout, or half the time, is of something that may be."""
    negative = values < 0
    return negative & (negative.sum() <= _MOST_STRAY * np.isfinite(values).sum())


def far_above(values: Floats) -> Flags:
    """A few values beyond an eightfold gap, and far out even for the spread of the rest's
    logarithms.
    """
    ordered = np.sort(values[values > 0])
    few = max(len(ordered) // 20, 1)
    gaps = np.flatnonzero(ordered[-few:] > _GAP * ordered[-few - 1 : -1])
    if len(ordered) < 4 or not len(gaps):
        return np.zeros(len(values), dtype=bool)
    first_beyond = len(ordered) - few + gaps[0]
    q25, q75 = np.percentile(ordered[:first_beyond], [25, 75])
    return (values >= ordered[first_beyond]) & (values > q75 * (q75 / q25) ** _FAR_OUT)


def tenfold_groups(values: Floats) -> tuple[float, float] | None:
    """The medians of two tight groups a power of ten apart, as a lost decimal mark makes."""
    logs = np.sort(np.log10(values[values > 0]))
    # Detection limits also come in powers of ten, but repeat one value.
    if len(np.unique(logs)) < 10:
        return None
    cut = int(np.diff(logs).argmax()) + 1
    low, high = logs[:cut], logs[cut:]
    apart = float(np.median(high) - np.median(low))
    are_tight = max(np.ptp(low), np.ptp(high)) < min(high[0] - low[-1], 0.5)
    is_varied = min(np.ptp(low), np.ptp(high)) > 0 or min(len(low), len(high)) == 1
    if are_tight and is_varied and apart > 0.5 and abs(apart - round(apart)) < 0.15:
        return 10 ** float(np.median(low)), 10 ** float(np.median(high))
    return None


def filler(values: Floats) -> float | None:
    """A spike of one value that neither rounding nor a limit of the assay method explains."""
    levels, counts = np.unique(values[values > 0], return_counts=True)
    if len(levels) < _FEWEST_DISTINCT:
        return None
    total = np.isfinite(values).sum()
    common = np.flatnonzero(counts >= max(_LEAST_ROUND * total, 2 * _SPIKE))
    for place in common[np.argsort(-counts[common])]:
        value, count = float(levels[place]), int(counts[place])
        is_round = bool(np.isclose(value, float(f"{value:.2g}"), rtol=1e-6, atol=0))
        rest = np.delete(levels, place), np.delete(counts, place)
        if (is_round or count >= _LEAST_OTHER * total) and not (
            _is_rounding(value, count, *rest)
            or _is_lower_limit(value, *rest)
            or _is_upper_limit(value, count, *rest)
        ):
            return value
    return None


def _is_rounding(value: float, count: int, levels: Floats, counts: Ints) -> bool:
    """The next values are common too, or the next ones at the precision of a coarser laboratory."""
    place, decade = int(np.searchsorted(levels, value)), 10 ** np.floor(np.log10(value * 1.000001))
    steps = np.array([value, decade, decade / 2, decade / 10])
    steps = steps[np.isclose(value / steps, np.rint(value / steps), rtol=1e-5)]
    coarser = np.concatenate([value - steps, value + steps])
    is_next = np.isclose(levels[:, None], coarser, rtol=1e-5, atol=0).any(axis=1)
    # Below the value, what is common on such a grid may be a detection limit or its half.
    is_next &= levels > 0.6 * value
    is_next[max(place - 2, 0) : place + 2] = True
    # A method that reads in steps of the value gives only its multiples above it.
    above = levels > value
    is_multiple = np.isclose(levels / value, np.rint(levels / value), rtol=1e-5)
    is_step = counts[above & is_multiple].sum() > 0.5 * counts[above].sum()
    return bool(is_step or count < _SPIKE * counts[is_next].max())


def _is_lower_limit(value: float, levels: Floats, counts: Ints) -> bool:
    """It is the lowest value or, where a finer method reads below it, still a low grade."""
    below, mean = counts[levels < value].sum() / counts.sum(), np.average(levels, weights=counts)
    return bool(below < 0.05 or value < (0.5 if below < 0.2 else 0.15) * mean)


def _is_upper_limit(value: float, count: int, levels: Floats, counts: Ints) -> bool:
    """Values run up to it, and then stop or thin out at once, where some were assayed again."""

    def between(low: float, high: float) -> int:
        return int(counts[(levels > low * value) & (levels < high * value)].sum())

    has_stopped = between(0.7, 1) > 0 and between(1, np.inf) <= 0.1 * count
    is_in_tail = count + between(1, np.inf) < 0.25 * (count + counts.sum())
    # Narrow enough for a natural tail to fall by less than half across it.
    q25, q75 = np.percentile(levels.repeat(counts), [25, 75])
    near = min((q75 / q25) ** 0.25, 1.3)
    return has_stopped or bool(is_in_tail and between(1, near) < 0.5 * between(1 / near, 1))


def stopped_belt(values: Floats) -> Flags:
    """Zeros among grades that otherwise never come near zero."""
    running = values[values > 0]
    is_apart = len(running) > 5 and np.percentile(running, 1) > 0.25 * np.median(running)
    return (values == 0) & bool(is_apart and not (values < 0).any())
