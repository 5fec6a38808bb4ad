"""The ground as the collars show it, for a deposit that has no topography."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Ints
from ..geometry.surfaces import Surface, surface_through

# No hillside is this steep (50°) from one collar to the next, so the lower one is underground.
_STEEPEST = 1.2
# Drill pads and surveys differ by a few metres.
_SLACK = 5.0
_NEIGHBOURS = 60


@dataclass(frozen=True, eq=False)
class CollarSurface:
    """`collars` are those at the surface. Unless `is_sure`, they are only the tops of the sampled
    lengths, and the ground may be higher.
    """

    elevation: Surface
    collars: Floats
    underground: int
    is_sure: bool


def collar_surface(
    xyz: Floats, holes: Ints, depths: Floats | None = None, starts: Floats | None = None
) -> CollarSurface | None:
    """From 3D samples, with their `depths` down the hole and their collars, `starts`, if known.

    None for scattered samples, which do not show where any hole began.
    """
    hole = np.unique(holes, return_inverse=True)[1].ravel()
    if starts is None and depths is None and np.median(np.bincount(hole)) < 2:
        return None
    first, second = _first_two(hole, -xyz[:, 2] if depths is None else depths)
    collars = _traced_back(xyz, first, second, depths) if starts is None else starts[first]
    highest = xyz[_first_two(hole, -xyz[:, 2])[0]]
    at_surface = (highest[:, 2] <= collars[:, 2] + _SLACK) & ~are_buried(collars, highest)
    points = collars[at_surface] if at_surface.any() else highest
    # A sample is rock, so the ground passes over it even where no collar shows that.
    rise = xyz[:, 2] - surface_through(points)(xyz[:, :2])
    peaks = _first_two(hole, -rise)[0]
    points = np.vstack([points, xyz[peaks[rise[peaks] > 0]]])
    is_sure = starts is not None or depths is not None
    return CollarSurface(
        surface_through(points), collars[at_surface], int((~at_surface).sum()), is_sure
    )


def _first_two(hole: Ints, depths: Floats) -> tuple[Ints, Ints]:
    """Each hole's first and second row by depth. A hole of one sample gives it twice."""
    order, counts = np.lexsort((depths, hole)), np.bincount(hole)
    starts = np.cumsum(counts) - counts
    return order[starts], order[starts + (counts > 1)]


def _traced_back(xyz: Floats, first: Ints, second: Ints, depths: Floats | None) -> Floats:
    """Up the line of the first two samples: to depth zero or, with no depths, by half a sample."""
    step = xyz[first] - xyz[second]
    length = np.linalg.norm(step, axis=1, keepdims=True)
    upward = np.where(length > 0, step / np.maximum(length, 1e-9), [0.0, 0.0, 1.0])
    if depths is None:
        return xyz[first] + upward * np.median(length) / 2
    return xyz[first] + upward * depths[first, None]


def are_buried(collars: Floats, tops: Floats) -> Flags:
    """Far below another collar, or below the `tops` of other holes."""
    known = np.vstack([collars, tops])
    count = list(range(1, min(_NEIGHBOURS, len(known)) + 1))
    distance, near = cKDTree(known[:, :2]).query(collars[:, :2], count)
    return (known[near, 2] - collars[:, 2:] > _STEEPEST * distance + _SLACK).any(axis=1)


@dataclass(frozen=True, eq=False)
class Terrain:
    """The surface through the `collars` serves only where there is no `topography`."""

    topography: Surface | None = None
    collars: CollarSurface | None = None

    @property
    def ground(self) -> Surface | None:
        return self.topography or (self.collars.elevation if self.collars else None)
