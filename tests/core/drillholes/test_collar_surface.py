import numpy as np
import pytest
from deposits import holes_at, lattice, scattered

from orerisk.core.drillholes.collar_surface import collar_surface


def test_underground_collars_dig_no_pit():
    collars = np.vstack([np.pad(lattice((4, 4), (80, 80)), [(0, 0), (0, 1)]), [160, 160, -250]])
    xyz, holes = holes_at(collars)
    ground = collar_surface(xyz, holes, collars[holes, 2] - xyz[:, 2])
    assert ground.underground == 1
    assert ground.elevation(np.array([[160.0, 160.0]])) == pytest.approx(0)


def test_scattered_samples_show_no_ground():
    assert collar_surface(scattered()[0], np.arange(300)) is None
