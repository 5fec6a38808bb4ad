"""Regular drill grids: square, rectangular or staggered, at any rotation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats
from ..drillholes.samples import Samples, spatial_order
from ..errors import InputError
from ..geometry.ellipsoid import plan_axes
from ..language import tr
from ..notation import format_size, parse_size, split_list
from .ground import Ground
from .virtual_holes import Rig, VirtualHoles, drill, level_range

MOST_COMPOSITES = 5_000_000
# Multiples of these two fractions spread evenly over a grid cell, however many are taken.
_PLASTIC = 1.324717957244746
_SHIFT = np.array([1 / _PLASTIC, 1 / _PLASTIC**2])


@dataclass(frozen=True)
class DrillGrid:
    """Holes `spacing[0]` apart along rows that are `spacing[1]` apart.

    `rotation` is clockwise and defaults to the block model's. `origin` is a plan position with a
    hole, by default the block nearest the middle of the model. `rim` confines the holes to that
    distance from ore; where outside ground is waste, it defaults to one spacing.
    """

    spacing: tuple[float, float]
    rotation: float | None = None
    staggered: bool = False
    origin: tuple[float, float] | None = None
    rig: Rig = Rig()
    rim: float | None = None

    def __str__(self) -> str:
        return format_size(self.spacing)


def parse_spacing(text: str) -> tuple[float, float]:
    size = parse_size(text, tr("Spacing"), most=2)
    return size[0], size[-1]


def parse_spacings(text: str) -> list[tuple[float, float]]:
    spacings = list(dict.fromkeys(parse_spacing(item) for item in split_list(text)))
    if not spacings:
        raise InputError(tr("List the spacings to compare, as in 200x200; 150x100; 100."))
    return spacings


def drill_grid(ground: Ground, grid: DrillGrid, position: int = 0) -> VirtualHoles:
    """Drill the grid. Each `position` after 0 slides it by another part of one cell."""
    origin, axes, low, high = node_range(ground, grid, position)
    row, column = np.mgrid[low[1] : high[1], low[0] : high[0]].reshape(2, -1)
    steps = np.column_stack([column + 0.5 * (row % 2) * grid.staggered, row])
    return drill(ground, origin + steps @ axes, grid.rig, _rim(ground, grid))


def node_range(
    ground: Ground, grid: DrillGrid, position: int = 0
) -> tuple[Floats, Floats, Floats, Floats]:
    """The origin, the two steps, and the lowest and highest nodes. Refuses absurd grids."""
    blocks = ground.blocks
    rotation = blocks.rotation if grid.rotation is None else grid.rotation
    axes = plan_axes(rotation)[:2, :2] * np.array(grid.spacing)[:, None]
    origin = np.array(grid.origin or _middle_block(ground)) + (position * _SHIFT % 1) @ axes
    first, last = level_range(ground, grid.rig)
    sideways = grid.rig.heading[:2] * grid.rig.composite_length(ground.blocks) * blocks.is_3d
    outline = blocks.outline()[:, :2] - origin
    corners = np.vstack([outline - first * sideways, outline - last * sideways])
    steps = corners @ np.linalg.inv(axes)
    margin = ground.has_barren_rim * (_rim(ground, grid) or 0) / np.array(grid.spacing)
    low, high = np.floor(steps.min(axis=0) - margin), np.ceil(steps.max(axis=0) + margin) + 1
    composites = (high - low).prod() * (last - first)
    if composites > MOST_COMPOSITES:
        raise InputError(
            tr(
                "A spacing of {spacing} would make about {count:,.0f} composites, and the limit "
                "is {limit:,}. Use a wider spacing or longer composites, in the layer's own unit.",
                spacing=grid,
                count=composites,
                limit=MOST_COMPOSITES,
            )
        )
    return origin, axes, low, high


def without_twins(holes: VirtualHoles, existing: Samples, distance: float) -> VirtualHoles:
    """Leave out the holes that run, for most of their length, within `distance` of a sample."""
    nearest = cKDTree(existing.xyz).query(holes.samples.xyz, distance_upper_bound=distance)[0]
    hole = holes.samples.hole_codes()
    twinned = np.bincount(hole, np.isfinite(nearest), len(holes))
    return holes.take(twinned <= np.bincount(hole, minlength=len(holes)) / 2)


def _rim(ground: Ground, grid: DrillGrid) -> float | None:
    if grid.rim is None and ground.has_barren_rim:
        return max(*grid.spacing, *ground.blocks.parent_size[:2])
    return grid.rim


def _middle_block(ground: Ground) -> Floats:
    centres = ground.blocks.column_centres
    distance = np.linalg.norm(centres - ground.blocks.outline()[:, :2].mean(axis=0), axis=1)
    nearest = centres[distance < distance.min() + 1e-3 * ground.blocks.parent_size[0]]
    return nearest[spatial_order(np.pad(nearest, [(0, 0), (0, 1)]))[0]]
