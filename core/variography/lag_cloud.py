"""The variogram as a function of the whole lag vector: what a model is fitted to.

Pairs are pooled in cells that are fine near zero and coarse far out, each with its true mean
lag. Unlike directional cones, cells do not smear a short vertical range into the level lags.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints
from ..drillholes.samples import Samples, spatial_order
from ..monitor import Monitor
from .experimental import semivariances

_ALL_PAIRS_UP_TO = 2500
_ANCHORS, _NEAREST = 15_000, 40
_CELLS = 11


@dataclass(frozen=True, eq=False)
class LagCloud:
    lags: Floats
    pairs: Floats
    gamma: Floats


def sampled_pairs(
    samples: Samples, reach: float, is_relative: bool, monitor: Monitor
) -> Iterator[tuple[Floats, Floats]]:
    """Lag vectors and semivariances. A large set is thinned for the long lags, not the short."""
    samples = samples.take(spatial_order(samples.xyz))
    for first, second in _pair_rows(samples.xyz):
        monitor.check()
        lags = samples.xyz[second] - samples.xyz[first]
        gamma = semivariances(samples.values[first], samples.values[second], is_relative) / 2
        squared = np.einsum("na,na->n", lags, lags)
        kept = (squared > 0) & (squared <= reach**2) & ~np.isnan(gamma)
        yield lags[kept], gamma[kept]


def lag_cloud(samples: Samples, reach: float, is_relative: bool, monitor: Monitor) -> LagCloud:
    probe = samples.xyz[spatial_order(samples.xyz)[:: 1 + len(samples) // 2000]]
    spacing = float(np.median(cKDTree(samples.xyz).query(probe, [2])[0]))
    finest = min(max(spacing, reach / 1000), reach / 8)
    side = 2 * _CELLS + 1
    totals = np.zeros((5, side**3))
    for lags, gamma in sampled_pairs(samples, reach, is_relative, monitor):
        cell = np.rint(np.arcsinh(lags / finest) * (_CELLS / np.arcsinh(reach / finest)))
        key = np.einsum("na,a->n", cell, [1.0, side, side**2]).astype(np.intp)
        # A lag and its opposite are one and the same.
        weights = (None, gamma, *(lags * np.sign(key)[:, None]).T)
        totals += [np.bincount(np.abs(key), w, side**3) for w in weights]
    pairs, gamma, *axes = totals[:, 1:][:, totals[0, 1:] > 0]
    return LagCloud(np.column_stack(axes) / pairs[:, None], pairs, gamma / pairs)


def variogram_map(
    samples: Samples, reach: float, thickness: float, is_relative: bool, monitor: Monitor
) -> Floats:
    """Mean semivariance in plan, of pairs within `thickness` in Z. Rows run south to north."""
    side = 2 * 10 + 1
    totals = np.zeros((2, side * side))
    for lags, gamma in sampled_pairs(samples, reach, is_relative, monitor):
        level = np.abs(lags[:, 2]) <= thickness
        column, row = (np.rint(lags[level, :2] * (10.49 / reach)).astype(np.intp) + 10).T
        totals += [np.bincount(row * side + column, w, side * side) for w in (None, gamma[level])]
    pairs, sums = totals + totals[:, ::-1]
    return (sums / np.where(pairs >= 5, pairs, np.nan)).reshape(side, side)


def _pair_rows(xyz: Floats) -> Iterator[tuple[Ints, Ints]]:
    rows = np.random.default_rng(0).permutation(len(xyz))
    while len(rows) > _ALL_PAIRS_UP_TO:
        anchors = rows[:_ANCHORS]
        nearest = cKDTree(xyz[rows]).query(xyz[anchors], _NEAREST + 1, workers=-1)[1][:, 1:]
        yield np.repeat(anchors, _NEAREST), rows[nearest.ravel()]
        rows = rows[: max(len(rows) // 3, _ALL_PAIRS_UP_TO)]
    for start in range(0, len(rows), 200):
        first, second = np.nonzero(
            np.arange(len(rows))[start : start + 200, None] < np.arange(len(rows))
        )
        yield rows[first + start], rows[second]
