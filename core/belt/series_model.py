"""Fits a model to a chronovariogram."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import nnls

from ..arrays import Floats
from ..geometry.ellipsoid import Ellipsoid
from ..notation import round_significant
from ..variography.model import SHAPES, Structure, VariogramModel
from .cycles import Cycle
from .series import Chronovariogram

_RANGES = 40
# A second structure needs this many lags, and must leave no more than this share of the misfit.
_LAGS_FOR_TWO, _LEFT_BY_TWO = 20, 0.6
_Term = tuple[str, float]  # a shape and its range


@dataclass(frozen=True, eq=False)
class _Fit:
    terms: tuple[_Term, ...]
    sills: Floats
    misfit: float


def fit_series(variogram: Chronovariogram, cycle: Cycle | None) -> VariogramModel:
    """The variogram's own nugget, the cycle, and the one or two structures that fit the rest."""
    lags = variogram.known_lags
    lengths, nugget = variogram.lengths[lags], float(variogram.gamma[0])
    # Sampling errors depend on the short lags.
    root = np.sqrt((1 if variogram.pairs is None else variogram.pairs[lags]) / lags**1.5)
    rest = (variogram.gamma[lags] - nugget - (cycle.gamma(lengths) if cycle else 0)) * root
    ranges = np.geomspace(variogram.interval, max(lengths[-1], 2 * variogram.interval), _RANGES)
    terms = [
        ("lin", 60.0),
        *((shape, round_significant(r, 3)) for shape in ("sph", "exp") for r in ranges),
    ]
    curves = {term: SHAPES[term[0]].gamma(lengths / term[1]) * root for term in terms}

    def fitted(choice: tuple[_Term, ...]) -> _Fit:
        sills, misfit = nnls(np.column_stack([curves[term] for term in choice]), rest)
        return _Fit(choice, sills, misfit)

    def best(choices: list[tuple[_Term, ...]]) -> _Fit:
        return min(map(fitted, choices), key=lambda fit: fit.misfit)

    fit = best([(term,) for term in terms])
    if len(lags) >= _LAGS_FOR_TWO:
        nested = best(
            [(a, b) for a in terms[1::3] for b in terms[::3] if b[0] == "lin" or b[1] > 2 * a[1]]
        )
        fit = nested if nested.misfit < _LEFT_BY_TWO * fit.misfit else fit
    parts = [(sill, *term) for sill, term in zip(fit.sills, fit.terms)]
    parts += [(cycle.variance, "per", cycle.period)] if cycle else []
    floor = 1e-3 * np.nanmean(variogram.gamma)
    structures = (
        Structure(round_significant(sill, 4), shape, Ellipsoid.sphere(length))
        for sill, shape, length in parts
        if sill * SHAPES[shape].gamma(lengths / length).max() > floor
    )
    return VariogramModel(round_significant(nugget, 4), tuple(structures))
