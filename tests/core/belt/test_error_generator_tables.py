"""The error generator against its sources' tables, and against integrals."""

import numpy as np
import pytest
from belt_trials import QUIET

from orerisk.core.belt import error_generator as gy
from orerisk.core.belt.lot import RANDOM, STRATIFIED, SYSTEMATIC, Lot
from orerisk.core.belt.series import Chronovariogram


def test_the_gold_belt_of_chieregati():
    gamma = np.array([71, 97, 117, 145, 192, 122, 140, 111, 113, 143, 151, 162]) / 1e4
    found = gy.error_generators(gamma, gy.POINT_BY_POINT, 11)[SYSTEMATIC]
    assert 1e4 * found == pytest.approx([71, 78, 83, 86, 89, 97, 108, 123, 133, 135, 133], abs=1)


def test_the_zinc_belt_of_lataste():
    variogram = Chronovariogram(5, np.array([2.70, 2.95, 1.59, 3.22, 2.09, 2.69, 1.28]))
    lot = Lot(120, 16.27, increment_mass=4.7)
    table = gy.sampling_errors(variogram, False, lot, gy.INTERPOLATED_MEANS, None, QUIET)
    found = table.generators[SYSTEMATIC]
    assert found == pytest.approx([2.70, 2.96, 2.78, 2.53, 2.50, 2.48], abs=0.01)
    assert table.half_width == pytest.approx([0.67, 0.99, 1.18, 1.30, 1.44, 1.57], abs=0.01)
    assert table.kg_hour == pytest.approx([56.4, 28.2, 18.8, 14.1, 11.28, 9.4])


def test_exact_integration_of_a_straight_variogram():
    # Under γ = h, a stretch of j has j/6 for its middle and j/3 for a point at random.
    lags = np.arange(1, 7)
    found = gy.error_generators(np.arange(7.0), gy.EXACT, 6)
    assert found[SYSTEMATIC] == pytest.approx(lags / 6)
    assert found[STRATIFIED] == pytest.approx(lags / 3)
    assert found[RANDOM] == pytest.approx(np.full(6, 2))


def test_a_short_variogram_stays_level_to_the_end_of_the_lot():
    gamma, belt = np.array([1.0, 2, 3, 4, 4, 4, 4, 4]), np.linspace(0.025, 19.975, 400)
    expected = np.interp(np.abs(belt[:, None] - belt), np.arange(8), gamma).mean()
    assert gy.error_generators(gamma, gy.EXACT, 20)[RANDOM, 0] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(("nugget", "is_relative"), [(0.05, True), (5.0, False)])
def test_the_assay_leaves_the_nugget_and_is_met_once(nugget, is_relative):
    # At a grade of 10: (5 - 1) over 8 increments, 1 for the assay and 0.75 for preparation.
    lot = Lot(80, 10, assay=0.01, preparation=0.0075)
    variogram = Chronovariogram(10, np.full(9, nugget))
    table = gy.sampling_errors(variogram, is_relative, lot, gy.EXACT, None, QUIET)
    assert table.half_width[0] == pytest.approx(2 * 1.5)
