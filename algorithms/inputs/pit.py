"""How much of each block is below the ground, and inside the pit shell."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.geometry.surfaces import Surface
from ...core.language import tr
from ...core.resources.block_shares import shares_between
from ...layers.reading.block_table import BlockTable
from ...layers.reading.surfaces import read_surface
from ..job import Job
from .ground import read_topography


def read_pit_shares(job: Job, blocks: BlockTable) -> tuple[Floats, Floats]:
    """Of what each block has inside the solids: the share that is in the ground, and the share that
    is in the pit as well.
    """
    model, whole = blocks.model, np.ones(len(blocks.model))
    if not (job.has("PIT_SHELL") or job.has("TOPOGRAPHY")):
        return whole, whole
    if not model.is_3d:
        raise InputError(
            tr("PIT_SHELL and TOPOGRAPHY need a 3D model. Leave them empty, or set BLOCK_Z.")
        )
    ground = (
        read_topography(job, blocks.crs, model.column_centres) if job.has("TOPOGRAPHY") else None
    )
    shell = _shell(job, blocks) if job.has("PIT_SHELL") else None
    below, between = shares_between(model, shell, ground, job.monitor.part(0.2, 0.7))
    if not below.any():
        raise InputError(tr("All the ore is above the topography. Check its elevations and unit."))
    if not between.any():
        raise InputError(tr("No block is inside the pit shell. Check its elevations and unit."))
    # Solids are usually cut to the topography already, and that cut must not count twice.
    in_ground = np.minimum(below / np.where(blocks.shares > 0, blocks.shares, 1), 1)
    return in_ground, in_ground * between / np.where(below > 0, below, 1)


def _shell(job: Job, blocks: BlockTable) -> Surface:
    layer, plan = job.get("PIT_SHELL", "RasterLayer"), blocks.model.column_centres
    shell = read_surface(layer, plan, job.transform(blocks.crs, layer.crs()))
    if (beyond := int(np.isnan(shell(plan)).sum())) == len(plan):
        raise InputError(
            tr(
                "The pit shell does not cover the blocks. Check that they share a coordinate "
                "system."
            )
        )
    if beyond:
        job.monitor.note(
            tr(
                "Columns of blocks beyond the edge of the pit shell, which are outside the pit: "
                "{count} of {total}.",
                count=beyond,
                total=len(plan),
            )
        )
    return shell
