"""Finds a study's sources: in a folder or a workbook, or where its study file says."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ...core.errors import InputError
from ...core.language import tr
from ...layers.reading.table import ReadingRules
from ...layers.study.readers import Readers
from ...layers.study.roles import StudyFiles, assign_roles, names_by_role
from ...layers.study.source import ROLES, Source
from ...layers.study.sources import sources_in, sources_of
from ...layers.study.study_file import SUFFIX, SavedStudy, read_study, source_trouble
from ..job import Job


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
    watch = job.monitor.part(0, 0.03)
    chosen = {role: job.text(role) for role in ROLES if job.text(role)}
    sources = sources_in(place, rules, readers, watch) if place else []
    if saved is None:
        return assign_roles(sources, chosen, place.name if place else "")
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
        kept + others, names_by_role(kept) | chosen, saved.sources[0].path.parent.name
    )
