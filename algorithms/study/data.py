"""Finds a study's sources: in a folder or a workbook, or where its study file says."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ...core.errors import InputError
from ...core.language import tr
from ...layers.reading.reading_rules import ReadingRules
from ...layers.study.readers import Readers
from ...layers.study.roles import Answers, StudyFiles, assign_roles, names_by_role
from ...layers.study.source import ROLES, Source
from ...layers.study.sources import read_table, sources_in, sources_of
from ...layers.study.study_file import SUFFIX, SavedStudy, read_study, source_trouble
from ..drillholes.composite_drill_holes import CompositeDrillHoles
from ..inputs.drill_sheets import read_drill_choices
from ..job import Job
from ..kriging.indicator_kriging import IndicatorKriging
from .options import OF_SAMPLES, Options, OwnOptions


def read_places(job: Job) -> tuple[Path | None, SavedStudy | None]:
    """The folder or workbook, and the saved study. Either parameter takes any of them."""
    given = job.paths("FOLDER") + job.paths("FILE")
    studies = [path for path in given if path.suffix.lower() in (SUFFIX, ".json")]
    places = [path.absolute() for path in given if path not in studies]
    if not given or len(studies) > 1 or len(places) > 1:
        raise InputError(tr("Give a FOLDER of data or, as FILE, a workbook or a saved study."))
    return places[0] if places else None, read_study(studies[0]) if studies else None


def find_files(
    job: Job, place: Path | None, saved: SavedStudy | None, rules: ReadingRules, readers: Readers
) -> StudyFiles:
    """The columns that OPTIONS names may be what gives a file its role."""
    texts = [str(saved.choices.get("OPTIONS", "")) if saved else "", job.text("OPTIONS")]
    options, quiet = Options("; ".join(filter(None, texts)), job), job.monitor.part(0, 0).quiet()
    of_holes, of_samples = options.job(CompositeDrillHoles), options.job(IndicatorKriging)
    answers = Answers(
        lambda source: read_table(source, rules, readers, quiet),
        {
            **read_drill_choices(of_holes, has_surveys=True, has_logs=True).columns,
            **{name: of_samples.text(name) for name in OF_SAMPLES[:3] if of_samples.text(name)},
        },
        options.job(OwnOptions).positive("SAMPLE_LENGTH"),
    )
    files = _in_roles(job, place, saved, rules, readers, answers)
    for name in OF_SAMPLES * bool(files.get("COLLARS")):
        if options.sets(OwnOptions, name):
            job.warn_of_no_effect(name)
    return files


def _in_roles(
    job: Job,
    place: Path | None,
    saved: SavedStudy | None,
    rules: ReadingRules,
    readers: Readers,
    answers: Answers,
) -> StudyFiles:
    watch = job.monitor.part(0, 0.03)
    chosen = {role: job.text(role) for role in ROLES if job.text(role)}
    sources = sources_in(place, rules, readers, watch) if place else []
    if saved is None:
        return assign_roles(sources, chosen, place.name if place else "", answers)
    kept: list[Source] = []
    for each in (each for each in saved.sources if each.role not in chosen):
        path = each.path
        if place:
            path = place / path.name if place.is_dir() else place
        if trouble := source_trouble(each, path):
            if not path.is_file():
                raise InputError(trouble)
            job.monitor.warn(trouble)
        own = [
            source
            for source in sources_of(path, rules, readers, watch)
            if source.sheet == each.sheet
        ]
        kept.append(replace(own[0] if own else Source(path, each.sheet), role=each.role))
    if chosen and not place:
        sources = sources_in(saved.sources[0].path.parent, rules, readers, watch)
    names = {source.name for source in kept}
    others = [source for source in sources if source.name not in names]
    return assign_roles(
        kept + others, names_by_role(kept) | chosen, saved.sources[0].path.parent.name, answers
    )
