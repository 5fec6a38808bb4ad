import numpy as np
import pytest
from deposits import lattice

from orerisk.core import Samples
from orerisk.core.drillholes.statistics import (
    declustered_mean,
    declustering_weights,
    quantiles,
    summarise,
    usual_cell,
)


def test_a_summary_by_hand():
    found = summarise(np.array([2.0, 4, 6]), np.array([1.0, 1, 6]))
    assert (found.mean, found.std_dev, found.cv) == pytest.approx((4, 2, 0.5))
    assert (found.q25, found.median, found.q75) == (3, 4, 5)
    repeated = np.array([2, 4, 6, 6, 6, 6, 6, 6])
    assert (found.decl_mean, found.decl_std) == pytest.approx((5.25, repeated.std()))


def test_quantiles_are_hazens_and_follow_the_weights():
    values, shares = np.random.RandomState(0).lognormal(size=23), [0.01, 0.25, 0.5, 0.9, 0.99]
    assert quantiles(values, np.full(23, 3.0), shares) == pytest.approx(
        np.quantile(values, shares, method="hazen")
    )
    # The 10 holds the first three quarters of the weight, and the 20 the last.
    found = quantiles(np.array([20.0, 10]), np.array([1.0, 3]), [3 / 8, 5 / 8, 7 / 8])
    assert found == pytest.approx([10, 15, 20])


@pytest.mark.parametrize("axis", range(3))
def test_every_origin_counts_alike_along_every_axis(axis):
    # The first two share a cell from half of the origins, for weights of 1/4, 1/4 and 1/2. From the
    # others, each weighs 1/3.
    xyz = np.outer([0, 5, 1000], np.eye(3)[axis])
    assert declustering_weights(xyz, 10) == pytest.approx([7 / 8, 7 / 8, 10 / 8])


def test_the_cell_is_the_spacing_of_the_sparse_drilling():
    xy = np.vstack([lattice((5, 5), (100, 100)), lattice((6, 6), (10, 10), 2000)])
    assert usual_cell(Samples.at(xy, np.ones(len(xy)))) == 100


def test_twinning_the_rich_hole_does_not_raise_the_mean():
    grid = lattice((4, 4), (100, 100))
    xy = np.vstack([grid, grid[0] + [[0.1, 0], [0, 0.1], [0.1, 0.1]]])
    assert declustered_mean(Samples.at(xy, [9] + [1] * 15 + [9] * 3)) == pytest.approx(24 / 16)
