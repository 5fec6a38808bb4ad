"""orerisk:resourcestudy"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
)

from ...core.errors import InputError
from ...core.language import tr
from ...core.remarks import Remark, Remedy
from ...core.study.choices import StudyChoices, settle_ore
from ...core.study.journal import Journal, Memory
from ...core.study.resource_study import PARTS, STEPS, Study
from ...layers.reading.reading_rules import ReadingRules
from ...layers.study.findings import Finding, findings_text, step_labels
from ...layers.study.qgis_readers import QgisReaders
from ...layers.study.study_data import StudyData
from ...layers.study.study_file import SUFFIX, SavedStudy
from ...layers.writing.places import Place
from ...reports.page import Page
from ...reports.study.chapters import headline_parts
from ...reports.study.sections import sections_of
from ...reports.wording import for_study
from .. import parameters as p
from ..base import Algorithm
from ..drillholes.composite_drill_holes import CompositeDrillHoles
from ..inputs.tables import read_rules_of_cells
from ..job import Job
from . import results
from .choices import choice_parameters, read_choices, role_parameters
from .data import find_files, read_places
from .findings import PanelWording, answers_of, file_answers, finding_of, warnings_of
from .options import Options, option_names
from .settings import read_reading_choices, read_study_choices

# The steps of the last study, which a change of one choice need not all redo.
MEMORY = Memory()


class ResourceStudy(Algorithm):
    ID = "resourcestudy"
    GROUP = "classification"

    def displayName(self) -> str:
        return tr("Resource study")

    def explanation(self) -> list[str]:
        return [
            tr("From a folder of raw files to classes, a statement and the grid to drill next."),
            tr(
                "Collars, surveys, assays, logs, solids, surfaces and a block model are known by "
                "their contents. Say what counts as ore, and give a density. The study proposes "
                "the rest, and its report says what it chose and why."
            ),
            tr(
                "A study file is saved beside the GeoPackage. Run that file to repeat the study "
                "or, with new holes, to see what moved between classes."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        folder = QgsProcessingParameterFile.Behavior.Folder
        yield QgsProcessingParameterFile("FOLDER", tr("Folder of data"), folder, optional=True)
        yield QgsProcessingParameterFile(
            "FILE", tr("…or a workbook, or a saved study"), optional=True
        )
        yield from choice_parameters()
        yield from role_parameters()
        yield from p.advanced(
            p.added(p.choice("UNTIL", tr("Last step"), step_labels(), len(STEPS) - 1))
        )
        yield QgsProcessingParameterFileDestination(
            "OUTPUT", tr("Results"), "GeoPackage (*.gpkg)", optional=True
        )
        yield p.report()
        yield p.document()
        yield from p.advanced(
            p.file("STUDY", tr("Study file (empty: beside the results)"), f"OreRisk (*{SUFFIX})"),
            p.file("FINDINGS", tr("Findings of each step"), "JSON (*.json)"),
        )
        yield p.model_output()
        yield p.text_output("SAMPLES", tr("Working file of the composites"))
        yield p.text_output("RECOMMENDED", tr("Recommended spacing"))
        yield p.number_output("MEASURED_SPACING", tr("Measured: widest drill spacing"))
        yield p.number_output("INDICATED_SPACING", tr("Indicated: widest drill spacing"))

    def wording(self) -> Callable[[Remark], str]:
        return partial(for_study, labels=p.labels_of(self), options=option_names())

    def execute(self, job: Job) -> None:
        place, saved = read_places(job)
        given, last = read_choices(job, saved.choices if saved else {}), job.choice("UNTIL")
        paths = results.destinations(job)
        options = Options(given["OPTIONS"], job)
        given["OPTIONS"] = str(options)
        data, choices = _read(job, place, saved, options, given)
        if last >= STEPS.index("ore"):
            choices = settle_ore(choices, data.files.contents, data.journal)
        wording = PanelWording(p.labels_of(self), option_names())
        findings = [
            wording.finding("data", file_answers(data.files), warnings_of(data.journal, "data"))
        ]
        for answer in findings[0].answers:
            job.announce(answer)
        study = _take_steps(job, data, choices, last)
        watch = job.monitor.part(0.9, 0.9).quiet()
        job.outputs.set(SAMPLES=results.working_composites(study, data, watch) if study else "")
        if study and (job.outputs.wants("FINDINGS") or "OUTPUT" in paths):
            findings += [
                finding_of(study, step, wording, watch)
                for step in STEPS[1 : last + 1]
                if step in PARTS
            ]
        if study is None and paths:
            raise InputError(
                tr("A study that only looks at the files has no results to write."),
                Remedy(tr("Go on to a later step"), "UNTIL"),
            )
        if study:
            revision = None
            if STEPS[last] == "report":
                revision = results.revision_of(study, saved, paths.get("OUTPUT"), watch)
                findings.append(_closing_finding(job, study, revision))
            if job.wants_report:
                results.write_report(job, study, data, given, revision, paths.get("REPORT"))
            if "OUTPUT" in paths:
                results.write_results(job, study, data, findings, paths["OUTPUT"])
            results.save_study(job, study, data.files, given, paths)
            job.outputs.set(
                MODEL=str(study.indicator.model) if study.indicator else "",
                RECOMMENDED=study.spacings.recommended if study.spacings else "",
            )
        if study and study.resources and (classes := study.resources.by_production):
            measured, indicated = classes.limits
            job.outputs.set(MEASURED_SPACING=measured, INDICATED_SPACING=indicated)
        if job.outputs.wants("FINDINGS"):
            job.outputs.put_text("FINDINGS", findings_text(findings))


def _read(
    job: Job, place: Path | None, saved: SavedStudy | None, options: Options, given: dict[str, Any]
) -> tuple[StudyData, StudyChoices]:
    readers = QgisReaders(job.context.transformContext())
    mark = read_rules_of_cells(options.job(CompositeDrillHoles)).decimal_mark
    files = find_files(job, place, saved, ReadingRules(decimal_mark=mark), readers)
    job.outputs.protect([source.path for source in files.used])
    for source in files.used:
        if name := job.algorithm.edited.get(Place.of(source.path).path):
            raise InputError(
                tr(
                    "The layer “{layer}” has edits that are not yet in {file}. Save them or "
                    "discard them, and run the study again.",
                    layer=name,
                    file=source.path.name,
                )
            )
    data = StudyData(files, read_reading_choices(options, files, given), readers, Journal(MEMORY))
    choices = read_study_choices(options, files, given)
    options.question_unused()
    data.check_files(job.monitor)
    data.journal.remarks["data"] = list(job.remarks)
    return data, choices


def _take_steps(job: Job, data: StudyData, choices: StudyChoices, last: int) -> Study | None:
    """Each step's answers go to the log as it ends, and then its warnings."""
    steps, study = data.steps(choices, job.monitor.part(0.03, 0.9).quiet()), None
    for step, label in zip(STEPS[1 : min(last + 1, len(PARTS))], step_labels()[1:]):
        job.feedback.setProgressText(label)
        study = next(steps)
        for answer in answers_of(study, step):
            job.announce(answer)
        for remark in warnings_of(data.journal, step):
            job.monitor.tell(remark)
    return study


def _closing_finding(job: Job, study: Study, revision: Page | None) -> Finding:
    sections = sections_of(study)
    answers = [sections[part].answer for part in headline_parts(sections)]
    if revision:
        job.announce(revision.answer.text)
        answers.append(revision.answer.text)
    return Finding(STEPS[-1], answers)
