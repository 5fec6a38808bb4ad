import numpy as np
import pytest
from deposits import lattice
from scipy import stats

from orerisk.core import ClassLimits, Samples
from orerisk.core.resources.back_test import BackTest, reliability

TEN_HOLES = np.arange(50) // 5
# From a table of Student's t: 5% in each tail, with nine degrees of freedom.
T = 1.833


def test_with_no_waste_the_interval_is_wilsons_for_the_holes():
    wilson = stats.binomtest(10, 10).proportion_ci(1 - 2 * stats.norm.sf(T), method="wilson")
    found = reliability(np.ones(50), TEN_HOLES)
    assert (found.samples, found.holes, found.share) == (50, 10, 1)
    assert (found.low, found.high) == pytest.approx(wilson, abs=1e-4)


def test_the_ends_are_the_shares_that_a_score_test_just_rejects():
    # Eight holes all in ore and two all in waste have the standard error of nine lone samples.
    assert stats.sem([1] * 8 + [0] * 2) == pytest.approx((0.8 * 0.2 / 9) ** 0.5)
    found = reliability(1.0 * (TEN_HOLES < 8), TEN_HOLES)
    scores = [(0.8 - end) / (end * (1 - end) / 9) ** 0.5 for end in (found.low, found.high)]
    assert scores == pytest.approx([T, -T], abs=1e-3)


def test_a_limit_is_suggested_only_if_the_low_end_reaches_the_share():
    # Thirty holes at a risk of 0.12 are all ore, which shows 91%. With ten more at 0.42, 37 in 40
    # are ore: above 90%, but not shown to be.
    samples = Samples.at(lattice((8, 5), (50, 50)), [1] * 37 + [0] * 3)
    variances = np.tile([0.12] * 30 + [0.42] * 10, (2, 1))
    no_rules = np.zeros((2, 3, 40), dtype=np.int8)
    test = BackTest(samples, np.arange(40) % 5, np.ones(40), variances, no_rules, ClassLimits())
    assert test.suggested_limits(0.9, 0.3) == (0.15, 0.45)
    assert test.suggested_limits(0.9, 0.6) == (0.15, None)
