"""The ground to be drilled, the layout of a grid, and the holes that are there already."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterPoint

from ...core.arrays import Floats
from ...core.drillholes.samples import Samples
from ...core.errors import InputError
from ...core.geometry.surfaces import Area
from ...core.language import tr
from ...core.names import matching
from ...core.planning.grid import DrillGrid, close_holes, parse_grids
from ...core.planning.ground import Ground
from ...core.planning.money import Prices
from ...core.planning.virtual_holes import Rig
from ...core.resources.blocks import BlockModel
from ...core.resources.method import RiskMethod
from ...core.variography.experimental import parse_directions
from ...layers.reading.block_table import BlockTable
from ...layers.reading.ore_rule import OreRule
from ...layers.reading.surfaces import area_of, read_rings
from .. import parameters as p
from ..job import Job
from . import classes, kriging
from .fold import Continuity, follows_fold, read_continuity
from .ground import read_drilling_surface
from .ore import ore_rule_parameters, read_ore_rule
from .samples import SampleTable

# Samples of ore, and of waste. With fewer, the variogram is fitted to the block model.
_FEWEST_TO_FIT = 25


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
        raise InputError(tr("To weigh mistakes against drilling, give COST_PER_METRE too."))
    return prices


def site_parameters() -> list[p.Parameter]:
    return [
        p.explained(
            p.raster("TOPOGRAPHY", tr("Topography")),
            tr(
                "Holes start here. Without it they start level with the existing collars or, if "
                "there are none, at the top of the block model."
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


def read_ground(job: Job, blocks: BlockTable, found: SampleTable | None = None) -> Ground:
    rule, table = read_ore_rule(job), blocks.table
    name = table.named(job.text("FIELD"))
    # The share is itself a common choice of field, and then every block with any is ore.
    is_share = name.lower() == "inside" and blocks.inside is not None and not rule.is_given
    ore = np.ones(len(table)) if is_share else rule.indicator(table, name)
    ore[blocks.located] = blocks.within(ore[blocks.located])
    table.count_left_out(blocks.located & np.isnan(ore), tr("no value in “{name}”", name=name))
    if not (ore[blocks.located] == 1).any():
        raise InputError(
            tr(
                "No block is ore under the rule {rule}; {contents}. Change CUTOFF or ORE_CODES.",
                rule=rule.describe(name),
                contents=rule.contents(table, name),
            )
        )
    ground = Ground(
        blocks.model,
        ore[blocks.located],
        topography=read_drilling_surface(job, blocks, ore[blocks.located], found),
        boundary=read_area(job, "BOUNDARY", blocks.crs),
        outside_is_waste=(None, True, False)[job.choice("OUTSIDE")],
        inside=blocks.inside,
    )
    if ground.has_barren_rim and not job.choice("OUTSIDE"):
        job.monitor.warn(
            tr(
                "Every block is ore, so the ground around the blocks is taken as waste (see "
                "OUTSIDE)."
            )
        )
    elif not job.choice("OUTSIDE"):
        job.monitor.note(tr("The model has waste blocks, so ground outside it is not sampled."))
    return ground


def read_rig(job: Job, blocks: BlockModel, azimuth: float, dip: float) -> Rig:
    rig = Rig(azimuth, dip, job.positive("COMPOSITE_LENGTH"), job.number("HOLE_DEPTH"))
    if blocks.is_3d:
        job.settle("COMPOSITE_LENGTH", round(rig.composite_length(blocks), 3))
    else:
        job.monitor.warn(
            tr(
                "The model is 2D, so each hole gives one sample. Lengths and costs assume holes "
                "{depth:g} long (HOLE_DEPTH).",
                depth=rig.depth_2d,
            )
        )
    return rig


def read_usual_grid(job: Job, ground: Ground, crs: Any) -> DrillGrid:
    """All but the spacing."""
    rig = read_rig(job, ground.blocks, job.number("AZIMUTH"), job.number("DIP"))
    origin = None
    if job.has("ORIGIN"):
        point = job.get("ORIGIN", "Point", crs)
        origin = point.x(), point.y()
    rotation = job.number("ROTATION") if job.has("ROTATION") else ground.blocks.rotation
    return DrillGrid(
        spacing=(1, 1),
        rotation=rotation,
        staggered=job.choice("PATTERN") == 1,
        origin=origin,
        rig=rig,
        rim=job.positive("RIM"),
    )


def read_grids(job: Job, usual: DrillGrid) -> list[DrillGrid]:
    job.settle("ROTATION", usual.rotation)
    return parse_grids(job.text("SPACINGS"), usual)


def read_rigs(job: Job, blocks: BlockModel) -> list[Rig]:
    directions = parse_directions(job.text("DIRECTIONS") or "0/-90")
    if any(each.azimuth is None or not each.dip for each in directions):
        raise InputError(tr("DIRECTIONS needs an azimuth and a dip for each, as in 0/-90; 90/-60."))
    rigs = [read_rig(job, blocks, each.azimuth or 0, each.dip) for each in directions]
    return rigs if blocks.is_3d else [replace(rigs[0], azimuth=0, dip=-90)]


def read_existing(job: Job, blocks: BlockTable, ground: Ground, found: SampleTable) -> Samples:
    """Existing samples keep their own values if they have the field, or else take the model's."""
    table = found.table
    wanted = job.text("SAMPLE_FIELD") or next(iter(matching(job.text("FIELD"), table.names)), "")
    if wanted:
        name = table.named(wanted)
        job.settle("SAMPLE_FIELD", name)
        # The flag that virtual holes carry is already an indicator.
        is_virtual_flag = name == "ore" and job.text("FIELD") != "ore"
        rule = OreRule() if is_virtual_flag else read_ore_rule(job)
        if (own := read_ore_rule(job, "SAMPLE_")).is_given:
            rule = own
        return found.samples(rule.indicator(table, name), name)
    job.monitor.warn(
        tr(
            "{table} has no column “{name}”, so its samples take the block model's value. Set "
            "SAMPLE_FIELD to use their own.",
            table=table.title,
            name=job.text("FIELD"),
        )
    )
    located = np.isfinite(found.positions).all(axis=1)
    xyz = np.zeros((len(table), 3))
    xyz[located, : found.positions.shape[1]] = found.positions[located]
    return found.samples(ground.indicator(xyz), blocks.table.title)


def read_method(
    job: Job, ground: Ground, existing: Samples | None, rig: Rig, crs: Any
) -> tuple[RiskMethod, Samples | None]:
    """The kriging and its limits, and the samples that the model was fitted to, if it was."""
    fitted_to = None
    if not job.text("MODEL"):
        has_enough = (
            existing is not None
            and min(existing.values.sum(), (1 - existing.values).sum()) >= _FEWEST_TO_FIT
        )
        fitted_to = existing if existing and has_enough else ground.as_samples()
        if not has_enough:
            job.monitor.warn(
                tr(
                    "The variogram was fitted to the block model, which is smoother than real "
                    "samples, so the measured shares are likely to be optimistic. Where there are "
                    "samples, give them or their MODEL."
                )
            )
    if follows_fold(job):
        # Close holes through the model say whether it is folded. Each grid draws its own surface.
        continuity = read_continuity(
            job, close_holes(ground, rig), crs, ground.blocks.xyz, fitted_to
        )
    elif fitted_to:
        continuity = Continuity(kriging.read_or_fit_model(job, fitted_to))
    else:
        continuity = Continuity(kriging.read_model(job, ground.blocks.is_3d))
    method = classes.read_risk_method(job, continuity, refits=True)
    return method, fitted_to and continuity.flat(fitted_to)


def read_area(job: Job, name: str, crs: Any) -> Area | None:
    return area_of(read_polygon_rings(job, name, crs)) if job.has(name) else None


def read_polygon_rings(job: Job, name: str, crs: Any) -> list[Floats]:
    source = job.get(name, "Source")
    if source is None:
        raise InputError(tr("{name} could not be opened. Choose a layer or a file.", name=name))
    return read_rings(source, job.transform(source.sourceCrs(), crs))
