"""Where ore changes class: by a rule, by the other method, or by smoothing."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.language import tr
from ...core.resources.amounts import Amounts
from ...core.resources.blocks import BlockModel
from ...core.resources.legend import class_labels
from ...core.resources.risk import UNCLASSIFIED, WASTE, Classification
from ...core.resources.rules import AIR, DISTANCE, HOLES, SPACING
from ...core.resources.schemes import Classified, moves
from ...core.resources.smoothing import count_bodies
from ..page import Page, number, percent


def add_held_back(page: Page, result: Classification, amounts: Amounts) -> None:
    reasons = {
        HOLES: tr("Too few holes"),
        DISTANCE: tr("Too far from a hole"),
        SPACING: tr("Holes too widely spaced"),
        AIR: tr("Above the ground"),
    }
    rows = []
    for code, reason in reasons.items():
        totals = np.bincount(
            result.ir_classes, amounts.weights * (result.held_by == code), WASTE + 1
        )
        if totals[:UNCLASSIFIED].any():
            rows.append([reason, *map(number, totals[:UNCLASSIFIED])])
    if rows:
        page.heading(tr("Held back by the rules"))
        page.table([f"{tr('Rule')} ({amounts.weight_unit})", *class_labels()[:UNCLASSIFIED]], rows)
        page.paragraph(tr("By the class that the risk index alone would give."), small=True)


def add_comparison(page: Page, found: Classified, amounts: Amounts, limits: list[float]) -> None:
    if found.by_spacing is None:
        return
    table = _ore_moves(found.by_risk, found.by_spacing, amounts)
    if not table.any():
        return
    page.heading(tr("Risk index against drill spacing"))
    page.paragraph(
        tr(
            "The two methods agree on {agreed} of the ore. Drill spacing alone gives a higher "
            "class to {higher}, since it does not see the ore's contacts, and a lower one to "
            "{lower}.",
            agreed=percent(100 * np.trace(table) / table.sum(), 0),
            higher=percent(100 * np.tril(table, -1).sum() / table.sum(), 0),
            lower=percent(100 * np.triu(table, 1).sum() / table.sum(), 0),
        )
    )
    _add_table(page, tr("Risk index ↓, drill spacing →"), table, amounts)
    page.paragraph(
        tr(
            "By spacing alone, ore is measured up to {measured:g} and indicated up to "
            "{indicated:g}.",
            measured=limits[0],
            indicated=limits[1],
        ),
        small=True,
    )


def smoothing_answer(found: Classified, amounts: Amounts) -> str:
    table = _ore_moves(found.unsmoothed, found.final.classes, amounts)
    return tr(
        "Smoothing moved {up} up a class, and {down} down.",
        up=f"{number(np.tril(table, -1).sum())} {amounts.weight_unit}",
        down=f"{number(np.triu(table, 1).sum())} {amounts.weight_unit}",
    )


def add_smoothing(page: Page, found: Classified, blocks: BlockModel, amounts: Amounts) -> None:
    page.heading(tr("Smoothing"))
    page.paragraph(smoothing_answer(found, amounts))
    table = _ore_moves(found.unsmoothed, found.final.classes, amounts)
    _add_table(page, tr("Before ↓, after →"), table, amounts)
    counts = (count_bodies(classes, blocks) for classes in (found.unsmoothed, found.final.classes))
    page.table(
        [tr("Separate bodies"), *class_labels()[:UNCLASSIFIED]],
        ([when, *map(number, row)] for when, row in zip((tr("Before"), tr("After")), counts)),
    )


def _ore_moves(before: Ints, after: Ints, amounts: Amounts) -> Floats:
    """What neither side classifies is left out."""
    table = moves(before, after, amounts.weights)[:WASTE, :WASTE]
    table[UNCLASSIFIED, UNCLASSIFIED] = 0
    return table


def _add_table(page: Page, corner: str, table: Floats, amounts: Amounts) -> None:
    labels = class_labels()[:WASTE]
    rows = ([name, *(number(v) if v else "–" for v in row)] for name, row in zip(labels, table))
    page.table([f"{corner} ({amounts.weight_unit})", *labels], rows)
