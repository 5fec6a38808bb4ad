import numpy as np
import pytest
from deposits import UTM, lattice, lens
from qgis.core import QgsRasterLayer
from qgis_session import point_layer, run, write_raster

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
