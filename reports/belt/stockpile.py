"""The report of a blending pile, or of a blend of panels."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.belt.stockpile import MOST_LAYERS, Pile
from ...core.language import tr
from .. import charts
from ..page import Page, number, percent, significant


@dataclass(frozen=True)
class PileStudy:
    pile: Pile
    layers: int
    between: float
    target: float | None
    needed: int | None

    @property
    def listed(self) -> list[int]:
        return sorted({1, 2, 5, 10, 20, 50, 100, 200, 500, self.layers, self.needed or 1})


@dataclass(frozen=True, eq=False)
class Blend:
    rows: Ints
    shares: Floats
    terms: Floats


def _deviation(variance: float) -> str:
    return significant(variance**0.5)


def blending_answer(study: PileStudy | None, blend: Blend | None) -> str:
    parts = []
    if study:
        parts.append(
            tr(
                "With {layers} {layers:layer|layers}, the standard deviation within a pile falls "
                "from {before} to {after}. From pile to pile it is {between}.",
                layers=study.layers,
                before=_deviation(study.pile.incoming),
                after=_deviation(study.pile.outgoing(study.layers)),
                between=_deviation(study.between),
            )
        )
        if study.needed:
            parts.append(
                tr(
                    "The target of {target:g} takes {layers} {layers:layer|layers} or more.",
                    target=study.target,
                    layers=study.needed,
                )
            )
        elif study.target:
            parts.append(
                tr(
                    "Not even {layers} layers reach the target of {target:g}.",
                    target=study.target,
                    layers=MOST_LAYERS,
                )
            )
    if blend:
        parts.append(
            tr(
                "The blend's grade has a standard deviation of {deviation}.",
                deviation=_deviation(blend.terms.sum()),
            )
        )
    return " ".join(parts)


def blending_page(study: PileStudy | None, blend: Blend | None) -> Page:
    falls_short = study and study.target and study.pile.outgoing(study.layers) > study.target**2
    page = Page(tr("Stockpile blending"), blending_answer(study, blend), not falls_short)
    if study:
        _add_pile(page, study)
    if blend:
        page.heading(tr("Panels of a blend"))
        rows = (
            [str(row), percent(100 * share), significant(term)]
            for row, share, term in zip(blend.rows, blend.shares, blend.terms)
        )
        page.table([tr("Row"), tr("Share"), tr("Contribution")], rows)
        page.paragraph(
            tr(
                "Each panel adds its share squared, times its kriging variance plus the "
                "dispersion of a parcel within it. Their errors are taken as independent."
            ),
            small=True,
        )
    return page


def _add_pile(page: Page, study: PileStudy) -> None:
    pile = study.pile
    counts = np.unique([*np.geomspace(1, study.listed[-1], 400).round().astype(int), *study.listed])
    within = np.array([pile.outgoing(layers) for layers in counts])
    figure, (axes,) = charts.new_figure()
    axes.semilogx(counts, np.sqrt(within), color=charts.BLUE, label=tr("Within a pile"))
    axes.plot(
        counts, np.sqrt(within + study.between), color=charts.ORANGE, label=tr("Over the campaign")
    )
    axes.plot(
        study.layers, pile.outgoing(study.layers) ** 0.5, "o", ms=11, mfc="none", color=charts.INK
    )
    if study.target:
        axes.axhline(
            study.target, color=charts.INK, linestyle="--", linewidth=1, label=tr("Target")
        )
    axes.set_ylim(bottom=0)
    axes.xaxis.set_major_formatter("{x:g}")
    charts.label(axes, tr("Layers"), tr("Standard deviation"))
    charts.legend(axes)
    page.figure(figure, tr("Spikes are layer counts that fall in step with a cycle of the feed."))
    rows = (
        [
            str(n),
            _deviation(v),
            _deviation(v + study.between),
            number((pile.incoming / v) ** 0.5 if v else np.nan, 1),
        ]
        for n, v in zip(study.listed, map(pile.outgoing, study.listed))
    )
    page.table(
        [tr("Layers"), tr("Within a pile"), tr("Over the campaign"), tr("Blending ratio")],
        rows,
        [study.listed.index(study.layers)],
    )
    page.paragraph(
        tr(
            "Each reclaimed slice is taken to cut every layer evenly, and to be as thin as an "
            "increment. End cones and segregation add to a real pile's variation."
        ),
        small=True,
    )
