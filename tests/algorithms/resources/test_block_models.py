import numpy as np
import pytest
from deposits import UTM, lattice, lens
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer
from qgis_session import point_layer, polygon_layer, run, write_raster

from orerisk.core.geometry.ellipsoid import plan_axes

pytestmark = pytest.mark.usefixtures("qgis")
CENTRES = lattice((20, 15, 10), (20, 20, 10))
MODEL = "0.1 nug + 0.9 sph(200/200/50)"


def shares(blocks, **options):
    parameters = {
        "FIELD": "FE",
        "CUTOFF": 1,
        "SPACINGS": "80x60",
        "MODEL": MODEL,
        "ORIGINS": 1,
        **options,
    }
    row = run("comparespacings", BLOCKS=blocks, **parameters).columns()
    return [row[name][0] for name in ("metres", "pct_meas", "pct_ind", "pct_missed")]


def test_a_rotated_model_gives_the_straight_ones_study():
    turned = (CENTRES @ plan_axes(30) + UTM).round(3)
    straight = shares(point_layer(CENTRES, FE=lens(CENTRES)))
    np.testing.assert_allclose(shares(point_layer(turned, FE=lens(CENTRES))), straight, atol=0.5)


def test_sub_blocks_count_by_their_volume():
    is_split = CENTRES[:, 0] < 200
    halves = np.vstack([CENTRES[is_split] + [0, 0, dz] for dz in (-2.5, 2.5)])
    xyz = np.vstack([CENTRES[~is_split], halves])
    grade = np.concatenate([lens(CENTRES[~is_split]), np.tile(lens(CENTRES[is_split]), 2)])
    height = np.where(xyz[:, 0] < 200, 5, 10)
    blocks = point_layer(xyz, FE=grade, XINC=0 * height + 20, YINC=0 * height + 20, ZINC=height)
    np.testing.assert_allclose(
        shares(blocks), shares(point_layer(CENTRES, FE=lens(CENTRES))), atol=3
    )
    holes = run("virtualdrillgrid", BLOCKS=blocks, FIELD="FE", CUTOFF=1, SPACING="60")["SAMPLES"]
    kriged = run("indicatorkriging", SAMPLES=holes, FIELD="ore", BLOCKS=blocks, MODEL=MODEL)[
        "OUTPUT"
    ]
    assert (
        run("classifyresources", INPUT=kriged).columns("SUMMARY")["volume"].sum() == 400 * 300 * 100
    )


def test_a_raster_is_a_2d_model(tmp_path):
    plan = lattice((20, 15), (20, 20))
    grade = lens(np.column_stack([plan, np.full(300, 50)]))
    path = write_raster(
        tmp_path / "fe.tif", np.where(grade < 0, -1, grade).reshape(20, 15).T[::-1], 0, 300, 20, -1
    )
    expected = shares(point_layer(plan[grade >= 0], FE=grade[grade >= 0]))
    for blocks in (path, QgsRasterLayer(path), run("importtable", RASTER=path)["OUTPUT"]):
        np.testing.assert_allclose(shares(blocks, FIELD="value"), expected)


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
    with pytest.raises(QgsProcessingException, match="larger blocks"):
        run("createblockmodel", SAMPLES=samples, BLOCK_SIZE="0.001x0.001x1", MARGIN=100)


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
