"""From a series to its variogram, nugget and model, with all that the user should know of it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.stats import linregress, skew

from ..arrays import Floats
from ..geometry.ellipsoid import Ellipsoid
from ..language import tr
from ..monitor import Monitor
from ..notation import round_significant
from ..remarks import Remedy
from ..variography.model import VariogramModel
from .cycles import Cycle, find_cycle
from .resampling import Estimate, estimate_of
from .series import (
    ABSOLUTE,
    MASS_WEIGHTED,
    Chronovariogram,
    Series,
    extrapolated_nugget,
    needs_weighting,
    paired_by_time,
    repeated_times,
    roughness,
)
from .series_model import fit_series

ENOUGH_INCREMENTS = 60
# With such a skew, the stated confidence only holds for campaigns longer than this.
_SKEWED, _ENOUGH_IF_SKEWED = 1.0, 500
_TREND_SHARE = 0.15  # Of the variance. Less is significant in any long series, and harmless.
_PURE_NUGGET = 0.85  # Of the variogram's level.


@dataclass(frozen=True, eq=False)
class NuggetRule:
    """A `given` value, else `duplicates`, else a line through the first `lags`."""

    given: float | None = None
    duplicates: tuple[Floats, Floats] | None = None
    lags: int = 4

    @property
    def source(self) -> str:
        """As a variogram's table stores it."""
        if self.given is not None:
            return "given"
        return "line" if self.duplicates is None else "duplicates"


@dataclass(frozen=True, eq=False)
class BeltVariogram:
    """`variogram`, `model` and `cycle` are in the units of the `form`."""

    series: Series
    form: int
    variogram: Chronovariogram
    model: VariogramModel
    cycle: Cycle | None
    rule: NuggetRule

    @property
    def mean(self) -> float:
        return self.series.mean(self.form)

    @property
    def scale(self) -> float:
        """Takes a variance from the units of the form to the grade's unit squared."""
        return 1.0 if self.form == ABSOLUTE else self.mean**2

    @cached_property
    def estimate(self) -> Estimate:
        return estimate_of(self.variogram, self.cycle)

    @property
    def is_doubtful(self) -> bool:
        return len(self.series) < ENOUGH_INCREMENTS or self.series.is_mostly_held

    @property
    def model_in_grade_units(self) -> VariogramModel:
        return self.model if self.form == ABSOLUTE else self.model.scaled(self.scale, digits=4)

    @property
    def model_text(self) -> str:
        """For the other tools, which take ranges in minutes. Empty if the flow is not known."""
        model, basis = self.model_in_grade_units, self.series.basis
        if not basis.is_tonnes:
            return str(model)
        if np.isnan(basis.flow):
            return ""
        structures = (
            replace(s, ranges=Ellipsoid.sphere(round_significant(s.ranges.major / basis.flow, 4)))
            for s in model.structures
        )
        return str(VariogramModel(model.nugget, tuple(structures)))


def study_series(
    series: Series, form: int, n_lags: int, rule: NuggetRule, monitor: Monitor
) -> BeltVariogram:
    variogram = paired_by_time(series, form, n_lags)
    # Held values are far fewer measurements than they seem, so their waves prove nothing.
    cycle = None if series.is_mostly_held else find_cycle(variogram)
    if rule.given is not None:
        nugget = rule.given
    elif rule.duplicates is not None:
        first, second = rule.duplicates
        scale = 1 if form == ABSOLUTE else series.mean(form) ** 2
        nugget = float(np.mean((first - second) ** 2) / 2 / scale)
    else:
        # A cycle bends the first lags, and would drag the line below zero.
        smooth = variogram.gamma - (cycle.gamma(variogram.lengths) if cycle else 0)
        lags = variogram.known_lags
        nugget = max(float(extrapolated_nugget(lags, smooth[lags], rule.lags)), 0.0)
    variogram = replace(
        variogram,
        gamma=np.append(nugget, variogram.gamma[1:]),
        roughness=roughness(series, form),
        is_nugget_measured=rule.source != "line",
    )
    result = BeltVariogram(series, form, variogram, fit_series(variogram, cycle), cycle, rule)
    _remark_on_timing(series, monitor)
    _warn_of_findings(result, monitor)
    return result


def _remark_on_timing(series: Series, monitor: Monitor) -> None:
    if series.basis.is_tonnes:
        # Cuts by the clock are never evenly spaced in tonnes.
        return
    steps = np.diff(series.positions)
    if len(gaps := steps[steps > 1.5 * series.interval]):
        monitor.note(
            tr(
                "Gaps in the series: {count}, the longest of {minutes:g} minutes. Pairs are "
                "formed by time, so gaps do no harm.",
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


def _warn_of_findings(result: BeltVariogram, monitor: Monitor) -> None:
    series, gamma = result.series, result.variogram.gamma
    if len(series) < ENOUGH_INCREMENTS:
        monitor.warn(
            tr(
                "{count} increments are too few to be sure of the variogram. Take 60 or more "
                "before deciding.",
                count=len(series),
            )
        )
    if len(series) < _ENOUGH_IF_SKEWED and abs(skew(series.grades)) > _SKEWED:
        monitor.warn(
            tr(
                "The grade is skewed, and a short campaign often misses its spikes, so the error "
                "may lie above its range. Take 500 increments or more."
            )
        )
    if result.form != MASS_WEIGHTED and needs_weighting(series.masses, series.basis):
        monitor.warn(
            tr(
                "Increment masses stray more than 20% from their mean, so grades alone may mislead."
            ),
            Remedy(tr("Use the mass-weighted form"), "FORM"),
        )
    if result.cycle:
        monitor.warn(
            tr(
                "The grade has a cycle of about {period}. Do not sample at a multiple "
                "of it; stratified sampling is safe.",
                period=series.basis.say(round_significant(result.cycle.period, 3)),
            )
        )
    line = linregress(series.positions, series.grades)
    if line.rvalue**2 > _TREND_SHARE and line.pvalue < 0.01:
        monitor.warn(
            tr(
                "The grade has a trend of {change:+.3g} over the series, so the result may not "
                "hold for other periods.",
                change=line.slope * np.ptp(series.positions),
            )
        )
    if not result.cycle and gamma[0] > _PURE_NUGGET * np.nanmean(gamma[1:]):
        monitor.warn(
            tr(
                "The variogram is a pure nugget: increments are unrelated at this interval, so "
                "only their number and mass matter, not their timing."
            )
        )
    if gamma[0] == 0:
        monitor.warn(
            tr("The nugget is zero, which no real sampler achieves."),
            Remedy(tr("Measure it with duplicates"), "DUPLICATE_FIELD"),
            Remedy(tr("Measure it with duplicates"), "DUPLICATE_FIELDS"),
        )
    _warn_of_held_values(series, monitor)


def _warn_of_held_values(series: Series, monitor: Monitor) -> None:
    is_held = np.diff(series.grades) == 0
    shares = np.unique(series.grades, return_counts=True)[1] / len(series)
    longest = int(np.diff(np.flatnonzero(np.r_[True, ~is_held, True])).max())
    # Rounded grades repeat by chance, at about the rate that any two of them are equal.
    chance = float(shares @ shares)
    is_often = is_held.mean() > min(0.08 + 3 * chance, 0.5 + chance / 2)
    if not is_often and (longest < 6 or len(series) * min(3 * chance, 1) ** (longest - 1) > 0.01):
        return
    monitor.warn(
        tr(
            "{share:.0%} of the values repeat the one before, in runs of up to {count}. Held "
            "values are not new measurements, and make the error look smaller than it is.",
            share=is_held.mean(),
            count=longest,
        )
    )
