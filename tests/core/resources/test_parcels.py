import numpy as np
from deposits import lattice

from orerisk.core.resources.parcels import parcels


def test_parcels_hold_equal_ore_and_are_compact():
    centres, ore = lattice((60, 40, 1), (1, 1, 1)), np.random.RandomState(0).uniform(0, 1, 2400)
    parcel = parcels(centres, ore, ore.sum() / 12.5)
    np.testing.assert_allclose(
        np.bincount(parcel + 1, ore) / ore.sum() * 12.5, [0.5] + [1] * 12, rtol=0.03
    )
    assert max(np.ptp(centres[parcel == number], axis=0).max() for number in range(12)) < 25
