"""The variograms that other campaigns like this one would have given: a parametric bootstrap."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.fft import irfft, next_fast_len, rfft

from ..arrays import Floats, Ints
from .cycles import Cycle
from .mixture import Mixture, fit_mixture, fitted_sills
from .series import Chronovariogram

# With 400, a 95% limit is itself good to about 1% of probability.
_CAMPAIGNS, _AT_ONCE = 400, 50
_DENSE_LAGS = 300
# A longer campaign varies as a shorter one does, only less, so it need not be simulated whole.
_LONG_ENOUGH = 1000
_SEED = 1979


@dataclass(frozen=True, eq=False)
class Estimate:
    """A variogram's mixture, and a row of `gammas` and of `sills` for each of the other campaigns.
    A typed table has no others. `gammas` are at the `lags` that were fitted.
    """

    mixture: Mixture
    lags: Ints
    gammas: Floats
    sills: Floats


def estimate_of(variogram: Chronovariogram, cycle: Cycle | None) -> Estimate:
    variogram = _thinned(variogram)
    mixture, lags = fit_mixture(variogram, cycle), variogram.known_lags
    if variogram.pairs is None:
        return Estimate(mixture, lags, np.empty((0, len(lags))), np.empty((0, len(mixture.terms))))
    gammas = _resampled(variogram, mixture)
    return Estimate(mixture, lags, gammas, fitted_sills(variogram, mixture.terms, gammas))


def _thinned(variogram: Chronovariogram) -> Chronovariogram:
    """Long lags say much the same as their neighbours, so only some of them are kept."""
    later = variogram.known_lags[_DENSE_LAGS:]
    if len(later) <= _DENSE_LAGS:
        return variogram
    kept = np.geomspace(_DENSE_LAGS, _DENSE_LAGS + len(later) - 1, _DENSE_LAGS).round().astype(int)
    gamma = variogram.gamma.copy()
    gamma[np.delete(later, kept - _DENSE_LAGS)] = np.nan
    return replace(variogram, gamma=gamma)


def _resampled(variogram: Chronovariogram, mixture: Mixture) -> Floats:
    lags, pairs = variogram.known_lags, np.asarray(variogram.pairs)
    length = int(max(min(pairs.max() + 1, _LONG_ENOUGH), 2 * lags[-1]))
    rng, expected = np.random.RandomState(_SEED), np.maximum(mixture.gamma(lags), 1e-300)
    batches = range(_CAMPAIGNS // _AT_ONCE)
    found = np.vstack([_variograms(_belts(mixture, length, rng))[:, lags - 1] for _ in batches])
    ratios = np.maximum(found / expected, 1e-12)
    spread = np.sqrt((length - lags) * variogram.roughness / np.maximum(pairs[lags], 1))
    scaled = ratios**spread
    return expected * scaled / scaled.mean(axis=0)


def _belts(mixture: Mixture, length: int, rng: np.random.RandomState) -> Floats:
    """Normal series with the mixture's variogram. Their steps are stationary even where the
    variogram has no sill, so those are simulated, by circulant embedding.
    """
    size, places = next_fast_len(length, real=True), np.arange(length)
    belts, gamma = np.zeros((_AT_ONCE, length)), np.zeros(size + 3)
    for term, sill in mixture.used:
        if term.shape == "per":
            phases = rng.uniform(0, 1, (_AT_ONCE, 1))
            belts += np.sqrt(2 * sill) * np.sin(2 * np.pi * (places / term.range + phases))
        else:
            gamma += sill * term.gamma(np.abs(np.arange(-1, size + 2)))
    covariance = np.diff(gamma, 2)
    spectrum = np.maximum(rfft(np.append(covariance, covariance[-2:0:-1])).real, 0)
    steps = irfft(rfft(rng.standard_normal((_AT_ONCE, 2 * size))) * np.sqrt(spectrum))
    return belts + np.cumsum(steps[:, :length], axis=1)


def _variograms(belts: Floats) -> Floats:
    """Of each row, from lag 1."""
    length = belts.shape[1]
    centred = belts - belts.mean(axis=1, keepdims=True)
    size = next_fast_len(2 * length, real=True)
    products = irfft(np.abs(rfft(centred, size)) ** 2, size)[:, 1:length]
    squares = np.cumsum(centred**2, axis=1)
    heads, tails = squares[:, -2::-1], squares[:, -1:] - squares[:, :-1]
    return (heads + tails - 2 * products) / (2 * np.arange(length - 1, 0, -1))
