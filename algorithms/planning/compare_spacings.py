"""orerisk:comparespacings"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.spatial import cKDTree

from ...core.columns import Columns
from ...core.errors import InputError
from ...core.language import tr
from ...core.planning.grid import DrillGrid, grid_text
from ...core.planning.grid_search import Freedom
from ...core.planning.searched_study import Found, searched_study
from ...core.planning.spacing_study import Drilling, GridResult, judged_grids
from ...core.planning.virtual_holes import hole_names
from ...core.resources.risk import SHARE_FIELDS
from ...layers.reading.block_table import BlockTable
from ...layers.writing.styles import by_class, by_stage, symbol_of
from ...layers.writing.writer import block_features, new_features
from ...reports.planning.spacing import spacing_page
from ...reports.planning.spacing_answer import SpacingQuestion, spacing_answer
from .. import parameters as p
from ..base import Algorithm
from ..inputs import classes, drilling, kriging
from ..inputs.blocks import block_parameters, read_amounts, read_blocks, tonnage_parameters
from ..inputs.fold import fold_parameters
from ..inputs.ground import collar_surface_parameter
from ..inputs.samples import read_samples, sample_parameters
from ..inputs.tables import reading_parameters
from ..job import Job
from .hole_layers import sheet_outputs, write_holes, write_sheets


class CompareSpacings(Algorithm):
    ID = "comparespacings"
    GROUP = "planning"

    def displayName(self) -> str:
        return tr("Compare drill spacings")

    def explanation(self) -> list[str]:
        return [
            tr("How tightly must I drill for most of this ore to be measured?"),
            tr(
                "Each grid is drilled virtually through the interpreted block model, kriged and "
                "classified. Spacings and lengths are in the layer's own unit, and shares are "
                "percentages of the model's ore. With existing drilling, only new holes are "
                "counted."
            ),
            tr(
                "With no spacings listed, it searches spacing, ratio, rotation, stagger and the "
                "allowed directions for the fewest metres, and gives the stages that lead there. "
                "With the costs of mistakes, it also says where more drilling stops paying."
            ),
            tr(
                "Open the report: it names the cheapest grid that reaches the target, or says "
                "that none does. The study is only as good as the interpreted model."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield from drilling.interpreted_model_parameters()
        yield p.explained(
            p.text("SPACINGS", tr("Spacings, as in 200; 150x100 (empty: search)")),
            tr(
                "A grid may have a layout of its own, as in 150x75 rotation=30 staggered "
                "azimuth=90 dip=-60."
            ),
        )
        yield kriging.model_parameter()
        yield from fold_parameters(is_trial=True)
        yield p.number("TARGET_MEASURED", tr("Target share of measured ore (%)"), 70, 0, 100)
        yield from drilling.cost_parameters()
        yield p.number("ORE_LOSS_COST", tr("Cost of a tonne of ore lost"), low=0)
        yield p.number("WASTE_COST", tr("Cost of a tonne of waste treated"), low=0)
        yield p.table("SAMPLES", tr("Existing drilling"), optional=True)
        yield from drilling.grid_parameters()
        yield from p.advanced(
            p.explained(
                p.integer("ORIGINS", tr("Grid positions to average"), 4, 1, 100),
                tr("A search tries twice as many, and must reach the target at each."),
            ),
            p.explained(
                p.text("DIRECTIONS", tr("Allowed directions, as in 0/-90; 90/-60")),
                tr("For the search. Left empty, the holes have the azimuth and dip above."),
            ),
            p.added(p.flag("ALLOW_STAGGER", tr("The search may stagger the rows"), True)),
            p.integer("MOST_GRIDS", tr("Grids after which the search stops (empty: no limit)")),
            p.explained(
                p.field(
                    "SAMPLE_FIELD", tr("Grade or rock code of the existing samples"), "SAMPLES"
                ),
                tr("Left empty, it is the column named as in the block model."),
            ),
            p.number("SAMPLE_CUTOFF", tr("Cut-off of the existing samples, if it differs")),
            p.text("SAMPLE_ORE_CODES", tr("…or their ore codes")),
            p.explained(
                p.number(
                    "TWIN_DISTANCE", tr("Skip new holes this close to an existing one"), low=0
                ),
                tr("Left empty, it is a quarter of the spacing."),
            ),
            *classes.limit_parameters(),
            *tonnage_parameters(),
        )
        yield from classes.rule_parameters()
        yield from collar_surface_parameter()
        yield from kriging.neighbourhood_parameters()
        yield from sample_parameters()
        yield from block_parameters()
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Spacing comparison"))
        yield p.sink(
            "CLASSIFIED", tr("Blocks classified under the best grid"), "any", by_default=False
        )
        yield p.sink("COLLARS", tr("Collars of the best grid"), "points", by_default=False)
        yield p.sink("TRACES", tr("Traces of the best grid"), "lines", by_default=False)
        yield from sheet_outputs()
        yield p.report()
        yield p.model_output()
        yield p.text_output("RECOMMENDED", tr("Recommended spacing"))
        yield p.text_output("BEST", tr("Recommended spacing, or else the nearest to the target"))
        yield p.text_output("ECONOMIC", tr("Spacing at which more drilling stops paying"))

    def execute(self, job: Job) -> None:
        blocks = read_blocks(job)
        prices = drilling.read_prices(job)
        table = read_samples(job, blocks) if job.has("SAMPLES") else None
        ground = drilling.read_ground(job, blocks, table)
        amounts = read_amounts(job, blocks, ground.ore)
        usual = drilling.read_usual_grid(job, ground, blocks.crs)
        if prices.counts_mistakes and amounts.tonnes is None:
            raise InputError(
                tr(
                    "The costs of mistakes are by the tonne. Give DENSITY, DENSITY_FIELD or "
                    "TONNES_FIELD."
                )
            )
        grids = drilling.read_grids(job, usual) if job.text("SPACINGS") else []
        existing = drilling.read_existing(job, blocks, ground, table) if table else None
        method, fitted_to = drilling.read_method(job, ground, existing, usual.rig, blocks.crs)
        setup = Drilling(
            ground, method, amounts.tonnes, existing, job.optional_number("TWIN_DISTANCE")
        )
        question = SpacingQuestion(setup, amounts, job.number("TARGET_MEASURED"), prices, usual)
        found = _listed(job, setup, grids) if grids else _searched(job, question)
        study, best = found.study, found.study.best_for(question.target)
        if existing is None and not any(result.mean.holes for result in study.results):
            raise InputError(tr("No hole meets the blocks. Check SPACING, ORIGIN and BOUNDARY."))
        job.announce(spacing_answer(found, question))
        job.report(
            lambda: spacing_page(
                found,
                question,
                kriging.variogram_evidence(job, fitted_to, method.model) if fitted_to else None,
            )
        )
        job.outputs.write("OUTPUT", new_features(_table(found, question)))
        if job.outputs.wants("CLASSIFIED"):
            result = best.classification
            columns = {"p_ore": result.p_ore, "ik_var": result.variance, **result.columns()}
            style = by_class(symbol_of(blocks), blocks.model.is_3d)
            job.outputs.write("CLASSIFIED", block_features(blocks, columns), blocks.crs, style)
        _write_best(job, found.stages or [best], blocks, question)
        needed, economic = (
            grid_text(each.grid, usual) if each else ""
            for each in (study.cheapest_reaching(question.target), question.economic(study))
        )
        job.outputs.set(
            MODEL=str(method.model),
            BEST=grid_text(best.grid, usual),
            RECOMMENDED="existing" if study.already_reaches(question.target) else needed,
            ECONOMIC="existing" if question.is_cheaper_undrilled(study) else economic,
        )


def _listed(job: Job, setup: Drilling, grids: list[DrillGrid]) -> Found:
    study = judged_grids(setup, grids, job.integer("ORIGINS"), job.monitor.part(0.4, 0.85))
    return Found(study, [], None, [])


def _searched(job: Job, question: SpacingQuestion) -> Found:
    usual, blocks = question.usual, question.drilling.ground.blocks
    may_stagger = job.flag("ALLOW_STAGGER") and not usual.staggered
    freedom = Freedom(
        rigs=drilling.read_rigs(job, blocks) if job.text("DIRECTIONS") else [usual.rig],
        staggers=[False, True] if may_stagger else [usual.staggered],
        rotations=[job.number("ROTATION")] if job.has("ROTATION") else [],
        most_grids=job.optional_number("MOST_GRIDS") or np.inf,
    )
    return searched_study(
        question.drilling,
        usual,
        freedom,
        target=question.target,
        positions=2 * job.integer("ORIGINS"),
        prices=question.prices,
        monitor=job.monitor.part(0.4, 0.85),
    )


def _write_best(
    job: Job, stages: list[GridResult], blocks: BlockTable, question: SpacingQuestion
) -> None:
    """Its holes, in the order of the first stage that drills each."""
    holes = stages[-1].holes
    stage = np.full(len(holes), len(stages))
    for number, earlier in reversed(list(enumerate(stages[:-1], 1))):
        stage[cKDTree(holes.collars).query(earlier.holes.collars)[1]] = number
    order = np.argsort(stage, kind="stable")
    names = hole_names(len(order), "V")
    azimuth, dip = holes.angles[order].T
    columns = {
        "hole_id": names,
        "stage": stage[order],
        "azimuth": azimuth,
        "dip": dip,
        "length": holes.lengths[order],
    }
    collars = holes.collars[order, : blocks.model.dimensions]
    write_holes(job, columns, collars, holes.toes[order], blocks.crs, by_stage(len(stages)))
    write_sheets(job, names, holes, order, stage[order], question.amounts.unit)


def _table(found: Found, question: SpacingQuestion) -> Columns:
    """Holes and metres are those laid out. Shares are means over the grid's positions."""
    results, prices, ore = found.study.results, question.prices, question.drilling.ore_total
    means, grids = [result.mean for result in results], [result.grid for result in results]
    low, high = np.array([result.measured_range for result in results]).T
    return {
        "spacing": [grid_text(grid, question.usual) for grid in grids],
        "holes": [float(len(result.holes)) for result in results],
        "metres": [result.metres for result in results],
        "cost": [prices.of_drilling(result.metres) for result in results],
        **dict(zip(SHARE_FIELDS, np.array([mean.shares for mean in means]).T)),
        "meas_min": low,
        "meas_max": high,
        "pct_missed": [mean.ore_missed for mean in means],
        "pct_false": [mean.waste_as_ore for mean in means],
        "rotation": [float(grid.rotation or 0) for grid in grids],
        "staggered": [grid.staggered for grid in grids],
        "azimuth": [float(grid.rig.azimuth) for grid in grids],
        "dip": [-abs(float(grid.rig.dip)) for grid in grids],
        "stage": [found.stages.index(r) + 1 if r in found.stages else 0 for r in results],
        "holes_avg": [mean.holes for mean in means],
        "metres_avg": [mean.metres for mean in means],
        "cost_error": [prices.of_mistakes(mean, ore) for mean in means],
        "cost_total": [prices.total(result, ore) for result in results],
    }
