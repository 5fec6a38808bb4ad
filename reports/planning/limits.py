"""The spacing limits, and the error in a period's production that they come from."""

from __future__ import annotations

import numpy as np
from matplotlib.figure import Figure

from ...core.language import tr
from ...core.planning.production import FEWEST_HOLES, MOST_ERROR, PERIODS
from ...core.resources.legend import CLASS_COLOURS
from ...core.study.production import Production
from .. import charts
from ..page import Page, percent, significant


def limits_answer(production: Production, unit: str) -> str:
    measured, indicated = (length_in(limit, unit) for limit in production.limits)
    return tr(
        "At {rate} t a year, indicated needs holes {indicated} apart or closer, and measured "
        "{measured}.",
        rate=significant(production.rate),
        indicated=indicated,
        measured=measured,
    )


def explain_limits(page: Page, production: Production, now: float, unit: str) -> None:
    """`now` is today's drill spacing."""
    page.heading(tr("Where the limits come from"))
    text = tr(
        "Ore is measured where a quarter's tonnes and metal are known within 15%, nine times in "
        "ten, and indicated where a year's are. They also need at least {many} and {few} holes "
        "across the ore, and must pass the risk index. The production is {rate} t a year.",
        many=FEWEST_HOLES[0],
        few=FEWEST_HOLES[1],
        rate=significant(production.rate),
    )
    if production.is_assumed:
        text += " " + tr("That is by Taylor's rule, since none was given.")
    page.paragraph(text)
    page.figure(
        _error_chart(production, now, unit), tr("The error in a period's production, by spacing.")
    )


def _error_chart(production: Production, now: float, unit: str) -> Figure:
    figure, (axes,) = charts.new_figure(height=3.8)
    risk, marks = production.risk, [*production.limits, now]
    spacings = np.geomspace(np.nanmin(marks) / 2, 1.5 * np.nanmax(marks), 16)
    for code, name in enumerate([tr("A quarter"), tr("A year")]):
        errors = [100 * risk.error(spacing, PERIODS[code]) for spacing in spacings]
        axes.plot(spacings, errors, color=CLASS_COLOURS[code], lw=2, label=name)
        axes.axvline(marks[code], color=CLASS_COLOURS[code], lw=0.8, ls=":")
    axes.axhline(100 * MOST_ERROR, color=charts.INK, lw=0.8, ls="--", label=percent(15, 0))
    axes.axvline(now, color=charts.BLUE, lw=1.5, label=tr("Today's drilling"))
    axes.set_ylim(0, 45)
    axes.set_xlim(left=0)
    charts.label(axes, f"{tr('Drill spacing')} ({unit})", tr("Error, nine times in ten (%)"))
    charts.legend(axes)
    return figure


def length_in(value: float, unit: str) -> str:
    return f"{significant(value, 2)}\N{NO-BREAK SPACE}{unit}"
