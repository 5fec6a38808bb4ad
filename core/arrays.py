"""Array types, and the few array idioms that several methods share."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .errors import InputError
from .language import tr

Floats = np.ndarray[Any, Any]
Ints = np.ndarray[Any, Any]
Flags = np.ndarray[Any, Any]
Texts = np.ndarray[Any, Any]


def as_xyz(points: ArrayLike) -> Floats:
    """Rows of X, Y or X, Y, Z as rows of three, with Z = 0 in 2D."""
    given = np.asarray(points, dtype=float)
    if given.ndim != 2 or given.shape[1] not in (2, 3):
        raise InputError(tr("Coordinates must be rows of X, Y or of X, Y, Z."))
    if not np.isfinite(given).all():
        raise InputError(tr("Some coordinates are missing. Remove those rows."))
    return given if given.shape[1] == 3 else np.column_stack([given, np.zeros(len(given))])


def tolerant_ranks(values: Floats, tolerance: float) -> Ints:
    """Rank values so that those within `tolerance` of a neighbour share a rank.

    Rounding would split equal values that straddle a rounding step; gaps do not.
    """
    order = np.argsort(values, kind="stable")
    ranks = np.zeros(len(values), dtype=np.int64)
    ranks[order[1:]] = np.cumsum(np.diff(values[order]) > tolerance)
    return ranks


def at_least(grades: Floats, cutoff: float) -> Flags:
    """A grade stored in single precision can fall a hair below the cut-off that it equals."""
    return grades >= cutoff - 1e-7 * abs(cutoff)
