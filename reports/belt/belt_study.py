"""The report of a belt study."""

import numpy as np

from ...core.belt.belt_study import AnalyteStudy, common_interval, listed_rows
from ...core.belt.series import ABSOLUTE, MASS_WEIGHTED
from ...core.belt.thinning import FEWEST_LOTS
from ...core.language import tr
from .. import charts
from ..page import Page, chance, confidence, number, significant
from .chronovariogram import add_variography, chronovariogram_answer
from .duplicates import add_duplicates, duplicates_answer
from .extension import add_limits
from .sampling_error import add_errors, error_at, interval_answer, interval_reason, method_statement


def belt_answer(studies: list[AnalyteStudy]) -> str:
    minutes = common_interval(studies)
    if len(studies) == 1:
        answer = interval_answer(studies[0].errors)
    elif minutes is None:
        answer = " ".join(f"{study.name}: {interval_answer(study.errors)}" for study in studies)
    else:
        strictest, lot = (
            min(studies, key=lambda study: study.errors.interval or 0),
            studies[0].errors.lot,
        )
        answer = tr(
            "Cut an increment every {minutes:g} minutes, as {name} requires. With {confidence} "
            "confidence, the grade of a {lot:g}-minute lot is then known to: {errors}.",
            minutes=minutes,
            name=strictest.name,
            confidence=confidence(lot.deviations),
            lot=lot.minutes,
            errors="; ".join(f"{s.name} {error_at(s.errors, _row(s, minutes))}" for s in studies),
        )
        answer += f" {strictest.name}: {interval_reason(strictest.errors)}"
    doubtful = [study.name for study in studies if study.variography.is_doubtful]
    if doubtful:
        answer += " " + tr(
            "Treat this as provisional: the data for {names} are too few or hold repeated values.",
            names=", ".join(doubtful),
        )
    return answer


def _row(study: AnalyteStudy, minutes: float) -> int:
    return int(np.abs(study.errors.minutes - minutes).argmin())


def belt_page(studies: list[AnalyteStudy], lots: list[AnalyteStudy]) -> Page:
    minutes = common_interval(studies)
    is_good = minutes is not None and not any(study.variography.is_doubtful for study in studies)
    page = Page(tr("Belt sampling study"), belt_answer(studies), is_good)
    page.bullets(remark for study in studies if (remark := _contract_risk(study, minutes or 0)))
    for study in studies:
        page.heading(tr("{name}: error by interval", name=study.name))
        add_errors(page, study.errors, study.breach)
        page.heading(tr("{name}: variability", name=study.name))
        page.paragraph(chronovariogram_answer(study.variography))
        if study.variography.form == MASS_WEIGHTED:
            page.paragraph(
                tr("Each increment is weighted by its mass, so the variogram is relative.")
            )
        add_variography(page, study.variography, study.name, study.contract)
        page.paragraph(
            tr("From that model, the range of a single increment about the ore that it stands for:")
        )
        add_limits(page, study.extension(), listed_rows(study.errors), with_composite=False)
        if study.duplicates:
            page.paragraph(duplicates_answer(study.duplicates))
            add_duplicates(page, study.duplicates)
        page.heading(tr("{name}: check against the series", name=study.name))
        _add_check(page, study)
    if lots:
        page.heading(tr("Each lot on its own"))
        header = [
            tr("Grade"),
            tr("Lot"),
            tr("Increments"),
            tr("Mean"),
            tr("Interval (minutes)"),
            tr("Error"),
        ]
        page.table(header, map(_lot_line, lots), word_columns=2)
    page.heading(tr("Method"))
    page.paragraph(method_statement())
    return page


def _contract_risk(study: AnalyteStudy, minutes: float) -> str:
    row = _row(study, minutes)
    if np.isnan(study.breach[row]):
        return ""
    outside, total = study.lots_outside
    risk = tr(
        "{name}: at {minutes:g} minutes, the chance that a lot of mean grade assays outside the "
        "contract through sampling error is {chance}.",
        name=study.name,
        minutes=study.errors.minutes[row],
        chance=chance(study.breach[row]),
    )
    if total:
        risk += " " + tr(
            "The ore itself varies too: {outside} of the series' {total} lots averaged outside it.",
            outside=outside,
            total=total,
        )
    return risk


def _lot_line(study: AnalyteStudy) -> list[str]:
    row, series = study.errors.recommended, study.variography.series
    choice = (
        ["–", "–"]
        if row is None
        else [f"{study.errors.minutes[row]:g}", error_at(study.errors, row)]
    )
    return [
        study.name,
        study.lot_name,
        number(len(series)),
        significant(study.variography.mean, 4),
        *choice,
    ]


def _add_check(page: Page, study: AnalyteStudy) -> None:
    check, lot = study.check(), study.errors.lot
    if check is None:
        page.paragraph(
            tr(
                "The series cannot check itself: that takes {count} whole lots without gaps, of "
                "several increments each.",
                count=FEWEST_LOTS,
            )
        )
        return
    scale = lot.deviations * (1 if study.variography.form == ABSOLUTE else lot.mean)
    observed, predicted = scale * np.sqrt(check.observed), scale * np.sqrt(check.predicted)
    figure, (axes,) = charts.new_figure(height=3.2)
    axes.plot(check.minutes, predicted, ".-", color=charts.BLUE, label=tr("Predicted"))
    axes.plot(check.minutes, observed, "o", color=charts.ORANGE, label=tr("Observed"))
    axes.set_xlim(left=0)
    axes.set_ylim(bottom=0)
    charts.label(axes, tr("Interval (minutes)"), tr("Error of the lot's grade (±)"))
    charts.legend(axes)
    ratios = observed / np.where(predicted > 0, predicted, np.nan)
    page.paragraph(
        tr(
            "The series, about {lots} lots long, was thinned systematically to each interval. The "
            "error observed was {low} to {high} times the error predicted.",
            lots=number(check.lots),
            low=number(np.nanmin(ratios), 2),
            high=number(np.nanmax(ratios), 2),
        )
    )
    page.figure(
        figure,
        tr(
            "Both are errors against the mean of all the lot's increments, which has an error of "
            "its own, so they are smaller than those above. Dots well over the line mean resonance."
        ),
    )
