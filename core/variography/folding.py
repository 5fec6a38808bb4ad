"""How a fold is followed: on a surface that is known, or on one from whatever holes are at hand."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..drillholes.intercepts import intercepts_of
from ..drillholes.samples import Samples
from ..drillholes.statistics import declustered_mean
from ..geometry.fold import Attitude, Fold
from ..geometry.heights import Cells
from ..monitor import Monitor
from .fold_surface import FEWEST_INTERCEPTS, FoldSurface, fitted_surface, surface_points
from .model import VariogramModel


@dataclass(frozen=True, eq=False)
class Folding:
    """`relief` is how far the surface usually lies from its plane, and so the error where holes
    are too few. `model` is the surface's variogram. Without one, it is fitted each time.
    """

    attitude: Attitude = Attitude()
    relief: float = 0.0
    model: VariogramModel | None = None
    known: Fold | None = None

    @classmethod
    def of_holes(cls, samples: Samples, monitor: Monitor) -> Folding | None:
        """None if too few holes meet the ore."""
        middles = intercepts_of(as_flags(samples)).middles
        surface = fitted_surface(middles, Attitude.through(middles), monitor)
        if surface is None:
            return None
        return cls(surface.attitude, float(surface.points.values.std()), surface.model)

    @classmethod
    def given(cls, fold: Fold) -> Folding:
        return cls(fold.attitude, known=fold)

    def surface(self, samples: Samples, monitor: Monitor) -> Fold:
        if self.known:
            return self.known
        middles = intercepts_of(as_flags(samples)).middles
        found = None
        if self.model is None:
            found = fitted_surface(middles, self.attitude, monitor)
        elif len(middles) >= FEWEST_INTERCEPTS:
            found = FoldSurface(self.attitude, surface_points(middles, self.attitude), self.model)
        if found is None:
            one_cell = Cells(0, 0, 1, (1, 1))
            return Fold(
                self.attitude, one_cell, offsets=np.zeros(1), deviations=np.full(1, self.relief)
            )
        return found.kriged(monitor.quiet().without_progress())

    def refitting(self) -> Folding:
        """For holes that must not learn even the surface's variogram from others."""
        return replace(self, model=None)


def as_flags(samples: Samples) -> Samples:
    """A grade shows the band where it is nearer the usual rich sample than the usual poor one."""
    if samples.is_indicator:
        return samples
    values = samples.values
    is_rich = values > declustered_mean(samples)
    if is_rich.all() or not is_rich.any():
        return samples
    between = (np.median(values[is_rich]) + np.median(values[~is_rich])) / 2
    return replace(samples, values=1.0 * (values > between))
