"""The exact error variance of a lot's composite, and how well a campaign knows it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from .error_generator import EXACT, ErrorTable, error_generators
from .extension import composite_generator, gammabar
from .lot import SELECTIONS, STRATIFIED, SYSTEMATIC
from .mixture import Mixture, Term
from .resampling import Estimate
from .series import Chronovariogram

_ROWS_AT_ONCE = 2000
_MOST_WIDENING = 4


@dataclass(frozen=True, eq=False)
class LotVariance:
    """For each row of an error table, in the variogram's unit. The truth is above `low`, and is
    below `high`, each with the `confidence`. Both are NaN for a typed variogram.
    """

    by_selection: Floats
    best: Floats
    low: Floats
    high: Floats
    confidence: float


def lot_variance(
    table: ErrorTable, variogram: Chronovariogram, estimate: Estimate, confidence: float
) -> LotVariance:
    lot, lags = table.lot, table.lags
    lot_lags = lot.size / variogram.interval
    generators: Floats = np.zeros((len(SELECTIONS), len(lags)))
    for term, sill in estimate.mixture.used:
        generators += [sill * _generator(term, mode, lags, lot_lags) for mode in SELECTIONS]
    best = generators[lot.selection]
    limits: Floats = np.array([best, best])
    if variogram.pairs is None:
        generators *= _departure(variogram, estimate.mixture, lot_lags)[:, : len(lags)]
        limits *= np.nan
    elif confidence > 0.5:
        # Each campaign's generator is a sum over the terms, weighted by its own sills.
        needed = np.flatnonzero(estimate.sills.any(axis=0))
        sills, terms = estimate.sills[:, needed], [estimate.mixture.terms[i] for i in needed]
        by_term = np.array([_generator(term, lot.selection, lags, lot_lags) for term in terms])
        for start in range(0, len(lags), _ROWS_AT_ONCE):
            rows = slice(start, start + _ROWS_AT_ONCE)
            limits[:, rows] = _limits(best[rows], sills @ by_term[:, rows], confidence)

    nugget, unit = variogram.gamma[0], 1.0 if table.is_relative else lot.mean**2
    variances = lot.variance(generators, table.intervals, nugget, unit)
    low, high = lot.variance(limits, table.intervals, nugget, unit)
    return LotVariance(variances, variances[lot.selection], low, high, confidence)


def _generator(term: Term, selection: int, lags: Ints, lot_lags: float) -> Floats:
    """The composite's variance times its number of increments. Increments taken at random have
    independent errors, so for them Gy's W is exact already.
    """
    if selection == SYSTEMATIC:
        return composite_generator(term.model, lags.astype(float), lot_lags)
    return gammabar(term.model, lags if selection == STRATIFIED else np.full(len(lags), lot_lags))


def _departure(variogram: Chronovariogram, mixture: Mixture, lot_lags: float) -> Floats:
    """A typed table is taken at its word: this is its own W over that of the mixture."""
    typed = variogram.filled()
    fitted = np.append(typed[0], mixture.gamma(np.arange(1, len(typed))))
    own, expected = (error_generators(gamma, EXACT, lot_lags) for gamma in (typed, fitted))
    differs = (own > 0) & (expected > 0) & (not mixture.is_exact)
    return np.divide(own, expected, out=np.ones_like(own), where=differs)


def _limits(best: Floats, resampled: Floats, confidence: float) -> Floats:
    """The wider of the bootstrap's percentile limits and its basic limits on a log scale. Either
    alone is too narrow on one side for a short campaign.
    """
    low, high = np.maximum(np.quantile(resampled, [1 - confidence, confidence], axis=0), 1e-300)
    # The basic limit runs away where some campaigns see no nugget at all.
    upper = np.clip(best**2 / low, high, _MOST_WIDENING * high)
    return np.array([np.minimum(low, best**2 / high), upper])
