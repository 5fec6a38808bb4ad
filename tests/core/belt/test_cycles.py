import numpy as np
import pytest
from belt_trials import Belt, drifting, variography

from orerisk.core.belt.cycles import find_cycle
from orerisk.core.belt.series import (
    ABSOLUTE,
    Series,
    paired_by_time,
)


def test_cycles_are_found_when_there_and_seldom_otherwise():
    rng, minutes = np.random.RandomState(4), np.arange(600.0)
    false_alarms = 0
    for _ in range(20):
        plain = drifting(600, 0.8, rng)
        false_alarms += (
            find_cycle(paired_by_time(Series(minutes, plain, 1), ABSOLUTE, 150)) is not None
        )
        waved = Series(minutes, plain + 1.5 * np.sin(2 * np.pi * minutes / 23), 1)
        assert find_cycle(paired_by_time(waved, ABSOLUTE, 150)).period == pytest.approx(
            23, rel=0.03
        )
    assert false_alarms <= 1


def test_slow_drift_neither_makes_a_cycle_nor_hides_one():
    rng = np.random.RandomState(6)
    smooth, waved = Belt(0.05, 1, "gau", 60), Belt(0.1, 3, "exp", 400, wave=0.15, period=55)
    for _ in range(15):
        assert variography(smooth.grades(2000, rng)).cycle is None
        assert variography(waved.grades(2000, rng)).cycle.period == pytest.approx(55, rel=0.02)
