"""What a study tells of itself: each step's findings, and the chapters of its report."""

from __future__ import annotations

import base64
from typing import Any

from ...core.language import tr
from ...core.notation import format_number
from ...layers.study.findings import STEPS, Finding
from ...layers.study.sources import role_labels
from ...reports.page import Page, number, settings_table
from ...reports.parts import Bullets, Part, Picture, Table, Text
from ...reports.study.technical import parts_of
from .choices import choice_parameters
from .state import Study
from .tool_runs import ToolRun

REFERENCES = (
    "Isaaks, E. H. and Srivastava, R. M. (1989). An Introduction to Applied Geostatistics. "
    "Oxford University Press.",
    "Journel, A. G. (1983). Nonparametric estimation of spatial distributions. Mathematical "
    "Geology 15, 445–468.",
    "Journel, A. G. and Huijbregts, C. J. (1978). Mining Geostatistics. Academic Press.",
    "Ribeiro, Monteiro Filho, Souza, Costa and Almeida (2012). Rem: Revista Escola de Minas "
    "65(1), 113–118.",
    "Wilson, E. B. (1927). Probable inference, the law of succession, and statistical inference. "
    "Journal of the American Statistical Association 22, 209–212.",
)
# The runs of each step. The first that has a picture gives the step its own.
RUNS = {
    "checks": ("composites",),
    "ore": ("solids", "statistics", "TOPOGRAPHY", "PIT_SHELL", "blocks"),
    "variogram": ("kriged",),
    "classes": ("classes", "back_test", "grades", "statement"),
    "drilling": ("spacings",),
}


def finding_of(study: Study, step: str) -> Finding:
    runs = _runs(study, *RUNS[step])
    warnings = [text for run in runs for text in run.warnings] + _shortfalls(study, *RUNS[step])
    pictures = [p for run in runs if run.page for p in run.page.parts if isinstance(p, Picture)]
    # Indicator kriging shows its map first, and then the variogram.
    picture = pictures[1:2] if step == "variogram" else pictures[:1]
    proposed = {"checks": ["LENGTH"], "ore": ["BLOCK_SIZE", "GRADES"]}.get(step, [])
    answers = [
        f"{name}: {_shown(study.choices[name])}. {study.reasons[name]}"
        for name in proposed
        if name in study.reasons
    ]
    answers += [run.page.answer.text for run in runs if run.page]
    if step == "variogram":
        answers.append(runs[0].results["MODEL"])
    return Finding(
        step,
        answers,
        list(dict.fromkeys(warnings)),
        base64.b64encode(picture[0].png).decode("ascii") if picture else "",
        _remedies(study, step, warnings),
        runs[0].doubts if step == "variogram" else [],
    )


def data_finding(study: Study, warnings: list[str]) -> Finding:
    labels = role_labels()
    answers = [f"{labels[source.role]}: {source.name}" for source in study.cast.used]
    return Finding(STEPS[0], answers + _unused(study), warnings, "", _remedies(study, "", warnings))


def _remedies(study: Study, step: str, warnings: list[str]) -> list[list[Any]]:
    """A parameter that a warning names keeps its name in every language."""
    is_feet = study.options.get("LENGTH_UNIT") == "2"
    unit = tr("The lengths are in metres") if is_feet else tr("The lengths are in feet")
    offers: list[list[Any]] = [
        [unit, "LENGTH_UNIT", 1 if is_feet else 2],
        [tr("Follow the fold"), "FOLLOW_FOLD", True],
        [tr("Keep estimates in their physical range"), "KEEP_IN_RANGE", True],
        [tr("Repair swapped X and Y and lost decimal points"), "REPAIR_COLLARS", True],
    ]
    said = " ".join(warnings)
    if step == "checks" and study.has_repairs:
        said += " REPAIR_COLLARS"
    found = [
        each
        for each in offers
        if each[1] in said and study.options.get(str(each[1])) != str(each[2])
    ]
    if step == "classes" and "back_test" in study.runs:
        for name in ("MEASURED", "INDICATED"):
            used = next(s.value for s in study.runs["classes"].settings if s.name == f"{name}_MAX")
            limit = study.runs["back_test"].results.get(f"SUGGESTED_{name}")
            if limit and limit < float(used):
                label = tr(
                    "Lower {name} to {limit:g}, as the back-test suggests",
                    name=f"{name}_MAX",
                    limit=limit,
                )
                found.append([label, f"{name}_MAX", limit])
    return found


def headlines(study: Study, revision: Page | None) -> list[Text]:
    pages = [
        run.page
        for run in _runs(
            study, "statement" if "statement" in study.runs else "classes", "back_test", "spacings"
        )
    ]
    return [page.answer for page in (*pages, revision) if page]


def chapters(study: Study, warnings: list[str], revision: Page | None) -> list[Part]:
    """`warnings` are the study's own, about its data."""
    every = warnings + [
        f"{run.title}: {text}" for run in study.runs.values() for text in run.warnings
    ]
    every += study.shortfalls.values()
    counted = tr(
        "Warnings: {count}. Read them all in their own chapter before signing.", count=len(every)
    )
    answer: list[Part] = [
        *headlines(study, revision),
        Bullets([*warnings, counted] if every else [], "warnings"),
    ]
    data = _choices(study) + _sections(study, "composites", "solids", "statistics", "blocks")
    contents: dict[str, list[Part]] = {
        tr("The answer"): answer,
        tr("Data and checks"): data,
        tr("Variography and estimation"): _sections(study, "kriged", "grades"),
        tr("Validation"): _sections(study, "back_test"),
        tr("Classes"): _sections(study, "classes") + (parts_of(revision, []) if revision else []),
        tr("Resource statement"): _sections(study, "statement"),
        tr("Drilling"): _sections(study, "spacings"),
        tr("Every warning"): [Bullets(every, "warnings")] if every else [],
        tr("Parameters"): [part for run in study.runs.values() for part in _record(run)],
    }
    body: list[Part] = []
    for title, parts in contents.items():
        body += [Text(title, "chapter"), *parts] if parts else []
    return body


def _choices(study: Study) -> list[Part]:
    labels = role_labels() | {each.name(): each.description() for each in choice_parameters()}
    files = [(labels[s.role], s.name, number(s.rows) if s.rows else "") for s in study.cast.used]
    chosen = [
        (
            labels[name].partition(" (")[0].lstrip("…"),
            _shown(value),
            study.reasons.get(name, tr("As given, or as saved.")),
        )
        for name, value in study.choices.items()
        if value != "" and name not in ("TITLE", "PROJECT", "AUTHOR", "OPTIONS")
    ]
    if options := str(study.options):
        chosen.append((labels["OPTIONS"], options, ""))
    return [
        Table([tr("Role"), tr("File"), tr("Rows")], files, (), 2, tr("Source files")),
        Bullets(_unused(study)),
        Table([tr("Choice"), tr("Value"), tr("Why")], chosen, (), 3, tr("What was chosen")),
    ]


def _unused(study: Study) -> list[str]:
    return [
        f"{tr('{name} was not used.', name=s.name)} {s.remark}".strip() for s in study.cast.unused
    ]


def _sections(study: Study, *names: str) -> list[Part]:
    parts = [
        p for run in _runs(study, *names) if run.page for p in parts_of(run.page, run.warnings)
    ]
    return parts + [Text(text, "shortfall") for text in _shortfalls(study, *names)]


def _record(run: ToolRun) -> list[Part]:
    notes = [text for text, is_warning in run.remarks.items() if not is_warning]
    return [Text(run.title, "heading"), Bullets(notes), settings_table(run.settings)]


def _runs(study: Study, *names: str) -> list[ToolRun]:
    return [study.runs[name] for name in names if name in study.runs]


def _shortfalls(study: Study, *names: str) -> list[str]:
    return [study.shortfalls[name] for name in names if name in study.shortfalls]


def _shown(value: Any) -> str:
    return format_number(value) if isinstance(value, float) else str(value)
