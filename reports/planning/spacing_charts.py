"""The charts and maps of a spacing study."""

from __future__ import annotations

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ...core.language import tr
from ...core.planning.searched_study import Found
from ...core.planning.spacing_study import GridResult, Outcome
from ...core.resources.legend import CLASS_COLOURS, class_labels
from ...core.resources.risk import WASTE
from ...core.study.spacing import SpacingQuestion
from .. import charts
from ..maps import draw_collars, draw_plan, map_panels
from ..resources.risk_plot import draw_risk, variance_reach
from .money import priced
from .spacing_answer import result_name


def shares_chart(named: list[tuple[str, Outcome]], question: SpacingQuestion) -> Figure:
    figure, (axes,) = charts.new_figure(height=1.3 + 0.38 * len(named))
    shares = np.array([outcome.shares for _, outcome in named])
    for code, (width, right) in enumerate(zip(shares.T, shares.cumsum(axis=1).T)):
        bars = axes.barh(range(len(named)), width, left=right - width, color=CLASS_COLOURS[code])
        texts = [f"{share:.0f}" if share >= 3 else "" for share in width]
        axes.bar_label(
            bars, texts, label_type="center", fontsize=9, color=charts.INK if code == 1 else "white"
        )
    target = axes.axvline(
        question.target, color=charts.INK, linestyle="--", linewidth=1, label=tr("Target")
    )
    axes.set_yticks(range(len(named)), [name for name, _ in named])
    axes.invert_yaxis()
    axes.set_xlim(0, 100)
    axes.grid(False)
    charts.label(axes, tr("Share of the ore (%)"))
    charts.legend_below(figure, [*charts.swatches(class_labels()[:WASTE], CLASS_COLOURS), target])
    return figure


def returns_chart(results: list[GridResult], found: Found, question: SpacingQuestion) -> Figure:
    figure, (axes,) = charts.new_figure(height=4)
    before = found.study.before
    if found.glimpses:
        lengths, shares = np.array(sorted((g.metres, g.measured) for g in found.glimpses)).T
        axes.plot(
            lengths, shares, ".", ms=3, color=charts.GREY, alpha=0.6, label=tr("Other grids tried")
        )
    metres, measured = np.array([(r.metres, r.mean.measured) for r in results]).T
    spread = np.abs(np.array([result.measured_range for result in results]).T - measured)
    axes.errorbar(
        metres, measured, spread, fmt="o", color=charts.GREEN, capsize=3, label=tr("Measured")
    )
    # The front: each grid on it proves more than any that is cheaper.
    is_front = measured >= np.maximum.accumulate(measured)
    axes.plot(metres[is_front], measured[is_front], color=charts.GREEN)
    both = [result.mean.shares[:2].sum() for result in results]
    axes.plot(metres, both, "s:", ms=4, color=charts.ORANGE, label=tr("Measured and indicated"))
    if before:
        axes.plot(
            0, before.measured, "D", color=charts.INK, clip_on=False, label=tr("Existing holes")
        )
    axes.axhline(question.target, color=charts.INK, linestyle="--", linewidth=1, label=tr("Target"))
    backing = {"facecolor": "white", "edgecolor": "none", "pad": 0.5, "alpha": 0.8}
    # Each name is set above the last, so that none overlap.
    height = -4.0
    for y, x, name in sorted(
        zip(measured, metres, [result_name(each, question) for each in results])
    ):
        height = max(y - 4, height + 5)
        leader = {"arrowstyle": "-", "color": charts.GREY, "linewidth": 0.5, "relpos": (0, 0.5)}
        spot = (x + 0.025 * metres.max(), height)
        axes.annotate(name, (x, y), spot, fontsize=8, va="center", arrowprops=leader, bbox=backing)
    axes.set_xlim(0, 1.3 * metres.max() or 1)
    axes.set_ylim(-3, 103)
    charts.plain_ticks(axes.xaxis)
    charts.label(axes, tr("Drilled ({unit})", unit=question.unit), tr("Share of the ore (%)"))
    if price := question.prices.metre:
        top = axes.secondary_xaxis("top", functions=(lambda m: m * price, lambda c: c / price))
        top.set_xlabel(charts.literal(priced(tr("Cost"), question.prices)), fontsize=10)
        top.tick_params(labelsize=9)
        charts.plain_ticks(top.xaxis)
    charts.legend(axes, loc="lower right")
    return figure


def maps(results: list[GridResult], question: SpacingQuestion) -> Figure:
    blocks = question.drilling.ground.blocks
    figure, panels = map_panels(blocks, len(results))
    weights = question.amounts.weights * ~np.isnan(question.drilling.ground.ore)
    for axes, result in zip(panels, results):
        draw_plan(axes, blocks, result.classification.classes, CLASS_COLOURS, weights)
        draw_collars(axes, result.holes.collars)
        if question.drilling.existing is not None:
            draw_collars(axes, question.drilling.existing.xyz, c=charts.BLUE, s=3)
        charts.label(axes, title=result_name(result, question))
    dots = [(tr("New collar"), "black")]
    if question.drilling.existing is not None:
        dots.append((tr("Existing sample"), charts.BLUE))
    marks = [
        Line2D([], [], marker="o", ms=3, ls="", color=colour, label=text) for text, colour in dots
    ]
    charts.legend_below(figure, charts.swatches(class_labels(), CLASS_COLOURS) + marks)
    charts.fix_layout(figure, panels, bottom=0.85)
    return figure


def risk_plots(results: list[GridResult], question: SpacingQuestion) -> Figure:
    figure, panels = charts.panels(len(results), 4 if len(results) in (4, 7, 8) else 3, 2.6)
    reach = variance_reach([result.classification for result in results])
    for axes, result in zip(panels, results):
        draw_risk(axes, result.classification, question.drilling.method.limits, reach)
        axes.set_title(result_name(result, question), fontsize=9, loc="left", fontweight="bold")
    charts.fix_layout(figure, panels, bottom=0.5)
    return figure
