"""Flat views of a block model: a bench, a plan projection or a vertical section."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..drillholes.samples import SAME_LENGTH
from ..errors import InputError
from ..geometry.ellipsoid import plan_axes
from ..language import tr
from .blocks import BlockModel
from .new_blocks import MOST_BLOCKS

MEAN, MAXIMUM, MINIMUM, SUM, TOPMOST, MAJORITY = range(6)


@dataclass(frozen=True, eq=False)
class PlanGrid:
    """Rows run from the model's north to its south. `transform` is as GDAL takes it."""

    values: Floats
    transform: tuple[float, ...]


def on_bench(blocks: BlockModel, elevation: float) -> Ints:
    """The blocks that an elevation passes through. A floor belongs to the bench above it."""
    if not blocks.is_3d:
        return np.arange(len(blocks))
    above_floor = elevation + SAME_LENGTH - blocks.xyz[:, 2] + blocks.size[:, 2] / 2
    return np.flatnonzero((above_floor >= 0) & (above_floor < blocks.size[:, 2]))


def bench_levels(blocks: BlockModel) -> Floats:
    """Mid-bench elevations from the lowest up, as close together as the thinnest blocks."""
    if not blocks.is_3d:
        return np.zeros(1)
    step = max(blocks.size[:, 2].min(), (blocks.top - blocks.base) / 2000)
    return np.arange(blocks.base + step / 2, blocks.top, step)


def on_section(blocks: BlockModel, start: Floats, end: Floats) -> tuple[Ints, Floats]:
    """The blocks that a vertical section cuts, and how far along it each begins and ends."""
    axes, length = plan_axes(blocks.rotation)[:2, :2], float(np.linalg.norm(end - start))
    # The nudge gives a section along a face to the blocks on one side of it.
    centres = (blocks.xyz[:, :2] - start) @ axes.T - SAME_LENGTH
    heading = axes @ (end - start) / length
    heading[np.abs(heading) < 1e-12] = 1e-12
    middle, half = centres / heading, blocks.size[:, :2] / np.abs(2 * heading)
    enters, leaves = (middle - half).max(axis=1), (middle + half).min(axis=1)
    spans = np.column_stack([enters, leaves]).clip(0, length)
    rows = np.flatnonzero(spans[:, 1] - spans[:, 0] > 10 * SAME_LENGTH)
    return rows, spans[rows]


def flattened(blocks: BlockModel) -> BlockModel:
    return BlockModel(blocks.xyz * [1, 1, 0], blocks.size * [1, 1, 0], blocks.rotation)


def projected(blocks: BlockModel, values: Floats, rule: int) -> tuple[BlockModel, Floats]:
    """One value for each column of parent cells. Means and majorities are by volume."""
    columns = BlockModel(
        np.pad(blocks.column_centres, [(0, 0), (0, 1)]),
        blocks.parent_size[None] * [1, 1, 0],
        blocks.rotation,
    )
    known = ~np.isnan(values)
    column, values, volumes = blocks.columns[known], values[known], blocks.volumes[known]
    result = np.full(len(columns), np.nan)
    if rule in (MEAN, SUM):
        weights = volumes / np.bincount(column, volumes)[column] if rule == MEAN else 1
        result[column] = np.bincount(column, values * weights)[column]
        return columns, result
    if rule == MAJORITY:
        group = np.unique(column + 1j * values, return_inverse=True)[1]
        rank = np.bincount(group, volumes)[group]
    else:
        rank = {MAXIMUM: values, MINIMUM: -values, TOPMOST: blocks.xyz[known, 2]}[rule]
    order = np.lexsort((-values, rank, column))
    last = order[np.diff(column[order], append=-1) != 0]
    result[column[last]] = values[last]
    return columns, result


def footprints(blocks: BlockModel) -> Floats:
    """The closed plan outline of each block, as (blocks, 5, 2)."""
    corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]) / 2
    return (
        blocks.xyz[:, None, :2]
        + (corners * blocks.sizes[:, None, :2]) @ plan_axes(blocks.rotation)[:2, :2]
    )


def rasterised(flat: BlockModel, values: Floats) -> PlanGrid:
    """A 2D model on a grid as fine as its smallest block."""
    cell = flat.size[:, :2].min(axis=0)
    south_west, south_east, _, north_west = flat.outline()
    counts = np.rint(
        np.linalg.norm([south_east - south_west, north_west - south_west], axis=1) / cell
    )
    if counts.prod() > MOST_BLOCKS:
        raise InputError(
            tr(
                "The raster would have {count:,.0f} cells. Export polygons instead.",
                count=counts.prod(),
            )
        )
    across, down = plan_axes(flat.rotation)[:2] * cell[:, None] * [[1], [-1]]
    row, column = np.indices(counts[::-1].astype(int).tolist())[..., None] + 0.5
    found = flat.locate((north_west + column * across + row * down).reshape(-1, 3))
    transform = (north_west[0], across[0], down[0], north_west[1], across[1], down[1])
    return PlanGrid(
        np.append(values, np.nan)[found].reshape(row.shape[:2]), tuple(v + 0.0 for v in transform)
    )
