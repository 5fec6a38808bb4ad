"""Fits a model to a chronovariogram, and decides whether it has a cycle."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import nnls

from ..arrays import Floats
from ..geometry.ellipsoid import Ellipsoid
from ..notation import round_significant
from ..variography.model import SHAPES, Structure, VariogramModel
from .series import Chronovariogram

_RANGES = 40
_Term = tuple[str, float]  # a shape and its range


@dataclass(frozen=True, eq=False)
class _Fit:
    terms: tuple[_Term, ...]
    sills: Floats
    misfit: float


@dataclass(frozen=True)
class Cycle:
    period: float  # minutes
    variance: float

    def gamma(self, minutes: Floats) -> Floats:
        return self.variance * SHAPES["per"].gamma(minutes / self.period)


def find_cycle(variogram: Chronovariogram) -> Cycle | None:
    """A wave in the variogram that repeats, explains much of its shape, and is too big for
    chance.
    """
    lags = np.flatnonzero(np.isfinite(variogram.gamma[1:])) + 1
    if len(lags) < 10:
        return None
    gamma, reach = variogram.gamma[lags], lags[-1]
    scales = np.geomspace(1, 2 * reach, 8)
    smooth = np.column_stack(
        [np.ones(len(lags)), *(SHAPES["exp"].gamma(lags / scale) for scale in scales)]
    )
    shares, plain_misfit = nnls(smooth, gamma, maxiter=1000)
    rest = gamma - smooth @ shares
    # A cycle's variogram is a cosine with its trough at zero lag.
    frequencies = np.arange(1.5 / reach, 0.5 + 1e-9, 1 / (8 * reach))
    padded = np.bincount(lags, rest, 8 * reach)
    strength = -np.fft.rfft(padded).real[np.rint(frequencies * 8 * reach).astype(int)]
    near = frequencies[strength.argmax()] + np.linspace(-1, 1, 41) / (8 * reach)
    fits = [
        nnls(np.column_stack([smooth, SHAPES["per"].gamma(lags * f)]), gamma, maxiter=1000)
        for f in near
    ]
    best = int(np.argmin([misfit for _, misfit in fits]))
    (*shares, variance), misfit = fits[best]
    frequency = near[best]
    if (
        variance < 0.04 * gamma.mean()
        or misfit**2 > (0.25 if variogram.pairs is None else 0.6) * plain_misfit**2
    ):
        return None
    if variogram.pairs is not None:
        # Noise of spectral density S puts about 2 S / n of variance into any one frequency.
        kept = np.exp(-3 / scales)
        density = shares[0] + np.dot(
            shares[1:], (1 - kept**2) / (1 - 2 * kept * np.cos(2 * np.pi * frequency) + kept**2)
        )
        if variance < 2 * density / variogram.pairs.max() * np.log(1000 * reach):
            return None
    return Cycle(round_significant(variogram.interval / frequency, 4), float(variance))


def fit_series(variogram: Chronovariogram, cycle: Cycle | None) -> VariogramModel:
    """The variogram's own nugget, the cycle, and the one or two structures that fit the rest."""
    lags = np.flatnonzero(np.isfinite(variogram.gamma[1:])) + 1
    minutes, nugget = variogram.minutes[lags], float(variogram.gamma[0])
    # Sampling errors depend on the short lags.
    root = np.sqrt((1 if variogram.pairs is None else variogram.pairs[lags]) / lags**1.5)
    rest = (variogram.gamma[lags] - nugget - (cycle.gamma(minutes) if cycle else 0)) * root
    ranges = np.geomspace(variogram.interval, max(minutes[-1], 2 * variogram.interval), _RANGES)
    terms = [
        ("lin", 60.0),
        *((shape, round_significant(r, 3)) for shape in ("sph", "exp") for r in ranges),
    ]
    curves = {term: SHAPES[term[0]].gamma(minutes / term[1]) * root for term in terms}

    def fitted(choice: tuple[_Term, ...]) -> _Fit:
        sills, misfit = nnls(np.column_stack([curves[term] for term in choice]), rest)
        return _Fit(choice, sills, misfit)

    def best(choices: list[tuple[_Term, ...]]) -> _Fit:
        return min(map(fitted, choices), key=lambda fit: fit.misfit)

    fit = best([(term,) for term in terms])
    if len(lags) >= 20:
        nested = best(
            [(a, b) for a in terms[1::3] for b in terms[::3] if b[0] == "lin" or b[1] > 2 * a[1]]
        )
        fit = nested if nested.misfit < 0.6 * fit.misfit else fit
    parts = [(sill, *term) for sill, term in zip(fit.sills, fit.terms)]
    parts += [(cycle.variance, "per", cycle.period)] if cycle else []
    floor = 1e-3 * np.nanmean(variogram.gamma)
    structures = (
        Structure(round_significant(sill, 4), shape, Ellipsoid.sphere(length))
        for sill, shape, length in parts
        if sill * SHAPES[shape].gamma(minutes / length).max() > floor
    )
    return VariogramModel(round_significant(nugget, 4), tuple(structures))
