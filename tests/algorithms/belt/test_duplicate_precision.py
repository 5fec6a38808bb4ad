import numpy as np
import pytest
from belt_trials import nested_results
from deposits import DEMO, shared
from qgis.core import QgsProcessingException
from qgis_session import run
from scipy import stats

pytestmark = pytest.mark.usefixtures("qgis")
PAIR = {"FIELD": "SIO2_A", "DUPLICATE_FIELD": "B"}
NESTED = {**PAIR, "SPLIT_FIELD": "A2", "REPEAT_FIELD": "A_again"}


def staggered(deviations, lots, seed=0):
    x = nested_results(deviations, lots, np.random.RandomState(seed), is_full=False).round(4)
    columns = x[:, 0, 0, 0], x[:, 1, 0, 0], x[:, 0, 1, 0], x[:, 0, 0, 1]
    return {name: list(column) for name, column in zip(NESTED.values(), columns)}


def test_the_copper_duplicates(tmp_path):
    path = shared("data/duplicates/copper.csv")
    a, b = np.loadtxt(path, delimiter=",", skiprows=1, usecols=(1, 2)).T
    result = run(
        "duplicateprecision",
        INPUT=path,
        FIELD="original",
        DUPLICATE_FIELD="duplicate",
        REPORT=tmp_path / "r.html",
    )
    # The mean of each pair's own variance over its squared mean.
    expected = np.mean(np.var([a, b], axis=0, ddof=1) / np.mean([a, b], axis=0) ** 2)
    assert result["CV"] == pytest.approx(100 * expected**0.5)
    assert "from 80 pairs" in result.html()


@pytest.mark.parametrize(("percent", "verdict"), [(5, "acceptable"), (2, "undecided")])
def test_the_copper_duplicates_against_a_tolerable_bias(percent, verdict):
    path = shared("data/duplicates/copper.csv")
    a, b = np.loadtxt(path, delimiter=",", skiprows=1, usecols=(1, 2)).T
    given = {"FIELD": "original", "DUPLICATE_FIELD": "duplicate", "SUMMARY": "memory:"}
    result = run("duplicateprecision", INPUT=path, TOLERABLE_PERCENT=percent, **given)
    found, ends = (
        result.columns("SUMMARY"),
        stats.t.interval(0.9, 79, np.mean(b - a), stats.sem(b - a)),
    )
    assert [*found["bias_lo"], *found["bias_hi"]] == pytest.approx(
        100 * np.array(ends) / np.mean([a, b])
    )
    assert result["VERDICT"] == verdict and (result["MORE_PAIRS"] > 0) == (verdict == "undecided")


def test_the_worst_stage_is_named_and_the_check_feeds_the_budget(sheet, tmp_path):
    columns = staggered([0.01, 0.03, 0.01], 2000)
    columns["B"] = [1.02 * value for value in columns["B"]]
    files = {"SUMMARY": tmp_path / "check.csv", "REPORT": tmp_path / "r.html"}
    check = run(
        "duplicateprecision", INPUT=sheet(**columns), **NESTED, TOLERABLE_PERCENT=1, **files
    )
    assert "Improve preparation first" in check.html() and check["VERDICT"] == "biased"
    assert "which counts as sampling error" in check.warnings
    assert (check["PROTOCOL_VARIANCE"], check["LAB_VARIANCE"]) == pytest.approx(
        (9e-4, 1e-4), rel=0.12
    )

    files["SUMMARY"].write_text(files["SUMMARY"].read_text("utf-8").upper(), "utf-8")
    given = {"INPUT": DEMO / "belt.csv", "FIELDS": ["SIO2", "FE"]}
    plain, fed = (
        run("beltstudy", **given),
        run("beltstudy", **given, CHECKS=files["SUMMARY"], REPORT=files["REPORT"]),
    )
    before, after, mean = plain.columns(), fed.columns(), plain.columns("SUMMARY")["mean"][0]
    once = check["PROTOCOL_VARIANCE"] + check["LAB_VARIANCE"] * (1 - 1 / before["increments"])
    expected = before["lot_var"] + (before["field"] == "SIO2") * once * mean**2
    np.testing.assert_allclose(after["lot_var"], expected, rtol=1e-6)
    assert "no single row for “FE”" in fed.warnings
    assert "Error budget" in fed.html() and "a bias of 2%, which no interval mends" in fed.html()
    tight = run("beltstudy", **given, CHECKS=files["SUMMARY"], TARGET_PRECISION="0.2;")
    assert "preparation and assay alone err by" in tight.log


def test_unpaired_rows_lost_results_and_outliers_are_counted(sheet):
    columns = staggered([0.01, 0.04, 0.01], 30)
    columns["B"][4], columns["A2"][6], columns["B"][9] = "", "", 2 * columns["B"][9]
    result = run("duplicateprecision", INPUT=sheet(**columns), **NESTED)
    assert "1 of 30 rows left out, not a pair of duplicates (row 6)" in result.warnings
    assert "1 cell is empty or negative, so the lot counts without it" in result.warnings
    assert "1 pair differs far more than the rest, for the grade (row 11)" in result.warnings
    assert "the stage to improve would be: preparation" in result.warnings
    assert result.columns()["outlier"].sum() == 1


def test_a_negative_component_is_zero_and_explained(sheet):
    columns = staggered([0.03, 0.0, 0.02], 20)
    columns["A2"] = list(np.mean([columns["SIO2_A"], columns["A_again"]], axis=0))
    result = run("duplicateprecision", INPUT=sheet(**columns), **NESTED)
    assert result["PROTOCOL_VARIANCE"] == 0
    assert "The variance of preparation came out negative" in result.warnings


@pytest.mark.parametrize(
    ("lots", "given", "message"),
    [
        (3, NESTED, "Too few lots to split the error"),
        (3, {**PAIR, "TOLERABLE_BIAS": 1}, "Too few pairs to judge a bias"),
        (20, {**NESTED, "REPEAT_FIELD": "A2"}, "chosen for two results"),
        (20, {**PAIR, "TOLERABLE_BIAS": 1, "TOLERABLE_PERCENT": 1}, "given both.*BIAS.*PERCENT"),
    ],
)
def test_what_cannot_be_judged_is_refused(lots, given, message, sheet):
    with pytest.raises(QgsProcessingException, match=message):
        run("duplicateprecision", INPUT=sheet(**staggered([0.02] * 3, lots)), **given)
