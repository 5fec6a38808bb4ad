"""orerisk:createblockmodel"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterExtent

from ...core.arrays import Floats, Texts, as_xyz
from ...core.errors import InputError
from ...core.geometry.ellipsoid import plan_axes
from ...core.geometry.solids import Solid
from ...core.geometry.surfaces import Surface
from ...core.language import tr
from ...core.notation import parse_size
from ...core.resources.blocks import BlockModel
from ...core.resources.new_blocks import (
    MOST_BLOCKS,
    Bounds,
    Grid,
    TooManyBlocks,
    blocks_near_drilling,
    blocks_within,
    grid_covering,
    outlying_holes,
)
from ...layers.compat import defined
from ...layers.reading.coordinates import degrees_error, located_rows, read_positions
from ...layers.reading.surfaces import area_of
from ...layers.reading.table import Table
from ...layers.writing import styles, writer
from .. import parameters as p
from ..base import Algorithm
from ..inputs.drilling import read_polygon_rings
from ..inputs.ground import (
    collar_surface_parameter,
    describe_surface,
    hole_names,
    read_collar_surface,
    read_topography,
)
from ..inputs.solids import code_blocks, domain_names, read_solids, solid_options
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
        typed = parse_size(job.text("BLOCK_SIZE"), "BLOCK_SIZE")
        size = as_xyz([typed * 2 if len(typed) == 1 else typed])[0]
        table = read_table(job, "SAMPLES") if job.has("SAMPLES") else None
        positions, crs = _positions_and_system(job, table)
        samples = holes = None
        if table is not None and positions is not None:
            samples = positions[located_rows(table, positions)]
            holes = hole_names(job, table, positions)
        rings = read_polygon_rings(job, "BOUNDARY", crs) if job.has("BOUNDARY") else []
        solids = _solids(job, size)
        covered = np.vstack([solid.mesh.vertices for solid in solids]) if solids else samples
        plan = _plan(job, covered, rings, crs)
        levels = _levels(job, covered, plan, crs, size[2]) if size[2] else (0.0, 0.0)
        corners = np.vstack([np.column_stack([plan, np.full(len(plan), z)]) for z in levels])
        starts_at = np.array([job.has("EXTENT"), job.has("EXTENT"), job.has("Z_MIN")])
        grid = grid_covering(corners, size, job.number("ROTATION"), starts_at)
        surface = _surface(job, table, positions, plan, crs) if size[2] else None
        bounds = Bounds(
            area=area_of(rings) if rings else None,
            surface=surface,
            samples=samples,
            reach=job.positive("MAX_DISTANCE") or np.inf,
        )
        blocks = _blocks(job, grid, bounds, holes)
        if job.has("TOPOGRAPHY") and len(blocks) and blocks.is_3d:
            read_topography(job, crs, blocks.column_centres)
        if not len(blocks):
            raise InputError(
                tr("No block is left. Check BOUNDARY, TOPOGRAPHY, MAX_DISTANCE and the elevations.")
            )
        _write(job, blocks, solids, crs)


def _write(job: Job, blocks: BlockModel, solids: list[Solid], crs: Any) -> None:
    """With solids, only the blocks that they touch."""
    coded = {}
    if solids:
        shares = code_blocks(job, blocks, solids, job.monitor.part(0.5, 0.8))
        kept = shares.inside > 0
        blocks = blocks.take(kept)
        coded = {
            "domain": domain_names(solids, shares.domain[kept]),
            "inside": shares.inside[kept],
        }
    job.announce(tr("{count} {count:block|blocks}.", count=len(blocks)))
    job.remember(rotation=blocks.rotation)
    axes = blocks.dimensions
    columns = {
        "block_id": np.arange(1, len(blocks) + 1),
        **dict(zip(("dx", "dy", "dz")[:axes], blocks.sizes.T)),
        **coded,
    }
    style = styles.single(styles.WASTE_COLOUR, styles.block_symbol(blocks))
    if solids:
        style = styles.by_value("domain", coded["domain"], styles.block_symbol(blocks))
    job.outputs.write(
        "OUTPUT", writer.new_features(columns, writer.points(blocks.xyz[:, :axes])), crs, style
    )


def _solids(job: Job, size: Floats) -> list[Solid]:
    if not job.has("SOLIDS"):
        return []
    if not size[2]:
        raise InputError(tr("The blocks are 3D, so BLOCK_SIZE needs three sizes, as in 25x25x10."))
    return read_solids(job, job.monitor.part(0.1, 0.15))


def _positions_and_system(job: Job, table: Table | None) -> tuple[Floats | None, Any]:
    if table is not None:
        return read_positions(table, coordinate_fields(job, "SAMPLE"))
    if job.has("MAX_DISTANCE") or not any(map(job.has, ("BOUNDARY", "EXTENT", "SOLIDS"))):
        raise InputError(
            tr("Give SAMPLES, BOUNDARY, EXTENT or SOLIDS. MAX_DISTANCE needs SAMPLES.")
        )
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
        probes = _probes(plan)
        surface = read_topography(job, crs, probes, warns=False)
        high = float(np.nanmax(surface(probes))) + height
    if low is None or high is None or low > high:
        raise InputError(tr("A 3D model needs Z_MIN below Z_MAX, or samples with elevations."))
    return low, high


def _probes(plan: Floats) -> Floats:
    return plan.min(axis=0) + np.ptp(plan, axis=0) * np.indices((101, 101)).reshape(2, -1).T / 100


def _surface(
    job: Job, table: Table | None, positions: Floats | None, plan: Floats, crs: Any
) -> Surface | None:
    if job.has("TOPOGRAPHY"):
        return read_topography(job, crs, _probes(plan), warns=False)
    if table is None or positions is None or job.has("SOLIDS"):
        return None
    ground = read_collar_surface(job, table, positions)
    # A top that the user has typed outweighs a guess from the highest samples.
    if ground is None or (job.has("Z_MAX") and not ground.is_sure):
        return None
    job.monitor.warn(describe_surface(ground))
    return ground.elevation


def _blocks(job: Job, grid: Grid, bounds: Bounds, holes: Texts | None) -> BlockModel:
    watch = job.monitor.part(0.15, 0.5)
    if holes is None or bounds.samples is None:
        return blocks_within(grid, bounds, watch)
    is_open = not any(map(job.has, ("MAX_DISTANCE", "BOUNDARY", "EXTENT", "SOLIDS")))
    trims = (job.flag("TRIM") or grid.counts.prod() > MOST_BLOCKS) and is_open
    try:
        if not trims:
            return blocks_within(grid, bounds, watch)
        blocks, reach = blocks_near_drilling(grid, bounds, holes, watch)
    except TooManyBlocks as error:
        if not len(far := outlying_holes(bounds.samples, holes)):
            raise
        advice = tr(
            "These holes lie far from the rest: {names}.", names="; ".join(map(str, far[:10]))
        )
        raise InputError(f"{error} {advice}") from None
    job.settle("MAX_DISTANCE", reach)
    say = job.monitor.note if job.flag("TRIM") else job.monitor.warn
    say(
        tr(
            "Only blocks within {reach:g} of a sample were kept. MAX_DISTANCE changes that.",
            reach=reach,
        )
    )
    return blocks
