"""Finds blocks whose neighbours lie in the same pattern, and so share their weights."""

import numpy as np

from ..arrays import Floats, Ints
from ..drillholes.samples import SAME_LENGTH

# Offsets on regular grids are round numbers; an odd step keeps them off its rounding edges.
_STEP = SAME_LENGTH / np.pi**2
_MIXERS = np.random.default_rng(0).integers(2**62, 2**63, 4).astype(np.uint64) | np.uint64(1)


def fingerprints(lengths: Floats) -> Ints:
    """A 64-bit hash for each entry of the last axis of (3, items, blocks) lengths."""
    steps = np.rint(lengths * (1 / _STEP)).astype(np.int64).view(np.uint64)
    return scrambled(steps[0] * _MIXERS[0] + steps[1] * _MIXERS[1] + steps[2] * _MIXERS[2])


def scrambled(mixed: Ints) -> Ints:
    """A hash of each column of 64-bit numbers, which are overwritten."""
    mixed += np.arange(1, len(mixed) + 1, dtype=np.uint64)[:, None] * _MIXERS[3]
    for mixer in _MIXERS[2:]:
        mixed ^= mixed >> np.uint64(31)
        mixed *= mixer
    return mixed.sum(axis=0)


def distinct(keys: Ints) -> tuple[Ints, Ints]:
    """The first row with each distinct key, and every row's place in that list."""
    _, first, which = np.unique(keys, return_index=True, return_inverse=True)
    return first, which.ravel()
