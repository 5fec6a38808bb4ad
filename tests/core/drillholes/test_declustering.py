import numpy as np

from orerisk.core.drillholes.statistics import declustering_weights


def test_a_cluster_weighs_as_much_as_one_lone_sample():
    xyz = np.array([[0, 0, 0], [0.01, 0, 0], [0, 0.01, 0], [100, 0, 0]])
    np.testing.assert_allclose(declustering_weights(xyz, 10), [2 / 3, 2 / 3, 2 / 3, 2])
