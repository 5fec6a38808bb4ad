"""The report of a spacing study over simulated deposits."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from matplotlib.figure import Figure

from ...core.arrays import Floats
from ...core.drillholes.samples import Samples
from ...core.drillholes.statistics import quantiles, sample_weights
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.planning.confidence import (
    QUARTER,
    YEAR,
    Criterion,
    SpacingOutcomes,
    cheapest_meeting,
    reliability,
    suggested_limit,
)
from ...core.planning.uncertainty import Mine, deposit_generator
from ...core.resources.amounts import Amounts
from ...core.resources.legend import CLASS_COLOURS, class_labels
from ...core.resources.risk import INDICATED, MEASURED, UNCLASSIFIED
from ...core.resources.slices import MEAN
from ...core.simulation.deposits import Simulator
from ...core.variography.study import GLANCE, curves_for, drawn_at_random, principal_directions
from .. import charts
from ..maps import draw_values, map_panels
from ..page import Page, number, percent
from ..resources.class_rules import add_method
from ..variography.variogram import direction_title
from .grid_names import grid_name

# Deposits that are drawn beside the real samples. The caption gives the number.
_CHECKED = 5


@dataclass(frozen=True, eq=False)
class UncertaintyQuestion:
    mine: Mine
    amounts: Amounts
    simulator: Simulator
    criterion: Criterion
    seed: int

    def name(self, outcome: SpacingOutcomes) -> str:
        return grid_name(outcome.grid, self.amounts.unit.symbol)


def uncertainty_answer(outcomes: list[SpacingOutcomes], question: UncertaintyQuestion) -> str:
    rule = question.criterion
    quarter, year = (cheapest_meeting(outcomes, period, rule) for period in (QUARTER, YEAR))
    stated = tr(
        "The rule is within {tolerance:g}% at {confidence:g}% confidence, mining {amount} "
        "{unit} of ore a year.",
        tolerance=rule.tolerance,
        confidence=rule.confidence,
        amount=number(question.mine.year),
        unit=question.amounts.weight_unit,
    )
    if quarter:
        for_quarter = tr(
            "For a quarter, as is customary for measured ore, drill at {grid}.",
            grid=question.name(quarter),
        )
    else:
        for_quarter = tr("No spacing tried meets it for a quarter.")
    if year:
        for_year = tr(
            "For a year, as is customary for indicated ore, drill at {grid}.",
            grid=question.name(year),
        )
    else:
        for_year = tr("No spacing tried meets it for a year.")
    return f"{stated} {for_quarter} {for_year}"


def uncertainty_page(
    outcomes: list[SpacingOutcomes],
    chances: Floats,
    question: UncertaintyQuestion,
    monitor: Monitor,
) -> Page:
    rule = question.criterion
    outcomes = sorted(outcomes, key=lambda outcome: outcome.metres)
    page = Page(
        tr("Spacing under uncertainty"),
        uncertainty_answer(outcomes, question),
        cheapest_meeting(outcomes, QUARTER, rule) is not None,
    )
    _add_errors(page, outcomes, question)
    _add_classes(page, outcomes, question)
    page.heading(tr("Risk index limits for this deposit"))
    page.bullets(_suggestion(outcomes, period, rule) for period in (QUARTER, YEAR))
    page.figure(
        _reliability(outcomes, rule),
        tr(
            "Volumes from every deposit and spacing, by the mean risk index of their ore. The "
            "limits hold for areas, not for single blocks."
        ),
    )

    page.heading(tr("The simulated deposits"))
    _add_deposits(page, chances, question, monitor)
    _add_models(page, question)
    return page


def _period_names() -> tuple[str, str]:
    return tr("Quarter"), tr("Year")


def _add_errors(page: Page, outcomes: list[SpacingOutcomes], question: UncertaintyQuestion) -> None:
    rule = question.criterion
    measures = [tr("Ore")]
    if question.simulator.grade is not None:
        measures += [tr("Grade"), tr("Metal")]
    page.heading(tr("Error of production"))
    page.figure(
        _errors(outcomes, question, measures),
        tr(
            "The error that {confidence:g}% of the production volumes stay within. The dashed "
            "line is the rule.",
            confidence=rule.confidence,
        ),
    )
    header = [
        tr("Grid"),
        tr("New holes"),
        *(f"{period}: {measure.lower()}" for period in _period_names() for measure in measures),
    ]
    page.table(
        header,
        (
            [
                question.name(o),
                number(o.holes),
                *(
                    f"±{percent(w)}"
                    for period in (QUARTER, YEAR)
                    for w in o.half_widths(period, rule)[: len(measures)]
                ),
            ]
            for o in outcomes
        ),
    )


def _add_classes(
    page: Page, outcomes: list[SpacingOutcomes], question: UncertaintyQuestion
) -> None:
    page.heading(tr("Classes by grid"))
    page.figure(
        _shares(outcomes, question),
        tr(
            "Shares of each deposit's true ore. Dots are P50, and bars run from P10 to P90. The "
            "bars are a little short: in trials they held the truth about 7 times in 10, not 8."
        ),
    )
    header = [
        tr("Grid"),
        *(f"{label} P10 / P50 / P90" for label in class_labels()[:UNCLASSIFIED]),
        tr("Measured, but waste"),
    ]
    page.table(
        header,
        (
            [
                question.name(o),
                *(" / ".join(map(number, s)) + "%" for s in o.shares.T[:UNCLASSIFIED]),
                percent(o.measured_waste, 2),
            ]
            for o in outcomes
        ),
    )


def _add_models(page: Page, question: UncertaintyQuestion) -> None:
    page.heading(tr("Method"))
    simulator = question.simulator
    page.paragraph(
        tr(
            "Each deposit was drilled and kriged with the existing samples. Its estimated ore was "
            "then cut into compact volumes of a quarter's and of a year's production, and each "
            "was compared with the truth. The samples' histogram and the variograms are taken as "
            "certain, so real errors may be larger."
        )
    )
    models = {tr("Kriging"): question.mine.method.model}
    if simulator.grade is not simulator.ore:
        models[tr("Gaussian field for ore and waste")] = simulator.ore.field.model
    if simulator.grade:
        models[tr("Normal scores")] = simulator.grade.field.model
    page.code("\n".join(f"{name}: {model}" for name, model in models.items()))
    add_method(page, question.mine.method)


def _suggestion(outcomes: list[SpacingOutcomes], period: int, rule: Criterion) -> str:
    limit, is_reached = suggested_limit(outcomes, period, rule)
    name = class_labels()[MEASURED if period == QUARTER else INDICATED]
    if np.isnan(limit):
        return tr(
            "{name}: no limit can be suggested. Try tighter spacings, or more deposits.", name=name
        )
    if is_reached:
        return tr("{name}: up to a risk index of about {limit:.2f}.", name=name, limit=limit)
    return tr(
        "{name}: up to at least {limit:.2f}. The rule held for the riskiest volumes too, so try "
        "wider spacings.",
        name=name,
        limit=limit,
    )


def _by_grid(
    axes: charts.Axes, outcomes: list[SpacingOutcomes], question: UncertaintyQuestion
) -> None:
    axes.set_xticks(
        range(len(outcomes)),
        [str(o.grid) for o in outcomes],
        rotation=30 if len(outcomes) > 5 else 0,
    )
    axes.set_xlabel(tr("Spacing") + f" ({question.amounts.unit.symbol})")
    axes.set_ylim(bottom=0)


def _errors(
    outcomes: list[SpacingOutcomes], question: UncertaintyQuestion, measures: list[str]
) -> Figure:
    figure, panels = charts.new_figure(1, 2)
    for period, axes in enumerate(panels):
        widths = np.array([o.half_widths(period, question.criterion) for o in outcomes]).T
        for name, values, colour in zip(measures, widths, charts.SERIES):
            axes.plot(values, "o-", color=colour, label=name)
        axes.axhline(question.criterion.tolerance, color=charts.INK, linestyle="--", linewidth=1)
        charts.label(axes, y=tr("Error") + " (±%)", title=_period_names()[period])
        _by_grid(axes, outcomes, question)
    panels[1].set_ylim(0, max(panels[0].get_ylim()[1], panels[1].get_ylim()[1]))
    charts.legend(panels[1])
    return figure


def _shares(outcomes: list[SpacingOutcomes], question: UncertaintyQuestion) -> Figure:
    figure, (axes,) = charts.new_figure(height=3.2)
    for code, name in enumerate(class_labels()[:UNCLASSIFIED]):
        low, middle, high = np.array([o.shares[:, code] for o in outcomes]).T
        axes.errorbar(
            np.arange(len(outcomes)) + 0.04 * (code - 1),
            middle,
            [middle - low, high - middle],
            fmt="o-",
            capsize=3,
            color=CLASS_COLOURS[code],
            label=name,
        )
    charts.label(axes, y=tr("Share") + " (%)")
    _by_grid(axes, outcomes, question)
    charts.legend(axes)
    return figure


def _reliability(outcomes: list[SpacingOutcomes], rule: Criterion) -> Figure:
    figure, (axes,) = charts.new_figure(height=3)
    for period, name in enumerate(_period_names()):
        axes.plot(
            *reliability(outcomes, period, rule), "o-", color=charts.SERIES[period], label=name
        )
    axes.axhline(rule.confidence, color=charts.INK, linestyle="--", linewidth=1)
    charts.label(
        axes, tr("Risk index"), tr("Volumes within {tolerance:g}% (%)", tolerance=rule.tolerance)
    )
    charts.legend(axes)
    return figure


def _add_deposits(
    page: Page, chances: Floats, question: UncertaintyQuestion, monitor: Monitor
) -> None:
    mine, simulator = question.mine, question.simulator
    blocks, every = mine.blocks, np.arange(len(mine.blocks))
    deposits, assays = [], []
    for each in range(_CHECKED):
        monitor.check()
        rng = deposit_generator(question.seed, each)
        deposits.append(simulator.deposit(each, rng))
        assays.append(simulator.assay(deposits[-1], every, rng))
    figure, panels = map_panels(blocks, 2)
    draw_values(panels[0], blocks, deposits[0].ore, MEAN, tr("Share of ore"), vmin=0, vmax=1)
    draw_values(panels[1], blocks, chances, MEAN, tr("Probability of ore"), vmin=0, vmax=1)
    page.figure(figure, tr("The first deposit, and the mean of them all, in plan."))

    figure, panels = charts.new_figure(1, 2 if simulator.grade else 1, 3.2)
    _draw_variograms(panels[0], mine, [flags for flags, _ in assays], monitor)
    if simulator.grade:
        counts_waste = simulator.grade is simulator.ore
        simulated = [grades[(flags == 1) | counts_waste] for flags, grades in assays]
        _draw_distributions(panels[1], simulated, simulator.grade.samples)
    page.figure(
        figure,
        tr(
            "Five deposits (lines) against the real samples (dots). They should agree where the "
            "samples cover the blocks evenly."
        ),
    )


def _draw_variograms(
    axes: charts.Axes, mine: Mine, simulated: list[Floats], monitor: Monitor
) -> None:
    """Of each deposit's ore flags, and of the real ones."""
    model, blocks = mine.method.model, mine.blocks
    along = principal_directions(model, mine.existing)[:1]

    def draw(samples: Samples, style: str, colour: str) -> None:
        (curve,) = curves_for(drawn_at_random(samples, 4000), model, along, GLANCE, monitor)
        axes.plot(curve.distance, curve.gamma, style, color=colour)

    for flags in simulated:
        draw(Samples(blocks.xyz, flags, None, blocks.is_3d), "-", charts.GREY)
    draw(mine.existing, "o", charts.BLUE)
    axes.set_ylim(bottom=0)
    charts.label(axes, tr("Distance"), tr("γ of the ore indicator"), direction_title(along[0]))


def _draw_distributions(axes: charts.Axes, simulated: list[Floats], real: Samples) -> None:
    """Of each deposit's grades, and of the real ones, declustered."""
    levels = np.linspace(0.02, 0.98, 25)
    for grades in simulated:
        own = np.quantile(grades if len(grades) else [np.nan], levels)
        axes.plot(own, 100 * levels, color=charts.GREY)
    declustered = quantiles(real.values, sample_weights(real), levels)
    axes.plot(declustered, 100 * levels, "o", color=charts.BLUE)
    charts.label(axes, tr("Grade"), tr("Share below (%)"))
