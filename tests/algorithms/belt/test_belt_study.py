import re

import numpy as np
import pytest
from deposits import DEMO, shared
from qgis.core import QgsProcessingException
from qgis_session import run

pytestmark = pytest.mark.usefixtures("qgis")

GRADES = np.random.RandomState(1).normal(10, 1, 90).round(2)


@pytest.mark.parametrize(
    ("columns", "options", "message"),
    [
        ({"minutes": range(90), "Zn": [3] * 90}, {}, "constant"),
        ({"minutes": range(3), "Zn": GRADES}, {}, "3 increments are too few"),
        (
            {
                "Time": [f"03/04/2024 10:{m:02}" for m in range(50)] + ["04/04/2024 10:00"],
                "Zn": GRADES,
            },
            {},
            "DATE_ORDER",
        ),
        ({"minutes": range(0, 900, 10), "Zn": GRADES}, {"LOT_MINUTES": 5}, "longer than the lot"),
        (
            {"n": range(90), "Zn": GRADES},
            {},
            "no time column. Choose the time column .*TIME_FIELD.*INTERVAL",
        ),
        ({"minutes": range(90), "Zn": GRADES}, {"UPPER_LIMIT": "1; 2"}, "an entry for each"),
    ],
)
def test_bad_series_get_a_message(columns, options, message, sheet):
    with pytest.raises(QgsProcessingException, match=message):
        run("beltstudy", INPUT=sheet(**columns), FIELDS=["Zn"], **options)


def test_the_study_equals_its_steps_and_steers_clear_of_the_cycle(tmp_path):
    common = {"LOT_MINUTES": 480, "TARGET_PERCENT": 9, "METHOD": 2}
    study = run(
        "beltstudy",
        INPUT=DEMO / "belt.csv",
        FIELDS=["SIO2"],
        UPPER_LIMIT="4,6",
        REPORT=tmp_path / "r.html",
        **common,
    )
    series = run("chronovariogram", INPUT=DEMO / "belt.csv", FIELD="SIO2", FORM=1)
    steps = run("samplingerror", VARIOGRAM=series["OUTPUT"], MEAN=series["MEAN"], **common)
    np.testing.assert_allclose(
        study.columns()["half_width"], steps.columns()["half_width"], rtol=1e-6
    )
    for name in ("lot_error", "lot_var_hi"):
        scale = series["MEAN"] ** 2 if name == "lot_var_hi" else 1
        np.testing.assert_allclose(study.columns()[name], scale * steps.columns()[name], rtol=0.01)
    assert study.columns("SUMMARY")["cycle"][0] == pytest.approx(120, rel=0.01)
    assert study["RECOMMENDED"] == steps["RECOMMENDED"] and study["RECOMMENDED"] % 120
    assert "resonate" in study.warnings and "times the error predicted" in study.html()
    assert (
        run("extensionvariance", MODEL=series["MODEL"], INTERVALS="30", MEAN=4.3).columns()[
            "var_ext"
        ][0]
        > 0.04
    )


def test_lots_are_never_paired_across(sheet):
    table = sheet(
        minutes=range(90), Zn=GRADES + np.repeat([0, 50], 45), Lote=np.repeat(["a", "B"], 45)
    )
    result = run("beltstudy", INPUT=table, FIELDS=["Zn"], LOT_FIELD="Lote", LOT_MINUTES=20)
    assert result.columns()["gamma"][0] == pytest.approx(
        np.mean(np.delete(np.diff(GRADES), 44) ** 2) / 2
    )
    assert sorted(result.columns("SUMMARY")["count"]) == [45, 45, 90]


def test_the_flotation_plant_and_its_held_feed(tmp_path):
    fields = ["% Silica Concentrate", "% Iron Feed"]
    result = run(
        "beltstudy",
        INPUT=shared("data/flotation/hourly.csv"),
        FIELDS=fields,
        LOT_MINUTES=1440,
        REPORT=tmp_path / "r.html",
    )
    held = [line for line in result.warnings.splitlines() if line.startswith("% Iron Feed")]
    assert any("Held values" in line for line in held) and not any("cycle" in line for line in held)
    assert "provisional: the data for % Iron Feed" in result.html()


def test_a_short_campaign_says_how_sure_it_is_and_what_would_settle_it(sheet):
    table = sheet(minutes=range(0, 450, 5), Zn=GRADES)
    given = {"INPUT": table, "FIELDS": ["Zn"], "TARGET_PRECISION": "0.6"}
    sure, best = run("beltstudy", **given), run("beltstudy", **given, CONFIDENCE=50)
    found = sure.columns("SUMMARY")
    assert found["lot_var_lo"] < found["lot_var"] < found["lot_var_hi"] <= 0.3**2
    assert sure["RECOMMENDED"] < best["RECOMMENDED"] and "95% sure" in sure.log
    assert f"About {sure['MORE_INCREMENTS']} more increments would confirm" in sure.log
    tight = 1.05 * sure.columns()["lot_error"][0]
    unsure = run("beltstudy", **given | {"TARGET_PRECISION": str(tight)})
    assert unsure["RECOMMENDED"] is None and "No interval is 95% sure" in unsure.log


def test_several_grades_get_one_interval_and_two_breaches_have_two_names(tmp_path):
    given = {"INPUT": DEMO / "belt.csv", "FIELDS": ["FE", "SIO2"], "UPPER_LIMIT": "; 4.6"}
    both = run("beltstudy", **given, TARGET_PRECISION="0.12; 0.15", REPORT=tmp_path / "r.html")
    rows, summary = both.columns(), both.columns("SUMMARY")
    assert both["LIMITING_FIELD"] == "FE" and summary["limiting"].tolist() == [1, 0]
    assert both["RECOMMENDED"] == summary["minutes"][0] < summary["minutes"][1]
    assert (2 * rows["lot_var_hi"][rows["minutes"] == both["RECOMMENDED"]] ** 0.5 <= 0.12).all()
    headers = re.findall(r"<th[^>]*>([^<]*(?:[Bb]reach|contract)[^<]*)", both.html())
    assert headers == ["Whole lot off contract", "Single increment off contract"]
    hopeless = run("beltstudy", **given, TARGET_PRECISION="0.3; 0.001")
    assert hopeless["RECOMMENDED"] is None and "because of SIO2" in hopeless.log


def test_only_the_parameters_that_had_no_effect_are_questioned(sheet):
    def questioned(table, **given):
        warnings = run("beltstudy", INPUT=table, FIELDS=["Zn"], **given).warnings
        return set(re.findall(r"(\w+) was given", warnings))

    given = {"INTERVAL": 5, "TIME_UNIT": 1, "MASS_UNIT": 2, "TONNES_ARE": 2, "LOT_MINUTES": 60}
    assert questioned(sheet(Zn=GRADES), **given) == {"TIME_UNIT", "MASS_UNIT", "TONNES_ARE"}
    table = sheet(minutes=range(0, 450, 5), Zn=GRADES, mass=[900] * 90, w=[100] * 90, f=[9] * 90)
    given |= {"TONNES_FIELD": "w", "FLOW_FIELD": "f", "LOT_TONNES": 2000}
    assert questioned(table, **given) == {"INTERVAL", "FLOW_FIELD", "LOT_MINUTES"}


def test_a_short_campaign_on_a_skewed_grade_is_questioned(sheet):
    given = {"FIELDS": ["Zn"], "INTERVAL": 5}
    assert "skewed" not in run("beltstudy", INPUT=sheet(Zn=GRADES), **given).warnings
    assert "skewed" in run("beltstudy", INPUT=sheet(Zn=np.exp(GRADES - 10)), **given).warnings
