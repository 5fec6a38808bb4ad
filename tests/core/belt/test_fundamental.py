import numpy as np
import pytest

from orerisk.core.belt.fundamental import (
    Calibration,
    Mineralogy,
    Stage,
    least_opening,
    least_slot,
    mass_for,
    protocol,
    size_for,
    top_speed,
)

# c = 4 × (0.8 × 5 + 0.2 × 2.5) = 18 g/cm³, and f g = 1/8.
ORE = Mineralogy(fraction=0.2, mineral_density=5, gangue_density=2.5, liberation_size=0.5)


def test_the_constant_of_heterogeneity_by_hand():
    # At four times the liberation size, l = 1/2.
    assert ORE(2) == pytest.approx(9)
    assert Calibration(k=3, alpha=1.5)(4) == pytest.approx(24)


@pytest.mark.parametrize("size", [0.5, 0.1, 0.001])
def test_grinding_past_liberation_frees_no_more(size):
    assert ORE(size) / size**3 == pytest.approx(18 / 8)


def test_liberated_cubes_vary_as_draws_without_replacement():
    # A lot of 100,000 cubes of 1 mm and one density, a tenth of them mineral. 5,000 are drawn.
    drawn = np.random.RandomState(0).hypergeometric(10_000, 90_000, 5000, size=20_000)
    cubes = Mineralogy(0.1, 3, 3, liberation_size=0.4, shape=1, size_range=1)
    found = Stage(size=0.1, lot=300, mass=15).variance(cubes)
    assert found == pytest.approx(drawn.var() / drawn.mean() ** 2, rel=0.025)


def test_splitting_twice_at_one_size_is_as_splitting_once():
    stages = protocol(1000, [(2, 500), (2, 100), (2, 100)])
    assert [stage.variance(ORE) for stage in stages] == pytest.approx([0.009, 0.072, 0])
    assert Stage(2, 1000, 100).variance(ORE) == pytest.approx(0.081)


def test_the_mass_and_the_size_for_a_variance():
    assert mass_for(ORE, size=2, lot=1000, variance=0.081) == pytest.approx(100)
    assert size_for(ORE, mass=100, lot=1000, variance=0.081) == pytest.approx(2)


def test_cutters_and_riffles():
    assert (least_opening(50), least_opening(2)) == (150, 10)
    assert (top_speed(150, 50), top_speed(225, 50), top_speed(20, 2)) == (400, 600, 800)
    assert least_slot(10) == 25
