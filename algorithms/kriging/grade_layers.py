"""Kriged or cokriged grades as a layer, with what the user should know of them."""

from __future__ import annotations

import re

import numpy as np

from ...core.arrays import Floats
from ...core.drillholes.samples import Samples
from ...core.errors import InputError
from ...core.kriging.engine import Estimates
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.variography.model import VariogramModel
from ...layers.reading.block_support import INDICATOR_HOLES
from ...layers.reading.block_table import BlockTable
from ...layers.writing.styles import by_quantile
from .. import parameters as p
from ..job import Job


def check_sill(model: VariogramModel, samples: Samples, monitor: Monitor) -> None:
    variance = float(samples.values.var())
    if variance and not 1 / 3 < model.sill / variance < 3:
        monitor.warn(
            tr(
                "The model's sill is {sill:.4g} but the samples' variance is {variance:.4g}. "
                "Check that the model is in the grade's unit squared.",
                sill=model.sill,
                variance=variance,
            )
        )


def name_parameter() -> list[p.Parameter]:
    name = p.explained(
        p.text("ESTIMATE_NAME", tr("Name of the new column")),
        tr("Left empty, it is named after the grade, as in FE_est. estimate holds the latest run."),
    )
    return p.advanced(name)


def _own_name(job: Job, blocks: BlockTable, grade: str) -> str:
    """Within ten characters. It replaces only an earlier estimate of the same grade."""
    if job.text("ESTIMATE_NAME"):
        return job.text("ESTIMATE_NAME")
    stem, earlier = re.sub(r"\W", "", re.split(r"[,(]| ", grade)[0]) or "grade", job.record.grades
    # With no record, a name that spells out the whole grade can be of no other.
    earlier = {f"{grade}_est": grade, **earlier}
    names = (f"{stem[:6]}_est", *(f"{stem[:4]}_est{n}" for n in range(2, 100)))
    return next(n for n in names if not blocks.has(n.lower()) or earlier.get(n) == grade)


def _earlier_estimate(blocks: BlockTable) -> dict[str, Floats]:
    """A layer of the first release holds its grade in estimate alone."""
    if (
        not blocks.has("estimate")
        or blocks.has("krig_pass")
        or not blocks.table.is_numeric(blocks.table.named("estimate"))
    ):
        return {}
    name = next(f"est_old{n or ''}" for n in range(100) if not blocks.has(f"est_old{n or ''}"))
    blocks.table.monitor.note(tr("The input's estimate was kept as “{name}”.", name=name))
    return {name: blocks.numbers("estimate")}


def write_grades(
    job: Job, blocks: BlockTable, grade: str, result: Estimates, is_positive: bool
) -> None:
    if count := int(result.fell_back.sum()):
        job.monitor.warn(
            tr(
                "In {count} {count:block|blocks} the samples cannot support the drift, as when "
                "they lie in one hole. {count:That was|Those were} estimated by ordinary kriging, "
                "and {count:is|are} marked no_drift.",
                count=count,
            )
        )
    if is_positive and (count := int((result.value < 0).sum())):
        job.monitor.warn(
            tr(
                "{count} {count:estimate is|estimates are} below zero, from negative weights on "
                "high grades. {count:It was|They were} kept. A top cut or fewer samples may mend "
                "{count:it|them}.",
                count=count,
            )
        )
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
    name = _own_name(job, blocks, grade)
    if name.lower() in columns.keys() - {"estimate"}:
        raise InputError(
            tr("ESTIMATE_NAME cannot be “{name}”, which is another output.", name=name)
        )
    columns |= {
        name if name.lower() != "estimate" else "estimate": result.value,
        **_earlier_estimate(blocks),
    }
    job.remember(grades={**job.record.grades, name: grade, "estimate": grade})
    if job.choice("METHOD") > 1:
        columns["no_drift"] = result.fell_back.astype(int)
    style = by_quantile("estimate", result.value, blocks.symbol)
    job.outputs.write("OUTPUT", blocks.with_columns(columns), blocks.crs, style)
