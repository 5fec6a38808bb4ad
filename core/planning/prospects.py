"""A smooth measure of what drilling can be expected to prove, for ranking holes.

New holes lower the kriging variance by a known amount. What they will find is not known, so the
new probability of ore is random: a beta variable about today's, wider the more the variance
falls. Holes that find waste are among its outcomes, so no plan gains by assuming ore.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import betainc

from ..arrays import Flags, Floats, Ints
from ..resources.coverage import DrillCoverage
from ..resources.risk import ClassLimits
from ..resources.rules import NOT_HELD, ClassRules

# Stands for the variance of a block that has no estimate.
_UNKNOWN_VARIANCE = 1.5
_FULL_CREDIT = np.ones(2)
# The most that a hole earns towards a class which the rules still bar; see `credit_for`.
_PART_CREDIT = 0.3
# Measured ore is within the indicated limit too, and so earns both.
_MEASURED_WORTH, _INDICATED_WORTH = 0.9, 0.1
# Of the uncertainty about a block, new holes are taken to settle no more than this.
_MOST_RESOLVED = 0.9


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

    def take(self, rows: Ints | Flags | slice) -> Prospects:
        return replace(
            self, p_ore=self.p_ore[rows], variance=self.variance[rows], weights=self.weights[rows]
        )

    @property
    def ore(self) -> Floats:
        """The ore that each block is expected to hold."""
        return self.weights * (
            1 if self.is_interpreted else np.nan_to_num(self.p_ore, nan=self.ore_share)
        )

    def chance(self, variance: Floats, limit: float) -> Floats:
        """That the risk index ends within the limit, for a block that truly is ore."""
        before = np.nan_to_num(self.variance, nan=_UNKNOWN_VARIANCE)
        after = np.nan_to_num(variance, nan=np.inf)
        fall = np.clip(before - after, 0, None)
        p_ore = np.nan_to_num(self.p_ore, nan=self.ore_share)
        # The least p for which (1 - p)² + variance² is within limit².
        needed = 1 - np.sqrt(np.clip(limit**2 - np.minimum(after, 9) ** 2, 0, None))
        # Where the variance does not fall, p stays as it is.
        chance = 1.0 * ((p_ore >= needed - 1e-9) & (after <= limit))
        rows = (fall > 1e-6) & (after < limit) & (needed > 0)
        # The noisier the samples, the more new ones draw an extreme probability to the mean.
        pull = np.minimum(2 * self.nugget_share * fall[rows], 1)
        mean = np.clip(p_ore[rows] + pull * (self.ore_share - p_ore[rows]), 1e-4, 1 - 1e-4)
        usual_variance = self.ore_share * (1 - self.ore_share)
        own_variance = mean * (1 - mean)
        # The beta variable has a variance of resolved * own_variance, which sets its a + b.
        resolved = np.clip(
            fall[rows] * np.sqrt(usual_variance / own_variance), 1e-6, _MOST_RESOLVED
        )
        evidence = 1 / resolved - 1
        successes, failures = mean * evidence, (1 - mean) * evidence
        # Knowing that a block is ore is one more success for the beta distribution.
        chance[rows] = 1 - betainc(successes + 1, failures, needed[rows])
        return chance

    def worth(self, variance: Floats, credit: Floats = _FULL_CREDIT) -> Floats:
        """The ore expected to be upgraded: measured counts in full, and indicated by a tenth.
        `credit` has a row for each of the two, and is 1 where the rules allow the class.
        """
        measured = credit[0] * self.chance(variance, self.limits.measured)
        indicated = credit[1] * self.chance(variance, self.limits.indicated)
        return self.ore * (_MEASURED_WORTH * measured + _INDICATED_WORTH * indicated)


def credit_for(coverage: DrillCoverage, rules: ClassRules) -> Floats:
    """A class may need several new holes. The first of them earns a little, the more the nearer it
    brings the spacing to the limit, or no campaign could start in sparse drilling.
    """
    barriers = rules.barriers(coverage)
    if barriers is None:
        return np.ones((2, len(coverage.spacing)))
    limits = np.array(rules.spacing_limits(coverage.scale))[:, None]
    nearness = np.fmin(limits / np.maximum(coverage.spacing, 1e-9), 1)
    return np.where(barriers.rules[:2] == NOT_HELD, 1, _PART_CREDIT * nearness**2)
