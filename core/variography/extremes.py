"""Keeps outliers and small rich clusters from deciding a fit. Kriging still uses every sample."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Flags, Floats
from ..drillholes.samples import Samples, spatial_order
from ..drillholes.statistics import quantiles, sample_weights
from ..language import tr
from ..monitor import Monitor

# Tukey's "far out", in interquartile ranges of the logarithms.
_FENCE = 3
# More than these shares of the samples, the ground and the holes is the ore itself.
_MOST_SAMPLES, _MOST_GROUND, _MOST_HOLES = 0.2, 0.05, 0.5
# The share that is cut back at each end: of the declustered samples for the variogram, which
# squares differences, and fewer for the test of prediction, in which the rich ground should still
# count.
_FOR_VARIOGRAM, _FOR_TEST = 0.01, 0.002


def with_outliers_capped(samples: Samples, monitor: Monitor) -> tuple[Samples, Samples]:
    """The samples for the variogram, and the same for the test on withheld holes."""
    samples = replace(samples, recognised=samples.drilled).take(spatial_order(samples.xyz))
    if samples.is_indicator:
        return samples, samples
    weights = sample_weights(samples)
    is_apart = _set_aside(samples, weights, monitor)
    samples, weights = samples.take(~is_apart), weights[~is_apart]
    values = samples.values

    def cut_back(limits: Floats) -> Samples:
        cut = values.clip(*limits)
        return replace(samples, values=cut) if np.ptp(cut) else samples

    return (
        cut_back(quantiles(values, weights, [_FOR_VARIOGRAM, 1 - _FOR_VARIOGRAM])),
        cut_back(np.quantile(values, [_FOR_TEST, 1 - _FOR_TEST])),
    )


def _set_aside(samples: Samples, weights: Floats, monitor: Monitor) -> Flags:
    """The samples far above the rest, unless they are the ore itself."""
    values, holes = samples.values, samples.drilled
    none = np.zeros(len(samples), dtype=bool)
    first, third = quantiles(values, weights, [0.25, 0.75])
    if not 0 < first < third:
        return none
    fence = third * (third / first) ** _FENCE
    is_apart = values > fence
    is_the_ore = (
        is_apart.mean() > _MOST_SAMPLES
        or np.average(is_apart, weights=weights) > _MOST_GROUND
        or len(np.unique(holes[is_apart])) / len(np.unique(holes)) > _MOST_HOLES
    )
    if is_the_ore or not is_apart.any() or not np.ptp(values[~is_apart]):
        return none
    monitor.note(
        tr(
            "Samples above {fence:.3g} stand far apart from the rest, and were not used to "
            "fit the variogram: {count}. They are still kriged, so consider a top cut or "
            "a domain of their own.",
            fence=fence,
            count=int(is_apart.sum()),
        )
    )
    return is_apart
