import numpy as np
import pytest
from deposits import UTM, lattice

from orerisk.core import BlockModel, InputError
from orerisk.core.geometry.ellipsoid import plan_axes


def sub_blocked(split=2):
    """Parents of 12, with those on one side split."""
    parents = lattice((6, 4, 3), (12, 12, 12))
    whole, size = parents[parents[:, 0] < 36], 12 / split
    parts = lattice((3 * split, 4 * split, 3 * split), [size] * 3) + [36, 0, 0]
    return np.vstack([whole, parts]), np.repeat(
        [[12.0] * 3, [size] * 3], [len(whole), len(parts)], axis=0
    )


@pytest.mark.parametrize("rotation", [0, 0.4, 17.3, -30, 44])
@pytest.mark.parametrize("size", [(25, 25, 10), (12.5, 20, 2.5), (5, 10)])
def test_size_and_rotation_from_rounded_sparse_centroids(size, rotation):
    axes = len(size)
    centres = lattice((60, 45, 4)[:axes], size) @ plan_axes(rotation)[:axes, :axes] + UTM[:axes]
    kept = np.random.default_rng(0).random(len(centres)) < 0.85
    model = BlockModel.from_centroids(centres[kept].round(2))
    assert model.rotation == pytest.approx(rotation, abs=0.005)
    assert model.size[0, :axes] == pytest.approx(size, abs=1e-3)
    assert (
        model.locate(model.xyz + 0.3 * model.size @ plan_axes(rotation)) == np.arange(len(model))
    ).all()


def test_a_given_size_settles_which_axis_is_which():
    centres = lattice((9, 9, 2), (10, 20, 5)) @ plan_axes(70)
    assert BlockModel.from_centroids(centres, (10, 20, 5)).rotation == 70


def test_sub_blocks_are_never_taken_for_small_blocks():
    with pytest.raises(InputError, match="size columns"):
        BlockModel.from_centroids(sub_blocked(2)[0])
    with pytest.raises(InputError, match="among sub-blocks"):
        BlockModel.from_centroids(sub_blocked(3)[0])


def test_locate_equals_a_test_of_every_block():
    centres, sizes = sub_blocked(3)
    model = BlockModel.from_centroids(centres @ plan_axes(20), sizes)
    points = np.random.default_rng(1).uniform(-10, 80, (3000, 3))
    inside = (np.abs(points[:, None] - centres) < sizes / 2).all(axis=2)
    expected = np.where(inside.any(axis=1), inside.argmax(axis=1), -1)
    assert (model.locate(points @ plan_axes(20)) == expected).all()


def test_sub_blocks_fill_their_box():
    model = BlockModel.from_centroids(*sub_blocked(3))
    assert model.volumes.sum() == 72 * 48 * 36 and set(model.volumes) == {12**3, 4**3}
    assert (model.base, model.top) == (0, 36)
    assert BlockModel.from_centroids(lattice((3, 2), (5, 8))).volumes.tolist() == [40] * 6


def test_blocks_are_kriged_as_they_are_turned():
    model = BlockModel.from_centroids(lattice((4, 4), (10, 20)) @ plan_axes(25)[:2, :2])
    targets = model.targets((4, 3, 2))
    assert (targets.rotation, targets.discretization) == (pytest.approx(25), (4, 3, 1))
