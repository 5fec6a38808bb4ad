"""The lot whose grade is wanted, what its sampler adds, and the interval that suits it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.belt.advice import Advice
from ...core.belt.basis import Basis
from ...core.belt.error_generator import ErrorTable
from ...core.belt.lot import Lot
from ...core.belt.lot_variance import lot_variance
from ...core.belt.resampling import Estimate
from ...core.belt.sampler_check import SamplerErrors
from ...core.belt.series import Chronovariogram
from ...core.errors import InputError
from ...core.language import tr
from ...core.names import matching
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


def set_interval(job: Job, table: ErrorTable, row: int | None, more: int) -> None:
    def at_row(values: np.ndarray) -> float | None:
        return None if row is None or np.isnan(values[row]) else float(values[row])

    job.outputs.set(
        RECOMMENDED=at_row(table.basis.minutes(table.intervals)),
        RECOMMENDED_TONNES=at_row(table.basis.tonnes(table.intervals)),
        MORE_INCREMENTS=more,
    )


def read_size(job: Job, basis: Basis) -> float:
    if not basis.is_tonnes:
        return job.needed("LOT_MINUTES")
    if job.has("LOT_TONNES") or np.isnan(basis.flow) or not job.has("LOT_MINUTES"):
        return job.needed("LOT_TONNES")
    tonnes = job.needed("LOT_MINUTES") * basis.flow
    job.settle("LOT_TONNES", round(tonnes))
    return tonnes


def read_lot(
    job: Job,
    size: float,
    mean: float,
    precision: float | None,
    sampler: SamplerErrors,
    usual_mass: float | None = None,
) -> Lot:
    percent = job.positive("TARGET_PERCENT")
    if percent and precision:
        raise InputError(tr("Give either TARGET_PRECISION or TARGET_PERCENT, not both."))
    if precision is not None and precision <= 0:
        raise InputError(tr("{name} must be above zero.", name="TARGET_PRECISION"))
    return Lot(
        size=size,
        mean=mean,
        selection=job.choice("SELECTION"),
        increment_mass=job.positive("INCREMENT_MASS") or usual_mass,
        precision=percent * abs(mean) / 100 if percent else precision,
        deviations=job.number("DEVIATIONS"),
        assay=sampler.assay,
        preparation=sampler.preparation,
    )


def read_advice(
    job: Job, table: ErrorTable, variogram: Chronovariogram, estimate: Estimate, count: int
) -> Advice:
    exact = lot_variance(table, variogram, estimate, job.number("CONFIDENCE") / 100)
    return Advice(table, exact, count, as_published=job.choice("RECOMMEND_FROM") == 1)


def read_samplers(job: Job, names: Sequence[str]) -> list[SamplerErrors]:
    """For each grade: from its row of CHECKS, but a variance that is typed holds for all."""
    checked = _checks(job, names) if job.has("CHECKS") else {}
    assay, preparation = job.number("LAB_VARIANCE"), job.number("PROTOCOL_VARIANCE")
    found = (checked.get(name, SamplerErrors()) for name in names)
    return [
        SamplerErrors(preparation or each.preparation, assay or each.assay, each.bias, each.verdict)
        for each in found
    ]


def _checks(job: Job, names: Sequence[str]) -> dict[str, SamplerErrors]:
    table = read_table(job, "CHECKS", job.monitor.without_progress())
    needed = ("field", "var_prep", "var_assay", "bias", "bias_lo", "bias_hi", "verdict")
    if not all(matching(name, table.names) for name in needed):
        raise InputError(
            tr(
                "{table} is not a summary from Duplicate precision. Give CHECKS that tool's "
                "SUMMARY.",
                table=table.title,
            )
        )
    checked = list(table.texts(table.named("field")))
    verdicts = [text.casefold() for text in table.texts(table.named("verdict"))]
    preparation, assay, bias, low, high = (
        np.nan_to_num(table.numbers(table.named(name))) for name in needed[1:6]
    )
    if min(preparation.min(), assay.min()) < 0:
        raise InputError(
            tr("{name} must be above zero.", name=f"{table.title}: var_prep, var_assay")
        )
    found = {}
    for name in names:
        # A check's columns are named for its samples, as in A1, so a lone check needs no name.
        own = _bearing(name, checked) or (checked if len(names) == 1 else [])
        if len(own) != 1:
            job.monitor.warn(
                tr(
                    "{table} has no single row for “{name}” in its column “field”, so no check was "
                    "used for that grade.",
                    table=table.title,
                    name=name,
                )
            )
            continue
        row = checked.index(own[0])
        say = job.monitor.warn if name and not _bearing(name, checked) else job.monitor.note
        say(tr("Preparation, assay and bias are from the check of “{name}”.", name=own[0]))
        shown = bias[row] if low[row] > 0 or high[row] < 0 else 0.0
        found[name] = SamplerErrors(preparation[row], assay[row], shown, verdicts[row])
    return found


def _bearing(name: str, checked: list[str]) -> list[str]:
    """The grade's own name, or one that starts with it, as Fe_A1 does."""
    return matching(name, checked) or [
        each for each in checked if matching(name, [each.partition("_")[0]])
    ]
