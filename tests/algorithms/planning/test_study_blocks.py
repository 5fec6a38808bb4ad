"""The planning tools on the blocks and composites of a study."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from qgis_session import columns_of, run
from study_cases import ORE, QUICK, write_folder

from orerisk.core.monitor import UNWATCHED
from orerisk.layers.metadata import read_record, stored_metadata

COARSE = {"MODEL": QUICK["MODEL"], "DISCRETIZATION": "1x1x1"}


@pytest.fixture(scope="module")
def study(qgis, tmp_path_factory):
    """What the tools are given, and the study's blocks. Its spacing limits are so close that
    nothing is measured or indicated, which no rule on the range would give.
    """
    folder = tmp_path_factory.mktemp("study")
    options = f"{QUICK['OPTIONS']}; MEASURED_SPACING=20; INDICATED_SPACING=30"
    given = {**ORE, **QUICK, "OPTIONS": options, "BLOCK_SIZE": "40x40x8", "PRODUCTION": 2e6}
    run("resourcestudy", FOLDER=write_folder(folder / "data"), OUTPUT=folder / "s.gpkg", **given)
    layers = {
        key: f"{folder / 's.gpkg'}|layername={name}"
        for key, name in (("BLOCKS", "blocks"), ("SAMPLES", "composites"))
    }
    return {**layers, **ORE, **COARSE}, columns_of(QgsVectorLayer(layers["BLOCKS"]))


def test_infill_starts_from_the_studys_classes(study):
    given, blocks = study
    assert set(blocks["res_class"]) <= {"inferred", "waste"}
    quick = {**given, "MAX_HOLES": 1, "CANDIDATE_SPACING": 120, "MIN_SEPARATION": 5}
    quick["EXCHANGES"] = 0
    same, other = (run("planinfill", **{**quick, "CUTOFF": cutoff}) for cutoff in (35, 40))
    assert same.columns("SUMMARY")["pct_inf"][0] == pytest.approx(100)
    assert "where the study stated" not in same.warnings
    assert other.columns("SUMMARY")["pct_inf"][0] < 50
    assert "does not use the study's classes" in other.warnings


def test_grids_are_judged_by_the_studys_limits_unless_others_are_given(study):
    given = {**study[0], "SPACINGS": "80", "ORIGINS": 1}
    kept = run("comparespacings", **given)
    assert kept.columns()["pct_inf"] == pytest.approx([100])
    assert "is taken as waste" in kept.log
    wider = run("comparespacings", **{**given, "FIELD": "FE_est"}, MEASURED_SPACING=200)
    assert wider.columns()["pct_meas"][0] > 30
    assert "where the study stated 0% and 0%" in wider.warnings
    assert "has no column" not in wider.warnings


def test_the_simulation_mines_at_the_studys_rate(study):
    given, blocks = study
    scores = {"SCORE_MODEL": QUICK["MODEL"], "SPACINGS": "80", "REALISATIONS": 2}
    result = run("spacinguncertainty", **given, **scores)
    assert "ANNUAL_PRODUCTION: 2000000" in result.log
    stated = 3 * 40 * 40 * 8 * blocks["inside"][blocks["res_class"] == "inferred"].sum()
    told = result.warnings.partition("the study's blocks hold")[2].partition("t.")[0]
    assert float("".join(told.split())) == pytest.approx(stated, rel=0.05)
    assert not np.any(result.columns()["meas_p50"])


def test_the_studys_indicator_and_its_variogram_are_taken_over(study):
    given = {name: value for name, value in study[0].items() if name != "MODEL"}
    model = read_record(stored_metadata(QgsVectorLayer(given["BLOCKS"])), "", UNWATCHED).model
    assert set(columns_of(QgsVectorLayer(given["SAMPLES"]))["is_ore"]) == {0, 1}
    assert f"MODEL: {model}" in run("comparespacings", **given, SPACINGS="80", ORIGINS=1).log
