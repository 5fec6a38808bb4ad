import numpy as np
import pytest
from belt_trials import Belt, variography
from scipy.integrate import quad
from scipy.signal import lfilter

from orerisk.core import parse_model
from orerisk.core.belt import error_generator as gy
from orerisk.core.belt import extension
from orerisk.core.belt.belt_variography import NuggetRule, study_series
from orerisk.core.belt.cycles import Cycle, find_cycle
from orerisk.core.belt.duplicates import Duplicates
from orerisk.core.belt.lot import SYSTEMATIC, Lot
from orerisk.core.belt.series import (
    ABSOLUTE,
    MASS_WEIGHTED,
    RELATIVE,
    Chronovariogram,
    Series,
    paired_by_time,
)
from orerisk.core.belt.thinning import thinning_check
from orerisk.core.monitor import UNWATCHED

QUIET = UNWATCHED.quiet()


def gamma_of(text, minutes):
    """With the nugget at lag 0."""
    return parse_model(text).gamma(np.outer(np.maximum(minutes, 1e-12), [0, 1, 0]))


def errors_for(text, lot, interval=1.0, cycle=None):
    variogram = Chronovariogram(interval, gamma_of(text, np.arange(0, lot.size + 1, interval)))
    return gy.sampling_errors(variogram, False, lot, gy.EXACT, cycle, QUIET)


def drifting(count, kept, rng, noise=0.3):
    return (
        10
        + lfilter([np.sqrt(1 - kept**2)], [1, -kept], rng.normal(size=count))
        + rng.normal(0, noise, count)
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


def test_all_three_selections_agree_with_simulated_belts():
    rng, belts, length = np.random.RandomState(2), 30_000, 315
    minutes = np.arange(length)
    covariance = 0.66 - gamma_of(
        "0.66 sph(70)", np.abs(minutes[:, None] - minutes).ravel()
    ).reshape(length, -1)
    grades = rng.normal(size=(belts, length)) @ np.linalg.cholesky(covariance).T
    table = errors_for("0.05 nug + 0.66 sph(70)", Lot(length, 5))
    model = parse_model("0.05 nug + 0.66 sph(70)")
    for interval in (15, 45, 105):
        starts = np.arange(0, length, interval)
        shape = (belts, len(starts))
        picks = [
            np.broadcast_to(starts + interval // 2, shape),
            starts + rng.randint(0, interval, shape),
            rng.randint(0, length, shape),
        ]
        observed = [
            np.mean(
                (
                    (np.take_along_axis(grades, pick, 1) + rng.normal(0, 0.05**0.5, shape)).mean(1)
                    - grades.mean(1)
                )
                ** 2
            )
            for pick in picks
        ]
        predicted = table.variances[:, interval - 1]
        exact = extension.composite_generator(model, interval, length) / len(starts)
        np.testing.assert_allclose([exact, *predicted[1:]], observed, rtol=0.05)
        if interval < 70:
            assert predicted[SYSTEMATIC] == pytest.approx(observed[0], rel=0.05)
        else:
            # The documented limit of W / Q: past the range, neighbours' errors are correlated.
            assert 1.05 < observed[0] / predicted[SYSTEMATIC] < 1.15


def test_an_interval_in_step_with_a_cycle_carries_its_whole_variance():
    table = errors_for("0.01 nug + 0.5 per(60)", Lot(480, 5, precision=5), cycle=Cycle(60, 0.5))
    # Every increment meets the same phase of a wave of variance 0.5, which the lot averages out.
    assert table.variances[SYSTEMATIC, 59] == pytest.approx(0.5 + 0.01 / 8, rel=0.01)
    assert extension.composite_generator(
        parse_model("0.01 nug + 0.5 per(60)"), 60, 480
    ) == pytest.approx(8 * 0.5 + 0.01)
    assert table.resonant[[59, 119]].all() and not table.resonant[[29, 89]].any()


@pytest.mark.parametrize(
    "text",
    ["0.008 nug + 0.66 sph(40)", "1 exp(90)", "0.1 nug + 1 gau(50)", "1 lin(60)", "1 per(200)"],
)
def test_extension_variance_is_the_systematic_generator_and_the_integral(text):
    model, minutes = parse_model(text), np.array([15.0, 60, 150])
    generator = errors_for(text, Lot(150, 1), 1 / 64).generators[SYSTEMATIC]
    np.testing.assert_allclose(
        extension.extension_variance(model, minutes),
        generator[(64 * minutes).astype(int) - 1],
        rtol=1e-3,
    )
    integral = quad(lambda h: 2 * (60 - h) * gamma_of(text, [h])[0], 0, 60)[0] / 60**2
    assert extension.gammabar(model, 60.0) == pytest.approx(integral, rel=1e-7)


def test_the_case_of_marques():
    lot, squared = Lot(480, 0.0158), 0.0158**2
    slope = errors_for("0.078e-6 lin(1)", lot, 0.1)
    systematic, stratified, random = slope.variances / squared
    np.testing.assert_allclose(systematic, 1.085e-7 * slope.intervals**2, rtol=1e-3)
    np.testing.assert_allclose(stratified, 2.17e-7 * slope.intervals**2, rtol=1e-3)
    np.testing.assert_allclose(random, 0.05 / slope.increments, rtol=1e-3)
    longest = [np.interp(0.005**2, v, slope.intervals) for v in (systematic, stratified, random)]
    assert [round(longest[0], 1), round(longest[1], 1), round(480 / longest[2], -1)] == [
        15.2,
        10.7,
        2000,
    ]
    nugget = errors_for("0.75e-6 nug", lot)
    np.testing.assert_allclose(nugget.variances / squared * nugget.increments, 0.003, rtol=2e-3)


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


def test_duplicates_recover_a_known_precision_and_the_published_bias():
    rng = np.random.RandomState(3)
    pairs = Duplicates(*(rng.lognormal(0, 1, 20_000) * rng.normal(1, 0.07, (2, 20_000))))
    assert pairs.cv == pytest.approx(7, rel=0.02) and pairs.p_value > 0.05
    assert Duplicates(pairs.routine, 1.02 * pairs.test).p_value < 1e-6
    assert round(Duplicates(np.array([1.6]), np.array([0.8])).bias) == -67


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


def test_a_long_series_bears_out_its_own_prediction():
    series = Series(np.arange(60_000.0), drifting(60_000, 0.95, np.random.RandomState(5)), 1)
    study = study_series(series, ABSOLUTE, 240, NuggetRule(), QUIET)
    check = thinning_check(study, 120, np.array([2, 3, 5, 10, 20, 40]))
    np.testing.assert_allclose(check.observed, check.predicted, rtol=0.1)
    assert study.model.nugget == pytest.approx(0.09, rel=0.15)


def test_slow_drift_neither_makes_a_cycle_nor_hides_one():
    rng = np.random.RandomState(6)
    smooth, waved = Belt(0.05, 1, "gau", 60), Belt(0.1, 3, "exp", 400, wave=0.15, period=55)
    for _ in range(15):
        assert variography(smooth.grades(2000, rng)).cycle is None
        assert variography(waved.grades(2000, rng)).cycle.period == pytest.approx(55, rel=0.02)
