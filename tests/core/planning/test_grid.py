import numpy as np
import pytest
from deposits import lattice, lens
from scipy.spatial import cKDTree

from orerisk.core import (
    BlockModel,
    DrillGrid,
    Ground,
    Rig,
    drill_grid,
)
from orerisk.core.geometry.ellipsoid import plan_axes

CENTRES = lattice((20, 15, 10), (20, 20, 10))
ORE = (lens(CENTRES) >= 1).astype(float)
BLOCKS = BlockModel.from_centroids(CENTRES)
GROUND = Ground(BLOCKS, ORE)
ORE_ONLY = Ground(BLOCKS.take(ORE == 1), ORE[ORE == 1])


def slope(xy):
    return 60 + 0.05 * xy[:, 0]


def test_a_rectangular_grid_fills_the_model():
    holes = drill_grid(GROUND, DrillGrid((100, 60), origin=(50, 30)))
    assert {*map(tuple, holes.collars)} == {
        (x, y, 100) for x in range(50, 400, 100) for y in range(30, 300, 60)
    }
    assert holes.lengths == pytest.approx(100)
    assert len(holes.samples) == 200
    assert (holes.samples.values == (lens(holes.samples.xyz) >= 1)).all()


def test_a_staggered_rotated_grid():
    holes = drill_grid(GROUND, DrillGrid((60, 40), 30, staggered=True, origin=(200, 150)))
    along, row = ((holes.collars - [200, 150, 0]) @ plan_axes(30).T / [60, 40, 1]).T[:2].round(9)
    assert not (row % 1).any()
    assert (along % 1 == (row % 2) / 2).all()
    assert len(holes) == pytest.approx(400 * 300 / (60 * 40), rel=0.08)


def test_inclined_holes_start_at_the_topography_and_sample_no_air():
    holes = drill_grid(Ground(BLOCKS, ORE, slope), DrillGrid((50, 50), rig=Rig(90, 60, 5)))
    heading = np.array([0.5, 0, -(0.75**0.5)])
    np.testing.assert_allclose(holes.collars[:, 2], slope(holes.collars), atol=1e-6)
    np.testing.assert_allclose(
        holes.toes, holes.collars + np.outer(holes.lengths, heading), atol=1e-9
    )
    samples = holes.samples
    np.testing.assert_allclose(
        samples.xyz, holes.collars[samples.holes] + np.outer(holes.depths, heading), atol=1e-9
    )
    assert (samples.xyz[:, 2] <= slope(samples.xyz)).all()
    assert samples.xyz[:, 2].min() < 5


def test_a_boundary_confines_the_collars():
    holes = drill_grid(
        Ground(BLOCKS, ORE, boundary=lambda xy: xy[:, 0] < 200),
        DrillGrid((100, 60), origin=(50, 30)),
    )
    assert len(holes) == 10
    assert holes.samples.xyz[:, 0].max() == 150
    assert set(holes.samples.holes) == set(range(10))


def test_an_ore_only_model_gets_a_barren_rim():
    holes = drill_grid(ORE_ONLY, DrillGrid((40, 40)))
    barren = np.bincount(holes.samples.holes, holes.samples.values) == 0
    distance = cKDTree(ORE_ONLY.blocks.xyz[:, :2]).query(holes.collars[barren, :2])[0]
    assert barren.sum() > 15
    assert 40 < distance.max() <= 50.001  # one spacing, from the edge of a block
    last = np.flatnonzero(np.diff(holes.samples.holes, append=-1))
    assert not holes.samples.values[last].any()
    assert not holes.samples.values[np.append(0, last[:-1] + 1)].any()
    unsampled = Ground(ORE_ONLY.blocks, ORE_ONLY.ore, outside_is_waste=False)
    assert drill_grid(unsampled, DrillGrid((40, 40))).samples.values.all()


def test_unknown_blocks_are_not_sampled_as_waste():
    holes = drill_grid(
        Ground(BLOCKS, np.where(CENTRES[:, 2] > 80, np.nan, ORE)), DrillGrid((100, 100))
    )
    assert holes.samples.xyz[:, 2].max() == 75
    assert holes.lengths == pytest.approx(100)
