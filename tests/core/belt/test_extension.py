import numpy as np
import pytest

from orerisk.core import extension_variance, gammabar, parse_model
from orerisk.core.belt.extension import (
    Budget,
    Contract,
    composite_generator,
    dispersion_variance,
    extension_table,
    tomazi_variance,
)

SILICA = parse_model("0.008 nug + 0.66 sph(40)")
ONE = np.ones(1)


def mean_gamma(first, second):
    return SILICA.gamma_in_time(np.subtract.outer(first, second).ravel()).mean()


def test_the_silica_of_tomazi():
    minutes = np.array([15.0, 30, 60, 180])
    assert gammabar(SILICA, minutes) == pytest.approx([0.13, 0.2416, 0.3959, 0.5629], rel=0.005)
    published = [0.00932, 0.01838, 0.08728, 0.38226]
    assert tomazi_variance(SILICA, minutes) == pytest.approx(published, rel=0.015)


@pytest.mark.parametrize(("interval", "lot"), [(15, 15), (60, 60), (20, 60), (50, 100)])
def test_variances_equal_sums_over_points_of_the_belt(interval, lot):
    increments = np.arange(interval / 2, lot, interval)
    # Two sets of points that meet neither each other nor an increment, so each pair has its nugget.
    belt, other = ((np.arange(count) + 0.5) * lot / count for count in (240, 120))
    error = (
        2 * mean_gamma(increments, belt)
        - mean_gamma(increments, increments)
        - mean_gamma(belt, other)
    )
    found = composite_generator(SILICA, interval, lot) / len(increments)
    assert found == pytest.approx(error, rel=0.002)
    if interval == lot:
        assert extension_variance(SILICA, interval) == pytest.approx(error, rel=0.002)


def test_dispersion_under_a_straight_variogram():
    # Two points of a stretch are on average a third of it apart, and the nugget cancels.
    assert dispersion_variance(parse_model("5 nug + 1 lin(1)"), 30, 120) == pytest.approx(30)


def test_the_chance_of_a_breach_is_that_of_the_normal_table():
    assert Contract(lower=8).breach(10, ONE) == pytest.approx([0.02275], abs=1e-5)
    assert Contract(8, 11).breach(10, ONE) == pytest.approx([0.02275 + 0.15866], abs=1e-5)


@pytest.mark.parametrize(("nugget", "is_relative"), [(0.157, True), (0.157 * 0.85**2, False)])
def test_the_sulphur_of_tomazi(nugget, is_relative):
    model, budget = parse_model(f"{nugget:.8f} nug"), Budget(0.008556, 0.000625)
    found = extension_table(model, ONE, 0.85, is_relative=is_relative, budget=budget).increment
    assert (found.lower[0], found.upper[0]) == pytest.approx((0.157, 1.543), abs=5e-4)


def test_the_assay_is_met_once_for_a_composite_and_never_counted_twice():
    apart, inside = (Budget(2, 1, 0.5, in_nugget) for in_nugget in (False, True))
    assert apart.variance(9 * ONE, increments=4, unit=1) == pytest.approx([11 / 4 + 1.5])
    assert inside.variance(9 * ONE, increments=4, unit=1) == pytest.approx([8 / 4 + 1.5])
