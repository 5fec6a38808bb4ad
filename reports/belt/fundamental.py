"""A sampling protocol's fundamental error, with its nomogram."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from matplotlib.figure import Figure

from ...core.arrays import Floats
from ...core.belt.fundamental import Heterogeneity, Stage
from ...core.language import tr
from .. import charts
from ..page import Page, percent, significant


@dataclass(frozen=True)
class Check:
    name: str
    value: float
    limit: float
    is_least: bool

    @property
    def passes(self) -> bool:
        return (self.value - self.limit) * (1 if self.is_least else -1) >= -1e-9


def _error(variance: float) -> str:
    return f"{significant(100 * variance**0.5)}%"


def fundamental_answer(stages: list[Stage], variances: Floats) -> str:
    worst, total = int(variances.argmax()), float(variances.sum())
    facts = {
        "mass": significant(stages[worst].mass / 1000),
        "size": significant(10 * stages[worst].size),
        "error": _error(total),
    }
    if len(stages) == 1:
        return tr(
            "A sample of {mass} kg at {size} mm has a fundamental error of {error} (one standard "
            "deviation).",
            **facts,
        )
    share = percent(100 * variances[worst] / (total or 1), 0)
    return tr(
        "The protocol's fundamental error is {error} (one standard deviation). Stage {number}, "
        "{mass} kg at {size} mm, is the weakest, with {share} of the variance: keep more there, "
        "or crush finer first.",
        **facts,
        number=worst + 1,
        share=share,
    )


def fundamental_page(
    stages: list[Stage], heterogeneity: Heterogeneity, checks: list[Check], target: float | None
) -> Page:
    variances = np.array([stage.variance(heterogeneity) for stage in stages])
    is_good = (
        all(check.passes for check in checks)
        and 100 * variances.sum() ** 0.5 <= (target or np.inf) + 1e-9
    )
    page = Page(tr("Fundamental error"), fundamental_answer(stages, variances), is_good)
    header = [
        tr("Stage"),
        tr("Top size") + " (mm)",
        tr("Sample mass (kg)"),
        tr("Relative variance"),
        tr("Error"),
    ]
    rows = [
        [str(i), significant(10 * s.size), significant(s.mass / 1000), significant(v), _error(v)]
        for i, (s, v) in enumerate(zip(stages, variances), 1)
    ]
    if len(stages) > 1:
        rows.append([tr("All"), "", "", significant(variances.sum()), _error(variances.sum())])
    page.table(header, rows, [int(variances.argmax())] if len(stages) > 1 else [])
    page.figure(
        _nomogram(stages, heterogeneity, int(variances.argmax()), target),
        tr(
            "Splitting climbs the line of one top size, and crushing drops to the next. The "
            "weakest stage is red."
        ),
    )
    if checks:
        page.heading(tr("Equipment"))
        lines = (
            [
                c.name,
                f"{c.value:g}",
                f"{'≥' if c.is_least else '≤'} {c.limit:.4g}",
                tr("yes") if c.passes else tr("no"),
            ]
            for c in checks
        )
        page.table(["", tr("Value"), tr("Limit"), tr("Passes")], lines)
    page.paragraph(
        tr(
            "The fundamental error is a lower bound. It leaves out segregation, the extension "
            "error and the assay's own."
        ),
        small=True,
    )
    return page


def _nomogram(
    stages: list[Stage], heterogeneity: Heterogeneity, worst: int, target: float | None
) -> Figure:
    figure, (axes,) = charts.new_figure(height=4.6)
    heaviest = min(stages[0].lot, 30 * stages[0].mass)
    masses, path = np.array([stages[-1].mass / 5, 3 * heaviest]), []
    for number, stage in enumerate(stages):
        constant, ends = heterogeneity(stage.size), np.array([min(stage.lot, heaviest), stage.mass])
        axes.loglog(masses / 1000, constant / masses, color=charts.GREY, linewidth=0.6)
        path += list(zip(ends / 1000, constant / ends))
        axes.plot(
            ends / 1000,
            constant / ends,
            "o-",
            markevery=[1],
            linewidth=2.5,
            zorder=3,
            color=charts.RED if number == worst else charts.BLUE,
        )
        axes.annotate(
            f"{number + 1}: {significant(10 * stage.size)} mm",
            path[-1],
            (0, 8),
            textcoords="offset points",
            ha="center",
            fontsize=9,
        )
    x, y = np.transpose(path)
    axes.plot(x, y, color=charts.BLUE, linewidth=1)
    if target:
        axes.axhline(
            (target / 100) ** 2,
            color=charts.INK,
            linestyle="--",
            linewidth=1,
            label=f"{tr('Target')}, {target:g}%",
        )
        charts.legend(axes, loc="lower left")
        y = np.append(y, (target / 100) ** 2)
    axes.set(xlim=masses / 1000, ylim=(y.min() / 3, y.max() * 5))
    axes.xaxis.set_major_formatter("{x:g}")
    charts.label(axes, tr("Sample mass (kg)"), tr("Relative variance"))
    return figure
