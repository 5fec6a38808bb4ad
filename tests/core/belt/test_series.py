import numpy as np
import pytest

from orerisk.core.belt.series import (
    ABSOLUTE,
    MASS_WEIGHTED,
    RELATIVE,
    Series,
    paired_by_time,
)


@pytest.mark.parametrize("form", [ABSOLUTE, RELATIVE, MASS_WEIGHTED])
def test_pairs_are_formed_by_time_as_a_double_loop_would(form):
    rng = np.random.RandomState(1)
    minutes = np.sort(rng.randint(0, 150, 120)) * 5.0
    grades, masses = rng.uniform(3, 9, (2, 120))
    found = paired_by_time(Series(minutes, grades, 5, masses), form, 20)
    mean = np.average(grades, weights=masses)
    h = [grades, grades / grades.mean(), (grades - mean) / mean * masses / masses.mean()][form]
    for lag in range(1, 21):
        first, second = np.nonzero(minutes[:, None] - minutes == 5 * lag)
        assert found.pairs[lag] == len(first)
        assert found.gamma[lag] == pytest.approx(
            np.mean((h[first] - h[second]) ** 2) / 2, rel=1e-10
        )


def test_kriges_relation():
    values = np.array([26, 27, 30, 33, 30, 34, 36, 32, 43, 41, 42, 46.0])

    def within(group):
        """The mean variogram among the values of a group, each with itself included."""
        series = Series(np.arange(12.0), values, 1, lots=np.arange(12) // group)
        found = paired_by_time(series, ABSOLUTE, group - 1)
        return 2 * np.nansum(found.pairs * found.gamma) / (12 * group)

    assert within(12) == pytest.approx(40)
    for group, expected in ((2, (2.58, 37.42)), (4, (5.33, 34.67))):
        assert (within(group), within(12) - within(group)) == pytest.approx(expected, abs=0.005)
