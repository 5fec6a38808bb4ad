import numpy as np
import pytest
from deposits import UTM, grid_of_holes, holes_at, lattice, scattered
from scipy.spatial.distance import cdist

from orerisk.core import Samples
from orerisk.core.drillholes.collar_surface import collar_surface
from orerisk.core.drillholes.layout import lined_up
from orerisk.core.drillholes.nearest_holes import hole_distances
from orerisk.core.geometry.surfaces import surface_through


def same_groups(first, second):
    return ((first[:, None] == first) == (second[:, None] == second)).all()


@pytest.mark.parametrize(("spacing", "usual"), [((50, 50), 50), ((20, 100), 100)])
def test_the_spacing_of_fences_is_the_gap_between_them(spacing, usual):
    xyz, holes = grid_of_holes((9, 9), spacing)
    assert Samples.at(xyz + UTM, xyz[:, 0], holes).layout.usual == pytest.approx(usual)


def test_level_holes_are_seen_end_on():
    xyz, holes = grid_of_holes((6, 6), (30, 30))
    assert Samples.at(xyz[:, ::-1], xyz[:, 0], holes).layout.usual == pytest.approx(30)


@pytest.mark.parametrize(("count", "usual"), [(1, 0), (2, 40), (5, 40)])
def test_holes_in_one_line(count, usual):
    xyz, holes = grid_of_holes((count, 1), (40, 40))
    assert Samples.at(xyz, xyz[:, 0], holes).layout.usual == pytest.approx(usual)


def test_unnamed_holes_are_recognised_but_scattered_samples_are_not():
    xyz, holes = grid_of_holes((4, 3), (60, 60))
    xyz[:, 0] += 0.5 * xyz[:, 2] + 0.001 * xyz[:, 2] ** 2
    assert same_groups(lined_up((xyz + UTM).round(1)), holes)
    assert len(set(lined_up(scattered()[0]))) == 300
    assert len(set(lined_up(np.pad(lattice((8, 8), (5, 8)), [(0, 0), (0, 1)])))) == 64


@pytest.mark.parametrize("count", [1, 2, 40])
def test_distances_to_holes_equal_a_plain_search(count):
    rng = np.random.RandomState(count)
    xyz, holes = holes_at(rng.uniform(0, 300, (count, 3)), 200, 2)
    points = rng.uniform(-200, 500, (300, 3))
    to_each = np.sort(cdist(points, xyz).reshape(300, count, -1).min(axis=2), axis=1)
    expected = np.pad(to_each, [(0, 0), (0, 2)], constant_values=np.nan)[:, :3]
    np.testing.assert_allclose(hole_distances(Samples.at(xyz, holes, holes), points), expected)


def test_a_surface_follows_a_hillside_and_is_never_raised_beyond_its_points():
    plan = lattice((4, 4), (50, 50))
    surface = surface_through(np.column_stack([plan, 0.5 * plan[:, 0]]) + UTM)
    found = surface(np.array([[60, 70], [-100, 70], [400, 70]]) + UTM[:2]) - UTM[2]
    np.testing.assert_allclose(found, [30, -50, 87.5], atol=1e-6)


def test_underground_collars_dig_no_pit():
    collars = np.vstack([np.pad(lattice((4, 4), (80, 80)), [(0, 0), (0, 1)]), [160, 160, -250]])
    xyz, holes = holes_at(collars)
    ground = collar_surface(xyz, holes, collars[holes, 2] - xyz[:, 2])
    assert ground.underground == 1
    assert ground.elevation(np.array([[160.0, 160.0]])) == pytest.approx(0)


def test_scattered_samples_show_no_ground():
    assert collar_surface(scattered()[0], np.arange(300)) is None
