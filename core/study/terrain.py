"""The ground and the pit: which blocks are in the air, and where a hole can start."""

from __future__ import annotations

import numpy as np

from ..arrays import Flags, Floats
from ..drillholes.collar_surface import CollarSurface, Terrain
from ..errors import InputError
from ..geometry.surfaces import Surface
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from ..resources.air import above, drilling_surface, stands_in_air
from ..resources.block_set import Blocks
from ..resources.block_shares import shares_between
from ..resources.blocks import BlockModel


def warn_of_collar_surface(ground: CollarSurface, monitor: Monitor) -> None:
    if ground.is_sure:
        text = tr(
            "There is no topography, so the ground was taken as a surface through the collars (at "
            "the surface: {count}; underground: {underground}).",
            count=len(ground.collars),
            underground=ground.underground,
        )
    else:
        text = tr(
            "There is no topography, so the ground was taken as a surface through the top of each "
            "hole's samples. The holes may start higher."
        )
    monitor.warn(text, Remedy(tr("Give a topography"), "TOPOGRAPHY"))


def check_topography(topography: Surface, plan: Floats, monitor: Monitor) -> None:
    """It must cover some of the plan positions, and should cover them all."""
    uncovered = int(np.isnan(topography(plan)).sum())
    if uncovered == len(plan):
        raise InputError(
            tr(
                "The topography does not cover the blocks. Check that they share a coordinate "
                "system."
            )
        )
    if uncovered:
        monitor.warn(
            tr(
                "The topography misses {count} of {total} columns of blocks. There, the top of "
                "the blocks is the surface.",
                count=uncovered,
                total=len(plan),
            )
        )


def blocks_in_air(blocks: Blocks, terrain: Terrain, monitor: Monitor) -> Flags | None:
    """The blocks above the ground, if that is known."""
    model, ground = blocks.model, terrain.collars
    if not model.is_3d:
        return None
    if terrain.topography:
        check_topography(terrain.topography, model.column_centres, monitor)
        in_air = above(model, terrain.topography)
    # Solids say where the rock is better than a surface through the collars can.
    elif (
        ground
        and blocks.has_size
        and not (blocks.is_coded and blocks.has("inside"))
        and stands_in_air(model, ground)
    ):
        warn_of_collar_surface(ground, monitor)
        in_air = above(model, ground.elevation)
    else:
        return None
    if in_air.any():
        monitor.warn(
            tr(
                "Blocks above the ground: {count}. They are marked in_air, and will not be "
                "classified as ore.",
                count=int(in_air.sum()),
            )
        )
    return in_air


def collar_level(
    blocks: BlockModel, ore: Floats | None, terrain: Terrain, monitor: Monitor
) -> Surface | None:
    """Where new holes start. None means the top of the blocks."""
    if not blocks.is_3d:
        if terrain.topography:
            monitor.warn(tr("The model is 2D, so the topography is not used."))
        return None
    if terrain.topography:
        _check_ore_is_underground(blocks, ore, terrain.topography, monitor)
        return terrain.topography
    if not terrain.collars:
        monitor.note(tr("There is no topography, so new holes start at the top of the blocks."))
        return None
    warn_of_collar_surface(terrain.collars, monitor)
    return drilling_surface(blocks, terrain.collars)


def pit_shares(
    blocks: Blocks, topography: Surface | None, shell: Surface | None, monitor: Monitor
) -> tuple[Floats, Floats]:
    """Of what each block has inside the solids: the share that is in the ground, and the share that
    is in the pit as well.
    """
    model, whole = blocks.model, np.ones(len(blocks.model))
    if not (topography or shell):
        return whole, whole
    if not model.is_3d:
        raise InputError(
            tr("A pit shell or a topography needs a 3D model, and these blocks are 2D."),
            Remedy(tr("Choose the column of elevations"), "BLOCK_Z"),
        )
    if topography:
        check_topography(topography, model.column_centres, monitor)
    if shell:
        _check_shell(shell, model.column_centres, monitor)
    below, between = shares_between(model, shell, topography, monitor)
    if not below.any():
        raise _ore_in_air_error()
    if not between.any():
        raise InputError(tr("No block is inside the pit shell. Check its elevations and unit."))
    # Solids are usually cut to the topography already, and that cut must not count twice.
    in_ground = np.minimum(below / np.where(blocks.shares > 0, blocks.shares, 1), 1)
    return in_ground, in_ground * between / np.where(below > 0, below, 1)


def _check_ore_is_underground(
    blocks: BlockModel, ore: Floats | None, topography: Surface, monitor: Monitor
) -> None:
    check_topography(topography, blocks.column_centres, monitor)
    aloft = above(blocks, topography)
    aloft = aloft if ore is None else aloft[ore == 1]
    if aloft.all():
        raise _ore_in_air_error()
    if aloft.any():
        monitor.warn(
            tr(
                "Blocks above the topography: {count}. They give no samples but count in "
                "the totals; filter them out if they are mined.",
                count=int(aloft.sum()),
            )
        )


def _ore_in_air_error() -> InputError:
    return InputError(tr("All the ore is above the topography. Check its elevations and unit."))


def _check_shell(shell: Surface, plan: Floats, monitor: Monitor) -> None:
    if (beyond := int(np.isnan(shell(plan)).sum())) == len(plan):
        raise InputError(
            tr(
                "The pit shell does not cover the blocks. Check that they share a coordinate "
                "system."
            )
        )
    if beyond:
        monitor.note(
            tr(
                "Columns of blocks beyond the edge of the pit shell, which are outside the pit: "
                "{count} of {total}.",
                count=beyond,
                total=len(plan),
            )
        )
