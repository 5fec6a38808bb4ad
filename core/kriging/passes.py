"""The search in widening passes. Each serves only the targets that those before left empty."""

from __future__ import annotations

from dataclasses import dataclass
from threading import Lock

import numpy as np

from ..arrays import Floats, Ints
from ..drillholes.samples import Samples
from ..geometry.ellipsoid import Ellipsoid
from ..monitor import Monitor
from .search import Neighbourhood, NeighbourSearch

# In hole spacings. The second pass takes in the ring of holes beyond the nearest, and the last
# goes well past the farthest block that can be classified.
_SECOND_REACH, _LAST_REACH = 2, 3
# From afar, a hole is better told by samples spread along it than by its nearest end.
_LAST_PASS_PER_HOLE = 8
# With fewer holes, a wide search would copy the one that it happens to touch.
_SECOND_PASS_HOLES = 3


@dataclass(frozen=True, eq=False)
class Found:
    """A row a target. `passes` count from 1, and are 0 where none found enough samples."""

    neighbours: Ints
    n_holes: Ints
    passes: Ints

    @classmethod
    def joined(cls, parts: list[Found]) -> Found:
        return cls(
            np.vstack([part.neighbours for part in parts]),
            np.concatenate([part.n_holes for part in parts]),
            np.concatenate([part.passes for part in parts]),
        )


def wider_searches(samples: Samples, first: Ellipsoid) -> tuple[Ellipsoid, Ellipsoid]:
    """The first one's shape, grown to reach the neighbouring holes; then a sphere that spans any
    gap in the drilling.
    """
    layout = samples.layout
    narrowest = first.shadow(layout.across)[1]
    second = first.scaled(max(2, _SECOND_REACH * layout.usual / narrowest))
    gap = float(np.linalg.norm(np.ptp(samples.xyz, axis=0))) / 2
    return second, Ellipsoid.sphere(max(_LAST_REACH * layout.wide, gap) or first.minor)


def _spread_along(holes: Ints, most: int) -> Ints:
    """Up to `most` rows of each hole, evenly spaced in their order."""
    order, counts = np.argsort(holes, kind="stable"), np.bincount(holes)
    place = np.arange(len(holes)) - np.repeat(np.cumsum(counts) - counts, counts)
    step = np.repeat(-(-counts // most), counts)
    return np.sort(order[place % step == step // 2])


def count_holes(holes: Ints, neighbours: Ints) -> Ints:
    """The different holes in each row of neighbours. `holes` ends with -1, for the padding."""
    ordered = np.sort(holes[neighbours], axis=1)
    return (ordered[:, 1:] != ordered[:, :-1]).sum(axis=1) + (ordered[:, 0] >= 0)


class PassSearch:
    """`first` holds the samples in the spatial order that every pass shares."""

    def __init__(self, samples: Samples, ellipsoid: Ellipsoid, limits: Neighbourhood) -> None:
        self._samples, self._limits = samples, limits
        self._ellipsoid = ellipsoid
        self.first = NeighbourSearch(samples, ellipsoid, limits)
        self._widens = limits.widens and limits.search is None
        self._holes = np.append(samples.drilled[self.first.order], -1).astype(np.int32)
        self._hole_count = len(np.unique(samples.drilled))
        self._later_limits = limits.for_wide_search()
        self._later: list[tuple[NeighbourSearch, Ints]] = []
        self._lock = Lock()

    def width(self, targets: Floats, monitor: Monitor) -> int:
        """The most neighbours that any target can get."""
        first = self.first.width(targets, monitor)
        return max(first, self.first.most(self._later_limits)) if self._widens else first

    def find(
        self, targets: Floats, width: int, monitor: Monitor, barred: tuple[Ints, Ints] | None = None
    ) -> Found:
        neighbours = self.first.find(targets, width, monitor, barred)
        n_holes = self._holes_in(neighbours)
        passes = self._are_enough(neighbours).astype(np.int8)
        later = self._later_searches() if self._widens and not passes.all() else []
        for number, (search, places) in enumerate(later, 2):
            rows = np.flatnonzero(passes == 0)
            if not len(rows):
                break
            own = barred and (barred[0][rows], barred[1])
            more = places[search.find(targets[rows], search.most(search.limits), monitor, own)]
            holes = self._holes_in(more)
            is_served = self._are_enough(more)
            if number == 2:
                is_served &= holes >= min(_SECOND_PASS_HOLES, self._holes_to_expect())
            rows = rows[is_served]
            neighbours[rows, : more.shape[1]] = more[is_served]
            n_holes[rows], passes[rows] = holes[is_served], number
        return Found(neighbours, n_holes, passes)

    def _holes_to_expect(self) -> int:
        """With no limit on each hole, the nearest may fill the neighbourhood."""
        is_limited = self._samples.holes is not None and self._limits.max_per_hole
        return self._hole_count if is_limited else 1

    def _are_enough(self, neighbours: Ints) -> Ints:
        least = max(self._limits.min_samples, 1)
        if least > neighbours.shape[1]:
            return np.zeros(len(neighbours), dtype=bool)
        return neighbours[:, least - 1] >= 0

    def _holes_in(self, neighbours: Ints) -> Ints:
        if self._hole_count == len(self._samples):
            return (neighbours >= 0).sum(axis=1)
        return count_holes(self._holes, neighbours)

    def _later_searches(self) -> list[tuple[NeighbourSearch, Ints]]:
        """Each with the place of its samples in `first`. Most runs never need them."""
        with self._lock:
            if not self._later:
                samples, order, limits = self._samples, self.first.order, self._later_limits
                second, last = wider_searches(samples, self._ellipsoid)
                most = max(_LAST_PASS_PER_HOLE, 2 * limits.min_samples)
                spread = _spread_along(self._holes[:-1], most)
                self._later = [
                    (NeighbourSearch(samples, ellipsoid, limits, order[rows]), np.append(rows, -1))
                    for ellipsoid, rows in ((second, np.arange(len(order))), (last, spread))
                ]
        return self._later
