"""Precision and bias of duplicates, as a report and as a part of the belt study's."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Flags
from ...core.belt.duplicates import Duplicates
from ...core.language import tr
from .. import charts
from ..page import Page, number, percent, significant


def precision_answer(pairs: Duplicates) -> str:
    return tr(
        "One result has a precision (CV) of {cv}, from {count} {count:pair|pairs}.",
        cv=percent(pairs.cv),
        count=len(pairs.test),
    )


def duplicates_answer(pairs: Duplicates) -> str:
    precision = precision_answer(pairs)
    facts = {"bias": f"{pairs.bias:+.1f}%", "p": significant(pairs.p_value, 2)}
    if pairs.p_value < 0.05:
        return (
            precision
            + " "
            + tr("The duplicates are biased by {bias} against the originals (p = {p}).", **facts)
        )
    verdict = tr("Their means differ by {bias}, which could be chance (p = {p}).", **facts)
    if pairs.sign_p_value < 0.05:
        verdict += " " + tr(
            "But one side is the higher more often than chance allows, so look at the plot."
        )
    return f"{precision} {verdict}"


def add_duplicates(page: Page, pairs: Duplicates, outlying: Flags | None = None) -> None:
    figure, (scatter, ranked) = charts.new_figure(1, 2, 4)
    both = np.append(pairs.routine, pairs.test)
    ends = np.array([both.min(), both.max()])
    charts.scatter(scatter, pairs.routine, pairs.test)
    if outlying is not None:
        ringed = pairs.routine[outlying], pairs.test[outlying]
        scatter.plot(*ringed, "o", ms=9, mfc="none", color=charts.RED)
    for ratio in (1, 11 / 9, 9 / 11):
        scatter.plot(
            ends,
            ratio * ends,
            color=charts.GREY,
            linewidth=0.8,
            linestyle="-" if ratio == 1 else "--",
        )
    if 0 < 20 * ends[0] < ends[1]:
        scatter.loglog()
    charts.label(scatter, tr("Original"), tr("Duplicate"))
    hard = np.sort(100 * np.abs(pairs.half_differences))
    ranked.plot(100 * np.arange(1, len(hard) + 1) / len(hard), hard, ".-", color=charts.BLUE)
    ranked.axhline(10, color=charts.GREY, linewidth=0.8, linestyle="--")
    ranked.set_xlim(0, 101)
    charts.label(ranked, tr("Pairs, ranked (%)"), "HARD (%)")
    page.figure(
        figure,
        tr("HARD is half a pair's difference as a share of its mean. Dashed lines mark 10%."),
    )
    rows = [
        (tr("Mean of the originals"), significant(pairs.routine.mean(), 4)),
        (tr("Mean of the duplicates"), significant(pairs.test.mean(), 4)),
        (tr("Relative variance"), significant(pairs.relative_variance)),
        (tr("Pairs with HARD up to 10%"), percent(100 * (hard <= 10).mean(), 0)),
        (tr("Bias (%)"), number(pairs.bias, 1)),
        (tr("p-value of the paired t test"), significant(pairs.p_value, 2)),
        (tr("p-value of the sign test"), significant(pairs.sign_p_value, 2)),
        (tr("Representativeness (bias² + variance)"), significant(pairs.representativeness)),
    ]
    page.table(["", tr("Value")], rows)
