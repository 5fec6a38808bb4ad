"""Estimates each sample from the others, to see how far the model can be trusted."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from ..drillholes.samples import Samples, random_hole_groups
from ..errors import InputError
from ..geometry.fold import Fold
from ..language import tr
from ..monitor import UNWATCHED, Monitor
from ..remarks import Remedy
from ..variography.folding import Folding, as_flags
from ..variography.model import VariogramModel
from .domains import placed
from .engine import Estimates, Targets
from .search import Neighbourhood
from .unfolded import krige_along

# Groups of holes, each of which is left out of one surface.
_SURFACES = 12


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
            raise InputError(
                tr("No sample has enough others within the search."),
                Remedy(tr("Widen the search"), "SEARCH"),
            )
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
        """Of the regression of the samples on their estimates."""
        covariance = np.cov(self.observed, self.estimate, ddof=0)[0, 1]
        variance = self.estimate.var()
        return float(covariance / variance) if variance else np.nan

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
    *,
    folding: Folding | None = None,
    rows: Ints | None = None,
) -> Estimates:
    """Leave out each sample, or its whole hole. Samples must not coincide. Only the `rows` are
    estimated, if given. A hole that is left out has no part in a fold's surface either.
    """
    groups = samples.drilled if whole_holes else np.arange(len(samples))
    rows = np.arange(len(samples)) if rows is None else rows
    targets = replace(Targets.points(samples.xyz[rows]), barred=(groups[rows], groups))
    if folding and not whole_holes:
        folding = Folding.given(folding.surface(samples, monitor))
    parts = [
        (own, krige_along(fold, samples, targets.take(own), model, neighbourhood, watch))
        for own, fold, watch in withheld_surfaces(samples, rows, folding, monitor)
    ]
    return placed(parts, len(rows))


def withheld_surfaces(
    samples: Samples, rows: Ints, folding: Folding | None, monitor: Monitor
) -> Iterator[tuple[Ints, Fold | None, Monitor]]:
    """Places in `rows`, a group at a time, with a surface that their holes had no part in."""
    if folding is None or folding.known:
        yield np.arange(len(rows)), folding.known if folding else None, monitor
        return
    turn = random_hole_groups(samples, _SURFACES)
    flags = as_flags(samples)
    for number in np.unique(turn[rows]):
        watch = monitor.share(number, _SURFACES)
        yield (
            np.flatnonzero(turn[rows] == number),
            folding.surface(flags.take(turn != number), watch),
            watch,
        )
