import numpy as np
import pytest
from wireframes import CORNER, ball, box

from orerisk.core.geometry.meshes import Mesh, outlines_in_plan, triangulated


@pytest.mark.parametrize("start", range(8))
def test_a_concave_face_keeps_its_area(start):
    ring = np.array([(0, 0), (3, 0), (3, 3), (2, 3), (2, 1), (1, 1), (1, 3), (0, 3)], dtype=float)
    vertices = np.pad(ring, [(0, 0), (0, 1)]) + CORNER
    triangles, _ = triangulated(vertices, np.roll(np.arange(8), start), np.array([8]))
    assert Mesh("", vertices, triangles).areas.sum() == pytest.approx(7)


def test_outlines_in_plan_wind_round_the_shadow_however_the_faces_turn():
    mesh = Mesh.joined("", [ball([0, 0, 0], 10), box([5, -3, 20], [30, 3, 25])])
    mesh.triangles[::3] = mesh.triangles[::3, ::-1]
    rings = [(ring - CORNER[:2]) @ [1, 1j] for ring in outlines_in_plan(mesh)]
    # Once for each top and each bottom that lies over the point.
    for point, faces in ((-4 + 4j, 2), (7 + 1j, 4), (25, 2), (15 + 5j, 0), (-9 - 9j, 0)):
        turned = sum(np.angle((ring[1:] - point) / (ring[:-1] - point)).sum() for ring in rings)
        assert turned / (2 * np.pi) == pytest.approx(faces, abs=1e-9)
    assert sum(map(len, rings)) < len(mesh) / 4
