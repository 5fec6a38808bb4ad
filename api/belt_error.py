"""The last step of a belt study: the error of a lot's grade at each interval."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..core.belt.belt_study import GradeStudy
from ..core.belt.campaign import study_grade
from ..core.language import tr
from ..core.remarks import Remark
from ..reports.belt.interval_answer import interval_answer
from ..reports.belt.sampling_error import sampling_error_page
from .arguments import TableLike, made_by, positive
from .belt_arguments import (
    PLAN_KEYWORDS,
    Reading,
    plan_of,
)
from .belt_chronovariogram import BeltVariogram
from .belt_sampler import SamplerCheck, samplers_of
from .belt_showing import as_notebook, as_text, some_of
from .running import Progress, running
from .showing import ResultTable


@dataclass(frozen=True, eq=False, repr=False)
class ErrorByInterval:
    """The error of a lot's grade at each sampling interval. From `sampling_error`.

    Attributes
    ----------
    answer : str
        The interval to use, and why, in sentences.
    recommended_minutes, recommended_tonnes : float or None
        That interval. None if no interval meets the target, or it is not known in that unit.
    more_increments : int
        How many more increments would confirm a longer interval, or 0.
    table : ResultTable
        A row for each interval, in `minutes` or `tonnes`. `lot_error` is the error of the lot's
        grade, as ± grade at about 95%. `lot_var` is its variance in the variogram's unit, which
        may lie from `lot_var_lo` to `lot_var_hi`. The `w_` columns are Gy's error generators, and
        `variance` and `half_width` his approximation W / Q. `resonant` intervals meet a cycle at
        one phase, and are never recommended.
    remarks : tuple of Remark
        Every note and warning, those of the earlier steps too.

    Examples
    --------
    >>> import numpy as np
    >>> from orerisk import api
    >>> rng = np.random.RandomState(0)
    >>> grades = 60 + np.convolve(rng.normal(size=307), np.ones(8) / 4, "valid")
    >>> increments = {"Fe": grades + rng.normal(0, 0.3, 300)}
    >>> series = api.read_belt_series(increments, field="Fe", interval_minutes=10)
    >>> errors = api.sampling_error(api.belt_variogram(series), lot_minutes=480)
    >>> errors.table.where(minutes=60)["increments"].tolist()
    [8.0]
    """

    answer: str
    recommended_minutes: float | None
    recommended_tonnes: float | None
    more_increments: int
    table: ResultTable
    remarks: tuple[Remark, ...]
    _study: GradeStudy

    def __repr__(self) -> str:
        brief = some_of(self.table, "minutes", "tonnes", "increments", "lot_error", "resonant")
        return as_text(self, self.answer, self.remarks, brief)

    def _repr_html_(self) -> str:
        page = sampling_error_page(self._study.advice, self._study.sampler)
        return as_notebook(page, self.remarks)


def sampling_error(
    variogram: BeltVariogram,
    *,
    target_precision: float | None = None,
    target_percent: float | None = None,
    lot_minutes: float | None = None,
    lot_tonnes: float | None = None,
    checks: SamplerCheck | Sequence[SamplerCheck] | TableLike | None = None,
    selection: str = "systematic",
    confidence: float = 95,
    progress: Progress = True,
) -> ErrorByInterval:
    """How wrong can a lot's grade be at each sampling interval, and which should I use?

    Use it to try several lots or targets on one variogram. It is the plugin's *Sampling error*,
    with the exact integration that `belt_study` uses.

    Parameters
    ----------
    variogram : BeltVariogram
        From `belt_variogram`.
    target_precision, target_percent : float, optional
        The wanted error of a lot's grade at about 95%, as ± grade or as ± percent of the grade.
        With neither, the bend of the curve of error against sample mass is recommended.
    lot_minutes, lot_tonnes : float, optional
        The size of a lot: by default a shift of 480 minutes. Tonnes need a series in tonnes.
    checks, selection, confidence, progress
        As in `belt_study`.

    Returns
    -------
    ErrorByInterval

    Examples
    --------
    A day's grade needs fewer cuts an hour than a shift's, for the same precision.

    >>> import numpy as np
    >>> from orerisk import api
    >>> rng = np.random.RandomState(0)
    >>> grades = 60 + np.convolve(rng.normal(size=607), np.ones(8) / 4, "valid")
    >>> increments = {"Fe": grades + rng.normal(0, 0.3, 600)}
    >>> series = api.read_belt_series(increments, field="Fe", interval_minutes=10)
    >>> variogram = api.belt_variogram(series)
    >>> for minutes in (480, 1440):
    ...     errors = api.sampling_error(variogram, target_precision=0.25, lot_minutes=minutes)
    ...     print(minutes, errors.recommended_minutes)
    480 40.0
    1440 100.0
    """
    with running(tr("Sampling error"), progress, PLAN_KEYWORDS) as run:
        given = made_by(variogram, BeltVariogram, "variogram", "belt_variogram")
        grade = replace(given._grade, precision=positive(target_precision, "target_precision"))
        plan = plan_of(
            grade.series.basis,
            run.monitor,
            lot_minutes=lot_minutes,
            lot_tonnes=lot_tonnes,
            target_percent=target_percent,
            selection=selection,
            confidence=confidence,
        )
        samplers = samplers_of(checks, [grade.name], Reading(), run.monitor)
        grade = replace(grade, sampler=samplers.get(grade.name, grade.sampler))
        study = study_grade(grade, given._found, plan, run.monitor)
    advice = study.advice
    return ErrorByInterval(
        interval_answer(advice, study.sampler),
        *advice.interval_at(advice.recommended),
        advice.more_increments,
        ResultTable(advice.table.columns() | advice.columns()),
        (*given.remarks, *run.remarks),
        study,
    )
