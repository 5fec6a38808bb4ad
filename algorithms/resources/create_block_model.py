"""orerisk:createblockmodel"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterExtent

from ...core.drillholes.collar_surface import Terrain
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import parse_size
from ...core.resources.block_set import block_columns
from ...core.study.block_layout import Extent, LayoutSettings, lay_out_blocks
from ...layers.compat import defined
from ...layers.reading.coordinates import degrees_error, read_positions
from ...layers.reading.sample_collars import hole_names
from ...layers.reading.surfaces import area_of
from ...layers.writing import styles, writer
from .. import parameters as p
from ..base import Algorithm
from ..inputs.drilling import read_polygon_rings
from ..inputs.ground import collar_surface_parameter, read_terrain
from ..inputs.samples import SampleTable
from ..inputs.solids import read_solids, solid_options
from ..inputs.tables import coordinate_fields, coordinate_parameters, read_table, reading_parameters
from ..job import Job


class CreateBlockModel(Algorithm):
    ID = "createblockmodel"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Create block model")

    def explanation(self) -> list[str]:
        return [
            tr("Lays out empty blocks over the drilling, a polygon, an extent or solids."),
            tr(
                "Sizes are in the layer's own unit: 25x25x10 gives a 3D model, and 25x25 a 2D one. "
                "A block is kept if its centre is inside the polygon, below the topography and "
                "near enough to a sample. Without elevations, those of the samples are used, and "
                "without a topography, a surface through the collars."
            ),
            tr("The output holds a point for each block, with its size in dx, dy and dz."),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.text("BLOCK_SIZE", tr("Block size, as in 25x25x10"), required=True)
        yield p.table("SAMPLES", tr("Cover these samples"), optional=True)
        yield p.table("BOUNDARY", tr("…or this polygon"), optional=True, shape="polygons")
        yield QgsProcessingParameterExtent("EXTENT", tr("…or this extent"), optional=True)
        yield p.explained(
            p.wireframe("SOLIDS", tr("…or these solids"), optional=True),
            tr("Every block that they touch is kept, with its domain and the share inside."),
        )
        yield p.raster("TOPOGRAPHY", tr("Topography"))
        yield p.number("MAX_DISTANCE", tr("Keep only blocks this near a sample"), low=0)
        yield p.number("Z_MIN", tr("Lowest elevation"))
        yield p.number("Z_MAX", tr("Highest elevation"))
        yield from p.advanced(
            p.number("MARGIN", tr("Margin around the samples, in plan"), 0, low=0),
            p.number("ROTATION", tr("Rotation of the block model (degrees clockwise)"), 0),
            p.explained(
                p.added(
                    p.flag(
                        "TRIM", tr("Keep only blocks near enough to the drilling to be classified")
                    )
                ),
                tr(
                    "For when MAX_DISTANCE is empty. It is done anyway if the model would be too "
                    "large."
                ),
            ),
        )
        yield from solid_options()
        yield from collar_surface_parameter()
        yield from coordinate_parameters("SAMPLE", "SAMPLES", tr("Samples"))
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Block model"), "points")

    def execute(self, job: Job) -> None:
        found = _samples(job) if job.has("SAMPLES") else None
        crs = found.crs if found else _system_of_area(job)
        extent = _extent(job, found, crs)
        is_drawn = extent.outline is not None or extent.corners is not None
        settings = read_layout_settings(job, is_drawn)
        terrain = Terrain()
        if len(settings.size) == 3:
            terrain = read_terrain(
                job, crs, extent.plan(settings), None if extent.solids else found
            )
        blocks = lay_out_blocks(extent, terrain, settings, job.monitor.part(0.15, 0.8))
        model, columns = blocks.model, block_columns(blocks)
        job.announce(tr("{count} {count:block|blocks}.", count=len(model)))
        job.remember(rotation=model.rotation)
        style = styles.single(styles.WASTE_COLOUR, styles.block_symbol(model))
        if extent.solids:
            style = styles.by_value("domain", columns["domain"], styles.block_symbol(model))
        shapes = writer.points(model.xyz[:, : model.dimensions])
        job.outputs.write("OUTPUT", writer.new_features(columns, shapes), crs, style)


def read_layout_settings(job: Job, is_drawn: bool = False) -> LayoutSettings:
    """With `is_drawn`, the user has drawn the area, and no margin goes around it."""
    size = parse_size(job.text("BLOCK_SIZE"), "BLOCK_SIZE") if job.has("BLOCK_SIZE") else ()
    is_flat = len(size) in (1, 2)
    return LayoutSettings(
        size=size,
        rotation=job.number("ROTATION"),
        margin=0.0 if is_drawn else job.number("MARGIN"),
        max_distance=job.positive("MAX_DISTANCE"),
        z_min=None if is_flat else job.optional_number("Z_MIN"),
        z_max=None if is_flat else job.optional_number("Z_MAX"),
        trims=job.flag("TRIM"),
    )


def _samples(job: Job) -> SampleTable:
    table = read_table(job, "SAMPLES")
    positions, crs = read_positions(table, coordinate_fields(job, "SAMPLE"))
    return SampleTable(table, positions, None, crs=crs)


def _system_of_area(job: Job) -> Any:
    if job.has("MAX_DISTANCE") or not any(map(job.has, ("BOUNDARY", "EXTENT", "SOLIDS"))):
        raise InputError(
            tr("Give SAMPLES, BOUNDARY, EXTENT or SOLIDS. MAX_DISTANCE needs SAMPLES.")
        )
    source = job.get("BOUNDARY", "Source") if job.has("BOUNDARY") else None
    crs = defined(source.sourceCrs() if source else job.get("EXTENT", "ExtentCrs"))
    if crs.isGeographic():
        raise degrees_error("BOUNDARY" if source else "EXTENT")
    return crs


def _extent(job: Job, found: SampleTable | None, crs: Any) -> Extent:
    extent = Extent()
    if found:
        samples = found.positions[found.located(job.monitor)]
        extent = Extent(samples, hole_names(found.table, found.positions))
    if job.has("BOUNDARY"):
        rings = read_polygon_rings(job, "BOUNDARY", crs)
        extent = replace(extent, outline=np.vstack(rings), area=area_of(rings))
    if job.has("SOLIDS"):
        extent = replace(extent, solids=read_solids(job, job.monitor.part(0.1, 0.15)))
    if job.has("EXTENT"):
        box = job.get("EXTENT", "Extent", crs)
        sides = (box.xMinimum(), box.xMaximum()), (box.yMinimum(), box.yMaximum())
        extent = replace(extent, corners=np.array(list(product(*sides))))
    return extent
