"""The first step of a belt study: one grade's increments, in order."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from ..core.belt import study_tables
from ..core.belt.campaign import Grade
from ..core.belt.series import ABSOLUTE
from ..core.language import tr
from ..core.remarks import Remark
from ..layers.reading.belt_grades import GradeSettings, read_grade
from ..layers.reading.belt_series import BeltTable
from ..reports.belt.chronovariogram import (
    series_answer,
    series_page,
)
from .arguments import TableLike
from .belt_arguments import (
    SERIES_KEYWORDS,
    Reading,
    column,
    keywords,
)
from .belt_showing import as_notebook, as_text, some_of
from .running import Progress, running
from .showing import ResultTable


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
