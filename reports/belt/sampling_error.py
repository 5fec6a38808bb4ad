"""The error of a lot's grade by interval, as a report and as a part of the belt study's."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.belt.advice import Advice
from ...core.belt.basis import Basis
from ...core.belt.sampler_check import SamplerErrors
from ...core.language import tr
from .. import charts
from ..page import Page, chance, number, percent, significant, span
from .interval_answer import error_at, interval_answer, is_sound, placing


def add_errors(
    page: Page, advice: Advice, chosen: int | None, breach: Floats | None = None
) -> None:
    _add_charts(page, advice, chosen)
    table, rows = advice.table, advice.listed_rows(chosen)
    resonant = f" ({tr('Resonant').lower()})"
    columns = {
        interval_label(table.basis): [
            f"{table.intervals[i]:.7g}" + (resonant if table.resonant[i] else "") for i in rows
        ],
        tr("Increments"): [number(table.increments[i], 1) for i in rows],
        tr("Error"): [error_at(advice, i) for i in rows],
    }
    if advice.has_range:
        columns[tr("Its range")] = [span(advice.least_error[i], advice.most_error[i]) for i in rows]
    columns["W"] = [significant(table.generators[table.lot.selection, i]) for i in rows]
    if not advice.as_published:
        columns[tr("Error by W/Q")] = [significant(table.half_width[i], 2) for i in rows]
    if np.isfinite(table.kg_hour).any():
        columns[tr("kg an hour")] = [significant(table.kg_hour[i]) for i in rows]
    if breach is not None and np.isfinite(breach).any():
        columns[tr("Whole lot off contract")] = [chance(breach[i]) for i in rows]
    page.table(list(columns), zip(*columns.values()), marked=list(np.flatnonzero(rows == chosen)))


def interval_label(basis: Basis) -> str:
    return tr("Interval (tonnes)") if basis.is_tonnes else tr("Interval (minutes)")


def _add_charts(page: Page, advice: Advice, chosen: int | None) -> None:
    table, lot = advice.table, advice.table.lot
    figure, (left, right) = charts.new_figure(1, 2, 3.7)
    marker, colour = "o" if len(table.lags) <= 30 else "", charts.SERIES[lot.selection]
    names = (tr("Systematic"), tr("Stratified"), tr("Random"))
    for name, errors, own in zip(names, table.half_width_of(advice.variances), charts.SERIES):
        left.plot(table.intervals, errors, marker=marker, ms=3, color=own, label=name)
    if table.resonant.any():
        at = table.intervals[table.resonant], advice.error[table.resonant]
        left.plot(*at, "x", ms=4, color=charts.RED, label=tr("Resonant"))
    if np.isfinite(table.kg_hour).any():
        effort, effort_label = table.kg_hour, tr("Sample (kg an hour)")
    else:
        effort, effort_label = table.increments, tr("Increments in a lot")
    right.plot(effort, advice.error, marker=marker, ms=3, color=colour)
    for axes, x in ((left, table.intervals), (right, effort)):
        axes.fill_between(x, advice.least_error, advice.most_error, color=colour, alpha=0.2, lw=0)
        if lot.precision:
            axes.axhline(lot.precision, color=charts.INK, ls="--", lw=1, label=tr("Target"))
        if chosen is not None:
            axes.plot(x[chosen], advice.error[chosen], "o", ms=11, mfc="none", color=charts.INK)
        axes.set_xlim(left=0)
        axes.set_ylim(bottom=0)
    charts.label(left, interval_label(table.basis), tr("Error of the lot's grade (±)"))
    charts.label(right, effort_label)
    charts.legend(left)
    caption = tr("Errors are {deviations:g} standard deviations.", deviations=lot.deviations)
    if chosen is not None:
        caption += " " + tr("The ring marks the recommended interval.")
    if advice.has_range:
        caption += " " + tr(
            "The band is the range in which the true error lies, with {confidence} confidence at "
            "each edge.",
            confidence=percent(100 * advice.exact.confidence, 0),
        )
    page.figure(figure, caption)


def add_budget(page: Page, advice: Advice, row: int, sampler: SamplerErrors) -> None:
    """Only where more than the sampling is known."""
    lot = advice.table.lot
    if not (lot.preparation or lot.assay or sampler.bias) or not lot.mean:
        return
    total = (advice.error[row] / (lot.deviations * lot.mean)) ** 2
    parts = {
        tr("Sampling"): max(total - lot.preparation - lot.assay, 0),
        tr("Preparation"): lot.preparation,
        tr("Assay"): lot.assay,
        tr("Total"): total,
    }
    if sampler.bias:
        parts[tr("Representativeness (bias² + variance)")] = total + (sampler.bias / 100) ** 2
    page.subheading(
        tr(
            "Error budget at {interval}",
            interval=advice.table.basis.say(advice.table.intervals[row]),
        )
    )
    page.table(
        ["", tr("Relative variance"), tr("Share"), tr("Error")],
        (
            [
                name,
                significant(variance),
                percent(100 * variance / total, 0),
                f"±{significant(lot.deviations * abs(lot.mean) * variance**0.5, 2)}",
            ]
            for name, variance in parts.items()
        ),
        marked=[3],
    )
    page.paragraph(tr("The error's range takes preparation and assay as exactly known."), True)


def method_statement(advice: Advice) -> str:
    if advice.as_published:
        return tr(
            "The variance of a lot's grade is Gy's error generator W over the number of increments "
            "in the lot. W already holds the nugget, which is not added again. Systematic "
            "increments are taken in the middle of their intervals. A biased cutter is not seen by "
            "this method."
        )
    exact = tr(
        "The error is that of the lot's whole composite, integrated exactly over a smooth curve "
        "through the variogram. Gy's W over the number of increments Q approximates it, and is "
        "listed beside it. Systematic increments are taken in the middle of their intervals. A "
        "biased cutter is not seen by this method."
    )
    doubt = tr(
        "The error's range comes from simulating the campaign 400 times over. It assumes that the "
        "ore goes on varying as it did."
    )
    return f"{exact} {doubt}" if advice.has_range else exact


def sampling_error_page(advice: Advice, sampler: SamplerErrors) -> Page:
    chosen = advice.recommended
    is_good = chosen is not None and is_sound(sampler)
    page = Page(tr("Sampling error"), interval_answer(advice, sampler), is_good)
    page.bullets(placing(advice, chosen))
    add_errors(page, advice, chosen)
    add_budget(page, advice, chosen or 0, sampler)
    page.heading(tr("Method"))
    page.paragraph(method_statement(advice))
    return page
