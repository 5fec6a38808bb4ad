"""A belt's series and its variogram, as a report and as a part of the belt study's."""

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.belt.basis import Basis
from ...core.belt.belt_variography import BeltVariogram, NuggetRule
from ...core.belt.extension import Contract
from ...core.belt.series import ABSOLUTE, MASS_WEIGHTED, Series
from ...core.language import tr
from .. import charts
from ..page import Page, number, percent, significant
from ..variography.variogram import draw_points

_STRETCHES = 3000  # More than the figure has pixels across.


def chronovariogram_answer(study: BeltVariogram) -> str:
    gamma, series = study.variogram.gamma, study.series
    return tr(
        "{count} increments, {interval} apart, average {mean}. The nugget is {nugget} ({source}), "
        "which is {share} of the variogram's mean level.",
        count=number(len(series)),
        interval=series.basis.say(series.interval),
        mean=significant(study.mean, 4),
        nugget=significant(gamma[0]),
        source=_nugget_source(study.rule),
        share=percent(100 * gamma[0] / np.nanmean(gamma[1:]), 0),
    )


def _nugget_source(rule: NuggetRule) -> str:
    if rule.given is not None:
        return tr("as given")
    if rule.duplicates is not None:
        return tr("from {count} pairs of duplicates", count=len(rule.duplicates[0]))
    return tr("from a line through the first {count} lags", count=rule.lags)


def _axis_scale(span: float, basis: Basis) -> tuple[float, str]:
    if basis.is_tonnes:
        return (1000, tr("Thousands of tonnes")) if span > 10_000 else (1, tr("Tonnes"))
    if span > 5 * 1440:
        return 1440, tr("Days")
    return (60, tr("Hours")) if span > 600 else (1, tr("Minutes"))


def draw_series(axes: charts.Axes, series: Series, mean: float, name: str) -> Floats:
    """Returns each increment's place along the axis."""
    scale, unit = _axis_scale(np.ptp(series.positions), series.basis)
    along, is_short = (series.positions - series.positions[0]) / scale, len(series) < 300
    # Cuts by the clock are unevenly spaced in tonnes, with no gap between them.
    longest = series.interval * (4 if series.basis.is_tonnes else 1.5)
    rows = _extremes(series.grades)
    gaps_before = np.append(0, np.cumsum(np.diff(series.positions) > longest))
    breaks = np.flatnonzero(np.diff(gaps_before[rows])) + 1
    x, y = (np.insert(values[rows], breaks, np.nan) for values in (along, 1.0 * series.grades))
    axes.plot(x, y, "o-" if is_short else "-", ms=3, lw=0.9 if is_short else 0.4, color=charts.BLUE)
    axes.axhline(mean, color=charts.GREY, linewidth=1)
    charts.label(axes, unit, name)
    return along


def _extremes(grades: Floats) -> Ints:
    """The rows that show: of a very long series, the lowest and highest of each short stretch."""
    width = len(grades) // _STRETCHES
    if width < 3:
        return np.arange(len(grades))
    stretches = np.pad(grades, (0, -len(grades) % width), "edge").reshape(-1, width)
    starts = width * np.arange(len(stretches))
    return np.unique([starts + stretches.argmin(axis=1), starts + stretches.argmax(axis=1)])


def draw_contract(axes: charts.Axes, contract: Contract) -> None:
    for limit in (contract.lower, contract.upper):
        if limit is not None:
            axes.axhline(limit, color=charts.RED, linestyle="--", linewidth=1)


def add_variography(
    page: Page, study: BeltVariogram, name: str, contract: Contract = Contract()
) -> None:
    series, variogram = study.series, study.variogram
    figure, (top, bottom) = charts.new_figure(2, 1, 5.6)
    draw_series(top, series, study.mean, name)
    draw_contract(top, contract)

    scale, unit = _axis_scale(variogram.lengths[-1] / 2, series.basis)
    known = variogram.known_lags
    points = variogram.lengths[known] / scale, variogram.gamma[known]
    if len(known) <= 100 and variogram.pairs is not None:
        draw_points(bottom, *points, variogram.pairs[known])
    else:
        bottom.plot(*points, ".", ms=3, color=charts.BLUE)
    lengths = np.linspace(1e-6, variogram.lengths[-1], 1500)
    bottom.plot(lengths / scale, study.model.gamma_in_time(lengths), color=charts.ORANGE, lw=1.2)
    bottom.plot(0, variogram.gamma[0], "D", color=charts.INK, clip_on=False)
    bottom.set_xlim(left=0)
    bottom.set_ylim(0, 1.15 * np.nanmax(variogram.gamma))
    form = {ABSOLUTE: "γ", MASS_WEIGHTED: tr("Mass-weighted γ")}.get(study.form, tr("Relative γ"))
    charts.label(bottom, unit, form)
    page.figure(
        figure,
        tr(
            "Above, the series and its mean. Below, its variogram, with the nugget as a diamond "
            "and the model as a curve."
        ),
    )
    page.paragraph(
        tr(
            "The model, in the grade's unit squared and with ranges in {unit}:",
            unit=series.basis.unit,
        )
    )
    page.code(str(study.model_in_grade_units))


def series_answer(series: Series, name: str) -> str:
    return tr(
        "{count} increments of {name}, {interval} apart, average {mean}.",
        count=number(len(series)),
        name=name,
        interval=series.basis.say(series.interval),
        mean=significant(series.mean(), 4),
    )


def series_page(series: Series, name: str) -> Page:
    page = Page(name, series_answer(series, name))
    figure, (axes,) = charts.new_figure(height=2.8)
    draw_series(axes, series, series.mean(), name)
    page.figure(figure, tr("The series and its mean."))
    return page


def chronovariogram_page(study: BeltVariogram, name: str) -> Page:
    page = Page(tr("Chronovariogram of {name}", name=name), chronovariogram_answer(study))
    add_variography(page, study, name)
    return page
