"""Whether a belt's grade has a cycle, and which intervals resonate with it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.fft import rfft, rfftfreq
from scipy.optimize import nnls

from ..arrays import Flags, Floats, Ints
from ..notation import round_significant
from ..variography.model import SHAPES
from .series import Chronovariogram

FEWEST_LAGS = 10
_PADDING = 8  # Frequencies tried for each that the variogram can tell apart.
_FEWEST_TURNS = 1.5  # A wave must be seen to repeat.
_LEAST_SHARE = 0.04  # Of the variogram over the first period. Less changes no decision.
# The most of the squared misfit that a cycle may leave. A typed table has no other safeguard.
_LEFT_IF_TYPED, _LEFT_IF_ESTIMATED = 0.25, 0.6


@dataclass(frozen=True)
class Cycle:
    period: float  # in the minutes or tonnes of the series
    variance: float

    def gamma(self, lengths: Floats) -> Floats:
        return self.variance * SHAPES["per"].gamma(lengths / self.period)


def strongest_frequency(
    lags: Ints, rest: Floats, fewest_turns: float, noise: Floats | float = 1.0
) -> float:
    """In turns a lag, against the `noise` at each. A cycle's variogram is a cosine with its trough
    at zero lag.
    """
    size, first = _PADDING * lags[-1], round(_PADDING * fewest_turns)
    strength = -rfft(np.bincount(lags, rest, size)).real / noise
    return float((first + strength[first:].argmax()) / size)


def find_cycle(variogram: Chronovariogram) -> Cycle | None:
    """A wave in the variogram that repeats, and is too big for chance."""
    lags = variogram.known_lags
    if len(lags) < FEWEST_LAGS:
        return None
    gamma, reach = variogram.gamma[lags], int(lags[-1])
    ranges = np.geomspace(1, 2 * reach, 8)
    smooth = np.column_stack([np.ones(len(lags)), *(SHAPES["exp"].gamma(lags / r) for r in ranges)])
    sills, plain_misfit = nnls(smooth, gamma, maxiter=1000)
    rest = gamma - smooth @ sills
    noises: list[Floats | float] = [1.0]
    if variogram.pairs is not None:
        # Slow drift makes long waves by chance, and the largest of those can hide a true short one.
        noises.append(_density(sills, ranges, rfftfreq(_PADDING * reach)))
    for noise in noises:
        centre = strongest_frequency(lags, rest, _FEWEST_TURNS, noise)
        near = centre + np.linspace(-1, 1, 41) / (_PADDING * reach)
        fits = [
            nnls(np.column_stack([smooth, SHAPES["per"].gamma(lags * f)]), gamma, maxiter=1000)
            for f in near
        ]
        best = int(np.argmin([misfit for _, misfit in fits]))
        (*beside, variance), misfit = fits[best]
        left = (misfit / (plain_misfit or 1)) ** 2
        if variogram.pairs is None:
            is_real = left <= _LEFT_IF_TYPED
        else:
            density = _density(np.array(beside), ranges, near[[best]])[0]
            by_chance = _chance_variance(density, variogram.pairs.max(), reach)
            is_real = variance > by_chance * (1 if left <= _LEFT_IF_ESTIMATED else 2)
        level = gamma[: max(np.searchsorted(lags, 1 / near[best]), 1)].mean()
        if is_real and variance >= _LEAST_SHARE * level:
            return Cycle(round_significant(variogram.interval / near[best], 4), float(variance))
    return None


def _density(sills: Floats, ranges: Floats, frequencies: Floats) -> Floats:
    """The spectral density of a nugget and exponential structures, seen once a lag."""
    kept = np.exp(-3 / ranges)[:, None]
    each = (1 - kept**2) / (1 - 2 * kept * np.cos(2 * np.pi * frequencies) + kept**2)
    return sills[0] + sills[1:] @ each + 1e-300


def _chance_variance(density: float, count: int, reach: int) -> float:
    """The largest wave that noise makes in one campaign of a thousand.

    Noise puts 2 S / n of variance into each frequency of the series, with an exponential spread.
    The variogram sums n / reach of them, so their scatter adds to the one that stands out.
    """
    standing_out = np.log(1000 * reach)
    return float(2 * density / count * (standing_out + 3 * np.sqrt(count / reach)))


def resonates(intervals: Floats, cycle: Cycle | None, lot_size: float) -> Flags:
    """Whether a lot's increments would all meet the cycle at about the same phase."""
    if cycle is None:
        return np.zeros(len(intervals), dtype=bool)
    turns = intervals / cycle.period
    # Three quarters of a turn over the lot, or what a period that is out by 4% would slip.
    slip = np.minimum(np.maximum(0.75 * intervals / lot_size, 0.04 * turns), 0.3)
    return (np.abs(turns - np.rint(turns)) <= slip) & (turns > 0.5)
