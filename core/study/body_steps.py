"""A study's steps on its orebody, which says what is ore. The risk index says how sure that is."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ..drillholes.collar_surface import Terrain
from ..fields import attributes_of
from ..geology.orebody import Orebody
from ..monitor import Monitor
from ..notation import round_significant
from ..resources.back_test import hole_folds
from ..resources.block_set import Blocks, with_columns
from ..resources.ore_rule import OreDefinition
from ..resources.risk import INFERRED
from .back_test import BackTestSettings, TestedClasses, back_test_classes
from .body_classes import ProductionClasses, classify_by_production
from .body_grades import estimate_grades_in_body
from .choices import Contents, StudyChoices
from .classes import ClassSettings, classify_blocks
from .continuity import Continuity, find_continuity
from .estimation import (
    Resources,
    counted_blocks,
    estimate_columns,
    for_fitting,
    state_ore,
    study_tonnage,
    suggest_limits,
    with_only,
)
from .grades import KrigedGrades
from .in_plane import (
    IS_ORE,
    THICKNESS,
    assumed_model,
    continuity_in_plane,
    true_thickness,
)
from .indicator import KrigedIndicator, krige_ore
from .journal import Journal
from .preparation import Prepared, Site
from .production import assess_production, rules_within
from .statement import Statement, diluted_to
from .terrain import pit_shares
from .tonnage import TonnageSettings
from .total_check import check_total

# In metres: about the narrowest that a stope or a seam is mined.
_MINING_WIDTH = 2.0
# A statement lists this many bodies one by one.
_MOST_STATED = 12
# Among more holes, a fit owes too little to a tenth of them to be worth making again.
_MOST_REFITTED = 200


def estimate_ore_in_body(
    prepared: Prepared, choices: StudyChoices, journal: Journal, monitor: Monitor
) -> KrigedIndicator:
    settings, watch, plane = (
        choices.with_model(choices.indicator),
        journal.of("indicator", monitor),
        prepared.plane,
    )
    found, in_space = plane.pierces if plane else prepared.samples, None
    flags = found.table.numbers(IS_ORE)
    samples = found.at_rows(flags, np.isfinite(flags), watch)
    if plane:
        thickness = found.table.numbers(THICKNESS)[np.isfinite(flags)]
        axes = replace(plane, pierces=replace(found, table=attributes_of(found.table).only([])))
        continuity, in_space = journal.run(
            "indicator",
            continuity_in_plane,
            samples,
            thickness,
            settings.model,
            axes,
            monitor=monitor.part(0, 0.5),
        )
    elif not (settings.model or np.ptp(samples.values)):
        continuity = Continuity(assumed_model(samples, watch))
    else:
        fitting = replace(for_fitting(settings), in_body=True)
        continuity = journal.run(
            "indicator", find_continuity, samples, fitting, monitor=monitor.part(0, 0.5)
        )
    blocks = with_only(plane.blocks if plane else prepared.blocks)
    kriged = journal.run(
        "indicator",
        krige_ore,
        samples,
        continuity,
        blocks,
        Terrain(),
        settings,
        monitor=monitor.part(0.5, 1),
    )
    if plane:
        # The plane's chance of ore holds only within the body's own thickness.
        chance = prepared.blocks.within(kriged.estimates.value)
        kriged = replace(
            kriged, estimates=replace(kriged.estimates, value=chance), in_space=in_space
        )
    return kriged


def confined(
    blocks: Blocks, site: Site, tonnage: TonnageSettings, journal: Journal, monitor: Monitor
) -> Blocks:
    """Counting only for what is in the ground and in any pit, as the statement will."""
    counted = counted_blocks(blocks, tonnage, journal.of("classes", monitor))
    if not (site.topography or site.pit_shell):
        return counted
    _, in_pit = journal.run(
        "statement",
        pit_shares,
        with_only(counted),
        site.topography,
        site.pit_shell,
        monitor=monitor,
    )
    return replace(counted, inside=counted.shares * in_pit)


def _class_settings(blocks: Blocks, contents: Contents, choices: StudyChoices) -> ClassSettings:
    tonnage, ore = study_tonnage(choices.classes.tonnage, contents, choices), choices.ore
    pays = OreDefinition()
    if ore.rule.cutoff is not None:
        pays = OreDefinition(estimate_columns(blocks)[ore.field], ore.rule)
    return replace(choices.classes, tonnage=tonnage, pays=pays)


def classify_for_production(
    prepared: Prepared,
    body: Orebody,
    blocks: Blocks,
    settings: ClassSettings,
    grades: KrigedGrades | None,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> ProductionClasses | None:
    """None if no block is ore."""
    unit = prepared.site.unit
    first = classify_blocks(blocks, unit, settings, monitor.quiet())
    is_ore, amounts = first.found.final.classes <= INFERRED, first.amounts
    if not (weights := amounts.weights * is_ore).any():
        return None
    amount = float(amounts.volumes[is_ore].sum()), float(weights.sum())
    given = body, choices.ore, grades.grades[0].name if grades else "", amount, choices.production
    production = journal.run("classes", assess_production, *given, monitor=monitor)
    places = (prepared.plane or prepared).blocks.model.xyz
    given_too = blocks, places, weights, body.spacing.wide, unit, settings, production
    return journal.run("classes", classify_by_production, *given_too, monitor=monitor)


def back_test_in_body(
    prepared: Prepared,
    indicator: KrigedIndicator,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> TestedClasses:
    own, model = choices.back_test or BackTestSettings(), (prepared.plane or prepared).blocks.model
    size = tuple(map(float, model.parent_size[: model.dimensions]))
    settings = replace(own, block_size=size if prepared.plane else own.block_size or size)
    hole_folds(indicator.samples, settings.folds)
    continuity = indicator.continuity
    if indicator.samples.layout.holes > _MOST_REFITTED:
        continuity = replace(continuity, fit=None)
    tested = journal.run(
        "back_test",
        back_test_classes,
        indicator.samples,
        continuity,
        settings,
        monitor=monitor,
    )
    suggest_limits(tested, choices.classes.scheme.limits, journal.of("back_test", monitor))
    return tested


def state_body(
    prepared: Prepared,
    body: Orebody,
    blocks: Blocks,
    grades: KrigedGrades,
    contents: Contents,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> Statement:
    site, own = prepared.site, choices.statement
    if 1 < len(body.solids) <= _MOST_STATED and not own.domain_field:
        choices = replace(choices, statement=replace(own, domain_field="domain"))
    statement = state_ore(blocks, site, contents, choices, journal, monitor)
    is_by_grade = grades.grades[0].name == choices.ore.field
    check = journal.run(
        "statement",
        check_total,
        body,
        with_only(prepared.blocks),
        grades.grades[0],
        is_by_grade,
        monitor=monitor.part(1, 1),
    )
    if prepared.plane is None:
        return replace(statement, check=check)
    width = choices.mining_width or round_significant(_MINING_WIDTH / site.unit.metres, 2)
    return replace(
        statement,
        check=check,
        diluted=diluted_to(statement, true_thickness(body, prepared.blocks), width),
    )


def resources_in_body(
    prepared: Prepared,
    body: Orebody,
    indicator: KrigedIndicator,
    contents: Contents,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> Resources:
    grades = statement = tested = None
    blocks = with_columns(prepared.blocks, indicator.columns(prepared.blocks))
    if choices.grades:
        blocks, grades = estimate_grades_in_body(
            prepared, body, indicator, blocks, contents, choices, journal, monitor.part(0, 0.35)
        )
    site, settings = prepared.site, _class_settings(blocks, contents, choices)
    counted = confined(blocks, site, settings.tonnage, journal, monitor.part(0.35, 0.4))
    watch = monitor.part(0.4, 0.4)
    found = classify_for_production(
        prepared, body, counted, settings, grades, choices, journal, watch
    )
    if found:
        classes, blocks = found.classes, with_columns(blocks, {"drill_sp": found.spacing})
    else:
        classes = journal.run(
            "classes", classify_blocks, counted, site.unit, settings, monitor=watch
        )
    if found and (own := choices.back_test):
        method = replace(own.method, rules=rules_within(own.method.rules, found.limits))
        choices = replace(choices, back_test=replace(own, method=method))
    blocks = with_columns(blocks, classes.columns())
    if choices.back_test:
        testing = partial(
            back_test_in_body, prepared, indicator, choices, journal, monitor.part(0.4, 0.95)
        )
        tested = journal.attempt("back_test", testing, monitor)
    if grades:
        stating = partial(
            state_body,
            prepared,
            body,
            blocks,
            grades,
            contents,
            choices,
            journal,
            monitor.part(0.95, 1),
        )
        statement = journal.attempt("statement", stating, monitor)
    return Resources(blocks, grades, classes, tested, statement, found)
