"""Model orebody, and what the study and the single tools make of it, through QGIS."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from body_cases import study_of
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis_session import columns_of, run

from orerisk import api

pytestmark = [
    pytest.mark.usefixtures("qgis", "undrawn"),
    pytest.mark.filterwarnings("ignore::orerisk.api.OreRiskWarning"),
]
TESTS = Path(__file__).parents[2]
HOST, PAYING = (TESTS / "faults" / "tonnes" / name for name in ("unassayed-host", "paying-waste"))
SHEETS = {"COLLARS": HOST / "collar.csv", "INTERVALS": HOST / "assay.csv"}
IRON = {"FIELD": "Fe_pct", "CUTOFF": 30}
DEMO = {"FOLDER": api.DEMO, "FIELD": "FE", "CUTOFF": 30, "DENSITY": 3, "BLOCKS": "none"}
MODEL = "0.05 nug + 0.95 sph(300/300/8 azimuth=90 dip=-11)"
QUICK = "FOLDS=2; comparespacings.SPACINGS=50; ORIGINS=1"


def table(study, name):
    return columns_of(QgsVectorLayer(f"{study['OUTPUT']}|layername={name}"))


def stated(columns):
    rows = np.isin(columns["res_class"], ["measured+indicated", "inferred"])
    return columns["tonnes"][rows & ~columns["domain"].astype(bool)].sum()


@pytest.mark.parametrize("suffix", ["dxf", "obj"])
def test_its_solids_serve_the_single_tools_and_no_ore_in_them_is_lost(tmp_path, suffix):
    made = run("modelorebody", **SHEETS, **IRON, SOLIDS=tmp_path / f"body.{suffix}")
    intercepts, solids = made.columns("INTERCEPTS"), made["SOLIDS"]
    assert len(intercepts["body"]) == 36 and set(intercepts["body"]) == {"body_1"}
    volume = api.model_orebody(api.read_drillholes(HOST), "Fe_pct", cutoff=30).volumes["body_1"]
    samples = run("compositedrillholes", **SHEETS, UNSAMPLED=1).layer("SAMPLES")
    blocks = run("createblockmodel", SOLIDS=solids, BLOCK_SIZE="50x50x40").layer()
    kriged = run("indicatorkriging", SAMPLES=samples, BLOCKS=blocks, **IRON, MODEL=MODEL)
    assert (kriged.columns()["p_ore"] < 0.5).mean() > 0.5
    classes = run("classifyresources", INPUT=kriged.layer(), DENSITY=4).columns("SUMMARY")
    assert classes["tonnes"][:3].sum() == pytest.approx(4 * volume, rel=0.01)
    earlier = run(
        "classifyresources", INPUT=kriged.layer(), DENSITY=4, ORE_FIELD="p_ore", CUTOFF=0.5
    )
    assert earlier.columns("SUMMARY")["tonnes"][:3].sum() < 2 * volume


def test_the_report_shows_a_plan_and_three_sections(tmp_path):
    made = run("modelorebody", **SHEETS, **IRON, REPORT=tmp_path / "body.html")
    assert made.html().count("<img") == 4 and "taken as waste that nobody sampled" in made.html()


def test_an_intercept_can_be_left_out():
    whole = run("modelorebody", **SHEETS, **IRON).columns("INTERCEPTS")
    hole, depth = whole["hole_id"][14], whole["from_depth"][14] + 1
    less = run("modelorebody", **SHEETS, **IRON, REASSIGN=f"{hole} {depth}: none")
    assert set(whole["hole_id"]) - set(less.columns("INTERCEPTS")["hole_id"]) == {hole}


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"CUTOFF": 99}, "0 holes meet ore.*highest assay"),
        ({"FIELD": "Mn"}, "Say what counts as ore.*Fe_pct"),
        ({"REASSIGN": "H00 1: none"}, "H00 has no intercept at 1"),
        ({"REASSIGN": "H00"}, "must be a hole, a depth"),
        ({"SOLIDS": "body.stl"}, r"\.dxf or \.obj"),
    ],
)
def test_bad_input_names_its_cause(given, message, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(QgsProcessingException, match=message):
        run("modelorebody", **SHEETS, **{**IRON, **given})


def test_the_single_tools_warn_of_unassayed_waste_and_of_thin_ore():
    assert "many times too high" in run("compositedrillholes", **SHEETS).warnings
    composited = run("compositedrillholes", **SHEETS, UNSAMPLED=1)
    assert "too high" not in composited.warnings
    samples = composited.layer("SAMPLES")
    for size, is_warned in (("100x100x40", True), ("20x20x4", False)):
        blocks = run("createblockmodel", SAMPLES=samples, BLOCK_SIZE=size).layer()
        kriged = run("indicatorkriging", SAMPLES=samples, BLOCKS=blocks, **IRON, MODEL=MODEL)
        assert ("thinner than the blocks" in kriged.warnings) == is_warned


def test_the_earlier_rule_warns_of_waste_that_pays():
    given = {"FOLDER": PAYING, "FIELD": "Cu_pct", "CUTOFF": 1, "DENSITY": 2.5, "LENGTH": 2}
    study = run("resourcestudy", **given, UNTIL=4, OPTIONS="OREBODY=false; FOLDS=2")
    assert "No orebody was modelled" in study.warnings and "classed as waste" in study.warnings


def test_a_study_stores_its_body_and_drills_for_the_ore_that_it_states(tmp_path):
    given = {"FOLDER": HOST, **IRON, "DENSITY": 4, "OUTPUT": tmp_path / "study.gpkg"}
    study = run("resourcestudy", **given, OPTIONS=f"{QUICK}; MINING_WIDTH=15")
    statement, grids = table(study, "statement"), table(study, "spacings")
    assert 2.5e6 < stated(statement) < 3.6e6 and "diluted" in statement["domain"]
    assert len(table(study, "intercepts")["body"]) == 36 and "no effect" not in study.warnings
    classes = table(study, "classes")
    assert classes["tonnes"][:3].sum() == pytest.approx(stated(statement))
    # Listed grids are judged without smoothing, so the rim can fall to indicated.
    assert grids["pct_meas"][0] + grids["pct_ind"][0] == pytest.approx(classes["pct"][:2].sum())
    blocks = f"{study['OUTPUT']}|layername=blocks"
    again = run("resourcestatement", INPUT=blocks, FIELD="estimate", DENSITY=4, CUTOFFS="30")
    assert stated(again.columns()) == pytest.approx(stated(statement))
    same = run("resourcestudy", FILE=tmp_path / "study.orerisk", OUTPUT=tmp_path / "study.gpkg")
    assert "No block has changed class" in same.log


@pytest.mark.parametrize("has_results", [True, False])
def test_a_study_of_the_last_release_says_what_changed(tmp_path, has_results):
    folder = shutil.copytree(TESTS / "reference" / "studies-1", tmp_path / "old")
    if not has_results:
        (folder / "resource.gpkg").unlink()
    study = run("resourcestudy", FILE=folder / "resource.orerisk", REPORT=tmp_path / "new.html")
    assert "The last run had no orebody" in study.log and "OREBODY=false" in study.html()
    assert ("Tonnes before" in study.html()) == has_results


def test_a_larger_mine_needs_fewer_holes():
    given = {**DEMO, "UNTIL": 4, "OPTIONS": "FOLDS=2"}
    small, large = (run("resourcestudy", **given, PRODUCTION=rate) for rate in (2e6, 8e6))
    # A quarter of the one is a year of the other, and limits have two digits.
    assert small["MEASURED_SPACING"] < large["MEASURED_SPACING"]
    assert large["MEASURED_SPACING"] == pytest.approx(small["INDICATED_SPACING"], abs=1)


def test_the_planned_holes_are_those_of_the_recommended_grid(tmp_path):
    given = {**DEMO, "OPTIONS": "FOLDS=2; COST_PER_METRE=100"}
    study = run(
        "resourcestudy",
        **given,
        OUTPUT=tmp_path / "s.gpkg",
        REPORT=tmp_path / "s.html",
    )
    grids, planned = table(study, "spacings"), table(study, "planned")
    row = grids["spacing"].tolist().index(study["RECOMMENDED"])
    assert (len(planned["x"]), planned["length"].sum()) == (
        grids["holes"][row],
        grids["metres"][row],
    )
    assert (
        grids["cost"][row] == 100 * grids["metres"][row]
        and "Where the limits come from" in study.html()
    )
    assert "no effect" not in study.warnings


def test_it_gives_the_studys_spacing_limits_to_the_single_tools(tmp_path):
    mine = {"DENSITY": 4, "PRODUCTION": 3e5}
    made = run("modelorebody", **SHEETS, **IRON, **mine, REPORT=tmp_path / "body.html")
    limits = made["MEASURED_SPACING"], made["INDICATED_SPACING"]
    holes = api.read_drillholes(HOST)
    study = study_of(holes, {"field": "Fe_pct", "cutoff": 30}, 4, production=3e5)
    body = api.model_orebody(holes, "Fe_pct", cutoff=30, density=4, production=3e5)
    assert limits == study.resources.by_production.limits
    assert limits == (body.measured_spacing, body.indicated_spacing)
    assert "Where the limits come from" in made.html()
    for wrong in ({"PRODUCTION": 3e5}, {"DENSITY": 2700}):
        with pytest.raises(QgsProcessingException, match="need the ore's density"):
            run("modelorebody", **SHEETS, **IRON, **wrong)
