"""The report of a back-test of the classes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.language import tr
from ...core.resources.back_test import CONFIDENCE, BackTest, Reliability
from ...core.resources.legend import CLASS_COLOURS, class_labels
from ...core.resources.method import RiskMethod
from ...core.resources.risk import CLASSES, INDICATED, MEASURED, UNCLASSIFIED
from .. import charts
from ..page import Page, number, percent
from .class_rules import add_method


@dataclass(frozen=True)
class Verdict:
    """The shares of ore wanted in measured and indicated, and the limits that are shown to give
    them.
    """

    wanted: tuple[float, float]
    limits: tuple[float | None, float | None]


def _interval(found: Reliability) -> str:
    return (
        f"{percent(100 * found.low, 0)} – {percent(100 * found.high, 0)}" if found.samples else "–"
    )


def _finding(name: str, found: Reliability, wanted: float) -> str:
    if not found.samples:
        return tr("{name}: no withheld drilling fell in this class, so it is untested.", name=name)
    share, target = percent(100 * found.share, 0), percent(100 * wanted, 0)
    facts = {"name": name, "share": share, "interval": _interval(found)}
    # Once rounded, a near miss would read "90%, short of the 90% wanted".
    if found.share < wanted and share != target:
        return tr(
            "{name}: in cross-validation, {share} of the samples were ore ({interval}), short of "
            "the {wanted} wanted.",
            wanted=target,
            **facts,
        )
    return tr("{name}: in cross-validation, {share} of the samples were ore ({interval}).", **facts)


def back_test_answer(test: BackTest, verdict: Verdict) -> str:
    parts = []
    for code in (MEASURED, INDICATED):
        limit, wanted = verdict.limits[code], percent(100 * verdict.wanted[code], 0)
        parts.append(_finding(class_labels()[code], test.of_class(code), verdict.wanted[code]))
        parts.append(
            tr("No limit on the risk index can be relied on to give {wanted} ore.", wanted=wanted)
            if limit is None
            else tr(
                "A limit of {limit:g} on the risk index can be relied on to give {wanted} ore.",
                limit=limit,
                wanted=wanted,
            )
        )
    return " ".join(parts)


def back_test_page(test: BackTest, verdict: Verdict, method: RiskMethod, is_refitted: bool) -> Page:
    found = [test.of_class(code) for code in range(len(CLASSES))]
    is_good = all(each.share >= wanted for each, wanted in zip(found, verdict.wanted))
    page = Page(tr("Back-test of the classes"), back_test_answer(test, verdict), is_good)
    page.table(
        [
            tr("Class"),
            tr("Samples"),
            tr("Holes"),
            tr("Were ore"),
            tr("{level:.0%} interval", level=CONFIDENCE),
        ],
        (
            [
                name,
                number(each.samples),
                number(each.holes),
                percent(100 * each.share),
                _interval(each),
            ]
            for name, each in zip(class_labels(), found)
        ),
    )
    figure, (by_class, by_risk) = charts.new_figure(1, 2)
    _draw_classes(by_class, found, verdict)
    _draw_by_risk(by_risk, test)
    page.figure(
        figure,
        tr(
            "Left: each class, with its interval and, dashed, the share wanted. Right: the samples "
            "that were predicted to be ore, in groups by their risk index, before any rule."
        ),
    )
    page.heading(tr("Method"))
    page.paragraph(
        tr(
            "The holes were dealt into {folds} groups. Each group was withheld in turn, and a "
            "block around each of its samples was classified from the other holes. A withheld hole "
            "leaves a gap in the pattern, so less of it is measured than of the blocks between "
            "holes. Intervals take holes, not samples, as independent. A limit is suggested only "
            "if the low end of its interval reaches the share wanted.",
            folds=int(test.folds.max()) + 1,
        )
    )
    page.paragraph(
        tr(
            "A withheld sample that only this gap lowers to indicated counts as measured, as a "
            "block nearby would be with every hole in place. Its chance of ore still comes from "
            "the other holes alone."
        )
    )
    page.paragraph(
        tr("The variogram was fitted again each time, without the withheld holes.")
        if is_refitted
        else tr(
            "One model was used throughout. If it was fitted to these holes, the test flatters "
            "it, the more so the fewer they are."
        )
    )
    add_method(page, method)
    return page


def _draw_classes(axes: charts.Axes, found: list[Reliability], verdict: Verdict) -> None:
    for place, (each, colour) in enumerate(zip(found, CLASS_COLOURS)):
        if each.samples:
            axes.bar(place, 100 * each.share, 0.6, color=colour)
            axes.plot([place, place], [100 * each.low, 100 * each.high], color=charts.INK)
    for place, wanted in enumerate(verdict.wanted):
        axes.plot(
            [place - 0.42, place + 0.42], [100 * wanted] * 2, "--", color=charts.INK, linewidth=1
        )
    axes.set_xticks(range(len(found)), class_labels(), fontsize=8)
    axes.set(xlim=(-0.6, len(found) - 0.4), ylim=(0, 102))
    charts.label(axes, "", f"{tr('Were ore')} (%)")


def _draw_by_risk(axes: charts.Axes, test: BackTest) -> None:
    risk = test.result.risk_index
    is_called = test.result.ir_classes < UNCLASSIFIED
    group = np.floor(np.nan_to_num(risk) * 10)
    for tenth in np.unique(group[is_called]):
        rows = is_called & (group == tenth)
        each, place = test.reliability(rows), risk[rows].mean()
        if each.holes > 1:
            axes.plot([place, place], [100 * each.low, 100 * each.high], color=charts.GREY)
            axes.plot(place, 100 * each.share, "o", color=charts.BLUE)
    for limit, colour in zip((test.limits.measured, test.limits.indicated), CLASS_COLOURS):
        axes.axvline(limit, color=colour, linewidth=1.2)
    axes.set(xlim=(0, None), ylim=(0, 102))
    charts.label(axes, tr("Risk index"), f"{tr('Were ore')} (%)")
