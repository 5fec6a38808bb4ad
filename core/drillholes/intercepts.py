"""Where each hole crosses the ore."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Ints
from .samples import Samples

# A second intercept matters if it holds this share of the hole's ore.
_SUBSTANTIAL = 0.2


@dataclass(frozen=True, eq=False)
class Intercepts:
    """A row for each hole that met ore. `is_repeated` says
    that it met the ore twice, with more waste between than the lesser held.
    """

    holes: Ints
    middles: Floats
    is_repeated: Flags

    def __len__(self) -> int:
        return len(self.holes)


def down_the_holes(xyz: Floats, holes: Ints) -> Ints:
    """Each hole's rows in order, by their distance from one of its ends."""
    hole = np.unique(holes, return_inverse=True)[1].ravel()
    middles = np.column_stack([np.bincount(hole, axis) / np.bincount(hole) for axis in xyz.T])
    outward = np.lexsort((np.linalg.norm(xyz - middles[hole], axis=1), hole))
    ends = xyz[outward[np.cumsum(np.bincount(hole)) - 1]]
    return np.lexsort((np.linalg.norm(xyz - ends[hole], axis=1), hole))


def intercepts_of(flags: Samples) -> Intercepts:
    """A hole that starts or stops in ore saw only part of it. Its middle is put half the usual
    length from the contact that it did see.
    """
    order = down_the_holes(flags.xyz, flags.drilled)
    xyz, is_ore, holes = flags.xyz[order], flags.values[order] >= 0.5, flags.drilled[order]
    if not len(rows := np.flatnonzero(is_ore)):
        return Intercepts(rows, xyz[rows], is_ore[rows])
    names, first, hole, counts = np.unique(
        holes[rows], return_index=True, return_inverse=True, return_counts=True
    )
    middles = np.column_stack([np.bincount(hole, axis) / counts for axis in xyz[rows].T])
    top, bottom = rows[first], rows[first + counts - 1]
    padded = np.concatenate([[-1], holes, [-1]])
    is_open = np.array([padded[top] != names, padded[bottom + 2] != names])
    steps = xyz[np.where(is_open[1], bottom, bottom + 1)] - xyz[np.where(is_open[0], top, top - 1)]
    steps /= np.maximum(bottom - top + (~is_open).sum(axis=0), 1)[:, None]
    is_whole = ~is_open.any(axis=0)
    if is_whole.any():
        lengths = counts * np.linalg.norm(steps, axis=1)
        unseen = (np.median(lengths[is_whole]) / np.maximum(lengths, 1e-9) - 1).clip(0) * counts
        middles += ((1.0 * is_open[1] - is_open[0]) * unseen / 2)[:, None] * steps
    return Intercepts(names, middles, _are_repeated(rows, hole, first, counts))


def _are_repeated(rows: Ints, hole: Ints, first: Ints, counts: Ints) -> Flags:
    before = np.arange(len(rows)) - first[hole]
    gap, fewer = np.diff(rows, prepend=0) - 1, np.minimum(before, counts[hole] - before)
    is_parting = (fewer >= np.maximum(_SUBSTANTIAL * counts[hole], 2)) & (gap > fewer)
    return np.bincount(hole, is_parting, len(counts)) > 0
