"""Array types, and the few array idioms that several methods share."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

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
    return grades >= lowest_reaching(cutoff)


def lowest_reaching(cutoff: Any) -> Any:
    """A grade stored in single precision can fall a hair below the cut-off that it equals."""
    return cutoff - 1e-7 * np.abs(cutoff)


def runs(counts: Ints) -> tuple[Ints, Ints]:
    """Repeats each index `counts` times, and gives each repeat its place in its run."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


def group_means(points: Floats, group: Ints) -> Floats:
    """The mean of each group's points. `group` numbers them from 0, with none skipped."""
    counts = np.bincount(group)
    return np.column_stack([np.bincount(group, axis) / counts for axis in points.T])


def linked_groups(count: int, pairs: Ints) -> Ints:
    """Numbers the groups into which rows of two indices join `count` things."""
    links = coo_matrix((np.ones(len(pairs), dtype=bool), pairs.T), shape=(count, count))
    return connected_components(links, directed=False)[1].astype(np.int64)


def distinct_rows(rows: Floats) -> tuple[Ints, Ints]:
    """The first of each kind of row, and each row's kind. NumPy's own is many times slower."""
    order = np.lexsort(rows.T)
    is_new = np.ones(len(rows), dtype=bool)
    is_new[1:] = (rows[order[1:]] != rows[order[:-1]]).any(axis=1)
    kind = np.empty(len(rows), dtype=np.int64)
    kind[order] = np.cumsum(is_new) - 1
    return order[is_new], kind


def gathered_points(xyz: Floats, distance: float) -> tuple[Floats, Ints]:
    """One point for each group that lies within `distance` of each other, and each row's group."""
    # Exact repeats go first: thousands of them at one spot would make millions of pairs.
    first, spot_of = distinct_rows(xyz[:, ::-1])
    spots = xyz[first]
    pairs = cKDTree(spots, balanced_tree=False).query_pairs(distance, output_type="ndarray")
    group = linked_groups(len(spots), pairs)
    return spots[np.unique(group, return_index=True)[1]], group[spot_of]
