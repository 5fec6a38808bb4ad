"""orerisk:spacinguncertainty"""

from __future__ import annotations

from collections.abc import Iterator
from importlib.util import find_spec

import numpy as np

from ...core.cluster import workers_at
from ...core.columns import Columns
from ...core.language import tr
from ...core.planning.confidence import (
    QUARTER,
    YEAR,
    Criterion,
    SpacingOutcomes,
    cheapest_meeting,
    ore_bias,
    suggested_limit,
)
from ...core.planning.grid import DrillGrid, grid_text, node_range
from ...core.planning.ground import Ground
from ...core.planning.uncertainty import Mine, check_size, spacing_uncertainty
from ...core.resources.blocks import BlockModel
from ...core.resources.risk import SHARE_FIELDS
from ...core.variography.gstools_models import gstools_advice, import_gstools
from ...layers.writing import styles
from ...layers.writing.styles import symbol_of
from ...layers.writing.writer import block_features, new_features
from ...reports.page import significant
from ...reports.planning.uncertainty import (
    UncertaintyQuestion,
    uncertainty_answer,
    uncertainty_page,
)
from .. import parameters as p
from ..base import Algorithm
from ..inputs import classes, drilling, kriging, simulation
from ..inputs.blocks import block_parameters, read_amounts, read_blocks, tonnage_parameters
from ..inputs.fold import fold_parameters, read_continuity
from ..inputs.ground import collar_surface_parameter, read_drilling_surface
from ..inputs.ore import ore_rule_parameters
from ..inputs.samples import read_samples, sample_parameters
from ..inputs.tables import reading_parameters
from ..job import Job
from .study_basis import read_study_basis

_FEW_DEPOSITS = 30


class SpacingUncertainty(Algorithm):
    ID = "spacinguncertainty"
    GROUP = "planning"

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

    def canExecute(self) -> tuple[bool, str]:
        return (True, "") if find_spec("gstools") else (False, gstools_advice())

    def definitions(self) -> Iterator[p.Parameter]:
        usual = Criterion()
        yield p.table("SAMPLES", tr("Existing drilling"))
        yield p.field("FIELD", tr("Grade or rock code"), "SAMPLES", optional=False)
        yield from ore_rule_parameters()
        yield p.field("GRADE_FIELD", tr("Grade, if ore is a rock code"), "SAMPLES")
        yield p.table("BLOCKS", tr("Block model"))
        yield p.text("SPACINGS", tr("Spacings, as in 200; 150x100; 100"), required=True)
        yield kriging.model_parameter()
        yield from fold_parameters(is_trial=True)
        yield p.explained(
            p.number(
                "ANNUAL_PRODUCTION",
                tr("Ore mined in a year (tonnes or, with no density, volume)"),
                low=0,
            ),
            tr("Left empty, it is that of the study that made the blocks, or a tenth of the ore."),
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
            *classes.limit_parameters(),
        )
        yield from classes.rule_parameters()
        yield from collar_surface_parameter()
        yield from kriging.neighbourhood_parameters()
        yield from sample_parameters()
        yield from block_parameters()
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Uncertainty by spacing"))
        yield p.sink("SIMULATED", tr("Chance of ore in each block"), "any", by_default=False)
        yield p.report()
        yield p.model_output()
        yield p.text_output("QUARTERLY", tr("Widest spacing for a quarter"))
        yield p.text_output("YEARLY", tr("Widest spacing for a year"))
        yield p.number_output("SUGGESTED_MEASURED", tr("Suggested measured limit"))
        yield p.number_output("SUGGESTED_INDICATED", tr("Suggested indicated limit"))

    def execute(self, job: Job) -> None:
        import_gstools()
        with workers_at(job.text("SCHEDULER")) as workers:
            blocks = read_blocks(job)
            model = blocks.model
            amounts = read_amounts(job, blocks)
            found = read_samples(job, blocks)
            area = drilling.read_area(job, "BOUNDARY", blocks.crs)
            surface = read_drilling_surface(job, blocks, None, found)
            ground = Ground(model, np.ones(len(model)), surface, area, outside_is_waste=False)
            usual = drilling.read_usual_grid(job, ground, blocks.crs)
            grids = drilling.read_grids(job, usual)
            check_size(len(model), len(grids))
            for grid in grids:
                node_range(ground, grid)
            flags, grades = simulation.read_flags_and_grades(job, found)
            method = classes.read_risk_method(
                job, read_continuity(job, flags, blocks.crs, model.xyz)
            )
            basis = read_study_basis(job, blocks)
            method = basis.applied_to(method) if basis else method
            usual_year = basis.production if basis and amounts.tonnes is not None else None
            ore = simulation.expected_ore(job, method, flags, model, amounts.weights)
            year = simulation.read_year(job, ore, model, usual_year)
            if basis:
                _warn_of_other_ore(
                    job, ore, float(amounts.weights @ basis.ore), amounts.weight_unit
                )
            simulator = simulation.read_simulator(job, flags, grades, model, method)
            metal = flags.values * np.nan_to_num(grades)
            mine = Mine(
                model, amounts.weights, year, method, flags, metal, basis.stated if basis else None
            )
            seed = job.integer("SEED")
            outcomes, chances = spacing_uncertainty(
                mine,
                ground,
                grids,
                simulator,
                realisations=job.integer("REALISATIONS"),
                seed=seed,
                workers=workers,
                monitor=job.monitor.part(0.4, 0.85),
            )
        _warn_of_weak_trials(job, grids, model)
        criterion = Criterion(job.number("TOLERANCE"), job.number("CONFIDENCE"))
        _warn_of_bias(job, ore_bias(outcomes), criterion)
        question = UncertaintyQuestion(mine, amounts, simulator, criterion, seed)
        job.announce(uncertainty_answer(outcomes, question))
        job.report(
            lambda: uncertainty_page(outcomes, chances, question, job.monitor.part(0.85, 0.85))
        )
        job.outputs.write("OUTPUT", new_features(_table(outcomes, criterion, usual)))
        if job.outputs.wants("SIMULATED"):
            job.outputs.write(
                "SIMULATED",
                block_features(blocks, {"p_ore": chances}),
                blocks.crs,
                styles.by_probability(symbol_of(blocks)),
            )
        job.outputs.set(
            MODEL=str(method.model),
            QUARTERLY=_widest(outcomes, QUARTER, criterion, usual),
            SUGGESTED_MEASURED=_limit(outcomes, QUARTER, criterion),
            YEARLY=_widest(outcomes, YEAR, criterion, usual),
            SUGGESTED_INDICATED=_limit(outcomes, YEAR, criterion),
        )


def _warn_of_other_ore(job: Job, ore: float, stated: float, unit: str) -> None:
    job.monitor.warn(
        tr(
            "The simulation tells ore from waste sample by sample, and holds about {ore} {unit}, "
            "where the study's blocks hold {stated} {unit}. Its class shares and risk index limits "
            "are for that ore, and not for the statement's.",
            ore=significant(ore, 2),
            stated=significant(stated, 2),
            unit=unit,
        )
    )


def _warn_of_bias(job: Job, bias: float, criterion: Criterion) -> None:
    if abs(bias) > criterion.tolerance:
        job.monitor.warn(
            tr(
                "Do not use these errors. Even at the closest grid, the simulated ore usually "
                "differs from its estimate by {bias:+.0f}%, so the deposits are unlike the one "
                "that the samples show. This happens where a thin or small body lies in much "
                "waste. Use the spacing limits of a resource study instead.",
                bias=bias,
            )
        )


def _warn_of_weak_trials(job: Job, grids: list[DrillGrid], model: BlockModel) -> None:
    runs = job.integer("REALISATIONS")
    if runs < _FEW_DEPOSITS:
        job.monitor.warn(
            tr(
                "{count} deposits are few for P10 and P90. Use 50 or more to decide.",
                count=runs,
            )
        )
    if min(min(grid.spacing) for grid in grids) < 2 * model.parent_size[:2].min():
        job.monitor.warn(
            tr(
                "A spacing is under two blocks. Deposits vary only from block to block, so "
                "its errors are too low."
            )
        )


def _widest(
    outcomes: list[SpacingOutcomes], period: int, criterion: Criterion, usual: DrillGrid
) -> str:
    best = cheapest_meeting(outcomes, period, criterion)
    return grid_text(best.grid, usual) if best else ""


def _limit(outcomes: list[SpacingOutcomes], period: int, criterion: Criterion) -> float | None:
    limit, _ = suggested_limit(outcomes, period, criterion)
    return None if np.isnan(limit) else round(limit, 2)


def _table(outcomes: list[SpacingOutcomes], criterion: Criterion, usual: DrillGrid) -> Columns:
    columns: dict[str, object] = {
        "spacing": [grid_text(o.grid, usual) for o in outcomes],
        "holes": [o.holes for o in outcomes],
        "metres": [o.metres for o in outcomes],
    }
    shares = np.array([o.shares for o in outcomes])
    for code, name in enumerate(SHARE_FIELDS):
        for row, level in enumerate((10, 50, 90)):
            columns[f"{name.removeprefix('pct_')}_p{level}"] = shares[:, row, code]
    columns["meas_waste"] = [o.measured_waste for o in outcomes]
    for period, prefix in ((QUARTER, "q"), (YEAR, "y")):
        widths = np.array([o.half_widths(period, criterion) for o in outcomes]).T
        columns.update(
            {f"{prefix}_{name}": w for name, w in zip(("ore", "grade", "metal"), widths)}
        )
        columns[f"{prefix}_meets"] = [o.meets(period, criterion) for o in outcomes]
    return columns
