"""Writes what a study leaves: its report, its GeoPackage and its study file."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.resources.revisions import classed, moves
from ...core.study.compositing import Composited
from ...core.study.resource_study import Study
from ...core.study.solids import Coding
from ...layers.record import Record, Step
from ...layers.study import package
from ...layers.study.checksums import checksum
from ...layers.study.findings import Finding
from ...layers.study.roles import StudyFiles
from ...layers.study.study_data import StudyData
from ...layers.study.study_file import SUFFIX, SavedSource, SavedStudy, study_text
from ...layers.writing.results import composite_layer
from ...reports.page import Page
from ...reports.study.chapters import Provenance, own_choices, study_report
from ...reports.study.revision import new_rule_page, revision_page
from ...reports.study.sections import section_titles
from ...reports.study.settings import study_settings
from ...reports.study.technical import Cover
from ...reports.wording import for_report
from ..job import Job


def destinations(job: Job) -> dict[str, Path]:
    """Asked for once, since a temporary one is new each time."""
    wanted = [name for name in ("OUTPUT", "REPORT", "STUDY") if job.outputs.wants(name)]
    paths = {name: Path(job.get(name, "FileOutput")) for name in wanted}
    if "OUTPUT" in paths and paths["OUTPUT"].suffix.lower() != ".gpkg":
        raise InputError(tr("OUTPUT must be a GeoPackage, with a name that ends in .gpkg."))
    return paths


def revision_of(
    study: Study, saved: SavedStudy | None, output: Path | None, monitor: Monitor
) -> Page | None:
    """None if there is no earlier run. Both are weighed at today's density, if it is one number."""
    if not (study.prepared and study.resources):
        return None
    earlier = saved.results if saved else output
    earlier = earlier if earlier and package.is_package(earlier) else None
    had_none = not package.has_orebody(earlier) if earlier else saved and saved.predates_orebody
    if study.prepared.body and had_none:
        totals = package.stored_totals(earlier) if earlier else {}
        return new_rule_page(totals, study.prepared.body, study.resources.statement)
    if earlier is None:
        return None
    before, density = package.stored_classes(earlier, monitor), study.choices.density
    volumes = moves(before, classed(study.resources.blocks)) * study.prepared.site.unit.metres**3
    return revision_page(volumes * (density or 1), "t" if density else "m³")


def write_report(
    job: Job,
    study: Study,
    data: StudyData,
    given: dict[str, Any],
    revision: Page | None,
    path: Path | None,
) -> None:
    title = given.get("TITLE") or tr("Resource study")
    cover = Cover(title, given.get("PROJECT", ""), given.get("AUTHOR", ""))
    provenance = Provenance(data.files.listed(), data.files.unused_lines(), given["OPTIONS"])
    parts = study_report(study, cover, provenance, revision, job.monitor.quiet())
    job.outputs.write_report(title, parts, str(path or ""))


def write_results(
    job: Job, study: Study, data: StudyData, findings: list[Finding], path: Path
) -> None:
    warnings = [
        for_report(each) for part in section_titles() for each in study.journal.warnings(part)
    ]
    settings = {
        f"{part}.{each.name}": each.value
        for part, own in study_settings(study).items()
        for each in own
    }
    step = Step(job.algorithm.name(), {**own_choices(study), **settings}, warnings)
    layers, watch = package.study_layers(study, data, step), job.monitor.part(0.95, 1)
    job.outputs.write_to(
        "OUTPUT", str(path), lambda to: package.write_package(to, layers, findings, watch)
    )
    for table in (each for each in ("blocks", "traces") if each in layers):
        job.outputs.offer(f"{path}|layername={table}", package.layer_titles()[table])


def working_composites(study: Study, data: StudyData, monitor: Monitor) -> str:
    """A temporary layer, with the domains of any solids, for the variogram editor to read."""
    coding = study.prepared.sample_coding if study.prepared else None
    is_coded = bool(study.prepared and study.prepared.body)
    given = study.composited, coding, is_coded, data.hole_crs, data.unit
    path = study.journal.run("composites", _write_composites, *given, monitor=monitor)
    return path if Path(path).is_file() else _write_composites(*given, monitor)


def _write_composites(
    result: Composited, coding: Coding | None, is_coded: bool, crs: Any, unit: str, monitor: Monitor
) -> str:
    path = Path(QgsProcessingUtils.generateTempFilename("composites.gpkg"))
    layer = composite_layer(result, coding.columns() if coding else None)
    record = Record(
        unit=unit, steps=[Step("applysolids" if coding or is_coded else "compositedrillholes")]
    )
    package.write_layers(path, {path.stem: package.StoredLayer(layer, crs, record)}, monitor)
    return str(path)


def save_study(
    job: Job, study: Study, files: StudyFiles, given: dict[str, Any], paths: dict[str, Path]
) -> None:
    """With what the study proposed, so that it stays when holes are added."""
    if not (
        path := paths.get("STUDY") or ("OUTPUT" in paths and paths["OUTPUT"].with_suffix(SUFFIX))
    ):
        return
    sources = [
        SavedSource(s.role, s.path, s.sheet, s.checksum or checksum(s.path)) for s in files.used
    ]
    proposed = {name: proposal.value for name, proposal in study.journal.proposals.items()}
    choices = {**given, "FIELD": study.choices.ore.field, **proposed}
    kept = {name: value for name, value in choices.items() if value != ""}
    saved = SavedStudy(sources, kept, paths.get("OUTPUT"), paths.get("REPORT"))
    job.outputs.put_text("STUDY", study_text(saved, path.absolute().parent), str(path))
