"""The distances from any point to its three nearest holes."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints
from ..monitor import UNWATCHED, Monitor
from ..parallel import map_chunks
from .samples import Samples

NEAREST_HOLES = 3


def hole_distances(samples: Samples, points: Floats, monitor: Monitor = UNWATCHED) -> Floats:
    """To each hole's nearest sample, in order. NaN where there are not so many holes."""
    holes = np.unique(samples.drilled, return_inverse=True)[1].ravel()
    wanted = min(NEAREST_HOLES, int(holes.max()) + 1)
    tree = cKDTree(samples.xyz, leafsize=32, balanced_tree=False)
    distances = np.full((len(points), NEAREST_HOLES), np.nan)
    first_try = wanted if holes.max() + 1 == len(holes) else 16

    def measure(chunk: slice) -> None:
        rows, asked = np.arange(chunk.start, chunk.stop), first_try
        while len(rows):
            monitor.check()
            distance, index = tree.query(points[rows], list(range(1, min(asked, len(holes)) + 1)))
            columns, is_complete = _first_of_new_holes(holes[index], wanted)
            found = np.take_along_axis(distance, columns, axis=1)
            distances[rows[is_complete], :wanted] = found[is_complete]
            rows, asked = rows[~is_complete], 3 * asked

    map_chunks(measure, len(points), 4096, monitor)
    return distances


def _first_of_new_holes(holes: Ints, wanted: int) -> tuple[Ints, Ints]:
    """The columns at which each row first meets another hole, and whether it meets enough."""
    rows, is_new = np.arange(len(holes)), np.ones(holes.shape, dtype=bool)
    columns = [np.zeros(len(holes), dtype=np.intp)]
    for _ in range(1, wanted):
        is_new &= holes != holes[rows, columns[-1], None]
        columns.append(is_new.argmax(axis=1))
    return np.column_stack(columns), is_new.any(axis=1)
