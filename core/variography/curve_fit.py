"""Fits nested structures to the lag cloud by weighted least squares.

The search is over ranges and angles; for each, the nugget and the contributions follow by
non-negative least squares. A short structure has the long one's axes and ratios, or is round.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import least_squares, nnls

from ..arrays import Floats
from ..geometry.ellipsoid import Ellipsoid
from ..monitor import Monitor
from .lag_cloud import LagCloud
from .model import SHAPES, Structure, VariogramModel

# The say of an infinite lag, which draws the sill towards 1, against all the cells together.
SILL_WEIGHT = 0.3
# The say of the pairs within holes. They fix the nugget, but it is between holes that we estimate.
_DOWNHOLE_WEIGHT = 0.3
# The holes, or pairs of holes, at which a shell of lags gets half its full say.
_AMPLE_HOLES = 30
_AMPLE_PAIRS_OF_HOLES = 300
# The lightest cells, with this share of the say between them, are most of the work.
_DROPPED_WEIGHT = 0.01
# In lengths of the longest lag. Past that, the data cannot tell one range from another.
_LONGEST_RANGE = 2
# A short structure's range, as a share of the long one's.
_SHORT_RANGE = (0.03, 0.7)
# In ranges: the lag whose say is halved in a fit that is focused on them.
_FOCUS = 3
# Of the sill: a smaller nugget or structure is left out of a fitted model.
LEAST_CONTRIBUTION = 0.005
# A Gaussian structure needs some nugget for kriging to be stable.
_GAUSSIAN_NUGGET = 0.01
# In radians: some three turns each way, so as good as no bounds.
_ANGLE_BOUNDS = (-20, 20)


@dataclass(frozen=True)
class Freedom:
    """The fields of the ellipsoid that a fit may change. A radius not named equals the major,
    unless the fit `keeps_shape` and only scales the ellipsoid that it starts from.
    """

    radii: tuple[str, ...]
    angles: tuple[str, ...] = ()
    keeps_shape: bool = False


@dataclass(frozen=True)
class Trial:
    ranges: Ellipsoid  # of the longest structure
    shapes: tuple[str, ...]
    scales: tuple[float, ...] = ()  # of the shorter ones, as shares of the longest
    has_round_short: bool = False
    misfit: float = np.inf

    def ellipsoids(self) -> list[Ellipsoid]:
        shape = self.ranges
        if self.has_round_short:
            shape = Ellipsoid.sphere(float(self.ranges.radii.max()))
        return [*(shape.scaled(scale) for scale in self.scales), self.ranges]


@dataclass(frozen=True, eq=False)
class Curve:
    """What is to be fitted: a variogram with a sill of 1, and the say of each of its cells."""

    lags: Floats  # (3, cells)
    gamma: Floats
    weights: Floats
    range_limits: tuple[float, float]


def as_correlogram(cloud: LagCloud, variance: float) -> Curve:
    """Each cell over the variance of its own samples, so that a rich, closely drilled zone cannot
    lift the short lags.
    """
    # A cell of a few pairs is drawn towards the sill, and pairs in barren ground say nothing.
    prior = 0.5 * variance / cloud.pairs
    gamma = (cloud.gamma + prior) / (cloud.variance + prior)
    return _weighted(cloud, gamma, cloud.independent * np.clip(cloud.variance / variance, 1e-9, 1))


def as_variogram(cloud: LagCloud, sill: float) -> Curve:
    return _weighted(cloud, cloud.gamma / sill, cloud.independent)


def _weighted(cloud: LagCloud, gamma: Floats, evidence: Floats) -> Curve:
    distance, downhole = np.linalg.norm(cloud.lags, axis=1), cloud.is_downhole
    # Each doubling of distance gets a like say, or the many long lags would drown the short.
    shell = 2 * np.floor(2 * np.log2(distance / distance.min())).astype(int) + downhole
    # A shell gets its full say only from many pairs of holes: a few twins must not decide.
    in_shell = np.bincount(shell, evidence)[shell]
    weights = evidence / (in_shell + np.where(downhole, _AMPLE_HOLES, _AMPLE_PAIRS_OF_HOLES))
    if downhole.any() and not downhole.all():
        # Long lags down the holes only compare the top of the deposit with its base.
        weights[downhole] /= np.sqrt(distance[downhole])
        weights[downhole] *= _DOWNHOLE_WEIGHT / weights[downhole].sum()
        weights[~downhole] *= (1 - _DOWNHOLE_WEIGHT) / weights[~downhole].sum()
    order = np.argsort(weights, kind="stable")
    kept = np.sort(order[np.cumsum(weights[order]) > _DROPPED_WEIGHT * weights.sum()])
    limits = (float(distance.min()), _LONGEST_RANGE * float(distance[kept].max()))
    return Curve(cloud.lags[kept].T.copy(), gamma[kept], weights[kept], limits)


class CurveFit:
    def __init__(self, curve: Curve, monitor: Monitor) -> None:
        self.curve, self._monitor = curve, monitor
        self._root = np.sqrt(np.append(curve.weights / curve.weights.sum(), SILL_WEIGHT))
        self._distance = np.linalg.norm(curve.lags, axis=0)
        self._target = np.append(curve.gamma, 1) * self._root

    def focused_on(self, ranges: Ellipsoid) -> CurveFit:
        """Lags well past the range hold only noise about the sill, which would mislead a search for
        anisotropy.
        """
        h = np.linalg.norm(ranges.to_unit_sphere @ self.curve.lags, axis=0)
        weights = self.curve.weights / (1 + (h / _FOCUS) ** 2)
        return CurveFit(replace(self.curve, weights=weights), self._monitor)

    def judged(self, trial: Trial) -> Trial:
        return replace(trial, misfit=float(np.square(self._contributions(trial)[1]).sum()))

    def best(self, starts: list[Trial], freedom: Freedom, refined: int = 1) -> Trial:
        """Refines the most promising of the starts."""
        promising = sorted(map(self.judged, starts), key=lambda trial: trial.misfit)[:refined]
        return min((self._refined(t, freedom) for t in promising), key=lambda t: t.misfit)

    def model(self, trial: Trial, is_3d: bool) -> VariogramModel:
        nugget, *shares = self._contributions(trial)[0]
        structures = (
            Structure(share, shape, ranges.sorted(is_3d))
            for share, shape, ranges in zip(shares, trial.shapes, trial.ellipsoids())
            if share >= LEAST_CONTRIBUTION
        )
        if nugget < LEAST_CONTRIBUTION:
            nugget = 0.0
        if "gau" in trial.shapes:
            nugget = max(nugget, _GAUSSIAN_NUGGET)
        return VariogramModel(nugget, tuple(structures))

    def _contributions(self, trial: Trial) -> tuple[Floats, Floats]:
        """The nugget and each structure's share of the sill, and the weighted residuals."""
        reduced = np.einsum("ij,jn->in", trial.ranges.to_unit_sphere, self.curve.lags)
        h = np.sqrt(np.einsum("in,in->n", reduced, reduced))
        short = self._distance / trial.ranges.radii.max() if trial.has_round_short else h
        in_own_ranges = [*(short / scale for scale in trial.scales), h]
        # The first row is the nugget, and the last column the infinite lag.
        design = np.ones((1 + len(trial.shapes), len(h) + 1))
        for row, shape, lags in zip(design[1:], trial.shapes, in_own_ranges):
            row[:-1] = SHAPES[shape].gamma(lags)
        design *= self._root
        # With the normal matrix as L Lᵀ, the same minimum is that of a small square system.
        normal = np.einsum("in,jn->ij", design, design) + 1e-12 * np.eye(len(design))
        lower = np.linalg.cholesky(normal)
        right = np.linalg.solve(lower, np.einsum("in,n->i", design, self._target))
        shares = nnls(lower.T, right)[0]
        return shares, np.einsum("i,in->n", shares, design) - self._target

    def _refined(self, start: Trial, freedom: Freedom) -> Trial:
        """The unknowns are the logarithms of the radii, the angles, then the short ranges'
        shares.
        """
        self._monitor.check()
        radii, angles = freedom.radii, freedom.angles

        def trial(unknowns: Floats) -> Trial:
            logs, turns, scales = np.split(unknowns, np.cumsum([len(radii), len(angles)]))
            lengths = dict(zip(radii, np.exp(logs)))
            if freedom.keeps_shape:
                ranges = start.ranges.scaled(lengths["major"] / start.ranges.major)
            else:
                degrees = dict(zip(angles, np.degrees(turns)))
                ranges = replace(Ellipsoid.sphere(lengths["major"]), **lengths, **degrees)
            return replace(start, ranges=ranges, scales=tuple(np.exp(scales)))

        guess = [np.log(getattr(start.ranges, name)) for name in radii]
        guess += [np.radians(getattr(start.ranges, name)) for name in angles]
        low, high = np.array(
            [np.log(self.curve.range_limits)] * len(radii)
            + [_ANGLE_BOUNDS] * len(angles)
            + [np.log(_SHORT_RANGE)] * len(start.scales)
        ).T
        found = least_squares(
            lambda unknowns: self._contributions(trial(unknowns))[1],
            np.clip([*guess, *np.log(start.scales)], low + 1e-3, high - 1e-3),
            bounds=(low, high),
            ftol=1e-3,
            max_nfev=25,
        )
        return replace(trial(found.x), misfit=2 * found.cost)
