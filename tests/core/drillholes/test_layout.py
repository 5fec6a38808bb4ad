import numpy as np
import pytest
from deposits import UTM, grid_of_holes, lattice, scattered

from orerisk.core import Samples
from orerisk.core.drillholes.layout import lined_up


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
