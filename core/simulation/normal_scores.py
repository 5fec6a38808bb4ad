"""Grades as standard normal values, and back."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from ..arrays import Floats


@dataclass(frozen=True, eq=False)
class NormalScores:
    """A table of distinct grades and their scores. No grade comes back beyond the samples' own."""

    grades: Floats
    scores: Floats

    @classmethod
    def of(cls, values: Floats, weights: Floats) -> NormalScores:
        """Equal grades share the score of the middle of their weight."""
        grades, which = np.unique(values, return_inverse=True)
        shares = np.bincount(which, weights) / weights.sum()
        edges = np.append(0, np.cumsum(shares))
        # A spike, such as zero grades, keeps its width on the way back.
        inside = np.array([0.5 - 0.499 * (shares > 0.01), 0.5 + 0.499 * (shares > 0.01)]).T
        return cls(np.repeat(grades, 2), ndtri(edges[:-1, None] + inside * shares[:, None]).ravel())

    def forward(self, values: Floats) -> Floats:
        middle = ndtri(ndtr(self.scores).reshape(-1, 2).mean(axis=1))
        return np.interp(values, self.grades[::2], middle)

    def back(self, scores: Floats) -> Floats:
        return np.interp(scores, self.scores, self.grades)
