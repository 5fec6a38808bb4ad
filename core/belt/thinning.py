"""Checks predicted errors against the series itself, by thinning it to each interval."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from .belt_variography import BeltVariogram
from .error_generator import EXACT, SYSTEMATIC, error_generators

FEWEST_LOTS = 8


@dataclass(frozen=True, eq=False)
class ThinningCheck:
    """Variances of a thinned lot's grade about that of all its increments."""

    minutes: Floats
    observed: Floats
    predicted: Floats
    lots: float


def thinning_check(study: BeltVariogram, lot_minutes: float, lags: Floats) -> ThinningCheck | None:
    """Slides a lot along the unbroken stretches. None if they hold too few lots to tell.

    The reference is itself only a sample, so its own error comes off the prediction. And with
    an even lag no increment is quite in the middle of its stretch, which adds a little.
    """
    series, gamma = study.series, study.variogram.filled()
    length = int(lot_minutes / series.interval + 1e-9)
    order, steps = series.steps(2)
    slots = np.rint(steps).astype(np.intp)
    count = np.bincount(slots)
    values = np.bincount(slots, series.heterogeneities(study.form)[order]) / np.maximum(count, 1)
    runs = np.diff(np.flatnonzero(np.r_[True, count == 0, True])) - 1
    lots = float(runs[runs >= length].sum() / length)
    if lots < FEWEST_LOTS or not len(lags := lags[lags > 1]):
        return None
    holes, totals = np.append(0, np.cumsum(count == 0)), np.append(0, np.cumsum(values))
    generator = error_generators(gamma, EXACT, length)[SYSTEMATIC]
    observed, predicted = [], []
    for lag in lags:
        used = length // lag * lag
        starts = np.flatnonzero(holes[used:] == holes[:-used])
        # Running sums of every lag-th value give each thinned lot's total by one subtraction.
        strided = (
            np.pad(values, (lag, lag - len(values) % lag)).reshape(-1, lag).cumsum(axis=0).ravel()
        )
        picks = starts + (lag - 1) // 2
        thinned = (strided[picks + used] - strided[picks]) * lag
        observed.append(np.mean((thinned - totals[starts + used] + totals[starts]) ** 2) / used**2)
        off_centre = (
            (lag % 2 == 0) * max(gamma[min(used, len(gamma) - 1)] - gamma[0], 0) / (2 * used**2)
        )
        predicted.append(max((generator[lag - 1] * lag - generator[0]) / used + off_centre, 0))
    return ThinningCheck(lags * series.interval, np.array(observed), np.array(predicted), lots)
