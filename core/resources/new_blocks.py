"""Lays out an empty block model. Only the blocks that are kept are ever made."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Ints, Texts, as_xyz
from ..drillholes.layout import layout_of
from ..errors import InputError
from ..geometry.ellipsoid import plan_axes, project
from ..geometry.surfaces import Area, Surface
from ..language import tr
from ..monitor import Monitor
from ..notation import format_size, round_significant
from .blocks import BlockModel
from .rules import FARTHEST_CLASS

MOST_BLOCKS = 20_000_000
# A model whose reach we choose stays small enough to krige in a minute or two.
_AMPLE_BLOCKS = 2_000_000
# Blocks along each side of the boxes in which the grid is cut up, and boxes worked on at once.
_BOX, _BOXES_AT_ONCE = 8, 2000


class TooManyBlocks(InputError):
    """More than `MOST_BLOCKS` would be kept."""


@dataclass(frozen=True, eq=False)
class Grid:
    """`low` is its corner along its own axes. A height of 0 means 2D."""

    low: Floats
    counts: Floats
    size: Floats
    rotation: float

    def centres(self, cells: Floats) -> Floats:
        local = (self.low + (cells + 0.5) * self.size) * (self.size > 0)
        return project(local, plan_axes(self.rotation).T)


@dataclass(frozen=True, eq=False)
class Bounds:
    """A block is kept if its centre is inside `area`, not above `surface`, and within `reach` of
    one of the `samples`, which have two or three columns.
    """

    area: Area | None = None
    surface: Surface | None = None
    samples: Floats | None = None
    reach: float = np.inf


def grid_covering(corners: Floats, size: Floats, rotation: float, starts_at: Flags) -> Grid:
    """Block faces fall on multiples of the size, except along the axes that `starts_at` marks,
    where they start at the lowest point.
    """
    local = project(corners, plan_axes(rotation))
    lowest, highest = local.min(axis=0), local.max(axis=0)
    step = np.where(size > 0, size, 1)
    low = np.where(starts_at, lowest, np.floor(lowest / step + 1e-9) * step)
    needed = np.maximum(np.ceil((highest - low) / step - 1e-9), 1)
    counts = np.where(size > 0, needed, 1)
    return Grid(low, counts, size, rotation)


def blocks_within(
    grid: Grid, bounds: Bounds, monitor: Monitor, most: int = MOST_BLOCKS
) -> BlockModel:
    """With X fastest and Z slowest. They are counted before any is stored."""
    tree = None
    if bounds.samples is not None and np.isfinite(bounds.reach):
        tree = cKDTree(bounds.samples[:, : 3 if grid.size[2] else 2])
    if not (tree or bounds.area or bounds.surface) and grid.counts.prod() > most:
        raise _too_many(grid, most)
    shape = np.minimum(grid.counts, _BOX).astype(int)
    boxes = _boxes(grid, tree, bounds.reach, most)
    inside = _cells(shape)

    def kept_in(corners: Ints) -> Flags:
        centres = grid.centres(corners[:, None] + inside)
        is_kept = np.asarray((corners[:, None] + inside < grid.counts).all(axis=2))
        # The first level of each box stands for its columns.
        plan = centres[:, : shape[0] * shape[1], :2].reshape(-1, 2)
        if bounds.area:
            is_kept &= np.tile(bounds.area(plan).reshape(len(corners), -1), shape[2])
        if bounds.surface:
            ground = np.tile(bounds.surface(plan).reshape(len(corners), -1), shape[2])
            is_kept &= ~(centres[..., 2] > ground)
        if tree:
            points = centres[is_kept][:, : tree.m]
            distance, _ = tree.query(points, distance_upper_bound=bounds.reach, workers=-1)
            is_kept[is_kept] = np.isfinite(distance)
        return is_kept

    # A look at some of the boxes spares the wait for a count that is sure to be too high.
    if len(boxes) * len(inside) > most:
        drawn = boxes[np.random.default_rng(0).integers(len(boxes), size=500)]
        if kept_in(drawn).mean() * len(boxes) * len(inside) > 1.5 * most:
            raise _too_many(grid, most)
    kept, count = [], 0
    for start in range(0, len(boxes), _BOXES_AT_ONCE):
        monitor.progress(start / len(boxes))
        is_kept = kept_in(boxes[start : start + _BOXES_AT_ONCE])
        kept.append(np.packbits(is_kept))
        if (count := count + int(is_kept.sum())) > most:
            raise _too_many(grid, most)
    flags = np.unpackbits(np.concatenate([np.empty(0, np.uint8), *kept]))
    box, cell = np.divmod(np.flatnonzero(flags), len(inside))
    cells = boxes[box] + inside[cell]
    return BlockModel(grid.centres(cells[np.lexsort(cells.T)]), grid.size[None], grid.rotation)


def blocks_near_drilling(
    grid: Grid, bounds: Bounds, holes: Texts, monitor: Monitor
) -> tuple[BlockModel, float]:
    """The blocks that could be classified, and how far from a sample they go. In a district of
    scattered holes that would be too many, and they are kept to the closer spacings.
    """
    samples = np.empty((0, 3)) if bounds.samples is None else bounds.samples
    layout = layout_of(as_xyz(samples), holes, samples.shape[1] == 3)
    least = 2 * float(grid.size.max())
    *wider, last = (
        round_significant(max(FARTHEST_CLASS * spacing, least), 2)
        for spacing in (layout.wide, layout.usual, layout.close)
    )
    for reach in wider:
        with suppress(TooManyBlocks):
            return blocks_within(grid, replace(bounds, reach=reach), monitor, _AMPLE_BLOCKS), reach
    return blocks_within(grid, replace(bounds, reach=last), monitor), last


def outlying_holes(samples: Floats, holes: Texts) -> Texts:
    """Those more than ten times as far from the middle of the drilling as is usual."""
    names, first = np.unique(holes, return_index=True)
    distance = np.linalg.norm(samples[first, :2] - np.median(samples[first, :2], axis=0), axis=1)
    return names[distance > 10 * np.median(distance)]


def _cells(counts: Ints) -> Ints:
    return np.indices(tuple(counts[::-1])).reshape(3, -1)[::-1].T


def _boxes(grid: Grid, tree: cKDTree | None, reach: float, most: int) -> Ints:
    """The first cell of each box that may hold a block, found by halving the whole grid."""
    side = _BOX * 2 ** int(np.ceil(np.log2(max(grid.counts.max() / _BOX, 1))))
    corners = np.zeros((1, 3), dtype=np.int64)
    while side > _BOX:
        side //= 2
        corners = (corners[:, None] + side * _cells(np.array([2, 2, 2]))).reshape(-1, 3)
        corners = corners[(corners < grid.counts).all(axis=1)]
        wholly_near = corners
        if tree:
            span = np.minimum(grid.counts, side)
            distance = tree.query(grid.centres(corners + (span - 1) / 2)[:, : tree.m])[0]
            half_diagonal = np.linalg.norm(span * grid.size) / 2
            wholly_near = corners[distance <= reach - half_diagonal]
            corners = corners[distance <= reach + half_diagonal]
        # Halving loses none of these, so counting them refuses before millions of boxes are made.
        sure = np.minimum(grid.counts - wholly_near, side).prod(axis=1, dtype=float).sum()
        at_last = len(corners) * np.minimum(grid.counts, _BOX).prod()
        # A boundary may keep few of its box's blocks, but not as few as this.
        if max(sure, at_last) > 25 * most:
            raise _too_many(grid, most)
    return corners


def _too_many(grid: Grid, most: int) -> TooManyBlocks:
    return TooManyBlocks(
        tr(
            "Blocks of {size} would number more than the limit of {limit:,}, over ground that "
            "measures {extent}. Use larger blocks or a smaller area.",
            size=format_size(grid.size[grid.size > 0]),
            limit=most,
            extent=format_size((grid.counts * grid.size)[grid.size > 0].round()),
        )
    )
