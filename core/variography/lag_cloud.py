"""The variogram as a function of the whole lag vector: what a model is fitted to.

Pairs are pooled in cells that are fine near zero and coarse far out, each with its true mean
lag. Unlike directional cones, cells do not smear a short vertical range into the level lags.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Ints
from ..drillholes.samples import Samples, spatial_order
from ..monitor import Monitor
from .experimental import semivariances

_ALL_PAIRS_UP_TO = 2500
# In a larger set, so many samples are paired with so many of their nearest, before each thinning.
_ANCHORS, _NEAREST = 15_000, 40
_PAIRS_AT_ONCE = 100_000
# On each side of the cell of no lag, along each axis.
_CELLS = 11
_MAP_CELLS = 10
_FEWEST_MAPPED_PAIRS = 5
# Pairs of holes are hashed to this many signatures, from which their number is estimated.
_SIGNATURES = 128


@dataclass(frozen=True, eq=False)
class LagCloud:
    """A row a cell. `variance` is that of the samples which the cell's own pairs are made of.
    `independent` counts the different pairs of holes, which is the evidence that a cell has.
    """

    lags: Floats
    pairs: Floats
    independent: Floats
    gamma: Floats
    variance: Floats
    is_downhole: Flags


@dataclass(frozen=True, eq=False)
class _Pairs:
    lags: Floats  # (3, pairs)
    gamma: Floats
    means: Floats
    is_downhole: Flags
    signatures: Ints  # the same for all pairs from the same two holes


def _sampled_pairs(
    samples: Samples, reach: float, is_relative: bool, monitor: Monitor
) -> Iterator[_Pairs]:
    """A large set is thinned for the long lags, not the short."""
    order = spatial_order(samples.xyz)
    xyz, values, holes = samples.xyz[order], samples.values[order], samples.drilled[order]
    # Holes are marked by where they first come, so that their names do not matter.
    _, first_row, hole = np.unique(holes, return_index=True, return_inverse=True)
    marks = np.random.default_rng(0).integers(0, _SIGNATURES, len(xyz))[first_row][hole]
    axes = xyz.T.copy()
    mean = values.mean()
    for first, second in _pair_rows(xyz, reach):
        monitor.check()
        heads, tails = values[first], values[second]
        gamma = semivariances(heads, tails, is_relative) / 2
        lags = np.array([axis[second] - axis[first] for axis in axes])
        squared = np.einsum("an,an->n", lags, lags)
        kept = np.flatnonzero((squared > 0) & (squared <= reach**2) & ~np.isnan(gamma))
        first, second = first[kept], second[kept]
        is_downhole = holes[first] == holes[second]
        signatures = (marks[first] + marks[second] * ~is_downhole) % _SIGNATURES
        means = (heads + tails)[kept] / 2 - mean
        yield _Pairs(lags[:, kept], gamma[kept], means, is_downhole, signatures)


def lag_cloud(samples: Samples, reach: float, is_relative: bool, monitor: Monitor) -> LagCloud:
    """Pairs within one hole have cells of their own."""
    probe = samples.xyz[spatial_order(samples.xyz)[:: 1 + len(samples) // 2000]]
    spacing = float(np.median(cKDTree(samples.xyz).query(probe, [2])[0]))
    finest = min(max(spacing, reach / 1000), reach / 8)
    side = 2 * _CELLS + 1
    totals = np.zeros((7, 2 * side**3))
    seen = np.zeros((totals.shape[1], _SIGNATURES), dtype=bool)
    for found in _sampled_pairs(samples, reach, is_relative, monitor):
        cell = np.rint(np.arcsinh(found.lags / finest) * (_CELLS / np.arcsinh(reach / finest)))
        key = np.einsum("an,a->n", cell, [1.0, side, side**2]).astype(np.intp)
        # A lag and its opposite are one and the same.
        lags = found.lags * np.sign(key)
        slot = 2 * np.abs(key) + found.is_downhole
        weights = (None, found.gamma, found.means, found.means**2, *lags)
        totals += [np.bincount(slot, w, totals.shape[1]) for w in weights]
        seen[slot, found.signatures] = True
    # The first two slots are the cell of no lag.
    used = 2 + np.flatnonzero(totals[0, 2:])
    pairs = totals[0, used]
    gamma, mean, square, *axes = totals[1:, used] / pairs
    # The variance between the pairs, and that within them.
    variance = square - mean**2 + gamma / 2
    # Linear counting: n different signatures leave exp(-n / all) of them unseen.
    unseen = np.maximum(1 - seen[used].mean(axis=1), 1e-9)
    independent = np.minimum(-_SIGNATURES * np.log(unseen), pairs)
    return LagCloud(
        lags=np.column_stack(axes),
        pairs=pairs,
        independent=independent,
        gamma=gamma,
        variance=variance,
        is_downhole=used % 2 == 1,
    )


def variogram_map(
    samples: Samples, reach: float, thickness: float, is_relative: bool, monitor: Monitor
) -> Floats:
    """Mean semivariance in plan, of pairs within `thickness` in Z. Rows run south to north."""
    side = 2 * _MAP_CELLS + 1
    # A lag of the whole reach still rounds to the outermost cell.
    to_cells = (_MAP_CELLS + 0.49) / reach
    totals = np.zeros((2, side * side))
    for found in _sampled_pairs(samples, reach, is_relative, monitor):
        lags, gamma = found.lags.T, found.gamma
        level = np.abs(lags[:, 2]) <= thickness
        column, row = (np.rint(lags[level, :2] * to_cells).astype(np.intp) + _MAP_CELLS).T
        totals += [np.bincount(row * side + column, w, side * side) for w in (None, gamma[level])]
    # Each pair counts at the opposite lag too.
    pairs, sums = totals + totals[:, ::-1]
    return (sums / np.where(pairs >= _FEWEST_MAPPED_PAIRS, pairs, np.nan)).reshape(side, side)


def _pair_rows(xyz: Floats, reach: float) -> Iterator[tuple[Ints, Ints]]:
    rows = np.random.default_rng(0).permutation(len(xyz))
    while len(rows) > _ALL_PAIRS_UP_TO:
        anchors = rows[:_ANCHORS]
        nearest = cKDTree(xyz[rows]).query(xyz[anchors], _NEAREST + 1, workers=-1)[1][:, 1:]
        yield np.repeat(anchors, _NEAREST), rows[nearest.ravel()]
        rows = rows[: max(len(rows) // 3, _ALL_PAIRS_UP_TO)]
    pairs = cKDTree(xyz[rows]).query_pairs(reach * (1 + 1e-9), output_type="ndarray")
    for start in range(0, len(pairs), _PAIRS_AT_ONCE):
        first, second = pairs[start : start + _PAIRS_AT_ONCE].T
        yield rows[first], rows[second]
