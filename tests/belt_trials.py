"""Simulated belts with a known truth, and what OreRisk makes of campaigns on them.

The truths come from covariances written out here, and share no formula with the product.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.linalg import toeplitz
from scipy.signal import lfilter

from orerisk.core.belt.advice import Advice
from orerisk.core.belt.belt_variography import NuggetRule, study_series
from orerisk.core.belt.error_generator import EXACT, sampling_errors
from orerisk.core.belt.lot import Lot
from orerisk.core.belt.lot_variance import lot_variance
from orerisk.core.belt.series import ABSOLUTE, Series, usual_lags
from orerisk.core.monitor import UNWATCHED

QUIET = UNWATCHED.quiet()
INTERVAL, LOT, MEAN = 5.0, 480.0, 20.0
CORRELATIONS = {
    "sph": lambda h: np.where(h < 1, 1 - 1.5 * h + 0.5 * h**3, 0),
    "exp": lambda h: np.exp(-3 * h),
    "gau": lambda h: np.exp(-3 * h**2),
}


@dataclass(frozen=True)
class Belt:
    """A nugget, a structure and a wave. With a `skew`, the first two are lognormal."""

    nugget: float
    sill: float = 0.0
    shape: str = "exp"
    range: float = 1.0
    wave: float = 0.0
    period: float = 1.0
    skew: float = 0.0

    def covariance(self, minutes):
        """Without the nugget."""
        related = CORRELATIONS[self.shape](np.abs(minutes) / self.range)
        if self.skew:
            related = np.expm1(self.skew**2 * related) / np.expm1(self.skew**2)
        return self.sill * related + self.wave * np.cos(2 * np.pi * minutes / self.period)

    def gamma(self, minutes):
        """With the nugget at lag 0."""
        return self.nugget + self.sill + self.wave - self.covariance(minutes)

    def grades(self, count, rng, step=INTERVAL):
        drift = _root(self.shape, self.range, count, step) @ rng.normal(size=count)
        parts = np.array([rng.normal(size=count), drift])
        if self.skew:
            parts = np.expm1(self.skew * parts - self.skew**2 / 2) / np.expm1(self.skew**2) ** 0.5
        turns = step * np.arange(count) / self.period + rng.uniform()
        wave = np.sqrt(2 * self.wave) * np.sin(2 * np.pi * turns)
        return MEAN + np.sqrt([self.nugget, self.sill]) @ parts + wave

    def lot_variance(self, interval, lot=LOT, fine=201):
        """By direct summation. An interval that does not divide the lot is scaled from the nearest
        whole number of them.
        """
        count = max(round(lot / interval), 1)
        weights = np.full(count * fine, -1 / (count * fine))
        weights[fine // 2 :: fine] += 1 / count
        size = 2 * len(weights)
        products = np.fft.irfft(np.abs(np.fft.rfft(weights, size)) ** 2)[: len(weights)]
        covariance = self.covariance(np.arange(len(weights)) * interval / fine)
        exact = 2 * products @ covariance - products[0] * covariance[0] + self.nugget / count
        return exact * count * interval / lot


BELTS = {
    "nugget": Belt(1.0),
    "spherical": Belt(0.3, 0.7, "sph", 40),
    "exponential": Belt(0.1, 1.0, "exp", 200),
    "Gaussian": Belt(0.05, 1.0, "gau", 90),
    "cyclic": Belt(0.1, 0.3, "exp", 200, wave=0.2, period=70),
    "skewed": Belt(0.3, 0.7, "exp", 100, skew=0.6),
}


@cache
def _root(shape, range_, count, step):
    related = toeplitz(CORRELATIONS[shape](step * np.arange(count) / range_))
    return np.linalg.cholesky(related + 1e-9 * np.eye(count))


def variography(grades):
    series = Series(INTERVAL * np.arange(len(grades)), grades, INTERVAL)
    return study_series(series, ABSOLUTE, usual_lags(series, LOT), NuggetRule(), QUIET)


def advice_from(found, precision, confidence=0.95):
    lot = Lot(LOT, found.mean, precision=precision)
    table = sampling_errors(found.variogram, False, lot, EXACT, found.cycle, QUIET)
    exact = lot_variance(table, found.variogram, found.estimate, confidence)
    return Advice(table, exact, len(found.series))


def interval_trial(belt, count, campaigns, rng):
    """For each campaign, with a target of its own that 15 to 75 minutes would just meet: the true
    variance over the target's, at the recommended interval and at the best estimate's (NaN where
    there was none); the recommended interval over the longest good one; and whether the truth there
    lay within its range.
    """
    intervals = INTERVAL * np.arange(1, LOT / INTERVAL + 1)
    truth, results = np.array([belt.lot_variance(each, fine=41) for each in intervals]), []
    for _ in range(campaigns):
        target = np.interp(rng.uniform(15, 75), intervals, np.maximum.accumulate(truth))
        ideal = np.flatnonzero(truth <= target)[-1]
        found = variography(belt.grades(count, rng))
        sure, best = (advice_from(found, 2 * target**0.5, level) for level in (0.95, 0.5))
        rows = [sure.recommended, best.recommended]
        at = min(ideal, len(sure.error) - 1)
        results.append(
            [
                *(np.nan if row is None else truth[row] / target for row in rows),
                0 if rows[0] is None else intervals[rows[0]] / intervals[ideal],
                sure.exact.low[at] <= truth[at] <= sure.exact.high[at],
            ]
        )
    return np.transpose(results)


def nested_results(deviations, lots, rng, is_full):
    """The staggered design assays four results a lot, and the full one all eight."""
    shapes = [(lots, 2, 1, 1), (lots, 2, 2, 1), (lots, 2, 2, 2)]
    errors = sum(rng.normal(0, each, shape) for each, shape in zip(deviations, shapes))
    results = rng.lognormal(2, 0.3, (lots, 1, 1, 1)) * (1 + errors)
    if not is_full:
        results[:, 0, 1, 1] = results[:, 1, 1] = results[:, 1, 0, 1] = np.nan
    return results


def drifting(count, kept, rng, noise=0.3):
    return (
        10
        + lfilter([np.sqrt(1 - kept**2)], [1, -kept], rng.normal(size=count))
        + rng.normal(0, noise, count)
    )
