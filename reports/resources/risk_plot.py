"""The chance of waste against the kriging variance, with the class limits as arcs."""

from __future__ import annotations

import numpy as np

from ...core.language import tr
from ...core.resources.legend import CLASS_COLOURS
from ...core.resources.risk import UNCLASSIFIED, Classification, ClassLimits
from ..charts import INK, Axes, label

MOST_DOTS = 6000


def draw_risk(
    axes: Axes, result: Classification, limits: ClassLimits, reach: float | None = None
) -> None:
    draw_dots_and_arcs(axes, result, limits)
    frame_risk(axes, reach or variance_reach([result]))


def draw_dots_and_arcs(axes: Axes, result: Classification, limits: ClassLimits) -> None:
    rows = np.flatnonzero(result.classes < UNCLASSIFIED)
    if len(rows) > MOST_DOTS:
        rows = np.random.default_rng(0).choice(rows, MOST_DOTS, replace=False)
    size = float(np.clip(60 / np.sqrt(len(rows) + 1), 1.6, 4))
    for code, colour in enumerate(CLASS_COLOURS[:UNCLASSIFIED]):
        shown = rows[result.classes[rows] == code]
        axes.plot(
            result.variance[shown],
            1 - result.p_ore[shown],
            "o",
            ms=size,
            mew=0,
            color=colour,
            alpha=0.7,
        )
    angle = np.linspace(0, np.pi / 2, 60)
    for limit in (limits.measured, limits.indicated):
        axes.plot(limit * np.cos(angle), limit * np.sin(angle), color=INK, linewidth=1)
        box = {"facecolor": "white", "edgecolor": "none", "pad": 1, "alpha": 0.8}
        axes.annotate(f"{limit:g}", (limit * 0.72, limit * 0.72), fontsize=8, bbox=box)


def frame_risk(axes: Axes, reach: float) -> None:
    axes.set_xlim(0, reach)
    axes.set_ylim(-0.02, 1.02)
    label(axes, tr("Kriging variance"), "1 − p")


def variance_reach(results: list[Classification]) -> float:
    return max(float(r.variance[r.classes < UNCLASSIFIED].max(initial=1)) for r in results) * 1.02


def risk_caption() -> str:
    return tr(
        "Each dot is an ore block ({most} at most, drawn at random), and its distance from the "
        "corner is its risk index. Dots far to the right need more drilling; dots high up lie "
        "near a contact.",
        most=MOST_DOTS,
    )


def limits_statement(limits: ClassLimits) -> str:
    return tr(
        "The risk index is √((1 − p)² + (s²)²), with p the kriged probability of ore and s² its "
        "kriging variance under a sill of 1 (Amorim and Ribeiro, 1996). Ore is measured up to "
        "{measured:g}, indicated up to {indicated:g} and inferred above that. These limits were "
        "set for this run and are not taken from the paper. The classes support a Competent "
        "Person's judgement and do not replace it.",
        measured=limits.measured,
        indicated=limits.indicated,
    )
