"""Kriged or cokriged grades as a layer, with what the user should know of them."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.drillholes.samples import Samples
from ...core.errors import InputError
from ...core.kriging.domains import KrigedGrade, gathered
from ...core.kriging.engine import Estimates
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.variography.model import VariogramModel
from ...layers.reading.block_coverage import INDICATOR_HOLES
from ...layers.reading.block_table import BlockTable
from ...layers.writing.styles import by_quantile, symbol_of
from ...layers.writing.writer import block_features
from .. import parameters as p
from ..inputs.kriging import read_drift
from ..job import Job

# The sill is questioned if it is this many times the samples' variance, or that many times less.
_ODD_SILL = 3
# In percent: the most that grades may add up to without a warning.
_WHOLE_ROCK = 101


def check_sill(model: VariogramModel, samples: Samples, monitor: Monitor) -> None:
    variance = float(samples.values.var())
    if variance and not 1 / _ODD_SILL < model.sill / variance < _ODD_SILL:
        monitor.warn(
            tr(
                "The model's sill is {sill:.4g} but the samples' variance is {variance:.4g}. "
                "Check that the model is in the grade's unit squared.",
                sill=model.sill,
                variance=variance,
            )
        )


def estimate_parameters() -> list[p.Parameter]:
    name = p.explained(
        p.text("ESTIMATE_NAME", tr("Name of the new column")),
        tr("Left empty, it is named after the grade, as in FE_est. estimate holds the latest run."),
    )
    clip = p.explained(
        p.added(p.flag("KEEP_IN_RANGE", tr("Keep estimates in their physical range"))),
        tr("From zero to 100%, and for a density that of its samples. Otherwise they are counted."),
    )
    return p.advanced(name, clip)


def physical_limits(unit: str, values: Floats) -> tuple[float, float]:
    """A variable that has negative samples is no grade. One that stays under 100 is taken for a
    percentage unless it has another unit.
    """
    if np.nanmin(values) < 0:
        return -np.inf, np.inf
    is_percentage = unit in ("", "%") and np.nanmax(values) <= 100
    return 0.0, (100.0 if is_percentage else np.inf)


def _own_name(blocks: BlockTable, grade: str, earlier: dict[str, str]) -> str:
    """Within ten characters. It replaces only an earlier estimate of the same grade."""
    stem = re.sub(r"\W", "", re.split(r"[,(]| ", grade)[0]) or "grade"
    # With no record, a name that spells out the whole grade can be of no other.
    owners = {name.lower(): of for name, of in {f"{grade}_est": grade, **earlier}.items()}
    names = (f"{stem[:6]}_est", *(f"{stem[:4]}_est{n}" for n in range(2, 100)))

    def is_free(name: str) -> bool:
        return owners[name] == grade if name in owners else not blocks.has(name)

    return next(name for name in names if is_free(name.lower()))


def _earlier_estimate(blocks: BlockTable) -> dict[str, Floats]:
    """A layer of the first release holds its grade in estimate alone."""
    if (
        not blocks.has("estimate")
        or blocks.has("krig_pass")
        or not blocks.table.is_numeric(blocks.table.named("estimate"))
    ):
        return {}
    names = ("est_old", *(f"est_old{n}" for n in range(1, 100)))
    name = next(name for name in names if not blocks.has(name))
    blocks.table.monitor.note(tr("The input's estimate was kept as “{name}”.", name=name))
    return {name: blocks.numbers("estimate")}


def write_grades(
    job: Job, blocks: BlockTable, grades: list[KrigedGrade], density: str = ""
) -> None:
    """The fields that have no grade in their name are those of the first."""
    results = [_checked(job, g, len(blocks.model), len(grades) > 1) for g in grades]
    columns = _shared_columns(job, blocks, results[0])
    known = dict(job.record.grades)
    for grade, result in zip(grades, results):
        typed = job.text("ESTIMATE_NAME") if grade is grades[0] else ""
        if typed.lower() in columns.keys() - {"estimate"}:
            raise InputError(
                tr("ESTIMATE_NAME cannot be “{name}”, which is another output.", name=typed)
            )
        if typed.lower() == "estimate":
            name = "estimate"
        else:
            name = typed or _own_name(blocks, grade.name, known)
        columns[name] = result.value
        known[name] = grade.name
        if len(grades) > 1 and not typed:
            spread = "_var".join(name.rsplit("_est", 1))
            columns.setdefault(spread, result.variance)
        if grade.name == density:
            job.remember(density=name)
    job.remember(grades={**known, "estimate": grades[0].name})
    _check_total(job, [(g, r) for g, r in zip(grades, results) if g.name != density])
    style = by_quantile("estimate", results[0].value, symbol_of(blocks))
    features = block_features(blocks, columns | _earlier_estimate(blocks))
    job.outputs.write("OUTPUT", features, blocks.crs, style)


def _checked(job: Job, grade: KrigedGrade, total: int, is_named: bool) -> Estimates:
    result = gathered(grade.domains, total)
    low, high = grade.limits
    monitor = job.monitor.about(grade.name) if is_named else job.monitor
    keeps = job.flag("KEEP_IN_RANGE")
    if count := int(result.fell_back.sum()):
        monitor.warn(
            tr(
                "In {count} {count:block|blocks} the samples cannot support the drift, as when "
                "they lie in one hole. {count:That was|Those were} estimated by ordinary kriging, "
                "and {count:is|are} marked no_drift.",
                count=count,
            )
        )
    sides = (
        (result.value < low, tr("below {limit:g}", limit=low) if low else tr("below zero")),
        (result.value > high, tr("above {limit:g}", limit=high)),
    )
    for is_beyond, side in sides:
        if count := int(is_beyond.sum()):
            found = tr(
                "{count} {count:estimate is|estimates are} {side}, from negative weights.",
                count=count,
                side=side,
            )
            if keeps:
                monitor.note(f"{found} {tr('Each was set to that limit.')}")
            else:
                advice = tr(
                    "Each was kept. KEEP_IN_RANGE, a top cut or fewer samples would mend that."
                )
                monitor.warn(f"{found} {advice}")
    return replace(result, value=result.value.clip(low, high)) if keeps else result


def _check_total(job: Job, kriged: list[tuple[KrigedGrade, Estimates]]) -> None:
    """Grades with models of their own can add up to more than the whole rock."""
    shares = [(grade, result.value) for grade, result in kriged if grade.limits[1] == 100]
    means = sum(max(domain.sample_mean for domain in grade.domains) for grade, _ in shares)
    if len(shares) < 2 or means > _WHOLE_ROCK:
        return
    totals = np.nansum([values for _, values in shares], axis=0)
    if count := int((totals > _WHOLE_ROCK).sum()):
        job.monitor.warn(
            tr(
                "Blocks in which {names} add up to over 101: {count}. If they are all percentages "
                "of the rock, give them one model, so that they share their weights.",
                names=" + ".join(grade.name for grade, _ in shares),
                count=count,
            )
        )


def _shared_columns(job: Job, blocks: BlockTable, result: Estimates) -> dict[str, Floats]:
    columns = {
        "estimate": result.value,
        "krig_var": result.variance,
        "krig_eff": result.efficiency,
        "slope": result.slope,
        "n_samples": result.n_samples,
        "n_holes": result.n_holes,
        "krig_pass": result.passes,
    }
    if (
        blocks.is_kriged
        and blocks.has("n_holes")
        and blocks.has("ik_pass")
        and not blocks.has(INDICATOR_HOLES)
    ):
        columns[INDICATOR_HOLES] = np.nan_to_num(blocks.numbers("n_holes")).astype(int)
    if read_drift(job):
        columns["no_drift"] = result.fell_back.astype(int)
    return columns
