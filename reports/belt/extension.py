"""Grade limits by interval, for one increment and for a lot's composite."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.belt.basis import BY_TIME, Basis
from ...core.belt.extension import Contract, ExtensionTable, GradeLimits
from ...core.language import tr
from ...core.variography.model import VariogramModel
from .. import charts
from ..page import Page, chance, confidence, significant, span
from .chronovariogram import draw_contract
from .sampling_error import interval_label


def _span(limits: GradeLimits, row: int) -> str:
    return span(limits.lower[row], limits.upper[row], 4)


def extension_answer(table: ExtensionTable, deviations: float) -> str:
    sentences = []
    for row in dict.fromkeys([int(table.intervals.argmin()), int(table.intervals.argmax())]):
        facts = {
            "minutes": table.intervals[row],
            "span": _span(table.increment, row),
            "confidence": confidence(deviations),
        }
        sentences.append(
            tr("Every {minutes:g} minutes, one increment reads {span} ({confidence}).", **facts)
        )
        if np.isfinite(table.increment.breach[row]):
            sentences.append(
                tr(
                    "Its chance of breaching the contract is {chance}.",
                    chance=chance(table.increment.breach[row]),
                )
            )
    return " ".join(sentences)


def add_limits(
    page: Page, table: ExtensionTable, rows: Sequence[int], basis: Basis = BY_TIME
) -> None:
    increment, composite = table.increment, table.composite
    columns = {
        interval_label(basis): [f"{table.intervals[i]:.7g}" for i in rows],
        "Gammabar": [significant(table.gammabar[i]) for i in rows],
        tr("Extension variance"): [significant(table.extension[i]) for i in rows],
        tr("Total variance"): [significant(increment.variance[i]) for i in rows],
    }
    for limits, reading, breach in (
        (increment, tr("One increment"), tr("Single increment off contract")),
        (composite, tr("Lot composite"), tr("Whole lot off contract")),
    ):
        if np.isfinite(limits.variance).any():
            columns[reading] = [_span(limits, i) for i in rows]
        if np.isfinite(limits.breach).any():
            columns[breach] = [chance(limits.breach[i]) for i in rows]
    page.table(list(columns), zip(*columns.values()))


def extension_page(
    table: ExtensionTable, model: VariogramModel, contract: Contract, deviations: float
) -> Page:
    page = Page(
        tr("Extension variance"),
        extension_answer(table, deviations),
        not (table.increment.breach > 0.05).any(),
    )
    order, has_lot = np.argsort(table.intervals), bool(np.isfinite(table.composite.variance).any())
    figure, (axes,) = charts.new_figure()
    bands = [
        (table.increment, tr("One increment"), charts.BLUE),
        (table.composite, tr("Lot composite"), charts.GREEN),
    ]
    for limits, name, colour in bands[: 1 + has_lot]:
        edges = [edge[order] for edge in (limits.lower, limits.upper)]
        axes.fill_between(table.intervals[order], *edges, color=colour, alpha=0.25, label=name)
        axes.plot(
            table.intervals[order], np.transpose(edges), "o-", ms=3, linewidth=1, color=colour
        )
    draw_contract(axes, contract)
    charts.label(axes, tr("Interval (minutes)"), tr("Grade"))
    charts.legend(axes)
    page.figure(
        figure,
        tr(
            "Where a result can fall when the ore is at its mean grade. Red lines are contract "
            "limits."
        ),
    )
    add_limits(page, table, list(order))
    page.heading(tr("Method"))
    page.paragraph(
        tr(
            "An increment in the middle of its interval T has an extension variance of "
            "2 χ(T/2) − F(T), where F is gammabar. Duplicates and preparation are added to it, and "
            "errors are taken as normal. The model was:"
        )
    )
    page.code(str(model))
    return page
