"""orerisk:calibrateheterogeneity"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.arrays import Floats
from ...core.belt.heterogeneity import SizeGroups, fragment_terms, fragment_volume
from ...core.errors import InputError
from ...core.language import tr
from ...core.remarks import Remedy
from ...layers.reading.table import Table
from ...layers.writing.writer import new_features
from ...reports.belt.heterogeneity import (
    calibration_answer,
    calibration_page,
    fragments_answer,
    fragments_page,
)
from .. import parameters as p
from ..base import Algorithm
from ..inputs.tables import read_table, reading_parameters
from ..job import Job


class CalibrateHeterogeneity(Algorithm):
    ID = "calibrateheterogeneity"
    GROUP = "belt"

    def displayName(self) -> str:
        return tr("Calibrate heterogeneity")

    def explanation(self) -> list[str]:
        return [
            tr("How heterogeneous is this ore, as measured and not as assumed?"),
            tr(
                "For a heterogeneity test, give a row for each sample, with its top size in mm, "
                "its mass in grams and its grade in any unit. For single fragments, give the "
                "volume in cm³ in place of the size."
            ),
            tr(
                "Give K and ALPHA to Fundamental error. From fragments, alpha is 0 and K holds at "
                "their size alone."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("INPUT", tr("Samples or fragments"))
        yield p.field("FIELD", tr("Grade"), "INPUT")
        yield p.field("MASS_FIELD", tr("Mass (g)"), "INPUT", optional=False)
        yield p.field("SIZE_FIELD", tr("Top size, passing 95% (mm)"), "INPUT")
        yield p.field("VOLUME_FIELD", tr("…or volume of each fragment (cm³)"), "INPUT")
        yield from p.advanced(
            p.field(
                "VARIANCE_FIELD", tr("Relative variance, if each row is a whole size"), "INPUT"
            ),
            p.number("LAB_VARIANCE", tr("Relative variance of laboratory duplicates"), 0, 0, 1),
        )
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Heterogeneity"), optional=True)
        yield p.report()
        yield p.number_output("K", tr("Calibrated K (grams and centimetres)"))
        yield p.number_output("ALPHA", tr("Calibrated alpha"))

    def execute(self, job: Job) -> None:
        if job.has("SIZE_FIELD") == job.has("VOLUME_FIELD"):
            raise InputError(
                tr("The rows need either a top size or a volume, and not both."),
                Remedy(tr("For a heterogeneity test, choose only the top sizes"), "SIZE_FIELD"),
                Remedy(tr("For single fragments, choose only the volumes"), "VOLUME_FIELD"),
            )
        if job.has("FIELD") == job.has("VARIANCE_FIELD"):
            raise InputError(
                tr("The rows need either a grade or a variance, and not both."),
                Remedy(tr("For a row for each sample, choose only the grades"), "FIELD"),
                Remedy(tr("For a row for each size, choose only the variances"), "VARIANCE_FIELD"),
            )
        (_from_test if job.has("SIZE_FIELD") else _from_fragments)(job, read_table(job, "INPUT"))


def _columns(job: Job, table: Table, *parameters: str) -> list[Floats]:
    """Two that must be above zero, one that may be zero, and the rows' numbers."""
    if not job.has(parameters[2]):
        raise InputError(tr("{name} is needed for this. Fill it in.", name=parameters[2]))
    first, second, third = (table.numbers(table.named(job.text(name))) for name in parameters)
    kept = (first > 0) & (second > 0) & (third >= 0)
    table.count_left_out(~kept, tr("incomplete"))
    if kept.sum() < 2:
        raise InputError(
            tr("{table} has too few complete rows. Check the fields.", table=table.title)
        )
    return [column[kept] for column in (first, second, third, table.row_numbers)]


def _from_test(job: Job, table: Table) -> None:
    sizes, masses, values, _ = _columns(
        job, table, "SIZE_FIELD", "MASS_FIELD", "FIELD" if job.has("FIELD") else "VARIANCE_FIELD"
    )
    groups = (
        SizeGroups.of_assays(sizes / 10, masses, values)
        if job.has("FIELD")
        else SizeGroups(sizes / 10, np.ones(len(sizes), dtype=int), masses, values)
    )
    analytical = job.number("LAB_VARIANCE")
    found, constants = groups.calibration(analytical), groups.constants(analytical)
    for size in groups.sizes[np.isnan(constants)]:
        job.monitor.warn(
            tr(
                "At {size:g} mm the variance is no more than the laboratory's, so that size was "
                "left out.",
                size=10 * size,
            )
        )
    if job.has("FIELD") and groups.counts.min() < 30:
        job.monitor.warn(
            tr(
                "{count} samples are few for a variance. Take 30 or more.",
                count=groups.counts.min(),
            )
        )
    if not 0.5 <= found.alpha <= 3.2:
        job.monitor.warn(tr("Alpha is usually between 1 and 3. Check the sizes and the masses."))
    job.announce(calibration_answer(found))
    job.report(lambda: calibration_page(groups, constants, found))
    columns = {
        "size_mm": 10 * groups.sizes,
        "samples": groups.counts,
        "mass_g": groups.masses,
        "variance": groups.variances,
        "constant_g": constants,
    }
    job.outputs.write("OUTPUT", new_features(columns))
    job.outputs.set(K=found.k, ALPHA=found.alpha)


def _from_fragments(job: Job, table: Table) -> None:
    masses, volumes, grades, rows = _columns(job, table, "MASS_FIELD", "VOLUME_FIELD", "FIELD")
    if not 0.8 < (density := float(np.median(masses / volumes))) < 23:
        raise InputError(
            tr(
                "The fragments would have a density of {density:.3g}. Give masses in grams and "
                "volumes in cm³.",
                density=density,
            )
        )
    if len(rows) < 30:
        job.monitor.warn(
            tr("{count} samples are few for a variance. Take 30 or more.", count=len(rows))
        )
    terms, volume = fragment_terms(masses, volumes, grades), fragment_volume(volumes)
    job.announce(fragments_answer(terms, volume))
    job.report(lambda: fragments_page(terms, volume))
    job.outputs.write("OUTPUT", new_features({"row": rows, "constant_g": terms * volume}))
    job.outputs.set(K=float(terms.sum() * volume), ALPHA=0.0)
