"""Samples and blocks as the engine sees them when it follows a fold."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix

from ..arrays import Floats, Ints
from ..drillholes.samples import Samples
from ..geometry.ellipsoid import plan_axes
from ..geometry.fold import Fold
from ..monitor import Monitor
from ..variography.model import VariogramModel
from .covariance import POINT
from .engine import Estimates, Targets, krige, weight_matrix
from .search import Neighbourhood

# Three offsets, in standard deviations, and their weights, match a normal law to its fifth moment.
_SHIFTS, _SHIFT_WEIGHTS = np.sqrt(3) * np.array([0, -1, 1]), np.array([4, 1, 1]) / 6
# Blocks are grown in steps of this ratio, so that they come in few sizes.
_SIZE_STEP = 1.15


def flat_samples(samples: Samples, fold: Fold | None) -> Samples:
    if fold is None:
        return samples
    return replace(samples, xyz=fold.flattened(samples.xyz), recognised=samples.drilled)


def flat_targets(targets: Targets, fold: Fold | None) -> Targets:
    """A block on a limb cuts across more of the layers than its own height, and is grown to
    match.
    """
    if fold is None:
        return targets
    flat = replace(targets, xyz=fold.flattened(targets.xyz))
    if targets.discretization == POINT or not targets.size.all():
        return flat
    axes = plan_axes(targets.rotation)
    across = axes @ fold.attitude.axes[2]
    main = int(np.abs(across).argmax())
    size = np.broadcast_to(targets.size, targets.xyz.shape).copy()
    # How far each edge of a block runs across the layers, once they are flat.
    spans = [
        size[:, k] * across[k] - fold.rise(targets.xyz, size[:, k, None] * axes[k])
        for k in range(3)
    ]
    more = np.square(spans).sum(axis=0) - np.square(size * across).sum(axis=1)
    growth = np.sqrt(np.maximum(1 + more / np.square(size[:, main] * across[main]), 1))
    size[:, main] *= _SIZE_STEP ** np.rint(np.log(growth) / np.log(_SIZE_STEP))
    return replace(flat, size=size)


def krige_along(
    fold: Fold | None, samples: Samples, targets: Targets, *others: Any, **options: Any
) -> Estimates:
    """`krige`, along the fold if there is one."""
    if secondary := options.get("secondary"):
        options["secondary"] = replace(secondary, samples=flat_samples(secondary.samples, fold))
    return krige(flat_samples(samples, fold), flat_targets(targets, fold), *others, **options)


def possible_places(targets: Targets, fold: Fold | None) -> list[Targets]:
    """The unfolded targets and, if the surface is uncertain, where they may lie instead."""
    flat = flat_targets(targets, fold)
    if fold is None or not (deviation := fold.deviation(targets.xyz)).any():
        return [flat]
    moves = (shift * deviation[:, None] * fold.attitude.axes[2] for shift in _SHIFTS)
    return [replace(flat, xyz=flat.xyz + move) for move in moves]


def blended(chances: Floats, variance: Floats) -> tuple[Floats, Floats]:
    """From a row of chances for each of the possible places. Their spread adds to the variance."""
    if len(chances) == 1:
        return chances[0].clip(0, 1), variance
    chances = np.where(np.isnan(chances) | np.isnan(chances[0]), chances[0], chances).clip(0, 1)
    chance = np.einsum("s,sn->n", _SHIFT_WEIGHTS, chances)
    return chance, variance + np.einsum("s,sn->n", _SHIFT_WEIGHTS, np.square(chances - chance))


@dataclass(frozen=True, eq=False)
class IndicatorWeights:
    """A matrix for each of the possible places, to apply to many sets of values."""

    matrices: list[csr_matrix]
    variance: Floats
    n_holes: Ints

    @classmethod
    def of(
        cls,
        samples: Samples,
        targets: Targets,
        model: VariogramModel,
        neighbourhood: Neighbourhood,
        fold: Fold | None,
        monitor: Monitor,
    ) -> IndicatorWeights:
        flat = flat_samples(samples, fold)
        places = possible_places(targets, fold)
        unit_model = model.with_unit_sill()
        solved = [
            weight_matrix(flat, own, unit_model, neighbourhood, monitor.share(n, len(places)))
            for n, own in enumerate(places)
        ]
        _, variance, n_holes = solved[0]
        return cls([matrix for matrix, _, _ in solved], variance, n_holes)

    def chances(self, flags: Floats) -> tuple[Floats, Floats]:
        """p and its variance."""
        unknown = np.where(np.isnan(self.variance), np.nan, 0)
        return blended(np.array([each @ flags + unknown for each in self.matrices]), self.variance)

    def apply(self, values: Floats) -> Floats:
        """Unclipped, so that it adds up over a volume."""
        shares = _SHIFT_WEIGHTS if len(self.matrices) > 1 else [1.0]
        return np.sum(
            [share * (each @ values) for share, each in zip(shares, self.matrices)], axis=0
        )
