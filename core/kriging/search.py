"""Chooses the samples that estimate each target.

Inside the ellipsoid, each hole offers its nearest samples; of those, each octant offers its
nearest; of those, the nearest are used. Equidistant samples are taken west to east, then south
to north, then upwards, so the choice depends on geometry alone.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Union

import numpy as np

from ..arrays import Flags, Floats, Ints
from ..drillholes.pieces import NearestInPieces
from ..drillholes.samples import SAME_LENGTH, Samples, spatial_order
from ..errors import InputError
from ..geometry.ellipsoid import Ellipsoid, project
from ..language import tr
from ..monitor import Monitor
from ..parallel import map_chunks
from ..remarks import Remedy
from ..variography.model import VariogramModel
from .candidates import NearestInParallelHoles, NearestSamples

MOST_NEIGHBOURS = 3000
_CANDIDATES_AT_ONCE = 400_000
# Where the limits allow more neighbours than this, those really within reach are counted.
_MOST_UNCOUNTED = 64
_COUNTED_AT_ONCE = 256
# The next chunk first asks for as many candidates as served this percentage of the last.
_SERVED_AT_FIRST = 85
# The first chunk learns that from so many of its targets.
_PILOT = 48
# For fewer targets, neither that nor cutting the holes into pieces pays.
_MANY_TARGETS = 300

_Source = Union[NearestSamples, NearestInParallelHoles, NearestInPieces]


@dataclass(frozen=True)
class Neighbourhood:
    """Limits of 0 mean none. With no `search`, the model's longest structure is used and then,
    if it `widens`, further passes fill the targets that were left empty.
    """

    search: Ellipsoid | None = None
    min_samples: int = 2
    max_samples: int = 24
    max_per_hole: int = 4
    max_per_octant: int = 0
    widens: bool = True

    def __post_init__(self) -> None:
        if 0 < self.max_samples < self.min_samples:
            raise InputError(
                tr(
                    "The search needs at least {least} samples but takes at most {most}, so "
                    "no block could be estimated.",
                    least=self.min_samples,
                    most=self.max_samples,
                ),
                Remedy(tr("Require fewer samples"), "MIN_SAMPLES"),
                Remedy(tr("Allow more samples"), "MAX_SAMPLES"),
            )

    def for_wide_search(self) -> Neighbourhood:
        """With a limit on the samples: "all in the ellipsoid" would be the whole deposit."""
        usual = max(Neighbourhood().max_samples, self.min_samples)
        return replace(self, max_samples=self.max_samples or usual)

    def first_search(self, model: VariogramModel) -> Ellipsoid:
        return self.search or model.longest_ranges()


class NeighbourSearch:
    """Holds the samples in spatial order. `order` maps its indices back to the samples' rows.

    A given `order` must be spatial too, and may leave samples out.
    """

    def __init__(
        self,
        samples: Samples,
        ellipsoid: Ellipsoid,
        limits: Neighbourhood,
        order: Ints | None = None,
    ) -> None:
        self.order = spatial_order(samples.xyz) if order is None else order
        self.xyz = samples.xyz[self.order]
        self.count = len(self.order)
        self.limits = limits
        self.radius = float(ellipsoid.radii.max())
        self.stretch = ellipsoid.to_unit_sphere * self.radius
        self._origin = self.xyz[0]
        self._points = self.stretched(self.xyz)
        self._nearest = NearestSamples(self._points, self.radius)
        self._in_holes = None
        # Each sample's hole, if the limit on a hole can ever bind.
        self.limited_holes = None
        holes = None if samples.holes is None else samples.holes[self.order]
        if holes is not None and 0 < limits.max_per_hole < np.bincount(holes).max():
            self.limited_holes = holes
            self._in_holes = NearestInParallelHoles.if_possible(
                self._points, self.limited_holes, limits.max_per_hole, self.radius
            )
        self._limited_count = (
            0 if self.limited_holes is None else len(np.unique(self.limited_holes))
        )
        self._usually_asked: dict[_Source, int] = {}

    def stretched(self, xyz: Floats) -> Floats:
        """Coordinates in which the ellipsoid is a sphere of `radius`."""
        return project(xyz - self._origin, self.stretch)

    def most(self, limits: Neighbourhood) -> int:
        """The most neighbours that the limits allow."""
        by_holes = self._limited_count * limits.max_per_hole
        bounds = (limits.max_samples, 8 * limits.max_per_octant, by_holes)
        return min([self.count, *(bound for bound in bounds if bound)])

    def width(self, targets: Floats, monitor: Monitor) -> int:
        """The most neighbours that any target can get."""
        most = self.most(self.limits)

        def most_inside(chunk: slice) -> int:
            points, reach = self.stretched(targets[chunk]), self.radius + SAME_LENGTH
            counts = self._nearest.tree.query_ball_point(points, reach, return_length=True)
            inside = min(most, counts.max())
            if inside > MOST_NEIGHBOURS:
                raise InputError(
                    tr(
                        "The search takes in {count} samples for one block, and the limit is "
                        "{limit}.",
                        count=inside,
                        limit=MOST_NEIGHBOURS,
                    ),
                    Remedy(
                        tr("Limit the samples (24 to 48 is usual)"),
                        "MAX_SAMPLES",
                    ),
                    Remedy(tr("Narrow the search"), "SEARCH"),
                )
            return int(inside)

        if most <= _MOST_UNCOUNTED:
            return most
        widths = map_chunks(most_inside, len(targets), _COUNTED_AT_ONCE, monitor.part(0, 0))
        return max([1, *widths])

    def find(
        self,
        targets: Floats,
        width: int,
        monitor: Monitor,
        barred: tuple[Ints, Ints] | None = None,
    ) -> Ints:
        """Up to `width` neighbours for each target, nearest first, padded with -1.

        `barred` is a group for each target and for each sample: no target uses its own group.
        """
        points, source = self.stretched(targets), self._source(len(targets), barred)
        if source not in self._usually_asked and len(points) >= _MANY_TARGETS:
            few = slice(None, None, len(points) // _PILOT)
            self._find(source, points[few], width, monitor, barred and (barred[0][few], barred[1]))
        return self._find(source, points, width, monitor, barred)

    def _source(self, targets: int, barred: tuple[Ints, Ints] | None) -> _Source:
        if self._in_holes and not barred:
            return self._in_holes
        if self.limited_holes is None or targets < _MANY_TARGETS:
            return self._nearest
        if barred:
            # A hole that is only partly barred would have to offer more than its nearest.
            groups, of_hole = barred[1][self.order], np.zeros(self.limited_holes.max() + 1, int)
            of_hole[self.limited_holes] = groups
            if (of_hole[self.limited_holes] != groups).any():
                return self._nearest
        return self._in_pieces or self._nearest

    @cached_property
    def _in_pieces(self) -> NearestInPieces | None:
        if (holes := self.limited_holes) is None:
            return None
        limit = self.limits.max_per_hole
        return NearestInPieces.if_quicker(self._nearest.tree, holes, limit, self.radius)

    def _find(
        self,
        source: _Source,
        points: Floats,
        width: int,
        monitor: Monitor,
        barred: tuple[Ints, Ints] | None,
    ) -> Ints:
        found = np.full((len(points), width), -1, dtype=np.int32)
        needed = np.zeros(len(points), dtype=int)
        pending = np.arange(len(points))
        asked = max(-(-width // source.per_unit) + 1, self._usually_asked.get(source, 0))
        while len(pending):
            asked = min(asked, source.units + 1)
            unsettled = []
            batches = 1 + len(pending) * asked * source.per_unit // _CANDIDATES_AT_ONCE
            for rows in np.array_split(pending, min(batches, len(pending))):
                monitor.check()
                distance, index, bounds = source.query(points[rows], asked)
                order_ties(distance, index, self.count)
                usable = index < self.count
                index[~usable] = 0
                if barred:
                    usable &= barred[1][self.order[index]] != barred[0][rows, None]
                if self.limited_holes is not None and source is not self._in_holes:
                    usable = first_of_each(
                        self.limited_holes[index], usable, self.limits.max_per_hole
                    )
                if self.limits.max_per_octant:
                    octant = octants(self._points[index] - points[rows, None])
                    usable = first_of_each(octant, usable, self.limits.max_per_octant)
                found[rows], last = first_usable(index, usable, width)
                is_short = found[rows, -1] < 0
                cutoff = np.where(is_short, self.radius, distance[np.arange(len(rows)), last])
                # A target is settled once a candidate beyond its cutoff has been seen.
                needed[rows] = (bounds <= cutoff[:, None] + SAME_LENGTH).sum(axis=1) + 1
                unsettled.append(rows[needed[rows] > asked])
            pending = np.concatenate(unsettled)
            asked *= 2
        # Only a hint for the next chunk: the result is the same whatever is asked first.
        self._usually_asked[source] = int(np.percentile(needed, _SERVED_AT_FIRST))
        return found


def octants(offsets: Floats) -> Ints:
    side = offsets > -SAME_LENGTH
    return side[..., 0] + 2 * side[..., 1] + 4 * side[..., 2]


def order_ties(distance: Floats, index: Ints, count: int) -> None:
    """Within each row's runs of equal distance, put the indices (0 to `count`) in order."""
    apart = np.diff(distance, axis=1) > SAME_LENGTH
    tied = np.flatnonzero(~(apart | (index[:, 1:] == count)).all(axis=1))
    if len(tied):
        bits = count.bit_length()
        keys = index[tied]
        keys[:, 1:] += np.cumsum(apart[tied], axis=1) << bits
        keys.sort(axis=1, kind="stable")
        index[tied] = keys & ((1 << bits) - 1)


def first_of_each(groups: Ints, usable: Flags, limit: int) -> Flags:
    """Keep, in each row, the first `limit` usable entries of every group."""
    columns = groups.shape[1]
    bits = columns.bit_length()
    keys = (np.where(usable, groups.astype(np.int64), -1) << bits) + np.arange(columns)
    keys.sort(axis=1)
    group = keys >> bits
    allowed = group >= 0
    allowed[:, limit:] &= group[:, limit:] != group[:, :-limit]
    kept = np.empty_like(usable)
    np.put_along_axis(kept, keys & ((1 << bits) - 1), allowed, axis=1)
    return kept


def first_usable(index: Ints, usable: Flags, width: int) -> tuple[Ints, Ints]:
    """Each row's first `width` usable entries, and the last column that had to be looked at."""
    if index.shape[1] >= width and usable[:, :width].all():
        return index[:, :width], np.full(len(index), width - 1)
    rank = np.cumsum(usable, axis=1, dtype=np.int32)
    chosen = np.full((len(index), width), -1, dtype=index.dtype)
    chosen[np.arange(width) < rank[:, -1:]] = index[usable & (rank <= width)]
    return chosen, np.minimum((rank < width).sum(axis=1), index.shape[1] - 1)
