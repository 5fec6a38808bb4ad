"""Classes in shapes that a mine could plan on: no spots around holes, and no stripes between."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints, distinct_rows
from .risk import (
    BOTH,
    INDICATED,
    INFERRED,
    LOW,
    MEASURED,
    Classification,
    ClassLimits,
    classify,
)
from .rules import SMOOTHING, Barriers

# In wide spacings: the standard deviation of the window that takes out spots and stripes.
WINDOW = 0.5
_CELLS_IN_VIEW = 27
# The mean of the local drill spacing over a square grid, as a share of its side.
_MEAN_IN_GRID = 0.938


@dataclass(frozen=True, eq=False)
class Window:
    """A Gaussian moving mean over the ore, by way of coarse cells. `rows` are the ore's blocks."""

    rows: Ints
    weights: Floats
    cell: Ints
    near: Ints
    kernel: Floats

    @classmethod
    def over(cls, xyz: Floats, weights: Floats, width: float) -> Window:
        """Blocks with no weight are left as they are. `width` is the standard deviation."""
        rows = np.flatnonzero(weights > 0)
        xyz, weights = xyz[rows], weights[rows]
        cell = distinct_rows(np.floor(xyz / width))[1]
        totals = np.bincount(cell, weights)
        centres = np.column_stack([np.bincount(cell, weights * axis) / totals for axis in xyz.T])
        ranks = list(range(1, min(_CELLS_IN_VIEW, len(centres)) + 1))
        distance, near = cKDTree(centres).query(xyz, ranks, workers=-1)
        return cls(rows, weights, cell, near, np.exp(-np.square(distance / width) / 2))

    def mean(self, values: Floats) -> Floats:
        """NaN stays, and counts for nothing."""
        own, found = values[self.rows], np.array(values, dtype=float)
        known = self.weights * np.isfinite(own)
        sums, totals = (
            (np.bincount(self.cell, each)[self.near] * self.kernel).sum(axis=1)
            for each in (known * np.nan_to_num(own), known)
        )
        found[self.rows] = np.where(np.isfinite(own), sums / np.where(totals > 0, totals, 1), own)
        return found

    def grid_spacing(self, local: Floats) -> Floats:
        """The side of the square grid that has the same mean `local` drill spacing."""
        return self.mean(local) / _MEAN_IN_GRID


def without_spots(
    result: Classification, window: Window, limits: ClassLimits, barriers: Barriers | None
) -> Classification:
    """Each block takes the class that most of the ore around it reaches. It rises by one class at
    most, and never past a rule or past what its own chance of ore allows.
    """
    around = sum(window.mean(1.0 * (result.classes <= c)) < 0.5 for c in (MEASURED, INDICATED))
    by_chance = classify(result.p_ore, 0 * result.variance, limits, np.ones(len(result.p_ore)))
    best = np.maximum(by_chance.classes, 0 if barriers is None else barriers.best_class)
    highest = np.minimum(np.maximum(best, result.classes - 1), result.classes)
    classes, rows = result.classes.copy(), window.rows[result.classes[window.rows] <= INFERRED]
    classes[rows] = np.maximum(around, highest)[rows]
    moved = classes != result.classes
    causes = np.select(
        [classes == MEASURED, moved & (result.causes == LOW)], [LOW, BOTH], result.causes
    )
    return replace(
        result,
        classes=classes,
        causes=causes.astype(np.int8),
        held_by=np.where(moved, SMOOTHING, result.held_by).astype(np.int8),
    )
