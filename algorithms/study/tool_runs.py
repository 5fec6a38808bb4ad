"""Runs one tool for a study, into working files. A run that would be the same is not repeated."""

from __future__ import annotations

import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingUtils

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...reports.page import Page, Setting
from ..base import Algorithm
from ..delivery import apart, delivering
from ..job import Job

# About three studies.
_MOST_KEPT = 36
_SUFFIXES = {"sink": ".gpkg", "rasterDestination": ".tif"}


@dataclass(frozen=True, eq=False)
class ToolRun:
    title: str
    folder: Path
    results: dict[str, Any]
    page: Page | None
    remarks: dict[str, bool]
    doubts: list[str]
    settings: list[Setting]

    @property
    def warnings(self) -> list[str]:
        return [text for text, is_warning in self.remarks.items() if is_warning]

    @property
    def is_whole(self) -> bool:
        return self.folder.is_dir()


class _Relay(QgsProcessingFeedback):
    """Passes on progress and cancelling. The study tells the remarks itself."""

    def __init__(self, monitor: Monitor) -> None:
        super().__init__()
        self._monitor = monitor

    def isCanceled(self) -> bool:
        return self._monitor.is_cancelled()

    def setProgress(self, percent: float) -> None:
        self._monitor.progress(percent / 100)

    def pushInfo(self, text: str) -> None:
        pass

    def pushWarning(self, text: str) -> None:
        pass


_kept: dict[str, ToolRun] = {}


def run_tool(
    kind: type[Algorithm],
    parameters: dict[str, Any],
    outputs: dict[str, str],
    checksums: dict[str, str],
    monitor: Monitor,
) -> ToolRun:
    """`outputs` gives each its file's name. `checksums` are those of the source files, by path:
    working files never change.
    """
    monitor.progress(0)
    given = repr(sorted(parameters.items()))
    read = [own for path, own in checksums.items() if repr(path)[1:-1] in given]
    key = repr((kind.ID, given, outputs, read, tr("en")))
    found = _kept.pop(key, None)
    if found is None or not found.is_whole:
        folder = Path(tempfile.mkdtemp(prefix="study-", dir=QgsProcessingUtils.tempFolder()))
        try:
            found = _run(kind().create(), parameters, outputs, folder, monitor)
        except BaseException:
            shutil.rmtree(folder, ignore_errors=True)
            raise
    _kept[key] = found
    while len(_kept) > _MOST_KEPT:
        shutil.rmtree(_kept.pop(next(iter(_kept))).folder, ignore_errors=True)
    return found


def _run(
    tool: Algorithm, given: dict[str, Any], outputs: dict[str, str], folder: Path, monitor: Monitor
) -> ToolRun:
    files = {
        name: str(folder / (stem + _SUFFIXES[tool.parameterDefinition(name).type()]))
        for name, stem in outputs.items()
        if name != "REPORT"
    }
    parameters, context = {**given, **files}, QgsProcessingContext()
    try:
        is_good, problem = tool.checkParameterValues(parameters, context)
        if not is_good:
            raise InputError(problem)
        with apart(), delivering(context, monitor) as delivery:
            job = Job(tool, parameters, context, _Relay(monitor), delivery)
            job.keeps_page = "REPORT" in outputs
            results = tool.perform(job)
    except InputError as error:
        raise error.about(tool.displayName()) from None
    settings = [each for each in job.settings() if not _is_working_file(tool, each.name)]
    return ToolRun(
        title=tool.displayName(),
        folder=folder,
        results=delivery.final(results),
        page=job.page,
        remarks={job.worded(each): each.is_warning for each in job.remarks},
        doubts=job.doubts,
        settings=settings,
    )


def _is_working_file(tool: Algorithm, name: str) -> bool:
    return tool.parameterDefinition(name).type() in ("source", "raster", "file", "multilayer")
