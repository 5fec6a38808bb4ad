"""The second step of a belt study: the variogram of a series."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..core.belt import belt_variography, study_tables
from ..core.belt.campaign import Grade, VariogramSettings, grade_variogram
from ..core.belt.series import FORMS
from ..core.errors import InputError
from ..core.language import tr
from ..core.remarks import Remark
from ..reports.belt.chronovariogram import (
    chronovariogram_answer,
    chronovariogram_page,
)
from .arguments import made_by
from .belt_arguments import (
    form_of,
    keywords,
    within,
)
from .belt_series import BeltSeries
from .belt_showing import as_notebook, as_text, some_of
from .running import Progress, running
from .showing import ResultTable

_MOST_LAGS = 100_000


@dataclass(frozen=True, eq=False, repr=False)
class BeltVariogram:
    """How fast a grade changes along the belt. From `belt_variogram`, for `sampling_error`.

    Attributes
    ----------
    answer : str
        The series and its nugget, in sentences.
    form : str
        "absolute", "relative" or "mass_weighted". In the last two, `nugget` and `gamma` are over
        the squared mean.
    mean : float
        The mean grade.
    nugget : float
        The variance of one increment's own error.
    model : str
        The fitted model, always in the grade's unit squared and with ranges in minutes, as
        `orerisk.core.parse_model` reads it. Empty for a series in tonnes with no known flow.
    table : ResultTable
        For each `lag`: its `minutes` and `tonnes`, the `pairs` and `gamma`. Lag 0 is the nugget.
    remarks : tuple of Remark
        Every note and warning, those of the series too.

    Examples
    --------
    >>> import numpy as np
    >>> from orerisk import api
    >>> rng = np.random.RandomState(0)
    >>> grades = 60 + np.convolve(rng.normal(size=307), np.ones(8) / 4, "valid")
    >>> increments = {"Fe": grades + rng.normal(0, 0.3, 300)}
    >>> series = api.read_belt_series(increments, field="Fe", interval_minutes=10)
    >>> variogram = api.belt_variogram(series)
    >>> variogram.table["pairs"][:4].tolist()
    [0, 299, 298, 297]
    """

    answer: str
    form: str
    mean: float
    nugget: float
    model: str
    table: ResultTable
    remarks: tuple[Remark, ...]
    _grade: Grade
    _found: belt_variography.BeltVariogram

    def __repr__(self) -> str:
        return as_text(self, f"{self.answer} {self.model}", self.remarks, self._brief())

    def _repr_html_(self) -> str:
        page = chronovariogram_page(self._found, self._grade.name)
        return as_notebook(page, self.remarks, self._brief())

    def _brief(self) -> ResultTable:
        return some_of(self.table, "lag", "minutes", "tonnes", "pairs", "gamma")


def belt_variogram(
    series: BeltSeries,
    *,
    form: str | None = None,
    n_lags: int | None = None,
    nugget: float | None = None,
    progress: Progress = True,
) -> BeltVariogram:
    """How fast does the grade on the belt change?

    Pairs increments by the minutes or tonnes between them, so gaps do no harm, then looks for a
    cycle and fits a model. This is the plugin's *Chronovariogram*.

    Parameters
    ----------
    series : BeltSeries
        From `read_belt_series`.
    form : {"absolute", "relative", "mass_weighted"}, optional
        By default mass-weighted if the masses stray more than 20% from their mean, or else
        absolute, as in `belt_study`.
    n_lags : int, optional
        By default two days' worth, within 72 to 1440 lags and half the series. For a longer lot,
        give enough to reach across it.
    nugget : float, optional
        If it is known, in the unit of the form. Otherwise it comes from the series' duplicates, or
        from a line through the first four lags.
    progress : bool or callable, default True
        Whether long work shows its progress, or a function to call with the fraction done.

    Returns
    -------
    BeltVariogram

    Examples
    --------
    These increments have an error of 0.3 each, so the true nugget is 0.09.

    >>> import numpy as np
    >>> from orerisk import api
    >>> rng = np.random.RandomState(0)
    >>> grades = 60 + np.convolve(rng.normal(size=2007), np.ones(8) / 4, "valid")
    >>> increments = {"Fe": grades + rng.normal(0, 0.3, 2000)}
    >>> series = api.read_belt_series(increments, field="Fe", interval_minutes=10)
    >>> variogram = api.belt_variogram(series)
    >>> variogram.form, round(variogram.nugget, 2)
    ('absolute', 0.08)
    """
    with running(tr("Chronovariogram"), progress, keywords("form", "n_lags", "nugget")) as run:
        read = made_by(series, BeltSeries, "series", "read_belt_series")
        lags = None if n_lags is None else within(n_lags, 1, _MOST_LAGS, "n_lags")
        if lags is not None and lags % 1:
            raise InputError(tr("{name} must be a whole number.", name="n_lags"))
        settings = VariogramSettings(
            n_lags=None if lags is None else int(lags),
            nugget=None if nugget is None else within(nugget, 0, float("inf"), "nugget"),
        )
        belt = replace(read._belt, table=replace(read._belt.table, monitor=run.monitor))
        chosen = form_of(form)
        chosen = belt.usual_form if chosen is None else chosen
        usable = belt.for_form(read._grade.series, read.field, chosen)
        grade = replace(read._grade, form=chosen, series=usable)
        found = grade_variogram(grade, settings, run.monitor)
    return BeltVariogram(
        chronovariogram_answer(found),
        FORMS[found.form],
        found.mean,
        float(found.variogram.gamma[0]),
        found.model_text,
        ResultTable(study_tables.by_lag(found)),
        (*read.remarks, *run.remarks),
        grade,
        found,
    )
