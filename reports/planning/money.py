"""Costs, rounded to what they are worth, and the chart of drilling against mistakes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from ...core.language import tr
from ...core.planning.money import Prices
from ...core.planning.spacing_study import GridResult
from .. import charts
from ..page import significant


def rough(cost: float) -> str:
    """Neither the metres nor the price of one is known to a third digit."""
    return significant(cost, 2)


def money(cost: float, prices: Prices) -> str:
    return "\N{NO-BREAK SPACE}".join(filter(None, [prices.currency, rough(cost)]))


def priced(title: str, prices: Prices) -> str:
    return f"{title} ({prices.currency})" if prices.currency else title


def cost_chart(
    results: Sequence[GridResult], prices: Prices, ore: float, name: str, unit: str
) -> Figure:
    """`results` are in order of length, and `name` is that of the cheapest in all."""
    figure, (axes,) = charts.new_figure(height=3.8)
    metres, best = np.array([result.metres for result in results]), prices.cheapest(results, ore)
    drilling = np.array([prices.of_drilling(length) for length in metres])
    mistakes = np.array([prices.of_mistakes(result.mean, ore) for result in results])
    axes.plot(metres, drilling, "o-", ms=3, lw=1, color=charts.BLUE, label=tr("Drilling"))
    axes.plot(metres, mistakes, "o-", ms=3, lw=1, color=charts.ORANGE, label=tr("Mistakes"))
    axes.plot(metres, drilling + mistakes, "o-", color=charts.INK, label=tr("Both"))
    lowest = best.metres, prices.total(best, ore)
    axes.plot(*lowest, "o", ms=12, mfc="none", color=charts.GREEN, mew=2)
    side = "right" if best.metres > 0.7 * metres.max() else "left"
    axes.annotate(name, lowest, (0, 12), textcoords="offset points", ha=side, fontsize=9)
    axes.set_xlim(left=0)
    axes.set_ylim(bottom=0)
    charts.plain_ticks(axes.xaxis)
    charts.plain_ticks(axes.yaxis)
    charts.label(axes, tr("Drilled ({unit})", unit=unit), priced(tr("Cost"), prices))
    charts.legend(axes, loc="upper center", ncol=3)
    return figure
