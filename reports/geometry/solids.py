"""The report of blocks or samples coded by solids."""

from __future__ import annotations

import numpy as np

from ...core.geometry.solids import OUTSIDE
from ...core.language import tr
from ...core.resources.amounts import LengthUnit
from ...core.resources.legend import domain_colours
from ...core.study.solids import Coding
from .. import charts
from ..page import Page, number, percent
from ..sections import crossed_sections, painted

_MOST_IN_LEGEND = 17
# Of the solids' volume. Blocks that hold it to within this share hold it whole.
_SLIGHT = 0.005


def solids_answer(coding: Coding, unit: LengthUnit) -> str:
    facts = {"count": number(coding.counts.sum()), "total": number(len(coding.owners))}
    if coding.shares is None:
        return tr("Samples inside the solids: {count} of {total}.", **facts)
    return tr(
        "Blocks wholly or partly inside the solids: {count} of {total}. They hold {share} of the "
        "solids' volume of {volume}.",
        share=percent(100 * coding.shares.cover.sum() / coding.volume, 2),
        volume=f"{number(coding.volume)} {unit.symbol}³",
        **facts,
    )


def solids_page(coding: Coding, unit: LengthUnit) -> Page:
    shares, solids = coding.shares, coding.solids
    cubic = f" ({unit.symbol}³)"
    is_whole = shares is None or abs(shares.cover.sum() / coding.volume - 1) <= _SLIGHT
    page = Page(tr("Solids"), solids_answer(coding, unit), is_whole)
    columns = {
        tr("Solid"): [solid.name for solid in solids],
        tr("Blocks") if shares else tr("Samples"): list(map(number, coding.counts)),
        tr("Volume") + cubic: [number(solid.volume) for solid in solids],
    }
    if shares:
        volumes = np.array([solid.volume for solid in solids])
        columns[tr("In the blocks") + cubic] = list(map(number, shares.cover))
        columns[tr("Difference")] = [percent(100 * each, 2) for each in shares.cover / volumes - 1]
    if shares and len(solids) > 1:
        coded = np.bincount(coding.owners + 1, shares.inside * coding.rows.volumes, len(solids) + 1)
        columns[tr("After overlaps") + cubic] = list(map(number, shares.keeps))
        columns[tr("As coded") + cubic] = list(map(number, coded[1:]))
    page.table(list(columns), zip(*columns.values()))
    if shares and len(solids) > 1:
        page.paragraph(
            tr(
                "The strongest solid is first. A block in two solids is coded as the one that "
                "holds more of it, and its whole share counts there."
            ),
            small=True,
        )
    _add_sections(page, coding, unit)
    return page


def _add_sections(page: Page, coding: Coding, unit: LengthUnit) -> None:
    xyz = coding.rows.xyz
    colours = domain_colours(len(coding.solids))
    figure, sections = crossed_sections(xyz, xyz[coding.owners != OUTSIDE])
    palette = [*colours, charts.PALE if coding.shares else charts.GREY]
    if coding.shares:
        opacity = np.where(coding.owners == OUTSIDE, 0.6, 0.1 + 0.55 * coding.shares.inside)
        caption = tr("Lines are the solids. A block is paler the less of it is inside.")
    else:
        opacity = np.ones(len(xyz))
        reach = float(np.ptp(xyz[:, :2], axis=0).min()) / 50
        caption = tr(
            "Lines are the solids. Samples within {reach} of the section are shown, so a few may "
            "seem to be on the wrong side.",
            reach=f"{number(reach)} {unit.symbol}",
        )
    shades = painted(coding.owners, palette, opacity)
    for section in sections:
        if coding.shares:
            section.draw_blocks(coding.rows, shades)
        else:
            section.draw_samples(xyz, shades, reach + 1e-3)
        for solid, colour in zip(coding.solids, colours):
            section.draw_outline(solid.mesh, colour)
    if len(colours) <= _MOST_IN_LEGEND:
        names = [*(charts.literal(solid.name[:24]) for solid in coding.solids), tr("Outside")]
        charts.legend_below(figure, charts.swatches(names, palette))
    page.figure(figure, caption)
