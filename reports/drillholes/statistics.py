"""The report of sample statistics."""

from dataclasses import astuple
from itertools import combinations

import numpy as np
from matplotlib.figure import Figure
from scipy.special import ndtri
from scipy.stats import rankdata

from ...core.arrays import Floats
from ...core.drillholes.contacts import Contact
from ...core.drillholes.statistics import DomainValues, cumulative, quantiles
from ...core.drillholes.top_cuts import TopCut
from ...core.language import tr
from .. import charts
from ..page import Page, number, significant
from .evidence import add_contacts, add_top_cuts

_PERCENTS = np.array([0.1, 1, 10, 50, 90, 99, 99.9])


def statistics_answer(groups: list[DomainValues]) -> str:
    sentences = []
    for group in (group for group in groups if not group.domain):
        summary = group.summary
        facts = {
            "name": group.field,
            "count": number(summary.count),
            "mean": significant(summary.mean),
        }
        if group.place is None:
            sentences.append(
                tr("{name} averages {mean} over {count} {count:sample|samples}.", **facts)
            )
        else:
            sentences.append(
                tr(
                    "{name} averages {mean} over {count} {count:sample|samples}, and {declustered} "
                    "declustered.",
                    declustered=significant(summary.decl_mean),
                    **facts,
                )
            )
    return " ".join(sentences)


def statistics_page(
    groups: list[DomainValues],
    grades: dict[str, Floats],
    cuts: list[tuple[DomainValues, list[TopCut]]],
    contacts: dict[str, list[Contact]],
) -> Page:
    page = Page(tr("Sample statistics"), statistics_answer(groups))
    header = [
        tr("Domain"),
        tr("Count"),
        tr("Mean"),
        tr("Std. dev."),
        "CV",
        tr("Lowest"),
        "25%",
        "50%",
        "75%",
        tr("Highest"),
        tr("Declustered mean"),
    ]
    for name in grades:
        own = [group for group in groups if group.field == name]
        page.heading(name)
        rows = (
            [_name(g), number(len(g.values)), *map(significant, astuple(g.summary)[1:-1])]
            for g in own
        )
        page.table(header, rows)
        page.figure(
            _distribution(own),
            tr(
                "Plots use the declustering weights, where there are any. On the probability plot "
                "a straight line is one population, and a kink may be a second or a place to cut."
            ),
        )
        add_top_cuts(page, [each for each in cuts if each[0].field == name])
        if name in contacts:
            add_contacts(page, name, contacts[name])
    if len(grades) > 1:
        _add_correlations(page, grades)
    return page


def _name(group: DomainValues) -> str:
    return group.domain or tr("All")


def _distribution(groups: list[DomainValues]) -> Figure:
    whole = groups[0]
    shown = sorted(groups[1:], key=lambda group: -len(group.values))[: len(charts.SERIES)] or groups
    figure, (histogram, probability, paired, *rest) = charts.new_figure(
        2, 2, 6.4, 3 + (whole.place is not None)
    )
    is_skewed = whole.values.min() >= 0 and whole.summary.cv > 1
    low, high = np.percentile(whole.values, [0, 99.5 if is_skewed else 100])
    edges = np.histogram_bin_edges([low, high], 30)
    shares = np.linspace(0.01, 0.99, 99)
    for group, colour in zip(shown, charts.SERIES):
        percents = 100 * group.weights / group.weights.sum()
        kind = "step" if len(shown) > 1 else "bar"
        histogram.hist(
            np.minimum(group.values, high),
            edges,
            weights=percents,
            color=colour,
            histtype=kind,
            label=charts.literal(_name(group)),
        )
        values, below = cumulative(group.values, group.weights)
        probability.plot(values, ndtri(below), ".", ms=2, color=colour)
        against = (
            quantiles(whole.values, whole.weights, shares) if len(groups) > 1 else ndtri(shares)
        )
        paired.plot(
            against, quantiles(group.values, group.weights, shares), ".", ms=4, color=colour
        )
    tail = tr("Histogram (the last bar holds the tail)") if is_skewed else tr("Histogram")
    charts.label(histogram, whole.field, "%", tail)
    charts.label(probability, whole.field, tr("Cumulative %"), tr("Probability plot"))
    probability.set_yticks(ndtri(_PERCENTS / 100), [f"{share:g}" for share in _PERCENTS])
    if is_skewed:
        probability.set_xscale("log", nonpositive="mask")
    if len(groups) > 1:
        charts.legend(histogram)
        paired.axline((low, low), slope=1, color=charts.GREY, linewidth=1)
    charts.label(
        paired,
        tr("All samples") if len(groups) > 1 else tr("Normal quantile"),
        whole.field,
        tr("Q-Q plot"),
    )
    if whole.place is not None:
        cells, means = whole.means_by_cell()
        rest[0].plot(cells, means, color=charts.BLUE)
        rest[0].plot(whole.place[1][0], whole.summary.decl_mean, "o", color=charts.ORANGE)
        rest[0].axhline(whole.summary.mean, color=charts.GREY, linestyle="--", linewidth=1)
        charts.label(rest[0], tr("Cell size"), tr("Declustered mean"), tr("Declustering"))
    return figure


def _add_correlations(page: Page, grades: dict[str, Floats]) -> None:
    pairs = {}
    for (first, x), (second, y) in combinations(grades.items(), 2):
        both = np.isfinite(x) & np.isfinite(y)
        if both.sum() > 2 and np.ptp(x[both]) and np.ptp(y[both]):
            pairs[first, second] = x[both], y[both]
    if not pairs:
        return
    page.heading(tr("Correlation"))
    rows = (
        [
            " – ".join(names),
            number(len(x)),
            *(number(np.corrcoef(*v)[0, 1], 2) for v in ((x, y), (rankdata(x), rankdata(y)))),
        ]
        for names, (x, y) in pairs.items()
    )
    page.table([tr("Fields"), tr("Pairs"), "Pearson", "Spearman"], rows)
    figure, panels = charts.panels(min(len(pairs), 12))
    for axes, (names, values) in zip(panels, pairs.items()):
        charts.scatter(axes, *values)
        charts.label(axes, *names)
    page.figure(figure, tr("Samples that have both values, without weights."))
