"""Estimates each sample from the others, to see how far the model can be trusted."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..drillholes.samples import Samples
from ..errors import InputError
from ..language import tr
from ..monitor import UNWATCHED, Monitor
from ..variography.model import VariogramModel
from .engine import Estimates, Targets, krige
from .search import Neighbourhood


@dataclass(frozen=True, eq=False)
class Validation:
    """Only the samples that could be estimated."""

    observed: Floats
    estimate: Floats
    variance: Floats

    @classmethod
    def of(cls, samples: Samples, estimates: Estimates) -> Validation:
        rows = ~np.isnan(estimates.value)
        if rows.sum() < 2:
            raise InputError(tr("No sample has enough others within the search. Widen SEARCH."))
        return cls(samples.values[rows], estimates.value[rows], estimates.variance[rows])

    @property
    def errors(self) -> Floats:
        return self.estimate - self.observed

    @property
    def mean_squared_error(self) -> float:
        """For indicators, the Brier score."""
        return float(np.mean(self.errors**2))

    @property
    def skill(self) -> float:
        """The share of the variance that kriging explains: 0 is no better than the mean."""
        variance = self.observed.var()
        return 1 - self.mean_squared_error / variance if variance else np.nan

    @property
    def slope(self) -> float:
        spread = self.estimate.var()
        return (
            float(np.cov(self.observed, self.estimate, ddof=0)[0, 1] / spread) if spread else np.nan
        )

    @property
    def z_scores(self) -> Floats:
        return self.errors / np.sqrt(self.variance)

    def reliability(self, classes: int = 10) -> tuple[Floats, Floats, Floats]:
        """For each class of probability: its mean, the share that was ore, and the count."""
        which = np.minimum((self.estimate * classes).astype(int), classes - 1)
        count, forecast, seen = (
            np.bincount(which, w, classes) for w in (None, self.estimate, self.observed)
        )
        used = count > 0
        return forecast[used] / count[used], seen[used] / count[used], count[used]


def cross_validate(
    samples: Samples,
    model: VariogramModel,
    neighbourhood: Neighbourhood,
    whole_holes: bool = False,
    monitor: Monitor = UNWATCHED,
) -> Estimates:
    """Leave out each sample, or its whole hole. Samples must not coincide."""
    groups = samples.hole_codes() if whole_holes else np.arange(len(samples))
    targets = Targets(samples.xyz, np.zeros((1, 3)), barred=(groups, groups))
    return krige(samples, targets, model, neighbourhood, monitor)
