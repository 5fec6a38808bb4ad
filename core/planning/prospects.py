"""What drilling can be expected to prove, from what is known before it is done.

New holes lower the kriging variance by a known amount. What they will find is not known, so the
new probability of ore is random: a beta variable about today's, wider the more the variance
falls. Holes that find waste are among its outcomes, so no plan gains by assuming ore.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import betainc

from ..arrays import Flags, Floats, Ints
from ..resources.risk import ClassLimits, percentages

_UNKNOWN_VARIANCE = 1.5


@dataclass(frozen=True, eq=False)
class Prospects:
    """For each block, what is known today. `is_interpreted` says that all of them are ore."""

    p_ore: Floats
    variance: Floats
    weights: Floats
    is_interpreted: bool
    ore_share: float
    nugget_share: float
    limits: ClassLimits

    def take(self, rows: Ints | Flags) -> Prospects:
        return replace(
            self, p_ore=self.p_ore[rows], variance=self.variance[rows], weights=self.weights[rows]
        )

    @property
    def ore(self) -> Floats:
        """The ore that each block is expected to hold."""
        return self.weights * (
            1 if self.is_interpreted else np.nan_to_num(self.p_ore, nan=self.ore_share)
        )

    def chance(self, variance: Floats, limit: float, of_ore: bool, least_p: float = 0.0) -> Floats:
        """That the risk index ends within the limit, for any block or for one that truly is ore."""
        before = np.nan_to_num(self.variance, nan=_UNKNOWN_VARIANCE)
        after = np.nan_to_num(variance, nan=np.inf)
        fall = np.clip(before - after, 0, None)
        p_ore = np.nan_to_num(self.p_ore, nan=self.ore_share)
        needed = np.maximum(
            1 - np.sqrt(np.clip(limit**2 - np.minimum(after, 9) ** 2, 0, None)), least_p
        )
        chance = 1.0 * ((p_ore >= needed - 1e-9) & (after <= limit))
        rows = (fall > 1e-6) & (after < limit) & (needed > 0)
        # The noisier the samples, the more new ones draw an extreme probability to the mean.
        pull = np.minimum(2 * self.nugget_share * fall[rows], 1)
        mean = np.clip(p_ore[rows] + pull * (self.ore_share - p_ore[rows]), 1e-4, 1 - 1e-4)
        usual = self.ore_share * (1 - self.ore_share)
        resolved = np.clip(fall[rows] * np.sqrt(usual / (mean * (1 - mean))), 1e-6, 0.9)
        evidence = 1 / resolved - 1
        # Knowing that a block is ore is one more success for the beta distribution.
        chance[rows] = 1 - betainc(mean * evidence + of_ore, (1 - mean) * evidence, needed[rows])
        return chance

    def shares(self, variance: Floats) -> Floats:
        """Measured, indicated, inferred and unclassified, as classification is expected to give."""
        least = 0.0 if self.is_interpreted else 0.5
        within = [
            self.weights @ self.chance(variance, limit, self.is_interpreted, least)
            for limit in (self.limits.measured, self.limits.indicated, 5)
        ]
        return percentages(
            np.append(np.diff(np.array(within), prepend=0), self.weights @ np.isnan(variance))
        )

    def worth(self, variance: Floats) -> Floats:
        """The ore expected to be upgraded: measured counts in full, and indicated by a tenth."""
        measured, indicated = (
            self.chance(variance, limit, True) for limit in vars(self.limits).values()
        )
        return self.ore * (0.9 * measured + 0.1 * indicated)
