import numpy as np
import pytest
from deposits import lens
from planning_cases import CENTRES, COLLARS, site
from qgis.core import QgsProcessingException
from qgis_session import point_layer, polygon_layer, run, write_raster
from scipy.spatial.distance import cdist, pdist

pytestmark = pytest.mark.usefixtures("qgis")
COARSE = {"CANDIDATE_SPACING": 60, "EXCHANGES": 0, "STAGES": 1, "DISCRETIZATION": "1x1x1"}


def test_a_plan_honours_its_budget_ground_and_directions(tmp_path):
    limits = {
        "BUDGET": 90_000,
        "COST_PER_METRE": 100,
        "MIN_SEPARATION": 35,
        "DIRECTIONS": "90/-60; 270/-70",
        "CANDIDATE_SPACING": 40,
    }
    limits["NO_GO"] = polygon_layer("POLYGON((150 0, 250 0, 250 300, 150 300, 150 0))")
    limits["TOPOGRAPHY"] = write_raster(
        tmp_path / "dem.tif", np.full((60, 70), 120.0), -150, 450, 10
    )
    result = run("planinfill", **site(**limits), REPORT=tmp_path / "r.html")
    holes, stages = result.columns("COLLARS"), result.columns("SUMMARY")
    assert (
        75_000 < holes["cost"].sum() == pytest.approx(stages["cost"][-1])
        and holes["cost"].sum() <= 90_000
    )
    assert not ((holes["x"] > 150) & (holes["x"] < 250)).any()
    np.testing.assert_allclose(holes["z"], 120, atol=1e-3)
    assert min(pdist(holes["xyz"][:, :2]).min(), cdist(holes["xyz"][:, :2], COLLARS).min()) >= 35
    assert set(zip(holes["azimuth"], holes["dip"])) <= {(90, -60), (270, -70)}
    assert (np.diff(stages["pct_meas"]) > 0).all() and set(holes["stage"]) == {1, 2, 3}
    today = run("classifyresources", INPUT=run("indicatorkriging", **site())["OUTPUT"]).columns(
        "SUMMARY"
    )
    assert stages["pct_meas"][0] == pytest.approx(today["pct"][0])
    assert "Regular grid" in result.html()


def test_holes_that_measure_next_to_no_ore_are_not_recommended(tmp_path):
    noisy = site(MODEL="0.6 nug + 0.4 sph(25)", MAX_HOLES=3, INFERRED_DISTANCE=40)
    result = run("planinfill", **noisy, REPORT=tmp_path / "r.html")
    stages, html = result.columns("SUMMARY"), result.html()
    assert stages["pct_meas"][-1] < 0.5 and not stages["pct_unclas"].any()
    assert 'class="answer short">This plan of 3 holes' in html and "Drill 3 holes" not in html
    assert "does not pay" in result.log and "Allow more holes" in result.log
    assert "unclassified ground that is not counted as ore" in html


@pytest.fixture(scope="module")
def five_holes(qgis, tmp_path_factory):
    report = tmp_path_factory.mktemp("plan") / "r.html"
    return run("planinfill", **site(MAX_HOLES=5), REPORT=report)


def test_holes_that_measure_ore_are_recommended(five_holes):
    html = five_holes.html()
    assert 'class="answer">Drill 5 holes' in html and "does not pay" not in html


def test_the_plan_is_blind_to_the_blocks_values_and_takes_a_stages_results(five_holes):
    first = five_holes.columns("COLLARS")
    blind = run(
        "planinfill",
        **site(
            slice(None, None, -1),
            MAX_HOLES=5,
            STAGES=1,
            BLOCKS=point_layer(CENTRES, FE=np.zeros(len(CENTRES))),
        ),
    )
    np.testing.assert_array_equal(first["xyz"], blind.columns("COLLARS")["xyz"])
    drilled = np.column_stack(
        [first["xyz"][:, :2].repeat(5, axis=0), np.tile(np.arange(10, 100, 20), 5)]
    )
    results = point_layer(drilled, FE=lens(drilled) + 3, BHID=np.arange(25) // 5)
    given = site(MAX_HOLES=5, NEW_SAMPLES=results, ORE_FIELD="FE", STAGES=1)
    second = run("planinfill", **given).columns("COLLARS")
    assert cdist(second["xyz"], first["xyz"]).min() >= 20


def test_classes_and_flags_say_what_is_ore_as_the_grade_does():
    grades = lens(CENTRES) + 3
    is_ore = grades >= site()["CUTOFF"]
    blocks = point_layer(
        CENTRES, FE=grades, FLAG=1 * is_ore, res_class=np.where(is_ore, "inferred", "waste")
    )
    given = site(MAX_HOLES=4, BLOCKS=blocks, **COARSE)
    by_grade, by_flag, by_class, by_none = (
        run("planinfill", **given, ORE_FIELD=name).columns("COLLARS")
        for name in ("FE", "FLAG", "res_class", None)
    )
    for plan in (by_flag, by_class):
        np.testing.assert_array_equal(plan["gain"], by_grade["gain"])
    assert not np.allclose(by_none["gain"], by_grade["gain"])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"BUDGET": 500, "COST_PER_METRE": 100}, "shortest hole"),
        ({"MAX_HOLES": 0}, "allows no hole"),
        ({"DIRECTIONS": "90"}, "azimuth and a dip"),
        ({"CUTOFF": 99}, "No block is near an ore"),
    ],
)
def test_an_impossible_plan_gets_a_message(changes, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("planinfill", **site(**changes))


def test_no_allowed_ground():
    with pytest.raises(QgsProcessingException, match="no allowed ground"):
        run(
            "planinfill",
            **site(NO_GO=polygon_layer("POLYGON((-99 -99, 999 -99, 999 999, -99 999, -99 -99))")),
        )
