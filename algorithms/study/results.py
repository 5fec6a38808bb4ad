"""Writes what a study leaves: its report, its GeoPackage and its study file."""

from __future__ import annotations

from pathlib import Path

from ...core.errors import InputError
from ...core.language import tr
from ...layers.study import package
from ...layers.study.findings import STEPS, Finding
from ...layers.study.study_file import SUFFIX, SavedSource, SavedStudy, study_text
from ...reports.study.technical import Cover, technical_report
from ..job import Job
from . import account
from .revision import revision_of
from .state import Study

# Each table of the GeoPackage, and the run and output that it comes from.
_TABLES = {
    "blocks": ("classes", "OUTPUT"),
    "composites": ("composites", "SAMPLES"),
    "traces": ("composites", "TRACES"),
    "problems": ("composites", "PROBLEMS"),
    "statistics": ("statistics", "OUTPUT"),
    "classes": ("classes", "SUMMARY"),
    "back_test": ("back_test", "OUTPUT"),
    "statement": ("statement", "OUTPUT"),
    "spacings": ("spacings", "OUTPUT"),
    "planned": ("spacings", "COLLARS"),
}


def deliver(job: Job, study: Study, findings: list[Finding], saved: SavedStudy | None) -> None:
    outputs, choices, watch = job.outputs, study.choices, job.monitor.part(0.93, 1)
    paths = {
        name: Path(job.get(name, "FileOutput"))
        for name in ("OUTPUT", "REPORT")
        if outputs.wants(name)
    }
    if "OUTPUT" in paths and paths["OUTPUT"].suffix.lower() != ".gpkg":
        raise InputError(tr("OUTPUT must be a GeoPackage, with a name that ends in .gpkg."))
    revision = revision_of(study, saved.results if saved else paths.get("OUTPUT"), watch)
    if revision:
        job.announce(revision.answer.text)
    findings.append(Finding(STEPS[-1], [each.text for each in account.headlines(study, revision)]))
    cover = Cover(
        choices.get("TITLE") or tr("Resource study"),
        choices.get("PROJECT", ""),
        choices.get("AUTHOR", ""),
    )
    body = account.chapters(study, findings[0].warnings, revision)
    parts = technical_report(cover, body, account.REFERENCES)
    outputs.write_report(cover.title, parts, str(paths.get("REPORT", "")))
    if "OUTPUT" in paths:
        tables = {
            t: Path(study.runs[r].results[o]) for t, (r, o) in _TABLES.items() if r in study.runs
        }
        outputs.write_to(
            "OUTPUT",
            str(paths["OUTPUT"]),
            lambda path: package.write_package(path, tables, findings, watch),
        )
        for table in ("blocks", "traces"):
            outputs.offer(f"{paths['OUTPUT']}|layername={table}", package.layer_titles()[table])
    _save(job, study, paths)
    spacings = study.runs.get("spacings")
    outputs.set(
        MODEL=study.runs["kriged"].results["MODEL"],
        RECOMMENDED=spacings.results["RECOMMENDED"] if spacings else "",
    )


def _save(job: Job, study: Study, paths: dict[str, Path]) -> None:
    if job.outputs.wants("STUDY"):
        path = Path(job.get("STUDY", "FileOutput"))
    elif "OUTPUT" in paths:
        path = paths["OUTPUT"].with_suffix(SUFFIX)
    else:
        return
    sources = [
        SavedSource(s.role, s.path, s.sheet, study.checksums[str(s.path)]) for s in study.cast.used
    ]
    choices = {**study.choices, "OPTIONS": study.options.chosen}
    kept = {name: value for name, value in choices.items() if value != ""}
    saved = SavedStudy(sources, kept, paths.get("OUTPUT"), paths.get("REPORT"))
    job.outputs.put_text("STUDY", study_text(saved, path.absolute().parent), str(path))
