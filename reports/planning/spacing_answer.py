"""What a spacing study was asked, and its answer in words."""

from __future__ import annotations

from ...core.language import tr
from ...core.planning.searched_study import Found
from ...core.planning.spacing_study import GridResult, SpacingStudy
from ...core.resources.risk import BOTH, CONTACT, SPARSE, UNCLASSIFIED
from ...core.study.spacing import SpacingQuestion
from ..page import number, percent
from .grid_names import grid_name, layout_statement
from .money import money


def result_name(result: GridResult, question: SpacingQuestion) -> str:
    return grid_name(result.grid, question.unit, question.usual)


def spacing_answer(found: Found, question: SpacingQuestion) -> str:
    return " ".join(
        filter(None, [_for_the_target(found.study, question), _for_money(found.study, question)])
    )


def _for_the_target(study: SpacingStudy, question: SpacingQuestion) -> str:
    target, best = f"{question.target:g}%", study.best_for(question.target)
    if study.before and study.already_reaches(question.target):
        return tr(
            "No more drilling is needed: the existing holes already make {measured} of the ore "
            "measured, against a target of {target}.",
            measured=percent(study.before.measured),
            target=target,
        )
    facts = {
        "grid": result_name(best, question),
        "measured": percent(best.mean.measured),
        "target": target,
    }
    if study.found:
        answer = tr(
            "Drill at {grid}. It is the cheapest grid found that reaches the target of {target} at "
            "every position tried: {measured} of the ore would be measured.",
            **facts,
        )
    elif study.cheapest_reaching(question.target):
        answer = tr(
            "Drill at {grid}. It is the cheapest grid tried that reaches the target of {target}: "
            "{measured} of the ore would be measured.",
            **facts,
        )
    elif study.is_searched and not best.mean.measured:
        return tr(
            "No grid reaches the target of {target}, nor makes any ore measured. The variogram "
            "shows too little continuity for blocks of this size.",
            target=target,
        )
    else:
        answer = tr(
            "No grid reaches the target of {target} measured. The nearest is {grid}, with "
            "{measured}.",
            **facts,
        )
    effort = tr(
        "It takes {holes} new {holes:hole|holes} and {length} {unit} of drilling",
        holes=number(len(best.holes)),
        length=number(best.metres),
        unit=question.unit,
    )
    if question.prices.metre is not None:
        cost = money(question.prices.of_drilling(best.metres), question.prices)
        effort += tr(", at a cost of about {cost}", cost=cost)
    return f"{answer} {effort}."


def _for_money(study: SpacingStudy, question: SpacingQuestion) -> str:
    if not question.prices.counts_mistakes:
        return ""
    if (best := question.economic(study)) is None:
        return tr(
            "The waste around the ore is too large to be judged, so mistakes were not costed."
        )
    if question.is_cheaper_undrilled(study):
        return tr("Counting the cost of mistakes, no grid tried pays for itself.")
    total = question.prices.total(best, question.drilling.ore_total)
    facts = {"grid": result_name(best, question), "cost": money(total, question.prices)}
    if best.metres >= max(result.metres for result in study.results):
        return tr(
            "Counting the cost of mistakes, more drilling still pays at the tightest grid tried, "
            "{grid}: about {cost} in all.",
            **facts,
        )
    return tr(
        "Counting the cost of mistakes, more drilling stops paying at {grid}: about {cost} in all.",
        **facts,
    )


def qualifications(found: Found, question: SpacingQuestion) -> list[str]:
    best = found.study.best_for(question.target)
    low, high = best.measured_range
    remarks = [layout_statement(best.grid, question.unit)]
    if found.square and found.square.metres > best.metres:
        remarks.append(
            tr(
                "It needs {share} less drilling than the best square grid, {grid}.",
                share=percent(100 - 100 * best.metres / found.square.metres, 0),
                grid=result_name(found.square, question),
            )
        )
    if len(best.outcomes) > 1:
        remarks.append(
            tr(
                "Depending on where the {grid} grid is placed, {low} to {high} is measured.",
                grid=result_name(best, question),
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
    if min(best.grid.spacing) < 2 * question.drilling.ground.blocks.parent_size[:2].max():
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
