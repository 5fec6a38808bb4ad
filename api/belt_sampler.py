"""Checking a sampler from its duplicates."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.belt import sampler_check
from ..core.monitor import Monitor
from ..core.remarks import Remark
from ..layers.reading.belt_checks import read_checks
from ..layers.reading.belt_duplicates import read_sampler_check
from ..reports.belt.sampler_check import cautions, check_answer, check_page
from .arguments import READING_KEYWORDS, TableLike, positive
from .belt_arguments import Reading, column, keywords, within
from .belt_showing import as_notebook, as_text
from .running import running
from .showing import ResultTable

_KEYWORDS = {
    **READING_KEYWORDS,
    **keywords("field", "duplicate_field", "split_field", "repeat_field"),
    **keywords("tolerable_bias", "tolerable_percent"),
}


@dataclass(frozen=True, eq=False, repr=False)
class SamplerCheck:
    """How well a sampler's duplicates agree, and whether it is biased. From `check_sampler`.

    Give it to `belt_study` or `sampling_error` as `checks`, to add preparation and assay to the
    error of a lot.

    Attributes
    ----------
    answer : str
        The verdict and the precision, in sentences.
    verdict : str
        On the bias: "acceptable", "biased" or "undecided". Empty if no tolerable bias was given.
    summary : ResultTable
        One row. `var_sample`, `var_prep` and `var_assay` are relative variances, and `improve`
        names the stage that errs most. `precision` and `bias`, with its range `bias_lo` to
        `bias_hi`, are percentages of the grade. `more_pairs` would settle the verdict.
    pairs : ResultTable
        Each pair: its `row`, `original`, `duplicate`, half absolute relative difference (`hard`,
        in percent), and whether it is an `outlier`. Outliers are kept.
    remarks : tuple of Remark
        Every note and warning.

    Examples
    --------
    >>> from pathlib import Path
    >>> from orerisk import api
    >>> pairs = api.DEMO / "duplicates.csv"
    >>> check = api.check_sampler(pairs, field="SIO2_A", duplicate_field="SIO2_B")
    >>> list(check.pairs)
    ['row', 'original', 'duplicate', 'hard', 'outlier']
    """

    answer: str
    verdict: str
    summary: ResultTable
    pairs: ResultTable
    remarks: tuple[Remark, ...]
    _check: sampler_check.SamplerCheck

    def __repr__(self) -> str:
        return as_text(self, self.answer, self.remarks, self.summary)

    def _repr_html_(self) -> str:
        return as_notebook(check_page(self._check), self.remarks)


def check_sampler(
    pairs: TableLike,
    *,
    field: str,
    duplicate_field: str,
    split_field: str | None = None,
    repeat_field: str | None = None,
    tolerable_bias: float | None = None,
    tolerable_percent: float | None = None,
    confidence: float = 95,
    decimal_mark: str | None = None,
    below_detection: str = "half",
    missing_codes: str | Iterable[object] = (),
) -> SamplerCheck:
    """How well do duplicates agree, and does one sampling method read higher than another?

    A variogram sees neither a bias nor what happens to the composite, and duplicates do. With a
    second split and a repeated assay for each lot, the error is split into sampling, preparation
    and assay. This is the plugin's *Duplicate precision*.

    Parameters
    ----------
    pairs : path or mapping of columns
        A row for each lot. Take 20 or more.
    field, duplicate_field : str
        The columns of the original, or routine method, and of the duplicate, or test method.
    split_field, repeat_field : str, optional
        The columns of a second split of the original, and of a repeated assay of it.
    tolerable_bias, tolerable_percent : float, optional
        The bias that can be tolerated, as ± grade or as ± percent of the grade. With either, the
        sampler is judged.
    confidence : float, default 95
        Of the verdict and the ranges, in percent, from 60 to 99.
    decimal_mark, below_detection, missing_codes
        As in `read_belt_series`.

    Returns
    -------
    SamplerCheck

    Examples
    --------
    >>> from pathlib import Path
    >>> from orerisk import api
    >>> check = api.check_sampler(
    ...     api.DEMO / "duplicates.csv",
    ...     field="SIO2_A",
    ...     duplicate_field="SIO2_B",
    ...     split_field="SIO2_A_SPLIT",
    ...     repeat_field="SIO2_A_AGAIN",
    ...     tolerable_bias=0.2,
    ... )
    >>> check.verdict, check.summary["improve"][0]
    ('acceptable', 'preparation')
    """
    with running("", False, _KEYWORDS) as run:
        fields = {
            "FIELD": column(field, "field", is_needed=True),
            "DUPLICATE_FIELD": column(duplicate_field, "duplicate_field", is_needed=True),
            "SPLIT_FIELD": column(split_field, "split_field"),
            "REPEAT_FIELD": column(repeat_field, "repeat_field"),
        }
        reading = Reading(
            decimal_mark=decimal_mark, below_detection=below_detection, missing_codes=missing_codes
        )
        table = reading.table(pairs, "pairs", run.monitor)
        check = read_sampler_check(
            table,
            fields,
            positive(tolerable_bias, "tolerable_bias"),
            positive(tolerable_percent, "tolerable_percent"),
            within(confidence, 60, 99, "confidence") / 100,
        )
        for caution in cautions(check):
            run.monitor.warn(caution)
        summary = {"field": table.named(fields["FIELD"]), **check.summary()}
    return SamplerCheck(
        check_answer(check),
        check.bias.verdict,
        ResultTable({name: [value] for name, value in summary.items()}),
        ResultTable(check.columns()),
        tuple(run.remarks),
        check,
    )


def samplers_of(
    checks: Any, names: Sequence[str], reading: Reading, monitor: Monitor
) -> dict[str, sampler_check.SamplerErrors]:
    """From one `SamplerCheck`, a list of them, or a table of their summaries."""
    if checks is None:
        return {}
    each = checks if isinstance(checks, (list, tuple)) else [checks]
    if each and all(isinstance(check, SamplerCheck) for check in each):
        checks = {key: np.concatenate([c.summary[key] for c in each]) for key in each[0].summary}
    return read_checks(reading.table(checks, "checks", monitor.without_progress()), names)
