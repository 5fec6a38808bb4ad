import tracemalloc

import numpy as np
import pytest
from deposits import lattice
from qgis.core import QgsProcessingException
from qgis_session import point_layer, polygon_layer, run, write_raster

pytestmark = pytest.mark.usefixtures("qgis")


def test_blocks_from_an_extent_cut_by_topography(tmp_path):
    ground = write_raster(tmp_path / "dem.tif", np.tile([22.0, 22, 38, 38], (2, 1)), 5, 20, 10)
    result = run(
        "createblockmodel",
        EXTENT="5,45,0,20 [EPSG:31983]",
        BLOCK_SIZE="10x10x10",
        Z_MIN=0,
        TOPOGRAPHY=ground,
    )
    expected = {
        (x, y, z) for x, y, z in lattice((4, 2, 4), (10, 10, 10)) + [5, 0, 0] if x > 25 or z < 22
    }
    assert set(map(tuple, result.columns()["xyz"])) == expected


def test_rotated_blocks_inside_a_polygon():
    triangle = polygon_layer("POLYGON((0 0, 1000 0, 0 1000, 0 0))")
    xy = run("createblockmodel", BOUNDARY=triangle, BLOCK_SIZE="20x10", ROTATION=30).columns()[
        "xyz"
    ][:, :2]
    assert len(xy) * 200 == pytest.approx(500_000, rel=0.01)
    assert xy.min() >= 0
    assert xy.sum(axis=1).max() <= 1000


def test_blocks_near_the_drilling():
    samples = point_layer([[505, 505, 105], [905, 505, 105]], n=[1, 2])
    xyz = run(
        "createblockmodel", SAMPLES=samples, BLOCK_SIZE="10x10x10", MAX_DISTANCE=11
    ).columns()["xyz"]
    assert len(xyz) == 2 * 5
    tracemalloc.start()
    with pytest.raises(QgsProcessingException, match="larger blocks"):
        run("createblockmodel", SAMPLES=samples, BLOCK_SIZE="0.001x0.001x1", MARGIN=100)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 50e6
