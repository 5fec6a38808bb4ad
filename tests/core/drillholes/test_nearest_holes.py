import numpy as np
import pytest
from deposits import holes_at
from scipy.spatial.distance import cdist

from orerisk.core import Samples
from orerisk.core.drillholes.nearest_holes import hole_distances


@pytest.mark.parametrize("count", [1, 2, 40])
def test_distances_to_holes_equal_a_plain_search(count):
    rng = np.random.RandomState(count)
    xyz, holes = holes_at(rng.uniform(0, 300, (count, 3)), 200, 2)
    points = rng.uniform(-200, 500, (300, 3))
    to_each = np.sort(cdist(points, xyz).reshape(300, count, -1).min(axis=2), axis=1)
    expected = np.pad(to_each, [(0, 0), (0, 2)], constant_values=np.nan)[:, :3]
    np.testing.assert_allclose(hole_distances(Samples.at(xyz, holes, holes), points), expected)
