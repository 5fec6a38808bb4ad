import numpy as np
import pytest
from deposits import DEMO
from qgis_session import run

pytestmark = pytest.mark.usefixtures("qgis")
IRON = {"SAMPLES": DEMO / "samples.csv", "FIELD": "ROCK", "ORE_CODES": "HEM; ITA"}


def test_leaving_out_holes_is_the_harder_test(tmp_path):
    sample, hole = (
        run("crossvalidate", **IRON, LEAVE_OUT=i, REPORT=tmp_path / "r.html") for i in (0, 1)
    )
    rows = hole.columns()
    assert hole["BRIER"] == pytest.approx(np.nanmean((rows["estimate"] - rows["observed"]) ** 2))
    assert sample["BRIER"] < hole["BRIER"] < rows["observed"].var()
    grade = {"MODEL": "30 nug + 270 sph(400/200/60 azimuth=90)", "REPORT": tmp_path / "r.html"}
    assert run("crossvalidate", SAMPLES=IRON["SAMPLES"], FIELD="FE", **grade)["BRIER"] is None
