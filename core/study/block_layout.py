"""Empty blocks over the drilling, a polygon, an extent or solids."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Texts, as_xyz
from ..columns import Columns
from ..drillholes.collar_surface import Terrain
from ..errors import InputError
from ..fields import Attributes
from ..geometry.ellipsoid import plan_axes
from ..geometry.surfaces import Area, Surface
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from ..resources.block_set import Blocks
from ..resources.blocks import BlockModel
from ..resources.new_blocks import (
    MOST_BLOCKS,
    Bounds,
    Grid,
    TooManyBlocks,
    blocks_near_drilling,
    blocks_within,
    grid_covering,
    outlying_holes,
)
from .solids import Solids, code_blocks
from .terrain import check_topography, warn_of_collar_surface


@dataclass(frozen=True)
class LayoutSettings:
    """A `size` of one or two numbers gives a 2D model. `margin` goes around the samples in plan.
    With `trims`, only blocks that are near enough to the drilling to be classified are kept.
    """

    size: tuple[float, ...] = ()
    rotation: float = 0.0
    margin: float = 0.0
    max_distance: float | None = None
    z_min: float | None = None
    z_max: float | None = None
    trims: bool = False


@dataclass(frozen=True, eq=False)
class Extent:
    """What the blocks are to cover. `corners` outweigh the `outline`, that the `solids`, and those
    the `samples`. `holes` name the samples' holes, and `area` is what the outline encloses.
    """

    samples: Floats | None = None
    holes: Texts | None = None
    solids: Solids | None = None
    outline: Floats | None = None
    area: Area | None = None
    corners: Floats | None = None

    @property
    def points(self) -> Floats | None:
        return self.solids.vertices if self.solids else self.samples

    def plan(self, settings: LayoutSettings) -> Floats:
        """Points whose bounding box, along the model's axes, is to be covered."""
        for drawn in (self.corners, self.outline):
            if drawn is not None:
                return drawn
        if (points := self.points) is None:
            raise InputError(tr("There is nothing for the blocks to cover."))
        margin = settings.margin or settings.max_distance or 0
        diagonal = margin * plan_axes(settings.rotation)[:2, :2].sum(axis=0)
        return np.vstack([points[:, :2] - diagonal, points[:, :2] + diagonal])


def lay_out_blocks(
    extent: Extent, terrain: Terrain, settings: LayoutSettings, monitor: Monitor
) -> Blocks:
    """With solids, only the blocks that they touch, each with its domain and its share inside."""
    size = as_xyz([settings.size * 2 if len(settings.size) == 1 else settings.size])[0]
    if extent.solids and not size[2]:
        raise flat_blocks_error()
    plan, levels, surface = extent.plan(settings), (0.0, 0.0), None
    if size[2]:
        surface = _ground(extent, terrain, plan, settings, monitor)
        levels = _levels(extent.points, terrain.topography, plan, size[2], settings)
    corners = np.vstack([np.column_stack([plan, np.full(len(plan), z)]) for z in levels])
    has_corners = extent.corners is not None
    starts_at = np.array([has_corners, has_corners, settings.z_min is not None])
    grid = grid_covering(corners, size, settings.rotation, starts_at)
    bounds = Bounds(extent.area, surface, extent.samples, settings.max_distance or np.inf)
    model = _kept_blocks(grid, bounds, extent, settings, monitor.part(0, 0.5))
    if not len(model):
        raise no_block_error()
    if terrain.topography and model.is_3d:
        check_topography(terrain.topography, model.column_centres, monitor)
    return coded_blocks(model, extent.solids, monitor.part(0.5, 1))


def no_block_error() -> InputError:
    return InputError(
        tr(
            "No block is left. Check the boundary, the topography, the distance from the "
            "samples and the elevations."
        )
    )


def flat_blocks_error() -> InputError:
    return InputError(
        tr("Blocks in solids are 3D, and need three sizes, as in 25x25x10."),
        Remedy(tr("Give the blocks a height"), "BLOCK_SIZE"),
    )


def coded_blocks(
    model: BlockModel, solids: Solids | None, monitor: Monitor, covers_all: bool = False
) -> Blocks:
    """With solids, only those that they touch."""
    coded: Columns = {}
    if solids:
        coded = code_blocks(model, solids, monitor, covers_all).columns()
        is_touched = coded["inside"] > 0
        model, coded = model.take(is_touched), {k: v[is_touched] for k, v in coded.items()}
    sizes = dict(zip(("dx", "dy", "dz")[: model.dimensions], model.sizes.T))
    table = Attributes.of(tr("Blocks"), {"block_id": np.arange(len(model)) + 1, **sizes, **coded})
    inside = coded["inside"].clip(0, 1) if coded else None
    return Blocks(table, np.ones(len(model), dtype=bool), model, inside=inside, is_coded=True)


def _probes(plan: Floats) -> Floats:
    return plan.min(axis=0) + np.ptp(plan, axis=0) * np.indices((101, 101)).reshape(2, -1).T / 100


def _ground(
    extent: Extent, terrain: Terrain, plan: Floats, settings: LayoutSettings, monitor: Monitor
) -> Surface | None:
    if terrain.topography:
        check_topography(terrain.topography, _probes(plan), monitor.quiet())
        return terrain.topography
    ground = terrain.collars
    # A top that the user has typed outweighs a guess from the highest samples.
    if ground is None or extent.solids or (settings.z_max is not None and not ground.is_sure):
        return None
    warn_of_collar_surface(ground, monitor)
    return ground.elevation


def _levels(
    points: Floats | None,
    topography: Surface | None,
    plan: Floats,
    height: float,
    settings: LayoutSettings,
) -> tuple[float, float]:
    low, high = settings.z_min, settings.z_max
    if high is None and topography:
        high = float(np.nanmax(topography(_probes(plan)))) + height
    if points is not None and points.shape[1] == 3:
        low = points[:, 2].min() if low is None else low
        high = points[:, 2].max() if high is None else high
    if low is None or high is None or low > high:
        raise InputError(
            tr(
                "A 3D model needs a lowest elevation below its highest, or samples with elevations."
            ),
            Remedy(tr("Give the lowest elevation"), "Z_MIN"),
            Remedy(tr("Give the highest elevation"), "Z_MAX"),
        )
    return low, high


def _kept_blocks(
    grid: Grid, bounds: Bounds, extent: Extent, settings: LayoutSettings, monitor: Monitor
) -> BlockModel:
    if extent.holes is None or extent.samples is None:
        return blocks_within(grid, bounds, monitor)
    limits = (settings.max_distance, extent.outline, extent.corners, extent.solids)
    is_open = all(limit is None for limit in limits)
    try:
        if not (is_open and (settings.trims or grid.counts.prod() > MOST_BLOCKS)):
            return blocks_within(grid, bounds, monitor)
        blocks, reach = blocks_near_drilling(grid, bounds, extent.holes, monitor)
    except TooManyBlocks as error:
        if not len(far := outlying_holes(extent.samples, extent.holes)):
            raise
        advice = tr(
            "These holes lie far from the rest: {names}.", names="; ".join(map(str, far[:10]))
        )
        raise InputError(f"{error.cause} {advice}", *error.remedies) from None
    monitor.settle("MAX_DISTANCE", reach)
    monitor.say(
        not settings.trims,
        tr("Only blocks within {reach:g} of a sample were kept.", reach=reach),
        Remedy(tr("Give another distance"), "MAX_DISTANCE"),
    )
    return blocks
