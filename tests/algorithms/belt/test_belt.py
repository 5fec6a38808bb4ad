import re
from datetime import datetime, timedelta

import numpy as np
import pytest
from belt_trials import Belt
from deposits import DEMO, shared
from qgis.core import QgsProcessingException
from qgis_session import run

pytestmark = pytest.mark.usefixtures("qgis")

# Chieregati, Costa, Rocha and Pains: gold, every 30 minutes.
GOLD = {
    "gamma": [
        0.0071,
        0.0097,
        0.0117,
        0.0145,
        0.0192,
        0.0122,
        0.014,
        0.0111,
        0.0113,
        0.0143,
        0.0151,
        0.0162,
    ],
    "W": [0.0071, 0.0078, 0.0083, 0.0086, 0.0089, 0.0097, 0.0108, 0.0123, 0.0133, 0.0135, 0.0133],
}
# Lataste (2018): zinc, every 5 minutes.
ZINC = {
    "gamma": [2.7, 2.95, 1.59, 3.22, 2.09, 2.69, 1.28, 2.99, 1.78, 1.95, 2.36, 2.84, 3.24],
    "W": [2.7, 2.96, 2.78, 2.53, 2.5, 2.48, 2.55, 2.61, 2.61, 2.6, 2.53, 2.45],
    "half_width": [0.67, 0.99, 1.18, 1.3, 1.44, 1.57, 1.72, 1.87, 1.98, 2.08, 2.15, 2.21],
}
GRADES = np.random.RandomState(1).normal(10, 1, 90).round(2)


def test_the_gold_belt(sheet):
    table = sheet(minutes=range(0, 360, 30), gamma=GOLD["gamma"])
    given = {"VARIOGRAM": table, "MEAN": 0.363, "LOT_MINUTES": 480}
    found = run("samplingerror", **given).columns()
    np.testing.assert_allclose(found["w_sys"], GOLD["W"], atol=0.5e-4)
    np.testing.assert_allclose(found["variance"], found["w_sys"] * found["minutes"] / 480)
    assert run("samplingerror", **given, METHOD=2).columns()["w_sys"][0] == pytest.approx(
        0.0075, abs=5e-5
    )


def test_the_zinc_belt(sheet):
    table = sheet(minutes=range(0, 65, 5), gamma=ZINC["gamma"])
    given = {
        "VARIOGRAM": table,
        "MEAN": 16.27,
        "LOT_MINUTES": 120,
        "INCREMENT_MASS": 4.7,
        "METHOD": 1,
    }
    result = run("samplingerror", **given)
    found = result.columns()
    np.testing.assert_allclose(found["w_sys"], ZINC["W"], atol=0.005)
    np.testing.assert_allclose(found["half_width"], ZINC["half_width"], atol=0.005)
    np.testing.assert_allclose(found["kg_hour"][[0, 3, 11]], [56.4, 14.1, 4.7])
    assert result["RECOMMENDED"] == 20
    assert run("samplingerror", **given, TARGET_PRECISION=1.6)["RECOMMENDED"] == 30
    missed = run("samplingerror", **given, TARGET_PRECISION=0.1)
    assert missed["RECOMMENDED"] is None and "No interval meets the target" in missed.log


def test_the_zinc_nugget_is_a_line_through_four_lags(sheet):
    table = sheet(minutes=range(5, 65, 5), gamma=ZINC["gamma"][1:])
    assert (
        "extrapolated: 2.7."
        in run("samplingerror", VARIOGRAM=table, MEAN=16.27, LOT_MINUTES=120).warnings
    )


def test_the_silica_extension_of_tomazi():
    given = {
        "MODEL": "0.008 nug + 0.66 sph(40)",
        "INTERVALS": "15; 30; 45; 60; 120; 180",
        "MEAN": 4.31,
    }
    centred, published = (
        run("extensionvariance", **given).columns(),
        run("extensionvariance", **given, METHOD=1),
    )
    np.testing.assert_allclose(
        centred["gammabar"], [0.13, 0.2416, 0.3322, 0.3959, 0.5185, 0.5629], rtol=0.005
    )
    np.testing.assert_allclose(
        centred["var_ext"], [0.07053, 0.13697, 0.21121, 0.29222, 0.48833, 0.55148], atol=5e-6
    )
    np.testing.assert_allclose(
        published.columns()["var_ext"],
        [0.00932, 0.01838, 0.04336, 0.08728, 0.27334, 0.38226],
        rtol=0.015,
    )
    assert "understates" in published.warnings


@pytest.mark.parametrize(
    ("variances", "mean", "limit", "expected", "digits"),
    [
        ((0.157, 0.008556, 0.000625), 0.85, 1.5, (0.157, 1.543), 3),
        ((0.029, 0.0009, 0.000156), 44, 55, (28.7, 59.3), 1),
    ],
)
def test_the_coal_budget(variances, mean, limit, expected, digits):
    extension, field, laboratory = variances
    given = {
        "MODEL": f"{extension} nug",
        "INTERVALS": "60",
        "MEAN": mean,
        "RELATIVE": True,
        "UPPER_LIMIT": limit,
    }
    given.update(FIELD_VARIANCE=field, LAB_VARIANCE=laboratory, LOT_MINUTES=240)
    row = run("extensionvariance", **given).columns()
    assert (round(row["lower"][0], digits), round(row["upper"][0], digits)) == expected
    draws = np.random.RandomState(0).normal(mean, mean * sum(variances) ** 0.5, 400_000)
    assert row["p_breach"][0] == pytest.approx((draws > limit).mean(), rel=0.03)
    assert row["lot_var"][0] == pytest.approx((extension + field) / 4 + laboratory)
    assert run("extensionvariance", **given, IN_NUGGET=True).columns()["var_total"][
        0
    ] == pytest.approx(extension)


def test_the_zinc_field_sheet_as_it_is(tmp_path):
    path = shared("cases/zinc-increments.csv")
    whole = run("chronovariogram", INPUT=path, FIELD="TEOR Zn (%)")
    for remark in (
        "no time",
        "2 increments repeat",
        "off the 5-minute",
        "more than 20%",
        "too few",
    ):
        assert remark in whole.warnings
    lines = path.read_bytes().splitlines()
    (tmp_path / "late.csv").write_bytes(b"\n".join(lines[:1] + lines[6:]))
    found = run("chronovariogram", INPUT=tmp_path / "late.csv", FIELD="TEOR Zn (%)").columns()
    assert found["gamma"][1:5].round(2).tolist() == [2.88, 1.7, 2.54, 2.2]
    assert found["pairs"][1:5].tolist() == [27, 25, 25, 26]


MINUTES = np.delete(np.arange(95) * 20, range(40, 45))
MOMENTS = [datetime(2024, 3, 13, 22) + timedelta(minutes=int(m)) for m in MINUTES]


@pytest.mark.parametrize(
    "times",
    [
        {"HORA": [f"{m:%H:%M}" for m in MOMENTS]},
        {"Time": [f"{m:%I:%M:%S %p}" for m in MOMENTS]},
        {"Time": [f"{m:%d/%m/%Y %H:%M}" for m in MOMENTS]},
        {"Time": [f"{m:%m/%d/%Y %H:%M}" for m in MOMENTS]},
        {"Fecha": [f"{m:%Y-%m-%d}" for m in MOMENTS], "Hora": [f"{m:%Hh%M}" for m in MOMENTS]},
        {"Time": [f"{45364 + (1320 + m) / 1440:.8f}" for m in MINUTES]},
        {"Time (h)": [f"{m / 60:.9f}" for m in MINUTES]},
    ],
)
def test_every_way_of_writing_time_gives_the_same_variogram(times, sheet):
    expected = run("chronovariogram", INPUT=sheet(minutes=MINUTES, Zn=GRADES), FIELD="Zn").columns()
    found = run("chronovariogram", INPUT=sheet(**times, Zn=GRADES), FIELD="Zn").columns()
    assert found["pairs"][1] == 88
    for name in ("minutes", "pairs", "gamma"):
        np.testing.assert_allclose(found[name], expected[name])


def test_unsorted_rows_text_in_a_cell_and_no_times(sheet):
    minutes, grades = np.arange(90) * 5, [*GRADES[:30], "lost", *GRADES[31:]]
    order = np.random.RandomState(0).permutation(90)
    shuffled = run(
        "chronovariogram",
        INPUT=sheet(minutes=minutes[order], Zn=np.array(grades)[order]),
        FIELD="Zn",
    )
    timeless = run("chronovariogram", INPUT=sheet(n=range(90), Zn=grades), FIELD="Zn", INTERVAL=5)
    expected = np.mean(np.delete(np.diff(GRADES), [29, 30]) ** 2) / 2
    for result in (shuffled, timeless):
        assert result.columns()["gamma"][1] == pytest.approx(expected)
        assert "“lost”" in result.warnings and "1 of 90 rows left out" in result.warnings
    assert "pure nugget" in timeless.warnings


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
        ({"n": range(90), "Zn": GRADES}, {}, "Set TIME_FIELD"),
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


def test_the_nugget_from_duplicates_or_as_given():
    given = {"INPUT": DEMO / "belt.csv", "FIELD": "SIO2"}
    # The demo's assays were made with a standard deviation of 0.22.
    assert run("chronovariogram", **given, DUPLICATE_FIELD="SIO2_DUP")["NUGGET"] == pytest.approx(
        0.22**2, rel=0.15
    )
    assert run("chronovariogram", **given, NUGGET=0.01).columns()["gamma"][0] == 0.01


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


def test_numpy_numbers_from_a_script_keep_their_value():
    given = {"MODEL": "1 sph(40)", "INTERVALS": "15", "MEAN": 4}
    found = run("extensionvariance", **given, UPPER_LIMIT=np.float64(4)).columns()
    assert found["p_breach"][0] == pytest.approx(0.5)


def test_lot_var_is_exact_and_the_earlier_rule_can_be_had(sheet):
    belt, minutes = Belt(0, 1, "sph", 46), np.arange(0, 485, 5)
    given = {"VARIOGRAM": sheet(minutes=minutes, gamma=belt.gamma(minutes)), "LOT_MINUTES": 480}
    given |= {"MEAN": 20, "TARGET_PRECISION": 2 * (0.95 * belt.lot_variance(60)) ** 0.5}
    result = run("samplingerror", **given)
    found = result.columns()
    assert found["lot_var"][11] == pytest.approx(belt.lot_variance(60), rel=0.005)
    assert found["variance"][11] == pytest.approx(0.89 * found["lot_var"][11], rel=0.02)
    assert np.isnan(found["lot_var_hi"]).all() and "taken as exact" in result.log
    assert result["RECOMMENDED"] == 55
    assert run("samplingerror", **given, RECOMMEND_FROM=1)["RECOMMENDED"] == 60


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
