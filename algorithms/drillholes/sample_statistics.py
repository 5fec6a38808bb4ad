"""orerisk:samplestatistics"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict

import numpy as np

from ...core.arrays import as_xyz
from ...core.drillholes.statistics import DomainValues, usual_cell
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import format_size, parse_size
from ...layers.reading.coordinates import has_positions, located_rows
from ...layers.writing import writer
from ...reports.drillholes.statistics import statistics_answer, statistics_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import tables
from ..inputs.samples import SampleTable, located_samples, sample_parameters
from ..job import Job

MOST_DOMAINS = 30


class SampleStatistics(Algorithm):
    ID = "samplestatistics"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Sample statistics")

    def explanation(self) -> list[str]:
        return [
            tr("What do the grades look like, domain by domain, once clustering is allowed for?"),
            tr(
                "Gives summaries, histograms, probability and Q-Q plots and, for several fields, "
                "scatter plots and correlations, in each field's own unit."
            ),
            tr(
                "Drilling favours rich ground, so the plain mean is often too high. decl_mean "
                "gives each occupied cell the same weight; the report shows how it depends on the "
                "cell size."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("SAMPLES", tr("Samples"))
        yield p.field("FIELDS", tr("Grades"), "SAMPLES", optional=False, several=True)
        yield p.field("DOMAIN_FIELD", tr("Domain"), "SAMPLES")
        yield p.explained(
            p.text("CELL_SIZE", tr("Declustering cell, as in 100 or 100x100x10")),
            tr("Left empty, it is the hole spacing of the sparsely drilled parts."),
        )
        yield from sample_parameters()
        yield from tables.flat_parameter()
        yield from tables.reading_parameters()
        yield p.sink("OUTPUT", tr("Statistics"))
        yield p.sink("WEIGHTS", tr("Samples with declustering weights"), "any", by_default=False)
        yield p.report()

    def execute(self, job: Job) -> None:
        table = tables.read_table(job, "SAMPLES")
        found = None
        if has_positions(table, tables.coordinate_fields(job, "SAMPLE")):
            found = located_samples(job, table)
        else:
            job.monitor.warn(tr("The table has no coordinates, so it was not declustered."))
        rows = (
            np.ones(len(table), dtype=bool)
            if found is None
            else located_rows(table, found.positions)
        )
        grades = {name: table.grades(name)[rows] for name in map(table.named, job.texts("FIELDS"))}
        for name, values in grades.items():
            if np.isnan(values).all():
                raise InputError(
                    tr("{table}: “{name}” has no values.", table=table.title, name=name)
                )
            table.count_left_out(
                rows & np.isnan(table.assays(name)), tr("no value in “{name}”", name=name)
            )
        domains = (
            table.codes(table.named(job.text("DOMAIN_FIELD")))[rows]
            if job.has("DOMAIN_FIELD")
            else None
        )
        if domains is not None and len(set(domains)) > MOST_DOMAINS:
            raise InputError(
                tr(
                    "DOMAIN_FIELD has over {limit} values. Choose a column of codes.",
                    limit=MOST_DOMAINS,
                )
            )
        place = (as_xyz(found.positions[rows]), _cell(job, found, rows)) if found else None
        groups = DomainValues.split(grades, domains, place)
        job.announce(statistics_answer(groups))
        job.report(lambda: statistics_page(groups, grades))
        summaries = [{"field": g.field, "domain": g.domain, **asdict(g.summary)} for g in groups]
        job.outputs.write(
            "OUTPUT", writer.new_features({k: [s[k] for s in summaries] for k in summaries[0]})
        )
        if found and job.outputs.wants("WEIGHTS"):
            weights = np.full(len(table), np.nan)
            for group in (g for g in groups if g.field == groups[0].field):
                weights[np.flatnonzero(rows)[group.rows]] = group.weights
            job.outputs.write(
                "WEIGHTS",
                writer.extended_features(table, {"weight": weights}, found.positions),
                found.crs,
            )


def _cell(job: Job, found: SampleTable, rows: np.ndarray) -> np.ndarray:
    typed = job.text("CELL_SIZE")
    size = (
        parse_size(typed, "CELL_SIZE")
        if typed
        else (usual_cell(found.at_rows(np.zeros(len(rows)), rows)),)
    )
    cell = np.array((size + size[-1:] * 2)[:3])
    job.settle("CELL_SIZE", format_size(cell[: found.positions.shape[1]]))
    return cell
