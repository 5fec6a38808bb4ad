"""Grades within an orebody, from the samples that belong to it."""

from __future__ import annotations

from dataclasses import replace
from itertools import chain, repeat

import numpy as np

from ..drillholes.sample_set import SampleSet
from ..fields import attributes_of
from ..geology.orebody import Orebody
from ..geometry.fold import Fold
from ..monitor import Monitor
from ..notation import round_significant
from ..resources.block_set import Blocks
from .choices import Contents, StudyChoices
from .estimation import (
    study_grade_settings,
    with_grades,
    with_only,
)
from .grade_settings import GradeSettings, InBody
from .grades import KrigedGrades, krige_grades
from .in_plane import (
    LENGTH,
    STAND_IN_SPACINGS,
    THICKNESS,
    section_of,
)
from .indicator import KrigedIndicator
from .journal import Journal
from .preparation import Prepared


def estimate_grades_in_body(
    prepared: Prepared,
    body: Orebody,
    indicator: KrigedIndicator,
    blocks: Blocks,
    contents: Contents,
    choices: StudyChoices,
    journal: Journal,
    monitor: Monitor,
) -> tuple[Blocks, KrigedGrades]:
    own, plane = study_grade_settings(contents, choices), prepared.plane
    search = replace(own.kriging.neighbourhood, min_samples=choices.fewest_in_body)
    fold = indicator.continuity.fold
    journal.of("grades", monitor).settle("MIN_SAMPLES", search.min_samples)
    kriging = replace(own.kriging, neighbourhood=search, follows_fold=bool(fold))
    stand_in = round_significant(STAND_IN_SPACINGS * body.spacing.usual, 2)
    if plane:
        samples, targets, weight = plane.pierces, plane.blocks, THICKNESS
        kriging = replace(kriging, model=kriging.model and section_of(kriging.model, plane.axes))
    else:
        samples, weight = prepared.samples, LENGTH if body.boundary.is_hard else ""
        targets = with_only(blocks, "domain", own.block_domain_field or own.domain_field)
    if body.boundary.is_hard:
        samples = samples.take(samples.table.numbers("inside") == 1)
    else:
        samples = _fading(samples, choices.grades, body.boundary.shell)
        targets = replace(targets, is_coded=False)
    settings = replace(own, kriging=kriging, in_body=InBody(weight, stand_in, choices.ore.field))
    kriged = journal.run("grades", krige_in_body, samples, targets, settings, fold, monitor=monitor)
    return with_grades(blocks, kriged, choices, journal.of("grades", monitor)), kriged


def krige_in_body(
    samples: SampleSet, blocks: Blocks, settings: GradeSettings, fold: Fold | None, monitor: Monitor
) -> KrigedGrades:
    """`krige_grades`, with the monitor last, as a journal takes a step."""
    return krige_grades(samples, blocks, settings, monitor, fold)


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
    return replace(
        samples, table=table.with_columns(columns).with_units(table.units), is_coded=False
    )
