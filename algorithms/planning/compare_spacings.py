"""orerisk:comparespacings"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsProcessingOutputString

from ...core.errors import InputError
from ...core.language import tr
from ...core.planning.grid import parse_spacings
from ...core.planning.spacing_study import SpacingStudy, compare_spacings
from ...core.resources.risk import SHARE_FIELDS
from ...layers.writing.styles import by_class
from ...layers.writing.writer import Columns, new_features
from ...reports.planning.spacing import SpacingQuestion, spacing_answer, spacing_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import classes, drilling, kriging
from ..inputs.blocks import block_parameters, read_amounts, read_blocks, tonnage_parameters
from ..inputs.ground import collar_surface_parameter
from ..inputs.samples import read_samples, sample_parameters
from ..inputs.tables import reading_parameters
from ..job import Job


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
                "Open the report: it names the cheapest grid that reaches the target, or says "
                "that none does. The study is only as good as the interpreted model."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield from drilling.interpreted_model_parameters()
        yield drilling.spacings_parameter()
        yield kriging.model_parameter()
        yield p.number("TARGET_MEASURED", tr("Target share of measured ore (%)"), 70, 0, 100)
        yield drilling.cost_parameter()
        yield p.table("SAMPLES", tr("Existing drilling"), optional=True)
        yield from drilling.grid_parameters()
        yield from p.advanced(
            p.integer("ORIGINS", tr("Grid positions to average"), 4, 1, 100),
            p.explained(
                p.field(
                    "SAMPLE_FIELD", tr("Grade or rock code of the existing samples"), "SAMPLES"
                ),
                tr("Left empty, it is the column named as in the block model."),
            ),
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
        yield p.report()
        yield p.model_output()
        yield QgsProcessingOutputString("RECOMMENDED", tr("Recommended spacing"))
        yield QgsProcessingOutputString(
            "BEST", tr("Recommended spacing, or else the nearest to the target")
        )

    def execute(self, job: Job) -> None:
        spacings = parse_spacings(job.text("SPACINGS"))
        blocks = read_blocks(job)
        found = read_samples(job, blocks) if job.has("SAMPLES") else None
        ground = drilling.read_ground(job, blocks, found)
        amounts = read_amounts(job, blocks, ground.ore)
        grids = drilling.read_grids(job, ground, blocks.crs, spacings)
        existing = drilling.read_existing(job, blocks, ground, found) if found else None
        method, fitted_to = drilling.read_method(job, ground, existing)
        study = compare_spacings(
            ground,
            grids,
            method,
            origins=job.integer("ORIGINS"),
            tonnes=amounts.tonnes,
            existing=existing,
            twin_distance=job.optional_number("TWIN_DISTANCE"),
            monitor=job.monitor.part(0.4, 0.85),
        )
        if existing is None and not any(result.mean.holes for result in study.results):
            raise InputError(tr("No hole meets the blocks. Check SPACING, ORIGIN and BOUNDARY."))
        target, cost = job.number("TARGET_MEASURED"), job.optional_number("COST_PER_METRE")
        question = SpacingQuestion(ground, amounts, method, target, cost, existing)
        job.announce(spacing_answer(study, question))
        shows_fit = job.outputs.wants("REPORT")
        fit = (
            kriging.variogram_evidence(job, fitted_to, method.model)
            if fitted_to and shows_fit
            else None
        )
        job.report(lambda: spacing_page(study, question, fit))
        job.outputs.set(MODEL=str(method.model), BEST=str(study.best_for(target).grid))
        job.outputs.write("OUTPUT", new_features(_table(study, cost)))
        if job.outputs.wants("CLASSIFIED"):
            best = study.best_for(target).classification
            columns = {"p_ore": best.p_ore, "ik_var": best.variance, **best.columns()}
            style = by_class(blocks.symbol, blocks.model.is_3d)
            job.outputs.write("CLASSIFIED", blocks.with_columns(columns), blocks.crs, style)
        cheapest = study.cheapest_reaching(target)
        needed = str(cheapest.grid) if cheapest else ""
        job.outputs.set(RECOMMENDED="existing" if study.already_reaches(target) else needed)


def _table(study: SpacingStudy, cost_per_metre: float | None) -> Columns:
    means = [result.mean for result in study.results]
    metres = np.array([mean.metres for mean in means])
    shares = np.array([mean.shares for mean in means]).T
    low, high = np.array([result.measured_range for result in study.results]).T
    return {
        "spacing": [str(result.grid) for result in study.results],
        "holes": [mean.holes for mean in means],
        "metres": metres,
        "cost": metres * (np.nan if cost_per_metre is None else cost_per_metre),
        **dict(zip(SHARE_FIELDS, shares)),
        "meas_min": low,
        "meas_max": high,
        "pct_missed": [mean.ore_missed for mean in means],
        "pct_false": [mean.waste_as_ore for mean in means],
    }
