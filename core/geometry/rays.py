"""Where vertical lines cross a mesh.

A line is in a triangle's plan if an odd number of its edges lie to the east. Two triangles work out
the edge between them from the same numbers, so a line through an edge or a vertex meets a closed
mesh an even number of times, whatever the rounding.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, runs
from ..monitor import Monitor
from .meshes import Mesh

LINES_AT_ONCE = 50_000
_PAIRS_AT_ONCE = 300_000
# Far above rounding, and it only adds candidates.
_MARGIN = 1e-6


@dataclass(frozen=True, eq=False)
class Hits:
    """In order of `line`, and upward along each."""

    line: Ints
    triangle: Ints
    z: Floats


class Plumb:
    """A mesh made ready to have lines dropped through it."""

    def __init__(self, mesh: Mesh) -> None:
        corners = mesh.corners
        # Each triangle's corners, from south to north.
        order = np.argsort(corners[..., 1], axis=1, kind="stable")
        self._x, self._y, self._z = np.take_along_axis(corners, order[..., None], axis=1).T.copy()
        self._west, self._east = self._x.min(axis=0), self._x.max(axis=0)

    def hits(self, xy: Floats, monitor: Monitor) -> Hits:
        """Quickest for up to `LINES_AT_ONCE` lines that lie close together."""
        found = [(np.empty(0, dtype=np.int64), np.empty(0, dtype=np.int64), np.empty(0))]
        for line, triangle in self._candidates(xy) if len(xy) else ():
            monitor.check()
            x, y = xy[line].T
            (long_x, long_z), (short_x, short_z) = self._edges_at(triangle, y)
            is_hit = (self._y[0, triangle] <= y) & (y < self._y[2, triangle])
            is_hit &= (x < long_x) != (x < short_x)
            across = (x - long_x)[is_hit] / (short_x - long_x)[is_hit]
            z = long_z[is_hit] + across * (short_z - long_z)[is_hit]
            found.append((line[is_hit], triangle[is_hit], z))
        line, triangle, z = map(np.concatenate, zip(*found))
        order = np.lexsort((z, line))
        return Hits(line[order], triangle[order], z[order])

    def _edges_at(self, triangle: Ints, y: Floats) -> Iterator[tuple[Floats, Floats]]:
        """X and Z, at a northing, of the edge that spans the triangle and of the one facing it."""
        is_north = (y >= self._y[1, triangle]).astype(np.intp)
        for start, end in ((0, 2), (is_north, is_north + 1)):
            south = self._y[start, triangle]
            rise = self._y[end, triangle] - south
            along = ((y - south) / np.where(rise > 0, rise, 1)).clip(0, 1)
            x, z = self._x[start, triangle], self._z[start, triangle]
            yield (
                x + along * (self._x[end, triangle] - x),
                z + along * (self._z[end, triangle] - z),
            )

    def _candidates(self, xy: Floats) -> Iterator[tuple[Ints, Ints]]:
        """Lines are filed in east-west strips. Even a long sliver spans few of a strip's lines."""
        low, high = xy.min(axis=0), xy.max(axis=0)
        width, height = np.maximum(high - low, 1e-3)
        count = int(np.clip(np.sqrt(len(xy) * height / width) / 2, 1, len(xy)))

        def strip_of(y: Floats) -> Ints:
            return ((y - low[1]) / height * count).clip(0, count - 1).astype(np.int64)

        def key(strip: Ints, x: Floats) -> Floats:
            """Sorts by strip and then by X. The clip keeps a key clear of other strips' keys."""
            return 2 * strip + ((x - low[0]) / width).clip(-0.25, 1.25)

        keys = key(strip_of(xy[:, 1]), xy[:, 0])
        order = np.argsort(keys)
        keys = keys[order]
        near = np.flatnonzero(
            (self._y[0] <= high[1])
            & (self._y[2] >= low[1])
            & (self._west <= high[0])
            & (self._east >= low[0])
        )
        first = strip_of(self._y[0, near])
        for member, step in _in_batches(strip_of(self._y[2, near]) - first + 1):
            triangle, strip = near[member], first[member] + step
            south = low[1] + strip * height / count - _MARGIN
            west, east = self._span(triangle, south, south + height / count + 2 * _MARGIN)
            start = np.searchsorted(keys, key(strip, west - _MARGIN))
            end = np.searchsorted(keys, key(strip, east + _MARGIN), side="right")
            for pair, place in _in_batches(end - start):
                yield order[start[pair] + place], triangle[pair]

    def _span(self, triangle: Ints, south: Floats, north: Floats) -> tuple[Floats, Floats]:
        """How far west and east each triangle reaches between two northings."""
        reach = [x for y in (south, north) for x, _ in self._edges_at(triangle, y)]
        for x, y in zip(self._x[:, triangle], self._y[:, triangle]):
            reach.append(np.where((south <= y) & (y <= north), x, reach[0]))
        return np.min(reach, axis=0), np.max(reach, axis=0)


def _in_batches(counts: Ints) -> Iterator[tuple[Ints, Ints]]:
    """`runs`, in pieces that fit in the cache."""
    ends = np.cumsum(counts)
    cuts = np.searchsorted(ends, np.arange(_PAIRS_AT_ONCE, counts.sum(), _PAIRS_AT_ONCE))
    for start, stop in zip([0, *cuts], [*cuts, len(counts)]):
        owner, place = runs(counts[start:stop])
        yield owner + start, place


def in_bands(xy: Floats, size: int, monitor: Monitor) -> Iterator[Ints]:
    """The rows in east-west bands of `size` points each."""
    order = np.argsort(xy[:, 1], kind="stable")
    for start in range(0, len(order), size):
        monitor.progress(start / len(order))
        yield order[start : start + size]
