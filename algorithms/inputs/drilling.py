"""The ground to be drilled, the layout of a grid, and the cost."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterPoint

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.geometry.surfaces import Area
from ...core.language import tr
from ...core.planning.grid import DrillGrid, parse_grids
from ...core.planning.ground import Ground
from ...core.planning.money import Prices
from ...core.planning.virtual_holes import Rig
from ...core.remarks import Remedy
from ...core.resources.blocks import BlockModel
from ...core.study.virtual_drilling import (
    GridSettings,
    allowed_rigs,
    interpreted_ground,
    tell_of_rig,
    usual_grid,
)
from ...layers.reading.block_table import BlockTable
from ...layers.reading.surfaces import area_of, read_rings
from .. import parameters as p
from ..job import Job
from .ground import read_terrain
from .ore import ore_rule_parameters, read_ore


def interpreted_model_parameters() -> list[p.Parameter]:
    return [
        p.table("BLOCKS", tr("Interpreted block model")),
        p.field("FIELD", tr("Grade or rock code"), "BLOCKS", optional=False),
        *ore_rule_parameters(),
    ]


def cost_parameters() -> list[p.Parameter]:
    return [
        p.number("COST_PER_METRE", tr("Cost per metre (per foot, in a model in feet)"), low=0),
        p.text("CURRENCY", tr("Currency, as in US$ or R$")),
    ]


def read_prices(job: Job) -> Prices:
    lost, treated = job.optional_number("ORE_LOSS_COST"), job.optional_number("WASTE_COST")
    prices = Prices(
        job.optional_number("COST_PER_METRE"), lost or 0.0, treated or 0.0, job.text("CURRENCY")
    )
    if prices.counts_mistakes and not prices.metre:
        raise InputError(
            tr("Mistakes can be weighed only against the cost of drilling."),
            Remedy(tr("Give the cost per metre"), "COST_PER_METRE"),
        )
    return prices


def site_parameters() -> list[p.Parameter]:
    return [
        p.explained(
            p.raster("TOPOGRAPHY", tr("Topography")),
            tr(
                "Holes start here. Without it they start level with the existing collars or, if "
                "there are none, at the top of the block model, or just above one of ore only."
            ),
        ),
        *p.advanced(
            p.table("BOUNDARY", tr("Collars only inside"), optional=True, shape="polygons"),
            p.explained(
                p.number("COMPOSITE_LENGTH", tr("Composite length"), low=0),
                tr("Left empty, there is one composite for each bench."),
            ),
            p.number("HOLE_DEPTH", tr("Length of each hole in a 2D model"), Rig().depth_2d, low=0),
        ),
    ]


def grid_parameters(has_ore: bool = True) -> list[p.Parameter]:
    outside = [tr("Waste, if the model holds ore only"), tr("Waste"), tr("Not sampled")]
    around_ore = [
        p.choice("OUTSIDE", tr("Ground outside the blocks is"), outside),
        p.explained(
            p.number("RIM", tr("Drill only within this distance of ore"), low=0),
            tr("Left empty, the whole model is drilled, or one spacing around an ore-only model."),
        ),
    ]
    return [
        *site_parameters(),
        *p.advanced(
            p.choice("PATTERN", tr("Pattern"), [tr("Square or rectangular"), tr("Staggered")]),
            p.explained(
                p.number("ROTATION", tr("Rotation of the grid (degrees clockwise)")),
                tr("Left empty, the grid follows the block model."),
            ),
            p.explained(
                QgsProcessingParameterPoint("ORIGIN", tr("A point with a hole"), optional=True),
                tr("Left empty, it is the block nearest the middle of the model."),
            ),
            p.number("AZIMUTH", tr("Azimuth of the holes"), 0, -360, 360),
            p.explained(
                p.number("DIP", tr("Dip of the holes"), -90, -90, 90),
                tr("Holes always go down: 60 and -60 mean the same."),
            ),
            *(around_ore if has_ore else []),
        ),
    ]


def read_outside(job: Job) -> bool | None:
    return (None, True, False)[job.choice("OUTSIDE")]


def read_ground(job: Job, blocks: BlockTable) -> Ground:
    terrain = read_terrain(job, blocks.crs, blocks.model.column_centres, None)
    boundary = read_area(job, "BOUNDARY", blocks.crs)
    return interpreted_ground(
        blocks, read_ore(job), terrain, boundary, read_outside(job), job.monitor
    )


def read_grid_settings(job: Job, crs: Any) -> GridSettings:
    point = job.get("ORIGIN", "Point", crs) if job.has("ORIGIN") else None
    return GridSettings(
        rig=_rig(job, job.number("AZIMUTH"), job.number("DIP")),
        rotation=job.optional_number("ROTATION"),
        is_staggered=job.choice("PATTERN") == 1,
        origin=None if point is None else (point.x(), point.y()),
        rim=job.positive("RIM"),
    )


def read_usual_grid(job: Job, ground: Ground, crs: Any) -> DrillGrid:
    return usual_grid(ground.blocks, read_grid_settings(job, crs), job.monitor)


def read_rigs(job: Job, blocks: BlockModel) -> list[Rig]:
    rigs = allowed_rigs(_rig(job, 0, -90), job.text("DIRECTIONS") or "0/-90", blocks)
    tell_of_rig(rigs[-1], blocks, job.monitor)
    return rigs


def _rig(job: Job, azimuth: float, dip: float) -> Rig:
    return Rig(azimuth, dip, job.positive("COMPOSITE_LENGTH"), job.number("HOLE_DEPTH"))


def read_grids(job: Job, usual: DrillGrid) -> list[DrillGrid]:
    job.settle("ROTATION", usual.rotation)
    return parse_grids(job.text("SPACINGS"), usual)


def read_area(job: Job, name: str, crs: Any) -> Area | None:
    return area_of(read_polygon_rings(job, name, crs)) if job.has(name) else None


def read_polygon_rings(job: Job, name: str, crs: Any) -> list[Floats]:
    source = job.get(name, "Source")
    if source is None:
        raise InputError(tr("{name} could not be opened. Choose a layer or a file.", name=name))
    return read_rings(source, job.transform(source.sourceCrs(), crs))
