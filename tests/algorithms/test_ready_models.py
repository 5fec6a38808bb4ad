import numpy as np
import pytest
from deposits import DEMO, shared
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis_session import run

pytestmark = pytest.mark.usefixtures("qgis")


def test_babbitt_from_its_raw_files(tmp_path):
    files = {
        name: shared(f"data/babbitt/{file}.csv")
        for name, file in {"COLLARS": "collar", "SURVEYS": "survey", "INTERVALS": "assay"}.items()
    }
    given = {
        "LENGTH": 20,
        "BLOCK_SIZE": "400x400x80",
        "MAX_DISTANCE": 300,
        "FIELD": "CU",
        "CUTOFF": 0.3,
        "MODEL": "0.2 nug + 0.8 sph(1500/1500/300)",
    }
    blocks = run("holestoresources", **files, **given).columns("classifyresources:OUTPUT")
    assert {"measured", "indicated", "inferred", "waste"} <= set(blocks["res_class"])
    is_ore = np.isin(blocks["res_class"], ["measured", "indicated", "inferred"])
    np.testing.assert_array_equal(is_ore, blocks["p_ore"] >= 0.5 - 1e-9)


def test_the_spacing_model_lays_out_the_recommended_grid():
    given = {"BLOCKS": DEMO / "blocks.csv", "FIELD": "FE", "CUTOFF": 30}
    result = run(
        "blockstospacing", **given, SPACINGS="300; 75", MODEL="0.1 nug + 0.9 sph(400/400/60)"
    )
    wide, tight = result.columns("comparespacings:OUTPUT")["pct_meas"]
    assert wide < 70 < tight
    expected = run("virtualdrillgrid", **given, SPACING="75").columns("COLLARS")["xyz"]
    np.testing.assert_array_equal(result.columns("virtualdrillgrid:COLLARS")["xyz"], expected)


@pytest.mark.usefixtures("undrawn")
def test_the_belt_model_runs_and_survives_saving(tmp_path):
    given = {"INPUT": DEMO / "belt.csv", "LOT_MINUTES": 480}
    result = run(
        "belttointerval",
        **given,
        FIELD="SIO2",
        INTERVALS="30",
        **{"extensionvariance:REPORT": tmp_path / "r.html"},
    )
    expected = run("beltstudy", **given, FIELDS=["SIO2"], METHOD=0).columns()["half_width"]
    np.testing.assert_allclose(
        result.columns("samplingerror:OUTPUT")["half_width"], expected, rtol=1e-6
    )
    assert "Every 30 minutes" in (tmp_path / "r.html").read_text("utf-8")
    path, loaded = str(tmp_path / "belt.model3"), QgsProcessingModelAlgorithm()
    assert (
        QgsApplication.processingRegistry()
        .createAlgorithmById("orerisk:belttointerval")
        .toFile(path)
    )
    assert loaded.fromFile(path) and loaded.validate()[0]
