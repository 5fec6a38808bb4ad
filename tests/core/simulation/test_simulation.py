import numpy as np
import pytest
from deposits import lattice, simulated
from scipy.stats import kstest, multivariate_normal, norm

from orerisk.core import Samples, parse_model
from orerisk.core.monitor import UNWATCHED
from orerisk.core.simulation.deposits import by_cutoff, grade_variable
from orerisk.core.simulation.random_fields import ConditionalField, smooth_field
from orerisk.core.simulation.truncated_gaussian import (
    gaussian_model,
    hidden_scores,
    indicator_gamma,
)

QUIET = UNWATCHED.quiet()


def flat(xy):
    return np.pad(xy, [(0, 0), (0, 1)])


@pytest.mark.parametrize("shape", ["sph", "exp", "gau"])
def test_fields_reproduce_their_variogram_and_are_normal(shape):
    model, rng = (
        parse_model(f"1 {shape}(100/50/20 azimuth=30 dip=-20 rake=15)"),
        np.random.default_rng(1),
    )
    lags = np.array([[0, 0, 0], [3, 4, 0], [20, 0, 0], [0, 30, 0], [0, 0, 8], [90, 90, 0.0]])
    points = (rng.uniform(0, 3000, (300, 1, 3)) + lags).reshape(-1, 3) + [650_000, 7_700_000, 0]
    values = np.vstack([smooth_field(model, points, rng).reshape(300, -1) for _ in range(30)])
    np.testing.assert_allclose(
        np.mean((values[:, 1:] - values[:, :1]) ** 2, axis=0) / 2, model.gamma(lags[1:]), rtol=0.05
    )
    assert kstest(values[:, 0], "norm").statistic < 0.02


def test_conditioning_honours_the_data_and_leaves_the_kriging_variance():
    model, rng = parse_model("1 sph(80)"), np.random.default_rng(2)
    xyz, scores = flat(rng.uniform(0, 100, (15, 2))), rng.normal(size=15)
    field = ConditionalField.of(Samples.at(xyz, scores), np.vstack([xyz, [50, 50, 0]]), model)
    values = np.array([field.realise(scores, rng) for _ in range(1500)])
    np.testing.assert_allclose(values[:, :-1], np.tile(scores, (1500, 1)), atol=1e-5)
    side = 1 - model.gamma(xyz - [50, 50, 0])
    weights = np.linalg.solve(1 - model.gamma(xyz[:, None] - xyz), side)
    assert values[:, -1].mean() == pytest.approx(weights @ scores, abs=0.05)
    assert values[:, -1].var() == pytest.approx(1 - weights @ side, rel=0.1)


def test_grades_reproduce_their_histogram_with_a_spike_at_zero():
    model, rng = parse_model("0.2 nug + 0.8 sph(40)"), np.random.default_rng(3)
    xyz = flat(lattice((20, 20), (25, 25)))
    grades = np.maximum(np.exp(simulated(model, xyz, 3)) - 0.5, 0)
    points = flat(lattice((50, 50), (10, 10)))
    simulator = by_cutoff(grade_variable(Samples.at(xyz[:, :2], grades), points, model, QUIET), 1)
    deposits = [simulator.deposit(number, rng) for number in range(12)]
    flags, assays = np.hstack([simulator.assay(d, np.arange(len(points)), rng) for d in deposits])
    for level in (0, 0.3, 1, 3):
        assert np.mean(assays > level) == pytest.approx(np.mean(grades > level), abs=0.03)
    np.testing.assert_array_equal(flags, assays >= 1)
    assert np.mean([d.ore for d in deposits]) == pytest.approx(flags.mean(), rel=0.02)
    assert np.mean([d.metal for d in deposits]) == pytest.approx((flags * assays).mean(), rel=0.03)


def test_truncation_gives_back_the_indicator_variogram():
    both = multivariate_normal(cov=[[1, 0.7], [0.7, 1]]).cdf([norm.ppf(0.3)] * 2)
    assert indicator_gamma(np.array(0.3), 0.3) == pytest.approx((0.3 - both) / 0.21, rel=1e-3)
    wanted, lags = (
        parse_model("0.2 nug + 0.8 sph(100/50 azimuth=40)"),
        np.outer([10, 25, 50, 80], [1, 0, 0]),
    )
    np.testing.assert_allclose(
        indicator_gamma(gaussian_model(wanted, 0.3).gamma(lags).clip(0, 1), 0.3),
        wanted.gamma(lags),
        atol=0.05,
    )


def test_the_gibbs_sampler_agrees_with_rejection():
    model, rng = parse_model("0.1 nug + 0.9 sph(100)"), np.random.default_rng(4)
    xyz, flags = (
        flat(np.array([[0, 0], [15, 0], [30, 5], [20, 30], [60, 40.0]])),
        np.array([1, 1, 0, 1, 0]),
    )
    scores = hidden_scores(Samples.at(xyz, flags), model, 0.4, 4000, rng, QUIET)
    assert ((scores.T >= 0.4) == flags).all()
    free = rng.multivariate_normal(np.zeros(5), 1 - model.gamma(xyz[:, None] - xyz), 600_000)
    kept = free[((free >= 0.4) == flags).all(axis=1)]
    np.testing.assert_allclose(scores.mean(axis=1), kept.mean(axis=0), atol=0.04)
    np.testing.assert_allclose(np.cov(scores), np.cov(kept.T), atol=0.04)
