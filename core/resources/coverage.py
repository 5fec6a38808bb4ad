"""How well each block is drilled: its holes, its distance from them, and their spacing.

The local drill spacing is √2 times the mean distance to the three nearest holes, which is the side
of a square grid at the middle of a cell, and a little less elsewhere in it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Ints
from ..drillholes.layout import Layout
from ..drillholes.nearest_holes import NEAREST_HOLES, hole_distances
from ..drillholes.samples import Samples
from ..monitor import UNWATCHED, Monitor
from ..variography.model import SHAPES, VariogramModel

# Continuity is read where the variogram has lost this much, since that is the kriging variance at
# which the usual risk limit stops calling ore measured.
_LOSS = 0.3
# The share of its range at which a spherical structure has lost that much.
_SPHERICAL_LAG = 0.2028
# Below this correlation between neighbouring holes, any shorter range would fit as well.
_LEAST_CORRELATION = 0.1


@dataclass(frozen=True)
class CoverageScale:
    """The lengths that the default limits follow: the variogram's range across the holes, and the
    hole spacing of the sparsely drilled parts. Either is NaN where it is unknown.
    """

    range: float = np.nan
    spacing: float = np.nan
    is_fitted: bool = True


@dataclass(frozen=True, eq=False)
class DrillCoverage:
    """One entry a block, NaN where unknown. `distance` is to the nearest sample."""

    n_holes: Floats
    distance: Floats
    spacing: Floats
    scale: CoverageScale = CoverageScale()
    in_air: Flags | None = None


def drill_coverage(
    samples: Samples,
    scale: CoverageScale,
    centres: Floats,
    n_holes: Ints,
    monitor: Monitor = UNWATCHED,
    wanted: Flags | None = None,
) -> DrillCoverage:
    """Distances are found only for the `wanted` blocks, by default those with an estimate."""
    rows = np.flatnonzero(n_holes > 0 if wanted is None else wanted)
    distances = np.full((len(centres), NEAREST_HOLES), np.nan)
    distances[rows] = hole_distances(samples, centres[rows], monitor)
    return DrillCoverage(n_holes, distances[:, 0], drill_spacing(distances), scale)


def scale_of(samples: Samples, model: VariogramModel) -> CoverageScale:
    layout = samples.layout
    shown = min(range_across(model, layout), model.trusted_range or np.inf)
    # Even with no continuity shown, ore is inferred for half the way to the next close hole.
    length = max(shown, layout.close / 4)
    return CoverageScale(length, layout.wide or np.nan, is_fitted=model.trusted_range is not None)


def drill_spacing(distances: Floats) -> Floats:
    """From two holes where there are only two. One hole has no spacing."""
    first, second, third = distances.T
    return np.sqrt(2) * np.where(
        np.isnan(third), (first + second) / 2, (first + second + third) / 3
    )


def range_across(model: VariogramModel, layout: Layout) -> float:
    """The range, from hole to hole, of the spherical structure that starts as steeply as the model.

    It is the harmonic mean of the longest and shortest ranges across the holes. But if neighbouring
    holes are unrelated in a fitted model's short direction, as across a fold, that alone is taken:
    continuity along strike does not show what lies between the rows.
    """
    if not model.structures:
        return 0.0
    longest, shortest = np.array([s.ranges.shadow(layout.across) for s in model.structures]).T
    step = layout.spacing_along(model.longest_ranges().narrowest_way(layout.across))
    is_shown = _correlation(model, shortest, np.array([step]))[0] >= _LEAST_CORRELATION
    is_shown = is_shown or model.trusted_range is None
    ranges = 2 / (1 / longest + 1 / shortest) if is_shown else shortest
    lags = np.geomspace(ranges.min() / 1000, ranges.max(), 400)
    losses = 1 - _correlation(model, ranges, lags)
    lag_at_loss = float(np.interp(_LOSS, losses, lags, left=0))
    return lag_at_loss / _SPHERICAL_LAG


def _correlation(model: VariogramModel, ranges: Floats, lags: Floats) -> Floats:
    """Up to half the sill, the nugget is set aside as the samples' own noise. Beyond that it is
    continuity that the drilling has not shown.
    """
    kept = [
        s.contribution * (1 - SHAPES[s.shape].gamma(lags / length))
        for s, length in zip(model.structures, ranges)
    ]
    return np.sum(kept, axis=0) / max(model.sill - model.nugget, model.sill / 2)
