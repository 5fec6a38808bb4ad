"""What a simulation is conditioned on, and the production that it is judged by."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.drillholes.samples import Samples, merge_coincident, spatial_order
from ...core.errors import InputError
from ...core.kriging.unfolded import flat_samples
from ...core.language import tr
from ...core.notation import round_significant
from ...core.remarks import Remedy
from ...core.resources.blocks import BlockModel
from ...core.resources.method import RiskMethod
from ...core.simulation.deposits import Simulator, by_cutoff, by_rock, grade_variable
from ...core.simulation.warp import Warp
from ..job import Job
from . import kriging
from .ore import read_ore_rule
from .samples import SampleTable

_USUAL_YEARS = 10
_MOST_YEARS = 250
_FEWEST_BLOCKS_IN_A_YEAR = 16


def read_flags_and_grades(job: Job, found: SampleTable) -> tuple[Samples, Floats]:
    """Ore flags in an order of their own, and their grades: NaN where there is none."""
    rule = read_ore_rule(job)
    table, name = found.table, found.table.named(job.text("FIELD"))
    flags = rule.indicator(table, name, job.monitor)
    rows = found.usable(flags, name, job.monitor)
    grades = np.full(len(table), np.nan)
    # A field of flags has no grades to simulate, even with a cut-off between them.
    has_grades = rule.cutoff is not None and len(np.unique(table.numbers(name)[rows])) > 2
    if job.has("GRADE_FIELD") or has_grades:
        grade_name = table.named(job.text("GRADE_FIELD") or name)
        grades = table.grades(grade_name)
        table.count_left_out(
            rows & (flags == 1) & np.isnan(grades), tr("no value in “{name}”", name=grade_name)
        )
        rows &= (flags == 0) | ~np.isnan(grades)
    both = replace(
        found.at_rows(flags, rows, job.monitor), values=np.column_stack([flags, grades])[rows]
    )
    merged = merge_coincident(both, job.monitor)
    merged = merged.take(spatial_order(merged.xyz))
    flags, grades = merged.values.T
    if _is_by_cutoff(job, grades):
        is_ore = rule.of_grades(grades)
    else:
        # Where there are grades at all, ore must have one.
        lacks_grade = np.isnan(grades) & ~np.isnan(grades).all()
        is_ore = 1.0 * ((flags >= 0.5) & ~lacks_grade)
    return replace(merged, values=is_ore), grades


def _is_by_cutoff(job: Job, grades: Floats) -> bool:
    is_same = job.text("GRADE_FIELD").casefold() in ("", job.text("FIELD").casefold())
    return job.has("CUTOFF") and is_same and not np.isnan(grades).all()


def read_simulator(
    job: Job, flags: Samples, grades: Floats, blocks: BlockModel, method: RiskMethod
) -> Simulator:
    fold = method.fold(flags, job.monitor)
    points = fold.flattened(blocks.xyz) if fold else blocks.xyz
    simulator = _simulator(job, flat_samples(flags, fold), grades, points, method)
    if fold is None or not method.folding or method.folding.known:
        return simulator
    return replace(simulator, warp=Warp.of(fold, blocks.xyz, flags.layout.usual))


def _simulator(
    job: Job, flags: Samples, grades: Floats, points: Floats, method: RiskMethod
) -> Simulator:
    watch = job.monitor.part(0.4, 0.4)
    is_by_cutoff = _is_by_cutoff(job, grades)
    grade = None
    if not np.isnan(grades).all():
        assays = replace(flags, values=grades).take((flags.values == 1) | is_by_cutoff)
        typed = None
        if job.text("SCORE_MODEL"):
            typed = kriging.read_model(job, flags.is_3d, "SCORE_MODEL")
        grade = grade_variable(assays, points, typed, watch.about(tr("Normal scores")))
        job.settle("SCORE_MODEL", grade.field.model)
    if grade and is_by_cutoff:
        return by_cutoff(grade, job.number("CUTOFF"))
    rng = np.random.default_rng([job.integer("SEED"), 0])
    count = job.integer("REALISATIONS")
    return by_rock(flags, points, method.model, grade, count=count, rng=rng, monitor=watch)


def expected_ore(
    job: Job, method: RiskMethod, flags: Samples, blocks: BlockModel, weights: Floats
) -> float:
    p_ore = method.krige(flags, blocks, job.monitor.part(0.4, 0.4)).value
    if not np.nansum(p_ore):
        raise InputError(
            tr(
                "No block is near an ore sample. Check the ore rule, and that the samples and the "
                "blocks share a coordinate system."
            )
        )
    return float(weights @ np.nan_to_num(p_ore, nan=float(np.nanmean(p_ore))))


def read_year(job: Job, ore: float, blocks: BlockModel, usual: float | None) -> float:
    """The user's, or else the `usual` one, or else a tenth of the ore."""
    year = job.positive("ANNUAL_PRODUCTION")
    if year is None and usual:
        year = usual
        job.settle("ANNUAL_PRODUCTION", year)
    elif year is None:
        year = round_significant(ore / _USUAL_YEARS, 2)
        job.settle("ANNUAL_PRODUCTION", year)
        job.monitor.warn(
            tr("A year's production was taken as a tenth of the ore. The answer depends on it."),
            Remedy(tr("Give the ore mined in a year"), "ANNUAL_PRODUCTION"),
        )
    if not 1 <= ore / year <= min(_MOST_YEARS, len(blocks) / _FEWEST_BLOCKS_IN_A_YEAR):
        raise InputError(
            tr(
                "The ore, about {ore:,.0f}, would last {years:.3g} years at this rate of "
                "production. The two must be in the same unit: tonnes with a density, or "
                "else volume.",
                ore=ore,
                years=ore / year,
            ),
            Remedy(tr("Give the ore mined in a year"), "ANNUAL_PRODUCTION"),
        )
    return year
