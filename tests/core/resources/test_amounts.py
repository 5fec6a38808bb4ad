import numpy as np
import pytest
from scipy import constants

from orerisk.core import InputError
from orerisk.core.resources.amounts import (
    FOOT,
    MASS_UNITS,
    METRE,
    Amounts,
    in_tonnes_per_cubic_metre,
    tonnes_from_density,
)


def test_tons_equal_the_published_ones():
    kilograms = {"t": 1000, "st": constants.short_ton, "lt": constants.long_ton, "kt": 1e6}
    assert {unit: 1000 * tonnes for unit, tonnes in MASS_UNITS.items()} == pytest.approx(kilograms)


@pytest.mark.parametrize(
    ("water", "unit"),
    [(1, "t/m3"), (1000, "kg/m3"), (62.428, "lb/ft3"), (0.031214, "st/ft3"), (32.037, "ft3/st")],
)
def test_water_and_air_in_every_unit_of_density(water, unit):
    found = in_tonnes_per_cubic_metre(np.array([water, 0.0]), unit)
    assert found == pytest.approx([1, 0], rel=1e-5)


def test_tonnes_of_blocks_in_metres_and_in_feet():
    volumes, density = np.array([1000.0, 500, 1000]), np.array([2.5, 4, 0])
    assert tonnes_from_density(volumes, density, METRE) == pytest.approx([2500, 2000, 0])
    # A cubic foot is 28.316847 litres.
    assert tonnes_from_density(volumes, density, FOOT) == pytest.approx([70.792118, 56.633694, 0])


@pytest.mark.parametrize("density", [2700, 0.08, -99])
def test_a_density_that_is_no_rock_is_refused(density):
    with pytest.raises(InputError):
        tonnes_from_density(np.ones(1), np.array([density]), METRE)


@pytest.mark.parametrize(
    ("volume", "tonnes", "expected"),
    [
        (100.0, np.array([200.0, 400]), [200, 100]),
        (100.0, None, [100, 25]),
        (np.nan, None, [1, 0.25]),
    ],
)
def test_a_share_of_a_block_weighs_that_share(volume, tonnes, expected):
    amounts = Amounts(np.full(2, volume), tonnes, METRE, is_3d=True)
    assert amounts.within(np.array([1, 0.25])).weights == pytest.approx(expected)
