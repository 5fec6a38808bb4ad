"""A resource study's steps, in their order."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from ..columns import Columns
from ..fields import attributes_of
from ..language import tr
from ..monitor import Monitor
from .body_drilling import next_grid_in_body, plans_in_body
from .body_preparation import prepare_body
from .body_steps import estimate_ore_in_body, resources_in_body
from .choices import Contents, StudyChoices
from .compositing import Composited, Drillholes
from .drill_plans import DrillPlans
from .estimation import Resources, estimate_ore, estimate_resources, find_next_grid
from .in_plane import IS_ORE
from .indicator import KrigedIndicator
from .journal import Journal
from .preparation import Prepared, Site, describe_composites, make_composites, prepare
from .spacing import ComparedSpacings
from .statistics import Statistics

STEPS = ("data", "checks", "ore", "variogram", "classes", "drilling", "report")
# The parts of the journal that each step fills.
PARTS = {
    "data": ("data",),
    "checks": ("composites",),
    "ore": ("orebody", "solids", "statistics", "topography", "pit_shell", "blocks"),
    "variogram": ("indicator",),
    "classes": ("classes", "back_test", "grades", "statement"),
    "drilling": ("spacings",),
}


@dataclass(frozen=True, eq=False)
class Study:
    """As far as it has gone. What is still to come, or could not be done, is None."""

    choices: StudyChoices
    journal: Journal
    composited: Composited
    prepared: Prepared | None = None
    statistics: Statistics | None = None
    indicator: KrigedIndicator | None = None
    resources: Resources | None = None
    spacings: ComparedSpacings | DrillPlans | None = None

    @property
    def indicator_column(self) -> Columns:
        """Of the composites in an orebody, for the tools that plan on the study's blocks."""
        own = self.prepared
        return {IS_ORE: own.samples.table.numbers(IS_ORE)} if own and own.body else {}

    @property
    def units(self) -> dict[str, str]:
        """Of the assays, as read or as given, for the layers to remember."""
        found, units = self.resources, self.composited.holes.units
        if found and found.statement:
            units = {**units, **found.statement.given_units}
        return {name: unit for name, unit in units.items() if unit}

    @property
    def block_units(self) -> dict[str, str]:
        if self.resources is None:
            return {}
        blocks, units = self.resources.blocks, self.units
        own = {name: unit for name, unit in attributes_of(blocks.table).units.items() if unit}
        return own | {name: units[of] for name, of in blocks.estimates.items() if of in units}


def study_steps(
    holes: Drillholes,
    contents: Contents,
    read_site: Callable[[Composited, Monitor], Site],
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> Iterator[Study]:
    """The study after each step, from the checks to the drilling. The site is read only if the
    caller goes on past the checks, and by then the `choices` must have been through `settle_ore`.
    """
    composited = make_composites(holes, contents, choices, journal, monitor.part(0, 0.03))
    yield (study := Study(choices, journal, composited))

    site, watch = read_site(composited, monitor.part(0.03, 0.05)), monitor.part(0.05, 0.18)
    if _has_orebody(site, choices, journal.of("orebody", watch)):
        composited, prepared = prepare_body(composited, site, contents, choices, journal, watch)
    else:
        prepared = prepare(composited, site, choices, journal, watch)
    statistics = describe_composites(prepared, choices, journal, monitor.part(0.18, 0.2))
    yield (study := replace(study, composited=composited, prepared=prepared, statistics=statistics))

    body, watch = prepared.body, monitor.part(0.2, 0.3)
    indicator = (estimate_ore_in_body if body else estimate_ore)(prepared, choices, journal, watch)
    yield (study := replace(study, indicator=indicator))

    watch = monitor.part(0.3, 0.6)
    if body:
        resources = resources_in_body(prepared, body, indicator, contents, choices, journal, watch)
    else:
        resources = estimate_resources(prepared, indicator, contents, choices, journal, watch)
    yield (study := replace(study, resources=resources))

    def search() -> ComparedSpacings | DrillPlans:
        watch, classes = monitor.part(0.6, 1), resources.by_production
        if body and classes and not choices.searches_grids:
            given = prepared, body, indicator, resources, classes, choices
            return plans_in_body(*given, journal, watch)
        if body:
            return next_grid_in_body(prepared, body, indicator, resources, choices, journal, watch)
        return find_next_grid(
            prepared, indicator, resources.blocks, contents, choices, journal, watch
        )

    yield replace(
        study, spacings=journal.attempt("spacings", search, monitor) if choices.spacing else None
    )


def _has_orebody(site: Site, choices: StudyChoices, monitor: Monitor) -> bool:
    if choices.orebody and not (choices.is_flat or site.moved):
        return True
    text = tr(
        "No orebody was modelled. Ore is the whole blocks that are more likely ore than waste, "
        "which can be wrong by many times for thin ore, or where waste was not assayed."
    )
    if choices.orebody:
        text += " " + tr("An orebody needs 3D blocks in the reference system of the holes.")
    monitor.warn(text)
    return False


def study_tables(study: Study) -> dict[str, Columns]:
    """Those that have no shapes, by their names in the GeoPackage."""
    found = study.resources
    results = {
        "statistics": study.statistics,
        "back_test": found and found.back_test,
        "statement": found and found.statement,
        "spacings": study.spacings,
    }
    return {
        "problems": study.composited.holes.problem_columns(),
        **({"classes": found.classes.totals()} if found else {}),
        **{name: result.columns() for name, result in results.items() if result},
    }
