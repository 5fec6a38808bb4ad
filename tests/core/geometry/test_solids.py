"""Solids at UTM coordinates, against closed forms and trimesh."""

from dataclasses import replace

import numpy as np
import pytest
import trimesh
from deposits import lattice
from wireframes import CORNER, as_mesh, as_trimesh, ball, box, octahedron, sheet

from orerisk.core.geometry.meshes import Mesh
from orerisk.core.geometry.solids import first_holding, solid_of
from orerisk.core.monitor import UNWATCHED
from orerisk.core.resources.block_shares import shares_between, shares_in_solids
from orerisk.core.resources.blocks import BlockModel

CUBE = box([0, 0, 0], [100, 100, 100])
BLOCKS = BlockModel(lattice((13, 13, 13), (10, 10, 10), CORNER - 15), np.full((1, 3), 10.0))


def shares(*meshes, blocks=BLOCKS):
    return shares_in_solids(blocks, [solid_of(mesh) for mesh in meshes])


def test_centres_on_the_faces_edges_and_vertices_of_a_box():
    local = BLOCKS.xyz - CORNER
    along = np.select([(local > 0) & (local < 100), (local == 0) | (local == 100)], [1, 0.5], 0)
    # Lines fall in a quarter of a column to within one in two hundred.
    assert shares(CUBE).inside == pytest.approx(along.prod(axis=1), abs=0.005)
    is_on_one_wall = (along[:, :2] == 1).any(axis=1)
    assert (shares(CUBE).inside == along.prod(axis=1))[is_on_one_wall].all()
    assert (solid_of(CUBE).contains(BLOCKS.xyz) == ((local >= 0) & (local < 100)).all(axis=1)).all()


def test_centres_on_the_faces_edges_and_vertices_of_an_octahedron():
    mesh, steps = octahedron([50, 50, 50], 50), np.abs(BLOCKS.xyz - CORNER - 50) / 10
    found, solid = shares(mesh), solid_of(mesh)
    assert solid.volume == pytest.approx(4 / 3 * 50**3, rel=1e-9)
    assert found.cover[0] == pytest.approx(solid.volume, rel=1e-3)
    # A face through the centre halves a block, an edge leaves 7/24 of it and a vertex 1/12.
    exact = np.array([1 / 2, 7 / 24, 1 / 12])[(steps == 0).sum(axis=1).clip(0, 2)]
    on_skin = steps.sum(axis=1) == 5
    assert found.inside[on_skin] == pytest.approx(exact[on_skin], abs=0.002)
    is_under = BLOCKS.xyz[:, 2] < CORNER[2] + 50
    assert (solid.contains(BLOCKS.xyz) == (steps.sum(axis=1) < 5) | on_skin & is_under).all()


def test_solids_that_abut_share_out_every_point_and_block():
    cuts = ([0, 0, 0], [40, 100, 100]), ([40, 0, 0], [100, 100, 30]), ([40, 0, 30], [100, 100, 100])
    parts = [solid_of(box(*corners)) for corners in cuts]
    times = sum(1 * part.contains(BLOCKS.xyz) for part in parts)
    assert (times == solid_of(CUBE).contains(BLOCKS.xyz)).all()
    assert shares_in_solids(BLOCKS, parts).inside == pytest.approx(shares(CUBE).inside, abs=2e-6)


def test_points_in_a_ring_agree_with_trimesh():
    ring = trimesh.creation.torus(40, 12).apply_transform(
        trimesh.transformations.euler_matrix(1, 2, 0)
    )
    points = np.random.default_rng(0).uniform(-55, 55, (2000, 3))
    expected, volume = ring.contains(points), ring.volume
    solid = solid_of(as_mesh(ring.apply_translation(CORNER)))
    assert (solid.contains(points + CORNER) == expected).all() and expected.sum() > 100
    assert solid.volume == pytest.approx(volume, rel=1e-8)


@pytest.mark.parametrize("seed", range(5))
def test_holes_doubles_and_mixed_winding_change_nothing(seed):
    clean, rng = ball([50, 50, 50], 55), np.random.default_rng(seed)
    faces = clean.triangles[rng.permutation(len(clean))][6:]
    faces = np.vstack([faces, faces[:200]])
    is_flipped = rng.random(len(faces)) < 0.5
    faces[is_flipped] = faces[is_flipped, ::-1]
    jittered = clean.vertices[faces] + rng.uniform(-2e-4, 2e-4, (len(faces), 3, 3))
    solid = solid_of(Mesh.of_corners("", jittered))
    assert solid.repairs.doubled == 200 and 12 <= solid.repairs.open_edges <= 18
    assert solid.volume == pytest.approx(as_trimesh(clean).volume, rel=1e-4)
    assert shares_in_solids(BLOCKS, [solid]).inside == pytest.approx(shares(clean).inside, abs=0.01)


def without_face(mesh, axis):
    return replace(mesh, triangles=mesh.triangles[mesh.normals[:, axis] <= 0])


def finer_top():
    """The top's edges are twice as many as those of the sides that it meets."""
    top = replace(CUBE, triangles=CUBE.triangles[CUBE.normals[:, 2] > 0])
    return [without_face(CUBE, 2), as_mesh(as_trimesh(top).subdivide())]


HALVES = [box([0, 0, 0], [100, 100, 40]), box([0, 0, 40], [100, 100, 100])]


def mirrored(mesh):
    """A box onto itself, so that a wall has the same triangles as its neighbour's."""
    return replace(mesh, vertices=mesh.vertices * [1, 1, -1] + [0, 0, mesh.bounds[:, 2].sum()])


@pytest.mark.parametrize(
    ("parts", "volume"),
    [
        ([CUBE, CUBE], 1e6),
        ([without_face(CUBE, 0)], 1e6),
        (finer_top(), 1e6),
        (HALVES, 1e6),
        ([HALVES[0], mirrored(HALVES[1])], 1e6),
        ([HALVES[0], mirrored(HALVES[1])] * 2, 1e6),
        ([CUBE, box([20, 20, 20], [70, 70, 70])], 1e6 - 50**3),
        (
            [CUBE, box([20, 20, 20], [70, 70, 70]), box([30, 30, 30], [50, 50, 50])],
            1e6 - 50**3 + 20**3,
        ),
        ([box([0, 0, 0], [70, 70, 70]), box([30, 30, 30], [100, 100, 100])], 2 * 70**3 - 40**3),
        ([CUBE, Mesh.of_corners("", CORNER + np.eye(3) * 9 + 103)], 1e6),
    ],
    ids=[
        "twice",
        "open",
        "seam",
        "wall",
        "same-wall",
        "all-twice",
        "cavity",
        "island",
        "crossing",
        "litter",
    ],
)
def test_untidy_solids(parts, volume):
    solid = solid_of(Mesh.joined("", parts))
    assert solid.volume == pytest.approx(volume, rel=0.005)
    assert shares_in_solids(BLOCKS, [solid]).cover[0] == pytest.approx(volume, rel=1e-3)


def pit(x, y):
    return 1.2 * np.maximum(np.abs(x - 100), np.abs(y - 100))


@pytest.mark.parametrize("height", [lambda x, y: 0 * x, lambda x, y: 30 * np.sin(x / 30), pit])
@pytest.mark.parametrize("copies", [1, 2])
def test_a_surface_is_no_solid(height, copies):
    assert solid_of(Mesh.joined("", [sheet(height)] * copies)) is None


def test_the_first_solid_takes_an_overlap():
    first, second = box([0, 0, 0], [58, 100, 100]), box([30, 0, 0], [100, 100, 100])
    found = shares(first, second)
    assert found.cover == pytest.approx([58e4, 70e4]) and found.keeps == pytest.approx([58e4, 42e4])
    row = BLOCKS.locate(CORNER + np.array([[50, 50, 50], [60, 50, 50], [110, 50, 50]]))
    assert list(found.domain[row]) == [0, 1, -1] and list(found.inside[row]) == [1, 1, 0]
    points = CORNER + np.array([[57.0, 9, 9], [59, 9, 9], [101, 9, 9]])
    assert list(first_holding([solid_of(first), solid_of(second)], points, UNWATCHED)) == [0, 1, -1]


@pytest.mark.parametrize("rotation", [0, 33])
def test_rotated_blocks_and_sub_blocks_hold_the_volume(rotation):
    mesh = ball([0, 0, 0], 47)
    parents = BlockModel(CORNER[None], np.full((1, 3), 20.0), rotation)
    cells = lattice((6, 6, 6), (1, 1, 1), -3)
    split = (cells[::2, None] + lattice((2, 2, 2), (0.5,) * 3, -0.5)).reshape(-1, 3)
    size = np.repeat([20.0, 10.0], [len(cells[1::2]), len(split)])[:, None] * np.ones(3)
    blocks = BlockModel(parents.from_cells(np.vstack([cells[1::2], split]) + 0.5), size, rotation)
    found = shares(mesh, blocks=blocks)
    assert found.inside @ blocks.volumes == pytest.approx(as_trimesh(mesh).volume, rel=1e-3)


def test_the_share_between_two_surfaces():
    def floor(xy):
        return np.where(xy[:, 1] < CORNER[1] + 50, CORNER[2] + 0.5 * (xy[:, 0] - CORNER[0]), np.nan)

    blocks = BlockModel(lattice((10, 10, 10), (10, 10, 10), CORNER), np.full((1, 3), 10.0))
    below, between = shares_between(blocks, floor, lambda xy: np.full(len(xy), CORNER[2] + 43))
    assert below @ blocks.volumes == pytest.approx(43e4)
    assert between @ blocks.volumes == pytest.approx(50 * 86 * 43 / 2, rel=1e-5)
