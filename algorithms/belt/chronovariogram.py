"""orerisk:chronovariogram"""

from collections.abc import Iterator

import numpy as np

from ...core.belt.belt_variography import study_series
from ...core.belt.series import ABSOLUTE, FORMS, usual_lags
from ...core.language import tr
from ...layers.writing.writer import new_features
from ...reports.belt.chronovariogram import chronovariogram_answer, chronovariogram_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs import belt
from ..inputs.duplicates import read_pairs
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
        found, form = belt.read_belt(job), job.choice("FORM")
        name = found.table.named(job.text("FIELD"))
        series = found.series(name, form)
        duplicates = (
            read_pairs(found.table, name, job.text("DUPLICATE_FIELD"))[0]
            if job.has("DUPLICATE_FIELD")
            else None
        )
        n_lags = job.integer("N_LAGS") or usual_lags(series)
        study = study_series(
            series, form, n_lags, belt.read_nugget_rule(job, series, duplicates), job.monitor
        )
        if form != ABSOLUTE:
            job.monitor.note(
                tr(
                    "The table is relative. MODEL was multiplied by the squared mean, to be in "
                    "grade units."
                )
            )
        job.announce(chronovariogram_answer(study))
        job.report(lambda: chronovariogram_page(study, name))
        variogram = study.variogram
        count, basis = len(variogram.gamma), variogram.basis
        columns = {
            "lag": np.arange(count),
            "minutes": basis.minutes(variogram.lengths),
            "pairs": variogram.pairs,
            "gamma": variogram.gamma,
            "form": [FORMS[form]] * count,
            "tonnes": basis.tonnes(variogram.lengths),
            "roughness": np.full(count, variogram.roughness),
            "source": [study.rule.source] + ["pairs"] * (count - 1),
        }
        job.outputs.write("OUTPUT", new_features(columns))
        job.outputs.set(MODEL=study.model_text, MEAN=study.mean, NUGGET=float(variogram.gamma[0]))
