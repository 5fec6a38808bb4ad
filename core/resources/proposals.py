"""What a study proposes from the drilling itself: a unit, a composite length and a block size."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats
from ..drillholes.records import Intervals
from ..drillholes.samples import Samples

_ROUND = np.outer(10.0 ** np.arange(-2, 5), [1, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5]).ravel().round(4)
# More of either adds minutes, and little that the holes can show.
_MOST_COMPOSITES, _MOST_BLOCKS = 15_000, 300_000
# Smaller blocks than a third of the spacing only repeat their neighbours.
_BLOCKS_IN_A_SPACING = 3
# A block is about this many times as wide as it is high, in whole composites.
_FLATTEST = 4
_PROBES = 20_000
# Core in feet is cut in runs of 5 or 10. Few such holes are this deep in metres.
_FOOT_RUNS, _DEEP = (5, 10), 500


@dataclass(frozen=True)
class Sampling:
    """The median length of an assay, the length assayed in all, and the median depth of a hole."""

    usual: float
    total: float
    depth: float

    @classmethod
    def of(cls, assays: Intervals) -> Sampling | None:
        """None if no interval has a grade."""
        lengths = assays.bottoms - assays.tops
        is_assayed = (lengths > 0) & np.isfinite(list(assays.grades.values())).any(axis=0)
        if not is_assayed.any():
            return None
        hole = np.unique(assays.holes.astype(str), return_inverse=True)[1]
        depths = np.zeros(hole.max() + 1)
        np.fmax.at(depths, hole, assays.bottoms)
        lengths = lengths[is_assayed]
        return cls(float(np.median(lengths)), float(lengths.sum()), float(np.median(depths)))

    @property
    def may_be_feet(self) -> bool:
        return round(self.usual, 2) in _FOOT_RUNS

    @property
    def looks_like_feet(self) -> bool:
        return self.may_be_feet and self.depth > _DEEP


def round_up(length: float) -> float:
    """A tenth short will do: 6.1 is 20 ft."""
    return float(_ROUND[min(int(np.searchsorted(_ROUND, 0.9 * length)), len(_ROUND) - 1)])


def composite_length(sampling: Sampling) -> float:
    """Two assays or more, so that few are split."""
    return round_up(max(2 * sampling.usual, sampling.total / _MOST_COMPOSITES))


def block_size(samples: Samples, length: float, volume: float | None) -> tuple[float, float, float]:
    """`volume` is that of the solids, if the blocks are to fill them."""
    layout = samples.layout
    volume = volume or _drilled_volume(samples.xyz, 1.5 * max(layout.wide, length))
    width = round_up(max(layout.usual / _BLOCKS_IN_A_SPACING, length))
    while True:
        height = length * max(round(width / _FLATTEST / length), 1)
        if volume <= _MOST_BLOCKS * width**2 * height or width == _ROUND[-1]:
            return width, width, round(height, 4)
        width = float(_ROUND[width < _ROUND][0])


def _drilled_volume(xyz: Floats, reach: float) -> float:
    low, sides = xyz.min(axis=0), np.ptp(xyz, axis=0)
    probes = low + sides * np.random.RandomState(0).uniform(size=(_PROBES, 3))
    is_near = np.isfinite(cKDTree(xyz).query(probes, distance_upper_bound=reach)[0])
    return float(sides.prod() * is_near.mean())
