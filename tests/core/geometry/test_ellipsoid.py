import numpy as np
import pytest

from orerisk.core.geometry.ellipsoid import Ellipsoid, angles_of, plan_axes


def test_a_grid_turned_a_quarter_clockwise_has_x_south_and_y_east():
    np.testing.assert_allclose(plan_axes(90), [[0, -1, 0], [1, 0, 0], [0, 0, 1]], atol=1e-15)


@pytest.mark.parametrize(
    ("vector", "angles"),
    [([1, 0, -1], (90, -45)), ([0, 1, 1], (180, -45)), ([-1, -(3**0.5), 0], (30, 0))],
)
def test_the_azimuth_and_dip_of_a_line(vector, angles):
    assert angles_of(np.array(vector, dtype=float)) == pytest.approx(angles)


def test_the_shadow_equals_that_of_points_on_the_skin():
    ellipsoid = Ellipsoid(100, 50, 20, azimuth=30, dip=-50, rake=15)
    ball = np.random.RandomState(0).normal(size=(5000, 3))
    skin = (ball / np.linalg.norm(ball, axis=1)[:, None] * [100, 50, 20]) @ ellipsoid.axes
    turns = np.radians(np.arange(180))
    reach = np.abs(skin[:, :2] @ [np.cos(turns), np.sin(turns)]).max(axis=0)
    assert ellipsoid.shadow(np.eye(3)[:2]) == pytest.approx([reach.max(), reach.min()], rel=0.005)
