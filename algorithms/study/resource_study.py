"""orerisk:resourcestudy"""

from __future__ import annotations

from collections.abc import Callable, Iterator

from qgis.core import (
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
)

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...layers.reading.table import ReadingRules
from ...layers.study.findings import STEPS, Finding, findings_text, step_labels
from ...layers.study.study_file import SUFFIX, checksum
from .. import parameters as p
from ..base import Algorithm
from ..job import Job
from . import account, steps
from .choices import Options, choice_parameters, read_choices, role_parameters
from .data import read_cast, read_places
from .preparation import settle_ore
from .results import deliver
from .state import Study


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

    def execute(self, job: Job) -> None:
        place, saved = read_places(job)
        choices, last = read_choices(job, saved.choices if saved else {}), job.choice("UNTIL")
        options = Options(choices["OPTIONS"], steps.TOOLS)
        mark = {"1": ".", "2": ","}.get(options.get("DECIMAL_MARK"))
        cast = read_cast(job, place, saved, ReadingRules(decimal_mark=mark))
        job.outputs.protect([source.path for source in cast.used])
        sums = {str(source.path): checksum(source.path) for source in cast.used}
        study = Study(cast, choices, options, sums)
        _settle_unit(job, study)
        if last >= STEPS.index("ore"):
            settle_ore(study)
        findings, start = [account.data_finding(study, job.warnings)], 0.0
        _tell(job, findings[0])
        for name, (step, share) in zip(STEPS[1 : last + 1], steps.STEPS):
            job.feedback.setProgressText(step_labels()[STEPS.index(name)])
            _take(step, study, job.monitor.part(0.03, 0.93).part(start, start := start + share))
            findings.append(account.finding_of(study, name))
            _tell(job, findings[-1])
        job.outputs.set(SAMPLES=study.files.get("samples", ""))
        if STEPS[last] == "report":
            deliver(job, study, findings, saved)
        if job.outputs.wants("FINDINGS"):
            job.outputs.put_text("FINDINGS", findings_text(findings))


def _take(step: Callable[[Study, Monitor], None], study: Study, monitor: Monitor) -> None:
    try:
        step(study, monitor)
    except InputError as error:
        advice = tr("In a study, such parameters go in OPTIONS, as NAME=value.")
        raise InputError(f"{error} {advice}" if "_" in str(error) else str(error)) from None


def _tell(job: Job, finding: Finding) -> None:
    for answer in finding.answers:
        job.announce(answer)
    for warning in finding.warnings if finding.step != STEPS[0] else ():
        job.feedback.pushWarning(warning)


def _settle_unit(job: Job, study: Study) -> None:
    """Tonnes in the wrong unit are out by 35 times, so a doubt is never left to the default."""
    sampling = study.cast.roles["INTERVALS"][0].sampling
    is_stated = any(source.has_unit for source in study.cast.used) or study.options.get(
        "LENGTH_UNIT"
    )
    if is_stated or sampling is None or not sampling.may_be_feet:
        return
    facts = tr(
        "No file states its unit. Assays are usually {length:g} long, and holes {depth:.0f} deep.",
        length=sampling.usual,
        depth=sampling.depth,
    )
    if sampling.looks_like_feet:
        study.options.guess("LENGTH_UNIT", 2)
        taken = tr("Lengths were taken as feet. If they are metres, put LENGTH_UNIT=1 in OPTIONS.")
    else:
        taken = tr("Lengths were taken as metres. If they are feet, put LENGTH_UNIT=2 in OPTIONS.")
    job.monitor.warn(f"{facts} {taken}")
