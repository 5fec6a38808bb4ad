import numpy as np
import pytest

from orerisk.core.belt.heterogeneity import SizeGroups, fragment_terms, fragment_volume


def test_size_groups_by_hand():
    groups = SizeGroups.of_assays(
        sizes=np.array([2.0, 1, 2, 1, 2]),
        masses=np.array([100.0, 30, 100, 60, 100]),
        grades=np.array([8.0, 4, 10, 6, 12]),
    )
    assert (groups.sizes.tolist(), groups.counts.tolist()) == ([1, 2], [2, 3])
    # Samples of 30 g and 60 g have, on average, the variance of one of 40 g.
    assert groups.masses == pytest.approx([40, 100])
    assert groups.variances == pytest.approx([2 / 25, 4 / 100])


def test_a_known_law_is_recovered_from_under_the_assay_error():
    # 3 d^1.5 is 3, 24 and 81 g. The assay adds 0.01, and explains all of the finest size.
    groups = SizeGroups(
        sizes=np.array([0.01, 1, 4, 9]),
        counts=np.full(4, 30),
        masses=np.array([100.0, 100, 200, 900]),
        variances=np.array([0.009, 0.04, 0.13, 0.1]),
    )
    found = groups.calibration(analytical=0.01)
    assert (found.k, found.alpha) == pytest.approx((3, 1.5))


def test_two_fragments_by_hand():
    # Their grade is 2, so they are out by -1/2 and 3/2: 900 / 4 / 400 and 100 × 9 / 4 / 200.
    terms = fragment_terms(np.array([30.0, 10]), np.array([10.0, 5]), np.array([1.0, 5]))
    assert terms == pytest.approx([0.5625, 1.125])


def test_the_iron_ore_of_marques():
    assert round(0.63 * fragment_volume(np.array([30, 45.34])), 1) == 5.9
