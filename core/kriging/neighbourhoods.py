"""Compares search neighbourhoods by the quality of the estimates that each would give.

The grades play no part: only the model, and where the samples lie.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..monitor import Monitor
from .covariance import Discretization
from .domains import KrigedDomain
from .engine import Slab, solve_slabs
from .search import Neighbourhood
from .unfolded import flat_targets

# The same blocks judge every neighbourhood, so few are enough.
_BLOCKS = 400
_SAMPLE_LIMITS = (8, 16, 24, 32, 48, 64)
_HOLE_LIMITS = (2, 4, 8)


@dataclass(frozen=True)
class Quality:
    """Means over the blocks. `negative` is the sum of a block's negative weights, and `filled` the
    share of the blocks that got an estimate.
    """

    neighbourhood: Neighbourhood
    is_used: bool
    samples: float
    slope: float
    efficiency: float
    negative: float
    filled: float


def compare_neighbourhoods(
    domain: KrigedDomain, used: Neighbourhood, points: Discretization, drift: int, monitor: Monitor
) -> list[Quality]:
    """The one that was `used`, and others that differ from it in one limit."""
    rows = np.random.default_rng(0).permutation(np.flatnonzero(domain.volumes > 0))[:_BLOCKS]
    if not len(rows):
        return []
    targets = flat_targets(domain.blocks.take(np.sort(rows)).targets(points), domain.fold)
    tried = {used, *(replace(used, max_samples=n) for n in _SAMPLE_LIMITS if n >= used.min_samples)}
    holes = domain.samples.holes
    if holes is not None and np.bincount(holes).max() > min(_HOLE_LIMITS):
        tried |= {replace(used, max_per_hole=n) for n in _HOLE_LIMITS}
    found = []
    for each in sorted(tried, key=lambda n: (n.max_samples or np.inf, n.max_per_hole or np.inf)):
        slabs = solve_slabs(domain.unfolded, targets, domain.model, each, monitor, drift=drift)
        table = np.ma.masked_invalid(np.vstack([_figures(slab) for slab in slabs]))
        means = table.mean(axis=0).filled(np.nan) if len(table) else np.full(4, np.nan)
        samples, slope, efficiency, negative = means
        found.append(
            Quality(
                neighbourhood=each,
                is_used=each == used,
                samples=samples,
                slope=slope,
                efficiency=efficiency,
                negative=negative,
                filled=len(table) / len(rows),
            )
        )
    return found


def _figures(slab: Slab) -> Floats:
    """A row for each block that was estimated: samples, slope, efficiency, negative weights."""
    is_estimated = slab.passes > 0
    solved, systems = slab.solved, slab.pattern[is_estimated]
    samples = (slab.neighbours[is_estimated] >= 0).sum(axis=1)
    negative = np.maximum(-solved.weights, 0).sum(axis=1)
    return np.column_stack(
        [samples, solved.slope[systems], solved.efficiency[systems], negative[systems]]
    )
