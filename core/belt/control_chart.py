"""A variographic control chart, after Minnitt and Pitard, and whether a nugget has moved."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import stats

from ..arrays import Floats, Ints
from .belt_variography import BeltVariogram
from .series import extrapolated_nugget

# What explains an increment's distance from the mean, from the innermost limit outwards.
ZONES = ("sampling", "process", "cycle", "drift", "alarm")
SAMPLING, PROCESS, CYCLE, DRIFT, ALARM = range(5)
SAME, HIGHER, LOWER = "same", "higher", "lower"
FALSE_ALARMS = float(2 * stats.norm.sf(3))
# False alarms come in runs where increments are related, so a few times their rate proves nothing.
_TOO_MANY_ALARMS = 0.05
_FEWEST_FREEDOMS, _CERTAIN = 2.0, 1e6


@dataclass(frozen=True)
class Baseline:
    """What a campaign shows of a grade. Variances are in the grade's unit squared, and each has
    its degrees of freedom or its standard error.
    """

    count: int
    mean: float
    nugget: float
    nugget_error: float
    one_lag: float  # the variogram at lag 1, less the cycle's part
    one_lag_freedom: float
    cycle: float
    total: float
    total_freedom: float
    independent: float  # the number of unrelated increments that would give as good a mean
    skew: float

    @property
    def limits(self) -> Floats:
        """A row of the lower limits and a row of the upper, for each zone but the last.

        They are three standard deviations where the variance is well known. Student's t widens
        them where it is not, so that false alarms stay as rare.
        """
        nugget_freedom = 2 * (self.nugget / self.nugget_error) ** 2 if self.nugget_error else np.inf
        freedoms = [nugget_freedom, self.one_lag_freedom, self.one_lag_freedom, self.total_freedom]
        # A later increment also differs from the mean by that mean's own error.
        later = self.total * (self.independent + 1) / (self.independent - 1)
        variances = [self.nugget, self.one_lag, self.one_lag + self.cycle, later]
        multiples = stats.t.isf(FALSE_ALARMS / 2, np.clip(freedoms, _FEWEST_FREEDOMS, _CERTAIN))
        widths = multiples * np.sqrt(variances)
        # The nugget is a part of the first lag, which is much better known.
        widths[SAMPLING] = widths[:2].min() if self.nugget else widths[PROCESS]
        sides = np.array([widths, widths])
        # A skewed grade strays further on one side, as far as Pearson's type III does.
        far = stats.pearson3.isf(max(stats.norm.sf(multiples[-1]), 1e-12), abs(self.skew))
        sides[int(self.skew > 0), -1] = max(far, multiples[-1]) * np.sqrt(later)
        return self.mean + np.maximum.accumulate(sides, axis=1) * [[-1], [1]]

    def for_itself(self) -> Baseline:
        """To chart the campaign's own increments, whose mean and variance are known exactly."""
        return replace(self, total_freedom=_CERTAIN, independent=_CERTAIN)

    def zones(self, grades: Floats) -> Ints:
        lower, upper = self.limits
        return np.maximum(np.searchsorted(-lower, -grades), np.searchsorted(upper, grades))

    def is_left_by(self, grades: Floats) -> bool:
        """Whether those grades are from a process that has changed."""
        return bool(np.mean(self.zones(grades) == ALARM) > _TOO_MANY_ALARMS)


@dataclass(frozen=True)
class NuggetChange:
    """`margin` is the least change that two such campaigns can show, with 95% confidence."""

    before: float
    now: float
    margin: float

    @property
    def verdict(self) -> str:
        if abs(self.now - self.before) <= self.margin:
            return SAME
        return HIGHER if self.now > self.before else LOWER


def nugget_change(before: Baseline, now: Baseline) -> NuggetChange:
    margin = stats.norm.isf(0.025) * np.hypot(before.nugget_error, now.nugget_error)
    return NuggetChange(before.nugget, now.nugget, float(margin))


def baseline_of(study: BeltVariogram) -> Baseline:
    series, variogram, estimate = study.series, study.variogram, study.estimate
    waves = study.cycle.gamma(variogram.lengths) if study.cycle else 0 * variogram.lengths
    smooth, scale = variogram.filled() - waves, study.scale
    cycle = study.cycle.variance if study.cycle else 0.0
    others = estimate.gammas - waves[estimate.lags]
    nugget, nugget_error = _nugget(study, others)
    one_lag = max(smooth[1], nugget if variogram.is_nugget_measured else 0.0)

    # Related increments count as fewer, both for the mean and for the variance.
    variance = float(np.var(series.heterogeneities(study.form), ddof=1))
    related = 1 - smooth[1:] / max(variance - cycle, 1e-12 * variance)
    related = related[np.minimum.accumulate(related) > 0]
    for_mean = max(len(series) / (1 + 2 * related.sum()), _FEWEST_FREEDOMS)
    for_variance = len(series) / (1 + 2 * np.sum(related**2))
    return Baseline(
        count=len(series),
        mean=study.mean,
        nugget=scale * nugget,
        nugget_error=scale * nugget_error,
        one_lag=float(scale * one_lag),
        one_lag_freedom=float(min(2 * one_lag**2 / (others[:, 0].var() or 1e-300), _CERTAIN)),
        cycle=scale * cycle,
        total=scale * variance,
        total_freedom=float(for_variance - 1),
        independent=float(for_mean),
        skew=float(stats.skew(series.grades)),
    )


def _nugget(study: BeltVariogram, others: Floats) -> tuple[float, float]:
    """With its standard error. `others` are the resampled variograms, without the cycle."""
    nugget, rule, estimate = float(study.variogram.gamma[0]), study.rule, study.estimate
    if rule.given is not None:
        return nugget, 0.0
    if rule.duplicates is not None:
        halves = (rule.duplicates[0] - rule.duplicates[1]) ** 2 / 2 / study.scale
        # A few pairs cannot show how heavy their tails are, so normal ones are the least assumed.
        return nugget, float(np.sqrt(max(halves.var(), 2 * nugget**2) / len(halves)))
    fitted = float(estimate.mixture.sills[0])
    if nugget < fitted / 2:
        # The variogram starts level and then climbs, so the straight line falls short.
        return fitted, float(estimate.sills[:, 0].std())
    lines = extrapolated_nugget(estimate.lags, others, rule.lags)
    return nugget, float(lines.std())
