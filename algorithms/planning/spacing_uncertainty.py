"""orerisk:spacinguncertainty"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingOutputString

from ...core.arrays import Floats
from ...core.cluster import workers_at
from ...core.drilling.confidence import (
    QUARTER,
    YEAR,
    Criterion,
    SpacingOutcomes,
    cheapest_meeting,
    suggested_limit,
)
from ...core.drilling.grid import node_range, parse_spacings
from ...core.drilling.ground import Ground
from ...core.drilling.spacing_study import RiskMethod
from ...core.drilling.uncertainty import Mine, check_size, spacing_uncertainty
from ...core.errors import InputError
from ...core.geostats.deposits import Simulator, by_cutoff, by_rock, grade_variable
from ...core.geostats.gstools_models import import_gstools
from ...core.geostats.samples import Samples, merge_coincident, spatial_order
from ...core.language import tr
from ...core.notation import round_significant
from ...core.resources.blocks import BlockModel
from ...core.resources.risk import SHARE_FIELDS
from ...layers import styles
from ...layers.block_table import BlockTable
from ...layers.writer import Columns, new_features
from ...reports.uncertainty import UncertaintyQuestion, uncertainty_answer, uncertainty_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import drilling, kriging
from ..inputs.blocks import block_parameters, read_amounts, read_blocks, tonnage_parameters
from ..inputs.ore import ore_rule_parameters, read_ore_rule
from ..inputs.samples import read_samples, sample_parameters
from ..inputs.tables import reading_parameters
from ..job import Job


class SpacingUncertainty(Algorithm):
    ID = "spacinguncertainty"

    def displayName(self) -> str:
        return tr("Spacing under uncertainty")

    def explanation(self) -> list[str]:
        return [
            tr(
                "At which spacing is a quarter's, or a year's, production known within 15% at 90% "
                "confidence?"
            ),
            tr(
                "Simulates many deposits that honour the samples, drills each at every spacing, "
                "and compares the estimates with its truth. It needs the GSTools package. "
                "Spacings are in the layer's own unit; shares and errors are percentages."
            ),
            tr(
                "P10 is the low case and P90 the high. The report names the widest spacing that "
                "meets each rule, and suggests risk index limits for this deposit."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        usual = Criterion()
        yield p.table("SAMPLES", tr("Existing drilling"))
        yield p.field("FIELD", tr("Grade or rock code"), "SAMPLES", optional=False)
        yield from ore_rule_parameters()
        yield p.field("GRADE_FIELD", tr("Grade, if ore is a rock code"), "SAMPLES")
        yield p.table("BLOCKS", tr("Block model"))
        yield drilling.spacings_parameter()
        yield kriging.model_parameter()
        yield p.explained(
            p.number(
                "ANNUAL_PRODUCTION",
                tr("Ore mined in a year (tonnes or, with no density, volume)"),
                low=0,
            ),
            tr("Left empty, it is a tenth of the ore."),
        )
        yield from tonnage_parameters()
        yield p.integer("REALISATIONS", tr("Deposits to simulate"), 50, 2, 1000)
        yield from drilling.grid_parameters(has_ore=False)
        yield from p.advanced(
            p.integer("SEED", tr("Random seed"), 1, 0, 2**31 - 1),
            p.text("SCORE_MODEL", tr("Model of the grade's normal scores (empty: fit it)")),
            p.number("TOLERANCE", tr("Acceptable error (%)"), usual.tolerance, 0.1, 100),
            p.number("CONFIDENCE", tr("Confidence (%)"), usual.confidence, 50, 99),
            p.explained(
                p.text("SCHEDULER", tr("Dask scheduler, as in tcp://host:8786")),
                tr("Left empty, this computer does the work. Use only a cluster that you trust."),
            ),
            *kriging.limit_parameters(),
        )
        yield from kriging.neighbourhood_parameters()
        yield from sample_parameters()
        yield from block_parameters()
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Uncertainty by spacing"))
        yield p.sink("SIMULATED", tr("Chance of ore in each block"), "any", by_default=False)
        yield p.report()
        yield p.model_output()
        yield QgsProcessingOutputString("QUARTERLY", tr("Widest spacing for a quarter"))
        yield QgsProcessingOutputString("YEARLY", tr("Widest spacing for a year"))
        yield p.number_output("SUGGESTED_MEASURED", tr("Suggested measured limit"))
        yield p.number_output("SUGGESTED_INDICATED", tr("Suggested indicated limit"))

    def execute(self, job: Job) -> None:
        spacings = parse_spacings(job.text("SPACINGS"))
        import_gstools()
        with workers_at(job.text("SCHEDULER")) as workers:
            blocks = read_blocks(job)
            model, amounts = blocks.model, read_amounts(job, blocks)
            check_size(len(model), len(spacings))
            surface, area = (
                drilling.read_checked_topography(job, blocks, None),
                drilling.read_area(job, "BOUNDARY", blocks.crs),
            )
            ground = Ground(model, np.ones(len(model)), surface, area, outside_is_waste=False)
            grids = drilling.read_grids(job, ground, blocks.crs, spacings)
            for grid in grids:
                node_range(ground, grid)
            flags, grades = _samples(job, blocks)
            method = kriging.read_risk_method(job, kriging.read_or_fit_model(job, flags))
            year = _year(job, method, flags, model, amounts.weights)
            simulator = _simulator(job, flags, grades, model, method)
            mine = Mine(
                model, amounts.weights, year, method, flags, flags.values * np.nan_to_num(grades)
            )
            runs, seed = job.integer("REALISATIONS"), job.integer("SEED")
            outcomes, chances = spacing_uncertainty(
                mine, ground, grids, simulator, runs, seed, workers, job.monitor.part(0.4, 0.85)
            )
        if runs < 30:
            job.monitor.warn(
                tr(
                    "{count} deposits are few for P10 and P90. Use 50 or more to decide.",
                    count=runs,
                )
            )
        if min(map(min, spacings)) < 2 * model.parent_size[:2].min():
            job.monitor.warn(
                tr(
                    "A spacing is under two blocks. Deposits vary only from block to block, so "
                    "its errors are too low."
                )
            )
        criterion = Criterion(job.number("TOLERANCE"), job.number("CONFIDENCE"))
        question = UncertaintyQuestion(mine, amounts, simulator, criterion, seed)
        job.announce(uncertainty_answer(outcomes, question))
        job.report(
            lambda: uncertainty_page(outcomes, chances, question, job.monitor.part(0.85, 0.85))
        )
        job.outputs.write("OUTPUT", new_features(_table(outcomes, criterion)))
        if job.outputs.wants("SIMULATED"):
            job.outputs.write(
                "SIMULATED",
                blocks.with_columns({"p_ore": chances}),
                blocks.crs,
                styles.by_probability(blocks.symbol),
            )
        job.outputs.set(MODEL=str(method.model))
        for period, spacing, name in (
            (QUARTER, "QUARTERLY", "MEASURED"),
            (YEAR, "YEARLY", "INDICATED"),
        ):
            best, limit = (
                cheapest_meeting(outcomes, period, criterion),
                suggested_limit(outcomes, period, criterion)[0],
            )
            job.outputs.set(
                **{
                    spacing: str(best.grid) if best else "",
                    f"SUGGESTED_{name}": None if np.isnan(limit) else round(limit, 2),
                }
            )


def _samples(job: Job, blocks: BlockTable) -> tuple[Samples, Floats]:
    """Ore flags in an order of their own, and their grades: NaN where there is none."""
    found, rule = read_samples(job, blocks), read_ore_rule(job)
    table, name = found.table, found.table.named(job.text("FIELD"))
    flags = rule.indicator(table, name)
    rows, grades = found.usable(flags, name), np.full(len(table), np.nan)
    if job.has("GRADE_FIELD") or rule.cutoff is not None:
        grade_name = table.named(job.text("GRADE_FIELD") or name)
        grades = table.numbers(grade_name)
        table.count_left_out(
            rows & (flags == 1) & np.isnan(grades), tr("no value in “{name}”", name=grade_name)
        )
        rows &= (flags == 0) | ~np.isnan(grades)
    both = replace(found.at_rows(flags, rows), values=np.column_stack([flags, grades])[rows])
    merged = merge_coincident(both, job.monitor)
    merged = merged.take(spatial_order(merged.xyz))
    flags, grades = merged.values.T
    is_ore = (
        rule.of_grades(grades)
        if _is_by_cutoff(job)
        else 1.0 * ((flags >= 0.5) & (np.isnan(grades).all() | ~np.isnan(grades)))
    )
    return replace(merged, values=is_ore), grades


def _is_by_cutoff(job: Job) -> bool:
    return job.has("CUTOFF") and job.text("GRADE_FIELD") in ("", job.text("FIELD"))


def _simulator(
    job: Job, flags: Samples, grades: Floats, blocks: BlockModel, method: RiskMethod
) -> Simulator:
    grade, watch = None, job.monitor.part(0.3, 0.4)
    if not np.isnan(grades).all():
        assays = replace(flags, values=grades).take((flags.values == 1) | _is_by_cutoff(job))
        typed = (
            kriging.read_model(job, blocks.is_3d, "SCORE_MODEL")
            if job.text("SCORE_MODEL")
            else None
        )
        grade = grade_variable(assays, blocks.xyz, typed, watch.about(tr("Normal scores")))
        job.settle("SCORE_MODEL", grade.field.model)
    if grade and _is_by_cutoff(job):
        return by_cutoff(grade, job.number("CUTOFF"))
    rng = np.random.default_rng([job.integer("SEED"), 0])
    return by_rock(flags, blocks.xyz, method.model, grade, job.integer("REALISATIONS"), rng, watch)


def _year(
    job: Job, method: RiskMethod, flags: Samples, blocks: BlockModel, weights: Floats
) -> float:
    p_ore = method.classify(flags, blocks, None, job.monitor.part(0.3, 0.3)).p_ore
    if not np.nansum(p_ore):
        raise InputError(
            tr(
                "No block is near an ore sample. Check the ore rule, and that the samples and the "
                "blocks share a coordinate system."
            )
        )
    ore = float(weights @ np.nan_to_num(p_ore, nan=float(np.nanmean(p_ore))))
    year = job.positive("ANNUAL_PRODUCTION")
    if year is None:
        job.settle("ANNUAL_PRODUCTION", year := round_significant(ore / 10, 2))
        job.monitor.warn(
            tr(
                "A year's production was taken as a tenth of the ore. The answer depends on it: "
                "set ANNUAL_PRODUCTION."
            )
        )
    if not 1 <= ore / year <= min(250, len(blocks) / 16):
        raise InputError(
            tr(
                "The ore, about {ore:,.0f}, would last {years:.3g} years at this "
                "ANNUAL_PRODUCTION. Give it in the same unit: tonnes with a density, or else "
                "volume.",
                ore=ore,
                years=ore / year,
            )
        )
    return year


def _table(outcomes: list[SpacingOutcomes], criterion: Criterion) -> Columns:
    columns: dict[str, object] = {
        "spacing": [str(o.grid) for o in outcomes],
        "holes": [o.holes for o in outcomes],
        "metres": [o.metres for o in outcomes],
    }
    shares = np.array([o.shares for o in outcomes])
    for code, name in enumerate(SHARE_FIELDS):
        columns.update(
            {f"{name[4:]}_p{level}": shares[:, row, code] for row, level in enumerate((10, 50, 90))}
        )
    columns["meas_waste"] = [o.measured_waste for o in outcomes]
    for period, prefix in ((QUARTER, "q"), (YEAR, "y")):
        widths = np.array([o.half_widths(period, criterion) for o in outcomes]).T
        columns.update(
            {f"{prefix}_{name}": w for name, w in zip(("ore", "grade", "metal"), widths)}
        )
        columns[f"{prefix}_meets"] = [o.meets(period, criterion) for o in outcomes]
    return columns
