"""orerisk:planinfill"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...core.arrays import Floats
from ...core.columns import Columns
from ...core.errors import InputError
from ...core.geometry.surfaces import Area
from ...core.language import tr
from ...core.planning.infill import InfillPlan, Site, plan_infill
from ...core.planning.ranking import USUAL_ROUNDS, Allowance
from ...core.planning.virtual_holes import hole_names
from ...core.remarks import Remedy
from ...core.resources.ore_rule import OreDefinition, OreRule
from ...core.resources.risk import CLASS_FIELDS, SHARE_FIELDS, ore_of_classes
from ...core.study.in_plane import IS_ORE
from ...layers.reading.block_table import BlockTable
from ...layers.writing import styles
from ...layers.writing.writer import new_features
from ...reports.planning.infill import InfillQuestion, infill_answer, infill_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import classes, drilling, kriging
from ..inputs.blocks import block_parameters, read_amounts, read_blocks, tonnage_parameters
from ..inputs.fold import fold_parameters, read_continuity
from ..inputs.ground import collar_surface_parameter, read_drilling_surface
from ..inputs.ore import ore_rule_parameters, read_ore_rule
from ..inputs.samples import read_indicators, read_samples, sample_parameters
from ..inputs.tables import coordinate_parameters, reading_parameters
from ..job import Job
from .hole_layers import sheet_outputs, write_holes, write_sheets
from .study_basis import adopt_indicator, check_today, read_study_basis

USUAL_HOLES = 20


class PlanInfill(Algorithm):
    ID = "planinfill"
    GROUP = "planning"

    def displayName(self) -> str:
        return tr("Plan infill drilling")

    def explanation(self) -> list[str]:
        return [
            tr("Where should the next holes go, on this budget?"),
            tr(
                "Holes are ranked by the ore that they are expected to upgrade for their length, "
                "from the existing samples alone and allowing that a hole may find waste. Lengths "
                "are in the layer's own unit."
            ),
            tr(
                "The collars are in drilling order, with their stage. Drill a stage, give its "
                "results as new samples, and run this again to plan the next."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("SAMPLES", tr("Existing drilling"))
        yield p.field("FIELD", tr("Grade or rock code"), "SAMPLES", optional=False)
        yield from ore_rule_parameters()
        yield p.table("BLOCKS", tr("Block model"))
        yield kriging.model_parameter()
        yield from fold_parameters()
        yield p.integer("MAX_HOLES", tr("Most holes"), None, 0, 5000)
        yield p.number("BUDGET", tr("Budget (money or, with no cost, length drilled)"), low=0)
        yield from drilling.cost_parameters()
        yield p.table("NO_GO", tr("No collars inside"), optional=True, shape="polygons")
        yield from drilling.site_parameters()
        yield from p.advanced(
            p.table("NEW_SAMPLES", tr("Results of the stages drilled since"), optional=True),
            p.text("DIRECTIONS", tr("Allowed directions, as in 0/-90; 90/-60"), "0/-90"),
            p.explained(
                p.number("MIN_SEPARATION", tr("Least distance between collars"), low=0),
                tr("Left empty, it is the width of a block."),
            ),
            p.number("CANDIDATE_SPACING", tr("Spacing of the candidate collars"), low=0),
            p.integer("STAGES", tr("Stages"), 3, 1, 20),
            p.explained(
                p.field("ORE_FIELD", tr("Interpreted grade or rock code"), "BLOCKS"),
                tr("If given, only the ore that it shows is worth upgrading."),
            ),
            p.explained(
                p.added(
                    p.integer("EXCHANGES", tr("Rounds of exchanging holes"), USUAL_ROUNDS, 0, 10)
                ),
                tr("0 keeps the holes as they were first chosen, and is much quicker."),
            ),
            p.text("PREFIX", tr("Hole names start with"), "P"),
            *classes.limit_parameters(),
            *tonnage_parameters(),
        )
        yield from classes.rule_parameters()
        yield from collar_surface_parameter()
        yield from kriging.neighbourhood_parameters()
        yield from sample_parameters()
        yield from coordinate_parameters("NEW_SAMPLES", "NEW_SAMPLES", tr("New samples"))
        yield from block_parameters()
        yield from reading_parameters()
        yield p.sink("COLLARS", tr("Planned collars"), "points")
        yield p.sink("TRACES", tr("Planned traces"), "lines", optional=True)
        yield p.sink("SUMMARY", tr("Expected classes by stage"), optional=True)
        yield from sheet_outputs()
        yield p.report()
        yield p.model_output()

    def execute(self, job: Job) -> None:
        cost = job.positive("COST_PER_METRE")
        allowance = _allowance(job)
        blocks = read_blocks(job)
        found = read_samples(job, blocks)
        basis = read_study_basis(job, blocks)
        if adopt_indicator(job, basis, found):
            existing = found.indicators(OreDefinition(IS_ORE), job.monitor)
        else:
            existing = read_indicators(job, found)
        if job.has("NEW_SAMPLES"):
            existing = existing.joined(
                read_indicators(job, read_samples(job, blocks, "NEW_SAMPLES"))
            )
        amounts = read_amounts(job, blocks)
        ore = basis.ore if basis and not job.has("ORE_FIELD") else _interpreted_ore(job, blocks)
        site = Site(
            blocks=blocks.model,
            weights=amounts.weights,
            rigs=drilling.read_rigs(job, blocks.model),
            ore=ore,
            topography=read_drilling_surface(job, blocks, ore, found),
            allowed=_allowed(job, blocks.crs),
            separation=job.optional_number("MIN_SEPARATION"),
            candidate_spacing=job.positive("CANDIDATE_SPACING"),
            stated=basis.stated if basis else None,
        )
        method = classes.read_risk_method(
            job, read_continuity(job, existing, blocks.crs, blocks.model.xyz)
        )
        method = basis.applied_to(method) if basis else method
        plan = plan_infill(
            existing,
            site,
            method,
            allowance,
            stages=job.integer("STAGES"),
            monitor=job.monitor.part(0.4, 0.85),
            rounds=job.integer("EXCHANGES"),
        )
        if basis and not job.has("NEW_SAMPLES"):
            check_today(job, basis, plan.stages[0].shares)
        job.settle("MIN_SEPARATION", site.least_apart)
        job.settle("CANDIDATE_SPACING", plan.candidate_spacing)
        left = allowance.metres - plan.lengths.sum()
        if len(plan.order) < allowance.holes and left >= plan.candidates.lengths.max():
            job.monitor.warn(
                tr(
                    "The plan stops short of the budget: no further hole is expected to upgrade "
                    "any ore."
                )
            )
        names = hole_names(len(plan.order), job.text("PREFIX"))
        question = InfillQuestion(site, existing, amounts, method, drilling.read_prices(job), names)
        job.announce(infill_answer(plan, question))
        job.report(lambda: infill_page(plan, question))
        holes = plan.candidates
        style = styles.by_stage(len(plan.stages) - 1)
        collars = holes.collars[plan.order, : blocks.model.dimensions]
        write_holes(
            job, _holes(plan, names, cost), collars, holes.toes[plan.order], blocks.crs, style
        )
        write_sheets(job, names, holes, plan.order, plan.stage_of, amounts.unit)
        job.outputs.write("SUMMARY", new_features(_stages(plan, cost)))
        job.outputs.set(MODEL=str(method.model))


def _allowance(job: Job) -> Allowance:
    holes = job.integer("MAX_HOLES") if job.has("MAX_HOLES") else np.inf
    budget, cost = job.optional_number("BUDGET"), job.positive("COST_PER_METRE")
    if not holes or budget == 0:
        raise InputError(
            tr("The budget allows no hole."),
            Remedy(tr("Allow more holes"), "MAX_HOLES")
            if not holes
            else Remedy(tr("Raise the budget"), "BUDGET"),
        )
    if budget is None and holes == np.inf:
        holes = USUAL_HOLES
        job.settle("MAX_HOLES", holes)
    if budget and not cost:
        job.monitor.note(
            tr("There is no cost per metre, so the budget is the length to drill."),
            Remedy(tr("Give the cost per metre"), "COST_PER_METRE"),
        )
    return Allowance(holes, budget / (cost or 1) if budget else np.inf)


def _allowed(job: Job, crs: Any) -> Area | None:
    inside, barred = (drilling.read_area(job, name, crs) for name in ("BOUNDARY", "NO_GO"))
    if barred is None:
        return inside
    return lambda xy: ~barred(xy) & (inside(xy) if inside else True)


def _interpreted_ore(job: Job, blocks: BlockTable) -> Floats | None:
    if not job.has("ORE_FIELD"):
        return None
    name = blocks.table.named(job.text("ORE_FIELD"))
    # CUTOFF and ORE_CODES describe the samples too, so a field that needs neither ignores them.
    codes = blocks.table.codes(name)
    if name.lower() in CLASS_FIELDS:
        ore = ore_of_classes(codes)
    else:
        rule = OreRule() if set(codes) <= {"0", "1", ""} else read_ore_rule(job)
        ore = rule.indicator(blocks.table, name, job.monitor)
    ore[blocks.located] = blocks.within(ore[blocks.located])
    blocks.table.count_left_out(
        blocks.located & np.isnan(ore), tr("no value in “{name}”", name=name)
    )
    if not (ore == 1).any():
        raise InputError(tr("No block is ore, so there is nothing to drill for."))
    return ore[blocks.located]


def _holes(plan: InfillPlan, names: list[str], cost: float | None) -> Columns:
    azimuth, dip = plan.candidates.angles[plan.order].T
    return {
        "hole_id": names,
        "rank": np.arange(1, len(names) + 1),
        "stage": plan.stage_of,
        "azimuth": azimuth,
        "dip": dip,
        "length": plan.lengths,
        "cost": plan.lengths * (cost or np.nan),
        "gain": plan.gains,
        "gain_rate": plan.gains / plan.lengths,
    }


def _stages(plan: InfillPlan, cost: float | None) -> Columns:
    metres = np.array([stage.metres for stage in plan.stages])
    shares = np.array([stage.shares for stage in plan.stages]).T
    return {
        "stage": np.arange(len(metres)),
        "holes": [stage.holes for stage in plan.stages],
        "metres": metres,
        "cost": metres * (cost or np.nan),
        **dict(zip(SHARE_FIELDS, shares)),
    }
