"""orerisk:samplestatistics"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.drillholes.sample_set import SampleSet
from ...core.language import tr
from ...core.study.statistics import (
    StatisticsSettings,
    contact_columns,
    cut_columns,
    describe_samples,
)
from ...layers.reading.coordinates import has_positions
from ...layers.writing import writer
from ...reports.drillholes.statistics import statistics_answer, statistics_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import tables
from ..inputs.samples import located_samples, sample_parameters
from ..job import Job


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
            tr(
                "The report also shows what each top cut would cost and, with domains, whether the "
                "grade steps or fades across their contacts."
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
        yield from p.advanced(p.text("TOP_CUTS", tr("Your own top cuts to try, as in 2.5; 5")))
        yield from sample_parameters()
        yield from tables.flat_parameter()
        yield from tables.reading_parameters()
        yield p.sink("OUTPUT", tr("Statistics"))
        yield p.sink("WEIGHTS", tr("Samples with declustering weights"), "any", by_default=False)
        yield p.sink("CUTS", tr("Effect of top cuts"), by_default=False)
        yield p.sink("CONTACTS", tr("Grade across contacts"), by_default=False)
        yield p.report()

    def execute(self, job: Job) -> None:
        table = tables.read_table(job, "SAMPLES")
        is_placed = has_positions(table, tables.coordinate_fields(job, "SAMPLE"))
        found = located_samples(job, table) if is_placed else None
        samples = found or SampleSet(table, np.empty((len(table), 0)), None)
        settings = read_statistics_settings(job, is_placed)
        result = describe_samples(samples, settings, job.monitor)
        job.announce(statistics_answer(result.groups))
        job.report(
            lambda: statistics_page(result.groups, result.grades, result.cuts, result.contacts)
        )
        job.outputs.write("CUTS", writer.new_features(cut_columns(result.cuts)))
        job.outputs.write("CONTACTS", writer.new_features(contact_columns(result.contacts)))
        job.outputs.write("OUTPUT", writer.new_features(result.columns()))
        if found and job.outputs.wants("WEIGHTS"):
            features = writer.extended_features(
                table, {"weight": result.weights()}, found.positions
            )
            job.outputs.write("WEIGHTS", features, found.crs)


def read_statistics_settings(job: Job, is_placed: bool = True) -> StatisticsSettings:
    return StatisticsSettings(
        fields=tuple(job.texts("FIELDS")),
        domain_field=job.text("DOMAIN_FIELD"),
        cell=job.text("CELL_SIZE") if is_placed else "",
        top_cuts=job.text("TOP_CUTS"),
    )
