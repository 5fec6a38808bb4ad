"""How tightly to drill, in the order that a geologist asks."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from matplotlib.collections import LineCollection

from ...core.drillholes.collar_surface import Terrain
from ...core.geology.orebody import Orebody
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.resources.legend import class_labels
from ...core.resources.risk import INDICATED, MEASURED
from ...core.study.body_classes import ProductionClasses
from ...core.study.drill_plans import FEWEST_TO_PLAN, MOST_HOLES, DrillPlans, Plan
from ...core.study.orebody import ground_of
from .. import charts
from ..geology.sections import cuts_through, plan_figure, section_figure
from ..page import Page, number, percent, significant
from .limits import explain_limits, length_in
from .money import money, priced

# Of the ore: a class that less than this lacks is not worth a sentence on why.
_NEARLY_ALL = 90


def plans_answer(found: DrillPlans) -> str:
    if found.holes_in_ore < FEWEST_TO_PLAN:
        return tr(
            "Only {count} holes meet the ore, which is too few to plan a grid on. Step out from "
            "the best intercepts first, to find its size.",
            count=found.holes_in_ore,
        )
    now, unit = found.classes.now, found.unit.symbol
    spacing = (
        tr("The ore is drilled at about {spacing}.", spacing=length_in(now, unit))
        if np.isfinite(now)
        else tr("Most of the ore is out of reach of the holes.")
    )
    shares = tr(
        "Of it, {sure} is indicated or better, and {measured} is measured.",
        sure=percent(found.now[:2].sum(), 0),
        measured=percent(found.now[MEASURED], 0),
    )
    if found.next_class is None:
        advice = tr("No more drilling is needed, since most of the ore is measured.")
    elif found.best is None:
        advice = tr("No grid is recommended.")
    elif found.is_sparse:
        advice = tr(
            "Drill for indicated next, but start around the best intercepts and run the study "
            "again: from holes this far apart, the body's shape is mostly a guess."
        )
    elif found.best.aim == INDICATED:
        advice = tr("Drill for indicated next.")
    elif any(plan.aim == INDICATED and plan.pays for plan in found.plans):
        advice = tr("Drill for measured next or, on a smaller budget, for the rest of indicated.")
    else:
        advice = tr("Drill for measured next.")
    return " ".join([spacing, shares, _for(INDICATED, found), _for(MEASURED, found), advice])


def plans_page(found: DrillPlans, body: Orebody, terrain: Terrain, _: Monitor) -> Page:
    page = Page(tr("How tightly to drill"), plans_answer(found), bool(found.recommended))
    unit, labels = found.unit.symbol, class_labels()
    if plan := found.best:
        header = [tr("After stage"), tr("Holes"), f"{tr('Drilled')} ({unit})", *labels[:3]]
        is_priced = found.prices.metre is not None
        rows = []
        for stage, shares in enumerate([found.now, *plan.shares]):
            lengths = plan.holes.lengths[plan.stage <= stage]
            cost = [significant(found.prices.of_drilling(lengths.sum()), 2)] * is_priced
            done = [number(len(lengths)), number(lengths.sum())]
            name = number(stage) if stage else tr("Now")
            rows.append([name, *done, *(percent(share, 0) for share in shares[:3]), *cost])
        page.table(header + [priced(tr("Cost"), found.prices)] * is_priced, rows)
        page.paragraph(
            tr(
                "New holes go only where ore is expected and lacks the class, and end just past "
                "it. The grid is closer than the limit, which the new holes will move. The shares "
                "allow for that, and for holes that find waste, but not for new ore. Run the study "
                "again after each stage."
            )
        )
        _add_holes(page, plan, body, terrain)
    _add_limits(page, found.classes, unit)
    if not body.boundary.is_hard:
        page.paragraph(
            tr(
                "The limits say how well the holes can know a period's ore. Here the grade fades, "
                "so the smooth block estimates can be further out than that, with too many tonnes "
                "at too low a grade."
            )
        )
    return page


def _for(aim: int, found: DrillPlans) -> str:
    unit, plan = found.unit.symbol, next((p for p in found.plans if p.aim == aim), None)
    limit = length_in(found.classes.limits[aim], unit)
    if aim == INDICATED:
        needs = tr("Indicated needs holes {limit} apart or closer", limit=limit)
    else:
        needs = tr("Measured needs holes {limit} apart or closer", limit=limit)
    if plan and plan.pays:
        effort = tr(
            "{holes} new {holes:hole|holes} on a {spacing} grid, or {length} of drilling, would "
            "bring {share} of the ore to it",
            holes=number(len(plan.holes)),
            spacing=length_in(plan.lattice.spacing, unit),
            length=f"{number(plan.holes.lengths.sum())}\N{NO-BREAK SPACE}{unit}",
            share=percent(plan.shares[-1][: aim + 1].sum(), 0),
        )
        if found.prices.metre is not None:
            cost = money(found.prices.of_drilling(plan.holes.lengths.sum()), found.prices)
            effort += tr(", at a cost of about {cost}", cost=cost)
        return f"{needs}: {effort}."
    if found.now[: aim + 1].sum() >= _NEARLY_ALL:
        return f"{needs}: {tr('nearly all of the ore has that')}."
    if aim == INDICATED and found.is_sparse:
        reason = tr(
            "the holes are too far apart to show that a grid would pay, so first drill a few close "
            "holes around the best intercepts"
        )
    elif plan and len(plan.holes) > MOST_HOLES:
        reason = tr("over the whole deposit that is grade control, to be drilled ahead of mining")
    elif found.held[aim] > (100 - found.now[: aim + 1].sum()) / 2:
        reason = tr(
            "more holes would not pay, since the rest is drilled that closely already, but lies "
            "near a contact or does not carry from hole to hole"
        )
    else:
        reason = tr("more holes would not pay, since the rest is too thin or patchy to be proved")
    return f"{needs}: {reason}."


def _add_holes(page: Page, plan: Plan, body: Orebody, terrain: Terrain) -> None:
    holes, cut = plan.holes, cuts_through(body)[1]
    lines = np.stack([holes.collars, holes.collars + holes.lengths[:, None] * holes.headings], 1)
    toes = np.sort(lines[plan.stage == 1, 1] @ cut.strike)
    # Through the fullest fence of the first stage.
    in_fence = np.searchsorted(toes, toes + plan.lattice.spacing / 4) - np.arange(len(toes))
    cut = replace(cut, letter="P", offset=float(toes[np.argmax(in_fence)]))
    figure = plan_figure(body, [], [cut], _stage_handles(plan))
    colours = np.array(charts.SERIES)[[1, 2, 4]][plan.stage - 1]
    axes = figure.axes[0]
    axes.add_collection(LineCollection(list(lines[..., :2]), colors=colours, linewidths=0.6))
    axes.scatter(holes.collars[:, 0], holes.collars[:, 1], 14, colours, zorder=4)
    page.figure(figure, tr("The planned holes from above, by stage."))
    figure = section_figure(body, cut, ground_of(body, terrain), lines)
    page.figure(figure, tr("A section, with the planned holes that are near it dashed."))


def _stage_handles(plan: Plan) -> list[object]:
    names = [tr("Stage {number}", number=n + 1) for n in range(len(plan.shares))]
    return charts.swatches(names, [charts.SERIES[n] for n in (1, 2, 4)])


def _add_limits(page: Page, classes: ProductionClasses, unit: str) -> None:
    labels = class_labels()
    explain_limits(page, classes.production, classes.now, unit)
    header = [
        tr("Tonnes of ore a year"),
        *(f"{name} ({u})" for u in (unit, "t") for name in labels[:2]),
    ]
    rows = [
        [
            significant(each.rate),
            *(significant(v, 2) for v in each.limits),
            *(significant(v) if v else "–" for v in each.tonnes),
        ]
        for each in classes.at_rates
    ]
    page.table(header, rows, [1])
