"""The report of a spacing study."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ...core.drillholes.samples import Samples
from ...core.language import tr
from ...core.planning.grid import DrillGrid
from ...core.planning.ground import Ground
from ...core.planning.spacing_study import GridResult, Outcome, SpacingStudy
from ...core.resources.amounts import Amounts
from ...core.resources.legend import CLASS_COLOURS, class_labels
from ...core.resources.method import RiskMethod
from ...core.resources.risk import BOTH, CONTACT, SPARSE, UNCLASSIFIED, WASTE
from ...core.variography.study import VariogramStudy
from .. import charts
from ..maps import draw_collars, draw_plan, map_panels, plan_caption
from ..page import Page, number, percent
from ..resources.class_rules import add_method
from ..resources.risk_plot import draw_risk, risk_caption, variance_reach
from ..variography.variogram import add_variograms


@dataclass(frozen=True, eq=False)
class SpacingQuestion:
    ground: Ground
    amounts: Amounts
    method: RiskMethod
    target: float
    cost_per_metre: float | None
    existing: Samples | None

    @property
    def unit(self) -> str:
        return self.amounts.unit.symbol

    def name(self, result: GridResult) -> str:
        return grid_name(result.grid, self.unit)


def grid_name(grid: DrillGrid, unit: str) -> str:
    return "\N{NO-BREAK SPACE}".join([*str(grid).replace("x", " × ").split(), unit])


def spacing_answer(study: SpacingStudy, question: SpacingQuestion) -> str:
    target, best = f"{question.target:g}%", study.best_for(question.target)
    if study.before and study.already_reaches(question.target):
        return tr(
            "No more drilling is needed: the existing holes already make {measured} of the ore "
            "measured, against a target of {target}.",
            measured=percent(study.before.measured),
            target=target,
        )
    facts = {"grid": question.name(best), "measured": percent(best.mean.measured), "target": target}
    if study.cheapest_reaching(question.target):
        answer = tr(
            "Drill at {grid}. It is the cheapest grid tried that reaches the target of {target}: "
            "{measured} of the ore would be measured.",
            **facts,
        )
    else:
        answer = tr(
            "No grid reaches the target of {target} measured. The nearest is {grid}, with "
            "{measured}.",
            **facts,
        )
    effort = tr(
        "It takes {holes} new {holes:hole|holes} and {length} {unit} of drilling",
        holes=number(best.mean.holes),
        length=number(best.mean.metres),
        unit=question.unit,
    )
    if question.cost_per_metre is not None:
        effort += tr(
            ", at a cost of {cost}", cost=number(best.mean.metres * question.cost_per_metre)
        )
    return f"{answer} {effort}."


def spacing_page(
    study: SpacingStudy, question: SpacingQuestion, fit: VariogramStudy | None
) -> Page:
    cheapest = study.cheapest_reaching(question.target)
    is_good = cheapest is not None or study.already_reaches(question.target)
    page = Page(tr("Drill spacing study"), spacing_answer(study, question), is_good)
    page.bullets(_qualifications(study, question))
    results = sorted(study.results, key=lambda result: result.mean.metres)
    named = [(question.name(result), result.mean) for result in results]
    if study.before:
        named.insert(0, (tr("Existing holes"), study.before))

    page.heading(tr("Classes by grid"))
    page.figure(_shares_chart(named, question), _basis(study, question))
    marked = [
        i for i, (name, _) in enumerate(named) if cheapest and name == question.name(cheapest)
    ]
    page.table(*_shares_table(named, question), marked=marked)
    page.paragraph(
        tr(
            "Ore missed is the model's ore that kriging does not call ore (p below 0.5, or no "
            "estimate). Waste called ore is the reverse. Both are percentages of the model's ore."
        ),
        small=True,
    )
    page.heading(tr("What the drilling buys"))
    page.figure(
        _returns_chart(results, study.before, question),
        tr(
            "Dots are the mean over the grid positions, and bars run from the lowest to the "
            "highest."
        ),
    )
    page.heading(tr("Plan of each grid"))
    first = tr("The first position of each grid is shown.")
    page.figure(
        _maps(results, question), f"{plan_caption(question.ground.blocks, question.unit)} {first}"
    )
    page.heading(tr("Where the risk is"))
    page.figure(_risk_plots(results, question), risk_caption())
    page.heading(tr("Method"))
    page.paragraph(
        tr(
            "Each grid was drilled virtually through the interpreted block model, and its "
            "composites were coded as ore or waste and kriged back into the blocks (Ribeiro and "
            "others, 2012), with this indicator variogram:"
        )
    )
    page.code(str(question.method.model))
    if fit:
        add_variograms(page, fit)
    add_method(page, question.method)
    return page


def _qualifications(study: SpacingStudy, question: SpacingQuestion) -> list[str]:
    best = study.best_for(question.target)
    low, high = best.measured_range
    remarks = []
    if len(best.outcomes) > 1:
        remarks.append(
            tr(
                "Depending on where the {grid} grid is placed, {low} to {high} is measured.",
                grid=question.name(best),
                low=percent(low),
                high=percent(high),
            )
        )
        if low < question.target <= best.mean.measured:
            remarks[-1] += " " + tr("Some positions miss the target.")
    causes = best.mean.causes
    remarks.append(
        tr(
            "At that spacing, {sparse} of the ore falls short of measured for lack of holes, "
            "{contact} because it is near a contact, and {both} for both reasons. Ore near a "
            "contact responds slowly to more drilling.",
            sparse=percent(causes[SPARSE] + best.mean.shares[UNCLASSIFIED]),
            contact=percent(causes[CONTACT]),
            both=percent(causes[BOTH]),
        )
    )
    if min(best.grid.spacing) < 2 * question.ground.blocks.parent_size[:2].max():
        remarks.append(
            tr(
                "That spacing is under two blocks. The model holds no detail at that scale, so "
                "its result is optimistic."
            )
        )
    remarks.append(
        tr(
            "The study is only as good as the interpreted model, which it takes as the truth. "
            "Drill in stages, and judge the risk again after each."
        )
    )
    return remarks


def _basis(study: SpacingStudy, question: SpacingQuestion) -> str:
    amounts = question.amounts
    return tr(
        "Shares of the model's {total} {unit} of ore. Grid positions averaged: {count}.",
        total=number(amounts.weights[question.ground.ore == 1].sum()),
        unit=amounts.weight_unit,
        count=len(study.results[0].outcomes),
    )


def _shares_table(
    named: list[tuple[str, Outcome]], question: SpacingQuestion
) -> tuple[list[str], list[list[str]]]:
    price = question.cost_per_metre
    header = [tr("Grid"), tr("New holes"), tr("Drilled ({unit})", unit=question.unit)]
    header += [tr("Cost")] * (price is not None)
    header += [*class_labels()[:WASTE], tr("Ore missed"), tr("Waste called ore")]
    rows = [
        [name, number(mean.holes), number(mean.metres)]
        + ([] if price is None else [number(mean.metres * price)])
        + [percent(share) for share in (*mean.shares, mean.ore_missed, mean.waste_as_ore)]
        for name, mean in named
    ]
    return header, rows


def _shares_chart(named: list[tuple[str, Outcome]], question: SpacingQuestion) -> Figure:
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


def _returns_chart(
    results: list[GridResult], before: Outcome | None, question: SpacingQuestion
) -> Figure:
    figure, (axes,) = charts.new_figure(height=4)
    metres, measured = np.array([(r.mean.metres, r.mean.measured) for r in results]).T
    spread = np.abs(np.array([result.measured_range for result in results]).T - measured)
    axes.errorbar(
        metres, measured, spread, fmt="o-", color=charts.GREEN, capsize=3, label=tr("Measured")
    )
    both = [result.mean.shares[:2].sum() for result in results]
    axes.plot(metres, both, "s:", ms=4, color=charts.ORANGE, label=tr("Measured and indicated"))
    if before:
        axes.plot(
            0, before.measured, "D", color=charts.INK, clip_on=False, label=tr("Existing holes")
        )
    axes.axhline(question.target, color=charts.INK, linestyle="--", linewidth=1, label=tr("Target"))
    height = -4.0
    for y, x, name in sorted(zip(measured, metres, map(question.name, results))):
        height = max(y - 4, height + 5)
        leader = {"arrowstyle": "-", "color": charts.GREY, "linewidth": 0.5, "relpos": (0, 0.5)}
        spot = (x + 0.025 * metres.max(), height)
        axes.annotate(name, (x, y), spot, fontsize=8, va="center", arrowprops=leader)
    axes.set_xlim(0, 1.17 * metres.max() or 1)
    axes.set_ylim(-3, 103)
    charts.plain_ticks(axes.xaxis)
    charts.label(axes, tr("Drilled ({unit})", unit=question.unit), tr("Share of the ore (%)"))
    if price := question.cost_per_metre:
        top = axes.secondary_xaxis("top", functions=(lambda m: m * price, lambda c: c / price))
        top.set_xlabel(tr("Cost"), fontsize=10)
        top.tick_params(labelsize=9)
        charts.plain_ticks(top.xaxis)
    charts.legend(axes, loc="lower right")
    return figure


def _maps(results: list[GridResult], question: SpacingQuestion) -> Figure:
    blocks = question.ground.blocks
    figure, panels = map_panels(blocks, len(results))
    weights = question.amounts.weights * ~np.isnan(question.ground.ore)
    for axes, result in zip(panels, results):
        draw_plan(axes, blocks, result.classification.classes, CLASS_COLOURS, weights)
        draw_collars(axes, result.holes.collars)
        if question.existing is not None:
            draw_collars(axes, question.existing.xyz, c=charts.BLUE, s=3)
        charts.label(axes, title=question.name(result))
    dots = [(tr("New collar"), "black")] + [(tr("Existing sample"), charts.BLUE)] * (
        question.existing is not None
    )
    marks = [
        Line2D([], [], marker="o", ms=3, ls="", color=colour, label=text) for text, colour in dots
    ]
    charts.legend_below(figure, charts.swatches(class_labels(), CLASS_COLOURS) + marks)
    return figure


def _risk_plots(results: list[GridResult], question: SpacingQuestion) -> Figure:
    figure, panels = charts.panels(len(results), 4 if len(results) in (4, 7, 8) else 3, 2.6)
    reach = variance_reach([result.classification for result in results])
    for axes, result in zip(panels, results):
        draw_risk(axes, result.classification, question.method.limits, reach)
        axes.set_title(question.name(result), fontsize=10, loc="left", fontweight="bold")
    return figure
