import gstools
import numpy as np
import pytest
from deposits import NESTED, UTM, lattice, reference, scattered, simulated

from orerisk.core import (
    InputError,
    Neighbourhood,
    Samples,
    fit_model,
    from_gstools,
    parse_ellipsoid,
    parse_model,
    to_gstools,
)
from orerisk.core.drillholes.statistics import declustering_weights
from orerisk.core.kriging.cross_validation import cross_validate
from orerisk.core.variography.experimental import Pairing, experimental_variograms, parse_directions


def table(samples, directions, lag, n_lags, pairing=Pairing()):
    curves = experimental_variograms(samples, parse_directions(directions), lag, n_lags, pairing)
    return np.vstack([np.column_stack([c.pairs, c.distance, c.gamma]) for c in curves])


@pytest.mark.parametrize(
    ("name", "axes", "directions", "pairing"),
    [
        ("omni", 3, "omni", Pairing()),
        ("level", 3, "0; 45; 120", Pairing(30, 15)),
        ("vertical", 3, "0/-90", Pairing(30)),
        ("plan", 2, "0; 45; 120", Pairing(30)),
        ("relative", 3, "omni", Pairing(is_relative=True)),
    ],
)
def test_variograms_equal_gstats(name, axes, directions, pairing):
    xyz, grade = scattered()
    ours = table(Samples.at(xyz[:, :axes], grade), directions, 12, 8, pairing)
    np.testing.assert_allclose(ours, reference(f"variogram_{name}"), atol=1e-9, rtol=0)


def test_dipping_and_downhole_directions_equal_a_plain_count():
    xyz, grade = scattered(700)
    holes = np.arange(700) % 9
    first, second = np.triu_indices(700, 1)
    lags = xyz[second] - xyz[first]
    distance = np.linalg.norm(lags, axis=1)
    cone = np.abs(lags @ [0.75**0.5, 0, -0.5]) >= distance * np.cos(np.radians(22.5))
    for text, chosen in [("90/-30", cone), ("downhole", holes[first] == holes[second])]:
        classes = [chosen & (distance > 20 * i) & (distance <= 20 * i + 20) for i in range(3)]
        expected = [
            (c.sum(), distance[c].mean(), np.mean((grade[first] - grade[second])[c] ** 2) / 2)
            for c in classes
        ]
        np.testing.assert_allclose(table(Samples.at(xyz, grade, holes), text, 20, 3), expected)


def test_a_lag_on_the_edge_of_a_class_belongs_to_it_at_any_coordinates():
    xy = lattice((10, 1), (2.4, 1)) + UTM[:2]
    rows = table(Samples.at(xy, np.arange(10)), "0; 10; 20; 30; 40; 50; 90", 2.4, 3)
    np.testing.assert_allclose(rows, [(9, 2.4, 0.5), (8, 4.8, 2), (7, 7.2, 4.5)])


@pytest.mark.parametrize("seed", [0, 1])
@pytest.mark.parametrize(
    "text",
    ["0.2 nug + 0.8 sph(120/50 azimuth=60)", "0.15 nug + 0.85 sph(250/120/40 azimuth=120 dip=-25)"],
)
def test_the_fit_recovers_a_simulated_field(text, seed):
    truth, rng = parse_model(text), np.random.RandomState(seed)
    true_ranges = truth.longest_ranges()
    if true_ranges.dip:
        xyz = np.column_stack(
            [np.repeat(rng.uniform(0, 800, (120, 2)), 20, 0), np.tile(np.arange(20) * 10.0, 120)]
        )
    else:
        xyz = rng.uniform(0, 1000, (2000, 3)) * [1, 1, 0]
    samples = Samples(xyz, simulated(truth, xyz, seed), None, bool(true_ranges.dip))
    model = fit_model(samples)
    ranges = model.longest_ranges()
    np.testing.assert_allclose(ranges.radii, true_ranges.radii, rtol=0.25)
    assert abs(ranges.axes[0] @ true_ranges.axes[0]) > np.cos(np.radians(15))
    assert model.nugget == pytest.approx(truth.nugget, abs=0.1)
    assert fit_model(samples.take(rng.permutation(len(xyz)))) == model


def test_noise_is_called_a_nugget():
    rng = np.random.RandomState(0)
    with pytest.warns(UserWarning, match="nearly all nugget"):
        fit_model(Samples.at(lattice((30, 30), (10, 10)), rng.normal(size=900)))


def test_nothing_to_fit():
    with pytest.raises(InputError, match="same value"):
        fit_model(Samples.at(scattered()[0], np.ones(300)))


@pytest.mark.parametrize(
    ("text", "dim"), [(NESTED, 3), ("0.3 nug + 0.7 exp(60/30 azimuth=160)", 2)]
)
def test_models_go_to_gstools_and_back(text, dim):
    model = parse_model(text)
    lags = np.random.default_rng(0).normal(0, 30, (50, 3)) * [1, 1, dim == 3]
    peers = to_gstools(model, dim)
    theirs = sum(peer.vario_spatial(lags.T[:dim]) for peer in peers)
    np.testing.assert_allclose(theirs, model.gamma(lags), atol=1e-12)
    np.testing.assert_allclose(from_gstools(*peers).gamma(lags), model.gamma(lags), atol=1e-10)


def test_a_gstools_length_is_not_a_practical_range():
    assert str(from_gstools(gstools.Exponential(dim=2, var=2, len_scale=10))).startswith("2 exp(30")


@pytest.mark.parametrize(
    ("name", "whole_holes"), [("leave_sample_out", False), ("leave_hole_out", True)]
)
def test_cross_validation_equals_gstats(name, whole_holes):
    samples = Samples.at(*scattered(100), np.arange(100) // 5)
    result = cross_validate(
        samples, parse_model(NESTED), Neighbourhood(parse_ellipsoid("900"), 1, 16, 0), whole_holes
    )
    np.testing.assert_allclose(
        np.column_stack([result.value, result.variance]), reference(name), atol=1e-8, rtol=0
    )


def test_a_cluster_weighs_as_much_as_one_lone_sample():
    xyz = np.array([[0, 0, 0], [0.01, 0, 0], [0, 0.01, 0], [100, 0, 0]])
    np.testing.assert_allclose(declustering_weights(xyz, 10), [2 / 3, 2 / 3, 2 / 3, 2])
