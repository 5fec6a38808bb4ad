"""The study of a whole campaign: every grade, every lot, and one interval that suits them all."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from ..errors import InputError
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from .advice import Choice, common_choice
from .belt_study import GradeStudy
from .belt_variography import BeltVariogram, NuggetRule, study_series
from .control_chart import Baseline, baseline_of
from .duplicates import Duplicates
from .extension import Contract
from .nested import question_count
from .sampler_check import SamplerErrors
from .sampling_plan import SamplingPlan, advise
from .series import ABSOLUTE, Series, repeated_times, usual_lags


@dataclass(frozen=True, eq=False)
class Grade:
    name: str
    form: int
    series: Series
    duplicates: Duplicates | None = None
    precision: float | None = None
    contract: Contract = Contract()
    sampler: SamplerErrors = SamplerErrors()


@dataclass(frozen=True, eq=False)
class Campaign:
    """`lot_names` are those of the series' lots, by number. Every grade has the same form."""

    grades: list[Grade]
    lot_names: list[str]

    @property
    def names(self) -> list[str]:
        return [grade.name for grade in self.grades]

    @property
    def form(self) -> int:
        return self.grades[0].form

    def with_samplers(self, samplers: Mapping[str, SamplerErrors]) -> Campaign:
        grades = [replace(g, sampler=samplers.get(g.name, g.sampler)) for g in self.grades]
        return replace(self, grades=grades)


@dataclass(frozen=True)
class VariogramSettings:
    """The nugget is the one given, else that of the grade's duplicates, else that of increments
    with the same time if `from_repeats`, else a line through the first `nugget_lags`.
    """

    n_lags: int | None = None
    nugget_lags: int = NuggetRule().lags
    nugget: float | None = None
    from_repeats: bool = False


@dataclass(frozen=True, eq=False)
class CampaignStudy:
    """`grades` are studied over the whole series, and `lots` within each lot alone."""

    grades: list[GradeStudy]
    lots: list[GradeStudy]
    choice: Choice

    @property
    def limiting(self) -> GradeStudy:
        return self.grades[self.choice.limiting]

    @property
    def baselines(self) -> dict[str, Baseline]:
        return {study.name: study.baseline for study in self.grades}


def study_campaign(
    campaign: Campaign,
    plan: SamplingPlan,
    settings: VariogramSettings,
    earlier: Mapping[str, Baseline],
    monitor: Monitor,
) -> CampaignStudy:
    """`earlier` holds what a past campaign left of each grade, if there was one."""
    wholes: list[GradeStudy] = []
    parts: list[GradeStudy] = []
    for number, grade in enumerate(campaign.grades):
        watch = monitor.share(number, len(campaign.grades)).about(grade.name)
        try:
            found = grade_variogram(grade, settings, watch, plan.lot_size)
            whole = study_grade(grade, found, plan, watch)
        except InputError as error:
            raise error.about(grade.name) from None
        wholes.append(replace(whole, earlier=earlier.get(grade.name)))
        parts += _lots_alone(grade, campaign.lot_names, plan, settings, watch)
        watch.progress(1)
    return CampaignStudy(wholes, parts, common_choice([study.advice for study in wholes]))


def grade_variogram(
    grade: Grade, settings: VariogramSettings, monitor: Monitor, lot_size: float = 0
) -> BeltVariogram:
    """Unless the settings count the lags, they reach across a lot where the series allows."""
    n_lags = settings.n_lags or usual_lags(grade.series, lot_size)
    rule = _nugget_rule(grade, settings, monitor)
    return study_series(grade.series, grade.form, n_lags, rule, monitor)


def study_grade(
    grade: Grade, found: BeltVariogram, plan: SamplingPlan, monitor: Monitor
) -> GradeStudy:
    advice = advise(
        found.variogram,
        plan.lot(found.mean, grade.precision, grade.sampler, found.series.usual_mass),
        plan,
        monitor,
        is_relative=found.form != ABSOLUTE,
        cycle=found.cycle,
        estimate=found.estimate,
        count=len(found.series),
    )
    return GradeStudy(
        grade.name, "", found, advice, grade.contract, grade.duplicates, grade.sampler
    )


def earlier_baselines(
    now: Campaign, before: Campaign, lot_size: float, settings: VariogramSettings, monitor: Monitor
) -> dict[str, Baseline]:
    """Under the names that the grades have now, which may be spelt otherwise."""
    return {
        name: baseline_of(grade_variogram(grade, settings, monitor.quiet(), lot_size))
        for name, grade in zip(now.names, before.grades)
    }


def _lots_alone(
    grade: Grade,
    names: list[str],
    plan: SamplingPlan,
    settings: VariogramSettings,
    monitor: Monitor,
) -> Iterator[GradeStudy]:
    for lot, name in enumerate(names):
        monitor.progress(lot / len(names))
        own = replace(grade, series=grade.series.in_lot(lot))
        try:
            found = grade_variogram(own, settings, monitor.quiet(), plan.lot_size)
            yield replace(study_grade(own, found, plan, monitor.quiet()), lot_name=name)
        except InputError as error:
            monitor.note(
                tr("Lot {name} was not studied alone. {reason}", name=name, reason=error.cause),
                *error.remedies,
            )


def _nugget_rule(grade: Grade, settings: VariogramSettings, monitor: Monitor) -> NuggetRule:
    pairs = (grade.duplicates.routine, grade.duplicates.test) if grade.duplicates else None
    if pairs is None and settings.from_repeats:
        pairs = repeated_times(grade.series)
        if not len(pairs[0]):
            raise InputError(
                tr("There are no duplicates: no two increments have the same time."),
                Remedy(tr("Choose the column of duplicates"), "DUPLICATE_FIELD"),
                Remedy(tr("Extrapolate the nugget from the first lags"), "NUGGET_METHOD", 0),
            )
    if pairs:
        question_count(len(pairs[0]), monitor)
    return NuggetRule(settings.nugget, pairs, settings.nugget_lags)
