"""The report of an optimal characteristic."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.language import tr
from ...core.resources.characteristic import Envelope
from .. import charts
from ..page import Page, number, percent, significant


@dataclass(frozen=True)
class Market:
    price: float | None
    freight: float
    costs: float


def characteristic_answer(envelope: Envelope, market: Market, steps: int) -> str:
    if not steps:
        return tr("No concentrate pays its freight at this price.")
    mass, metal = envelope.concentrate[steps - 1], envelope.metal[steps - 1]
    facts = {
        "mass": significant(mass, 4),
        "grade": percent(100 * metal / mass, 2),
        "metal": significant(metal, 4),
    }
    if market.price is None:
        return tr(
            "The most metal is {metal} t, in {mass} t of concentrate at {grade}. Give a price and "
            "a freight to find the optimum.",
            **facts,
        )
    margin = envelope.margins(market.price, market.freight)[steps - 1] - market.costs
    return tr(
        "Make {mass} t of concentrate at {grade}, holding {metal} t of metal. The margin is "
        "{margin}.",
        **facts,
        margin=number(margin),
    )


def characteristic_page(envelope: Envelope, market: Market, steps: int) -> Page:
    page = Page(
        tr("Optimal characteristic"), characteristic_answer(envelope, market, steps), steps > 0
    )
    mass, metal = envelope.concentrate, envelope.metal
    curves = [
        (np.append(0, mass), np.append(0, metal), tr("Concentrate (t)"), tr("Metal (t)")),
        (
            100 * metal / mass,
            100 * (1 - metal / metal[-1]),
            tr("Grade of the concentrate") + " (%)",
            tr("Recoverable metal lost (%)"),
        ),
    ]
    if market.price:
        margins = np.append(0, envelope.margins(market.price, market.freight)) - market.costs
        curves.append((curves[0][0], margins, tr("Concentrate (t)"), tr("Margin")))
    figure, panels = charts.new_figure(1, len(curves), 3.3)
    for axes, (x, y, across, up) in zip(panels, curves):
        axes.plot(x, y, ".-" if len(x) < 40 else "-", color=charts.BLUE)
        if market.price and steps:
            best = steps - 1 + len(x) - len(mass)
            axes.plot(x[best], y[best], "o", ms=11, mfc="none", color=charts.INK)
        charts.label(axes, across, up)
        charts.plain_ticks(axes.xaxis, 3)
        charts.plain_ticks(axes.yaxis)
    page.figure(
        figure,
        tr(
            "No mix of operating points lies above the first curve. A ring marks the optimum, "
            "where its slope is the freight over the price."
        ),
    )
    return page
