"""Searching holes piece by piece finds what measuring every sample does."""

import numpy as np
import pytest
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from orerisk.core import Neighbourhood, Samples, parse_ellipsoid
from orerisk.core.drillholes.nearest_holes import hole_distances
from orerisk.core.drillholes.pieces import NearestInPieces
from orerisk.core.kriging.search import NeighbourSearch
from orerisk.core.monitor import UNWATCHED

UTM = np.array([600_000, 7_700_000, 900])


def awkward_holes():
    """Upright ones with ties, and others that are inclined, hooked, gappy or of one sample."""
    rng, holes = np.random.default_rng(5), []
    for number, collar in enumerate(60.0 * np.argwhere(np.ones((5, 5, 1)))):
        depths = np.arange(1 if number == 7 else 60) * 4.0
        turn = rng.uniform(0, 1) + depths * rng.uniform(0, 0.016)
        turn *= number % 3 > 0
        steps = np.column_stack([0.6 * np.sin(turn), 0.8 * np.sin(turn), -np.cos(turn)])
        is_kept = (number % 4 != 1) | (depths % 90 < 50)
        holes.append((collar + 4 * np.cumsum(steps, axis=0))[is_kept])
    names = np.repeat(np.arange(len(holes)), [len(each) for each in holes])
    order = rng.permutation(len(names))
    return np.vstack(holes)[order] + UTM, names[order]


XYZ, HOLES = awkward_holes()
SAMPLES = Samples.at(XYZ, HOLES, HOLES)
POINTS = UTM + np.argwhere(np.ones((9, 9, 7))) * [60, 45, -46] - [90, 60, -20]


def test_these_holes_are_cut_into_pieces_and_sparse_samples_are_not():
    assert NearestInPieces.if_quicker(cKDTree(XYZ), HOLES, 4, 150)
    assert not NearestInPieces.if_quicker(cKDTree(XYZ * [1, 1, 20]), HOLES, 4, 150)


def test_distances_to_holes():
    apart = cdist(POINTS, XYZ)
    to_each = np.sort([apart[:, hole == HOLES].min(axis=1) for hole in range(25)], axis=0)
    np.testing.assert_allclose(hole_distances(SAMPLES, POINTS), to_each[:3].T, atol=1e-9)


@pytest.mark.parametrize(
    ("shape", "most", "per_hole", "groups"),
    [
        ("150", 24, 4, None),
        ("400/300/200 azimuth=30 dip=-40", 12, 2, None),
        ("150", 24, 4, HOLES),
        ("150", 10, 1, np.arange(len(XYZ)) % 3),
    ],
)
def test_neighbours(shape, most, per_hole, groups):
    ellipsoid, own = parse_ellipsoid(shape), np.arange(len(POINTS)) % 25
    search = NeighbourSearch(SAMPLES, ellipsoid, Neighbourhood(ellipsoid, 1, most, per_hole))
    found = search.find(POINTS, most, UNWATCHED, None if groups is None else (own, groups))
    for point, group, row in zip(POINTS, own, found):
        distance = np.linalg.norm((XYZ - point) @ ellipsoid.to_unit_sphere.T, axis=1).round(9)
        order = np.lexsort((*XYZ.T[::-1], distance))
        order = order[(distance[order] <= 1) & (groups is None or groups[order] != group)]
        earlier = np.cumsum(HOLES[order, None] == np.arange(25), axis=0)
        expected = order[earlier[np.arange(len(order)), HOLES[order]] <= per_hole][:most]
        assert search.order[row[row >= 0]].tolist() == expected.tolist()
