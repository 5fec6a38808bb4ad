"""Kriging systems that are small enough to solve by hand."""

import numpy as np
import pytest
from deposits import lattice, scattered

from orerisk.core import Neighbourhood, Samples, krige, parse_ellipsoid, parse_model
from orerisk.core.kriging.engine import Targets

EVERY_SAMPLE = Neighbourhood(parse_ellipsoid("1000"), 1, 0, 0)
ORIGIN = np.zeros((1, 3))
# The covariance of 1 sph(100) at distances of 10 and 20.
AT_10, AT_20 = 0.8505, 0.704


def test_one_sample_at_the_centre_of_a_block_of_two_points():
    block = Targets(ORIGIN, np.array([[40.0, 1, 1]]), discretization=(2, 1, 1))
    model = parse_model("0.2 nug + 1 sph(100)")
    found = krige(Samples.at(ORIGIN, [5]), block, model, EVERY_SAMPLE)
    of_block = (1 + AT_20) / 2
    assert found.value == pytest.approx([5])
    assert found.variance == pytest.approx([0.351])  # 1.2 + 0.852 - 2 × 0.8505
    assert found.efficiency == pytest.approx([0.501 / of_block])
    assert found.slope == pytest.approx([AT_10 / 1.2])


def test_the_slope_is_above_one_between_two_samples_of_a_smooth_field():
    samples = Samples.at([[-20, 0, 0], [20, 0, 0]], [1, 3])
    found = krige(samples, Targets.points(ORIGIN), parse_model("1 gau(100)"), EVERY_SAMPLE)
    # The estimate is the mean of the two, whose correlation is exp(-0.48).
    with_truth, of_estimate = np.exp(-0.12), (1 + np.exp(-0.48)) / 2
    assert with_truth > of_estimate
    assert found.slope == pytest.approx([with_truth / of_estimate])


def test_simple_kriging_is_the_regression_towards_the_mean():
    samples, model = Samples.at([[10, 0, 0]], [5]), parse_model("1 sph(100)")
    found = krige(samples, Targets.points(ORIGIN), model, EVERY_SAMPLE, mean=2)
    assert found.value == pytest.approx([2 + 3 * AT_10])
    assert found.variance == pytest.approx([1 - AT_10**2])


def test_a_quadratic_drift_is_averaged_over_the_block():
    def grade(xyz):
        x, y, z = xyz.T / 50
        return 1 + x - 2 * x**2 + x * y + 3 * y**2 + z**2

    xyz = scattered(40)[0]
    block = Targets(np.array([[100.0, 100, 30]]), np.array([[40.0, 30, 20]]), 0, (4, 3, 2))
    model = parse_model("0.1 nug + 1 sph(100)")
    found = krige(Samples.at(xyz, grade(xyz)), block, model, EVERY_SAMPLE, drift=2)
    points = lattice((4, 3, 2), (10, 10, 10), [80, 85, 20])
    assert found.value == pytest.approx([grade(points).mean()])
