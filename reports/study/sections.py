"""Each part of a study as its answer, and as the page that shows the evidence."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from ...core.language import tr
from ...core.monitor import Monitor
from ...core.resources.amounts import LengthUnit
from ...core.resources.blocks import BlockModel
from ...core.study.back_test import TestedClasses
from ...core.study.classes import ClassifiedBlocks
from ...core.study.compositing import Composited
from ...core.study.continuity import FollowedFold
from ...core.study.drill_plans import DrillPlans
from ...core.study.grades import KrigedGrades
from ...core.study.indicator import KrigedIndicator
from ...core.study.resource_study import Study
from ...core.study.solids import Coding
from ...core.study.spacing import ComparedSpacings
from ...core.study.statement import Statement
from ...core.study.statistics import Statistics
from ...core.study.variograms import model_evidence
from ..drillholes.composites import composites_answer, composites_page
from ..drillholes.statistics import statistics_answer, statistics_page
from ..geology.orebody import orebody_answer, orebody_page
from ..geometry.solids import solids_answer, solids_page
from ..kriging.grades import grades_page, several_answer
from ..kriging.indicator import indicator_answer, indicator_page
from ..page import Page
from ..planning.drill_plans import plans_answer, plans_page
from ..planning.spacing import compared_spacings_page
from ..planning.spacing_answer import spacing_answer
from ..resources.back_test import Verdict, back_test_answer, back_test_page
from ..resources.classification import classification_answer, classification_page
from ..resources.statement import statement_answer, statement_page
from ..variography.fold import add_fold


@dataclass(frozen=True, eq=False)
class Section:
    """Drawing the page takes far longer than giving the answer, so it waits until it is wanted."""

    answer: str
    page: Callable[[Monitor], Page]


def section_titles() -> dict[str, str]:
    """Of every part of the journal, in the order of the work."""
    return {
        "data": tr("Data"),
        "composites": tr("Composites"),
        "orebody": tr("Orebody"),
        "solids": tr("Solids"),
        "statistics": tr("Statistics"),
        "topography": tr("Topography"),
        "pit_shell": tr("Pit shell"),
        "blocks": tr("Block model"),
        "indicator": tr("Indicator kriging"),
        "grades": tr("Kriged grades"),
        "classes": tr("Classes"),
        "back_test": tr("Back-test"),
        "statement": tr("Resource statement"),
        "spacings": tr("Spacing comparison"),
    }


def sections_of(study: Study) -> dict[str, Section]:
    """By part, for those that were done. A page is drawn again only if its results have changed."""
    sections: dict[str, Section] = {}

    def add(part: str, answer: str, draw: Callable[..., Page], *results: Any) -> None:
        def page(monitor: Monitor) -> Page:
            return study.journal.run(part, draw, *results, monitor=monitor.without_progress())

        sections[part] = Section(answer, page)

    composited, prepared, found = study.composited, study.prepared, study.resources
    answer = f"{composites_answer(composited)} {composited.holes.dip_statement}"
    add("composites", answer, _composites_page, composited)
    if prepared is None:
        return sections
    model, unit = prepared.blocks.model, prepared.site.unit
    if body := prepared.body:
        add(
            "orebody",
            orebody_answer(body, unit),
            orebody_page,
            body,
            composited.holes.traces,
            unit,
            prepared.terrain,
        )
    for part, coding in (("solids", prepared.sample_coding), ("blocks", prepared.block_coding)):
        if coding:
            add(part, solids_answer(coding, unit), _solids_page, coding, unit)
    if study.statistics:
        add(
            "statistics",
            statistics_answer(study.statistics.groups),
            _statistics_page,
            study.statistics,
        )
    if study.indicator:
        add(
            "indicator",
            indicator_answer(study.indicator.estimates),
            ore_page,
            study.indicator,
            model,
        )
    if found:
        answer = classification_answer(found.classes.found.final, found.classes.amounts)
        add("classes", answer, classes_page, found.classes, model)
    if found and found.grades:
        add(
            "grades",
            several_answer(found.grades.grades, len(model)),
            kriged_grades_page,
            found.grades,
            model,
        )
    if found and found.back_test:
        shell = _lower_shell(study)
        answer = tested_answer(found.back_test, shell)
        add("back_test", answer, _tested_in_shell, found.back_test, shell)
    if found and found.statement:
        add("statement", statement_answer(found.statement), _statement_page, found.statement)
    if isinstance(plans := study.spacings, DrillPlans):
        add("spacings", plans_answer(plans), plans_page, plans, body, prepared.terrain)
    elif plans:
        add(
            "spacings",
            spacing_answer(plans.found, plans.question),
            grids_page,
            plans,
        )
    return sections


def ore_page(kriged: KrigedIndicator, blocks: BlockModel, monitor: Monitor) -> Page:
    return _with_fold(indicator_page(kriged, blocks, monitor), kriged.continuity.followed)


def kriged_grades_page(kriged: KrigedGrades, blocks: BlockModel, monitor: Monitor) -> Page:
    page = grades_page(
        kriged.grades,
        blocks,
        kriged.compare_searches(monitor),
        lambda domain: model_evidence(domain.unfolded, domain.model, monitor),
    )
    return _with_fold(page, kriged.followed)


def classes_page(result: ClassifiedBlocks, blocks: BlockModel, _: Monitor) -> Page:
    return classification_page(result.found, blocks, result.amounts, result.scheme, result.coverage)


def tested_answer(tested: TestedClasses, shell: float | None = None) -> str:
    answer = back_test_answer(tested.test, Verdict(tested.wanted, tested.suggested))
    if shell is None:
        return answer
    meaning = tr(
        "In the back-test, “ore” is rock of the body, drawn at a grade of {grade:g}, and not only "
        "that above the cut-off.",
        grade=shell,
    )
    return f"{meaning} {answer}"


def tested_page(tested: TestedClasses, _: Monitor) -> Page:
    verdict = Verdict(tested.wanted, tested.suggested)
    return back_test_page(tested.test, verdict, tested.method, tested.is_refitted)


def grids_page(result: ComparedSpacings, monitor: Monitor) -> Page:
    return _with_fold(compared_spacings_page(result, monitor), result.continuity.followed)


def _lower_shell(study: Study) -> float | None:
    body, cutoff = study.prepared and study.prepared.body, study.choices.ore.rule.cutoff
    return body.boundary.shell if body and cutoff and body.boundary.shell < cutoff else None


def _tested_in_shell(tested: TestedClasses, shell: float | None, monitor: Monitor) -> Page:
    page = tested_page(tested, monitor)
    page.answer = replace(page.answer, text=tested_answer(tested, shell))
    return page


def _composites_page(result: Composited, _: Monitor) -> Page:
    return composites_page(result)


def _solids_page(coding: Coding, unit: LengthUnit, _: Monitor) -> Page:
    return solids_page(coding, unit)


def _statistics_page(result: Statistics, _: Monitor) -> Page:
    return statistics_page(result.groups, result.grades, result.cuts, result.contacts)


def _statement_page(statement: Statement, _: Monitor) -> Page:
    return statement_page(statement)


def _with_fold(page: Page, followed: FollowedFold | None) -> Page:
    if followed:
        add_fold(page, followed)
    return page
