"""A block model as a full grid, whose rows, columns and levels may differ in width."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, runs, tolerant_ranks
from ..errors import InputError
from ..geometry.ellipsoid import plan_axes, project
from ..language import tr
from ..remarks import Remedy
from .block_grid import SLACK
from .blocks import BlockModel


@dataclass(frozen=True, eq=False)
class TensorGrid:
    """`block` is the block in each cell, or -1. A large sub-block fills several cells."""

    corner: Floats
    axes: Floats
    widths: list[Floats]
    block: Ints

    def at(self, nodes: Floats) -> Floats:
        """The positions of points that are given in cells from the corner."""
        local = [
            np.interp(steps, np.arange(len(widths) + 1), np.append(0, np.cumsum(widths)))
            for steps, widths in zip(nodes.T, self.widths)
        ]
        return self.corner + project(np.column_stack(local), self.axes.T)


def tensor_grid(blocks: BlockModel, most_cells: int) -> TensorGrid:
    """Blocks of one size give a regular grid, unless the gaps between them make it too large."""
    if not blocks.is_3d:
        raise InputError(
            tr("OMF, DXF and OBJ need a 3D model."),
            Remedy(tr("For a single bench, give the blocks a height"), "BLOCK_SIZE"),
        )
    axes = plan_axes(blocks.rotation)
    local = project(blocks.xyz - blocks.xyz[0], axes)
    low, high = local - blocks.sizes / 2, local + blocks.sizes / 2
    counts = blocks.cells.max(axis=0) + 1
    if len(blocks.size) == 1 and counts.prod(dtype=float) <= most_cells:
        first, last = blocks.cells, blocks.cells + 1
        widths = [np.full(count, size) for count, size in zip(counts, blocks.size[0])]
        if np.abs(low - low.min(axis=0) - first * blocks.size).max() > 0.1 * blocks.size.min():
            raise _overlap()
    else:
        slack = SLACK * blocks.size.min(axis=0)
        cuts = [_faces(*sides) for sides in zip(low.T, high.T, slack)]
        widths = [own for own, _ in cuts]
        first, last = np.split(np.column_stack([places for _, places in cuts]), 2)
    shape = [len(own) for own in widths]
    if (total := np.prod(shape, dtype=float)) > most_cells:
        raise InputError(
            tr(
                "As a full grid the model would have {count:,.0f} cells, and the limit is "
                "{limit:,}. Export a part of it, or export it as CSV.",
                count=total,
                limit=most_cells,
            )
        )
    spans = last - first
    if spans.prod(axis=1).sum() > total:
        raise _overlap()
    row, place = runs(spans.prod(axis=1))
    cell = np.zeros(len(row), dtype=np.int64)
    for axis in range(3):
        place, step = np.divmod(place, spans[row, axis])
        cell = cell * shape[axis] + first[row, axis] + step
    block = np.full(shape, -1, dtype=np.int32)
    block.flat[cell] = row
    if (block >= 0).sum() < len(row):
        raise _overlap()
    return TensorGrid(blocks.xyz[0] + low.min(axis=0) @ axes, axes, widths, block)


def _faces(low: Floats, high: Floats, slack: float) -> tuple[Floats, Ints]:
    """The widths between all faces along one axis, and the places of the low and then the high."""
    faces = np.concatenate([low, high])
    places = tolerant_ranks(faces, slack)
    return np.diff(np.bincount(places, faces) / np.bincount(places)).round(6), places


def _overlap() -> InputError:
    return InputError(
        tr("Some blocks overlap, so they make no grid. Remove any repeats."),
        Remedy(tr("Check the block size"), "BLOCK_SIZE"),
    )
