"""The rules beside the risk index, as every report of classes states them."""

from __future__ import annotations

import numpy as np

from ...core.language import tr
from ...core.notation import format_number
from ...core.resources.coverage import CoverageScale
from ...core.resources.legend import class_labels
from ...core.resources.method import RiskMethod
from ...core.resources.rules import ClassRules
from ..page import Page, significant
from .risk_plot import limits_statement


def add_method(page: Page, method: RiskMethod) -> None:
    """For studies of several layouts of holes, each of which has default limits of its own."""
    page.paragraph(limits_statement(method.limits))
    if method.rules.apply:
        add_rules(page, method.rules, None)
    else:
        page.paragraph(tr("No rule on holes, distance or spacing was applied."))


def add_rules(
    page: Page, rules: ClassRules, scale: CoverageScale | None, counts_holes: bool = True
) -> None:
    def shown(limit: float) -> str:
        if np.isfinite(limit):
            return format_number(limit)
        return tr("automatic") if scale is None else "–"

    if scale is None:
        distances = [limit or np.inf for limit in rules.distances]
        spacings = [limit or np.inf for limit in rules.spacings]
    else:
        distances = rules.distance_limits(scale)
        spacings = rules.spacing_limits(scale, is_alone=not counts_holes)
    rows = [
        [tr("Fewest holes"), *map(str, rules.holes), "1"],
        [tr("Farthest from a hole"), *map(shown, distances)],
        [tr("Widest drill spacing"), *map(shown, spacings), "–"],
    ]
    page.table([tr("Rule"), *class_labels()[:3]], rows if counts_holes else rows[1:])
    note = tr("The local drill spacing is √2 times the mean distance to the three nearest holes.")
    if follows_range := None in rules.spacings:
        note += " " + tr(
            "Limits that were not typed follow the variogram's range across the holes, and the "
            "hole spacing."
        )
    if follows_range and scale and np.isfinite(scale.range):
        lengths = {"range": significant(scale.range), "spacing": significant(scale.spacing)}
        note += " " + tr("Here those are {range} and {spacing}.", **lengths)
    page.paragraph(note, small=True)
