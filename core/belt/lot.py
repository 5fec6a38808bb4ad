"""A lot of ore, how it is sampled, and how well its grade is wanted."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats

SELECTIONS = SYSTEMATIC, STRATIFIED, RANDOM = range(3)


@dataclass(frozen=True)
class Lot:
    """`size` is in minutes or tonnes, as the variogram's lags are. `precision` is the wanted
    half-width in grade units.

    `assay` and `preparation` are relative variances, met once for a whole composite. Increments
    were assayed too, so the first is a part of their nugget. The second is not.
    """

    size: float
    mean: float
    selection: int = SYSTEMATIC
    increment_mass: float | None = None
    precision: float | None = None
    deviations: float = 2.0
    assay: float = 0.0
    preparation: float = 0.0

    def variance(self, generators: Floats, intervals: Floats, nugget: float, unit: float) -> Floats:
        """Of the assayed composite. `unit` is a relative variance of 1, in the variogram's unit."""
        of_sampling = np.maximum(generators - min(self.assay * unit, nugget), 0)
        return of_sampling * intervals / self.size + (self.assay + self.preparation) * unit
