import numpy as np
import pytest
from belt_trials import BELTS, MEAN, Belt, variography

from orerisk.core.belt import control_chart as control


def baseline(belt, count, rng):
    return control.baseline_of(variography(belt.grades(count, rng)))


def test_a_long_campaign_gives_three_deviations_of_each_part():
    belt = Belt(0.3, 0.7, "sph", 400, wave=0.4, period=70)
    found = baseline(belt, 3000, np.random.RandomState(0))
    one_lag = 0.3 + 0.7 * 1.5 * 5 / 400
    expected = 3 * np.sqrt([0.3, one_lag, one_lag + 0.4, 1.4])
    np.testing.assert_allclose(found.limits - found.mean, [-expected, expected], rtol=0.1)


@pytest.mark.parametrize("name", ["nugget", "spherical", "skewed"])
def test_false_alarms_on_later_increments_are_as_rare_as_stated(name):
    belt, rng, noise, alarms = BELTS[name], np.random.RandomState(1), [], []
    later = np.concatenate([belt.grades(200, rng) for _ in range(100)])
    steady = rng.normal(0, belt.nugget**0.5, 20_000)
    for _ in range(30):
        limits = baseline(belt, 200, rng)
        noise.append(np.mean(limits.zones(limits.mean + steady) > control.SAMPLING))
        alarms.append(np.mean(limits.zones(later) == control.ALARM))
    assert np.mean(noise) < 2 * control.FALSE_ALARMS
    assert 0.3 < np.mean(alarms) / control.FALSE_ALARMS < 2


def test_a_shift_that_noise_cannot_explain_is_seen():
    found = baseline(BELTS["exponential"], 2000, np.random.RandomState(2))
    zones = found.zones(MEAN + np.array([0.2, 2.0, -6.0]))
    assert zones.tolist() == [control.SAMPLING, control.DRIFT, control.ALARM]


def test_a_nugget_moves_only_when_it_has():
    rng, calm, noisy = np.random.RandomState(3), Belt(0.2, 1, "exp", 400), Belt(0.5, 1, "exp", 400)
    campaigns = [[baseline(belt, 500, rng) for belt in (calm, calm, noisy)] for _ in range(12)]
    same, risen, fallen = (
        [control.nugget_change(each[a], each[b]).verdict for each in campaigns]
        for a, b in ((0, 1), (0, 2), (2, 1))
    )
    assert same.count(control.SAME) >= 10
    assert set(risen) == {control.HIGHER} and set(fallen) == {control.LOWER}


def test_a_series_shows_its_own_spike():
    grades = BELTS["exponential"].grades(200, np.random.RandomState(4))
    grades[77] = grades.mean() + 6
    zones = control.baseline_of(variography(grades)).for_itself().zones(grades)
    assert np.flatnonzero(zones == control.ALARM).tolist() == [77]
