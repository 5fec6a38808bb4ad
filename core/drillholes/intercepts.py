"""Where each hole crosses the ore."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Ints, group_means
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
    middles = group_means(xyz, hole)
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
    middles = group_means(xyz[rows], hole)
    top, bottom = rows[first], rows[first + counts - 1]
    padded = np.concatenate([[-1], holes, [-1]])
    starts_in_ore, stops_in_ore = padded[top] != names, padded[bottom + 2] != names
    # The step from one sample to the next, measured between the waste on either side, if any.
    before = np.where(starts_in_ore, top, top - 1)
    after = np.where(stops_in_ore, bottom, bottom + 1)
    steps = (xyz[after] - xyz[before]) / np.maximum(after - before, 1)[:, None]
    is_whole = ~(starts_in_ore | stops_in_ore)
    if is_whole.any():
        lengths = counts * np.linalg.norm(steps, axis=1)
        usual_length = np.median(lengths[is_whole])
        unseen_samples = (usual_length / np.maximum(lengths, 1e-9) - 1).clip(0) * counts
        onward = stops_in_ore.astype(float) - starts_in_ore
        middles += (onward * unseen_samples / 2)[:, None] * steps
    return Intercepts(names, middles, _are_repeated(rows, hole, first, counts))


def _are_repeated(rows: Ints, hole: Ints, first: Ints, counts: Ints) -> Flags:
    """At each of the `rows` of ore, the waste just before it is set against the ore it parts."""
    ore_before = np.arange(len(rows)) - first[hole]
    lesser_part = np.minimum(ore_before, counts[hole] - ore_before)
    waste = np.diff(rows, prepend=0) - 1
    is_substantial = lesser_part >= np.maximum(_SUBSTANTIAL * counts[hole], 2)
    return np.bincount(hole, is_substantial & (waste > lesser_part), len(counts)) > 0
