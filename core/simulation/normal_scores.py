"""Grades as standard normal values, and back."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from ..arrays import Floats

# A grade with more than this share of the weight, such as zero, is a spike. It keeps its width on
# the way back: its two scores lie this share of its weight to each side of the middle.
_SPIKE = 0.01
_SPIKE_REACH = 0.499


@dataclass(frozen=True, eq=False)
class NormalScores:
    """A table of each distinct grade twice, with its lowest and its highest score. No grade comes
    back beyond the samples' own.
    """

    grades: Floats
    scores: Floats

    @classmethod
    def of(cls, values: Floats, weights: Floats) -> NormalScores:
        """Equal grades share the score of the middle of their weight."""
        grades, which = np.unique(values, return_inverse=True)
        shares = np.bincount(which, weights) / weights.sum()
        edges = np.append(0, np.cumsum(shares))
        reach = np.where(shares > _SPIKE, _SPIKE_REACH, 0)
        inside = np.column_stack([0.5 - reach, 0.5 + reach])
        cumulative = edges[:-1, None] + inside * shares[:, None]
        return cls(np.repeat(grades, 2), ndtri(cumulative).ravel())

    def forward(self, values: Floats) -> Floats:
        middle = ndtri(ndtr(self.scores).reshape(-1, 2).mean(axis=1))
        return np.interp(values, self.grades[::2], middle)

    def back(self, scores: Floats) -> Floats:
        return np.interp(scores, self.scores, self.grades)
