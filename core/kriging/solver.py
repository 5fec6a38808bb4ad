"""Solves many kriging systems at once.

A system is C λ - F μ = c with Fᵀ λ = f. With C = L Lᵀ, y = L⁻¹ c and G = L⁻¹ F:

    μ = (Gᵀ G)⁻¹ (f - Gᵀ y)        λ = L⁻ᵀ (y + G μ)

Each column of F is one constraint: none for simple kriging, ones for ordinary kriging, and
more for drift terms or further variables. The last axis of every array counts the systems.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.linalg import LinAlgError, cholesky, solve_triangular

from ..arrays import Flags, Floats
from ..errors import InputError
from ..language import tr

# A pivot this far below its diagonal leaves fewer than eight good digits in the weights.
_SMALLEST_PIVOT = 1e-8


@dataclass(frozen=True, eq=False)
class Solution:
    weights: Floats
    explained: Floats  # Σ λ c, the covariance of the estimate with the truth
    lagrange: Floats  # Σ μ f
    unsupported: Flags  # the samples could not honour every constraint


def solve_stacked(system: Floats, wanted: Floats) -> Solution:
    """Solve in place. `system[j]` holds row j of C (from the diagonal on), then c, then F."""
    count = len(system)
    if _factor(system).any():
        raise _unstable()
    solution = _constrained(system[:, count], system[:, count + 1 :], wanted)
    _back_substitute(system, solution.weights)
    return solution


def factor_shared(upper: Floats) -> Floats:
    """L for one large C, given by its upper triangle, that many targets share."""
    try:
        lower = cholesky(upper, check_finite=False).T
    except LinAlgError:
        raise _unstable() from None
    if (np.diag(lower) ** 2 < _SMALLEST_PIVOT * np.diag(upper)).any():
        raise _unstable()
    return lower


def solve_shared(lower: Floats, sides: Floats, wanted: Floats) -> Solution:
    """Solve with one factor for all. `sides[j]` holds entry j of c, then row j of F."""
    flat = sides.reshape(len(sides), -1)
    reduced = solve_triangular(lower, flat, lower=True, check_finite=False).reshape(sides.shape)
    solution = _constrained(reduced[:, 0], reduced[:, 1:], wanted)
    weights = solve_triangular(lower.T, solution.weights, check_finite=False)
    return replace(solution, weights=weights)


def _factor(system: Floats) -> Flags:
    """Cholesky by rows, carrying the extra columns along. Dependent rows are zeroed and flagged."""
    dependent = np.zeros((len(system), system.shape[-1]), dtype=bool)
    for j in range(len(system)):
        row = system[j, j:]
        floor = _SMALLEST_PIVOT * row[0]
        if j:
            row -= np.einsum("kin,kn->in", system[:j, j:], system[:j, j])
        dependent[j] = row[0] <= floor
        row[0, dependent[j]] = np.inf
        row[0] = np.sqrt(row[0])
        row[1:] *= 1 / row[0]
    return dependent


def _back_substitute(factor: Floats, values: Floats) -> None:
    count = len(factor)
    for j in reversed(range(count)):
        values[j] -= np.einsum("kn,kn->n", factor[j, j + 1 : count], values[j + 1 :])
        values[j] /= factor[j, j]


def _constrained(y: Floats, g: Floats, wanted: Floats) -> Solution:
    """`wanted` is f. The weights are still y + G μ, for the caller to turn into λ."""
    if not len(wanted):
        return Solution(
            weights=y.copy(),
            explained=np.einsum("kn,kn->n", y, y),
            lagrange=np.zeros(y.shape[1]),
            unsupported=np.zeros(y.shape[1], dtype=bool),
        )
    shortfall = wanted - np.einsum("kpn,kn->pn", g, y)
    normal = np.concatenate([np.einsum("kpn,kqn->pqn", g, g), shortfall[:, None]], axis=1)
    unsupported: Any = _factor(normal).any(axis=0)
    multipliers = normal[:, -1].copy()
    _back_substitute(normal, multipliers)
    reduced = y + np.einsum("kpn,pn->kn", g, multipliers)
    return Solution(
        weights=reduced,
        explained=np.einsum("kn,kn->n", reduced, y),
        lagrange=np.einsum("pn,pn->n", multipliers, wanted),
        unsupported=unsupported,
    )


def _unstable() -> InputError:
    return InputError(
        tr(
            "Kriging is unstable with this model: it makes nearby samples indistinguishable, as "
            "a Gaussian structure with no nugget does. Add a nugget of about 1% of the sill, or "
            "use sph or exp."
        )
    )
