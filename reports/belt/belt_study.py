"""The report of a belt study."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Ints
from ...core.belt.advice import Choice
from ...core.belt.belt_study import GradeStudy
from ...core.belt.campaign import CampaignStudy
from ...core.belt.control_chart import HIGHER
from ...core.belt.series import MASS_WEIGHTED
from ...core.belt.thinning import FEWEST_LOTS
from ...core.language import tr
from .. import charts
from ..page import Page, chance, confidence, number, significant
from ..study.technical import Cover, StudyPage
from . import interval_answer as words
from .chronovariogram import add_variography, chronovariogram_answer
from .control_chart import add_control_chart, monitoring_remarks
from .duplicates import add_duplicates, duplicates_answer
from .extension import add_limits
from .sampling_error import add_budget, add_errors, interval_label, method_statement

_REFERENCES = (
    "Chieregati, Costa, Rocha and Pains. The point selection error introduced by sampling "
    "one-dimensional lots.",
    "Lataste (2018). Undergraduate thesis, Escola Politécnica, Universidade de São Paulo.",
    "Minnitt and Pitard (2008). Journal of the Southern African Institute of Mining and Metallurgy "
    "108(2).",
    "Tomazi (2022). Erro de Extensão na Amostragem de Minérios. Master's thesis, UFRGS.",
)


def belt_answer(campaign: CampaignStudy) -> str:
    studies, choice = campaign.grades, campaign.choice
    if len(studies) == 1:
        answer = words.interval_answer(studies[0].advice, studies[0].sampler)
    else:
        biases = (_about(study, words.bias_remark(study.sampler)) for study in studies)
        answer = words.joined(_common_answer(studies, choice), *biases)
    if doubtful := [study.name for study in studies if study.variography.is_doubtful]:
        answer += " " + tr(
            "Treat this as provisional: the data for {names} are too few or hold repeated values.",
            names=", ".join(doubtful),
        )
    return answer


def findings(campaign: CampaignStudy) -> list[str]:
    """What stands under the answer: the risk to the contract, and what has moved."""
    studies, choice = campaign.grades, campaign.choice
    risks = (_contract_risk(study, choice.row or 0) for study in studies)
    return [*filter(None, risks), *(line for s in studies for line in monitoring_remarks(s))]


def belt_page(cover: Cover, campaign: CampaignStudy) -> Page:
    studies, lots, choice = campaign.grades, campaign.lots, campaign.choice
    cover = replace(cover, title=cover.title or tr("Belt sampling study"))
    is_good = choice.row is not None and all(map(_is_in_order, studies))
    page = StudyPage(cover, belt_answer(campaign), is_good, _REFERENCES)
    page.bullets(words.placing(studies[0].advice, choice.row) + findings(campaign))
    if len(studies) > 1:
        page.subheading(tr("Each grade on its own"))
        _add_own_intervals(page, studies, marked=[choice.limiting])
    for study in studies:
        _add_grade(page, study, choice.row)
    if lots:
        page.heading(tr("Each lot on its own"))
        _add_own_intervals(page, lots, marked=[])
    page.heading(tr("Method"))
    page.paragraph(method_statement(studies[0].advice))
    return page


def belt_overview(campaign: CampaignStudy) -> Page:
    """The answer, with each grade's errors and variogram: the report, cut down for a notebook."""
    row, page = campaign.choice.row, Page("", belt_answer(campaign))
    page.bullets(words.placing(campaign.grades[0].advice, row) + findings(campaign))
    for study in campaign.grades:
        page.subheading(study.name)
        add_errors(page, study.advice, row, study.breach(study.advice.error))
        add_variography(page, study.variography, study.name, study.contract)
    return page


def _common_answer(studies: list[GradeStudy], choice: Choice) -> str:
    row, limiting = choice.row, studies[choice.limiting]
    advice = limiting.advice
    if row is None:
        none = tr("No interval suits every grade, because of {name}.", name=limiting.name)
        return words.joined(none, words.shortfall(advice) if advice.recommended is None else "")
    known = tr(
        "{name} sets that interval. With {confidence} confidence, the grade of a lot of {lot} is "
        "then known to: {errors}.",
        name=limiting.name,
        confidence=confidence(limiting.lot.deviations),
        lot=advice.table.basis.say(limiting.lot.size),
        errors="; ".join(f"{study.name} {words.error_at(study.advice, row)}" for study in studies),
    )
    is_its_own = row == advice.recommended
    why = words.reason(advice, row) if is_its_own else tr("Longer ones do not suit this grade.")
    return words.joined(words.instruction(advice, row), known, _about(limiting, why))


def _about(study: GradeStudy, text: str) -> str:
    return text and f"{study.name}: {text}"


def _is_in_order(study: GradeStudy) -> bool:
    is_noisier = study.nugget_change is not None and study.nugget_change.verdict == HIGHER
    is_doubtful = study.variography.is_doubtful or not words.is_sound(study.sampler)
    return not (is_doubtful or is_noisier or study.has_changed)


def _add_grade(page: Page, study: GradeStudy, chosen: int | None) -> None:
    advice, variography = study.advice, study.variography
    rows = advice.listed_rows(chosen)
    page.heading(study.name)
    page.subheading(tr("Error of a whole lot"))
    add_errors(page, advice, chosen, study.breach(advice.error))
    add_budget(page, advice, chosen or 0, study.sampler)

    page.subheading(tr("Variability"))
    page.paragraph(chronovariogram_answer(variography))
    if variography.form == MASS_WEIGHTED:
        page.paragraph(tr("Each increment is weighted by its mass, so the variogram is relative."))
    add_variography(page, variography, study.name, study.contract)

    page.subheading(tr("Error of a single increment"))
    page.paragraph(
        tr("From that model, the range of a single increment about the ore that it stands for:")
    )
    add_limits(page, study.extension(), list(rows), variography.series.basis)
    if study.duplicates:
        page.subheading(tr("Duplicate precision"))
        page.paragraph(duplicates_answer(study.duplicates))
        add_duplicates(page, study.duplicates)

    page.subheading(tr("Control chart"))
    add_control_chart(page, study)
    page.subheading(tr("Check against the series"))
    _add_check(page, study, rows)


def _contract_risk(study: GradeStudy, row: int) -> str:
    table, breach = study.advice.table, study.breach(study.advice.error)[row]
    if np.isnan(breach):
        return ""
    outside, total = study.lots_outside
    risk = tr(
        "{name}: at {interval}, the chance that a whole lot of mean grade assays outside the "
        "contract through sampling error is {chance}.",
        name=study.name,
        interval=table.basis.say(table.intervals[row]),
        chance=chance(breach),
    )
    if total:
        risk += " " + tr(
            "Of the series' own {total} lots, the ore itself averaged outside it in {outside}.",
            outside=outside,
            total=total,
        )
    return risk


def _add_own_intervals(page: Page, studies: list[GradeStudy], marked: list[int]) -> None:
    def at_own(study: GradeStudy) -> tuple[str, str]:
        advice, row = study.advice, study.advice.recommended
        if row is None:
            return "–", "–"
        return f"{advice.table.intervals[row]:.7g}", words.error_at(advice, row)

    intervals, errors = zip(*map(at_own, studies))
    columns = {
        tr("Grade"): [study.name for study in studies],
        tr("Lot"): [study.lot_name for study in studies],
        tr("Increments"): [number(len(study.variography.series)) for study in studies],
        tr("Mean"): [significant(study.variography.mean, 4) for study in studies],
        tr("Nugget"): [significant(study.variography.variogram.gamma[0]) for study in studies],
        tr("Target"): [significant(study.lot.precision or np.nan) for study in studies],
        interval_label(studies[0].advice.table.basis): intervals,
        tr("Error"): errors,
    }
    shown = {name: cells for name, cells in columns.items() if any(cells)}
    page.table(list(shown), zip(*shown.values()), marked, 1 + bool(studies[0].lot_name))


def _add_check(page: Page, study: GradeStudy, rows: Ints) -> None:
    check, table = study.check(rows), study.advice.table
    if check is None:
        page.paragraph(
            tr(
                "The series cannot check itself: that takes {count} whole lots without gaps, of "
                "several increments each.",
                count=FEWEST_LOTS,
            )
        )
        return
    observed, predicted = table.half_width_of(check.observed), table.half_width_of(check.predicted)
    figure, (axes,) = charts.new_figure(height=3.2)
    axes.plot(check.intervals, predicted, ".-", color=charts.BLUE, label=tr("Predicted"))
    axes.plot(check.intervals, observed, "o", color=charts.ORANGE, label=tr("Observed"))
    axes.set_xlim(left=0)
    axes.set_ylim(bottom=0)
    charts.label(axes, interval_label(table.basis), tr("Error of the lot's grade (±)"))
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
