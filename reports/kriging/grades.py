"""The reports of kriged and cokriged grades."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.kriging.domains import KrigedDomain, gathered, swath
from ...core.language import tr
from ...core.resources.blocks import BlockModel
from ...core.resources.slices import MEAN
from ...core.variography.study import VariogramStudy
from .. import charts
from ..maps import draw_values, map_panels
from ..page import Page, number, percent, significant
from ..variography.variogram import add_variograms

_SLICES = 16


def _bias(domain: KrigedDomain, blocks: BlockModel) -> float:
    return 100 * (domain.block_mean(blocks.volumes) / (domain.sample_mean or np.nan) - 1)


def _median(values: Floats) -> float:
    known = values[np.isfinite(values)]
    return float(np.median(known)) if len(known) else np.nan


def grades_answer(domains: list[KrigedDomain], blocks: BlockModel) -> str:
    estimated = sum(int(np.isfinite(domain.estimates.value).sum()) for domain in domains)
    worst = max(domains, key=lambda domain: np.nan_to_num(abs(_bias(domain, blocks))))
    answer = tr(
        "Of {total} {total:block|blocks}, {estimated} {estimated:was|were} estimated.",
        total=number(len(blocks)),
        estimated=number(estimated),
    )
    facts = {
        "blocks": significant(worst.block_mean(blocks.volumes), 4),
        "samples": significant(worst.sample_mean, 4),
        "bias": "+" * bool(_bias(worst, blocks) > 0) + percent(_bias(worst, blocks)),
    }
    if len(domains) > 1:
        return (
            answer
            + " "
            + tr(
                "The widest gap is in {name}: its blocks average {blocks}, against {samples} for "
                "the declustered samples ({bias}).",
                name=worst.name,
                **facts,
            )
        )
    return (
        answer
        + " "
        + tr(
            "They average {blocks}, against {samples} for the declustered samples ({bias}).",
            **facts,
        )
    )


def _opening(title: str, name: str, domains: list[KrigedDomain], blocks: BlockModel) -> Page:
    page = Page(
        title, grades_answer(domains, blocks), not any(abs(_bias(d, blocks)) > 5 for d in domains)
    )
    header = [
        tr("Domain"),
        tr("Samples"),
        tr("Declustered mean"),
        tr("Blocks"),
        tr("Mean"),
        tr("Difference"),
        tr("Kriging efficiency"),
        tr("Slope of regression"),
    ]
    rows = []
    for domain in domains:
        found = domain.estimates
        known = ~np.isnan(found.value)
        medians = (number(_median(v), 2) for v in (found.efficiency, found.slope))
        means = [
            significant(domain.sample_mean, 4),
            number(known.sum()),
            significant(domain.block_mean(blocks.volumes), 4),
        ]
        rows.append(
            [
                domain.name or "–",
                number(len(domain.samples)),
                *means,
                percent(_bias(domain, blocks)),
                *medians,
            ]
        )
    page.table(header, rows)
    page.paragraph(tr("Efficiency and slope are the medians of the blocks."), small=True)
    whole = gathered(domains, len(blocks))
    figure, (left, right) = map_panels(blocks, 2)
    draw_values(left, blocks, whole.value, MEAN, name)
    draw_values(right, blocks, whole.slope, MEAN, tr("Slope of regression"), vmin=0, vmax=1)
    page.figure(figure, tr("In plan: the mean of each column of blocks."))
    return page


def _add_swaths(page: Page, name: str, domain: KrigedDomain, blocks: BlockModel) -> None:
    figure, panels = charts.new_figure(1, blocks.dimensions, 3.1)
    xyz, samples = blocks.xyz[domain.rows], domain.samples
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
        axes.plot(
            middles,
            swath(xyz[:, axis], domain.estimates.value, blocks.volumes[domain.rows], edges)[0],
            color=charts.ORANGE,
            label=tr("Blocks"),
        )
        charts.label(axes, "XYZ"[axis], "" if axis else name)
        charts.plain_ticks(axes.xaxis, 3)
    charts.legend(panels[0])
    page.figure(
        figure,
        tr(
            "Swaths: the mean in each slice. Samples are declustered, and larger dots hold more "
            "of them."
        ),
    )


def grades_page(
    name: str, domains: list[KrigedDomain], blocks: BlockModel, studies: list[VariogramStudy]
) -> Page:
    page = _opening(tr("Kriging of {name}", name=name), name, domains, blocks)
    for domain, study in zip(domains, studies):
        page.heading(domain.name or tr("Check against the samples"))
        _add_swaths(page, name, domain, blocks)
        page.code(str(domain.model))
        add_variograms(page, study)
    return page


def cokriging_page(
    names: list[str], domain: KrigedDomain, blocks: BlockModel, studies: list[VariogramStudy]
) -> Page:
    page = _opening(
        tr("Cokriging of {name} with {other}", name=names[0], other=names[1]),
        names[0],
        [domain],
        blocks,
    )
    page.heading(tr("Check against the samples"))
    _add_swaths(page, names[0], domain, blocks)
    titles = [*(tr("Variogram of {name}", name=name) for name in names), tr("Cross-variogram")]
    for title, study in zip(titles, studies):
        page.heading(title)
        page.code(str(study.model))
        add_variograms(page, study)
    return page
