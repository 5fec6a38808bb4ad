"""Two ways to list the samples nearest to a point, in space where the search is a sphere.
`drillholes.pieces` is a third.

Each is asked for so many units (samples, or holes). It returns distances and indices, nearest
first, and how near each unit comes. An index of `count` and a distance of `far` mean none.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints
from ..drillholes.samples import SAME_LENGTH
from ..geometry.ellipsoid import project


class NearestSamples:
    per_unit = 1

    def __init__(self, points: Floats, radius: float) -> None:
        self.tree = cKDTree(points, leafsize=32, balanced_tree=False)
        self.units = len(points)
        self.reach = radius + SAME_LENGTH
        self.far = 2 * radius + 1

    def query(self, points: Floats, asked: int) -> tuple[Floats, Ints, Floats]:
        distance, index = self.tree.query(points, asked, distance_upper_bound=self.reach)
        # A finite stand-in keeps the differences between missing candidates defined.
        np.minimum(distance, self.far, out=distance)
        return distance, index, distance


class NearestInParallelHoles:
    """Each hole's `per_unit` nearest samples, without wading through the rest of the hole.

    Straight parallel holes are points when seen end on, and a hole's nearest samples are a run
    around the foot of the perpendicular. This is what makes virtual grids quick to search.
    """

    def __init__(
        self, points: Floats, holes: Ints, axes: Floats, limit: int, radius: float
    ) -> None:
        local = project(points, axes)
        order = np.argsort(holes, kind="stable")
        lengths = np.bincount(holes)
        lengths = lengths[lengths > 0]
        self._axes = axes
        self._count = len(points)
        self.per_unit = limit
        self._end_on = NearestSamples(local[order[np.cumsum(lengths) - 1], 1:], radius)
        self.units, self.far = len(lengths), self._end_on.far

        # Short holes are padded to one whole run, and a last, empty hole stands for none.
        slots = np.append(np.maximum(lengths, limit), limit)
        starts = np.cumsum(slots) - slots
        padding_before = starts[:-1] - (np.cumsum(lengths) - lengths)
        filled = np.arange(len(order)) + np.repeat(padding_before, lengths)
        index = np.full(slots.sum(), self._count)
        index[filled] = order
        along = np.full(slots.sum(), np.inf)
        along[filled] = local[order, 0]
        self._runs = [np.lib.stride_tricks.sliding_window_view(a, limit) for a in (index, along)]

        # A run gives way to the next once the target is past the middle of the samples they swap.
        self._low, self._high = local[:, 0].min() - 1, local[:, 0].max() + 1
        hole = np.repeat(np.arange(len(slots)), slots)
        swaps = np.full(len(hole), self._high + 1)
        inside = np.flatnonzero(hole[limit:] == hole[:-limit])
        swaps[inside] = (along[inside] + along[inside + limit]) / 2 + SAME_LENGTH
        self._stride = self._high - self._low + 2
        self._swaps = swaps + hole * self._stride

    @classmethod
    def if_possible(
        cls, points: Floats, holes: Ints, limit: int, radius: float
    ) -> NearestInParallelHoles | None:
        """`points` must be in spatial order, which runs one way along parallel lines."""
        longest = points[holes == np.bincount(holes).argmax()]
        heading = (longest[-1] - longest[0]) / np.linalg.norm(longest[-1] - longest[0])
        axes = np.vstack([heading, np.linalg.svd(heading[None])[2][1:]])
        order = np.argsort(holes, kind="stable")
        steps = np.diff(project(points[order], axes), axis=0)[np.diff(holes[order]) == 0]
        if np.abs(steps[:, 1:]).max() > SAME_LENGTH / 20 or steps[:, 0].min() <= 0:
            return None
        return cls(points, holes, axes, limit, radius)

    def query(self, points: Floats, asked: int) -> tuple[Floats, Ints, Floats]:
        local = project(points, self._axes)
        across, hole, _ = self._end_on.query(local[:, 1:], asked)
        foot = np.clip(local[:, :1], self._low, self._high) + hole * self._stride
        run = np.searchsorted(self._swaps, foot)
        index, along = (runs[run] for runs in self._runs)
        along -= local[:, :1, None]
        along *= along
        along += np.square(across)[..., None]
        distance, index = np.sqrt(along).reshape(len(points), -1), index.reshape(len(points), -1)
        beyond = distance > self._end_on.reach
        distance[beyond], index[beyond] = self.far, self._count
        order = np.argsort(distance, axis=1, kind="stable")
        order += np.arange(0, order.size, order.shape[1])[:, None]
        return distance.ravel()[order], index.ravel()[order], across
