"""orerisk:createblockmodel"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterExtent
from scipy.spatial import cKDTree

from ...core.arrays import Floats, as_xyz
from ...core.errors import InputError
from ...core.geometry.ellipsoid import plan_axes
from ...core.language import tr
from ...core.notation import parse_size
from ...core.resources.blocks import BlockModel
from ...core.resources.new_blocks import blocks_covering
from ...layers.compat import defined
from ...layers.reading.coordinates import degrees_error, located_rows, read_positions
from ...layers.reading.surfaces import area_of
from ...layers.writing import styles, writer
from .. import parameters as p
from ..base import Algorithm
from ..inputs.drilling import read_polygon_rings, read_topography
from ..inputs.tables import coordinate_fields, coordinate_parameters, read_table, reading_parameters
from ..job import Job


class CreateBlockModel(Algorithm):
    ID = "createblockmodel"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Create block model")

    def explanation(self) -> list[str]:
        return [
            tr("Lays out empty blocks over the drilling, a polygon or an extent."),
            tr(
                "Sizes are in the layer's own unit: 25x25x10 gives a 3D model, and 25x25 a 2D one. "
                "A block is kept if its centre is inside the polygon, below the topography and "
                "near enough to a sample. Without elevations, those of the samples are used."
            ),
            tr("The output holds a point for each block, with its size in dx, dy and dz."),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.text("BLOCK_SIZE", tr("Block size, as in 25x25x10"), required=True)
        yield p.table("SAMPLES", tr("Cover these samples"), optional=True)
        yield p.table("BOUNDARY", tr("…or this polygon"), optional=True, shape="polygons")
        yield QgsProcessingParameterExtent("EXTENT", tr("…or this extent"), optional=True)
        yield p.raster("TOPOGRAPHY", tr("Topography"))
        yield p.number("MAX_DISTANCE", tr("Keep only blocks this near a sample"), low=0)
        yield p.number("Z_MIN", tr("Lowest elevation"))
        yield p.number("Z_MAX", tr("Highest elevation"))
        yield from p.advanced(
            p.number("MARGIN", tr("Margin around the samples, in plan"), 0, low=0),
            p.number("ROTATION", tr("Rotation of the block model (degrees clockwise)"), 0),
        )
        yield from coordinate_parameters("SAMPLE", "SAMPLES", tr("Samples"))
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Block model"), "points")

    def execute(self, job: Job) -> None:
        typed = parse_size(job.text("BLOCK_SIZE"), "BLOCK_SIZE")
        size = as_xyz([typed * 2 if len(typed) == 1 else typed])[0]
        samples, crs = _samples_and_system(job)
        rings = read_polygon_rings(job, "BOUNDARY", crs) if job.has("BOUNDARY") else []
        plan = _plan(job, samples, rings, crs)
        levels = _levels(job, samples, plan, crs, size[2]) if size[2] else (0.0, 0.0)
        corners = np.vstack([np.column_stack([plan, np.full(len(plan), z)]) for z in levels])
        starts_at = np.array([job.has("EXTENT"), job.has("EXTENT"), job.has("Z_MIN")])
        blocks = blocks_covering(corners, size, job.number("ROTATION"), starts_at)
        blocks = _trimmed(job, blocks, samples, rings, crs)
        job.announce(tr("{count} blocks.", count=len(blocks)))
        axes = blocks.dimensions
        columns = {
            "block_id": np.arange(1, len(blocks) + 1),
            **dict(zip(("dx", "dy", "dz")[:axes], blocks.sizes.T)),
        }
        style = styles.single(styles.WASTE_COLOUR, styles.block_symbol(blocks))
        job.outputs.write(
            "OUTPUT", writer.new_features(columns, writer.points(blocks.xyz[:, :axes])), crs, style
        )


def _samples_and_system(job: Job) -> tuple[Floats | None, Any]:
    if job.has("SAMPLES"):
        table = read_table(job, "SAMPLES")
        positions, crs = read_positions(table, coordinate_fields(job, "SAMPLE"))
        return positions[located_rows(table, positions)], crs
    if job.has("MAX_DISTANCE") or not (job.has("BOUNDARY") or job.has("EXTENT")):
        raise InputError(tr("Give SAMPLES, BOUNDARY or EXTENT. MAX_DISTANCE needs SAMPLES."))
    source = job.get("BOUNDARY", "Source") if job.has("BOUNDARY") else None
    crs = defined(source.sourceCrs() if source else job.get("EXTENT", "ExtentCrs"))
    if crs.isGeographic():
        raise degrees_error("BOUNDARY" if source else "EXTENT")
    return None, crs


def _plan(
    job: Job, samples: Floats | None, rings: list[Floats], crs: QgsCoordinateReferenceSystem
) -> Floats:
    """Points whose bounding box, along the model's axes, is to be covered."""
    if job.has("EXTENT"):
        box = job.get("EXTENT", "Extent", crs)
        return np.array(
            list(product((box.xMinimum(), box.xMaximum()), (box.yMinimum(), box.yMaximum())))
        )
    if rings or samples is None:
        return np.vstack(rings)
    margin = job.number("MARGIN") or job.optional_number("MAX_DISTANCE") or 0
    diagonal = margin * plan_axes(job.number("ROTATION"))[:2, :2].sum(axis=0)
    return np.vstack([samples[:, :2] - diagonal, samples[:, :2] + diagonal])


def _levels(
    job: Job, samples: Floats | None, plan: Floats, crs: Any, height: float
) -> tuple[float, float]:
    low, high = job.optional_number("Z_MIN"), job.optional_number("Z_MAX")
    if samples is not None and samples.shape[1] == 3:
        low = samples[:, 2].min() if low is None else low
        high = samples[:, 2].max() if high is None and not job.has("TOPOGRAPHY") else high
    if high is None and job.has("TOPOGRAPHY"):
        probes = (
            plan.min(axis=0) + np.ptp(plan, axis=0) * np.indices((101, 101)).reshape(2, -1).T / 100
        )
        surface = read_topography(job, crs, probes, warns=False)
        high = float(np.nanmax(surface(probes))) + height
    if low is None or high is None or low > high:
        raise InputError(tr("A 3D model needs Z_MIN below Z_MAX, or samples with elevations."))
    return low, high


def _trimmed(
    job: Job, blocks: BlockModel, samples: Floats | None, rings: list[Floats], crs: Any
) -> BlockModel:
    kept = np.ones(len(blocks), dtype=bool)
    if rings:
        kept &= area_of(rings)(blocks.column_centres)[blocks.columns]
    if job.has("TOPOGRAPHY") and blocks.is_3d:
        surface = read_topography(job, crs, blocks.column_centres)(blocks.column_centres)
        kept &= ~(blocks.xyz[:, 2] > surface[blocks.columns])
    if samples is not None and (reach := job.positive("MAX_DISTANCE")):
        axes = min(samples.shape[1], blocks.dimensions)
        nearest = cKDTree(samples[:, :axes]).query(
            blocks.xyz[kept, :axes], distance_upper_bound=reach, workers=-1
        )
        kept[kept] = np.isfinite(nearest[0])
    if not kept.any():
        raise InputError(
            tr("No block is left. Check BOUNDARY, TOPOGRAPHY, MAX_DISTANCE and the elevations.")
        )
    return blocks.take(kept)
