"""The report of a classified block model."""

from __future__ import annotations

import numpy as np

from ...core.language import tr
from ...core.resources.amounts import Amounts
from ...core.resources.blocks import BlockModel
from ...core.resources.coverage import DrillCoverage
from ...core.resources.legend import CLASS_COLOURS, cause_labels, class_labels
from ...core.resources.risk import UNCLASSIFIED, Classification
from ...core.resources.schemes import Classified, Scheme
from ..charts import legend_below, new_figure, swatches
from ..maps import draw_plan, plan_caption
from ..page import Page, number, percent, significant
from .class_moves import add_comparison, add_held_back, add_smoothing
from .class_rules import add_rules
from .risk_plot import draw_risk, limits_statement, risk_caption


def classification_answer(result: Classification, amounts: Amounts) -> str:
    totals = result.ore_totals(amounts.weights)
    unknown = result.unknown_ground(amounts.weights)
    if totals[:UNCLASSIFIED].any():
        measured, indicated, inferred, unclassified = map(percent, result.shares(amounts.weights))
        answer = tr(
            "By {basis}, {measured} of the ore is measured, {indicated} indicated and {inferred} "
            "inferred.",
            basis=amounts.basis,
            measured=measured,
            indicated=indicated,
            inferred=inferred,
        )
        if totals[UNCLASSIFIED]:
            answer += " " + tr(
                "The other {share} is too little drilled to be classified.", share=unclassified
            )
    elif totals.any() or (result.ir_classes < UNCLASSIFIED).any():
        answer = tr("No ore is drilled well enough to be classified.")
    else:
        answer = tr("No block is ore, so nothing was classified. Check the ore rule.")
    if unknown > 1e-9 * amounts.weights.sum():
        answer += " " + tr(
            "Apart from that, {amount} of ground is unclassified, and is not counted as ore.",
            amount=f"{significant(unknown)} {amounts.weight_unit}",
        )
    return answer


def classification_page(
    found: Classified,
    blocks: BlockModel,
    amounts: Amounts,
    scheme: Scheme,
    coverage: DrillCoverage | None,
) -> Page:
    result, limits = found.final, scheme.limits
    is_interpreted = result.interpreted is not None
    page = Page(
        tr("Resource classification"),
        classification_answer(result, amounts),
        bool(result.totals()[:UNCLASSIFIED].any()),
    )
    page.heading(tr("Totals by class"))
    columns = {tr("Blocks"): result.totals()}
    if np.isfinite(amounts.volumes).all():
        size = tr("Volume") if amounts.is_3d else tr("Area")
        columns[f"{size} ({amounts.volume_unit})"] = result.totals(amounts.volumes)
    if amounts.tonnes is not None:
        columns[tr("Tonnes")] = result.totals(amounts.tonnes)
    shares = [*map(percent, result.shares(amounts.weights)), "–"]
    if not is_interpreted:
        shares[UNCLASSIFIED] = "–"
    rows = zip(class_labels(), *(map(number, values) for values in columns.values()), shares)
    page.table([tr("Class"), *columns, tr("Share")], rows)
    page.paragraph(
        tr("Ore is what the interpreted model calls ore.")
        if is_interpreted
        else tr(
            "Ore is every block with a probability of 0.5 or more. Unclassified blocks have no "
            "estimate, or are too far from the drilling to be called ore."
        ),
        small=True,
    )
    page.heading(tr("Where the risk is"))
    figure, (plan, risk) = new_figure(1, 2, 4.6)
    # Unknown ground above or below the ore must not hide it.
    weights = amounts.weights * np.where(result.is_ore, 1, 1e-6)
    draw_plan(plan, blocks, result.classes, CLASS_COLOURS, weights)
    draw_risk(risk, result, limits)
    legend_below(figure, swatches(class_labels(), CLASS_COLOURS))
    page.figure(figure, f"{plan_caption(blocks, amounts.unit.symbol)} {risk_caption()}")
    causes = zip(cause_labels(), map(percent, result.cause_shares(amounts.weights)))
    page.table([tr("Cause of risk"), tr("Share")], causes)
    if not scheme.is_by_spacing:
        add_held_back(page, result, amounts)
    if coverage:
        add_comparison(
            page, found, amounts, scheme.rules.spacing_limits(coverage.scale, is_alone=True)
        )
    if scheme.least_body:
        add_smoothing(page, found, blocks, amounts)
    page.heading(tr("Method"))
    if scheme.is_by_spacing:
        page.paragraph(tr("The classes are by drill spacing alone, within the limits below."))
    else:
        page.paragraph(limits_statement(limits))
    if coverage and (scheme.rules.apply or scheme.is_by_spacing):
        add_rules(page, scheme.rules, coverage.scale, counts_holes=not scheme.is_by_spacing)
    else:
        page.paragraph(tr("No rule on holes, distance or spacing was applied."))
    return page
