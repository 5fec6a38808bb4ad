"""Declustered statistics, top cuts and contacts, grade by grade and domain by domain."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass

import numpy as np

from ..arrays import Flags, Floats, Texts, as_xyz
from ..columns import Columns, columns_of
from ..drillholes.contacts import Contact, contacts
from ..drillholes.sample_set import SampleSet
from ..drillholes.statistics import Declustering, DomainValues, usual_cell
from ..drillholes.top_cuts import TopCut, usual_top_cuts
from ..errors import InputError
from ..fields import Fields, count_left_out
from ..language import tr
from ..monitor import Monitor
from ..notation import format_size, parse_numbers, parse_size
from ..remarks import Remedy

MOST_DOMAINS = 30


@dataclass(frozen=True)
class StatisticsSettings:
    """`cell` and `top_cuts` are as typed: `100x100x10` and `2.5; 5`."""

    fields: tuple[str, ...] = ()
    domain_field: str = ""
    cell: str = ""
    top_cuts: str = ""


@dataclass(frozen=True, eq=False)
class Statistics:
    """`rows` are those of the table that were used, and `grades` hold only those."""

    rows: Flags
    grades: dict[str, Floats]
    groups: list[DomainValues]
    cuts: list[tuple[DomainValues, list[TopCut]]]
    contacts: dict[str, list[Contact]]

    def columns(self) -> Columns:
        rows = [{"field": g.field, "domain": g.domain, **asdict(g.summary)} for g in self.groups]
        return {name: [row[name] for row in rows] for name in rows[0]}

    def weights(self) -> Floats:
        """Those of the first field, by row. A domain's own replace those of the whole."""
        weights = np.full(len(self.rows), np.nan)
        for group in self.groups:
            if group.field == self.groups[0].field:
                weights[np.flatnonzero(self.rows)[group.rows]] = group.weights
        return weights


def describe_samples(
    found: SampleSet, settings: StatisticsSettings, monitor: Monitor
) -> Statistics:
    """Samples whose positions have no columns are not declustered."""
    is_placed, rows = bool(found.positions.shape[1]), found.located(monitor)
    if not is_placed:
        monitor.warn(tr("The table has no coordinates, so it was not declustered."))
    grades = _grades(found.table, settings.fields, rows, monitor)
    domains = _domains(found, settings.domain_field, rows) if settings.domain_field else None
    declustering, crossed = None, {}
    if is_placed:
        declustering = _declustering(found, rows, settings.cell, monitor)
    if is_placed and domains is not None:
        samples = found.at_rows(np.zeros(len(rows)), rows, monitor)
        crossed = {
            name: contacts(samples.xyz, samples.drilled, domains, values)
            for name, values in grades.items()
        }
    groups = DomainValues.split(grades, domains, declustering)
    typed = parse_numbers(settings.top_cuts, "TOP_CUTS")
    # Cuts are chosen domain by domain, where there are domains.
    own = [group for group in groups if group.domain] or groups
    cuts = [(g, usual_top_cuts(g.values, g.weights, typed)) for g in own if g.values.max() > 0]
    return Statistics(rows, grades, groups, cuts, crossed)


def _grades(
    table: Fields, names: Sequence[str], rows: Flags, monitor: Monitor
) -> dict[str, Floats]:
    if not names:
        raise InputError(tr("The assays have no grade to describe."))
    grades = {}
    for name in map(table.named, names):
        values = table.grades(name)
        if np.isnan(values[rows]).all():
            raise InputError(tr("{table}: “{name}” has no values.", table=table.title, name=name))
        count_left_out(
            table, rows & np.isnan(values), tr("no value in “{name}”", name=name), monitor
        )
        grades[name] = values[rows]
    return grades


def _domains(found: SampleSet, column: str, rows: Flags) -> Texts:
    """Samples outside the solids have no domain, but are not unknown."""
    domains = found.table.codes(found.table.named(column))
    domains[(domains == "") & found.is_outside_solids] = "outside"
    if len(set(domains[rows])) > MOST_DOMAINS:
        raise InputError(
            tr(
                "“{name}” has over {limit} values, which are too many for domains.",
                name=column,
                limit=MOST_DOMAINS,
            ),
            Remedy(tr("Choose a column of domain codes"), "DOMAIN_FIELD"),
        )
    return domains[rows]


def _declustering(found: SampleSet, rows: Flags, typed: str, monitor: Monitor) -> Declustering:
    if typed:
        size = parse_size(typed, "CELL_SIZE")
    else:
        size = (usual_cell(found.at_rows(np.zeros(len(rows)), rows, monitor)),)
    # The last size that is given serves for the remaining axes.
    cell = np.array((*size, size[-1], size[-1])[:3])
    monitor.settle("CELL_SIZE", format_size(cell[: found.positions.shape[1]]))
    return Declustering(as_xyz(found.positions[rows]), cell)


def cut_columns(cuts: list[tuple[DomainValues, list[TopCut]]]) -> Columns:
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


def contact_columns(crossed: dict[str, list[Contact]]) -> Columns:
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
