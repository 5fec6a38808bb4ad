"""Several elements, inside a pit and below the ground, against closed forms."""

import numpy as np
import pytest
from deposits import lattice
from qgis.core import QgsProcessingException
from qgis_session import point_layer, run, write_raster
from wireframes import CORNER, box, sheet, write_obj

pytestmark = pytest.mark.usefixtures("qgis")
CENTRES = lattice((10, 10, 10), (20, 20, 10), CORNER)
ONES = np.ones(1000)


def level(folder, height):
    return write_raster(
        folder / f"{height}.tif",
        np.full((4, 4), CORNER[2] + height),
        CORNER[0] - 100,
        CORNER[1] + 300,
        100,
    )


def stated(blocks, **parameters):
    return run("resourcestatement", **{"INPUT": blocks, "FIELD": "FE", "DENSITY": 2, **parameters})


def test_elements_side_by_side_follow_the_first_grade_s_cut_off(tmp_path):
    iron, density = np.resize([40.0, 60, 65, 65], 1000), np.resize([2.0, 3, 4, 5], 1000)
    others = {"SIO2": 70 - iron, "P_ppm": np.resize([900, 500, 300, np.nan], 1000)}
    blocks = point_layer(CENTRES, FE=iron, SG=density, res_class=["measured"] * 1000, **others)
    options = {"DENSITY_FIELD": "SG", "CUTOFFS": "50", "REPORT": tmp_path / "a.html"}
    result = stated(blocks, OTHER_FIELDS=list(others), METAL_NAME="Fe; SiO2", **options)
    line = {name: column[0] for name, column in result.columns().items()}
    assert (line["tonnes"], line["grade"]) == (12e6, pytest.approx(63.75))
    assert (line["SiO2_grd"], line["SiO2_met"]) == pytest.approx((6.25, 750_000))
    assert (line["P_grd"], line["P_met"], line["P_unit"]) == (
        pytest.approx(2700 / 7),
        pytest.approx(2.7e6),
        "ppm; kg",
    )
    assert "P is missing in 250 blocks, or 35.7%" in result.warnings and "SiO2 (%)" in result.html()


def test_a_unit_that_cannot_be_assumed_is_asked_for():
    blocks = point_layer(CENTRES, FE=ONES, AU=ONES)
    asked = stated(blocks, OTHER_FIELDS=["AU"], LENGTH_UNIT=2)
    assert "What unit is “AU” in?" in asked.warnings and np.isnan(asked.columns()["AU_met"][0])
    ounces = stated(blocks, OTHER_FIELDS=["AU"], OTHER_UNITS="g/t").columns()["AU_met"][0]
    assert ounces == pytest.approx(8e6 / 31.1034768)


def test_a_pit_below_the_ground_holds_its_pyramid(tmp_path):
    pit = sheet(lambda x, y: 10 + np.abs(x - 100) + np.abs(y - 100), step=2)
    shell = run("makesurface", MESH=write_obj(tmp_path / "a.obj", pit), OUTPUT=tmp_path / "pit.tif")
    surfaces = {"PIT_SHELL": shell["OUTPUT"], "TOPOGRAPHY": level(tmp_path, 83)}
    result = stated(point_layer(CENTRES, FE=ONES), **surfaces, REPORT=tmp_path / "a.html")
    assert result.columns()["tonnes"][0] == pytest.approx(2 * 2 * 73**3 / 3, rel=1e-3)
    html = result.html().replace("\u202f", "")
    assert "inside the pit shell, below the topography" in html
    assert "Above the topography</td><td>1360000" in html and "whole model</td><td>8000000" in html
    with pytest.raises(QgsProcessingException, match="No block is inside the pit shell"):
        stated(point_layer(CENTRES, FE=ONES), PIT_SHELL=level(tmp_path, 500))


@pytest.mark.parametrize("top", [83, 100])
def test_a_solid_that_is_cut_to_the_ground_is_not_cut_twice(tmp_path, top):
    solid = write_obj(tmp_path / "a.obj", box([0, 0, 0], [200, 200, top]))
    blocks = run("applysolids", INPUT=point_layer(CENTRES, FE=ONES), SOLIDS=solid).layer()
    tonnes = stated(
        blocks, TOPOGRAPHY=level(tmp_path, 83), PIT_SHELL=level(tmp_path, 27)
    ).columns()["tonnes"]
    assert tonnes[0] == pytest.approx(2 * 200 * 200 * 56)


def test_a_model_with_no_classes_gets_grade_and_tonnage(tmp_path):
    result = stated(
        point_layer(CENTRES, FE=np.arange(1000) / 20),
        CUTOFFS="0; 25; 40",
        REPORT=tmp_path / "a.html",
    )
    rows = result.columns()
    assert list(rows["res_class"]) == ["all"] * 3 and list(rows["tonnes"]) == [8e6, 4e6, 1.6e6]
    assert rows["grade"] == pytest.approx([24.975, 37.475, 44.975])
    assert "not a mineral resource" in result.warnings and "Measured" not in result.html()
