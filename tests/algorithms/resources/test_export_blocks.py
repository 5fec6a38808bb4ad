import numpy as np
import pytest
from deposits import UTM, lattice, lens
from osgeo import gdal
from qgis_session import point_layer, run

pytestmark = pytest.mark.usefixtures("qgis")
CENTRES = lattice((20, 15, 10), (20, 20, 10))


@pytest.mark.parametrize(
    ("options", "reduce"),
    [
        ({"ELEVATION": 42}, lambda cube: cube[..., 4]),
        ({}, lambda cube: cube.mean(axis=2)),
        ({"PROJECTION": 1}, lambda cube: cube.max(axis=2)),
        ({"PROJECTION": 3}, lambda cube: cube.sum(axis=2)),
        ({"PROJECTION": 4}, lambda cube: cube[..., -1]),
    ],
)
def test_a_bench_or_a_projection_as_raster_and_polygons(options, reduce, tmp_path):
    grade = lens(CENTRES + [30, 20, 0])
    result = run(
        "exportblocks",
        BLOCKS=point_layer(CENTRES, FE=grade),
        FIELD="FE",
        RASTER=tmp_path / "a.tif",
        **options,
    )
    raster, expected = gdal.Open(result["RASTER"]), reduce(grade.reshape(20, 15, 10))
    np.testing.assert_allclose(raster.ReadAsArray(), expected.T[::-1], atol=1e-12)
    assert raster.GetGeoTransform() == (0, 20, 0, 300, 0, -20)
    tiles = [(f["FE"], f.geometry().area()) for f in result.layer("POLYGONS").getFeatures()]
    assert np.prod(tiles, axis=1).sum() == pytest.approx(400 * expected.sum())


@pytest.mark.parametrize("form", ["CSV", "GEOEAS"])
def test_text_exports_read_back(form, tmp_path):
    grade = np.where(CENTRES[:, 2] > 90, np.nan, lens(CENTRES) + 5)
    blocks = point_layer(CENTRES + UTM, FE=grade, rock=np.resize(["=b", "a"], len(grade)))
    path = run(
        "exportblocks",
        BLOCKS=blocks,
        **{form: tmp_path / f"out.{'csv' if form == 'CSV' else 'dat'}"},
    )[form]
    back = run("importtable", INPUT=path).columns()
    np.testing.assert_allclose(back["xyz"], CENTRES + UTM, rtol=0, atol=1e-4)
    np.testing.assert_allclose(back["FE"], grade)
    assert back["ZINC"][0] == 10
    assert back["rock"][0] == "'=b" if form == "CSV" else back["rock (1==b, 2=a)"][0] == 1
