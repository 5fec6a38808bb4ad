"""Finds the blocks that share ground, which would be weighed twice."""

from __future__ import annotations

from itertools import count

import numpy as np

from ..arrays import Flags, Floats, Ints
from ..geometry.ellipsoid import plan_axes, project
from ..monitor import Monitor
from .block_grid import SLACK, rounding_step
from .blocks import BlockModel

# However coarse the centroids, a block gives up no more than this share of its size on each side.
_WIDEST_MARGIN = 0.25


def overlapping(model: BlockModel, monitor: Monitor) -> Flags:
    """Those that reach into another by more than the rounding of their centroids explains."""
    cells, members = model.by_cell()
    is_shared = np.append(cells[1:] == cells[:-1], False)
    is_shared[1:] |= is_shared[:-1].copy()
    if not is_shared.any():
        return np.zeros(len(model), dtype=bool)
    steps = np.array([rounding_step(axis) for axis in model.xyz.T])
    if model.rotation:
        steps[:2] = steps[:2].max()
    margins = np.clip(0.75 * steps, SLACK * model.size, _WIDEST_MARGIN * model.size)
    local, half = project(model.xyz - model.xyz[0], plan_axes(model.rotation)), model.size / 2
    low, high = ((local + side * (half - margins)).T[: model.dimensions].copy() for side in (-1, 1))
    groups = np.unique(cells[is_shared], return_inverse=True)[1]
    return _meeting(low, high, members[is_shared], groups, monitor)


def places_of(model: BlockModel) -> Ints:
    """Numbers the blocks from zero, so that those of one centroid and one size share a number."""
    unit = np.where(model.parent_size > 0, model.parent_size, 1)
    steps = np.rint(1024 * np.hstack([model.in_cells(model.xyz), model.sizes / unit]))
    order = np.lexsort(steps.T)
    places = np.zeros(len(model), dtype=np.int64)
    places[order[1:]] = np.cumsum(np.diff(steps[order], axis=0).any(axis=1))
    return places


def _meeting(low: Floats, high: Floats, boxes: Ints, groups: Ints, monitor: Monitor) -> Flags:
    """Which boxes meet another of their group. `low` and `high` have a row for each axis.

    As in quicksort, one box of each group is tried against the rest and set aside, and one of its
    faces parts the group in two. A box that the face cuts goes to both sides.
    """
    meets = np.zeros(low.shape[1], dtype=bool)
    random = np.random.default_rng(0)
    for turn in count():
        monitor.check()
        sizes = np.bincount(groups)
        is_open = (sizes > 1) & (np.bincount(groups, meets[boxes]) < sizes)
        if not is_open.any():
            break
        kept = is_open[groups]
        boxes, groups = boxes[kept], (np.cumsum(is_open) - 1)[groups[kept]]
        chosen = np.empty(is_open.sum(), dtype=np.int64)
        shuffled = random.permutation(len(boxes))
        chosen[groups[shuffled]] = boxes[shuffled]
        pivots = chosen[groups]
        is_other = boxes != pivots
        own, other = boxes[is_other], pivots[is_other]
        for lows, highs in zip(low, high):
            is_near = (lows[own] < highs[other]) & (lows[other] < highs[own])
            own, other = own[is_near], other[is_near]
        meets[own] = meets[other] = True
        axis = turn % len(low)
        face = low[axis][pivots]
        before = is_other & (low[axis][boxes] < face)
        after = is_other & (high[axis][boxes] > face)
        groups = np.concatenate([2 * groups[before], 2 * groups[after] + 1])
        boxes = np.concatenate([boxes[before], boxes[after]])
    return meets
