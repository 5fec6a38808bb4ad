import numpy as np
import pytest

from orerisk.core.drillholes.top_cuts import top_cut, usual_top_cuts


def test_a_weighted_top_cut_by_hand():
    # As ten samples: six of 1, three of 6 and one of 26. Their sum is 50, and 30 once cut to 6.
    found = top_cut(np.array([1.0, 6, 26]), np.array([3, 1.5, 0.5]), 6)
    assert (found.level, found.lowered) == (6, 1)
    assert (found.percentile, found.mean, found.metal_lost) == pytest.approx((90, 3, 0.4))
    assert found.cv == pytest.approx(np.std([1] * 6 + [6] * 4) / 3)


def test_the_usual_levels_are_declustered_percentiles_and_end_with_no_cut():
    # An even spread from 0 to 1,000, whose top tenth was sampled ten times as densely.
    values = np.append(np.arange(0.5, 900), np.arange(900.05, 1000, 0.1))
    cuts = usual_top_cuts(values, np.where(values < 900, 10.0, 1), typed=[500, 2000])
    assert [cut.level for cut in cuts] == pytest.approx([500, 950, 975, 990, 995, 999, 999.95])
    # A cut at the middle takes a triangle that is a quarter of the whole.
    assert cuts[0].metal_lost == pytest.approx(0.25)
    assert (cuts[-1].lowered, cuts[-1].metal_lost) == (0, 0)
