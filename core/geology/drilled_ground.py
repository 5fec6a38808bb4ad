"""The ground that the holes enclose, beyond which no ore is carried."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import Delaunay, QhullError, cKDTree

from ..arrays import Flags, Floats, gathered_points
from ..geometry.surfaces import Surface

# In spacings of the sparse drilling: the radius of a ball that is rolled around the holes, and the
# farthest that enclosed ground may be from one.
_BALL, REACH = 2.5, 1.25
# In usual spacings: how far ore is carried beyond the outermost holes.
_MARGIN = 0.1
# Places tried for the ball's centre, in each of its radii.
_TRIES = 7
# Scout holes aside, sparse drilling is at most this many times as wide as the close.
_WIDEST = 4


@dataclass(frozen=True)
class Spacing:
    close: float
    usual: float
    wide: float

    @classmethod
    def of(cls, end_on: Floats, wanted: Flags) -> Spacing:
        """Of the `wanted` holes among their natural neighbours, from all the holes seen end on."""
        spacings = _local_spacings(end_on)[wanted]
        close, usual, wide = np.percentile(
            spacings[spacings > 0] if spacings.any() else [1.0], [25, 50, 90]
        )
        widest = _WIDEST * close
        return cls(float(close), float(min(usual, widest)), float(min(wide, widest)))


def _local_spacings(points: Floats) -> Floats:
    """The median of the edges from each. On fences, the nearest hole would hide the gap."""
    spots, spot = gathered_points(
        points - points.mean(axis=0),
        1e-3 * np.ptp(points, axis=0).max() / len(points) ** 0.5 + 1e-6,
    )
    if len(spots) < 2:
        return np.zeros(len(points))
    nearest = cKDTree(spots).query(spots, [2])[0][:, 0]
    try:
        starts, others = Delaunay(spots).vertex_neighbor_vertices
    except QhullError:
        return nearest[spot]
    counts = np.diff(starts)
    own = np.repeat(np.arange(len(spots)), counts)
    lengths = np.linalg.norm(spots[others] - spots[own], axis=1)
    # The lower of two middle edges: those along the outline can be very long.
    middle = (starts[:-1] + (counts - 1) // 2)[counts > 0]
    nearest[counts > 0] = lengths[np.lexsort((lengths, own))][middle]
    return nearest[spot]


def _tree(points: Floats) -> cKDTree:
    """Cells that are plainly halved are several times as quick to search from far away."""
    return cKDTree(points, leafsize=32, balanced_tree=False, compact_nodes=False)


@dataclass(frozen=True, eq=False)
class DrilledGround:
    """In a plane or in space: what a large ball cannot reach without touching a hole, and a margin
    around that. `centres` are those of the ball where it touches.
    """

    holes: cKDTree
    centres: cKDTree
    spacing: Spacing
    ground: Surface | None

    @classmethod
    def around(
        cls, points: Floats, spacing: Spacing, box: Floats, ground: Surface | None = None
    ) -> DrilledGround:
        """It serves within the `box`. The ball does not come in from above the `ground`."""
        radius, holes = _BALL * spacing.wide, _tree(points)
        step = radius / (_TRIES if points.shape[1] == 3 else 3 * _TRIES)
        pad = radius + 2 * step
        axes = [np.arange(low - pad, high + pad, step) for low, high in box.T]
        nodes = np.stack(np.meshgrid(*axes, indexing="ij"), axis=-1).reshape(-1, len(axes))
        distance, nearest = holes.query(nodes, distance_upper_bound=radius + 1.5 * step, workers=-1)
        rows = np.flatnonzero(np.isfinite(distance) & (distance >= radius))
        touched = points[nearest[rows]]
        centres = touched + (nodes[rows] - touched) * (radius / distance[rows])[:, None]
        if ground and len(centres):
            centres = centres[~(centres[:, 2] > ground(centres[:, :2]))]
        return cls(holes, _tree(centres), spacing, ground)

    def depth_in(self, points: Floats) -> Floats:
        """About how far inside each point is, up to half a spacing. It is negative outside."""
        wide = self.spacing.wide
        radius, most = _BALL * wide, wide / 2
        to_hole = self.holes.query(points, distance_upper_bound=REACH * wide + most, workers=-1)[0]
        depth = np.clip(REACH * wide - to_hole, -most, most)
        rows = np.flatnonzero(depth > -most)
        to_ball = self.centres.query(points[rows], distance_upper_bound=radius + most, workers=-1)[
            0
        ]
        depth[rows] = np.minimum(depth[rows], to_ball - radius + _MARGIN * self.spacing.usual)
        if self.ground and len(rows):
            depth[rows] = np.fmin(depth[rows], self.ground(points[rows, :2]) - points[rows, 2])
        return depth.clip(-most, most)
