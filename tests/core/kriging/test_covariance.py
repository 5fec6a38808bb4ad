import numpy as np
import pytest
from deposits import NESTED, lattice

from orerisk.core import VariogramModel, parse_model
from orerisk.core.kriging.covariance import Covariance


def test_covariances_of_a_turned_block_equal_means_over_its_points():
    model, size = parse_model(NESTED), np.array([[30.0], [20], [12]])
    smooth = VariogramModel(0, model.structures)
    # Turned 30° clockwise, the block's X points to azimuth 120 and its Y to azimuth 30.
    axes = np.array([[0.75**0.5, -0.5, 0], [0.5, 0.75**0.5, 0], [0, 0, 1]])
    points = lattice((3, 4, 2), (10, 5, 6), [-15, -10, -6]) @ axes
    offsets = np.random.RandomState(0).uniform(-30, 30, (5, 3))
    xyz, found = offsets @ axes, Covariance(model, 30, (3, 4, 2))

    to_block = smooth.sill - smooth.gamma(xyz[:, None] - points).mean(axis=1)
    assert found.to_block(offsets.T[..., None], size)[:, 0] == pytest.approx(to_block)
    within = smooth.sill - smooth.gamma(points[:, None] - points).mean()
    assert found.within_block(size) == pytest.approx([within])
    among, stacked = model.sill - model.gamma(xyz[:, None] - xyz), np.zeros((5, 5, 1))
    found.among(offsets.T[..., None], stacked)
    np.testing.assert_allclose(stacked[..., 0], np.triu(among))
    np.testing.assert_allclose(found.matrix(offsets.T), among)
