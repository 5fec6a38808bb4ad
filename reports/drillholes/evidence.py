"""The evidence for a top cut, and for a hard or a soft contact."""

from __future__ import annotations

import numpy as np
from scipy.special import ndtri

from ...core.drillholes.contacts import FEWEST_CROSSINGS, GRADUAL, SHARP, STEPS, UNCLEAR, Contact
from ...core.drillholes.statistics import DomainValues, cumulative
from ...core.drillholes.top_cuts import TopCut, top_cut
from ...core.language import tr
from .. import charts
from ..page import Page, number, percent, significant

_TAIL_PERCENTS = np.array([80, 90, 95, 99, 99.9, 99.99])
_MOST_DRAWN = 6


def domain_label(group: DomainValues) -> str:
    return group.domain or tr("All")


def add_top_cuts(page: Page, cuts: list[tuple[DomainValues, list[TopCut]]]) -> None:
    """For one field, in each of its domains."""
    if not cuts:
        return
    name = cuts[0][0].field
    page.heading(tr("Top cuts of {name}", name=name))
    figure, (tail, metal, spread) = charts.new_figure(1, 3, 3.2)
    largest = sorted(cuts, key=lambda each: -len(each[0].values))[:_MOST_DRAWN]
    for (group, own), colour in zip(largest, charts.SERIES):
        values, below = cumulative(group.values, group.weights)
        upper = below >= _TAIL_PERCENTS[0] / 100
        tail.plot(values[upper], ndtri(below[upper]), ".", ms=3, color=colour)
        levels = np.geomspace(own[0].level, own[-1].level, 40)
        curve = [top_cut(group.values, group.weights, level) for level in levels]
        label = charts.literal(domain_label(group))
        for points, style in ((curve, {"label": label}), (own, {"marker": "o", "ls": "", "ms": 4})):
            at = [cut.level for cut in points]
            metal.plot(at, [100 * cut.metal_lost for cut in points], color=colour, **style)
            spread.plot(at, [cut.cv for cut in points], color=colour, **style)
    tail.set_yticks(ndtri(_TAIL_PERCENTS / 100), [f"{share:g}" for share in _TAIL_PERCENTS])
    charts.label(tail, name, tr("Cumulative %"), tr("Probability plot"))
    charts.label(metal, tr("Top cut"), "%", tr("Metal lost"))
    charts.label(spread, tr("Top cut"), "", "CV")
    if max(own[-1].level / own[0].level for _, own in largest) > 4:
        for axes in (tail, metal, spread):
            charts.log_scale(axes)
    if len(cuts) > 1:
        charts.legend(metal)
    page.figure(
        figure,
        tr(
            "Cut where the upper tail breaks away from its line. A cut that takes more than about "
            "a tenth of the metal calls for a domain of its own."
        ),
    )
    rows = [
        [
            domain_label(group) if cut is own[0] else "",
            tr("none") if cut is own[-1] else f"{cut.level:g}",
            number(cut.percentile, 1),
            number(cut.lowered),
            percent(100 * cut.metal_lost),
            significant(cut.mean),
            number(cut.cv, 2),
        ]
        for group, own in largest
        for cut in own
    ]
    header = [tr("Domain"), tr("Top cut"), tr("Percentile"), tr("Samples cut"), tr("Metal lost")]
    page.table([*header, tr("Mean"), "CV"], rows)


def add_contacts(page: Page, name: str, contacts: list[Contact]) -> None:
    page.heading(tr("{name} across contacts", name=name))
    if not contacts:
        page.paragraph(
            tr(
                "No contact is crossed {count} times by holes with samples on both sides.",
                count=FEWEST_CROSSINGS,
            )
        )
        return
    verdicts = {
        SHARP: tr("Sharp: keep the domains apart"),
        GRADUAL: tr("Gradual: a hard boundary overstates the contrast"),
        UNCLEAR: tr("No clear difference"),
    }
    rows = (
        [
            f"{contact.first} | {contact.second}",
            verdicts[contact.kind],
            number(len(contact.grades)),
            " | ".join(map(significant, contact.means[STEPS - 1 : STEPS + 1])),
        ]
        for contact in contacts
    )
    page.table(
        [tr("Contact"), tr("Change of grade"), tr("Crossings"), tr("At the contact")],
        rows,
        word_columns=2,
    )
    figure, panels = charts.panels(min(len(contacts), _MOST_DRAWN))
    for axes, contact in zip(panels, contacts):
        for side, colour in ((-1, charts.BLUE), (1, charts.ORANGE)):
            own = (np.sign(contact.distances) == side) & (contact.counts >= 3)
            axes.errorbar(
                contact.distances[own],
                contact.means[own],
                2 * contact.errors[own],
                fmt="o-",
                ms=4,
                lw=1,
                color=colour,
            )
        axes.axvline(0, color=charts.GREY, linewidth=1)
        charts.label(
            axes,
            tr("Distance down the hole"),
            name,
            f"{contact.first[:14]} | {contact.second[:14]}",
        )
    page.figure(figure, tr("The mean at each distance from the contact, with two standard errors."))
