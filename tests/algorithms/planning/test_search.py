import numpy as np
import pytest
from deposits import lattice, lens
from qgis.core import QgsProcessingException
from qgis_session import point_layer, run
from scipy.spatial import cKDTree

pytestmark = pytest.mark.usefixtures("qgis")
CENTRES = lattice((30, 24, 5), (20, 20, 20))
EVERYTHING = dict.fromkeys(("COLLARS", "COLLAR_SHEET", "SURVEY_SHEET"), "TEMPORARY_OUTPUT")


def deposit(**changes):
    blocks = point_layer(CENTRES, FE=lens(CENTRES * [2 / 3, 5 / 8, 1]))
    model = "0.1 nug + 0.9 sph(400/160/60 azimuth=90)"
    given = {"BLOCKS": blocks, "FIELD": "FE", "CUTOFF": 0.6, "MODEL": model, "DENSITY": 3}
    return {**given, "ORIGINS": 2, "TARGET_MEASURED": 60, **changes}


def plan_of(rows):
    return np.column_stack([rows["x"], rows["y"]])


@pytest.fixture(scope="module")
def search(qgis, tmp_path_factory):
    report = tmp_path_factory.mktemp("search") / "r.html"
    return run("comparespacings", **deposit(**EVERYTHING, REPORT=report))


def test_the_search_needs_no_more_than_the_best_of_a_list(search):
    sides = (40, 50, 60, 80, 100, 120, 150)
    listed = "; ".join(f"{a}x{b}" for a in sides for b in sides if b <= a)
    rows = run("comparespacings", **deposit(SPACINGS=listed, ORIGINS=4)).columns()
    found = run("comparespacings", **deposit(SPACINGS=search["RECOMMENDED"], ORIGINS=4)).columns()
    assert found["meas_min"][0] >= 60
    assert found["metres"][0] <= rows["metres"][rows["meas_min"] >= 60].min()


def test_the_holes_reported_are_those_laid_out(search):
    rows, collars = search.columns(), search.columns("COLLARS")
    (best,) = np.flatnonzero(rows["spacing"] == search["RECOMMENDED"])
    laid = run("virtualdrillgrid", **deposit(SPACING=search["BEST"])).columns("COLLARS")
    assert rows["holes"][best] == len(collars["x"]) == len(laid["x"])
    assert rows["metres"][best] == pytest.approx(laid["length"].sum())
    assert f"It takes {len(laid['x'])} new holes" in search.html()


def test_each_stage_keeps_the_holes_of_the_last(search):
    rows, collars = search.columns(), search.columns("COLLARS")
    assert sorted(rows["stage"][rows["stage"] > 0]) == [1, 2, 3]
    for stage in (1, 2):
        (grid,) = rows["spacing"][rows["stage"] == stage]
        own = plan_of(run("virtualdrillgrid", **deposit(SPACING=grid)).columns("COLLARS"))
        kept = plan_of(collars)[collars["stage"] <= stage]
        assert len(own) == len(kept) and cKDTree(kept).query(own)[0].max() < 1e-6


def test_a_target_out_of_reach_recommends_nothing():
    result = run("comparespacings", **deposit(TARGET_MEASURED=100))
    assert result["RECOMMENDED"] == "" and "No grid reaches the target" in result.log


def test_only_the_allowed_directions_are_drilled():
    given = deposit(DIRECTIONS="90/-60", ALLOW_STAGGER=False, ROTATION=0, TARGET_MEASURED=40)
    rows = run("comparespacings", **given).columns()
    assert set(zip(rows["azimuth"], rows["dip"], rows["rotation"])) == {(90, -60, 0)}


def test_drilling_stops_paying_where_it_and_the_mistakes_cost_least(tmp_path):
    prices = {"COST_PER_METRE": 150, "ORE_LOSS_COST": 1, "WASTE_COST": 0.5, "CURRENCY": "R$"}
    given = deposit(SPACINGS="300; 200; 120; 80; 50; 30", REPORT=tmp_path / "r.html")
    result = run("comparespacings", **given, **prices)
    rows, tonnes = result.columns(), (lens(CENTRES * [2 / 3, 5 / 8, 1]) >= 0.6).sum() * 8000 * 3
    total = 150 * rows["metres"] + tonnes * (rows["pct_missed"] + rows["pct_false"] / 2) / 100
    np.testing.assert_allclose(rows["cost_total"], total)
    assert 0 < total.argmin() < 5 and result["ECONOMIC"] == rows["spacing"][total.argmin()]
    assert "stops paying" in result.html() and "R$" in result.html()
    with pytest.raises(QgsProcessingException, match="by the tonne"):
        run("comparespacings", **{**given, "DENSITY": None}, **prices)


def test_the_drillers_sheets_desurvey_to_the_planned_holes():
    given = deposit(SPACINGS="150x100 azimuth=45 dip=-60", TRACES="TEMPORARY_OUTPUT", **EVERYTHING)
    plan = run("comparespacings", **given)
    sheet = plan.columns("COLLAR_SHEET")
    assays = point_layer(
        np.zeros((len(sheet["X"]), 3)),
        HOLE_ID=sheet["HOLE_ID"],
        FROM=sheet["DEPTH"] - 1,
        TO=sheet["DEPTH"],
        FE=np.full(len(sheet["X"]), 50.0),
    )
    sheets = {"COLLARS": plan.layer("COLLAR_SHEET"), "SURVEYS": plan.layer("SURVEY_SHEET")}
    ends = run("compositedrillholes", **sheets, INTERVALS=assays, LENGTH=1).layer("SAMPLES")
    found, planned = (
        [[(at := each.geometry().vertexAt(n)).x(), at.y(), at.z()] for each in layer.getFeatures()]
        for layer, n in ((ends, 0), (plan.layer("TRACES"), 1))
    )
    apart = np.subtract(found, planned)
    assert np.linalg.norm(apart, axis=1).max() < 0.7
