"""The report of an orebody: what it is, what was assumed, and how it looks."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.drillholes.collar_surface import Terrain
from ...core.geology.orebody import Orebody
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.resources.amounts import LengthUnit
from ...core.study.production import Production
from ..page import Page, number, percent, significant
from ..planning.limits import explain_limits, limits_answer
from .sections import cuts_through, plan_figure, section_figure

_MOST_LISTED = 20


def orebody_answer(body: Orebody, unit: LengthUnit, production: Production | None = None) -> str:
    found = body.intercepts
    facts = {
        "count": len(body.solids),
        "volume": f"{significant(body.volume)} {unit.symbol}³",
        "holes": len(set(found.hole[found.body >= 0])),
    }
    if body.is_given:
        what = tr(
            "The {count:solid that was given holds|solids that were given hold} "
            "{volume}, and {holes} {holes:hole passes|holes pass} through.",
            **facts,
        )
    else:
        what = tr(
            "The orebody is {count} {count:solid|solids}, {volume} in all, from ore in {holes} "
            "holes.",
            **facts,
        )
    if body.sheets:
        what += " " + tr(
            "It is thin, usually {thickness} {unit} across, and is estimated in its own plane.",
            thickness=significant(body.sheets[0].usual_thickness, 2),
            unit=unit.symbol,
        )
    limits = f" {limits_answer(production, unit.symbol)}" if production else ""
    return f"{what} {_boundary(body)}{limits}"


def orebody_page(
    body: Orebody,
    traces: list[Floats],
    unit: LengthUnit,
    terrain: Terrain,
    _: Monitor,
    production: Production | None = None,
) -> Page:
    page, found = Page(tr("Orebody"), orebody_answer(body, unit, production)), body.intercepts
    header = [tr("Solid"), tr("Holes"), f"{tr('Volume')} ({unit.symbol}³)"]
    rows = [
        [solid.name, number(len(set(found.hole[found.body == n]))), significant(solid.volume)]
        for n, solid in enumerate(body.solids[:_MOST_LISTED])
    ]
    if body.sheets:
        header += [f"{tr('True thickness')} ({unit.symbol})", tr("Dip"), tr("Dip direction")]
        for row, sheet in zip(rows, body.sheets):
            east, north, up = sheet.axes[2]
            dip = round(np.degrees(np.arccos(min(up, 1))))
            towards = f"{round(np.degrees(np.arctan2(east, north))) % 360}°" if dip else "–"
            row += [significant(sheet.usual_thickness, 2), f"{dip}°", towards]
    page.table(header, rows)
    if not body.is_given:
        nearest = body.by_nearest_neighbour(body.in_intercepts)
        page.paragraph(
            tr(
                "Nearest neighbour on the same intercepts gives {volume}, and the solids hold "
                "{share} of that. They end about midway to a barren hole, and a tenth of a spacing "
                "beyond the outermost holes.",
                volume=f"{significant(nearest)} {unit.symbol}³",
                share=percent(100 * body.volume / nearest if nearest else np.nan, 0),
            )
        )
    cuts = cuts_through(body)
    page.figure(
        plan_figure(body, traces, cuts), tr("The solids from above, and where the sections lie.")
    )
    ground = terrain.ground
    caption = tr(
        "The outline of the solids, with the holes within {reach} of the section. Intercepts are "
        "red, other core with values is black, core with none is grey, and the ground is green.",
        reach=f"{significant(body.spacing.usual / 2, 2)} {unit.symbol}",
    )
    for cut in cuts:
        page.figure(section_figure(body, cut, ground), caption)
    if production:
        explain_limits(page, production, production.spacing, unit.symbol)
    return page


def _boundary(body: Orebody) -> str:
    boundary = body.boundary
    if body.is_given or np.isnan(boundary.step):
        return tr("Grades come only from the samples inside.")
    facts = {"shell": boundary.shell, "step": boundary.step}
    if boundary.is_hard and boundary.is_erratic:
        return tr(
            "Ore and waste alternate within it, so it is drawn at its sharp edge, at a grade of "
            "{shell:g}, and the cut-off is applied to the blocks.",
            **facts,
        )
    if boundary.is_hard:
        return tr(
            "It is drawn at the cut-off, where the grade drops to {step:.0%} of the ore's. Grades "
            "come only from the samples inside.",
            **facts,
        )
    return tr(
        "The grade fades or is patchy, so the solids are a shell at {shell:g}. Samples outside it "
        "count too, and the cut-off is applied to the blocks.",
        **facts,
    )
