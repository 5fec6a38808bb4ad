"""Runs a belt study from its study file, and saves one."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...core.belt.control_chart import Baseline
from ...core.errors import InputError
from ...core.language import tr
from ...core.remarks import Remedy
from ...layers.compat import plain
from ...layers.study.checksums import checksum, is_unchanged
from ...layers.study.study_file import (
    BELT,
    BELT_ROLES,
    SavedSource,
    SavedStudy,
    change_in,
    read_study,
    refuse_unknown,
    study_text,
)
from .. import parameters as p
from ..inputs.tables import source_file
from ..job import Job

# Either of a pair that is given anew replaces both that were saved.
_RIVALS = (
    ("TARGET_PRECISION", "TARGET_PERCENT"),
    ("LOT_MINUTES", "LOT_TONNES"),
    ("FLOW_FIELD", "TONNES_FIELD"),
)


def restore(job: Job) -> dict[str, Baseline]:
    """Fills in whatever was not given from the study in FILE. Returns the campaign to set this
    one against: the saved one if the increments have changed, or else the one before that.
    """
    if not job.has("FILE"):
        return {}
    (path,) = job.paths("FILE")
    saved = read_study(path, BELT)
    given = _given(job)
    given |= {name for pair in _RIVALS if given & set(pair) for name in pair}
    refuse_unknown(saved.choices, {definition.name() for definition in _settings(job)})
    taken = {name: value for name, value in saved.choices.items() if name not in given}
    if "FIELDS" in taken:
        taken["FIELDS"] = str(taken["FIELDS"]).split("\n")
    for source in (each for each in saved.sources if not job.has(each.role)):
        taken[source.role] = _address(source)
        job.outputs.protect([source.path])
        if change := change_in(source, source.path):
            job.monitor.warn(change)
    # A dialog opens on a layer and its grades, which are easily left there by mistake.
    if replaced := [name for name in ("INPUT", "FIELDS") if name not in taken]:
        job.monitor.warn(
            tr(
                "Given here, and used instead of the saved study's: {names}.",
                names=", ".join(replaced),
            )
        )
    job.parameters.update(taken)
    is_good, problem = job.algorithm.checkParameterValues(job.parameters, job.context)
    if not is_good:
        raise InputError(f"{path.name}: {problem}")
    job.monitor.note(tr("Taken from {file}: {names}.", file=path.name, names=", ".join(taken)))
    now = _source(job, "INPUT")
    is_same = now and any(
        (each.role, each.sheet) == ("INPUT", now.sheet) and is_unchanged(now.path, each.checksum)
        for each in saved.sources
    )
    return saved.earlier if is_same else saved.baselines


def sources_to_save(job: Job) -> list[SavedSource]:
    """Asked for before the work, so that a study which cannot be saved stops at once."""
    sources = []
    for role in filter(job.has, BELT_ROLES if job.outputs.wants("STUDY") else ()):
        source = _source(job, role)
        if source is None:
            raise InputError(
                tr(
                    "A study is saved with its files, but “{name}” is temporary, filtered or being "
                    "edited.",
                    name=job.algorithm.parameterDefinition(role).description(),
                ),
                Remedy(tr("Export it to a file, and choose that"), role),
                Remedy(tr("Leave the study file empty"), "STUDY"),
            )
        sources.append(source)
    return sources


def save(
    job: Job,
    sources: list[SavedSource],
    baselines: dict[str, Baseline],
    earlier: dict[str, Baseline],
) -> None:
    if not sources:
        return
    # Reading every setting, to save it, would make them all look used.
    job.question_unused()
    choices = {d.name(): _value(job, d) for d in _settings(job) if job.has(d.name())}
    study = SavedStudy(sources, choices, kind=BELT, baselines=baselines, earlier=earlier)
    path = Path(job.get("STUDY", "FileOutput"))
    job.outputs.put_text("STUDY", study_text(study, path.absolute().parent), str(path))


def _settings(job: Job) -> list[Any]:
    return list(filter(p.setting_type, job.algorithm.parameterDefinitions()))


def _given(job: Job) -> set[str]:
    """A dialog sends every parameter, so there one that is still at its default was not chosen."""
    values = {d.name(): plain(job.parameters.get(d.name())) for d in _settings(job)}
    defaults = {d.name(): plain(d.defaultValue()) for d in _settings(job)}
    is_form = all(values[name] is not None for name in values if defaults[name] is not None)
    return {
        name
        for name, value in values.items()
        if value not in (None, "", []) and not (is_form and p.is_default(value, defaults[name]))
    }


def _value(job: Job, definition: Any) -> str | float:
    name, kind = definition.name(), p.setting_type(definition)
    if name == "FIELDS":
        return "\n".join(job.texts(name))
    if kind == "enum":
        return job.choice(name)
    return job.number(name) if kind == "number" else job.text(name)


def _source(job: Job, role: str) -> SavedSource | None:
    file = source_file(job, role)[0]
    if file is None:
        return None
    return SavedSource(role, file[0].absolute(), file[1] or "", checksum(file[0]))


def _address(source: SavedSource) -> str:
    if not source.path.is_file():
        raise InputError(
            tr(
                "The study's file {name} is not in {folder}.",
                name=source.path.name,
                folder=source.path.parent,
            ),
            Remedy(tr("Put it back, or choose it where it is now"), source.role),
        )
    return source.source.address
