"""Samples in space, and the rule for those that coincide."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Ints, as_xyz, gathered_points, tolerant_ranks
from ..errors import InputError
from ..language import tr
from ..monitor import UNWATCHED, Monitor
from .layout import Layout, layout_of, lined_up

COINCIDENT = 1e-3
# Lengths closer than this are equal: far above rounding at UTM size, far below any survey.
SAME_LENGTH = 1e-6
# A unit vector along which no two nodes of a drill grid lie together.
_ODD_LINE = np.sqrt([0.2, 0.3, 0.5])


@dataclass(frozen=True, eq=False)
class Samples:
    """The search limits the samples from each of `holes`. `recognised` numbers the holes for
    counting them, where some samples have no name.
    """

    xyz: Floats
    values: Floats
    holes: Ints | None = None
    is_3d: bool = True
    recognised: Ints | None = None

    @classmethod
    def at(cls, points: ArrayLike, values: ArrayLike, holes: ArrayLike | None = None) -> Samples:
        """Samples from rows of X, Y or X, Y, Z, a value each, and optional hole names."""
        xyz, numbers = as_xyz(points), np.asarray(values, dtype=float)
        if len(numbers) != len(xyz) or not np.isfinite(numbers).all():
            raise InputError(tr("Every sample needs one value. Remove the rows that have none."))
        codes = None if holes is None else np.unique(np.asarray(holes), return_inverse=True)[1]
        return cls(xyz, numbers, codes, np.shape(points)[1] == 3)

    def __len__(self) -> int:
        return len(self.xyz)

    @property
    def is_indicator(self) -> bool:
        """Coded 0 and 1, allowing for a few that are means of coincident samples."""
        values = self.values
        return bool(
            values.min() >= 0 and values.max() <= 1 and np.isin(values, (0, 1)).mean() > 0.9
        )

    @cached_property
    def drilled(self) -> Ints:
        """The hole of each sample: by its name or, with no names, by how the samples line up."""
        if self.recognised is not None:
            return self.recognised
        return lined_up(self.xyz) if self.holes is None and self.is_3d else self.hole_codes()

    @cached_property
    def layout(self) -> Layout:
        return layout_of(self.xyz, self.drilled, self.is_3d)

    def take(self, rows: Ints | Flags) -> Samples:
        holes, recognised = (None if c is None else c[rows] for c in (self.holes, self.recognised))
        return Samples(self.xyz[rows], self.values[rows], holes, self.is_3d, recognised)

    def joined(self, other: Samples) -> Samples:
        """Both sets, their holes kept apart."""

        def apart(first: Ints, second: Ints) -> Ints:
            return np.concatenate([first, second + first.max(initial=-1) + 1])

        return Samples(
            np.vstack([self.xyz, other.xyz]),
            np.concatenate([self.values, other.values]),
            apart(self.hole_codes(), other.hole_codes()),
            self.is_3d,
            apart(self.drilled, other.drilled),
        )

    def hole_codes(self) -> Ints:
        """As the search takes them: a sample with no name is a hole of its own."""
        return np.arange(len(self)) if self.holes is None else self.holes


def spatial_order(xyz: Floats) -> Ints:
    """An order that depends on position alone, and survives a shift of the coordinates."""
    return np.lexsort([tolerant_ranks(xyz[:, axis], SAME_LENGTH) for axis in (2, 1, 0)])


def merge_coincident(samples: Samples, monitor: Monitor = UNWATCHED) -> Samples:
    """Replace samples within `COINCIDENT` of each other by one, with their mean value."""
    if not _do_any_coincide(samples.xyz):
        return samples
    xyz, group = gathered_points(samples.xyz, COINCIDENT)
    count = len(xyz)
    members = np.bincount(group)
    sums = np.zeros((count, *samples.values.shape[1:]))
    np.add.at(sums, group, samples.values)

    def lowest(holes: Ints | None) -> Ints | None:
        if holes is None:
            return None
        merged = np.full(count, holes.max())
        np.minimum.at(merged, group, holes)
        return merged

    monitor.warn(
        tr(
            "{samples} coincident samples (within {distance} of another) were merged into "
            "{merged}, each with the mean of their values.",
            samples=int(members[members > 1].sum()),
            distance=COINCIDENT,
            merged=int((members > 1).sum()),
        )
    )
    values = (sums.T / members).T
    return Samples(xyz, values, lowest(samples.holes), samples.is_3d, lowest(samples.recognised))


def _do_any_coincide(xyz: Floats) -> bool:
    """Only the few that lie as close along an odd line can be that close in space."""
    along = np.einsum("na,a->n", xyz, _ODD_LINE)
    order = np.argsort(along)
    first = np.flatnonzero(np.diff(along[order]) <= COINCIDENT + SAME_LENGTH)
    if not len(first):
        return False
    close = xyz[order[np.union1d(first, first + 1)]]
    tree = cKDTree(close, balanced_tree=False)
    return bool(np.isfinite(tree.query(close, [2], distance_upper_bound=COINCIDENT)[0]).any())


def random_hole_groups(samples: Samples, groups: int) -> Ints:
    """Deals the holes into groups at random, the same whatever their names or order."""
    order = spatial_order(samples.xyz)
    _, first, hole = np.unique(samples.drilled[order], return_index=True, return_inverse=True)
    dealt = np.random.default_rng(0).permutation(len(first)) % groups
    group = np.empty(len(samples), dtype=int)
    rank_in_space = np.argsort(np.argsort(first))
    group[order] = dealt[rank_in_space][hole]
    return group
