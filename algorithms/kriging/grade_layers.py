"""Kriged or cokriged grades as a layer, with what the user should know of them."""

from __future__ import annotations

import numpy as np

from ...core.drillholes.samples import Samples
from ...core.kriging.engine import Estimates
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.variography.model import VariogramModel
from ...layers.reading.block_support import INDICATOR_HOLES
from ...layers.reading.block_table import BlockTable
from ...layers.writing.styles import by_quantile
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


def write_grades(job: Job, blocks: BlockTable, result: Estimates, is_positive: bool) -> None:
    if count := int(result.fell_back.sum()):
        job.monitor.warn(
            tr(
                "In {count} blocks the samples cannot support the drift, as when they lie in one "
                "hole. Those were estimated by ordinary kriging, and are marked no_drift.",
                count=count,
            )
        )
    if is_positive and (count := int((result.value < 0).sum())):
        job.monitor.warn(
            tr(
                "{count} estimates are below zero, from negative weights on high grades. They "
                "were kept. A top cut or fewer samples may mend them.",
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
    if job.choice("METHOD") > 1:
        columns["no_drift"] = result.fell_back.astype(int)
    style = by_quantile("estimate", result.value, blocks.symbol)
    job.outputs.write("OUTPUT", blocks.with_columns(columns), blocks.crs, style)
