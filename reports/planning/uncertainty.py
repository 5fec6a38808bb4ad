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
from ...core.resources.risk import UNCLASSIFIED
from ...core.resources.slices import MEAN
from ...core.simulation.deposits import Simulator
from ...core.variography.study import GLANCE, curves_for, drawn_at_random, principal_directions
from .. import charts
from ..maps import draw_values, map_panels
from ..page import Page, number, percent
from ..resources.class_rules import add_method
from ..variography.variogram import direction_title
from .grid_names import grid_name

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
    return " ".join(
        [
            tr(
                "The rule is within {tolerance:g}% at {confidence:g}% confidence, mining {amount} "
                "{unit} of ore a year.",
                tolerance=rule.tolerance,
                confidence=rule.confidence,
                amount=number(question.mine.year),
                unit=question.amounts.weight_unit,
            ),
            tr(
                "For a quarter, as is customary for measured ore, drill at {grid}.",
                grid=question.name(quarter),
            )
            if quarter
            else tr("No spacing tried meets it for a quarter."),
            tr(
                "For a year, as is customary for indicated ore, drill at {grid}.",
                grid=question.name(year),
            )
            if year
            else tr("No spacing tried meets it for a year."),
        ]
    )


def uncertainty_page(
    outcomes: list[SpacingOutcomes],
    chances: Floats,
    question: UncertaintyQuestion,
    monitor: Monitor,
) -> Page:
    rule, outcomes = question.criterion, sorted(outcomes, key=lambda outcome: outcome.metres)
    page = Page(
        tr("Spacing under uncertainty"),
        uncertainty_answer(outcomes, question),
        cheapest_meeting(outcomes, QUARTER, rule) is not None,
    )
    periods, measures = (tr("Quarter"), tr("Year")), (tr("Ore"), tr("Grade"), tr("Metal"))
    used = 1 if question.simulator.grade is None else 3
    page.heading(tr("Error of production"))
    page.figure(
        _errors(outcomes, question, periods, measures[:used]),
        tr(
            "The error that {confidence:g}% of the production volumes stay within. The dashed "
            "line is the rule.",
            confidence=rule.confidence,
        ),
    )
    header = [
        tr("Grid"),
        tr("New holes"),
        *(f"{period}: {measure.lower()}" for period in periods for measure in measures[:used]),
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
                    for w in o.half_widths(period, rule)[:used]
                ),
            ]
            for o in outcomes
        ),
    )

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

    page.heading(tr("Risk index limits for this deposit"))
    page.bullets(_suggestion(outcomes, period, rule) for period in (QUARTER, YEAR))
    page.figure(
        _reliability(outcomes, rule, periods),
        tr(
            "Volumes from every deposit and spacing, by the mean risk index of their ore. The "
            "limits hold for areas, not for single blocks."
        ),
    )

    page.heading(tr("The simulated deposits"))
    _add_deposits(page, chances, question, monitor)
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
    return page


def _suggestion(outcomes: list[SpacingOutcomes], period: int, rule: Criterion) -> str:
    (limit, is_reached), name = suggested_limit(outcomes, period, rule), class_labels()[period]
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
        range(len(outcomes)), [str(o.grid) for o in outcomes], rotation=30 * (len(outcomes) > 5)
    )
    axes.set_xlabel(tr("Spacing") + f" ({question.amounts.unit.symbol})")
    axes.set_ylim(bottom=0)


def _errors(
    outcomes: list[SpacingOutcomes],
    question: UncertaintyQuestion,
    periods: tuple[str, ...],
    measures: tuple[str, ...],
) -> Figure:
    figure, panels = charts.new_figure(1, 2)
    for period, axes in enumerate(panels):
        widths = np.array([o.half_widths(period, question.criterion) for o in outcomes]).T
        for name, values, colour in zip(measures, widths, charts.SERIES):
            axes.plot(values, "o-", color=colour, label=name)
        axes.axhline(question.criterion.tolerance, color=charts.INK, linestyle="--", linewidth=1)
        charts.label(axes, y=tr("Error") + " (±%)", title=periods[period])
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


def _reliability(
    outcomes: list[SpacingOutcomes], rule: Criterion, periods: tuple[str, ...]
) -> Figure:
    figure, (axes,) = charts.new_figure(height=3)
    for period, name in enumerate(periods):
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

    figure, panels = charts.new_figure(1, 1 + bool(simulator.grade), 3.2)
    model, real = mine.method.model, mine.existing
    along = principal_directions(model, real)[:1]
    sets = [Samples(blocks.xyz, flags, None, blocks.is_3d) for flags, _ in assays] + [real]
    for samples in sets:
        (curve,) = curves_for(drawn_at_random(samples, 4000), model, along, GLANCE, monitor)
        panels[0].plot(
            curve.distance,
            curve.gamma,
            "o" if samples is real else "-",
            color=charts.BLUE if samples is real else charts.GREY,
        )
    panels[0].set_ylim(bottom=0)
    charts.label(panels[0], tr("Distance"), tr("γ of the ore indicator"), direction_title(along[0]))
    if simulator.grade:
        levels, given = np.linspace(0.02, 0.98, 25), simulator.grade.samples
        for flags, grades in assays:
            kept = grades[(flags == 1) | (simulator.grade is simulator.ore)]
            panels[1].plot(
                np.quantile(kept if len(kept) else [np.nan], levels),
                100 * levels,
                color=charts.GREY,
            )
        panels[1].plot(
            quantiles(given.values, sample_weights(given), levels),
            100 * levels,
            "o",
            color=charts.BLUE,
        )
        charts.label(panels[1], tr("Grade"), tr("Share below (%)"))
    page.figure(
        figure,
        tr(
            "Five deposits (lines) against the real samples (dots). They should agree where the "
            "samples cover the blocks evenly."
        ),
    )
