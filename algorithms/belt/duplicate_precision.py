"""orerisk:duplicateprecision"""

from collections.abc import Iterator

import numpy as np

from ...core.language import tr
from ...layers.writing.writer import new_features
from ...reports.belt.duplicates import duplicates_answer, duplicates_page
from .. import parameters as p
from ..base import Algorithm
from ..inputs.belt import read_pairs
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
            tr("A p-value under 0.05 says that the bias is unlikely to be chance."),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("INPUT", tr("Pairs"))
        yield p.field("FIELD", tr("Original, or routine method"), "INPUT", optional=False)
        yield p.field("DUPLICATE_FIELD", tr("Duplicate, or test method"), "INPUT", optional=False)
        yield from reading_parameters()
        yield p.sink("OUTPUT", tr("Pairs and their differences"), optional=True)
        yield p.report()
        yield p.number_output("RELATIVE_VARIANCE", tr("Relative variance"))
        yield p.number_output("CV", "CV (%)")
        yield p.number_output("BIAS", tr("Bias (%)"))
        yield p.number_output("P_VALUE", tr("p-value of the bias"))

    def execute(self, job: Job) -> None:
        table = read_table(job, "INPUT")
        pairs, rows = read_pairs(
            table, job.text("FIELD"), job.text("DUPLICATE_FIELD"), is_series=False
        )
        if len(rows) < 20:
            job.monitor.warn(
                tr("{count} pairs of duplicates are few. Take 20 or more.", count=len(rows))
            )
        job.announce(duplicates_answer(pairs))
        job.report(lambda: duplicates_page(pairs))
        columns = {
            "row": table.row_numbers[rows],
            "original": pairs.routine,
            "duplicate": pairs.test,
            "hard": 100 * np.abs(pairs.half_differences),
        }
        job.outputs.write("OUTPUT", new_features(columns))
        job.outputs.set(
            RELATIVE_VARIANCE=pairs.relative_variance,
            CV=pairs.cv,
            BIAS=pairs.bias,
            P_VALUE=pairs.p_value,
        )
