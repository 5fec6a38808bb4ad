"""Grade limits by interval, for one increment and for a lot's composite."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...core.belt.extension import Contract, ExtensionTable, GradeLimits
from ...core.language import tr
from ...core.variography.model import VariogramModel
from .. import charts
from ..page import Page, chance, confidence, significant
from .chronovariogram import draw_contract


def _span(limits: GradeLimits, row: int) -> str:
    if np.isnan(limits.lower[row]):
        return "–"
    return tr(
        "{low} to {high}",
        low=significant(limits.lower[row], 4),
        high=significant(limits.upper[row], 4),
    )


def extension_answer(table: ExtensionTable, deviations: float) -> str:
    sentences = []
    for row in dict.fromkeys([int(table.minutes.argmin()), int(table.minutes.argmax())]):
        facts = {
            "minutes": table.minutes[row],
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
    page: Page, table: ExtensionTable, rows: Iterable[int], with_composite: bool
) -> None:
    header = [tr("Interval (minutes)"), "Gammabar", tr("Extension variance"), tr("Total variance")]
    shown = {
        tr("One increment"): table.increment,
        **({tr("Lot composite"): table.composite} if with_composite else {}),
    }
    has_contract = bool(np.isfinite(table.increment.breach).any())
    for name in shown:
        header += [name] + [tr("Breach")] * has_contract
    lines = (
        [
            f"{table.minutes[i]:g}",
            *(
                significant(v[i])
                for v in (table.gammabar, table.extension, table.increment.variance)
            ),
        ]
        + [
            cell
            for limits in shown.values()
            for cell in [_span(limits, i)] + [chance(limits.breach[i])] * has_contract
        ]
        for i in rows
    )
    page.table(header, lines)


def extension_page(
    table: ExtensionTable, model: VariogramModel, contract: Contract, deviations: float
) -> Page:
    page = Page(
        tr("Extension variance"),
        extension_answer(table, deviations),
        not (table.increment.breach > 0.05).any(),
    )
    order, has_lot = np.argsort(table.minutes), bool(np.isfinite(table.composite.variance).any())
    figure, (axes,) = charts.new_figure()
    bands = [
        (table.increment, tr("One increment"), charts.BLUE),
        (table.composite, tr("Lot composite"), charts.GREEN),
    ]
    for limits, name, colour in bands[: 1 + has_lot]:
        edges = [edge[order] for edge in (limits.lower, limits.upper)]
        axes.fill_between(table.minutes[order], *edges, color=colour, alpha=0.25, label=name)
        axes.plot(table.minutes[order], np.transpose(edges), "o-", ms=3, linewidth=1, color=colour)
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
    add_limits(page, table, order, has_lot)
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
