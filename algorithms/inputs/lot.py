"""The lot whose grade is wanted, what its sampler adds, and the interval that suits it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...core.belt.advice import Advice
from ...core.belt.basis import Basis
from ...core.belt.sampler_check import SamplerErrors
from ...core.belt.sampling_plan import SamplingPlan, lot_size
from ...core.language import tr
from ...layers.reading.belt_checks import read_checks
from .. import parameters as p
from ..job import Job
from .tables import read_table


def deviations_parameter() -> p.Parameter:
    return p.number("DEVIATIONS", tr("Standard deviations in a limit (2 is about 95%)"), 2, 0.1, 10)


def size_parameters(minutes: float | None) -> list[p.Parameter]:
    return [
        p.number("LOT_MINUTES", tr("Length of a lot (minutes)"), minutes, low=0),
        p.number("LOT_TONNES", tr("…or its tonnes, when sampling by tonnes"), low=0),
    ]


def lot_parameters(method: int) -> list[p.Parameter]:
    methods = [tr("Gy's point by point"), tr("Interpolated means"), tr("Exact integration")]
    selections = [tr("Systematically"), tr("At random in each interval"), tr("At random")]
    rules = [tr("The lot's exact variance"), tr("Gy's W / Q, with no allowance for doubt")]
    return [
        p.explained(
            p.number("TARGET_PERCENT", tr("Wanted precision (± % of the grade)"), low=0),
            tr(
                "With no target, the bend of the curve of error against sample mass is recommended."
            ),
        ),
        p.number("INCREMENT_MASS", tr("Mass of an increment (kg)"), low=0),
        p.explained(
            p.table("CHECKS", tr("Checks of the sampler"), optional=True),
            tr("The summary from Duplicate precision, with a row for each grade that was checked."),
        ),
        *p.advanced(
            p.explained(
                p.added(p.number("CONFIDENCE", tr("Confidence (%)"), 95, 50, 99)),
                tr(
                    "How sure it must be that the interval meets the target, since the variogram "
                    "is an estimate. 50 takes the best estimate."
                ),
            ),
            p.added(p.choice("RECOMMEND_FROM", tr("Recommend from"), rules)),
            p.choice("SELECTION", tr("Increments are taken"), selections),
            p.choice("METHOD", tr("Integration of the variogram"), methods, method),
            p.explained(
                p.number("LAB_VARIANCE", tr("Relative variance of laboratory duplicates"), 0, 0, 1),
                tr("It is met once for each composite, so more increments do not reduce it."),
            ),
            p.added(
                p.number(
                    "PROTOCOL_VARIANCE", tr("Relative variance of sample preparation"), 0, 0, 1
                )
            ),
            deviations_parameter(),
        ),
    ]


def interval_outputs() -> list[p.Parameter]:
    return [
        p.number_output("RECOMMENDED", tr("Recommended interval (minutes)")),
        p.number_output("RECOMMENDED_TONNES", tr("Recommended interval (tonnes)")),
        p.number_output("MORE_INCREMENTS", tr("Increments that would confirm a longer interval")),
    ]


def set_interval(job: Job, advice: Advice, row: int | None) -> None:
    minutes, tonnes = advice.interval_at(row)
    job.outputs.set(
        RECOMMENDED=minutes, RECOMMENDED_TONNES=tonnes, MORE_INCREMENTS=advice.more_increments
    )


def read_plan(job: Job, basis: Basis) -> SamplingPlan:
    tonnes = job.positive("LOT_TONNES") if basis.is_tonnes else None
    size = lot_size(basis, None if tonnes else job.positive("LOT_MINUTES"), tonnes)
    if basis.is_tonnes and not tonnes:
        job.settle("LOT_TONNES", round(size))
    return SamplingPlan(
        size,
        target_percent=job.positive("TARGET_PERCENT"),
        selection=job.choice("SELECTION"),
        confidence=job.number("CONFIDENCE") / 100,
        increment_mass=job.positive("INCREMENT_MASS"),
        deviations=job.number("DEVIATIONS"),
        method=job.choice("METHOD"),
        as_published=job.choice("RECOMMEND_FROM") == 1,
    )


def read_samplers(job: Job, names: Sequence[str]) -> dict[str, SamplerErrors]:
    """For each grade: from its row of CHECKS, but a variance that is typed holds for all."""
    found = dict.fromkeys(names, SamplerErrors())
    if job.has("CHECKS"):
        found |= read_checks(read_table(job, "CHECKS", job.monitor.without_progress()), names)
    assay, preparation = job.number("LAB_VARIANCE"), job.number("PROTOCOL_VARIANCE")
    return {
        name: replace(own, preparation=preparation or own.preparation, assay=assay or own.assay)
        for name, own in found.items()
    }
