import numpy as np
from deposits import UTM, lattice

from orerisk.core.geometry.surfaces import surface_through


def test_a_surface_follows_a_hillside_and_is_never_raised_beyond_its_points():
    plan = lattice((4, 4), (50, 50))
    surface = surface_through(np.column_stack([plan, 0.5 * plan[:, 0]]) + UTM)
    found = surface(np.array([[60, 70], [-100, 70], [400, 70]]) + UTM[:2]) - UTM[2]
    np.testing.assert_allclose(found, [30, -50, 87.5], atol=1e-6)
