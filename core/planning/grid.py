"""Regular drill grids: square, rectangular or staggered, at any rotation."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats
from ..drillholes.samples import Samples, spatial_order
from ..errors import InputError
from ..geometry.ellipsoid import plan_axes
from ..language import tr
from ..notation import format_number, format_size, parse_number, parse_size, split_list
from .ground import Ground
from .virtual_holes import Rig, VirtualHoles, drill, level_range

MOST_COMPOSITES = 5_000_000
_CLOSE_HOLES = 200
_SETTING = re.compile(r"\b(rotation|azimuth|dip)\s*=\s*(\S+)", re.IGNORECASE)
_PATTERN = re.compile(r"\b(staggered|aligned)\b", re.IGNORECASE)
# Multiples of these two fractions spread evenly over a grid cell, however many are taken.
_PLASTIC = 1.324717957244746
_SHIFT = np.array([1 / _PLASTIC, 1 / _PLASTIC**2])


@dataclass(frozen=True)
class DrillGrid:
    """Holes `spacing[0]` apart along rows that are `spacing[1]` apart.

    `rotation` is clockwise and defaults to the block model's. `origin` is a plan position with a
    hole, by default the block nearest the middle of the model. `rim` confines the holes to that
    distance from ore; where outside ground is waste, it defaults to one spacing past its edge.
    """

    spacing: tuple[float, float]
    rotation: float | None = None
    staggered: bool = False
    origin: tuple[float, float] | None = None
    rig: Rig = Rig()
    rim: float | None = None

    def __str__(self) -> str:
        return format_size(self.spacing)


def parse_grid(text: str, usual: DrillGrid) -> DrillGrid:
    """As in `150x75 rotation=30 staggered azimuth=90 dip=-60`. What is left out is `usual`."""
    given = {name.lower(): parse_number(value, name) for name, value in _SETTING.findall(text)}
    pattern = _PATTERN.search(text)
    size = parse_size(_PATTERN.sub("", _SETTING.sub("", text)), tr("Spacing"), most=2)
    return replace(
        usual,
        spacing=(size[0], size[-1]),
        rotation=given.pop("rotation", usual.rotation),
        staggered=pattern[0].lower() == "staggered" if pattern else usual.staggered,
        rig=replace(usual.rig, **given),
    )


def parse_grids(text: str, usual: DrillGrid) -> list[DrillGrid]:
    grids = list(dict.fromkeys(parse_grid(item, usual) for item in split_list(text)))
    if not grids:
        raise InputError(tr("List the spacings to compare, as in 200x200; 150x100; 100."))
    return grids


def grid_text(grid: DrillGrid, usual: DrillGrid) -> str:
    """The spacing, and whatever else is not `usual`, as `parse_grid` reads it."""
    words = [str(grid)]
    if grid.rotation is not None and grid.rotation != usual.rotation:
        words.append(f"rotation={format_number(grid.rotation)}")
    if grid.staggered != usual.staggered:
        words.append("staggered" if grid.staggered else "aligned")
    if grid.rig != usual.rig:
        words += [
            f"azimuth={format_number(grid.rig.azimuth)}",
            f"dip={format_number(grid.rig.dip)}",
        ]
    return " ".join(words)


def drill_grid(ground: Ground, grid: DrillGrid, position: int = 0) -> VirtualHoles:
    """Drill the grid. Each `position` after 0 slides it by another part of one cell."""
    origin, axes, low, high = node_range(ground, grid, position)
    row, column = np.mgrid[low[1] : high[1], low[0] : high[0]].reshape(2, -1)
    steps = np.column_stack([column + 0.5 * (row % 2) * grid.staggered, row])
    return drill(ground, origin + steps @ axes, grid.rig, rim_of(ground, grid))


def close_holes(ground: Ground, rig: Rig) -> Samples:
    """A grid that puts some hundreds of holes through the ore, or one in each column of it."""
    spacing = max(float(np.sqrt(ground.ore_area / _CLOSE_HOLES)), *ground.blocks.parent_size[:2])
    return drill_grid(ground, DrillGrid((spacing, spacing), rig=rig)).samples


def node_range(
    ground: Ground, grid: DrillGrid, position: int = 0
) -> tuple[Floats, Floats, Floats, Floats]:
    """The origin, the two steps, and the lowest and highest nodes. Refuses absurd grids."""
    blocks = ground.blocks
    rotation = blocks.rotation if grid.rotation is None else grid.rotation
    axes = plan_axes(rotation)[:2, :2] * np.array(grid.spacing)[:, None]
    slide = (position * _SHIFT % 1) @ axes
    origin = np.array(grid.origin or _middle_block(ground)) + slide
    first, last = level_range(ground, grid.rig)
    sideways = grid.rig.heading[:2] * grid.rig.composite_length(ground.blocks) * blocks.is_3d
    outline = blocks.outline()[:, :2] - origin
    corners = np.vstack([outline - first * sideways, outline - last * sideways])
    steps = corners @ np.linalg.inv(axes)
    margin = ground.has_barren_rim * (rim_of(ground, grid) or 0) / np.array(grid.spacing)
    low = np.floor(steps.min(axis=0) - margin)
    high = np.ceil(steps.max(axis=0) + margin) + 1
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


def rim_of(ground: Ground, grid: DrillGrid) -> float | None:
    if grid.rim is None and ground.has_barren_rim:
        # It is measured from centroids. Any less leaves the ore's edge with no hole beyond it.
        half = float(ground.blocks.parent_size[:2].max()) / 2
        return max(*grid.spacing, half) + half
    return grid.rim


def _middle_block(ground: Ground) -> Floats:
    centres = ground.blocks.column_centres
    distance = np.linalg.norm(centres - ground.blocks.outline()[:, :2].mean(axis=0), axis=1)
    nearest = centres[distance < distance.min() + 1e-3 * ground.blocks.parent_size[0]]
    return nearest[spatial_order(np.pad(nearest, [(0, 0), (0, 1)]))[0]]
