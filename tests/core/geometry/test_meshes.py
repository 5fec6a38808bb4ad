import numpy as np
import pytest
from wireframes import CORNER

from orerisk.core.geometry.meshes import Mesh, triangulated


@pytest.mark.parametrize("start", range(8))
def test_a_concave_face_keeps_its_area(start):
    ring = np.array([(0, 0), (3, 0), (3, 3), (2, 3), (2, 1), (1, 1), (1, 3), (0, 3)], dtype=float)
    vertices = np.pad(ring, [(0, 0), (0, 1)]) + CORNER
    triangles, _ = triangulated(vertices, np.roll(np.arange(8), start), np.array([8]))
    assert Mesh("", vertices, triangles).areas.sum() == pytest.approx(7)
