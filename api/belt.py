"""The whole belt study, from a table of increments to the interval and its report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from typing import Any, Optional, Union

from ..core.belt import study_tables
from ..core.belt.campaign import CampaignStudy, VariogramSettings, earlier_baselines, study_campaign
from ..core.belt.series import FORMS
from ..core.errors import InputError
from ..core.language import tr
from ..core.remarks import Remark
from ..layers.reading.belt_grades import read_campaign
from ..reports.belt.belt_study import belt_answer, belt_overview, belt_page, findings
from ..reports.page import Setting
from ..reports.study.technical import Cover
from ..reports.wording import for_report
from .arguments import FilePath, TableLike
from .belt_arguments import (
    PLAN_KEYWORDS,
    SERIES_KEYWORDS,
    Reading,
    column,
    form_of,
    grades_of,
    keywords,
    plan_of,
    report_settings,
)
from .belt_sampler import SamplerCheck, samplers_of
from .belt_showing import as_notebook, as_text, some_of
from .running import Progress, running
from .showing import ResultTable, save_report

PerGrade = Union[float, Sequence[Optional[float]], Mapping[str, float], None]
_KEYWORDS = {
    **SERIES_KEYWORDS,
    **PLAN_KEYWORDS,
    **keywords("fields", "lower_limit", "upper_limit", "duplicate_fields", "lot_field", "form"),
}


@dataclass(frozen=True, eq=False, repr=False)
class BeltStudy:
    """How often to cut an increment, with the evidence. From `belt_study`.

    In a notebook it shows its answer, with each grade's errors and variogram.

    Attributes
    ----------
    answer : str
        The interval to use, and why, in sentences.
    findings : tuple of str
        The risk to the contract, and what has moved since the earlier campaign.
    recommended_minutes, recommended_tonnes : float or None
        The interval that suits every grade. None if none does, or it is not known in that unit.
    limiting_field : str
        The grade that sets that interval, or forbids every one.
    more_increments : int
        How many more increments would confirm a longer interval for that grade, or 0.
    errors : ResultTable
        A row for each `field`, `lot` and interval, as in `ErrorByInterval.table`. `lot_error` is
        the error of a lot's grade, and `lot_breach` the chance that it alone puts a lot of mean
        grade outside the contract. `lot` is empty for the whole series.
    summary : ResultTable
        A row for each grade and lot, at its own interval, with its `mean`, `nugget`, `model` and
        the period of its `cycle` in minutes.
    chart : ResultTable
        The control chart: each increment's `row`, `grade` and `zone`.
    remarks : tuple of Remark
        Every note and warning.

    Examples
    --------
    >>> import numpy as np
    >>> from orerisk import api
    >>> rng = np.random.RandomState(0)
    >>> grades = 60 + np.convolve(rng.normal(size=607), np.ones(8) / 4, "valid")
    >>> increments = {"minutes": 10 * np.arange(600), "Fe": grades + rng.normal(0, 0.3, 600)}
    >>> study = api.belt_study(increments, fields="Fe", target_precision=0.25)
    >>> study.recommended_minutes
    40.0
    >>> study.errors.where(minutes=40)["lot_error"].round(2).tolist()
    [0.21]
    """

    answer: str
    findings: tuple[str, ...]
    recommended_minutes: float | None
    recommended_tonnes: float | None
    limiting_field: str
    more_increments: int
    errors: ResultTable
    summary: ResultTable
    chart: ResultTable
    remarks: tuple[Remark, ...]
    _study: CampaignStudy
    _settings: Sequence[Setting]

    def save_report(
        self, path: FilePath, *, title: str = "", project: str = "", author: str = ""
    ) -> None:
        """Write the plugin's report, as one self-contained file.

        Parameters
        ----------
        path : path
            Ending in .html, or in .docx for a word processor. Its folder is made if need be.
        title, project, author : str, optional
            For the top of the report.

        Examples
        --------
        >>> import tempfile
        >>> from pathlib import Path
        >>> import numpy as np
        >>> from orerisk import api
        >>> rng = np.random.RandomState(0)
        >>> grades = 60 + np.convolve(rng.normal(size=307), np.ones(8) / 4, "valid")
        >>> increments = {"Fe": grades + rng.normal(0, 0.3, 300)}
        >>> study = api.belt_study(increments, fields="Fe", interval_minutes=10)
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     study.save_report(Path(folder) / "belt.html", project="North belt")
        ...     "North belt" in (Path(folder) / "belt.html").read_text(encoding="utf-8")
        True
        """
        if not isinstance(path, (str, PathLike)):
            raise InputError(
                tr("{name} must be a file, not a {kind}.", name="path", kind=type(path).__name__)
            )
        page = belt_page(
            Cover(*(str(text or "") for text in (title, project, author))), self._study
        )
        said = {for_report(remark): remark.is_warning for remark in self.remarks}
        save_report(path, page.title, page.document(said, self._settings))

    def __repr__(self) -> str:
        names = ("field", "lot", "count", "mean", "minutes", "tonnes", "lot_error", "lot_breach")
        answer = " ".join([self.answer, *self.findings])
        return as_text(self, answer, self.remarks, some_of(self.summary, *names))

    def _repr_html_(self) -> str:
        return as_notebook(belt_overview(self._study), self.remarks)


def belt_study(
    increments: TableLike,
    *,
    fields: str | Sequence[str],
    target_precision: PerGrade = None,
    target_percent: float | None = None,
    lot_minutes: float | None = None,
    lot_tonnes: float | None = None,
    lower_limit: PerGrade = None,
    upper_limit: PerGrade = None,
    duplicate_fields: str | Sequence[str | None] | Mapping[str, str] | None = None,
    lot_field: str | None = None,
    earlier: TableLike | None = None,
    checks: SamplerCheck | Sequence[SamplerCheck] | TableLike | None = None,
    form: str | None = None,
    selection: str = "systematic",
    confidence: float = 95,
    progress: Progress = True,
    **reading: Any,
) -> BeltStudy:
    """How wrong can a lot's grade be, could that breach the contract, and how often should I cut?

    Finds each grade's variogram, the error of a lot's grade at every sampling interval, and the
    longest interval that meets every target and resonates with no cycle. This is the plugin's
    *Belt study*, and gives the same numbers.

    Parameters
    ----------
    increments : path or mapping of columns
        A text file, or a dict or DataFrame, with a time and the grades of each increment. Take 60
        or more, at a shorter interval than any you are considering.
    fields : str or list of str
        The grades' columns.
    target_precision : float, list or dict, optional
        The wanted error of a lot's grade at about 95%, as ± grade. For several grades, give a list
        in their order, in which an entry may be None, or a dict by their names. With no target,
        the bend of the curve of error against sample mass is recommended.
    target_percent : float, optional
        Instead, as ± percent of each grade.
    lot_minutes, lot_tonnes : float, optional
        The size of a lot: by default a shift of 480 minutes. With `lot_tonnes` the belt is sampled
        by tonnes, which takes a column of flows or of tonnes, or `interval_tonnes`.
    lower_limit, upper_limit : float, list or dict, optional
        The contract's limits, given as `target_precision` is.
    duplicate_fields : str, list or dict, optional
        Columns with duplicates of some increments, which then give the nuggets.
    lot_field : str, optional
        A column of lots or campaigns. Increments are paired only within a lot, and each lot is
        also studied alone.
    earlier : path or mapping of columns, optional
        An earlier campaign, with the same columns. It sets the control chart's limits, and a
        nugget to compare.
    checks : SamplerCheck, list of them, path or mapping of columns, optional
        From `check_sampler`, or a table of its summaries. It adds preparation and assay to the
        error. A check belongs to the grade that its column is named for, as Fe_A is for Fe.
    form : {"absolute", "relative", "mass_weighted"}, optional
        Of the variogram. By default mass-weighted if the masses vary, or else absolute.
    selection : {"systematic", "stratified", "random"}, default "systematic"
        Whether increments are taken evenly, at random in each interval, or at random in the lot.
    confidence : float, default 95
        How sure it must be that the interval meets the target, in percent, since the variogram is
        an estimate. From 50, which takes the best estimate, to 99.
    progress : bool or callable, default True
        Whether long work shows its progress, or a function to call with the fraction done.
    **reading
        How to read the table, as in `read_belt_series`: `time_field`, `date_field`, `time_unit`,
        `interval_minutes`, `flow_field`, `tonnes_field`, `tonnes_are`, `interval_tonnes`,
        `mass_field`, `mass_unit`, `day_first`, `decimal_mark`, `below_detection` and
        `missing_codes`. Most tables need none, and an error names the one that it needs.

    Returns
    -------
    BeltStudy

    Warns
    -----
    OreRiskWarning
        For whatever could change the answer, such as a cycle, a trend or rows left out.

    Examples
    --------
    The demo belt has a cycle of two hours, of which the study warns.

    >>> import warnings
    >>> from pathlib import Path
    >>> from orerisk import api
    >>> with warnings.catch_warnings():
    ...     warnings.simplefilter("ignore", api.OreRiskWarning)
    ...     study = api.belt_study(
    ...         api.DEMO / "belt.csv",
    ...         fields=["FE", "SIO2"],
    ...         target_precision={"FE": 0.25, "SIO2": 0.15},
    ...         upper_limit={"SIO2": 4.6},
    ...         lot_minutes=480,
    ...     )
    >>> study.recommended_minutes, study.limiting_field
    (35.0, 'SIO2')
    >>> study.summary["cycle"].round().tolist()
    [120.0, 120.0]
    """
    with running(tr("Belt study"), progress, _KEYWORDS) as run:
        monitor, how, settings = run.monitor, Reading.of(reading), VariogramSettings()
        wanted = grades_of(fields, duplicate_fields, target_precision, lower_limit, upper_limit)
        lots, is_by_tonnes = column(lot_field, "lot_field"), lot_tonnes is not None
        belt = how.belt(increments, "increments", monitor.part(0, 0.4), is_by_tonnes)
        plan = plan_of(
            belt.basis,
            monitor,
            lot_minutes=lot_minutes,
            lot_tonnes=lot_tonnes,
            target_percent=target_percent,
            selection=selection,
            confidence=confidence,
        )
        campaign = read_campaign(belt, wanted, form_of(form), lots)
        campaign = campaign.with_samplers(samplers_of(checks, campaign.names, how, monitor))
        baselines, unused = {}, belt.unused
        if earlier is not None:
            watch = monitor.without_progress()
            try:
                old = how.belt(earlier, "earlier", watch, is_by_tonnes)
                before = read_campaign(old, wanted, campaign.form, lots)
                baselines = earlier_baselines(campaign, before, plan.lot_size, settings, watch)
            except InputError as error:
                raise error.about(tr("The earlier campaign")) from None
            unused &= old.unused
        study = study_campaign(campaign, plan, settings, baselines, monitor.part(0.4, 1))
        how.question_unused(unused, monitor)
    unit = "tonnes" if belt.basis.is_tonnes else "minutes"
    given = {
        "increments": increments,
        "fields": campaign.names,
        "target_precision": target_precision,
        "target_percent": target_percent,
        f"lot_{unit}": plan.lot_size,
        "lower_limit": lower_limit,
        "upper_limit": upper_limit,
        "duplicate_fields": duplicate_fields,
        "lot_field": lot_field,
        "earlier": earlier,
        "checks": checks,
        "form": FORMS[campaign.form],
        "selection": selection,
        "confidence": confidence,
        **reading,
        f"interval_{unit}": belt.interval,
    }
    return BeltStudy(
        belt_answer(study),
        tuple(findings(study)),
        *study.limiting.advice.interval_at(study.choice.row),
        study.limiting.name,
        study.limiting.advice.more_increments,
        ResultTable(study_tables.by_interval(study)),
        ResultTable(study_tables.summary(study)),
        ResultTable(study_tables.by_increment(study)),
        tuple(run.remarks),
        study,
        report_settings(given),
    )
