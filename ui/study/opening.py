"""What the panel reads when it is given a folder, a workbook or a study file."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...core.monitor import Monitor
from ...layers.reading.reading_rules import ReadingRules
from ...layers.study.findings import Finding
from ...layers.study.kinship import among_others
from ...layers.study.package import stored_findings
from ...layers.study.qgis_readers import QgisReaders
from ...layers.study.roles import names_by_role
from ...layers.study.source import Source
from ...layers.study.sources import sources_in
from ...layers.study.study_file import SUFFIX, read_study, source_trouble


@dataclass(frozen=True)
class Opened:
    """`place` is the folder or workbook of data. The rest comes from a study file."""

    place: Path
    sources: list[Source]
    roles: dict[str, str] = field(default_factory=dict)
    choices: dict[str, Any] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)


def opened(path: Path, monitor: Monitor) -> Opened:
    if path.suffix.lower() != SUFFIX:
        return Opened(path, among_others(sources_in(path, ReadingRules(), QgisReaders(), monitor)))
    saved = read_study(path)
    for each in saved.sources:
        if trouble := source_trouble(each, each.path):
            monitor.warn(trouble)
    place, results = saved.sources[0].path.parent, saved.results or path.with_suffix(".gpkg")
    sources = sources_in(place, ReadingRules(), QgisReaders(), monitor) if place.is_dir() else []
    choices = {**saved.choices, "OUTPUT": str(results)}
    roles = names_by_role([each.source for each in saved.sources])
    return Opened(place, sources, roles, choices, stored_findings(results))
