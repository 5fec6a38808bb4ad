"""How the drilling is laid out: which samples form a hole, its heading, and the hole spacing."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import Delaunay, QhullError, cKDTree

from ..arrays import Floats, Ints, group_means, linked_groups

# Holes bend by a few degrees from one composite to the next, and coordinates are rounded.
_STRAIGHT = np.cos(np.radians(12))
# Samples in a level line are more often a row of holes on one bench than one flat hole.
_FLATTEST = np.sin(np.radians(15))
_ALIGNED = np.cos(np.radians(30))
_MOST_TRIANGULATED = 5000
# An even shear settles which diagonal of a square is taken, whatever the rounding.
_SHEAR = ((1, 0), (1e-3, 1))


@dataclass(frozen=True, eq=False)
class Layout:
    """`usual` is the median distance between neighbouring holes; `close` and `wide` are those of
    the densely and the sparsely drilled parts. All are zero for a single hole. `across` holds two
    directions at right angles to the usual heading, and `steps` the ways from hole to hole in them.
    """

    holes: int
    close: float
    usual: float
    wide: float
    across: Floats
    steps: Floats

    @property
    def trusted_range(self) -> float:
        """The longest range that a fit to these holes can prove: a third of the width that they
        would cover as a square grid. A few holes line up by chance in some direction.
        """
        return (self.holes**0.5 - 1) * self.usual / 3

    def spacing_along(self, direction: Floats) -> float:
        """Between the holes that lie within 30° of a direction, given in the `across` plane."""
        along = np.abs(self.steps @ direction)
        aligned = along[along > _ALIGNED * np.linalg.norm(self.steps, axis=1)]
        return float(np.median(aligned)) if len(aligned) else self.usual


def layout_of(xyz: Floats, holes: Ints, is_3d: bool) -> Layout:
    hole = np.unique(holes, return_inverse=True)[1].ravel()
    counts = np.bincount(hole)
    local = xyz - xyz.min(axis=0)
    middles = group_means(local, hole)
    across = _across_holes(local - middles[hole], hole)
    steps = np.empty((0, 2))
    if len(counts) == 1:
        return Layout(1, 0.0, 0.0, 0.0, across, steps)
    if is_3d and counts.max() == 1:
        # Samples scattered through a volume have no end-on view.
        nearest = min(6, len(middles) - 1)
        spacings = cKDTree(middles).query(middles, [nearest + 1], workers=-1)[0][:, 0]
    else:
        spacings, steps = _spacings(middles @ across.T)
    close, usual, wide = map(float, np.percentile(spacings, [25, 50, 80]))
    return Layout(len(counts), close, usual, wide, across, steps)


def lined_up(xyz: Floats) -> Ints:
    """Hole numbers for 3D samples that have no names. Samples at one plan position are a hole, and
    so is a run that lies in a line, each nearest to the next. Any other is a hole of its own.
    """
    count = len(xyz)
    spot = np.unique(xyz[:, 0].round(3) + 1j * xyz[:, 1].round(3), return_inverse=True)[1].ravel()
    first: Ints = np.arange(count)
    second = np.unique(spot, return_index=True)[1][spot]
    if count >= 3:
        distance, near = cKDTree(xyz, balanced_tree=False).query(xyz, [2, 3], workers=-1)
        steps = (xyz[near] - xyz[:, None]) / np.maximum(distance, 1e-9)[..., None]
        is_straight = np.abs((steps[:, 0] * steps[:, 1]).sum(axis=1)) > _STRAIGHT
        rows = np.flatnonzero(is_straight & (np.abs(steps[:, 0, 2]) > _FLATTEST))
        # A few scattered samples line up by chance.
        if len(rows) > count / 4:
            first, second = np.append(first, rows.repeat(2)), np.append(second, near[rows])
    return linked_groups(count, np.column_stack([first, second]))


def _across_holes(offsets: Floats, hole: Ints) -> Floats:
    """Two directions across the line along which holes mostly run. Each hole counts alike."""
    spread = np.bincount(hole, np.square(offsets).sum(axis=1))
    if spread.max() < 1e-6:
        return np.eye(3)[:2]
    scaled = offsets / np.sqrt(np.maximum(spread, 1e-6))[hole, None]
    return np.linalg.eigh(np.einsum("na,nb->ab", scaled, scaled))[1].T[:2]


def _spacings(end_on: Floats) -> tuple[Floats, Floats]:
    """Each hole's median distance to its natural neighbours, and all the steps to them. On fences
    of holes this is the gap between the fences, which the nearest hole would hide.
    """
    spots = np.unique(end_on.round(3) @ [1, 1j])
    points = np.column_stack([spots.real, spots.imag])
    no_steps = np.empty((0, 2))
    if len(points) < 2:
        return np.zeros(1), no_steps
    if len(points) > _MOST_TRIANGULATED:
        return cKDTree(points).query(points, [5], workers=-1)[0][:, 0], no_steps
    try:
        starts, others = Delaunay(points @ _SHEAR).vertex_neighbor_vertices
    except QhullError:
        return cKDTree(points).query(points, [2])[0][:, 0], no_steps
    counts = np.diff(starts)
    own = np.repeat(np.arange(len(points)), counts)
    steps = points[others] - points[own]
    lengths = np.linalg.norm(steps, axis=1)
    # The lower of two middle edges: those along the outline can be very long.
    middle = (starts[:-1] + (counts - 1) // 2)[counts > 0]
    return lengths[np.lexsort((lengths, own))][middle], steps
