"""The study file: every choice, and the source files by relative path and checksum."""

from __future__ import annotations

import hashlib
import json
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...core.errors import InputError
from ...core.language import tr
from ..reading.mine_files import companions
from .sources import ROLES

VERSION = 1
SUFFIX = ".orerisk"
_FORMAT = "OreRisk resource study"
_LARGEST = 2**20


@dataclass(frozen=True)
class SavedSource:
    role: str
    path: Path
    sheet: str
    checksum: str


@dataclass(frozen=True)
class SavedStudy:
    """`choices` are parameters of the study. `results` is its GeoPackage."""

    sources: list[SavedSource]
    choices: dict[str, Any]
    results: Path | None = None
    report: Path | None = None


def checksum(path: Path) -> str:
    """Blind to line endings, which change when text is copied between systems."""
    parts = [path, *companions(path), *[path.with_suffix(".dbf")] * (path.suffix.lower() == ".shp")]
    found = hashlib.sha256()
    for part in filter(Path.is_file, parts):
        with part.open("rb") as file:
            while chunk := file.read(2**20):
                found.update(chunk.replace(b"\r", b""))
    return found.hexdigest()[:16]


def source_trouble(source: SavedSource, path: Path) -> str:
    """Empty if the file at `path` is as the source was."""
    if not path.is_file():
        return tr(
            "The study's file {name} is not in {folder}. Put it back, or give the FOLDER where the "
            "files are now. If it has another name, set {role} too.",
            name=path.name,
            folder=path.parent,
            role=source.role,
        )
    is_same = checksum(path) == source.checksum
    return "" if is_same else tr("{name} has changed since the study was saved.", name=path.name)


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
        "format": _FORMAT,
        "version": VERSION,
        "sources": sources,
        "choices": study.choices,
        **{key: _relative(path, folder) for key, path in made.items() if path},
    }
    return json.dumps(stored, indent=2, ensure_ascii=False) + "\n"


def read_study(path: Path) -> SavedStudy:
    try:
        with path.open("rb") as file:
            stored = json.loads(file.read(_LARGEST))
        if stored["format"] != _FORMAT:
            raise ValueError
        if stored["version"] <= VERSION:
            return _parsed(stored, path.parent)
    except OSError as error:
        raise InputError(
            tr("{name} could not be read ({reason}).", name=path, reason=error.strerror)
        ) from None
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        raise InputError(
            tr(
                "{name} is damaged, or is not a study file. Restore it from a copy, or start again "
                "from the folder of data.",
                name=path.name,
            )
        ) from None
    raise InputError(
        tr("{name} is from a newer OreRisk. Update the plugin to open it.", name=path.name)
    )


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
    is_plain = all(isinstance(value, (str, int, float)) for value in choices.values())
    if not (sources and is_plain and all(each.role in ROLES for each in sources)):
        raise ValueError
    results, report = (
        absolute(stored[key]) if key in stored else None for key in ("results", "report")
    )
    return SavedStudy(sources, choices, results, report)


def _relative(path: Path, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # On another Windows drive.
        return path.as_posix()
