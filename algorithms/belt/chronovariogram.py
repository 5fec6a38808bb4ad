"""orerisk:chronovariogram"""

from collections.abc import Iterator

from ...core.belt.campaign import grade_variogram
from ...core.belt.series import ABSOLUTE
from ...core.belt.study_tables import by_lag
from ...core.language import tr
from ...layers.reading.belt_grades import GradeSettings, read_grade
from ...layers.writing.writer import new_features
from ...reports.belt.chronovariogram import chronovariogram_answer, chronovariogram_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import belt
from ..job import Job


class ChronoVariogram(Algorithm):
    ID = "chronovariogram"
    GROUP = "belt"

    def displayName(self) -> str:
        return tr("Chronovariogram")

    def explanation(self) -> list[str]:
        return [
            tr("How fast does the grade on the belt change?"),
            tr(
                "Pairs increments by the minutes between them or, given a flow or tonnes, by the "
                "tonnes. gamma is in the grade's unit squared or, in the relative and "
                "mass-weighted forms, over the squared mean. MODEL is always in the grade's unit "
                "squared, with ranges in minutes at the mean flow."
            ),
            tr(
                "The nugget, at lag 0, is the error of one increment. A slow rise means that the "
                "grade drifts, and waves mean a cycle. Next, run Sampling error on the table."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("INPUT", tr("Increments"))
        yield p.field("FIELD", tr("Grade"), "INPUT", optional=False)
        yield from belt.series_parameters()
        yield p.choice("FORM", tr("Form of the variogram"), belt.form_names())
        yield from p.advanced(
            p.field("DUPLICATE_FIELD", tr("Grade of duplicates, for the nugget"), "INPUT"),
            p.choice(
                "NUGGET_METHOD",
                tr("Otherwise, the nugget comes from"),
                [tr("The first lags"), tr("Increments with the same time")],
            ),
            p.number("NUGGET", tr("Nugget, if known"), low=0),
        )
        yield p.sink("OUTPUT", tr("Chronovariogram"))
        yield p.report()
        yield p.model_output()
        yield p.number_output("MEAN", tr("Mean grade"))
        yield p.number_output("NUGGET", tr("Nugget"))

    def execute(self, job: Job) -> None:
        wanted = GradeSettings(job.text("FIELD"), job.text("DUPLICATE_FIELD"))
        grade = read_grade(belt.read_increments(job), wanted, job.choice("FORM"))
        study = grade_variogram(grade, belt.read_variogram_settings(job), job.monitor)
        if grade.form != ABSOLUTE:
            job.monitor.note(
                tr(
                    "The table is relative. The model was multiplied by the squared mean, to be "
                    "in grade units."
                )
            )
        job.announce(chronovariogram_answer(study))
        job.report(lambda: chronovariogram_page(study, grade.name))
        job.outputs.write("OUTPUT", new_features(by_lag(study)))
        nugget = float(study.variogram.gamma[0])
        job.outputs.set(MODEL=study.model_text, MEAN=study.mean, NUGGET=nugget)
