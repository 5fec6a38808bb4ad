"""The fold's surface, kriged through the middles of the holes' intercepts.

Its variogram is chosen by likelihood. Its kriging variance is the error that the classes inherit.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import cho_factor, cho_solve
from scipy.optimize import minimize
from scipy.spatial import cKDTree

from ..arrays import Floats, gathered_points
from ..drillholes.samples import Samples
from ..geometry.ellipsoid import Ellipsoid, project
from ..geometry.fold import Attitude, Fold
from ..geometry.heights import Cells
from ..kriging.engine import Targets, krige
from ..kriging.search import Neighbourhood
from ..monitor import Monitor
from .experimental import random_rows
from .model import Structure, VariogramModel

FEWEST_INTERCEPTS = 8
# In the surface's variogram: see `_Likelihood`.
_FITTED_NUMBERS = 5
# The variogram is fitted to at most so many points, in clumps of so many.
_MOST_FITTED, _CLUMP = 150, 5
_NEIGHBOURS = 24
_CELLS_IN_A_SPACING = 6
_MOST_CELLS = 100  # along a side
# Intercepts closer than this in the plane are of twin holes.
_TWINS = 0.01
# Of the sill. No real surface is as smooth as a Gaussian structure alone would make it.
_LEAST_ROUGHNESS, _LEAST_NUGGET = 0.005, 1e-4
# As logarithms: the most that either may be, and where the fit of both starts from.
_MOST_NOISE = 3.0
_NOISE_STARTS = (-4.0, -1.0)
# In log-likelihood. A direction is two more numbers to fit, and few holes line up by chance.
_GAIN_OF_A_DIRECTION = 3


@dataclass(frozen=True, eq=False)
class FoldSurface:
    """`points` lie in the plane, and their values are the offsets from it."""

    attitude: Attitude
    points: Samples
    model: VariogramModel

    @property
    def spacing(self) -> float:
        return float(np.median(cKDTree(self.points.xyz).query(self.points.xyz, [3])[0]))

    def kriged(self, monitor: Monitor) -> Fold:
        plan = self.points.xyz[:, :2]
        margin = 2 * self.spacing
        size = max(
            self.spacing / _CELLS_IN_A_SPACING,
            (np.ptp(plan, axis=0).max() + 2 * margin) / _MOST_CELLS,
        )
        cells = Cells.over(plan, size, margin)
        nodes = np.pad(cells.centres(np.arange(cells.count)), [(0, 0), (0, 1)])
        targets = Targets.points_without_nugget(nodes)
        everywhere = self.model.longest_ranges()
        everywhere = everywhere.scaled(2 * np.ptp(nodes, axis=0).max() / everywhere.radii.min())
        search = Neighbourhood(everywhere, min_samples=1, max_samples=_NEIGHBOURS)
        found = krige(self.points, targets, self.model, search, monitor)
        offsets = found.value - self.points.values.mean()
        # The variogram was fitted to the same few points, and is surer of itself than it should be.
        count = len(self.points)
        caution = (count + _FITTED_NUMBERS) / max(count - _FITTED_NUMBERS, 1)
        deviations = np.sqrt(caution * (found.variance + self.model.nugget))
        return Fold(self.attitude, cells, offsets, deviations)


def surface_points(middles: Floats, attitude: Attitude) -> Samples:
    """Twin holes give one point."""
    local = project(middles, attitude.axes)
    plan, spot = gathered_points(local[:, :2], _TWINS)
    return Samples.at(plan, np.bincount(spot, local[:, 2]) / np.bincount(spot))


def fitted_surface(middles: Floats, attitude: Attitude, monitor: Monitor) -> FoldSurface | None:
    """None with too few intercepts."""
    points = surface_points(middles, attitude) if len(middles) else None
    if points is None or len(points) < FEWEST_INTERCEPTS:
        return None
    likelihood = _Likelihood(_thinned(points), monitor)
    plain = likelihood.best(
        [[length, length, 0.0] for length in likelihood.lengths], is_directed=False
    )
    log_range = plain[0]
    starts = [[log_range + 1, log_range - 0.2, turn] for turn in np.arange(6) * np.pi / 6]
    directed = likelihood.best(starts, is_directed=True)
    is_worth_it = likelihood.loss(directed) < likelihood.loss(plain) - _GAIN_OF_A_DIRECTION
    return FoldSurface(attitude, points, likelihood.model(directed if is_worth_it else plain))


def _thinned(points: Samples) -> Samples:
    """Of many points: some from all over, and their nearest neighbours for the short lags."""
    if len(points) <= _MOST_FITTED:
        return points
    seeds = random_rows(points, _MOST_FITTED // _CLUMP)
    return points.take(np.unique(cKDTree(points.xyz).query(points.xyz[seeds], _CLUMP)[1]))


class _Likelihood:
    """A model is five numbers: the logarithms of two ranges, an azimuth in radians, and the
    logarithms of the rough structure and of the nugget, against the smooth one.
    """

    def __init__(self, points: Samples, monitor: Monitor) -> None:
        self._values = points.values - points.values.mean()
        self._monitor = monitor
        self._east, self._north = (axis[:, None] - axis for axis in points.xyz.T[:2])
        spacing = np.median(cKDTree(points.xyz).query(points.xyz, [2])[0])
        # A range under the spacing could not be told from the nugget.
        self.lengths = np.log(
            np.geomspace(1.2 * spacing, 4 * np.ptp(points.xyz, axis=0).max() + spacing, 6)
        )

    def best(self, shapes: list[list[float]], is_directed: bool) -> Floats:
        def whole(free: Floats) -> Floats:
            return free if is_directed else np.array([free[0], free[0], 0.0, *free[1:]])

        ranges = (self.lengths[0], self.lengths[-1])
        shape_bounds = [ranges, ranges, (-np.pi, 2 * np.pi)] if is_directed else [ranges]
        noise_bounds = [(np.log(least), _MOST_NOISE) for least in (_LEAST_ROUGHNESS, _LEAST_NUGGET)]
        bounds = shape_bounds + noise_bounds
        starts = [
            np.clip([*shape[: len(shape_bounds)], noise, noise], *np.transpose(bounds))
            for shape in shapes
            for noise in _NOISE_STARTS
        ]
        start = min(starts, key=lambda free: self.loss(whole(free)))
        found = minimize(
            lambda free: self.loss(whole(free)),
            start,
            method="L-BFGS-B",
            bounds=bounds,
            options={"maxiter": 15, "ftol": 1e-4},
        )
        return whole(found.x)

    def loss(self, numbers: Floats) -> float:
        """Minus the restricted log-likelihood, less its constants."""
        self._monitor.check()
        sill, spread = self._profiled(numbers)
        return 0.5 * (len(self._values) - 1) * np.log(sill) + spread

    def model(self, numbers: Floats) -> VariogramModel:
        sill, _ = self._profiled(numbers)
        major, minor, _, rough, nugget = np.exp(numbers)
        ranges = Ellipsoid(major, minor, minor, float(np.degrees(numbers[2])))
        structures = Structure(sill, "gau", ranges), Structure(sill * rough, "exp", ranges)
        return VariogramModel(sill * nugget, structures)

    def _profiled(self, numbers: Floats) -> tuple[float, float]:
        """The likeliest sill for this shape with an unknown mean, and half the log-determinants."""
        major, minor, _, rough, nugget = np.exp(numbers)
        sin, cos = np.sin(numbers[2]), np.cos(numbers[2])
        along, across = sin * self._east + cos * self._north, cos * self._east - sin * self._north
        squared = np.square(along / major) + np.square(across / minor)
        matrix = np.exp(-3 * squared) + rough * np.exp(-3 * np.sqrt(squared))
        factor = cho_factor(matrix + nugget * np.eye(len(matrix)), check_finite=False)
        ones = np.ones(len(matrix))
        by_values, by_ones = cho_solve(
            factor, np.column_stack([self._values, ones]), check_finite=False
        ).T
        # With the covariances K and the values z: zᵀK⁻¹z - (1ᵀK⁻¹z)² / 1ᵀK⁻¹1.
        left = self._values @ by_values - by_values.sum() ** 2 / by_ones.sum()
        spread = np.log(np.diag(factor[0])).sum() + 0.5 * np.log(by_ones.sum())
        return max(float(left) / (len(matrix) - 1), 1e-6), float(spread)
