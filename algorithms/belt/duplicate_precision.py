"""orerisk:duplicateprecision"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.language import tr
from ...layers.reading.belt_duplicates import PLACES, read_sampler_check
from ...layers.writing.writer import new_features
from ...reports.belt.sampler_check import cautions, check_answer, check_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs.duplicates import nested_parameters
from ..inputs.tables import read_table, reading_parameters
from ..job import Job


class DuplicatePrecision(Algorithm):
    ID = "duplicateprecision"
    GROUP = "belt"

    def displayName(self) -> str:
        return tr("Duplicate precision")

    def explanation(self) -> list[str]:
        return [
            tr(
                "How well do duplicates agree, and does one sampling method read higher than "
                "another?"
            ),
            tr(
                "CV is the precision of one result, as a percentage of its grade, and the relative "
                "variance is its square as a fraction. The bias is duplicate minus original, as a "
                "percentage of their mean."
            ),
            tr(
                "A p-value cannot show that a bias is small. Give the bias that you can tolerate, "
                "and the sampler is judged acceptable, biased or undecided."
            ),
            tr(
                "With a second split and a repeated assay for each lot, the error is split into "
                "sampling, preparation and assay. Give the summary to Belt study, for its error "
                "budget."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("INPUT", tr("Pairs"))
        yield p.field("FIELD", tr("Original, or routine method"), "INPUT", optional=False)
        yield p.field("DUPLICATE_FIELD", tr("Duplicate, or test method"), "INPUT", optional=False)
        yield p.number("TOLERABLE_BIAS", tr("Tolerable bias (± grade)"), low=0)
        yield p.number("TOLERABLE_PERCENT", tr("…or as ± % of the grade"), low=0)
        yield from nested_parameters()
        yield from p.advanced(p.added(p.number("CONFIDENCE", tr("Confidence (%)"), 95, 60, 99)))
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Pairs and their differences"), optional=True)
        yield p.sink("SUMMARY", tr("Summary, for an error budget"), by_default=False)
        yield p.report()
        yield p.number_output("RELATIVE_VARIANCE", tr("Relative variance"))
        yield p.number_output("CV", "CV (%)")
        yield p.number_output("BIAS", tr("Bias (%)"))
        yield p.number_output("P_VALUE", tr("p-value of the bias"))
        yield p.text_output("VERDICT", tr("Verdict on the bias"))
        yield p.number_output("MORE_PAIRS", tr("Pairs still needed for a verdict"))
        yield p.number_output("SAMPLING_VARIANCE", tr("Relative variance of a lot's sampling"))
        yield p.number_output("PROTOCOL_VARIANCE", tr("Relative variance of sample preparation"))
        yield p.number_output("LAB_VARIANCE", tr("Relative variance of laboratory duplicates"))

    def execute(self, job: Job) -> None:
        table = read_table(job, "INPUT")
        check = read_sampler_check(
            table,
            {name: job.text(name) for name in PLACES},
            job.positive("TOLERABLE_BIAS"),
            job.positive("TOLERABLE_PERCENT"),
            job.number("CONFIDENCE") / 100,
        )
        pairs = check.pairs
        for caution in cautions(check):
            job.monitor.warn(caution)
        job.announce(check_answer(check))
        job.report(lambda: check_page(check))
        job.outputs.write("OUTPUT", new_features(check.columns()))
        summary = {"field": table.named(job.text("FIELD")), **check.summary()}
        job.outputs.write("SUMMARY", new_features({k: [v] for k, v in summary.items()}))
        sampling, preparation, assay = (
            None if np.isnan(each) else float(each) for each in check.variances
        )
        job.outputs.set(
            RELATIVE_VARIANCE=pairs.relative_variance,
            CV=pairs.cv,
            BIAS=pairs.bias,
            P_VALUE=pairs.p_value,
            VERDICT=check.bias.verdict,
            MORE_PAIRS=check.bias.more_pairs,
            SAMPLING_VARIANCE=sampling,
            PROTOCOL_VARIANCE=preparation,
            LAB_VARIANCE=assay,
        )
