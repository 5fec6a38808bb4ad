"""The share of each block that lies inside solids, or between two surfaces.

Vertical lines are dropped through each column of blocks. Along a line the share is exact.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from math import gcd

import numpy as np

from ..arrays import Flags, Floats, Ints, distinct_rows
from ..geometry.ellipsoid import plan_axes
from ..geometry.rays import LINES_AT_ONCE
from ..geometry.solids import OUTSIDE, Solid
from ..geometry.surfaces import Surface
from ..monitor import UNWATCHED, Monitor
from .blocks import BlockModel

# Lines in a column. No two share an X or a Y, so a wall is placed to one part in as many. Large
# models get the fewer, and their errors average out.
_FINE, _COARSE, _MOST_FINE_COLUMNS = 200, 40, 5000
# Shares are rounded to this many decimals, so that a block which only touches a solid is outside.
_DECIMALS = 6


@dataclass(frozen=True, eq=False)
class SolidShares:
    """For each block, the share `inside` any solid, and the `domain` that holds most of it.

    For each solid, the volume of it that the blocks `cover`, and what it `keeps` of that after the
    solids before it have taken theirs.
    """

    inside: Floats
    domain: Ints
    cover: Floats
    keeps: Floats


@dataclass(frozen=True, eq=False)
class _Columns:
    """Some of the blocks, with the `column` that each is in, and each column's lines in turn."""

    rows: Ints
    column: Ints
    floors: Floats
    heights: Floats
    lines: Floats
    per_column: int


def shares_in_solids(
    blocks: BlockModel, solids: Sequence[Solid], monitor: Monitor = UNWATCHED
) -> SolidShares:
    """Where solids overlap, the first has the ground."""
    inside, largest = np.zeros((2, len(blocks)))
    domain = np.full(len(blocks), OUTSIDE)
    cover, keeps = np.zeros((2, len(solids)))
    volumes = blocks.volumes
    for part in _columns(blocks, _near(blocks, solids), monitor):
        found = [solid.crossings(part.lines, monitor) for solid in solids]
        line = np.concatenate([hits.line for hits, _ in found])
        z = np.concatenate([hits.z for hits, _ in found])
        step = np.concatenate([steps for _, steps in found])
        owner = np.repeat(np.arange(len(solids)), [len(steps) for _, steps in found])
        order = np.lexsort((z, line)) if len(solids) > 1 else slice(None)
        line, z, step, owner = line[order], z[order], step[order], owner[order]
        # Each flag is for the stretch of line above a crossing.
        is_taken = np.zeros(len(z), dtype=bool)
        for index in np.unique(owner):
            is_in = np.cumsum(step * (owner == index)) > 0
            share = whole = _filled(part, line, z, is_in)
            if (is_in & is_taken).any():
                share = _filled(part, line, z, is_in & ~is_taken)
            is_taken |= is_in
            cover[index] += whole @ volumes[part.rows]
            keeps[index] += share @ volumes[part.rows]
            inside[part.rows] += share
            is_most = share > largest[part.rows]
            domain[part.rows[is_most]] = index
            largest[part.rows[is_most]] = share[is_most]
    return SolidShares(inside.round(_DECIMALS).clip(0, 1), domain, cover, keeps)


def shares_between(
    blocks: BlockModel, floor: Surface | None, roof: Surface | None, monitor: Monitor = UNWATCHED
) -> tuple[Floats, Floats]:
    """The share below the roof, and the share that is also above the floor.

    Where the roof is unknown it is taken as high, and where the floor is, nothing is above it.
    """
    below, between = np.zeros((2, len(blocks)))
    for part in _columns(blocks, np.ones(len(blocks), dtype=bool), monitor):
        bottom, top = np.full((2, len(part.lines)), [[blocks.base], [blocks.top]])
        top = top if roof is None else np.fmin(roof(part.lines), top).clip(blocks.base)
        line = np.arange(len(top)).repeat(2)
        is_in = np.tile([True, False], len(top))
        below[part.rows] = _filled(part, line, np.column_stack([bottom, top]).ravel(), is_in)
        bottom = bottom if floor is None else np.fmin(floor(part.lines), top).clip(blocks.base)
        between[part.rows] = _filled(part, line, np.column_stack([bottom, top]).ravel(), is_in)
    return below, between


def _near(blocks: BlockModel, solids: Sequence[Solid]) -> Flags:
    corners = np.vstack([solid.mesh.bounds for solid in solids])
    reach = np.linalg.norm(blocks.parent_size) / 2
    is_near = np.ones(len(blocks), dtype=bool)
    for axis, low, high in zip(blocks.xyz.T, corners.min(axis=0), corners.max(axis=0)):
        is_near &= (axis > low - reach) & (axis < high + reach)
    return is_near


def _columns(blocks: BlockModel, wanted: Flags, monitor: Monitor) -> Iterator[_Columns]:
    """Blocks with the same footprint share their lines. They come in bands, from the south."""
    rows = np.flatnonzero(wanted)
    plan = blocks.xyz[rows, :2].round(_DECIMALS)
    first, column = distinct_rows(
        plan if len(blocks.size) == 1 else np.column_stack([blocks.size[rows, :2], plan])
    )
    spots = _spots(_FINE if len(first) <= _MOST_FINE_COLUMNS else _COARSE)
    centres, sizes = blocks.xyz[rows[first], :2], blocks.sizes[rows[first], :2]
    order = np.argsort(column, kind="stable")
    rows, column = rows[order], column[order]
    step = LINES_AT_ONCE // len(spots)
    for start in range(0, len(first), step):
        monitor.progress(start / len(first))
        band = slice(start, start + step)
        own = slice(*np.searchsorted(column, [band.start, band.stop]))
        offsets = np.einsum(
            "cla,ab->clb", spots * sizes[band, None], plan_axes(blocks.rotation)[:2, :2]
        )
        heights = blocks.sizes[rows[own], 2]
        yield _Columns(
            rows=rows[own],
            column=column[own] - start,
            floors=blocks.xyz[rows[own], 2] - heights / 2,
            heights=heights,
            lines=(centres[band, None] + offsets).reshape(-1, 2),
            per_column=len(spots),
        )


@cache
def _spots(count: int) -> Floats:
    """The most even lattice of `count` points in a unit square. It is symmetric about the centre,
    so a wall through the centre halves the block.
    """
    steps = np.arange(count)

    def closest(stride: int) -> float:
        offsets = np.column_stack([steps, steps * stride % count])[1:]
        return float(np.hypot(*np.minimum(offsets, count - offsets).T).min())

    stride = max((each for each in range(1, count) if gcd(each, count) == 1), key=closest)
    return (np.column_stack([steps, (steps * stride + stride // 2) % count]) + 0.5) / count - 0.5


def _filled(part: _Columns, line: Ints, z: Floats, is_in: Flags) -> Floats:
    """Each block's share of the stretches that are flagged."""
    change = np.diff(is_in.astype(np.int64), prepend=0)
    base = part.floors.min()
    height = (part.floors + part.heights).max() - base
    # Columns are laid end to end, so that one running total serves them all.
    ends = line[change != 0] // part.per_column * height + (z[change != 0] - base).clip(0, height)
    if not len(ends):
        return np.zeros(len(part.rows))
    order = np.argsort(ends, kind="stable")
    ends, lines_inside = ends[order], np.cumsum(change[change != 0][order])
    total = np.append(0, np.cumsum(lines_inside[:-1] * np.diff(ends)))
    floors = part.column * height + part.floors - base
    length = np.interp(floors + part.heights, ends, total) - np.interp(floors, ends, total)
    return (length / part.heights / part.per_column).round(_DECIMALS)
