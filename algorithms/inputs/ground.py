"""The ground surface: a topography or, failing that, the collars."""

from __future__ import annotations

from typing import Any

from ...core.arrays import Floats
from ...core.drillholes.collar_surface import Terrain
from ...core.geometry.surfaces import Surface
from ...core.language import tr
from ...core.study.terrain import collar_level
from ...layers.reading.block_table import BlockTable
from ...layers.reading.sample_collars import collars_of
from ...layers.reading.surfaces import read_surface
from .. import parameters as p
from ..job import Job
from .samples import SampleTable


def collar_surface_parameter() -> list[p.Parameter]:
    label = tr("With no topography, take the ground from the collars")
    return p.advanced(p.added(p.flag("COLLAR_SURFACE", label, True)))


def read_raster_surface(job: Job, name: str, crs: Any, plan: Floats) -> Surface | None:
    """Over the plan positions, and around them."""
    if not job.has(name):
        return None
    layer = job.get(name, "RasterLayer")
    return read_surface(layer, plan, job.transform(crs, layer.crs()))


def read_terrain(job: Job, crs: Any, plan: Floats, found: SampleTable | None) -> Terrain:
    if topography := read_raster_surface(job, "TOPOGRAPHY", crs, plan):
        return Terrain(topography)
    if found is None or found.positions.shape[1] < 3 or not job.flag("COLLAR_SURFACE"):
        return Terrain()
    return Terrain(collars=collars_of(found.table, found.positions, job.text("HOLE_FIELD")))


def read_drilling_surface(
    job: Job, blocks: BlockTable, ore: Floats | None, found: SampleTable | None
) -> Surface | None:
    terrain = read_terrain(job, blocks.crs, blocks.model.column_centres, found)
    return collar_level(blocks.model, ore, terrain, job.monitor)
