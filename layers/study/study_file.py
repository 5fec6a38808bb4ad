"""The study file: every choice, and the source files by relative path and checksum."""

from __future__ import annotations

import json
import math
import os
from collections.abc import Collection, Iterable
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from ...core.belt.control_chart import Baseline
from ...core.errors import InputError
from ...core.language import tr
from .checksums import is_unchanged
from .source import ROLES, Source, role_labels

SUFFIX = ".orerisk"
RESOURCE, BELT = "OreRisk resource study", "OreRisk belt study"
# From version 2, a resource study stands on an orebody. A file of version 1 reads the same.
VERSIONS = {RESOURCE: 2, BELT: 1}
BELT_ROLES = ("INPUT", "EARLIER", "CHECKS")
_ROLES = {RESOURCE: ROLES, BELT: BELT_ROLES}
_LARGEST = 2**20


@dataclass(frozen=True)
class SavedSource:
    role: str
    path: Path
    sheet: str
    checksum: str

    @property
    def source(self) -> Source:
        return Source(self.path, self.sheet, self.role)


@dataclass(frozen=True)
class SavedStudy:
    """`choices` are parameters of the study. `results` is a resource study's GeoPackage.

    A belt study keeps, by grade, the `baselines` of its campaign and of the `earlier` one that it
    was set against.
    """

    sources: list[SavedSource]
    choices: dict[str, Any]
    results: Path | None = None
    report: Path | None = None
    kind: str = RESOURCE
    baselines: dict[str, Baseline] = field(default_factory=dict)
    earlier: dict[str, Baseline] = field(default_factory=dict)
    predates_orebody: bool = False


def source_trouble(source: SavedSource, path: Path) -> str:
    """Empty if the file at `path` is as the source was."""
    if not path.is_file():
        return tr(
            "The study's file {name} is not in {folder}. Put it back, or choose the folder where "
            "the files are now. If it has another name, choose it as “{role}” too.",
            name=path.name,
            folder=path.parent,
            role=role_labels().get(source.role, source.role),
        )
    return change_in(source, path)


def change_in(source: SavedSource, path: Path) -> str:
    is_same = is_unchanged(path, source.checksum)
    return "" if is_same else tr("{name} has changed since the study was saved.", name=path.name)


def refuse_unknown(choices: Iterable[str], known: Collection[str]) -> None:
    if unknown := sorted(name for name in choices if name not in known):
        raise InputError(
            tr("The study file has choices that are not known: {names}.", names=", ".join(unknown))
        )


def study_text(study: SavedStudy, folder: Path) -> str:
    sources = [
        {
            "role": each.role,
            "file": _relative(each.path, folder),
            **({"sheet": each.sheet} if each.sheet else {}),
            "checksum": each.checksum,
        }
        for each in study.sources
    ]
    made = {"results": study.results, "report": study.report}
    stored = {
        "format": study.kind,
        "version": VERSIONS[study.kind],
        "sources": sources,
        "choices": study.choices,
        **{key: _relative(path, folder) for key, path in made.items() if path},
    }
    for key, own in (("baselines", study.baselines), ("earlier", study.earlier)):
        if own:
            stored[key] = {name: asdict(baseline) for name, baseline in own.items()}
    return json.dumps(stored, indent=2, ensure_ascii=False) + "\n"


def read_study(path: Path, kind: str = RESOURCE) -> SavedStudy:
    try:
        with path.open("rb") as file:
            stored = json.loads(file.read(_LARGEST))
        if stored["format"] not in _ROLES:
            raise ValueError
        is_known = stored["version"] <= VERSIONS[stored["format"]]
        study = _parsed(stored, path.parent) if is_known else None
    except OSError as error:
        raise InputError(
            tr("{name} could not be read ({reason}).", name=path, reason=error.strerror)
        ) from None
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        raise InputError(
            tr(
                "{name} is damaged, or is not a study file. Restore it from a copy, or start again "
                "from the data.",
                name=path.name,
            )
        ) from None
    if study is None:
        raise InputError(
            tr("{name} is from a newer OreRisk. Update the plugin to open it.", name=path.name)
        )
    if study.kind != kind:
        tool = tr("Belt study") if study.kind == BELT else tr("Resource study")
        raise InputError(
            tr("{name} is another kind of study. Open it with {tool}.", name=path.name, tool=tool)
        )
    return study


def _parsed(stored: dict[str, Any], folder: Path) -> SavedStudy:
    def absolute(text: str) -> Path:
        return Path(os.path.normpath(folder.absolute() / text))

    sources = [
        SavedSource(
            each["role"], absolute(each["file"]), str(each.get("sheet", "")), each["checksum"]
        )
        for each in stored["sources"]
    ]
    choices = dict(stored["choices"].items())
    is_plain = all(isinstance(value, str) or math.isfinite(value) for value in choices.values())
    if not (
        sources and is_plain and all(each.role in _ROLES[stored["format"]] for each in sources)
    ):
        raise ValueError
    results, report = (
        absolute(stored[key]) if key in stored else None for key in ("results", "report")
    )
    baselines, earlier = (
        {name: _baseline(each) for name, each in stored.get(key, {}).items()}
        for key in ("baselines", "earlier")
    )
    return SavedStudy(
        sources,
        choices,
        results,
        report,
        kind=stored["format"],
        baselines=baselines,
        earlier=earlier,
        predates_orebody=stored["format"] == RESOURCE and stored["version"] == 1,
    )


def _baseline(stored: dict[str, Any]) -> Baseline:
    is_sound = all(
        math.isfinite(v) and (v >= 0 or key in ("mean", "skew")) for key, v in stored.items()
    )
    if not is_sound or stored["independent"] <= 1:
        raise ValueError
    return Baseline(**stored)


def _relative(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # On another Windows drive.
        return path.as_posix()
