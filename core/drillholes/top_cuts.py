"""What capping a grade at each level would cost in metal, and gain in steadiness."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..notation import round_significant
from .statistics import quantiles

_USUAL_PERCENTILES = (95, 97.5, 99, 99.5, 99.9)


# The share of the metal, and the multiple of the mean grade, that call for a cut.
_MUCH_METAL, _FAR_ABOVE = 0.1, 5


@dataclass(frozen=True)
class TopCut:
    """`lowered` counts samples. The rest are declustered, and `metal_lost` is a fraction."""

    level: float
    percentile: float
    lowered: int
    metal_lost: float
    mean: float
    cv: float


def top_cut(values: Floats, weights: Floats, level: float) -> TopCut:
    shares = weights / weights.sum()
    cut = np.minimum(values, level)
    uncut_mean, mean = float(shares @ values), float(shares @ cut)
    std_dev = float(np.sqrt(shares @ (cut - mean) ** 2))
    return TopCut(
        level=level,
        percentile=100 * float(shares @ (values <= level)),
        lowered=int((values > level).sum()),
        metal_lost=1 - mean / uncut_mean if uncut_mean else 0.0,
        mean=mean,
        cv=std_dev / mean if mean else np.nan,
    )


def usual_top_cuts(values: Floats, weights: Floats, typed: list[float]) -> list[TopCut]:
    """Round levels in the upper tail, and the `typed` ones. The last is no cut at all."""
    tail = quantiles(values, weights, np.array(_USUAL_PERCENTILES) / 100)
    highest = float(values.max())
    # Two digits cannot tell apart the upper grades of an iron ore.
    digits = 2 if highest > 1.2 * tail[0] else 3
    levels = {*typed, *(round_significant(level, digits) for level in tail)}
    kept = sorted(level for level in levels if 0 < level < highest)
    return [top_cut(values, weights, level) for level in (*kept, highest)]


def needed_top_cut(values: Floats, weights: Floats) -> float | None:
    """None unless the richest hundredth of the ground, or the one richest sample, is far above the
    mean and holds over a tenth of the metal. The cut is then where that begins.
    """
    if len(values) < 3 or values.min() < 0 or not (metal := values @ weights):
        return None
    level = min(float(quantiles(values, weights, [0.99])[0]), float(np.sort(values)[-2]))
    is_above, mean = values > level, metal / weights.sum()
    held = values[is_above] @ weights[is_above]
    if held <= _MUCH_METAL * metal or held <= _FAR_ABOVE * mean * weights[is_above].sum():
        return None
    return round_significant(max(level, _FAR_ABOVE * mean), 2)
