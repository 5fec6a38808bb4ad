"""The drill spacing at which a period's production is known within 15%, nine times in ten."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..arrays import Flags, Floats
from ..notation import round_significant
from ..variography.extension import error_of_extending

MOST_ERROR = 0.15
# Of a year: the periods for measured, and for indicated.
PERIODS = (0.25, 1.0)
# However even the ore looks, fewer holes across it would not show that it is.
FEWEST_HOLES = (20, 10)
_NINE_IN_TEN = 1.645
# A panel of more holes than this along a side is taken as several that err independently.
_MOST_ACROSS = 5
_POINTS_ACROSS = 16
# Where the grid lies on the panel, in cells.
_OFFSETS = np.array([[0.125, 0.375], [0.375, 0.875], [0.625, 0.125], [0.875, 0.625]])
# In usual spacings: the edges of the lags.
_LAGS = np.array([0, 0.4, 0.8, 1.25, 1.75, 2.5, 3.5, 5])
_RICHEST = 97
_NEAREST, _FEWEST_PAIRS = 60, 10
# Holes on a grid do not show the nugget, and a fitted one jumps about. It is this share of the
# variance where neighbouring holes are unrelated, and soon falls as they grow alike.
_NUGGET = 0.12
# In usual spacings.
_NEIGHBOURS = 1.25
# Between erratic ore's 1 and smooth ore's 1.5. Holes cannot tell those apart within their own
# spacing, and a choice between them makes the limits jump.
_POWER = 1.3


@dataclass(frozen=True)
class RelativeVariogram:
    """Over the square of the mean: γ(h) = nugget + sill (1 − exp(−(h / scale) ^ power))."""

    nugget: float
    sill: float
    scale: float
    power: float = _POWER

    def __call__(self, lags: Floats) -> Floats:
        shape = 1 - np.exp(-((lags / self.scale) ** self.power))
        return np.where(lags > 0, self.nugget + self.sill * shape, 0)


@dataclass(frozen=True)
class ProductionRisk:
    """`area` is that of the layer which yields a year's ore. `breadth` is the side of a square as
    large as all the ore that the holes cross, and no limit is closer than the `closest`.
    """

    tonnes: RelativeVariogram
    metal: RelativeVariogram
    area: float
    breadth: float
    closest: float

    def error(self, spacing: float, years: float) -> float:
        """The 90% half-width, as a share: the larger of those in tonnes and in metal."""
        side = np.sqrt(self.area * years)
        variances = (panel_variance(each, side, spacing) for each in (self.tonnes, self.metal))
        return _NINE_IN_TEN * float(np.sqrt(max(variances)))

    def limit(self, years: float, holes: int) -> float:
        """With at least so many `holes` in all the ore."""
        low, high = self.closest, max(self.breadth / holes**0.5, self.closest)
        if self.error(high, years) <= MOST_ERROR:
            return round_significant(high, 2)
        for _ in range(8):
            middle = float(np.sqrt(low * high))
            low, high = (middle, high) if self.error(middle, years) <= MOST_ERROR else (low, middle)
        return round_significant(low, 2)

    def limits(self, rate: float = 1.0) -> tuple[float, float]:
        """For measured and indicated, at so many times the production."""
        measured, indicated = map(self.limit, rate * np.array(PERIODS), FEWEST_HOLES)
        return min(measured, indicated), indicated


def taylors_rate(tonnes: float) -> float:
    """Tonnes a year, over a life of 0.2 times the fourth root of the tonnes (Taylor, 1977)."""
    return round_significant(tonnes / max(0.2 * tonnes**0.25, 1), 2)


def fit_relative(
    places: Floats, values: Floats, in_ore: Flags, spacing: float
) -> RelativeVariogram:
    """Matheron's transitive variogram, for each unit of the ore's area: a pair with one hole in the
    ore and one beyond it counts too, so the error of the outline is in it. Only the first few
    spacings matter to a panel, so only they are fitted.
    """
    # The rule is for nine periods in ten, so the very richest holes do not set it.
    values = np.minimum(values, np.percentile(values[in_ore], _RICHEST))
    values = values / (values[in_ore].mean() or 1)
    distance, other = cKDTree(places).query(
        places[in_ore], _NEAREST, distance_upper_bound=_LAGS[-1] * spacing
    )
    is_pair = np.isfinite(distance) & (distance > 0)
    lags, other = distance[is_pair], other[is_pair]
    # A pair within the ore is met from both of its ends.
    halves = np.square(values[in_ore][is_pair.nonzero()[0]] - values[other]) / (1 + in_ore[other])
    lag = np.digitize(lags, _LAGS * spacing)
    counts, variance = np.bincount(lag, minlength=1), float(values[in_ore].var())
    if (used := counts >= 2 * _FEWEST_PAIRS).sum() < 3:
        sill = max(variance, halves.sum() / max(len(halves), 1))
        return RelativeVariogram(_NUGGET * variance, sill - _NUGGET * variance, spacing)
    distances, gamma = (np.bincount(lag, each)[used] / counts[used] for each in (lags, halves))
    is_close = in_ore[other] & (lags < _NEIGHBOURS * spacing)
    unlike = min(halves[is_close].mean() / variance, 1) if is_close.any() and variance else 1
    nugget = _NUGGET * variance * unlike**2
    # Pairs that share holes say little more than the holes do, and near ones matter most.
    weights = np.minimum(counts[used], 2 * in_ore.sum()) / np.maximum(distances, spacing) ** 2
    # A scale far under the spacing would pass for a nugget that closer holes could remove.
    scales, rise = spacing * np.geomspace(0.6, 12, 40), np.maximum(gamma - nugget, 0)
    shapes = np.array([RelativeVariogram(0, 1, scale)(distances) for scale in scales])
    sills = shapes @ (weights * rise) / (np.square(shapes) @ weights)
    best = np.argmin(np.square(sills[:, None] * shapes - rise) @ weights)
    return RelativeVariogram(nugget, float(sills[best]), float(scales[best]))


def panel_variance(gamma: RelativeVariogram, side: float, spacing: float) -> float:
    """The extension variance of a square panel's mean, kriged from a square grid of holes."""
    part = min(side, _MOST_ACROSS * spacing)
    step = part / _POINTS_ACROSS
    points = step * (np.argwhere(np.ones((_POINTS_ACROSS,) * 2)) + 0.5)
    # Two points of one small square are about half its side apart.
    within = gamma(np.maximum(cdist(points, points), 0.52 * step)).mean()
    nodes = np.argwhere(np.ones((int(np.ceil(part / spacing)) + 2,) * 2)) - 1
    left = np.pad(gamma(spacing * cdist(nodes, nodes)), (0, 1), constant_values=1)
    left[-1, -1] = 0
    to_panel = [
        gamma(np.maximum(cdist(spacing * (nodes + offset), points), 0.38 * step)).mean(axis=1)
        for offset in _OFFSETS
    ]
    right = np.vstack([np.transpose(to_panel), np.ones(len(_OFFSETS))])
    weights = np.linalg.lstsq(left, right, rcond=None)[0][:-1]
    to_whole, among = (
        (weights * each).sum(axis=0) for each in (right[:-1], left[:-1, :-1] @ weights)
    )
    return float(error_of_extending(to_whole, among, within).mean()) * (part / side) ** 2
