"""Gaussian fields, as sums of waves drawn from GSTools' spectra, and their conditioning."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.integrate import cumulative_trapezoid
from scipy.sparse import csr_matrix

from ..arrays import Floats
from ..drillholes.samples import Samples
from ..geometry.ellipsoid import project
from ..kriging.engine import Targets, weight_matrix
from ..kriging.equations import SIMPLE
from ..kriging.search import Neighbourhood
from ..monitor import UNWATCHED, Monitor
from ..variography.gstools_models import unit_spectrum
from ..variography.model import VariogramModel

_WAVES = 1000
_POINTS_AT_ONCE = 256
# The search that conditions a field. Its reach is in the model's longest ranges.
_CONDITIONING_REACH = 1.5
_CONDITIONING_SAMPLES = 40
_CONDITIONING_PER_HOLE = 5


@cache
def _wave_numbers(shape: str) -> tuple[Floats, Floats]:
    """The spectrum's distribution function, for a range of 1, and the wave numbers it is at."""
    numbers = np.geomspace(1e-3, 3000, 20_000)
    return cumulative_trapezoid(unit_spectrum(shape, numbers), numbers, initial=0), numbers


def smooth_field(model: VariogramModel, xyz: Floats, rng: np.random.Generator) -> Floats:
    """One realisation of the model without its nugget.

    GSTools' own sampler, a Markov chain, misses the short lags of 3D spherical and exponential
    models by tens of percent. Drawing one wave from each slice of the spectrum does not.
    """
    if not model.structures:
        return np.zeros(len(xyz))
    vectors, heights = [], []
    for structure in model.structures:
        one_in_each_slice = (np.arange(_WAVES) + rng.random(_WAVES)) / _WAVES
        lengths = np.interp(one_in_each_slice, *_wave_numbers(structure.shape))
        headings = rng.normal(size=(_WAVES, 3))
        headings *= (lengths / np.linalg.norm(headings, axis=1))[:, None]
        vectors.append(project(headings, structure.ranges.to_unit_sphere.T))
        heights.append(rng.rayleigh(np.sqrt(structure.contribution / _WAVES), _WAVES))
    shifts = rng.uniform(0, 2 * np.pi, _WAVES * len(vectors))
    # Single precision makes the cosines five times as fast, and is ample about a local origin.
    waves = np.vstack([np.vstack(vectors).T, shifts]).astype(np.float32)
    points = np.column_stack([xyz - xyz.min(axis=0), np.ones(len(xyz))]).astype(np.float32)
    amplitudes = np.concatenate(heights).astype(np.float32)
    field = np.empty(len(xyz))
    for start in range(0, len(xyz), _POINTS_AT_ONCE):
        rows = slice(start, start + _POINTS_AT_ONCE)
        phases = np.einsum("na,aw->nw", points[rows], waves)
        field[rows] = np.einsum("nw,w->n", np.cos(phases, out=phases), amplitudes)
    return field


@dataclass(frozen=True, eq=False)
class ConditionalField:
    """Realisations at fixed points, bent through the samples by simple kriging.

    They leave out the nugget, which is each sample's own and averages out within a block.
    """

    model: VariogramModel
    xyz: Floats  # the points, and then the samples
    weights: csr_matrix

    @classmethod
    def of(
        cls, samples: Samples, points: Floats, model: VariogramModel, monitor: Monitor = UNWATCHED
    ) -> ConditionalField:
        search = Neighbourhood(
            model.longest_ranges().scaled(_CONDITIONING_REACH),
            min_samples=1,
            max_samples=_CONDITIONING_SAMPLES,
            max_per_hole=_CONDITIONING_PER_HOLE,
        )
        targets = Targets.points_without_nugget(points)
        weights, *_ = weight_matrix(samples, targets, model, search, monitor, SIMPLE)
        return cls(model, np.vstack([points, samples.xyz]), weights)

    def realise(self, scores: Floats, rng: np.random.Generator) -> Floats:
        """Given the samples' Gaussian values."""
        free, at_samples = np.split(smooth_field(self.model, self.xyz, rng), [-len(scores)])
        return free + self.weights @ (scores - self.with_nugget(at_samples, rng))

    def with_nugget(self, smooth: Floats, rng: np.random.Generator) -> Floats:
        return smooth + np.sqrt(self.model.nugget) * rng.normal(size=len(smooth))
