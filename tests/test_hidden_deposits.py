import numpy as np
import pytest
from hidden_bodies import quasi_random
from hidden_deposits import drilled


def test_the_true_tonnes_of_a_lens_match_its_wireframe_and_a_count_of_points():
    case = drilled("lens")
    vertices, triangles = case.wireframe()
    volume = np.linalg.det((vertices - vertices.mean(axis=0))[triangles]).sum() / 6
    assert case.density * volume == pytest.approx(case.tonnes, rel=0.01)
    size = np.ptp(vertices, axis=0)
    share = case.is_ore(vertices.min(axis=0) + quasi_random(19) * size).mean()
    assert case.density * share * size.prod() == pytest.approx(case.tonnes, rel=0.02)
