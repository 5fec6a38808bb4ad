"""Blocks that suit the orebody's shape, and only where it is."""

from __future__ import annotations

import numpy as np

from ..arrays import distinct_rows
from ..geology.orebody import Orebody
from ..geology.sheets import STEEP
from ..geometry.ellipsoid import plan_axes, project
from ..monitor import Monitor
from ..resources.block_set import Blocks
from ..resources.blocks import BlockModel
from ..resources.new_blocks import Bounds, Grid, blocks_within, grid_covering
from ..resources.proposals import round_up
from .block_layout import LayoutSettings, coded_blocks, flat_blocks_error, no_block_error
from .solids import Solids

# Blocks that the body touches, and blocks in the boxes around its solids.
_MOST_BLOCKS, _MOST_IN_BOXES = 300_000, 4_000_000
# Fewer would not show a massive body's shape.
_FEWEST_BLOCKS = 3000
# Smaller blocks than a third of the spacing only repeat their neighbours.
_IN_A_SPACING = 3
# A block of a massive body is about this many times as wide as it is high, in whole composites.
_FLATTEST = 3


def body_block_size(body: Orebody, composite_length: float) -> tuple[float, ...]:
    """A thin body's blocks are thin across it: in height, or along Y if it is steep."""
    width = body.spacing.usual / _IN_A_SPACING
    if not body.sheets:
        width = min(width, (_FLATTEST * body.volume / _FEWEST_BLOCKS) ** (1 / 3))
    width = round_up(width)
    while True:
        if body.sheets:
            main = body.sheets[0]
            level = main.axes[2, 2]
            tilt = min(level, np.sqrt(1 - level**2))
            thin = min(round_up(max(main.usual_thickness, width * tilt / 2)), width)
            size = (width, width, thin) if level >= STEEP else (width, thin, width)
        else:
            width = max(width, round_up(composite_length / 2))
            size = (
                width,
                width,
                round(composite_length * max(round(width / _FLATTEST / composite_length), 1), 4),
            )
        in_boxes = sum(grid.counts.prod() for grid in _grids(body, size, _rotation(body, size)))
        if body.volume <= _MOST_BLOCKS * np.prod(size) and in_boxes <= _MOST_IN_BOXES:
            return size
        width = round_up(1.25 * width)


def lay_out_in_body(
    body: Orebody, solids: Solids, layout: LayoutSettings, monitor: Monitor
) -> Blocks:
    """Each has its `domain`, and in `inside` the share of it that is in the body."""
    if len(size := layout.size) != 3:
        raise flat_blocks_error()
    rotation = layout.rotation or _rotation(body, size)
    bounds = Bounds()
    if layout.max_distance:
        hole, tops, bottoms = body.readings.steps(min(size))
        along = body.readings.places(hole, (tops + bottoms) / 2)
        bounds = Bounds(samples=along, reach=layout.max_distance)
    boxes = [
        blocks_within(grid, bounds, monitor.part(0, 0.2)).xyz
        for grid in _grids(body, size, rotation)
    ]
    xyz = np.vstack(boxes)
    low = -np.inf if layout.z_min is None else layout.z_min
    high = np.inf if layout.z_max is None else layout.z_max
    if not len(xyz := xyz[(xyz[:, 2] >= low) & (xyz[:, 2] <= high)]):
        raise no_block_error()
    cells = np.floor(project(xyz, plan_axes(rotation)) / size)
    model = BlockModel(xyz[distinct_rows(cells)[0]], np.array([size], dtype=float), rotation)
    return coded_blocks(
        model, solids, monitor.part(0.2, 1), covers_all=len(xyz) == sum(map(len, boxes))
    )


def _rotation(body: Orebody, size: tuple[float, ...]) -> float:
    """Blocks that are longer in X than in Y lie along a steep body's strike."""
    if not body.sheets or body.sheets[0].axes[2, 2] >= STEEP or size[0] <= size[1]:
        return 0.0
    east, north, _ = body.sheets[0].axes[0]
    return float((round(np.degrees(np.arctan2(east, north))) % 180) - 90)


def _grids(body: Orebody, size: tuple[float, ...], rotation: float) -> list[Grid]:
    return [
        grid_covering(
            solid.mesh.vertices, np.array(size, dtype=float), rotation, np.zeros(3, dtype=bool)
        )
        for solid in body.solids
    ]
