"""orerisk:samplestatistics"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict

import numpy as np

from ...core.arrays import Flags, Floats, Texts, as_xyz
from ...core.columns import Columns, columns_of
from ...core.drillholes.contacts import Contact, contacts
from ...core.drillholes.samples import Samples
from ...core.drillholes.statistics import Declustering, DomainValues, usual_cell
from ...core.drillholes.top_cuts import TopCut, usual_top_cuts
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import format_size, parse_numbers, parse_size
from ...layers.reading.coordinates import has_positions, located_rows
from ...layers.reading.table import Table
from ...layers.writing import writer
from ...reports.drillholes.statistics import statistics_answer, statistics_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import tables
from ..inputs.domains import outside_solids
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
        if has_positions(table, tables.coordinate_fields(job, "SAMPLE")):
            found = located_samples(job, table)
            rows = located_rows(table, found.positions)
        else:
            job.monitor.warn(tr("The table has no coordinates, so it was not declustered."))
            found = None
            rows = np.ones(len(table), dtype=bool)
        grades = _grades(job, table, rows)
        domains = _domains(job, table, rows) if job.has("DOMAIN_FIELD") else None
        declustering = _declustering(job, found, rows) if found else None
        groups = DomainValues.split(grades, domains, declustering)
        job.announce(statistics_answer(groups))
        cuts = _top_cuts(job, groups)
        crossed = {}
        if found and domains is not None:
            samples = _without_values(found, rows)
            for name, values in grades.items():
                crossed[name] = contacts(samples.xyz, samples.drilled, domains, values)
        job.report(lambda: statistics_page(groups, grades, cuts, crossed))
        job.outputs.write("CUTS", writer.new_features(_cut_columns(cuts)))
        job.outputs.write("CONTACTS", writer.new_features(_contact_columns(crossed)))
        job.outputs.write("OUTPUT", writer.new_features(_summary_columns(groups)))
        if found and job.outputs.wants("WEIGHTS"):
            added = {"weight": _weights(groups, rows)}
            features = writer.extended_features(table, added, found.positions)
            job.outputs.write("WEIGHTS", features, found.crs)


def _grades(job: Job, table: Table, rows: Flags) -> dict[str, Floats]:
    grades = {name: table.grades(name)[rows] for name in map(table.named, job.texts("FIELDS"))}
    for name, values in grades.items():
        if np.isnan(values).all():
            raise InputError(tr("{table}: “{name}” has no values.", table=table.title, name=name))
        is_missing = rows & np.isnan(table.assays(name))
        table.count_left_out(is_missing, tr("no value in “{name}”", name=name))
    return grades


def _domains(job: Job, table: Table, rows: Flags) -> Texts:
    """Samples outside the solids have no domain, but are not unknown."""
    domains = table.codes(table.named(job.text("DOMAIN_FIELD")))
    domains[(domains == "") & outside_solids(table)] = "outside"
    if len(set(domains[rows])) > MOST_DOMAINS:
        raise InputError(
            tr(
                "DOMAIN_FIELD has over {limit} values. Choose a column of codes.",
                limit=MOST_DOMAINS,
            )
        )
    return domains[rows]


def _without_values(found: SampleTable, rows: Flags) -> Samples:
    return found.at_rows(np.zeros(len(rows)), rows)


def _declustering(job: Job, found: SampleTable, rows: Flags) -> Declustering:
    xyz = as_xyz(found.positions[rows])
    typed = job.text("CELL_SIZE")
    size = parse_size(typed, "CELL_SIZE") if typed else (usual_cell(_without_values(found, rows)),)
    # The last size that is given serves for the remaining axes.
    cell = np.array((*size, size[-1], size[-1])[:3])
    job.settle("CELL_SIZE", format_size(cell[: found.positions.shape[1]]))
    return Declustering(xyz, cell)


def _weights(groups: list[DomainValues], rows: Flags) -> Floats:
    """Those of the first field, by row of the table. A domain's own replace those of the whole."""
    weights = np.full(len(rows), np.nan)
    for group in groups:
        if group.field == groups[0].field:
            weights[np.flatnonzero(rows)[group.rows]] = group.weights
    return weights


def _summary_columns(groups: list[DomainValues]) -> Columns:
    rows = [{"field": g.field, "domain": g.domain, **asdict(g.summary)} for g in groups]
    return {name: [row[name] for row in rows] for name in rows[0]}


def _top_cuts(job: Job, groups: list[DomainValues]) -> list[tuple[DomainValues, list[TopCut]]]:
    """Cuts are chosen domain by domain, where there are domains."""
    typed = parse_numbers(job.text("TOP_CUTS"), "TOP_CUTS")
    own = [group for group in groups if group.domain] or groups
    return [(g, usual_top_cuts(g.values, g.weights, typed)) for g in own if g.values.max() > 0]


def _cut_columns(cuts: list[tuple[DomainValues, list[TopCut]]]) -> Columns:
    return columns_of(
        {
            "field": str,
            "domain": str,
            "top_cut": float,
            "percentile": float,
            "n_cut": int,
            "pct_lost": float,
            "mean": float,
            "cv": float,
        },
        (
            (g.field, g.domain, c.level, c.percentile, c.lowered, 100 * c.metal_lost, c.mean, c.cv)
            for g, own in cuts
            for c in own
        ),
    )


def _contact_columns(crossed: dict[str, list[Contact]]) -> Columns:
    return columns_of(
        {
            "field": str,
            "domain_a": str,
            "domain_b": str,
            "contact": str,
            "distance": float,
            "count": int,
            "mean": float,
        },
        (
            (name, contact.first, contact.second, contact.kind, distance, count, mean)
            for name, own in crossed.items()
            for contact in own
            for distance, count, mean in zip(contact.distances, contact.counts, contact.means)
            if count
        ),
    )
