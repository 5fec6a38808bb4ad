"""What new holes might find, and the classes that would follow.

Their ore flags are drawn in turn, each given those before it: sequential indicator simulation,
which needs no more than the indicator's own variogram. Each outcome is then kriged and classified
as real holes would be.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..drillholes.samples import Samples
from ..kriging.engine import Targets, weight_matrix
from ..kriging.equations import SIMPLE
from ..kriging.search import Neighbourhood
from ..kriging.unfolded import flat_samples
from ..monitor import Monitor
from ..resources.blocks import BlockModel
from ..resources.method import RiskMethod
from ..resources.risk import WASTE, percentages
from ..variography.model import VariogramModel
from .stated_ore import Classifier, StatedOre

OUTCOMES = 32
# Each batch is drawn at once, and is so small a part of what went before that few of it are close.
_BATCH_SHARE = 0.05


@dataclass(frozen=True, eq=False)
class Forecast:
    """`ore_share` is the ore's share of the ground. `is_interpreted` says that all blocks
    are ore.
    """

    existing: Samples
    blocks: BlockModel
    weights: Floats
    method: RiskMethod
    ore_share: float
    is_interpreted: bool
    stated: StatedOre | None = None

    def expected(self, new: Samples, monitor: Monitor) -> tuple[Floats, float]:
        """The shares of measured, indicated, inferred and unclassified, and the ore that they are
        shares of. Both are means over the outcomes.
        """
        method = self.method
        monitor = monitor.quiet()
        fold = method.fold(self.existing, monitor)
        old = flat_samples(self.existing, fold)
        places = flat_samples(new, fold).xyz
        flags = drawn_flags(old, places, method.model, self.ore_share, monitor.part(0, 0.2))
        # Any surface is drawn again through what the holes are likeliest to find.
        every = replace(self.existing.joined(new), values=1.0 * (flags.mean(axis=1) >= 0.5))
        solved = method.weights(every, self.blocks, monitor.part(0.2, 0.8))
        is_known, watch = ~np.isnan(solved.variance), monitor.part(0.8, 1)
        classify = Classifier.of(
            method, self.stated, every, self.blocks.xyz, solved.n_holes, is_known, watch
        )
        ore = np.ones(len(self.blocks)) if self.is_interpreted else None
        outcomes = [classify(*solved.chances(own), ore) for own in flags.T]
        # A study's ore is only an estimate, which the new holes may contradict.
        if self.stated or not self.is_interpreted:
            totals = np.array([each.ore_totals(self.weights) for each in outcomes])
            shares = np.mean([percentages(own) for own in totals], axis=0)
            return shares, float(totals.sum(axis=1).mean())
        # The block is known to be ore, so an outcome counts as far as it agrees with that.
        belief = np.nan_to_num([each.p_ore for each in outcomes]) + 1e-6
        belief *= self.weights / belief.sum(axis=0)
        totals = np.sum([each.totals(b)[:WASTE] for each, b in zip(outcomes, belief)], axis=0)
        return percentages(totals), float(totals.sum())


def drawn_flags(
    existing: Samples, xyz: Floats, model: VariogramModel, share: float, monitor: Monitor
) -> Floats:
    """A row for each existing sample and then each new one, and a column for each outcome."""
    rng = np.random.default_rng(0)
    first = len(existing)
    order = np.concatenate([np.arange(first), first + rng.permutation(len(xyz))])
    points = np.vstack([existing.xyz, xyz])[order]
    flags = np.full((len(points), OUTCOMES), share)
    flags[:first] = existing.values[:, None]
    search = Neighbourhood(min_samples=1, max_per_hole=0, widens=False)
    done = first
    while done < len(points):
        monitor.progress((done - first) / len(xyz))
        batch = slice(done, done + 1 + int(_BATCH_SHARE * (done - first)))
        known = Samples(
            points[:done], np.zeros(done), is_3d=existing.is_3d, recognised=np.arange(done)
        )
        chance = np.full(flags[batch].shape, share)
        if model.structures:
            weights = weight_matrix(
                known,
                Targets.points(points[batch]),
                model,
                search,
                monitor.without_progress(),
                SIMPLE,
            )[0]
            chance += weights @ (flags[:done] - share)
        # Draws that are spread evenly from 0 to 1 make few outcomes go a long way.
        ranks = rng.random(chance.shape).argsort(axis=1)
        even = (ranks + rng.random((len(chance), 1))) / OUTCOMES
        flags[batch] = even < chance
        done += len(chance)
    return flags[np.argsort(order)]
