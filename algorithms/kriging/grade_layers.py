"""Kriged or cokriged grades as a layer."""

from __future__ import annotations

from ...core.language import tr
from ...core.study.grade_columns import EstimateSettings, grade_columns
from ...core.study.grades import KrigedGrades
from ...layers.reading.block_table import BlockTable
from ...layers.writing.styles import by_quantile, symbol_of
from ...layers.writing.writer import block_features
from .. import parameters as p
from ..job import Job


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


def read_estimate_settings(job: Job) -> EstimateSettings:
    return EstimateSettings(job.text("ESTIMATE_NAME"), job.flag("KEEP_IN_RANGE"))


def write_grades(job: Job, blocks: BlockTable, kriged: KrigedGrades) -> None:
    made = grade_columns(kriged, blocks, read_estimate_settings(job), job.monitor)
    job.remember(grades=made.estimates, density=made.density, units=job.record.units | made.units)
    style = by_quantile("estimate", made.columns["estimate"], symbol_of(blocks))
    job.outputs.write("OUTPUT", block_features(blocks, made.columns), blocks.crs, style)
