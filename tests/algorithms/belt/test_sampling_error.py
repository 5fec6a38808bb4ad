import numpy as np
import pytest
from belt_trials import Belt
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
