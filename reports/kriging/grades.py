"""The reports of kriged and cokriged grades."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...core.arrays import Floats
from ...core.kriging.domains import (
    MOST_BIAS,
    KrigedDomain,
    KrigedGrade,
    gathered,
    percent_gap,
    swath,
)
from ...core.kriging.neighbourhoods import Quality
from ...core.language import tr
from ...core.resources.blocks import BlockModel
from ...core.resources.slices import MEAN
from ...core.variography.study import VariogramStudy
from .. import charts
from ..maps import draw_values, map_panels
from ..page import Page, number, percent, significant
from ..variography.variogram import add_variograms

_SLICES = 16


def _signed(gap: float) -> str:
    return f"+{percent(gap)}" if round(gap, 1) > 0 else percent(gap)


def _subject(grade: str, domain: str) -> str:
    return " · ".join(filter(None, [grade, domain]))


def _median(values: Floats) -> float:
    known = values[np.isfinite(values)]
    return float(np.median(known)) if len(known) else np.nan


def _against_checks(domains: list[KrigedDomain]) -> str:
    worst = max(domains, key=lambda domain: np.nan_to_num(abs(domain.bias)))
    means = tr(
        "The blocks average {blocks}, against {samples} for the declustered samples ({gap}) and "
        "{nearest} by nearest neighbour ({bias}).",
        blocks=significant(worst.block_mean, 4),
        samples=significant(worst.sample_mean, 4),
        gap=_signed(percent_gap(worst.block_mean, worst.sample_mean)),
        nearest=significant(worst.nearest_mean, 4),
        bias=_signed(worst.bias),
    )
    if len(domains) == 1:
        return means
    return f"{tr('The widest gap is in {name}.', name=worst.name)} {means}"


def grades_answer(domains: list[KrigedDomain], total: int, name: str = "") -> str:
    estimated = sum(int(np.isfinite(domain.estimates.value).sum()) for domain in domains)
    answer = tr(
        "Of {total} {total:block|blocks}, {estimated} {estimated:was|were} estimated.",
        total=number(total),
        estimated=number(estimated),
    )
    answer = f"{answer} {_against_checks(domains)}"
    return f"{name}: {answer}" if name else answer


def several_answer(grades: list[KrigedGrade], total: int) -> str:
    if len(grades) == 1:
        return grades_answer(grades[0].domains, total)
    worst = max(grades, key=lambda grade: np.nan_to_num([abs(d.bias) for d in grade.domains]).max())
    answer = grades_answer(grades[0].domains, total, grades[0].name)
    if worst is grades[0]:
        return answer
    return f"{answer} {grades_answer(worst.domains, total, worst.name)}"


def _opening(title: str, grades: list[KrigedGrade], blocks: BlockModel) -> Page:
    every = [(grade, domain) for grade in grades for domain in grade.domains]
    is_close = not any(abs(domain.bias) > MOST_BIAS for _, domain in every)
    page = Page(title, several_answer(grades, len(blocks)), is_close)
    header = [
        "",
        tr("Samples"),
        tr("Blocks"),
        tr("Declustered mean"),
        tr("Nearest neighbour"),
        tr("Kriged"),
        tr("Difference"),
        tr("Kriging efficiency"),
        tr("Slope of regression"),
    ]
    rows = [
        [
            _subject(grade.name, domain.name),
            number(len(domain.samples)),
            number(np.isfinite(domain.estimates.value).sum()),
            significant(domain.sample_mean, 4),
            significant(domain.nearest_mean, 4),
            significant(domain.block_mean, 4),
            _signed(domain.bias),
            number(_median(domain.estimates.efficiency), 2),
            number(_median(domain.estimates.slope), 2),
        ]
        for grade, domain in every
    ]
    page.table(header, rows)
    page.paragraph(
        tr(
            "The difference is from the nearest-neighbour mean, and should be within {limit}%. "
            "Kriging efficiency and slope of regression are the medians of the blocks.",
            limit=MOST_BIAS,
        ),
        small=True,
    )
    figure, panels = map_panels(blocks, len(grades) + 1)
    wholes = [gathered(grade.domains, len(blocks)) for grade in grades]
    for axes, grade, whole in zip(panels, grades, wholes):
        draw_values(axes, blocks, whole.value, MEAN, grade.name)
    draw_values(
        panels[-1], blocks, wholes[0].slope, MEAN, tr("Slope of regression"), vmin=0, vmax=1
    )
    page.figure(figure, tr("In plan: the mean of each column of blocks."))
    return page


def _add_swaths(page: Page, name: str, domain: KrigedDomain) -> None:
    blocks = domain.blocks
    figure, panels = charts.new_figure(1, blocks.dimensions, 3.1)
    xyz, samples = blocks.xyz, domain.samples
    nearest = np.where(np.isnan(domain.estimates.value), np.nan, domain.nearest)
    for axis, axes in enumerate(panels):
        size, low = blocks.parent_size[axis], xyz[:, axis].min()
        step = size * max(np.ceil(np.ptp(xyz[:, axis]) / size / _SLICES), 1)
        edges = np.arange(low - size / 2, xyz[:, axis].max() + step, step)
        middles = edges[:-1] + step / 2
        means, counts = swath(samples.xyz[:, axis], samples.values, domain.weights, edges)
        axes.scatter(
            middles,
            means,
            4 + 40 * counts / max(counts.max(), 1),
            charts.BLUE,
            label=tr("Samples"),
            zorder=3,
        )
        for values, style in (
            (nearest, {"color": charts.GREY, "linewidth": 1, "label": tr("Nearest neighbour")}),
            (domain.estimates.value, {"color": charts.ORANGE, "label": tr("Kriged")}),
        ):
            axes.plot(middles, swath(xyz[:, axis], values, domain.volumes, edges)[0], **style)
        charts.label(axes, "XYZ"[axis], "" if axis else name)
        charts.plain_ticks(axes.xaxis, 3)
    charts.legend_below(figure, panels[0].get_legend_handles_labels()[0])
    page.figure(
        figure,
        tr(
            "Swaths: the mean in each slice. Samples are declustered, and larger dots hold more "
            "of them."
        ),
    )


def _add_searches(page: Page, tried: list[Quality]) -> None:
    header = [
        tr("Most samples"),
        tr("From one hole"),
        tr("Samples used"),
        tr("Slope of regression"),
        tr("Kriging efficiency"),
        tr("Negative weights"),
        tr("Blocks filled"),
    ]
    rows = (
        [
            str(each.neighbourhood.max_samples or "–"),
            str(each.neighbourhood.max_per_hole or "–"),
            number(each.samples, 1),
            number(each.slope, 2),
            number(each.efficiency, 2),
            percent(100 * each.negative),
            percent(100 * each.filled, 0),
        ]
        for each in tried
    )
    page.table(header, rows, [n for n, each in enumerate(tried) if each.is_used], word_columns=0)
    page.paragraph(
        tr(
            "Other neighbourhoods, with the one that was used marked. These are means over a "
            "sample of the blocks. Add samples while the slope still rises and the negative "
            "weights stay under about 5%."
        ),
        small=True,
    )


def grades_page(
    grades: list[KrigedGrade],
    blocks: BlockModel,
    searches: dict[str, list[Quality]],
    evidence: Callable[[KrigedDomain], VariogramStudy],
) -> Page:
    """`searches` are by domain, for the first grade."""
    page = _opening(tr("Kriging of {name}", name=", ".join(g.name for g in grades)), grades, blocks)
    for grade in grades:
        for domain in grade.domains:
            subject = _subject(grade.name if len(grades) > 1 else "", domain.name)
            page.heading(subject or tr("Check against the samples"))
            _add_swaths(page, grade.name, domain)
            if grade is grades[0] and searches[domain.name]:
                _add_searches(page, searches[domain.name])
            page.code(str(domain.model))
            add_variograms(page, evidence(domain))
    return page


def cokriging_page(
    names: list[str], domain: KrigedDomain, blocks: BlockModel, studies: list[VariogramStudy]
) -> Page:
    page = _opening(
        tr("Cokriging of {name} with {other}", name=names[0], other=names[1]),
        [KrigedGrade(names[0], [domain])],
        blocks,
    )
    page.heading(tr("Check against the samples"))
    _add_swaths(page, names[0], domain)
    titles = [*(tr("Variogram of {name}", name=name) for name in names), tr("Cross-variogram")]
    for title, study in zip(titles, studies):
        page.heading(title)
        page.code(str(study.model))
        add_variograms(page, study)
    return page
