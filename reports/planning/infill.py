"""The report of an infill plan."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ...core.drillholes.samples import Samples
from ...core.language import tr
from ...core.planning.infill import Campaign, InfillPlan, Site
from ...core.planning.money import Prices
from ...core.resources.amounts import Amounts
from ...core.resources.legend import CLASS_COLOURS, class_labels, stage_colour
from ...core.resources.method import RiskMethod
from ...core.resources.risk import INDICATED, MEASURED, WASTE
from .. import charts
from ..maps import draw_collars, draw_plan, plan_caption
from ..page import Page, number, percent, significant
from ..resources.class_rules import add_method
from .grid_names import grid_name
from .money import money, priced, rough

# With more holes than this, their ranks are left off the map.
_MOST_NUMBERED = 60


@dataclass(frozen=True, eq=False)
class InfillQuestion:
    site: Site
    existing: Samples
    amounts: Amounts
    method: RiskMethod
    prices: Prices
    names: list[str]


def infill_answer(plan: InfillPlan, question: InfillQuestion) -> str:
    before, after, unit = plan.stages[0], plan.stages[-1], question.amounts.unit.symbol
    facts = {
        "holes": after.holes,
        "length": number(after.metres),
        "unit": unit,
        "before": percent(before.shares[MEASURED], 0),
        "after": percent(after.shares[MEASURED], 0),
    }
    if plan.pays:
        answer = tr(
            "Drill {holes} {holes:hole|holes}, {length} {unit} in all. The measured share is "
            "expected to go from {before} to about {after}.",
            **facts,
        )
    else:
        answer = tr(
            "This plan of {holes} {holes:hole|holes}, {length} {unit} in all, does not pay: it "
            "adds next to no measured ore. The measured share is expected to go from {before} to "
            "about {after}.",
            **facts,
        )
    if plan.adds(INDICATED):
        answer += " " + tr(
            "Measured and indicated together are expected to go from {before} to about {after}.",
            before=percent(before.shares[: INDICATED + 1].sum(), 0),
            after=percent(after.shares[: INDICATED + 1].sum(), 0),
        )
    if price := question.prices.metre:
        answer += " " + tr(
            "It costs about {cost}.", cost=money(after.metres * price, question.prices)
        )
    # The grids are compared by their measured ore.
    if plan.regular and (plan.pays or plan.regular[1].shares[MEASURED] >= 1):
        grid, campaign = plan.regular
        answer += " " + tr(
            "The best regular grid that costs no more, {grid}, would reach about {share}.",
            grid=grid_name(grid, unit),
            share=percent(campaign.shares[MEASURED], 0),
        )
    if not plan.pays:
        answer += " " + tr(
            "Allow more holes, or keep them closer together inside a boundary. "
            "Compare drill spacings shows how close they must be, or that the "
            "variogram allows no measured ore."
        )
    elif plan.diminishing_after:
        answer += " " + tr(
            "After hole {count}, drilling returns less than half of what it did at first.",
            count=plan.diminishing_after,
        )
    return answer


def infill_page(plan: InfillPlan, question: InfillQuestion) -> Page:
    is_better = (
        not plan.regular or plan.regular[1].shares[MEASURED] <= plan.stages[-1].shares[MEASURED]
    )
    page = Page(tr("Infill drilling plan"), infill_answer(plan, question), plan.pays and is_better)
    unit = question.amounts.unit.symbol
    _add_stages(page, plan, question)
    page.heading(tr("Where to drill"))
    page.figure(
        _map(plan, question),
        tr("Today's classes, with the planned holes by rank.")
        + " "
        + plan_caption(question.site.blocks, unit),
    )
    page.heading(tr("What the drilling buys"))
    page.figure(
        _returns(plan, question),
        tr(
            "Ore that becomes measured counts in full, and ore that only becomes indicated by a "
            "tenth."
        ),
    )
    _add_collars(page, plan, question)
    page.heading(tr("Method"))
    page.paragraph(
        tr(
            "Of {count} candidates, each hole in turn is the one expected to upgrade most ore for "
            "its length. Each is then exchanged for a better one, if there is any. Only the "
            "existing samples are used. A hole lowers the kriging variance by a known amount; what "
            "it will find is averaged over ore and waste. The indicator variogram is:",
            count=number(len(plan.candidates)),
        )
    )
    page.code(str(question.method.model))
    add_method(page, question.method)
    return page


def _add_stages(page: Page, plan: InfillPlan, question: InfillQuestion) -> None:
    unit = question.amounts.unit.symbol
    page.heading(tr("Expected classes by stage"))
    named = [
        (tr("Stage {number}", number=i) if i else tr("Existing holes"), s)
        for i, s in enumerate(plan.stages)
    ]
    if plan.regular:
        grid, campaign = plan.regular
        named.append((tr("Regular grid, {grid}", grid=grid_name(grid, unit)), campaign))
    header = ["", tr("New holes"), tr("Length ({unit})", unit=unit)]
    if question.prices.metre:
        header.append(priced(tr("Cost"), question.prices))
    header += class_labels()[:WASTE]
    page.table(
        header,
        ([name, *_line(campaign, question.prices.metre)] for name, campaign in named),
        marked=[len(plan.stages) - 1],
    )
    page.paragraph(
        tr(
            "Stages add up, and shares are by {basis}. They are averages over what the holes "
            "might find, and one campaign can differ from them by ten points or more.",
            basis=question.amounts.basis,
        ),
        small=True,
    )
    if unknown := plan.today.unknown_ground(question.amounts.weights):
        page.paragraph(
            tr(
                "Shares are of the ore alone. The map also shows {amount} of unclassified ground "
                "that is not counted as ore, and so is not in this table.",
                amount=f"{significant(unknown)} {question.amounts.weight_unit}",
            ),
            small=True,
        )


def _add_collars(page: Page, plan: InfillPlan, question: InfillQuestion) -> None:
    unit = question.amounts.unit.symbol
    page.heading(tr("Collars"))
    dimensions, holes = question.site.blocks.dimensions, plan.candidates
    header = [
        tr("Hole"),
        tr("Stage"),
        *"XYZ"[:dimensions],
        tr("Azimuth"),
        tr("Dip"),
        tr("Length ({unit})", unit=unit),
    ]
    page.table(
        header,
        (
            [
                name,
                str(stage),
                *(number(v, 1) for v in holes.collars[i, :dimensions]),
                *map(number, holes.angles[i]),
                number(holes.lengths[i], 1),
            ]
            for name, stage, i in zip(question.names, plan.stage_of, plan.order)
        ),
    )


def _line(campaign: Campaign, cost: float | None) -> list[str]:
    costs = [rough(campaign.metres * cost)] if cost else []
    return [
        number(campaign.holes),
        number(campaign.metres),
        *costs,
        *(percent(s, 0) for s in campaign.shares),
    ]


def _map(plan: InfillPlan, question: InfillQuestion) -> Figure:
    blocks, holes = question.site.blocks, plan.candidates
    width, height = np.ptp(blocks.outline(), axis=0)[:2]
    figure, (axes,) = charts.new_figure(height=float(np.clip(8 * height / width + 0.8, 3.5, 8)))
    draw_plan(
        axes,
        blocks,
        plan.today.classes,
        [f"{colour}99" for colour in CLASS_COLOURS],
        question.amounts.weights,
    )
    draw_collars(axes, question.existing.xyz)
    is_numbered = len(plan.order) <= _MOST_NUMBERED
    for rank, (hole, stage) in enumerate(zip(plan.order, plan.stage_of), 1):
        x, y = np.array([holes.collars[hole], holes.toes[hole]])[:, :2].T
        axes.plot(
            x,
            y,
            color=stage_colour(stage),
            marker="o",
            markevery=[0],
            ms=12 if is_numbered else 5,
            mec="white",
        )
        if is_numbered:
            axes.text(
                x[0], y[0], str(rank), color="white", fontsize=7, ha="center", va="center_baseline"
            )
    keys = [Line2D([], [], color="black", marker=".", ls="", label=tr("Existing holes"))]
    keys += [
        Line2D(
            [], [], color=stage_colour(i), marker="o", ls="", label=tr("Stage {number}", number=i)
        )
        for i in range(1, min(len(plan.stages), 9))
    ]
    charts.legend(
        axes,
        handles=keys + charts.swatches(class_labels(), CLASS_COLOURS),
        loc="upper left",
        bbox_to_anchor=(1, 1),
    )
    return figure


def _returns(plan: InfillPlan, question: InfillQuestion) -> Figure:
    figure, (total, each) = charts.new_figure(1, 2)
    unit, weight = question.amounts.unit.symbol, question.amounts.weight_unit
    total.plot(
        np.append(0, np.cumsum(plan.lengths)),
        np.append(0, np.cumsum(plan.gains)),
        color=charts.BLUE,
    )
    each.bar(
        np.arange(len(plan.order)) + 1,
        plan.gains / plan.lengths,
        color=[stage_colour(s) for s in plan.stage_of],
    )
    if plan.diminishing_after:
        each.axvline(plan.diminishing_after + 0.5, color=charts.GREY, linestyle="--")
        total.axvline(
            plan.lengths[: plan.diminishing_after].sum(), color=charts.GREY, linestyle="--"
        )
    charts.label(total, tr("Length ({unit})", unit=unit), tr("Ore upgraded ({unit})", unit=weight))
    charts.label(each, tr("Hole"), tr("Ore upgraded ({unit})", unit=f"{weight}/{unit}"))
    for axis in (total.xaxis, total.yaxis, each.xaxis, each.yaxis):
        charts.plain_ticks(axis)
    return figure
