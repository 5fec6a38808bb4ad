"""The report of domains kriged from logged codes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.drillholes.samples import Samples
from ...core.drillholes.statistics import sample_weights
from ...core.kriging.categories import Trial
from ...core.language import tr
from ...core.resources.blocks import BlockModel
from ...core.resources.legend import domain_colours
from ...core.variography.model import VariogramModel
from .. import charts
from ..maps import draw_plan
from ..page import Page, number, percent
from ..sections import crossed_sections, painted


@dataclass(frozen=True, eq=False)
class KrigedCodes:
    """`chances` has a row for each block and a column for each of the `names`."""

    names: list[str]
    coded: Samples
    models: list[VariogramModel]
    blocks: BlockModel
    chances: Floats
    owners: Ints
    trial: Trial


def _share(flags: Floats) -> str:
    return percent(100 * flags.mean() if len(flags) else np.nan, 0)


def beats_guessing(trial: Trial) -> bool:
    return bool((trial.kriged == trial.truth).sum() > np.bincount(trial.truth).max())


def domains_answer(found: KrigedCodes) -> str:
    trial = found.trial
    return tr(
        "Blocks given a domain: {count} of {total}. In withheld holes the domain was right "
        "{kriged} of the time, against {nearest} for the nearest sample and {guess} for always "
        "naming the commonest.",
        count=number((found.owners >= 0).sum()),
        total=number(len(found.owners)),
        kriged=_share(trial.kriged == trial.truth),
        nearest=_share(trial.nearest == trial.truth),
        guess=_share(trial.truth == np.bincount(trial.truth).argmax()),
    )


def domains_page(found: KrigedCodes) -> Page:
    trial, known = found.trial, found.owners >= 0
    page = Page(tr("Domains from the logs"), domains_answer(found), beats_guessing(trial))
    volumes = found.blocks.volumes[known] / found.blocks.volumes[known].sum()
    logged = np.average(found.coded.values, axis=0, weights=sample_weights(found.coded))
    header = [
        tr("Domain"),
        tr("Samples"),
        tr("Declustered"),
        tr("Mean probability"),
        tr("Blocks"),
        tr("Found"),
        tr("Right"),
    ]
    rows = (
        [
            name,
            number(found.coded.values[:, code].sum()),
            percent(100 * logged[code]),
            percent(100 * volumes @ found.chances[known, code]),
            percent(100 * volumes @ (found.owners[known] == code)),
            _share(trial.kriged[trial.truth == code] == code),
            _share(trial.truth[trial.kriged == code] == code),
        ]
        for code, name in enumerate(found.names)
    )
    page.table(header, rows)
    page.paragraph(
        tr(
            "Found is the share of a domain's withheld samples that were given it. Right is the "
            "share of those given it that were. The likeliest domain takes the whole block, so a "
            "thin or rare one gets fewer blocks than its mean probability."
        ),
        small=True,
    )
    _add_picture(page, found)
    page.heading(tr("Variogram model"))
    page.code("\n".join(f"{name}: {model}" for name, model in zip(found.names, found.models)))
    return page


def _add_picture(page: Page, found: KrigedCodes) -> None:
    blocks, palette = found.blocks, [*domain_colours(len(found.names)), charts.PALE]
    if blocks.is_3d:
        figure, sections = crossed_sections(blocks.xyz, found.coded.xyz)
        shades = painted(
            found.owners, palette, 0.75 * np.nan_to_num(found.chances.max(axis=1), nan=1)
        )
        logged = painted(found.coded.values.argmax(axis=1), palette)
        for section in sections:
            section.draw_blocks(blocks, shades)
            section.draw_samples(
                found.coded.xyz,
                logged,
                blocks.parent_size[:2].max(),
                edgecolors="k",
                linewidths=0.2,
            )
        caption = tr(
            "A block is paler the less sure its domain is. Dots are the samples within a block's "
            "width."
        )
    else:
        figure, (plan,) = charts.new_figure(height=5.5)
        draw_plan(plan, blocks, found.owners % len(palette), palette, blocks.volumes)
        caption = tr("The likeliest domain of each block.")
    labels = [charts.literal(name[:18]) for name in found.names]
    charts.legend_below(figure, charts.swatches(labels, palette))
    page.figure(figure, caption)
