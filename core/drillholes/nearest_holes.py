"""The distances from any point to its three nearest holes."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints
from ..monitor import UNWATCHED, Monitor
from ..parallel import even_size, map_chunks
from .pieces import NearestInPieces
from .samples import Samples
from .upright import UprightHoles, columns_of

NEAREST_HOLES = 3
# Upright holes that are measured for each column of points.
_IN_VIEW = 5
# The nearest samples or pieces that are asked for, at first, and how many times more at each retry.
_FIRST_ASKED, _WIDENING = 16, 3
# For so few points, cutting the holes into pieces does not pay.
_FEW = 500
_ANY_DISTANCE = 1e12


def hole_distances(samples: Samples, points: Floats, monitor: Monitor = UNWATCHED) -> Floats:
    """To each hole's nearest sample, in order. NaN where there are not so many holes."""
    holes = np.unique(samples.drilled, return_inverse=True)[1].ravel()
    wanted = min(NEAREST_HOLES, int(holes.max()) + 1)
    distances = _to_upright_holes(samples, points) if wanted == NEAREST_HOLES else None
    if distances is None:
        distances = np.full((len(points), NEAREST_HOLES), np.nan)
    if not len(left := np.flatnonzero(np.isnan(distances[:, 0]))):
        return distances
    tree = cKDTree(samples.xyz, leafsize=32, balanced_tree=False)
    pieces = NearestInPieces.if_quicker(tree, holes, 1, _ANY_DISTANCE) if len(left) > _FEW else None
    has_one_sample_each = holes.max() + 1 == len(holes)
    first_try = wanted if has_one_sample_each else _FIRST_ASKED

    def nearest(rows: Ints, asked: int) -> tuple[Floats, Ints, Floats]:
        """Distances and samples, and how far out they are sure to show every hole."""
        if pieces:
            distance, index, bounds = pieces.query(points[rows], min(asked, pieces.units + 1))
            return distance, index.clip(max=len(holes) - 1), bounds[:, -1].clip(max=_ANY_DISTANCE)
        distance, index = tree.query(points[rows], list(range(1, min(asked, len(holes)) + 1)))
        return distance, index, distance[:, -1]

    def measure(chunk: slice) -> None:
        rows, asked = left[chunk], first_try
        while len(rows):
            monitor.check()
            distance, index, sure = nearest(rows, asked)
            columns, is_complete = _first_of_new_holes(holes[index], wanted)
            found = np.take_along_axis(distance, columns, axis=1)
            is_complete &= found[:, -1] <= sure
            distances[rows[is_complete], :wanted] = found[is_complete]
            rows = rows[~is_complete]
            asked *= _WIDENING

    map_chunks(measure, len(left), even_size(len(left), 4096), monitor)
    return distances


def _to_upright_holes(samples: Samples, points: Floats) -> Floats | None:
    """From the few holes that are nearest in plan. NaN where those do not settle it."""
    order = np.lexsort(samples.xyz.T[::-1])
    holes = UprightHoles.of(samples.xyz[order], samples.drilled[order])
    if holes is None or len(holes) <= _IN_VIEW or (columns := columns_of(points)) is None:
        return None
    plan, column = columns
    height = holes.levels_of(points)[:, None]
    across, near = cKDTree(holes.plan).query(plan, _IN_VIEW + 1)
    seen = near[:, :-1]
    level = np.rint(height).clip(holes.bottom[seen][column], holes.top[seen][column])
    squared = np.square((level - height) * holes.step) + np.square(across[:, :-1])[column]
    distances = np.sqrt(np.sort(squared, axis=1)[:, :NEAREST_HOLES])
    is_sure = holes.is_whole[seen].all(axis=1)[column] & (distances[:, -1] <= across[column, -1])
    return np.where(is_sure[:, None], distances, np.nan)


def _first_of_new_holes(holes: Ints, wanted: int) -> tuple[Ints, Ints]:
    """The columns at which each row first meets another hole, and whether it meets enough."""
    rows, is_new = np.arange(len(holes)), np.ones(holes.shape, dtype=bool)
    columns = [np.zeros(len(holes), dtype=np.intp)]
    for _ in range(1, wanted):
        is_new &= holes != holes[rows, columns[-1], None]
        columns.append(is_new.argmax(axis=1))
    return np.column_stack(columns), np.asarray(is_new.any(axis=1))
