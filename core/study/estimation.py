"""A study's later steps, from the indicator to the statement and the next grid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from ..drillholes.sample_set import SampleSet
from ..fields import attributes_of
from ..language import tr
from ..monitor import Monitor
from ..names import matching
from ..remarks import Remedy
from ..resources.amounts import LengthUnit
from ..resources.back_test import hole_folds
from ..resources.block_set import Blocks, counted_shares, with_columns
from ..resources.legend import class_labels
from ..resources.ore_rule import OreDefinition, OreRule
from ..resources.risk import INDICATED, MEASURED, ClassLimits
from ..resources.rules import ClassRules
from .back_test import BackTestSettings, TestedClasses, back_test_classes
from .body_classes import ProductionClasses
from .choices import Contents, StudyChoices
from .classes import ClassifiedBlocks, classify_blocks
from .continuity import find_continuity
from .grade_columns import grade_columns
from .grade_settings import GradeSettings
from .grades import KrigedGrades, krige_grades
from .indicator import KrigedIndicator, krige_ore
from .journal import Journal, are_equal
from .kriging import KrigingSettings
from .preparation import Prepared, Site
from .production import rules_within
from .spacing import ComparedSpacings, DrillSite, SpacingSettings, compare_drill_grids
from .statement import Statement, state_resources
from .tonnage import TonnageSettings
from .variograms import Fit


@dataclass(frozen=True, eq=False)
class Resources:
    """`blocks` have every column. What could not be done, or has no grade, is None."""

    blocks: Blocks
    grades: KrigedGrades | None
    classes: ClassifiedBlocks
    back_test: TestedClasses | None
    statement: Statement | None
    by_production: ProductionClasses | None = None

    def rules_for(self, rules: ClassRules) -> ClassRules:
        """With the spacing limits that these classes were given."""
        return rules_within(rules, self.by_production.limits) if self.by_production else rules


def estimate_ore(
    prepared: Prepared, choices: StudyChoices, journal: Journal, monitor: Monitor
) -> KrigedIndicator:
    settings, ore = (
        choices.with_model(choices.indicator),
        choices.indicator_ore.or_else(choices.ore),
    )
    samples = prepared.samples.indicators(ore, journal.of("indicator", monitor))
    continuity = journal.run(
        "indicator", find_continuity, samples, for_fitting(settings), monitor=monitor.part(0, 0.5)
    )
    return journal.run(
        "indicator",
        krige_ore,
        samples,
        continuity,
        with_only(prepared.blocks),
        prepared.terrain,
        settings,
        monitor=monitor.part(0.5, 1),
    )


def estimate_grades(
    prepared: Prepared,
    blocks: Blocks,
    contents: Contents,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> tuple[Blocks, KrigedGrades]:
    """The blocks with their grades and, if no density is given, that of the assays."""
    own = settings = study_grade_settings(contents, choices)
    samples = (
        _of_ore_rock(prepared.samples, choices.ore, monitor)
        if choices.rock_field
        else prepared.samples
    )
    needed = with_only(blocks, "domain", "res_class", own.block_domain_field or own.domain_field)
    kriged = journal.run("grades", krige_grades, samples, needed, settings, monitor=monitor)
    return with_grades(blocks, kriged, choices, journal.of("grades", monitor)), kriged


def study_grade_settings(contents: Contents, choices: StudyChoices) -> GradeSettings:
    own, has_density = choices.grading, choices.density or contents.block_density
    return replace(
        own,
        fields=_fields(own.fields, choices.grades),
        density_field=own.density_field or ("" if has_density else contents.assay_density),
    )


def with_grades(
    blocks: Blocks, kriged: KrigedGrades, choices: StudyChoices, monitor: Monitor
) -> Blocks:
    made = grade_columns(kriged, blocks, choices.estimates, monitor)
    table = attributes_of(blocks.table).with_columns(made.columns).with_units(made.units)
    return replace(blocks, table=table, estimates=made.estimates, density=made.density)


def estimate_columns(blocks: Blocks) -> dict[str, str]:
    """By grade. Of two columns that hold the same estimate, the later is named after its grade."""
    return {grade: column for column, grade in blocks.estimates.items()}


def classify_ore(
    blocks: Blocks,
    unit: LengthUnit,
    contents: Contents,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> ClassifiedBlocks:
    settings = replace(
        choices.classes,
        tonnage=study_tonnage(choices.classes.tonnage, contents, choices),
        trusts_solids=False,
    )
    counted = counted_blocks(blocks, settings.tonnage, journal.of("classes", monitor))
    return journal.run("classes", classify_blocks, counted, unit, settings, monitor=monitor)


def back_test_ore(
    prepared: Prepared,
    indicator: KrigedIndicator,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> TestedClasses:
    own, watch = choices.back_test or BackTestSettings(), journal.of("back_test", monitor)
    kriging, model = choices.with_model(own.method.kriging), prepared.blocks.model
    size = own.block_size or tuple(map(float, model.parent_size[: model.dimensions]))
    settings = replace(own, method=replace(own.method, kriging=kriging), block_size=size)
    samples = prepared.samples.indicators(choices.back_test_ore.or_else(choices.ore), watch)
    hole_folds(samples, settings.folds)  # refuses too few holes, before any fit
    continuity, fitting = indicator.continuity, for_fitting(kriging)
    of_indicator = indicator.samples, for_fitting(choices.with_model(choices.indicator))
    if not are_equal((samples, fitting), of_indicator):
        continuity = journal.run(
            "back_test",
            find_continuity,
            samples,
            fitting,
            monitor=monitor.part(0, 0),
            known=fits_of(indicator),
        )
    tested = journal.run(
        "back_test", back_test_classes, samples, continuity, settings, monitor=monitor
    )
    suggest_limits(tested, choices.classes.scheme.limits, watch)
    return tested


def state_ore(
    blocks: Blocks,
    site: Site,
    contents: Contents,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> Statement:
    own, rule = choices.statement, choices.ore.rule
    columns = estimate_columns(blocks)
    fields = _fields(
        own.elements.fields, [columns[name] for name in choices.grades if name in columns]
    )
    settings = replace(
        own,
        elements=replace(own.elements, fields=fields),
        cutoffs=own.cutoffs or (() if rule.cutoff is None else (rule.cutoff,)),
        tonnage=study_tonnage(own.tonnage, contents, choices),
    )
    counted = counted_blocks(blocks, settings.tonnage, journal.of("statement", monitor))
    surfaces = site.topography, site.pit_shell
    return journal.run(
        "statement", state_resources, counted, site.unit, *surfaces, settings, monitor=monitor
    )


def estimate_resources(
    prepared: Prepared,
    indicator: KrigedIndicator,
    contents: Contents,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> Resources:
    site, grades, statement = prepared.site, None, None
    blocks = with_columns(prepared.blocks, indicator.columns(prepared.blocks))
    if choices.grades:
        blocks, grades = estimate_grades(
            prepared, blocks, contents, choices, journal, monitor.part(0, 0.35)
        )
    classes = classify_ore(blocks, site.unit, contents, choices, journal, monitor.part(0.35, 0.4))
    blocks = with_columns(blocks, classes.columns())
    testing = partial(back_test_ore, prepared, indicator, choices, journal, monitor.part(0.4, 0.95))
    tested = journal.attempt("back_test", testing, monitor) if choices.back_test else None
    if choices.grades:
        stating = partial(
            state_ore, blocks, site, contents, choices, journal, monitor.part(0.95, 1)
        )
        statement = journal.attempt("statement", stating, monitor)
    return Resources(blocks, grades, classes, tested, statement)


def find_next_grid(
    prepared: Prepared,
    indicator: KrigedIndicator,
    blocks: Blocks,
    contents: Contents,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> ComparedSpacings:
    """Through the geologist's own block model if it holds the ore field, or else the kriged one."""
    own, given, ore = choices.spacing or SpacingSettings(), prepared.site.blocks, choices.ore
    of_blocks, of_samples = OreDefinition("p_ore", OreRule(0.5)), ore
    if given and matching(ore.field, given.table.names):
        of_blocks, of_samples = ore, OreDefinition()
    # The blocks reach far into waste, which nobody would drill on a grid.
    rim = own.grid.rim or float(blocks.model.parent_size[:2].max())
    settings = replace(
        own,
        ore=own.ore.or_else(of_blocks),
        sample_ore=own.sample_ore.or_else(of_samples),
        grid=replace(own.grid, rim=rim),
        method=replace(own.method, kriging=choices.with_model(own.method.kriging)),
        tonnage=study_tonnage(own.tonnage, contents, choices),
    )
    tonnage = settings.tonnage
    counted = counted_blocks(blocks, tonnage, journal.of("spacings", monitor))
    needed = with_only(
        counted, settings.ore.field, tonnage.density_field, tonnage.tonnes_field, blocks.density
    )
    site = DrillSite(needed, prepared.site.unit, prepared.terrain, prepared.samples)
    return journal.run(
        "spacings", compare_drill_grids, site, settings, monitor=monitor, known=fits_of(indicator)
    )


def for_fitting(settings: KrigingSettings) -> KrigingSettings:
    """Without the search, on which no fit depends."""
    return KrigingSettings(settings.model, follows_fold=settings.follows_fold)


def fits_of(indicator: KrigedIndicator) -> list[Fit]:
    return [indicator.continuity.fit] if indicator.continuity.fit else []


def _fields(own: Sequence[str], usual: Sequence[str]) -> tuple[str, ...]:
    """The first and the others may each have been chosen apart."""
    first, *others = own or [""]
    return (first or next(iter(usual), ""), *(others or usual[1:]))


def with_only(blocks: Blocks, *wanted: str) -> Blocks:
    """So that a change in any other column does not redo the step. With a name that is not there,
    all are kept, for the error to list.
    """
    table, own = attributes_of(blocks.table), ("domain", "res_class", "")
    found = {name: matching(name, table.names) for name in wanted if name}
    if any(not columns and name not in own for name, columns in found.items()):
        return blocks
    kept = {column for columns in found.values() for column in columns}
    estimates = {column: grade for column, grade in blocks.estimates.items() if column in kept}
    return replace(
        blocks,
        table=table.only(kept),
        estimates=estimates,
        density=blocks.density if blocks.density in kept else "",
    )


def _of_ore_rock(samples: SampleSet, ore: OreDefinition, monitor: Monitor) -> SampleSet:
    """Where ore is a rock, its grade comes from that rock alone."""
    table = attributes_of(samples.table)
    return samples.take(ore.rule.indicator(table, table.named(ore.field), monitor.quiet()) == 1)


def study_tonnage(
    own: TonnageSettings, contents: Contents, choices: StudyChoices
) -> TonnageSettings:
    """With neither a density nor a column of them, the one that was kriged is used."""
    usual_field = "" if choices.density else contents.block_density
    return replace(
        own, density=own.density or choices.density, density_field=own.density_field or usual_field
    )


def counted_blocks(blocks: Blocks, tonnage: TonnageSettings, monitor: Monitor) -> Blocks:
    inside = counted_shares(
        blocks.table, blocks.located, tonnage.share_field, monitor, blocks.model
    )
    return replace(blocks, inside=inside)


def suggest_limits(tested: TestedClasses, used: ClassLimits, monitor: Monitor) -> None:
    for code, setting, limit in (
        (MEASURED, "MEASURED_MAX", used.measured),
        (INDICATED, "INDICATED_MAX", used.indicated),
    ):
        if (suggested := tested.suggested[code]) and suggested < limit:
            facts = {"name": class_labels()[code], "limit": suggested}
            monitor.warn(
                tr(
                    "{name}: the back-test supports a risk index of up to {limit:g}, and the class "
                    "goes up to {used:g}.",
                    used=limit,
                    **facts,
                ),
                Remedy(tr("{name}: lower the limit to {limit:g}", **facts), setting, suggested),
            )
