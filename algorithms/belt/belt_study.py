"""orerisk:beltstudy"""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsProcessingParameterFile

from ...core.belt import study_tables
from ...core.belt.campaign import Campaign, earlier_baselines, study_campaign
from ...core.belt.control_chart import Baseline
from ...core.belt.error_generator import EXACT
from ...core.belt.extension import Contract
from ...core.belt.sampling_plan import SHIFT_MINUTES
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import parse_number
from ...core.remarks import Remedy
from ...layers.reading.belt_grades import GradeSettings, read_campaign
from ...layers.study.study_file import SUFFIX
from ...layers.writing.writer import new_features
from ...reports.belt.belt_study import belt_answer, belt_page, findings
from ...reports.study.technical import Cover
from .. import parameters as p
from ..base import Algorithm
from ..inputs import belt
from ..inputs import lot as lots
from ..job import Job
from . import saved_study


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
        yield from lots.size_parameters(SHIFT_MINUTES)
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
            raise InputError(
                tr("A belt study needs increments and their grades, or a saved study."),
                Remedy(tr("Choose the table of increments"), "INPUT"),
                Remedy(tr("Choose the grades"), "FIELDS"),
                Remedy(tr("Open a saved study"), "FILE"),
            )
        sources = saved_study.sources_to_save(job)
        found = belt.read_increments(job)
        plan, settings = lots.read_plan(job, found.basis), belt.read_variogram_settings(job)
        form = job.choice("FORM") - 1 if job.choice("FORM") else None
        campaign = read_campaign(found, _grades(job), form, job.text("LOT_FIELD"))
        if form is None:
            job.settle("FORM", belt.form_names()[campaign.form])
        campaign = campaign.with_samplers(lots.read_samplers(job, campaign.names))
        if job.has("EARLIER"):
            earlier = _earlier_campaign(job, campaign, plan.lot_size)
        study = study_campaign(campaign, plan, settings, earlier, job.monitor.part(0.4, 0.8))

        for line in (belt_answer(study), *findings(study)):
            job.announce(line)
        cover = Cover(job.text("TITLE"), job.text("PROJECT"), job.text("AUTHOR"))
        job.report(lambda: belt_page(cover, study))
        job.outputs.write("OUTPUT", new_features(study_tables.by_interval(study)))
        job.outputs.write("SUMMARY", new_features(study_tables.summary(study)))
        if job.outputs.wants("CHART"):
            job.outputs.write("CHART", new_features(study_tables.by_increment(study)))
        lots.set_interval(job, study.limiting.advice, study.choice.row)
        job.outputs.set(LIMITING_FIELD=study.limiting.name)
        saved_study.save(job, sources, study.baselines, earlier)


def _grades(job: Job) -> list[GradeSettings]:
    precisions, lowers, uppers = (
        [parse_number(item, name) if item else None for item in _entries(job, name)]
        for name in ("TARGET_PRECISION", "LOWER_LIMIT", "UPPER_LIMIT")
    )
    fields, contracts = job.texts("FIELDS"), map(Contract, lowers, uppers)
    return list(
        map(GradeSettings, fields, _entries(job, "DUPLICATE_FIELDS"), precisions, contracts)
    )


def _entries(job: Job, parameter: str) -> list[str]:
    """One for each grade. It may be blank."""
    items = [item.strip() for item in job.text(parameter).split(";")]
    count = len(job.texts("FIELDS"))
    if any(items) and len(items) != count:
        raise InputError(
            tr(
                "{name} needs an entry for each of the {count} grades, separated by semicolons. An "
                "entry may be blank.",
                name=parameter,
                count=count,
            )
        )
    return items if any(items) else [""] * count


def _earlier_campaign(job: Job, now: Campaign, lot_size: float) -> dict[str, Baseline]:
    watch = job.monitor.without_progress()
    try:
        found = belt.read_increments(job, "EARLIER", watch)
        before = read_campaign(found, _grades(job), now.form, job.text("LOT_FIELD"))
        return earlier_baselines(now, before, lot_size, belt.read_variogram_settings(job), watch)
    except InputError as error:
        raise error.about(tr("The earlier campaign")) from None
