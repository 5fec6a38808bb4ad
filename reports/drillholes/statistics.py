"""The report of sample statistics."""

from itertools import combinations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from scipy.special import ndtri
from scipy.stats import rankdata

from ...core.arrays import Floats
from ...core.drillholes.contacts import Contact
from ...core.drillholes.statistics import Declustering, DomainValues, cumulative, quantiles
from ...core.drillholes.top_cuts import TopCut
from ...core.language import tr
from .. import charts
from ..page import Page, number, significant
from .evidence import add_contacts, add_top_cuts, domain_label

_PERCENTS = np.array([0.1, 1, 10, 50, 90, 99, 99.9])
_MOST_SCATTER_PLOTS = 12


def statistics_answer(groups: list[DomainValues]) -> str:
    sentences = []
    for group in (group for group in groups if not group.domain):
        summary = group.summary
        facts = {
            "name": group.field,
            "count": number(summary.count),
            "mean": significant(summary.mean),
        }
        if group.declustering is None:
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
        page.table(header, map(_summary_row, own))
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


def _summary_row(group: DomainValues) -> list[str]:
    summary = group.summary
    figures = (
        summary.mean,
        summary.std_dev,
        summary.cv,
        summary.minimum,
        summary.q25,
        summary.median,
        summary.q75,
        summary.maximum,
        summary.decl_mean,
    )
    return [domain_label(group), number(summary.count), *map(significant, figures)]


def _distribution(groups: list[DomainValues]) -> Figure:
    whole, *domains = groups
    largest = sorted(domains, key=lambda group: -len(group.values))[: len(charts.SERIES)]
    is_skewed = whole.values.min() >= 0 and whole.summary.cv > 1
    figure, panels = charts.new_figure(2, 2, 6.4, used=4 if whole.declustering else 3)
    _draw_histogram(panels[0], whole, largest, is_skewed)
    _draw_probability(panels[1], whole, largest, is_skewed)
    _draw_quantiles(panels[2], whole, largest)
    if whole.declustering:
        _draw_declustering(panels[3], whole, whole.declustering)
    return figure


def _draw_histogram(
    axes: Axes, whole: DomainValues, domains: list[DomainValues], is_skewed: bool
) -> None:
    low, high = np.percentile(whole.values, [0, 99.5 if is_skewed else 100])
    edges = list(np.histogram_bin_edges([low, high], 30))
    for group, colour in zip(domains or [whole], charts.SERIES):
        axes.hist(
            np.minimum(group.values, high),
            edges,
            weights=100 * group.weights / group.weights.sum(),
            color=colour,
            histtype="step" if len(domains) > 1 else "bar",
            label=charts.literal(domain_label(group)),
        )
    title = tr("Histogram (the last bar holds the tail)") if is_skewed else tr("Histogram")
    charts.label(axes, whole.field, "%", title)
    if domains:
        charts.legend(axes)


def _draw_probability(
    axes: Axes, whole: DomainValues, domains: list[DomainValues], is_skewed: bool
) -> None:
    for group, colour in zip(domains or [whole], charts.SERIES):
        values, below = cumulative(group.values, group.weights)
        axes.plot(values, ndtri(below), ".", ms=2, color=colour)
    charts.label(axes, whole.field, tr("Cumulative %"), tr("Probability plot"))
    axes.set_yticks(ndtri(_PERCENTS / 100), [f"{share:g}" for share in _PERCENTS])
    if is_skewed:
        axes.set_xscale("log", nonpositive="mask")


def _draw_quantiles(axes: Axes, whole: DomainValues, domains: list[DomainValues]) -> None:
    """Each domain against all the samples or, with no domains, those against a normal."""
    shares = np.linspace(0.01, 0.99, 99)
    against = quantiles(whole.values, whole.weights, shares) if domains else ndtri(shares)
    for group, colour in zip(domains or [whole], charts.SERIES):
        axes.plot(against, quantiles(group.values, group.weights, shares), ".", ms=4, color=colour)
    if domains:
        low = whole.summary.minimum
        axes.axline((low, low), slope=1, color=charts.GREY, linewidth=1)
    across = tr("All samples") if domains else tr("Normal quantile")
    charts.label(axes, across, whole.field, tr("Q-Q plot"))


def _draw_declustering(axes: Axes, whole: DomainValues, declustering: Declustering) -> None:
    cells, means = whole.means_by_cell(declustering)
    axes.plot(cells, means, color=charts.BLUE)
    axes.plot(declustering.cell[0], whole.summary.decl_mean, "o", color=charts.ORANGE)
    axes.axhline(whole.summary.mean, color=charts.GREY, linestyle="--", linewidth=1)
    charts.label(axes, tr("Cell size"), tr("Declustered mean"), tr("Declustering"))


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
            number(np.corrcoef(x, y)[0, 1], 2),
            number(np.corrcoef(rankdata(x), rankdata(y))[0, 1], 2),
        ]
        for names, (x, y) in pairs.items()
    )
    page.table([tr("Fields"), tr("Pairs"), "Pearson", "Spearman"], rows)
    figure, panels = charts.panels(min(len(pairs), _MOST_SCATTER_PLOTS))
    for axes, (names, values) in zip(panels, pairs.items()):
        charts.scatter(axes, *values)
        charts.label(axes, *names)
    page.figure(figure, tr("Samples that have both values, without weights."))
