"""The error of a lot's grade by interval, as a report and as a part of the belt study's."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.belt.belt_study import listed_rows
from ...core.belt.error_generator import ErrorTable
from ...core.language import tr
from .. import charts
from ..page import Page, chance, confidence, number, percent, significant


def error_at(errors: ErrorTable, row: int) -> str:
    half_width, mean = errors.half_width[row], errors.lot.mean
    return f"±{significant(half_width, 2)} ({percent(100 * half_width / mean if mean else np.nan)})"


def interval_answer(errors: ErrorTable) -> str:
    lot, row = errors.lot, errors.recommended
    if row is None:
        return tr(
            "No interval meets the target: even every {minutes:g} minutes, a lot's grade is only "
            "known to {error}. Take larger increments, or sample more often than this series did.",
            minutes=errors.minutes[0],
            error=error_at(errors, 0),
        )
    answer = tr(
        "Cut an increment every {minutes:g} minutes. The grade of a {lot:g}-minute lot is then "
        "known to {error}, with {confidence} confidence.",
        minutes=errors.minutes[row],
        lot=lot.minutes,
        error=error_at(errors, row),
        confidence=confidence(lot.deviations),
    )
    return f"{answer} {interval_reason(errors)}"


def interval_reason(errors: ErrorTable) -> str:
    if errors.lot.precision is None:
        return tr(
            "No target was set, so this is the bend of the curve: more sample buys little, and "
            "less costs much."
        )
    return tr(
        "It is the longest interval studied that meets the target of ±{target:.3g}.",
        target=errors.lot.precision,
    )


def add_errors(page: Page, errors: ErrorTable, breach: Floats | None = None) -> None:
    lot, chosen = errors.lot, errors.recommended
    figure, (left, right) = charts.new_figure(1, 2, 3.7)
    marker = "o" if len(errors.lags) <= 30 else ""
    names = (tr("Systematic"), tr("Stratified"), tr("Random"))
    for name, half_widths, colour in zip(names, errors.half_widths, charts.SERIES):
        left.plot(errors.minutes, half_widths, marker=marker, ms=3, color=colour, label=name)
    if errors.resonant.any():
        left.plot(
            errors.minutes[errors.resonant],
            errors.half_width[errors.resonant],
            "x",
            ms=4,
            color=charts.RED,
            label=tr("Resonant"),
        )
    mass = errors.kg_hour if lot.increment_mass else 60 / errors.minutes
    right.plot(mass, errors.half_width, marker=marker, ms=3, color=charts.SERIES[lot.selection])
    for axes, x in ((left, errors.minutes), (right, mass)):
        if lot.precision:
            axes.axhline(
                lot.precision, color=charts.INK, linestyle="--", linewidth=1, label=tr("Target")
            )
        if chosen is not None:
            axes.plot(
                x[chosen], errors.half_width[chosen], "o", ms=11, mfc="none", color=charts.INK
            )
        axes.set_xlim(left=0)
        axes.set_ylim(bottom=0)
    charts.label(left, tr("Interval (minutes)"), tr("Error of the lot's grade (±)"))
    charts.label(
        right, tr("Sample (kg an hour)") if lot.increment_mass else tr("Increments an hour")
    )
    charts.legend(left)
    page.figure(
        figure,
        tr(
            "The ring marks the interval that suits this grade. Errors are {deviations:g} "
            "standard deviations.",
            deviations=lot.deviations,
        ),
    )

    rows = listed_rows(errors)
    columns = {
        tr("Interval (minutes)"): [
            f"{errors.minutes[i]:g}" + f" ({tr('Resonant').lower()})" * bool(errors.resonant[i])
            for i in rows
        ],
        tr("Increments"): [number(errors.increments[i], 1) for i in rows],
        "W": [significant(errors.generators[lot.selection, i]) for i in rows],
        tr("Error"): [error_at(errors, i) for i in rows],
        tr("Lot grade"): [
            " – ".join(significant(lot.mean + s * errors.half_width[i], 4) for s in (-1, 1))
            for i in rows
        ],
    }
    if lot.increment_mass:
        columns[tr("kg an hour")] = [significant(errors.kg_hour[i]) for i in rows]
    if breach is not None and np.isfinite(breach).any():
        columns[tr("Breach")] = [chance(breach[i]) for i in rows]
    page.table(list(columns), zip(*columns.values()), marked=list(np.flatnonzero(rows == chosen)))


def method_statement() -> str:
    return tr(
        "The variance of a lot's grade is Gy's error generator W over the number of increments in "
        "the lot. W already holds the nugget, which is not added again. Systematic increments are "
        "taken in the middle of their intervals. A biased cutter is not seen by this method."
    )


def sampling_error_page(errors: ErrorTable) -> Page:
    page = Page(tr("Sampling error"), interval_answer(errors), errors.recommended is not None)
    add_errors(page, errors)
    page.heading(tr("Method"))
    page.paragraph(method_statement())
    return page
