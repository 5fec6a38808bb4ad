"""Whether a block model has been cut to the ground, judged by the collars."""

from __future__ import annotations

import numpy as np

from ..arrays import Flags, Floats
from ..drillholes.collar_surface import CollarSurface
from ..geometry.surfaces import Surface
from .blocks import BlockModel

# Of the collars. A few may be underground, or in a pit that the model has filled back in.
_MOST_COVERED = 0.25


def above(blocks: BlockModel, surface: Surface) -> Flags:
    """The blocks whose centres are in the air."""
    return blocks.xyz[:, 2] > surface(blocks.column_centres)[blocks.columns]


def stands_in_air(blocks: BlockModel, ground: CollarSurface) -> bool:
    """Blocks stand over the collars themselves. A model that was cut by a true topography may rise
    above the collars' surface between them, and is left alone.
    """
    if not (ground.is_sure and len(ground.collars)):
        return False
    width, length, height = blocks.parent_size
    # On a hillside, the nearest column's centre may be this much higher than the collar.
    slack = 0.5 * height + 0.25 * max(width, length)
    cover = blocks.column_tops(ground.collars[:, :2]) - ground.collars[:, 2]
    return bool(np.mean(cover > slack) > _MOST_COVERED)


def drilling_surface(blocks: BlockModel, ground: CollarSurface) -> Surface:
    """Where new holes start: at the collars' surface, or on the blocks where they show a hill."""
    if stands_in_air(blocks, ground):
        return ground.elevation

    def elevation(xy: Floats) -> Floats:
        return np.maximum(ground.elevation(xy), blocks.column_tops(xy))

    return elevation
