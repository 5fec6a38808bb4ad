import numpy as np
import pytest
from deposits import lattice

from orerisk.core import BlockModel, Samples, parse_model
from orerisk.core.kriging.domains import KrigedDomain, nearest_sample, swath
from orerisk.core.kriging.engine import Estimates

MODEL = parse_model("1 sph(100)")


def domain(samples):
    """Three blocks in a row. They count for 1,000, 250 and 1,000 m³, and the last has no grade."""
    sizes = np.array([[10.0, 10, 10], [10, 10, 5], [10, 10, 10]])
    blocks = BlockModel(np.outer([0.0, 10, 20], [1, 0, 0]), sizes)
    estimates = Estimates(np.array([2, 7, np.nan]), *np.zeros((7, 3)))
    return KrigedDomain("", samples, MODEL, np.arange(3), estimates, blocks, np.array([1, 0.5, 1]))


def test_bias_is_against_the_nearest_neighbour_of_the_same_ground():
    found = domain(Samples.at([[21, 0, 0], [1, 0, 0], [9, 0, 0]], [50, 1, 6]))
    assert found.nearest.tolist() == [1, 6, 50]
    # (4 × 2 + 7) / 5 against (4 × 1 + 6) / 5.
    assert (found.block_mean, found.nearest_mean, found.bias) == pytest.approx((3, 2, 50))


def test_the_mean_of_the_samples_is_declustered():
    grid = lattice((4, 4), (100, 100))
    twinned = Samples.at(np.vstack([grid, grid[0] + 0.1]), [17] + [1] * 15 + [17])
    assert domain(twinned).sample_mean == pytest.approx(32 / 16)


def test_the_nearest_sample_is_judged_in_ranges():
    samples, origin = Samples.at([[0, 0, 5], [0, 30, 0], [20, 0, 0]], [1, 2, 3]), np.zeros((1, 3))
    for text, row in (("100", 0), ("100/50/10", 1), ("100/50/10 azimuth=90", 2)):
        assert nearest_sample(samples, origin, parse_model(f"1 sph({text})")).tolist() == [row]


def test_a_swath_by_hand():
    means, counts = swath(
        positions=np.array([1.0, 2, 3, 25]),
        values=np.array([2, 6, np.nan, 7]),
        weights=np.array([3.0, 1, 9, 2]),
        edges=np.array([0, 10, 20, 30]),
    )
    np.testing.assert_allclose(means, [3, np.nan, 7])
    assert counts.tolist() == [2, 0, 1]
