"""A study's steps on its orebody, which says what is ore. The risk index says how sure that is."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from itertools import chain, repeat

import numpy as np

from ..drillholes.collar_surface import Terrain
from ..drillholes.sample_set import SampleSet, hole_keys
from ..fields import Attributes, attributes_of
from ..geology.orebody import Orebody, OrebodySettings
from ..geometry.fold import Fold
from ..kriging.search import Neighbourhood
from ..language import tr
from ..monitor import UNWATCHED, Monitor
from ..notation import format_size, round_significant
from ..remarks import Remark, Severity
from ..resources.back_test import hole_folds
from ..resources.block_set import Blocks, with_columns
from ..resources.ore_rule import OreDefinition, OreRule
from ..resources.risk import INFERRED
from .back_test import BackTestSettings, TestedClasses, back_test_classes
from .body_blocks import body_block_size, lay_out_in_body
from .body_classes import ProductionClasses, classify_by_production, usual_spacing, window_width
from .choices import Contents, StudyChoices
from .classes import ClassSettings, classify_blocks
from .compositing import Composited
from .continuity import find_continuity
from .estimation import (
    Resources,
    counted_blocks,
    estimate_columns,
    for_fitting,
    state_ore,
    study_grade_settings,
    study_tonnage,
    suggest_limits,
    with_grades,
    with_only,
)
from .grades import GradeSettings, InBody, KrigedGrades, krige_grades
from .in_plane import (
    IS_ORE,
    STAND_IN_SPACINGS,
    THICKNESS,
    continuity_in_plane,
    lay_flat,
    section_of,
    true_thickness,
)
from .indicator import KrigedIndicator, krige_ore
from .journal import Journal, Proposal
from .orebody import composite_in_body, find_orebody, ground_of_holes
from .preparation import Prepared, Site
from .production import OreGrade, assess_production, rules_within
from .solids import Solids, code_blocks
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
_LENGTH = "composite_length"


def prepare_body(
    composited: Composited,
    site: Site,
    contents: Contents,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> tuple[Composited, Prepared]:
    """With the composites made again, within the body."""
    holes, terrain = composited.holes, Terrain(site.topography)
    if not site.topography and choices.uses_collars:
        terrain = journal.run("topography", ground_of_holes, holes, monitor=monitor.part(0, 0))
    settings = choices.orebody or OrebodySettings()
    body = journal.run(
        "orebody",
        find_orebody,
        holes,
        choices.ore,
        site.solids,
        terrain,
        settings,
        monitor=monitor.part(0, 0.6),
    )
    lengths = replace(choices.compositing, length=composited.rule.length, unsampled_is_barren=False)
    made = journal.run(
        "composites",
        composite_in_body,
        holes,
        body,
        choices.ore.field,
        lengths,
        monitor=monitor.part(0.6, 0.7).quiet(),
    )
    return made, blocks_of_body(
        made, body, site, terrain, contents, choices, journal, monitor.part(0.7, 1)
    )


def blocks_of_body(
    made: Composited,
    body: Orebody,
    site: Site,
    terrain: Terrain,
    contents: Contents,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> Prepared:
    solids, blocks, coding, plane = (
        site.solids or Solids(body.solids, is_ranked=True),
        site.blocks,
        None,
        None,
    )
    if blocks is None:
        size = choices.layout.size or choices.block_size or _proposed_size(body, made, journal)
        blocks = journal.run(
            "blocks",
            lay_out_in_body,
            body,
            solids,
            replace(choices.layout, size=size),
            monitor=monitor,
        )
    else:
        coding = journal.run("blocks", code_blocks, blocks.model, solids, monitor=monitor)
        coded = coding.columns()
        blocks = replace(
            with_columns(blocks, coded), inside=coded["inside"].clip(0, 1), is_coded=True
        )
    if body.sheets:
        plane = journal.run(
            "blocks",
            lay_flat,
            made.holes,
            body,
            blocks,
            choices.ore,
            contents.grades,
            monitor=monitor.part(1, 1),
        )
    return Prepared(
        site, _samples(made, body, choices.ore), None, terrain, blocks, coding, body, plane
    )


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


def estimate_grades_in_body(
    prepared: Prepared,
    body: Orebody,
    indicator: KrigedIndicator | None,
    blocks: Blocks,
    contents: Contents,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> tuple[Blocks, KrigedGrades]:
    own, plane = study_grade_settings(contents, choices), prepared.plane
    search, fold = own.kriging.neighbourhood, indicator.continuity.fold if indicator else None
    if search.min_samples == Neighbourhood().min_samples:
        search = replace(search, min_samples=1)
    kriging = replace(own.kriging, neighbourhood=search, follows_fold=bool(fold))
    stand_in = round_significant(STAND_IN_SPACINGS * body.spacing.usual, 2)
    if plane:
        samples, targets, weight = plane.pierces, plane.blocks, THICKNESS
        kriging = replace(kriging, model=kriging.model and section_of(kriging.model, plane.axes))
    else:
        samples, weight = prepared.samples, _LENGTH if body.boundary.is_hard else ""
        targets = with_only(blocks, "domain", own.block_domain_field or own.domain_field)
    if body.boundary.is_hard:
        samples = samples.take(samples.table.numbers("inside") == 1)
    else:
        samples = _fading(samples, choices.grades, body.boundary.shell)
        targets = replace(targets, is_coded=False)
    settings = replace(own, kriging=kriging, in_body=InBody(weight, stand_in))
    kriged = journal.run("grades", krige_in_body, samples, targets, settings, fold, monitor=monitor)
    return with_grades(blocks, kriged, choices, journal.of("grades", monitor)), kriged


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
    unit, grade = prepared.site.unit, OreGrade()
    first = classify_blocks(blocks, unit, settings, monitor.quiet())
    is_ore, amounts = first.found.final.classes <= INFERRED, first.amounts
    if not amounts.weights[is_ore].any():
        return None
    if grades:
        own, cutoff = grades.grades[0], choices.ore.rule.cutoff
        cap = max(float(domain.samples.values.max()) for domain in own.domains)
        grade = OreGrade(
            own.name, cap, None if body.boundary.shell == cutoff and not body.is_given else cutoff
        )
    ore = float(amounts.volumes[is_ore].sum()), float(amounts.weights[is_ore].sum())
    spacing = usual_spacing(blocks.numbers("drill_sp"), amounts.weights * is_ore)
    spacing = float(np.fmax(spacing, body.spacing.usual))
    given = body, prepared.samples, prepared.plane, grade, ore, spacing, choices.production
    production = journal.run("classes", assess_production, *given, monitor=monitor)
    places, width = (prepared.plane or prepared).blocks.model.xyz, window_width(body)
    given_too = blocks, places, width, unit, settings, production
    return journal.run("classes", classify_by_production, *given_too, monitor=monitor)


def back_test_in_body(
    prepared: Prepared,
    indicator: KrigedIndicator,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> TestedClasses:
    own, model = choices.back_test or BackTestSettings(), (prepared.plane or prepared).blocks.model
    size = tuple(model.parent_size[: model.dimensions].tolist())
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


def krige_in_body(
    samples: SampleSet, blocks: Blocks, settings: GradeSettings, fold: Fold | None, monitor: Monitor
) -> KrigedGrades:
    """What the user can do nothing about, such as lost core, has been said of the body already."""

    def tell(remark: Remark) -> None:
        monitor.tell(remark if remark.remedies else replace(remark, severity=Severity.NOTE))

    return krige_grades(samples, blocks, settings, replace(monitor, tell=tell), fold)


def _fading(samples: SampleSet, grades: tuple[str, ...], shell: float) -> SampleSet:
    """Samples outside a soft shell draw the grade down towards it, but no lower than its own grade.
    Otherwise their waste would be smeared in, and the metal that is smeared out would be lost.
    Other grades have no such floor, and come from inside alone.
    """
    table, is_outside = attributes_of(samples.table), samples.table.numbers("inside") != 1
    columns = {}
    for name, floor in zip(grades, chain([shell], repeat(np.nan))):
        own = table.numbers(name)
        columns[name] = np.where(is_outside, np.maximum(own, floor), own)
    return replace(samples, table=table.with_columns(columns), is_coded=False)


def _samples(made: Composited, body: Orebody, ore: OreDefinition) -> SampleSet:
    """The indicator is of what lies in the body. In given solids, that must also be mineralised."""
    found, table = made.composites, Attributes.of(tr("Composites"), made.columns())
    flags = table.numbers("inside")
    if body.is_given:
        rule = ore.rule if ore.rule.cutoff is None else OreRule(body.boundary.shell)
        own = rule.indicator(table, table.named(ore.field), UNWATCHED.quiet())
        flags = np.where(np.isnan(own) & (flags == 0), 0, own)
    table = table.with_columns({IS_ORE: flags, _LENGTH: found.bottoms - found.tops})
    return SampleSet(table, found.xyz, hole_keys(made.hole_names), is_coded=True)


def _proposed_size(body: Orebody, made: Composited, journal: Journal) -> tuple[float, ...]:
    size = body_block_size(body, made.rule.length)
    reason = tr(
        "Holes in the ore are usually {spacing:.0f} apart. A block is about a third of that "
        "wide, and carries the share of it that is in the body.",
        spacing=body.spacing.usual,
    )
    journal.proposals["BLOCK_SIZE"] = Proposal(format_size(size), reason)
    return size
