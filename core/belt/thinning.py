"""Checks predicted errors against the series itself, by thinning it to each interval."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.signal import correlate, oaconvolve

from ..arrays import Floats, Ints
from .belt_variography import BeltVariogram

FEWEST_LOTS = 8


@dataclass(frozen=True, eq=False)
class ThinningCheck:
    """Variances of a thinned lot's grade about that of all its increments."""

    intervals: Floats
    observed: Floats
    predicted: Floats
    lots: float


def thinning_check(study: BeltVariogram, lot_size: float, lags: Ints) -> ThinningCheck | None:
    """Slides a lot along the unbroken stretches. None if they hold too few lots to tell."""
    series = study.series
    length = int(lot_size / series.interval + 1e-9)
    order, steps = series.steps(2)
    slots = np.rint(steps).astype(np.intp)
    count = np.bincount(slots)
    values = np.bincount(slots, series.heterogeneities(study.form)[order]) / np.maximum(count, 1)
    runs = np.diff(np.flatnonzero(np.r_[True, count == 0, True])) - 1
    lots = float(runs[runs >= length].sum() / length)
    if lots < FEWEST_LOTS or not len(lags := lags[lags > 1]):
        return None
    gaps_before = np.append(0, np.cumsum(count == 0))
    gamma = study.estimate.mixture.gamma(np.arange(length))
    observed, predicted = [], []
    for lag in lags:
        weights = _thinned_less_whole(length // lag * lag, lag)
        is_unbroken = gaps_before[len(weights) :] == gaps_before[: -len(weights)]
        observed.append(np.mean(oaconvolve(values, weights[::-1], "valid")[is_unbroken] ** 2))
        # Weights that sum to zero give a variance of -Σ Σ w w γ.
        products = correlate(weights, weights)[len(weights) - 1 :]
        predicted.append(max(-2 * products @ gamma[: len(weights)], 0))
    return ThinningCheck(lags * series.interval, np.array(observed), np.array(predicted), lots)


def _thinned_less_whole(length: int, lag: int) -> Floats:
    """The weights that give the mean of every lag-th increment, less the mean of them all."""
    weights = np.full(length, -1 / length)
    weights[(lag - 1) // 2 :: lag] += lag / length
    return weights
