"""A quick score for a variogram model: how well it predicts holes that it has not seen."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..drillholes.samples import Samples, spatial_order
from ..geometry.ellipsoid import Ellipsoid
from ..monitor import Monitor
from ..parallel import map_chunks
from ..variography.model import VariogramModel
from .covariance import POINT, Covariance
from .engine import Targets, Workload, solve_all
from .equations import OneVariable
from .passes import PassSearch
from .search import Neighbourhood
from .systems import Systems

# Enough to tell models apart, since all are judged on the same samples.
_PROBES = 1500


@dataclass(frozen=True, eq=False)
class Score:
    """Each hole's squared error, as a share of that of guessing the mean everywhere."""

    errors: Floats

    @classmethod
    def of(cls, estimates: Floats, truth: Floats, holes: Ints, mean: float) -> Score:
        hole = np.unique(holes, return_inverse=True)[1].ravel()
        by_the_mean = float(np.square(truth - mean).sum()) or np.inf
        return cls(np.bincount(hole, np.square(estimates - truth)) / by_the_mean)

    @property
    def skill(self) -> float:
        """The share of the variance that is explained."""
        return 1 - float(self.errors.sum())

    def standard_error_against(self, other: Score) -> float:
        """The standard error of the difference in skill, with holes as the independent units."""
        return float(np.std(self.errors - other.errors) * np.sqrt(len(self.errors)))


class WithheldHoles:
    """Estimates a sample of the composites, each without its own hole."""

    def __init__(self, samples: Samples, monitor: Monitor) -> None:
        holes, order = samples.drilled, spatial_order(samples.xyz)
        self._samples = Samples(
            samples.xyz[order], samples.values[order], holes[order], samples.is_3d
        )
        self._monitor = monitor
        self._workload = Workload(chunk=_PROBES // 2)
        rows = np.sort(np.random.default_rng(0).permutation(len(samples))[:_PROBES])
        self._targets = Targets.points(self._samples.xyz[rows])
        self._own_holes = holes[order][rows]
        self._truth = self._samples.values[rows]
        self._mean = float(self._samples.values.mean())
        self._found: dict[Ellipsoid, Ints] = {}

    def by_the_mean(self) -> Score:
        return self._score(np.full(len(self._truth), self._mean))

    def by_kriging(self, model: VariogramModel) -> Score:
        """By the default search. Models with the same longest ranges share that work."""
        samples, neighbours = self._samples, self._neighbours(model.longest_ranges())
        systems = Systems(OneVariable(Covariance(model, 0.0, POINT)))
        solved = solve_all(
            systems, samples.xyz, neighbours, self._targets, self._monitor, self._workload
        )
        estimates = np.einsum("nk,nk->n", solved.weights, samples.values[neighbours])
        estimates[neighbours[:, 0] < 0] = self._mean
        return self._score(estimates.clip(samples.values.min(), samples.values.max()))

    def _neighbours(self, ellipsoid: Ellipsoid) -> Ints:
        if ellipsoid not in self._found:
            search = PassSearch(self._samples, ellipsoid, Neighbourhood())
            width = search.width(self._targets.xyz, self._monitor)

            def find(rows: slice) -> Ints:
                barred = self._own_holes[rows], self._samples.hole_codes()
                return search.find(self._targets.xyz[rows], width, self._monitor, barred).neighbours

            parts = map_chunks(find, len(self._targets), self._workload.chunk, self._monitor)
            self._found[ellipsoid] = np.vstack(parts)
        return self._found[ellipsoid]

    def _score(self, estimates: Floats) -> Score:
        return Score.of(estimates, self._truth, self._own_holes, self._mean)
