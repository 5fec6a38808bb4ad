import numpy as np
import pytest
from deposits import DEMO, reference, scattered, shared
from qgis_session import point_layer, run

from orerisk.core import parse_model

pytestmark = pytest.mark.usefixtures("qgis")
IRON = {"SAMPLES": DEMO / "samples.csv", "FIELD": "ROCK", "ORE_CODES": "HEM; ITA"}


def test_the_table_equals_gstats():
    xyz, grade = scattered()
    options = {"LAG": 12, "N_LAGS": 8, "DIRECTIONS": "0; 45; 120", "TOLERANCE": 30}
    rows = run(
        "variogram", SAMPLES=point_layer(xyz[:, :2], v=grade), FIELD="v", **options
    ).columns()
    ours = np.column_stack([rows["pairs"], rows["distance"], rows["gamma"]])
    np.testing.assert_allclose(ours, reference("variogram_plan"), atol=1e-9, rtol=0)
    assert set(rows["direction"]) == {"0", "45", "120"}


def test_walker_lake_by_default_finds_the_textbook_direction(tmp_path):
    result = run(
        "variogram",
        SAMPLES=shared("data/walker-lake/samples.dat"),
        FIELD="V",
        REPORT=tmp_path / "r.html",
    )
    ranges = parse_model(result["MODEL"]).longest_ranges()
    # Isaaks and Srivastava (1989) take N14°W as the direction of greatest continuity.
    assert ranges.azimuth == pytest.approx(166, abs=10)
    assert result.html().count("<img") == 2


def test_kriging_with_no_model_uses_the_variogram_tools_fit(tmp_path):
    fitted = run("variogram", **IRON)["MODEL"]
    result = run("indicatorkriging", **IRON, BLOCKS=DEMO / "blocks.csv", REPORT=tmp_path / "r.html")
    assert result["MODEL"] == fitted
    assert fitted in result.html()
    blocks = result.columns()
    assert np.mean((blocks["p_ore"] >= 0.5) == np.isin(blocks["ROCK"], ["HEM", "ITA"])) > 0.85


@pytest.mark.parametrize("samples", [None, DEMO / "samples.csv"])
def test_a_spacing_study_fits_and_shows_its_own_model(samples, tmp_path):
    options = {
        **IRON,
        "SAMPLES": samples,
        "SPACINGS": "150",
        "ORIGINS": 1,
        "REPORT": tmp_path / "r.html",
    }
    result = run("comparespacings", BLOCKS=DEMO / "blocks.csv", **options)
    assert "experimental variogram" in result.html()
    assert ("fitted to the block model" in result.warnings) == (samples is None)
