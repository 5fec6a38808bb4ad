"""orerisk:beltstudy"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from qgis.core import QgsProcessingParameterFile

from ...core.belt.advice import common_choice
from ...core.belt.belt_study import GradeStudy
from ...core.belt.belt_variography import BeltVariogram, study_series
from ...core.belt.control_chart import Baseline, baseline_of
from ...core.belt.error_generator import EXACT, sampling_errors
from ...core.belt.series import ABSOLUTE, Series, usual_lags
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...layers.study.study_file import SUFFIX
from ...layers.writing.writer import new_features
from ...reports.belt.belt_study import belt_answer, belt_page, remarks
from ...reports.study.technical import Cover
from .. import parameters as p
from ..base import Algorithm
from ..inputs import belt
from ..inputs import lot as lots
from ..inputs.belt_grades import Grade, read_campaign, read_grades, read_lot_codes
from ..job import Job
from . import saved_study, study_tables


class BeltStudy(Algorithm):
    ID = "beltstudy"
    GROUP = "belt"

    def displayName(self) -> str:
        return tr("Belt study")

    def explanation(self) -> list[str]:
        return [
            tr(
                "How wrong can a shift's grade be, could that breach the contract, and how often "
                "should I cut?"
            ),
            tr(
                "Runs the variogram, the sampling error and a control chart from one table of "
                "times and grades. Give a flow or tonnes to sample by tonnes. Errors are in each "
                "grade's own unit. For several grades, list their targets and limits in the same "
                "order: 0.5; ; 0.1."
            ),
            tr(
                "Open the report. It starts with the interval to use and, if the series is long "
                "enough, checks its own predictions against it. In the tables, lot_var and "
                "lot_error are exact, while variance and half_width are the published W / Q."
            ),
            tr(
                "Save the study file, and run it again with new increments to see whether the "
                "process or the nugget has moved."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("INPUT", tr("Increments"), optional=True)
        yield p.field("FIELDS", tr("Grades"), "INPUT", several=True)
        yield QgsProcessingParameterFile(
            "FILE", tr("…or a saved study"), optional=True, fileFilter=f"OreRisk (*{SUFFIX})"
        )
        yield from belt.series_parameters()
        yield from lots.size_parameters(480)
        yield p.text("TARGET_PRECISION", tr("Wanted precision (± grade)"))
        yield from lots.lot_parameters(EXACT)
        yield p.text("UPPER_LIMIT", tr("Upper contract limit"))
        yield p.text("LOWER_LIMIT", tr("Lower contract limit"))
        yield p.explained(
            p.table("EARLIER", tr("Increments of an earlier campaign"), optional=True),
            tr(
                "With the same columns. It sets the control chart's limits, and a nugget to "
                "compare."
            ),
        )
        forms = [tr("Mass-weighted if masses vary, or else absolute"), *belt.form_names()]
        yield from p.advanced(
            p.explained(
                p.field("LOT_FIELD", tr("Lot or campaign"), "INPUT"),
                tr("Increments are paired only within a lot, and each lot is also studied alone."),
            ),
            p.choice("FORM", tr("Form of the variogram"), forms),
            p.text("DUPLICATE_FIELDS", tr("Columns of duplicates, for the nuggets")),
            *p.cover(),
        )
        yield p.sink("OUTPUT", tr("Error by interval"))
        yield p.sink("SUMMARY", tr("Summary by grade and lot"), optional=True)
        yield p.sink("CHART", tr("Control chart, by increment"), by_default=False)
        yield p.report()
        yield p.document()
        yield p.file("STUDY", tr("Study file"), f"OreRisk (*{SUFFIX})")
        yield from lots.interval_outputs()
        yield p.text_output("LIMITING_FIELD", tr("Grade that sets the interval"))

    def execute(self, job: Job) -> None:
        earlier = saved_study.restore(job)
        if not (job.has("INPUT") and job.has("FIELDS")):
            raise InputError(tr("Give INPUT and FIELDS or, as FILE, a saved study."))
        sources = saved_study.sources_to_save(job)
        found = belt.read_belt(job)
        size = lots.read_size(job, found.basis)
        codes, lot_names = read_lot_codes(job, found.table)
        grades = read_grades(job, found, codes)
        if job.has("EARLIER"):
            earlier = _earlier_campaign(job, grades, size)
        wholes: list[GradeStudy] = []
        parts: list[GradeStudy] = []
        for number, grade in enumerate(grades):
            watch = job.monitor.part(0.4, 0.8).share(number, len(grades)).about(grade.name)
            try:
                whole = _study(job, grade, size, "", grade.series, watch)
            except InputError as error:
                raise InputError(f"{grade.name}: {error}") from None
            wholes.append(replace(whole, earlier=earlier.get(grade.name)))
            parts += _lots_alone(job, grade, size, lot_names, watch)

        choice = common_choice([study.advice for study in wholes])
        for line in (belt_answer(wholes, choice), *remarks(wholes, choice)):
            job.announce(line)
        cover = Cover(
            job.text("TITLE") or tr("Belt sampling study"), job.text("PROJECT"), job.text("AUTHOR")
        )
        job.report(lambda: belt_page(cover, wholes, parts, choice))
        job.outputs.write("OUTPUT", new_features(study_tables.by_interval(wholes + parts)))
        job.outputs.write("SUMMARY", new_features(study_tables.summary(wholes, parts, choice)))
        if job.outputs.wants("CHART"):
            job.outputs.write("CHART", new_features(study_tables.by_increment(wholes)))
        limiting = wholes[choice.limiting]
        lots.set_interval(job, limiting.advice.table, choice.row, limiting.advice.more_increments)
        job.outputs.set(LIMITING_FIELD=limiting.name)
        saved_study.save(job, sources, {study.name: study.baseline for study in wholes}, earlier)


def _variography(
    job: Job, grade: Grade, size: float, series: Series, monitor: Monitor
) -> BeltVariogram:
    n_lags = job.integer("N_LAGS") or usual_lags(series, size)
    rule = belt.read_nugget_rule(job, series, grade.duplicates)
    return study_series(series, grade.form, n_lags, rule, monitor)


def _study(
    job: Job, grade: Grade, size: float, lot_name: str, series: Series, monitor: Monitor
) -> GradeStudy:
    found = _variography(job, grade, size, series, monitor)
    lot = lots.read_lot(job, size, found.mean, grade.precision, grade.sampler, series.usual_mass)
    errors = sampling_errors(
        found.variogram, grade.form != ABSOLUTE, lot, job.choice("METHOD"), found.cycle, monitor
    )
    advice = lots.read_advice(job, errors, found.variogram, found.estimate, len(series))
    return GradeStudy(
        grade.name,
        lot_name,
        found,
        advice,
        contract=grade.contract,
        duplicates=grade.duplicates,
        sampler=grade.sampler,
    )


def _lots_alone(
    job: Job, grade: Grade, size: float, names: list[str], monitor: Monitor
) -> Iterator[GradeStudy]:
    for lot, name in enumerate(names):
        monitor.progress(lot / len(names))
        try:
            yield _study(job, grade, size, name, grade.series.in_lot(lot), monitor.quiet())
        except InputError as error:
            monitor.note(tr("Lot {name} was not studied alone. {reason}", name=name, reason=error))


def _earlier_campaign(job: Job, grades: list[Grade], size: float) -> dict[str, Baseline]:
    watch = job.monitor.without_progress()
    try:
        found = belt.read_belt(job, "EARLIER", watch)
        before = read_campaign(job, found, read_lot_codes(job, found.table)[0], grades[0].form)
        return {
            now.name: baseline_of(_variography(job, then, size, then.series, watch.quiet()))
            for now, then in zip(grades, before)
        }
    except InputError as error:
        raise InputError(f"EARLIER: {error}") from None
