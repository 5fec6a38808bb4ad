"""From a series to its variogram, nugget and model, with all that the user should know of it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.stats import linregress

from ..arrays import Floats
from ..language import tr
from ..monitor import Monitor
from ..notation import round_significant
from ..variography.model import VariogramModel
from .series import (
    ABSOLUTE,
    MASS_WEIGHTED,
    Chronovariogram,
    Series,
    extrapolated_nugget,
    paired_by_time,
    repeated_times,
)
from .series_model import Cycle, find_cycle, fit_series

MASS_TOLERANCE = 0.2
ENOUGH_INCREMENTS = 60


@dataclass(frozen=True, eq=False)
class NuggetRule:
    """A `given` value, else `duplicates`, else a line through the first `lags`."""

    given: float | None = None
    duplicates: tuple[Floats, Floats] | None = None
    lags: int = 4


@dataclass(frozen=True, eq=False)
class BeltVariogram:
    """`variogram`, `model` and `cycle` are in the units of the `form`."""

    series: Series
    form: int
    variogram: Chronovariogram
    model: VariogramModel
    cycle: Cycle | None
    nugget_source: str

    @property
    def mean(self) -> float:
        return self.series.mean(self.form)

    @property
    def is_doubtful(self) -> bool:
        return len(self.series) < ENOUGH_INCREMENTS or self.series.is_mostly_held

    @property
    def model_in_grade_units(self) -> VariogramModel:
        return self.model if self.form == ABSOLUTE else self.model.scaled(self.mean**2, digits=4)


def study_series(
    series: Series, form: int, n_lags: int, rule: NuggetRule, monitor: Monitor
) -> BeltVariogram:
    variogram = paired_by_time(series, form, n_lags)
    # Held values are far fewer measurements than they seem, so their waves prove nothing.
    cycle = None if series.is_mostly_held else find_cycle(variogram)
    if rule.given is not None:
        nugget, source = rule.given, tr("as given")
    elif rule.duplicates is not None:
        first, second = rule.duplicates
        scale = 1 if form == ABSOLUTE else series.mean(form) ** 2
        nugget = float(np.mean((first - second) ** 2) / 2 / scale)
        source = tr("from {count} pairs of duplicates", count=len(first))
    else:
        # A cycle bends the first lags, and would drag the line below zero.
        bend = cycle.gamma(variogram.minutes) if cycle else 0
        nugget = extrapolated_nugget(variogram.gamma - bend, rule.lags)
        source = tr("from a line through the first {count} lags", count=rule.lags)
    variogram = replace(variogram, gamma=np.append(nugget, variogram.gamma[1:]))
    result = BeltVariogram(series, form, variogram, fit_series(variogram, cycle), cycle, source)
    _remark_on_timing(series, monitor)
    for finding in _findings(result):
        monitor.warn(finding)
    return result


def masses_vary(masses: Floats | None) -> bool:
    known = np.empty(0) if masses is None else masses[np.isfinite(masses)]
    return bool(len(known) and np.abs(known / known.mean() - 1).max() > MASS_TOLERANCE)


def _remark_on_timing(series: Series, monitor: Monitor) -> None:
    steps = np.diff(series.minutes)
    if len(gaps := steps[steps > 1.5 * series.interval]):
        monitor.note(
            tr(
                "Gaps in the series: {count}, the longest of {minutes:g} minutes. Pairs are "
                "formed by "
                "time, so gaps do no harm.",
                count=len(gaps),
                minutes=round(gaps.max(), 2),
            )
        )
    if repeats := len(repeated_times(series)[0]):
        monitor.warn(
            tr(
                "{count} {count:increment repeats|increments repeat} the time of another. Each is "
                "paired with all the rest.",
                count=repeats,
            )
        )
    if series.late:
        monitor.warn(
            tr(
                "{count} {count:increment is|increments are} off the {interval:g}-minute rhythm. "
                "{count:Its|Their} pairs count at the nearest lag.",
                count=series.late,
                interval=series.interval,
            )
        )


def _findings(result: BeltVariogram) -> list[str]:
    series, gamma, findings = result.series, result.variogram.gamma, []
    if len(series) < ENOUGH_INCREMENTS:
        findings.append(
            tr(
                "{count} increments are too few to be sure of the variogram. Take 60 or more "
                "before deciding.",
                count=len(series),
            )
        )
    if result.form != MASS_WEIGHTED and masses_vary(series.masses):
        findings.append(
            tr(
                "Increment masses stray more than 20% from their mean, so grades alone may "
                "mislead. Use the mass-weighted form."
            )
        )
    if result.cycle:
        findings.append(
            tr(
                "The grade has a cycle of about {period:g} minutes. Do not sample at a multiple "
                "of it; stratified sampling is safe.",
                period=round_significant(result.cycle.period, 3),
            )
        )
    line = linregress(series.minutes, series.grades)
    if line.rvalue**2 > 0.15 and line.pvalue < 0.01:
        findings.append(
            tr(
                "The grade has a trend of {change:+.3g} over the series, so the result may not "
                "hold for other periods.",
                change=line.slope * np.ptp(series.minutes),
            )
        )
    if not result.cycle and gamma[0] > 0.85 * np.nanmean(gamma[1:]):
        findings.append(
            tr(
                "The variogram is a pure nugget: increments are unrelated at this interval, so "
                "only their number and mass matter, not their timing."
            )
        )
    if gamma[0] == 0:
        findings.append(
            tr(
                "The nugget is zero, which no real sampler achieves. Errors at short intervals "
                "will be too low; measure it with duplicates."
            )
        )
    return findings + _held_values(series)


def _held_values(series: Series) -> list[str]:
    is_held = np.diff(series.grades) == 0
    shares = np.unique(series.grades, return_counts=True)[1] / len(series)
    longest = int(np.diff(np.flatnonzero(np.r_[True, ~is_held, True])).max())
    # Rounded grades repeat by chance, at about the rate that any two of them are equal.
    chance = float(shares @ shares)
    is_often = is_held.mean() > min(0.08 + 3 * chance, 0.5 + chance / 2)
    if not is_often and (longest < 6 or len(series) * min(3 * chance, 1) ** (longest - 1) > 0.01):
        return []
    return [
        tr(
            "{share:.0%} of the values repeat the one before, in runs of up to {count}. Held "
            "values are not new measurements, and make the error look smaller than it is.",
            share=is_held.mean(),
            count=longest,
        )
    ]
