"""The report of a spacing study."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.language import tr
from ...core.monitor import Monitor
from ...core.planning.searched_study import Found
from ...core.planning.spacing_study import GridResult, Outcome, SpacingStudy
from ...core.resources.legend import class_labels
from ...core.resources.risk import WASTE
from ...core.study.spacing import ComparedSpacings, SpacingQuestion
from ...core.study.variograms import model_evidence
from ...core.variography.study import VariogramStudy
from ..maps import plan_caption
from ..page import Page, number, percent
from ..resources.class_rules import add_method
from ..resources.risk_plot import risk_caption
from ..variography.variogram import add_variograms
from .money import cost_chart, priced, rough
from .spacing_answer import qualifications, result_name, spacing_answer
from .spacing_charts import maps, returns_chart, risk_plots, shares_chart


def compared_spacings_page(result: ComparedSpacings, monitor: Monitor) -> Page:
    fit = result.continuity.fit
    evidence = model_evidence(fit.samples, fit.model, monitor) if fit else None
    return spacing_page(result.found, result.question, evidence)


def spacing_page(found: Found, question: SpacingQuestion, fit: VariogramStudy | None) -> Page:
    study, drilling = found.study, question.drilling
    cheapest = study.cheapest_reaching(question.target)
    is_good = cheapest is not None or study.already_reaches(question.target)
    page = Page(tr("Drill spacing study"), spacing_answer(found, question), is_good)
    page.bullets(qualifications(found, question))
    results = sorted(study.results, key=lambda result: result.metres)
    _add_classes(page, study, results, question)
    page.heading(tr("What the drilling buys"))
    page.figure(
        returns_chart(results, found, question),
        tr(
            "Dots are the mean over the grid positions, and bars run from the lowest to the "
            "highest."
        ),
    )
    if len(found.stages) > 1:
        _add_stages(page, found.stages, question)
    if economic := question.economic(study):
        page.heading(tr("Drilling against mistakes"))
        page.figure(
            cost_chart(
                results,
                question.prices,
                drilling.ore_total,
                result_name(economic, question),
                question.unit,
            ),
            tr(
                "Every block is taken to be mined as this drilling calls it. Grade control would "
                "catch some of the mistakes, so give only the cost that it leaves."
            ),
        )
    page.heading(tr("Plan of each grid"))
    first = tr("The first position of each grid is shown.")
    page.figure(
        maps(results, question), f"{plan_caption(drilling.ground.blocks, question.unit)} {first}"
    )
    page.heading(tr("Where the risk is"))
    page.figure(risk_plots(results, question), risk_caption())
    _add_search_and_method(page, found, question, fit)
    return page


def _add_classes(
    page: Page, study: SpacingStudy, results: list[GridResult], question: SpacingQuestion
) -> None:
    cheapest = study.cheapest_reaching(question.target)
    named = [(result_name(result, question), _as_laid_out(result)) for result in results]
    if study.before:
        named.insert(0, (tr("Existing holes"), study.before))

    page.heading(tr("Classes by grid"))
    page.figure(shares_chart(named, question), _basis(study, question))
    marked = [
        i
        for i, (name, _) in enumerate(named)
        if cheapest and name == result_name(cheapest, question)
    ]
    page.table(*_shares_table(named, question), marked=marked)
    page.paragraph(
        tr(
            "Ore missed is the model's ore that kriging does not call ore (p below 0.5, or no "
            "estimate). Waste called ore is the reverse. Both are percentages of the model's ore."
        ),
        small=True,
    )


def _add_search_and_method(
    page: Page, found: Found, question: SpacingQuestion, fit: VariogramStudy | None
) -> None:
    study, method = found.study, question.drilling.method
    page.heading(tr("Method"))
    if found.glimpses and study.found:
        page.paragraph(
            tr(
                "{count} grids were screened on a sample of the ore. The one recommended reaches "
                "the target at all {positions} positions, and so does a slightly tighter one, so "
                "it does not owe its share to falling in with the geology.",
                count=len(found.glimpses),
                positions=len(study.results[0].outcomes),
            )
        )
    elif found.glimpses:
        page.paragraph(tr("Square grids were tried down to the width of a block."))
    page.paragraph(
        tr(
            "Each grid was drilled virtually through the interpreted block model, and its "
            "composites were coded as ore or waste and kriged back into the blocks (Ribeiro and "
            "others, 2012), with this indicator variogram:"
        )
    )
    page.code(str(method.model))
    if fit:
        add_variograms(page, fit)
    add_method(page, method)


def _as_laid_out(result: GridResult) -> Outcome:
    return replace(result.mean, holes=len(result.holes), metres=result.metres)


def _add_stages(page: Page, stages: list[GridResult], question: SpacingQuestion) -> None:
    page.heading(tr("In stages"))
    holes = np.diff([0, *(len(stage.holes) for stage in stages)])
    metres = np.diff([0, *(stage.metres for stage in stages)])
    header = [tr("Stage"), tr("Grid"), tr("New holes"), tr("Drilled ({unit})", unit=question.unit)]
    rows = (
        [
            str(n + 1),
            result_name(stage, question),
            number(holes[n]),
            number(metres[n]),
            *map(percent, stage.mean.shares[:2]),
        ]
        for n, stage in enumerate(stages)
    )
    page.table([*header, *class_labels()[:2]], rows, word_columns=2)
    page.paragraph(
        tr("Each stage keeps every hole of the one before, and drills between them."), small=True
    )


def _basis(study: SpacingStudy, question: SpacingQuestion) -> str:
    amounts = question.amounts
    return tr(
        "Shares of the model's {total} {unit} of ore. Grid positions averaged: {count}.",
        total=number(question.drilling.ore_total),
        unit=amounts.weight_unit,
        count=len(study.results[0].outcomes),
    )


def _shares_table(
    named: list[tuple[str, Outcome]], question: SpacingQuestion
) -> tuple[list[str], list[list[str]]]:
    price = question.prices.metre
    header = [tr("Grid"), tr("New holes"), tr("Drilled ({unit})", unit=question.unit)]
    if price is not None:
        header.append(priced(tr("Cost"), question.prices))
    header += [*class_labels()[:WASTE], tr("Ore missed"), tr("Waste called ore")]
    rows = [
        [name, number(mean.holes), number(mean.metres)]
        + ([] if price is None else [rough(mean.metres * price)])
        + [percent(share) for share in (*mean.shares, mean.ore_missed, mean.waste_as_ore)]
        for name, mean in named
    ]
    return header, rows
