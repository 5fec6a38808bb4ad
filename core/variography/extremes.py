"""Keeps outliers and small rich clusters from deciding a fit. Kriging still uses every sample."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..drillholes.samples import Samples, spatial_order
from ..drillholes.statistics import quantiles, sample_weights
from ..language import tr
from ..monitor import Monitor

# Tukey's "far out", in interquartile ranges of the logarithms.
_FENCE = 3
# More than these shares of the samples, the ground and the holes is the ore itself.
_MOST_SET_ASIDE = (0.2, 0.05, 0.5)
# The share that is cut back at each end: of the declustered samples for the variogram, which
# squares differences, and fewer for the test of prediction, in which the rich ground should still
# count.
_FOR_VARIOGRAM, _FOR_TEST = 0.01, 0.002


def tamed(samples: Samples, monitor: Monitor) -> tuple[Samples, Samples]:
    """The samples for the variogram, and the same for the test on withheld holes."""
    samples = replace(samples, recognised=samples.drilled).take(spatial_order(samples.xyz))
    if samples.is_indicator:
        return samples, samples
    values, weights = samples.values, sample_weights(samples)
    first, third = quantiles(values, weights, [0.25, 0.75])
    if 0 < first < third:
        fence = third * (third / first) ** _FENCE
        is_apart = values > fence
        holes = len(np.unique(samples.drilled[is_apart])) / len(np.unique(samples.drilled))
        shares = np.array([is_apart.mean(), np.average(is_apart, weights=weights), holes])
        if is_apart.any() and (shares <= _MOST_SET_ASIDE).all() and np.ptp(values[~is_apart]):
            monitor.note(
                tr(
                    "Samples above {fence:.3g} stand far apart from the rest, and were not used to "
                    "fit the variogram: {count}. They are still kriged, so consider a top cut or "
                    "a domain of their own.",
                    fence=fence,
                    count=int(is_apart.sum()),
                )
            )
            samples, values, weights = (
                samples.take(~is_apart),
                values[~is_apart],
                weights[~is_apart],
            )

    def cut_back(limits: Floats) -> Samples:
        cut = values.clip(*limits)
        return replace(samples, values=cut) if np.ptp(cut) else samples

    return (
        cut_back(quantiles(values, weights, [_FOR_VARIOGRAM, 1 - _FOR_VARIOGRAM])),
        cut_back(np.quantile(values, [_FOR_TEST, 1 - _FOR_TEST])),
    )
