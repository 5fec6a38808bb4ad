"""Precision and bias from pairs of duplicates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import stats

from ..arrays import Floats


@dataclass(frozen=True, eq=False)
class Duplicates:
    """Pairs with a positive sum: the routine or original result, and the test or duplicate."""

    routine: Floats
    test: Floats

    @property
    def half_differences(self) -> Floats:
        """(test - routine) / (test + routine): half the difference, relative to the pair's mean."""
        return (self.test - self.routine) / (self.test + self.routine)

    @property
    def relative_variance(self) -> float:
        return float(2 * np.mean(self.half_differences**2))

    @property
    def cv(self) -> float:
        return float(100 * np.sqrt(self.relative_variance))

    @property
    def mean(self) -> float:
        return float(self.test.mean() + self.routine.mean()) / 2

    @property
    def bias(self) -> float:
        """The difference of the two means, as a percentage of their mean."""
        return float(100 * (self.test.mean() - self.routine.mean()) / self.mean)

    @property
    def representativeness(self) -> float:
        return (self.bias / 100) ** 2 + self.relative_variance

    @property
    def p_value(self) -> float:
        """Of the two-sided paired t test. NaN for a single pair."""
        difference = self.test - self.routine
        if len(difference) < 2:
            return np.nan
        if np.ptp(difference) <= 1e-12 * np.abs(self.test).max():
            return float(not difference.any())
        return float(stats.ttest_rel(self.test, self.routine).pvalue)

    @property
    def sign_p_value(self) -> float:
        """Of the sign test, which a few high grades cannot sway."""
        higher = int((self.test > self.routine).sum())
        unequal = int((self.test != self.routine).sum())
        return float(stats.binomtest(higher, unequal).pvalue) if unequal else 1.0
