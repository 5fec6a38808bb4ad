"""A belt's series and its variogram, as a report and as a part of the belt study's."""

import numpy as np

from ...core.belt.belt_variography import BeltVariogram
from ...core.belt.extension import Contract
from ...core.belt.series import ABSOLUTE, MASS_WEIGHTED
from ...core.language import tr
from .. import charts
from ..page import Page, number, percent, significant
from ..variography.variogram import draw_points


def chronovariogram_answer(study: BeltVariogram) -> str:
    gamma = study.variogram.gamma
    return tr(
        "{count} increments, {interval:g} minutes apart, average {mean}. The nugget is {nugget} "
        "({source}), which is {share} of the variogram's mean level.",
        count=number(len(study.series)),
        interval=study.series.interval,
        mean=significant(study.mean, 4),
        nugget=significant(gamma[0]),
        source=study.nugget_source,
        share=percent(100 * gamma[0] / np.nanmean(gamma[1:]), 0),
    )


def time_scale(span: float) -> tuple[float, str]:
    if span > 5 * 1440:
        return 1440, tr("Days")
    return (60, tr("Hours")) if span > 600 else (1, tr("Minutes"))


def draw_contract(axes: charts.Axes, contract: Contract) -> None:
    for limit in (contract.lower, contract.upper):
        if limit is not None:
            axes.axhline(limit, color=charts.RED, linestyle="--", linewidth=1)


def add_variography(
    page: Page, study: BeltVariogram, name: str, contract: Contract = Contract()
) -> None:
    series, variogram = study.series, study.variogram
    figure, (top, bottom) = charts.new_figure(2, 1, 5.6)
    scale, unit = time_scale(np.ptp(series.minutes))
    breaks = np.flatnonzero(np.diff(series.minutes) > 1.5 * series.interval) + 1
    times, grades = (
        np.insert(v.astype(float), breaks, np.nan)
        for v in ((series.minutes - series.minutes[0]) / scale, series.grades)
    )
    is_short = len(series) < 300
    top.plot(
        times,
        grades,
        "o-" if is_short else "-",
        ms=3,
        linewidth=0.9 if is_short else 0.4,
        color=charts.BLUE,
    )
    top.axhline(study.mean, color=charts.GREY, linewidth=1)
    draw_contract(top, contract)
    charts.label(top, unit, name)

    scale, unit = time_scale(variogram.minutes[-1] / 2)
    known = np.flatnonzero(np.isfinite(variogram.gamma))[1:]
    if len(known) <= 100 and variogram.pairs is not None:
        draw_points(
            bottom, variogram.minutes[known] / scale, variogram.gamma[known], variogram.pairs[known]
        )
    else:
        bottom.plot(
            variogram.minutes[known] / scale, variogram.gamma[known], ".", ms=3, color=charts.BLUE
        )
    minutes = np.linspace(1e-6, variogram.minutes[-1], 1500)
    bottom.plot(
        minutes / scale,
        study.model.gamma_in_time(minutes),
        color=charts.ORANGE,
        linewidth=1.2,
    )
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
    page.paragraph(tr("The model, in the grade's unit squared and with ranges in minutes:"))
    page.code(str(study.model_in_grade_units))


def chronovariogram_page(study: BeltVariogram, name: str) -> Page:
    page = Page(tr("Chronovariogram of {name}", name=name), chronovariogram_answer(study))
    add_variography(page, study, name)
    return page
