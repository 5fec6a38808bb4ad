"""The exact error variance of a lot's composite, and how well a campaign knows it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from .error_generator import EXACT, ErrorTable, error_generators
from .extension import composite_generator, gammabar
from .lot import STRATIFIED, SYSTEMATIC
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
    lot, mixture, lot_lags = table.lot, estimate.mixture, table.lot.size / variogram.interval
    generators = np.array(
        [
            sum(
                (
                    sill * _generator(term, mode, table.lags, lot_lags)
                    for term, sill in mixture.used
                ),
                np.zeros(len(table.lags)),
            )
            for mode in range(3)
        ]
    )
    best = generators[lot.selection]
    if variogram.pairs is None:
        generators *= _departure(variogram, mixture, lot_lags)[:, : len(table.lags)]
        limits = np.full((2, len(best)), np.nan)
    elif confidence <= 0.5:
        limits = np.array([best, best])
    else:
        needed = np.flatnonzero(estimate.sills.any(axis=0))
        terms = [mixture.terms[index] for index in needed]
        each = np.array([_generator(term, lot.selection, table.lags, lot_lags) for term in terms])
        parts = np.array_split(np.arange(len(best)), len(best) // _ROWS_AT_ONCE + 1)
        sills = estimate.sills[:, needed]
        limits = np.hstack([_limits(best[p], sills @ each[:, p], confidence) for p in parts])
    unit = 1.0 if table.is_relative else lot.mean**2
    variances, (low, high) = (
        lot.variance(rows, table.intervals, variogram.gamma[0], unit)
        for rows in (generators, limits)
    )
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
