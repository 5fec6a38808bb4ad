"""Each hole's nearest samples, without wading through the rest of the hole.

Holes of any shape are cut into short pieces, and a tree finds the nearest pieces. Their samples are
measured roughly, all at once, and only the few that may be among their hole's nearest are kept.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints, runs
from .samples import SAME_LENGTH

# A piece's length, as a share of the way from a hole to the third of its neighbours.
_LENGTH, _NEIGHBOURS = 0.7, 3
# That way is measured from so many samples, among so many of their nearest.
_PROBES, _SEEN = 48, 192
# Samples in a piece. With fewer, a plain tree is as quick.
_FEWEST, _MOST = 5, 16
# Far above the rounding of single precision, as a share of a length.
_ROUGHNESS = 1e-5


class NearestInPieces:
    """It answers as those in `kriging.candidates` do, and its units are pieces. A hole offers its
    `limit` nearest samples, and may offer a few more.
    """

    def __init__(
        self, points: Floats, holes: Ints, members: Ints, limit: int, radius: float
    ) -> None:
        """`members` has the rows of each piece, hole by hole, padded with the number of points."""
        self.units, self.per_unit = members.shape
        self._limit, self._count = limit, len(points)
        self._reach, self._far = radius + SAME_LENGTH, 2 * radius + 1
        self._axes = points.T.copy()
        # A last, empty piece stands for none.
        self._members = np.vstack([members, np.full(self.per_unit, self._count)])
        self._holes = np.append(holes[members[:, 0]], -1)
        is_member = members < self._count
        own = points[np.where(is_member, members, members[:, :1])]
        centres = (own.min(axis=1) + own.max(axis=1)) / 2
        offsets = own - centres[:, None]
        self._half_length = float(np.linalg.norm(offsets, axis=2).max()) + SAME_LENGTH
        self._tree = cKDTree(centres, leafsize=32, balanced_tree=False)
        self._centres = np.vstack([centres, centres[:1]]).T.copy()
        self._offsets = np.full((3, self.per_unit, self.units + 1), np.inf, dtype=np.float32)
        self._offsets[..., :-1] = np.where(is_member.T, offsets.T, np.inf)

    @classmethod
    def if_quicker(
        cls, tree: cKDTree, holes: Ints, limit: int, radius: float
    ) -> NearestInPieces | None:
        """From a `tree` of the samples. None unless they are much closer along the holes than from
        hole to hole.
        """
        points = tree.data
        order = _along_holes(points, holes)
        steps = np.linalg.norm(np.diff(points[order], axis=0), axis=1)
        is_same_hole = np.diff(holes[order]) == 0
        if is_same_hole.sum() < len(points) / 2 or not (step := np.median(steps[is_same_hole])):
            return None
        size = int(min(_LENGTH * min(_way_to_neighbours(tree, holes), radius) / step, _MOST))
        if size < max(_FEWEST, limit + 1):
            return None
        stretch = np.append(0, np.cumsum(steps * is_same_hole)) // ((size - 0.5) * step)
        starts = np.flatnonzero(np.append(True, ~is_same_hole | (np.diff(stretch) > 0)))
        place = runs(np.diff(starts, append=len(points)))[1] % size
        members = np.full(((place == 0).sum(), size), len(points))
        members[np.cumsum(place == 0) - 1, place] = order
        return cls(points, holes, members, limit, radius)

    def query(self, points: Floats, asked: int) -> tuple[Floats, Ints, Floats]:
        reach = self._reach + self._half_length
        to_centres, pieces = self._tree.query(points, asked, distance_upper_bound=reach)
        bounds = np.minimum(to_centres - self._half_length, self._far)
        # Beyond the last piece, a sample could be outdone by one that has not been seen.
        row, index = self._offered(points, np.sort(pieces), np.minimum(bounds[:, -1], self._reach))
        exact = np.sqrt(sum(np.square(a[index] - p[row]) for a, p in zip(self._axes, points.T)))
        inside = exact <= self._reach
        counts = np.bincount(row[inside], minlength=len(points))
        is_filled = np.arange(counts.max() + 1) < counts[:, None]
        distance = np.full(is_filled.shape, self._far)
        found = np.full(is_filled.shape, self._count)
        distance[is_filled], found[is_filled] = exact[inside], index[inside]
        order = np.argsort(distance, axis=1)
        order += np.arange(0, order.size, order.shape[1])[:, None]
        return distance.ravel()[order], found.ravel()[order], bounds

    def _offered(self, points: Floats, pieces: Ints, farthest: Floats) -> tuple[Ints, Ints]:
        """Pairs of a point and a sample, in the order of the points. `pieces` has a sorted row for
        each point.
        """
        flat, asked = pieces.ravel(), pieces.shape[1]
        squared = np.zeros((self.per_unit, len(flat)), dtype=np.float32)
        for offsets, centres, own in zip(self._offsets, self._centres, points.T):
            apart = offsets.take(flat, axis=1)
            apart += (centres[pieces] - own[:, None]).astype(np.float32).ravel()
            apart *= apart
            squared += apart
        # No sample counts that is beyond all of any run of `limit` in its own hole.
        worst = squared[self._limit - 1 :]
        for first in range(self._limit - 1):
            worst = np.maximum(worst, squared[first : first + len(worst)])
        is_new_hole = (np.diff(self._holes[pieces], prepend=-2) != 0).ravel()
        by_hole = np.minimum.reduceat(worst.min(axis=0), np.flatnonzero(is_new_hole))
        most = np.minimum(np.sqrt(by_hole)[np.cumsum(is_new_hole) - 1], farthest.repeat(asked))
        most = most.clip(0) * (1 + _ROUGHNESS) + _ROUGHNESS * self._half_length + 10 * SAME_LENGTH
        is_offered = squared <= np.square(most).astype(np.float32)
        used = np.flatnonzero(is_offered.any(axis=0))
        column, place = np.nonzero(is_offered.T[used])
        return used[column] // asked, self._members[flat[used][column], place]


def _along_holes(points: Floats, holes: Ints) -> Ints:
    """The rows hole by hole, and in each along the axis on which it is longest."""
    order = np.argsort(holes, kind="stable")
    is_first = np.diff(holes[order], prepend=holes.min() - 1) != 0
    own, starts, hole = points[order], np.flatnonzero(is_first), np.cumsum(is_first) - 1
    axis = (np.maximum.reduceat(own, starts) - np.minimum.reduceat(own, starts)).argmax(axis=1)
    return order[np.lexsort((own[np.arange(len(own)), axis[hole]], hole))]


def _way_to_neighbours(tree: cKDTree, holes: Ints) -> float:
    """In the more sparsely drilled ground, where most blocks lie."""
    probes = tree.data[tree.indices[:: 1 + tree.n // _PROBES]]
    ways = []
    for distance, near in zip(*tree.query(probes, min(_SEEN, tree.n))):
        firsts = np.sort(np.unique(holes[near], return_index=True)[1])
        ways.append(distance[firsts[_NEIGHBOURS] if len(firsts) > _NEIGHBOURS else -1])
    return float(np.percentile(ways, 75))
