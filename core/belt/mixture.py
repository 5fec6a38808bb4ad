"""A valid variogram that follows a chronovariogram closely, for the exact error of a lot.

The points themselves will not do: a lot's variance is a small difference of large sums over them,
which their noise swamps. A sum of valid structures with no negative sill is always valid. The
errors are linear in its sills, so it is cheap to fit again to each resampled campaign.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import nnls

from ..arrays import Floats
from ..geometry.ellipsoid import Ellipsoid
from ..variography.model import SHAPES, Structure, VariogramModel
from .cycles import FEWEST_LAGS, Cycle, strongest_frequency
from .series import Chronovariogram

# Ranges are first tried this far apart, and then ever closer to those that were used.
_RANGE_STEP, _REFINEMENTS, _MOST_REFINED = 1.35, 7, 8
# A structure that is over within two lags looks just like nugget, but would promise less error.
_SHORTEST_RANGE = 2.0
# A sum of Gaussians can mimic either of the others, and a sum of sphericals an exponential.
_PLAINEST_FIRST = ("exp", "sph", "gau")
_SMOOTH_RANGE = 3.0  # Lags that it takes to see that a structure starts level.
# A wave that leaves so little of the misfit is no chance, however weak or long it is.
_EXPLAINED = 0.1
# Closer than any campaign comes, but not than a rounded table of a model does.
_EXACT = 1e-3


@dataclass(frozen=True)
class Term:
    """A structure with a sill of 1, or the nugget. Its `range` is in lags."""

    shape: str
    range: float = 1.0

    def gamma(self, lags: Floats) -> Floats:
        if self == NUGGET:
            return 1.0 * (lags > 0)
        return SHAPES[self.shape].gamma(lags / self.range)

    @property
    def model(self) -> VariogramModel:
        if self == NUGGET:
            return VariogramModel(1.0)
        return VariogramModel(0.0, (Structure(1.0, self.shape, Ellipsoid.sphere(self.range)),))


NUGGET = Term("nug")


@dataclass(frozen=True, eq=False)
class Mixture:
    """The first of the `terms` is the nugget."""

    terms: list[Term]
    sills: Floats
    misfit: float = np.nan  # as a share of the points

    @property
    def is_exact(self) -> bool:
        return self.misfit < _EXACT

    @property
    def used(self) -> list[tuple[Term, float]]:
        return [(term, float(sill)) for term, sill in zip(self.terms, self.sills) if sill > 0]

    def gamma(self, lags: Floats) -> Floats:
        return sum((sill * term.gamma(lags) for term, sill in self.used), np.zeros(len(lags)))


def fit_mixture(variogram: Chronovariogram, cycle: Cycle | None) -> Mixture:
    """Of one shape, if that gives the points back: several could mimic it at every lag, and yet
    differ between lags 0 and 1.
    """
    reach = len(variogram.gamma) - 1
    shortest = 1.0 if variogram.pairs is None else _SHORTEST_RANGE
    ranges = shortest * _RANGE_STEP ** np.arange(np.log(3 * reach) / np.log(_RANGE_STEP))
    line = [NUGGET, Term("lin", reach)]
    shapes = [[Term(shape, each) for each in ranges] for shape in _PLAINEST_FIRST]
    every = line + [t for own in shapes for t in own if t.shape != "gau" or t.range > _SMOOTH_RANGE]
    waves = [Term("per", cycle.period / variogram.interval)] if cycle else []
    found = _with_waves(variogram, every, waves)
    if variogram.pairs is None or found.misfit < 10 * _EXACT:
        plain = (_with_waves(variogram, line + own, waves) for own in shapes)
        found = next((each for each in plain if each.is_exact), found)
    # Other campaigns may need the terms that this one does not.
    unused = [term for term in every if term not in found.terms]
    return Mixture(found.terms + unused, np.pad(found.sills, (0, len(unused))), found.misfit)


def _with_waves(variogram: Chronovariogram, smooth: list[Term], waves: list[Term]) -> Mixture:
    mixture, lags = _refined(variogram, smooth, waves), variogram.known_lags
    if len(lags) < FEWEST_LAGS or mixture.misfit < _EXACT / 100:
        return mixture
    rest = variogram.gamma[lags] - mixture.gamma(lags)
    wave = Term("per", 1 / strongest_frequency(lags, rest, fewest_turns=0.25))
    waved = _refined(variogram, smooth, [*waves, wave])
    return waved if waved.misfit < _EXPLAINED * mixture.misfit else mixture


def fitted_sills(variogram: Chronovariogram, terms: list[Term], gammas: Floats) -> Floats:
    """A row of sills for each row of `gammas`, which are at the variogram's known lags."""
    lags, weights = variogram.known_lags, _weights(variogram)
    is_typed = variogram.pairs is None
    # A typed nugget is taken as it is. Duplicates miss some of the nugget, so they give its least.
    least = variogram.gamma[0] if is_typed or variogram.is_nugget_measured else 0.0
    free = terms[1:] if is_typed else terms
    design = np.column_stack([term.gamma(lags) * weights for term in free])
    # With many lags, the triangle of a QR factorisation is a far smaller problem.
    basis, triangle = np.linalg.qr(design)
    targets = ((gammas - least) * weights) @ basis
    sills = np.zeros((len(gammas), len(terms)))
    sills[:, -len(free) :] = [nnls(triangle, each, maxiter=10_000)[0] for each in targets]
    sills[:, 0] += least
    return sills


def _refined(variogram: Chronovariogram, smooth: list[Term], waves: list[Term]) -> Mixture:
    lags, weights = variogram.known_lags, _weights(variogram)
    gamma, nearby = variogram.gamma[lags], waves
    shortest = min(term.range for term in smooth[2:])
    for level in range(1, _REFINEMENTS + 2):
        terms = list(dict.fromkeys(smooth + nearby))
        mixture = Mixture(terms, fitted_sills(variogram, terms, gamma[None])[0])
        largest = sorted(mixture.used, key=lambda part: (part[0].shape != "per", -part[1]))
        nearby = [
            each
            for term, _ in largest[:_MOST_REFINED]
            for each in _around(term, 0.5**level, lags[-1])
            if each.shape == "per" or each.range >= shortest
        ]
    misfit = np.linalg.norm((gamma - mixture.gamma(lags)) * weights)
    return replace(mixture, misfit=float(misfit / (np.linalg.norm(gamma * weights) or 1)))


def _around(term: Term, share: float, reach: int) -> list[Term]:
    if term.shape in ("nug", "lin"):
        return []
    # A period is known to a fraction of a turn over the whole variogram.
    step = 1 + term.range / (4 * reach) if term.shape == "per" else _RANGE_STEP
    return [Term(term.shape, term.range * step ** (sign * share)) for sign in (-1, 0, 1)]


def _weights(variogram: Chronovariogram) -> Floats:
    """A point's error is in proportion to its level, and long lags mostly repeat each other."""
    lags = variogram.known_lags
    gamma = variogram.gamma[lags]
    level = np.maximum(np.cumsum(gamma) / np.arange(1, len(lags) + 1), 1e-9 * gamma.max() or 1.0)
    pairs = 1 if variogram.pairs is None else variogram.pairs[lags] / variogram.pairs.max()
    return np.sqrt(pairs * np.diff(lags, prepend=0) / lags**1.5) / level
