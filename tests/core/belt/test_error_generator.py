import numpy as np
import pytest
from belt_trials import QUIET
from scipy.integrate import quad

from orerisk.core import parse_model
from orerisk.core.belt import error_generator as gy
from orerisk.core.belt import extension
from orerisk.core.belt.cycles import Cycle
from orerisk.core.belt.lot import SYSTEMATIC, Lot
from orerisk.core.belt.series import (
    Chronovariogram,
)


def gamma_of(text, minutes):
    """With the nugget at lag 0."""
    return parse_model(text).gamma(np.outer(np.maximum(minutes, 1e-12), [0, 1, 0]))


def errors_for(text, lot, interval=1.0, cycle=None):
    variogram = Chronovariogram(interval, gamma_of(text, np.arange(0, lot.size + 1, interval)))
    return gy.sampling_errors(variogram, False, lot, gy.EXACT, cycle, QUIET)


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
