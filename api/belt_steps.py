"""A belt study one step at a time: the series, its variogram, and the error by interval."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from ..core.belt import belt_variography, study_tables
from ..core.belt.belt_study import GradeStudy
from ..core.belt.campaign import Grade, VariogramSettings, grade_variogram, study_grade
from ..core.belt.series import ABSOLUTE, FORMS
from ..core.errors import InputError
from ..core.language import tr
from ..core.remarks import Remark
from ..layers.reading.belt_grades import GradeSettings, read_grade
from ..layers.reading.belt_series import BeltTable
from ..reports.belt.chronovariogram import (
    chronovariogram_answer,
    chronovariogram_page,
    series_answer,
    series_page,
)
from ..reports.belt.interval_answer import interval_answer
from ..reports.belt.sampling_error import sampling_error_page
from .arguments import TableLike, made_by, positive
from .belt_arguments import (
    PLAN_KEYWORDS,
    SERIES_KEYWORDS,
    Reading,
    column,
    form_of,
    keywords,
    plan_of,
    within,
)
from .belt_sampler import SamplerCheck, samplers_of
from .belt_showing import as_notebook, as_text, some_of
from .running import Progress, running
from .showing import ResultTable

_MOST_LAGS = 100_000


@dataclass(frozen=True, eq=False, repr=False)
class BeltSeries:
    """One grade's increments, in order. From `read_belt_series`, for `belt_variogram`.

    Attributes
    ----------
    field : str
        The grade's column.
    interval : float
        The usual step between increments, in `unit`.
    unit : str
        What the increments are spaced by: "minutes" or "tonnes".
    table : ResultTable
        Each increment that was kept: its `row` in the source, the `minutes` or `tonnes` since the
        first, and its `grade`.
    remarks : tuple of Remark
        How the table was read, and which rows were left out.

    Examples
    --------
    >>> from orerisk import api
    >>> increments = {"Time": ["06:00", "06:15", "06:30"], "Fe": [64.8, 65.3, 65.1]}
    >>> api.read_belt_series(increments, field="Fe")
    BeltSeries: 3 increments of Fe, 15 minutes apart, average 65.07.
    <BLANKLINE>
    row  minutes  grade
      1        0   64.8
      2       15   65.3
      3       30   65.1
    """

    field: str
    interval: float
    unit: str
    table: ResultTable
    remarks: tuple[Remark, ...]
    _belt: BeltTable
    _grade: Grade

    def __repr__(self) -> str:
        answer = series_answer(self._grade.series, self.field)
        return as_text(self, answer, self.remarks, some_of(self.table, *self.table))

    def _repr_html_(self) -> str:
        page = series_page(self._grade.series, self.field)
        return as_notebook(page, self.remarks, some_of(self.table, *self.table))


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


def read_belt_series(
    increments: TableLike,
    *,
    field: str,
    duplicate_field: str | None = None,
    time_field: str | None = None,
    date_field: str | None = None,
    time_unit: str | None = None,
    interval_minutes: float | None = None,
    flow_field: str | None = None,
    tonnes_field: str | None = None,
    tonnes_are: str | None = None,
    interval_tonnes: float | None = None,
    mass_field: str | None = None,
    mass_unit: str | None = None,
    day_first: bool | None = None,
    decimal_mark: str | None = None,
    below_detection: str = "half",
    missing_codes: str | Iterable[object] = (),
    progress: Progress = True,
) -> BeltSeries:
    """Read one grade's increments, and put them in order of time or of tonnes.

    Most tables need only `field`: columns with usual names are found, and where the table is
    ambiguous the error names the keyword that settles it. Rows with no time or no grade are left
    out, and counted in the remarks.

    Parameters
    ----------
    increments : path or mapping of columns
        A text file, or a dict or DataFrame, with a row for each increment.
    field : str
        The grade's column.
    duplicate_field : str, optional
        A column with duplicates of some increments, which then give the nugget.
    time_field, date_field : str, optional
        The column of clock times, dates with times, or numbers; and that of the dates, if they
        have their own.
    time_unit : {"minutes", "hours", "seconds", "days", "hhmm"}, optional
        Of times that are plain numbers. Spreadsheet dates are "days", and 0630 is "hhmm".
    interval_minutes : float, optional
        The time between increments. Needed if there are no times, and otherwise the commonest step.
    flow_field, tonnes_field : str, optional
        The column of the flow in t/h, or of the weightometer's tonnes. With either, increments are
        spaced by tonnes.
    tonnes_are : {"running_total", "since_last"}, optional
        What `tonnes_field` holds, if that cannot be detected.
    interval_tonnes : float, optional
        The tonnes between increments. For those cut every so many tonnes, this alone will do.
    mass_field : str, optional
        The column of the increments' masses.
    mass_unit : {"kg", "g"}, optional
        By default as the header says, or else kg.
    day_first : bool, optional
        Whether 03/04/2024 is the third of April.
    decimal_mark : {".", ","}, optional
        Of numbers that are written as text.
    below_detection : {"half", "limit", "zero", "missing"}, default "half"
        How to read a cell such as <0.01.
    missing_codes : str or list, optional
        Your own codes for a missing value. -99, -999 and the like always are.
    progress : bool or callable, default True
        Whether long work shows its progress, or a function to call with the fraction done.

    Returns
    -------
    BeltSeries

    Examples
    --------
    >>> from pathlib import Path
    >>> from orerisk import api
    >>> demo = api.DEMO / "belt.csv"
    >>> series = api.read_belt_series(demo, field="SIO2", duplicate_field="SIO2_DUP")
    >>> series.interval, series.unit, series.table.n_rows
    (5.0, 'minutes', 3930)
    """
    reading = Reading(
        time_field=time_field,
        date_field=date_field,
        time_unit=time_unit,
        interval_minutes=interval_minutes,
        flow_field=flow_field,
        tonnes_field=tonnes_field,
        tonnes_are=tonnes_are,
        interval_tonnes=interval_tonnes,
        mass_field=mass_field,
        mass_unit=mass_unit,
        day_first=day_first,
        decimal_mark=decimal_mark,
        below_detection=below_detection,
        missing_codes=missing_codes,
    )
    known = SERIES_KEYWORDS | keywords("field", "duplicate_field")
    with running(tr("Increments"), progress, known) as run:
        wanted = GradeSettings(
            column(field, "field", is_needed=True), column(duplicate_field, "duplicate_field")
        )
        belt = reading.belt(increments, "increments", run.monitor)
        grade = read_grade(belt, wanted, ABSOLUTE)
        reading.question_unused(belt.unused, run.monitor)
    return BeltSeries(
        grade.name,
        belt.interval,
        "tonnes" if belt.basis.is_tonnes else "minutes",
        ResultTable(study_tables.in_order(grade.series)),
        tuple(run.remarks),
        belt,
        grade,
    )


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
