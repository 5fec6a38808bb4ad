"""Gives each simulated deposit its own fold, within the error of the surface through the holes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints
from ..geometry.ellipsoid import Ellipsoid, project
from ..geometry.fold import Fold
from ..variography.model import Structure, VariogramModel
from .random_fields import smooth_field

# In hole spacings. The error is nil at the holes, so it changes over about that distance.
_ERROR_RANGE = 1.5


@dataclass(frozen=True, eq=False)
class Warp:
    """Deposits are simulated on the unfolded blocks. Each block then takes the values of the one
    that lies where it would, had the surface been out by a smooth random error.
    """

    flat: Floats
    along: Floats
    moves: Floats  # for an error of one standard deviation
    error: VariogramModel
    tree: cKDTree

    @classmethod
    def of(cls, fold: Fold, centres: Floats, spacing: float) -> Warp:
        flat, axes = fold.flattened(centres), fold.attitude.axes
        ranges = Ellipsoid.sphere(_ERROR_RANGE * spacing)
        return cls(
            flat=flat,
            along=project(centres, axes) * [1, 1, 0],
            moves=fold.deviation(centres)[:, None] * axes[2],
            error=VariogramModel(0, (Structure(1, "gau", ranges),)),
            tree=cKDTree(flat),
        )

    def rows(self, rng: np.random.Generator) -> Ints:
        errors = smooth_field(self.error, self.along, rng)
        return self.tree.query(self.flat + errors[:, None] * self.moves)[1]
