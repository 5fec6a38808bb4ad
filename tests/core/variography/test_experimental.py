import numpy as np
import pytest
from deposits import UTM, lattice, reference, scattered

from orerisk.core import (
    Samples,
)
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
