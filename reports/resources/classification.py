"""The report of a classified block model."""

import numpy as np

from ...core.language import tr
from ...core.resources.amounts import Amounts
from ...core.resources.blocks import BlockModel
from ...core.resources.legend import CLASS_COLOURS, cause_labels, class_labels
from ...core.resources.risk import WASTE, Classification, ClassLimits
from ..charts import legend_below, new_figure, swatches
from ..maps import draw_plan, plan_caption
from ..page import Page, number, percent
from .risk_plot import draw_risk, limits_statement, risk_caption


def classification_answer(result: Classification, amounts: Amounts) -> str:
    totals = result.totals(amounts.weights)[:WASTE]
    if not totals.any():
        return tr("No block is ore, so nothing was classified. Check the ore rule.")
    ore = totals[:-1].sum()
    if not ore:
        return tr("No ore has enough samples to be classified. Widen the search or drill more.")
    measured, indicated, inferred = map(percent, 100 * totals[:-1] / totals.sum())
    answer = tr(
        "By {basis}, {measured} of the ore is measured, {indicated} indicated and {inferred} "
        "inferred.",
        basis=amounts.basis,
        measured=measured,
        indicated=indicated,
        inferred=inferred,
    )
    if totals[-1]:
        share = percent(100 * totals[-1] / totals.sum())
        answer += " " + tr("The other {share} has too few samples to be classified.", share=share)
    return answer


def classification_page(
    result: Classification,
    blocks: BlockModel,
    amounts: Amounts,
    limits: ClassLimits,
    is_interpreted: bool,
) -> Page:
    page = Page(
        tr("Resource classification"),
        classification_answer(result, amounts),
        bool(result.totals()[:3].any()),
    )
    page.heading(tr("Totals by class"))
    columns = {tr("Blocks"): result.totals()}
    if np.isfinite(amounts.volumes).all():
        size = tr("Volume") if amounts.is_3d else tr("Area")
        columns[f"{size} ({amounts.volume_unit})"] = result.totals(amounts.volumes)
    if amounts.tonnes is not None:
        columns[tr("Tonnes")] = result.totals(amounts.tonnes)
    shares = [*map(percent, result.shares(amounts.weights)), "–"]
    rows = zip(class_labels(), *(map(number, values) for values in columns.values()), shares)
    page.table([tr("Class"), *columns, tr("Share")], rows)
    page.paragraph(
        tr("Ore is what the interpreted model calls ore.")
        if is_interpreted
        else tr(
            "Ore is every block with a probability of 0.5 or more. Unclassified blocks may be "
            "ore or waste, and count in the shares."
        ),
        small=True,
    )
    page.heading(tr("Where the risk is"))
    figure, (plan, risk) = new_figure(1, 2, 4.6)
    draw_plan(plan, blocks, result.classes, CLASS_COLOURS, amounts.weights)
    draw_risk(risk, result, limits)
    legend_below(figure, swatches(class_labels(), CLASS_COLOURS))
    page.figure(figure, f"{plan_caption(blocks, amounts.unit.symbol)} {risk_caption()}")
    causes = zip(cause_labels(), map(percent, result.cause_shares(amounts.weights)))
    page.table([tr("Cause of risk"), tr("Share")], causes)
    page.heading(tr("Method"))
    page.paragraph(limits_statement(limits))
    return page
