from functools import cache

import numpy as np
import pytest
from belt_trials import Belt
from qgis.core import QgsProcessingException
from qgis_session import run

pytestmark = pytest.mark.usefixtures("qgis")
# Its range is in tonnes: the ore varies along the stream, however fast the belt runs.
ORE, LOT = Belt(0.1, 1, "sph", 1500), 8000


@cache
def campaign(count=3000):
    """Cuts every five minutes, from a belt that swings between 400 and 2,000 t/h."""
    minutes = 5 * np.arange(count)
    flow = 24 * (50 + 33 * np.sin(minutes / 300)).round()
    tonnes = np.append(0, np.cumsum((flow[1:] + flow[:-1]) / 24))
    covariance = ORE.covariance(tonnes[:, None] - tonnes) + ORE.nugget * np.eye(count)
    grades = 20 + np.linalg.cholesky(covariance) @ np.random.RandomState(0).normal(size=count)
    return {"minutes": minutes, "Zn": grades.round(3)}, flow, tonnes


def test_a_varying_flow_gives_the_error_of_a_lot_of_tonnes(sheet, tmp_path):
    columns, flow, _ = campaign()
    given = {"INPUT": sheet(**columns, **{"Flow (t/h)": flow}), "FIELDS": ["Zn"]}
    warnings = run("beltstudy", **given).warnings
    assert "unequal tonnes. Sample by tonnes (“Flow (t/h)”, FLOW_FIELD=Flow (t/h))." in warnings
    result = run(
        "beltstudy", **given, LOT_TONNES=LOT, TARGET_PRECISION="0.3", REPORT=tmp_path / "r.html"
    )
    found, interval = result.columns(), result["RECOMMENDED_TONNES"]
    expected = [ORE.lot_variance(tonnes, LOT) for tonnes in found["tonnes"][3:20]]
    np.testing.assert_allclose(found["lot_var"][3:20], expected, rtol=0.12)
    assert 0.75 * 0.15**2 < ORE.lot_variance(interval, LOT) <= 0.15**2
    assert result["RECOMMENDED"] == pytest.approx(interval / 20, rel=0.01)
    assert f"every {interval:g} t" in result.html() and "Interval (minutes)" not in result.html()


def test_a_flow_a_total_a_reset_total_and_tonnes_between_cuts_agree(sheet):
    columns, flow, tonnes = campaign(400)
    at_reset = np.append(0, tonnes[95:-1:96]).repeat(96)[:400]
    forms = {"total": 5e6 + tonnes, "reset": tonnes - at_reset, "each": np.diff(tonnes, prepend=0)}
    table = sheet(**columns, rate=flow, **forms)
    expected = run("chronovariogram", INPUT=table, FIELD="Zn", FLOW_FIELD="rate")
    for name in forms:
        found = run("chronovariogram", INPUT=table, FIELD="Zn", TONNES_FIELD=name)
        for field in ("tonnes", "minutes", "gamma"):
            np.testing.assert_allclose(found.columns()[field], expected.columns()[field])
        assert ("running total" in found.log) == (name != "each")


def test_cuts_every_so_many_tonnes_need_no_times(sheet):
    table = sheet(n=range(400), Zn=campaign(400)[0]["Zn"])
    by_time = run("chronovariogram", INPUT=table, FIELD="Zn", INTERVAL=250, N_LAGS=72)
    by_mass = run("chronovariogram", INPUT=table, FIELD="Zn", INTERVAL_TONNES=250)
    assert by_mass["MODEL"] == "" and np.isnan(by_mass.columns()["minutes"]).all()
    given = {"MEAN": 20, "TARGET_PRECISION": 0.4}
    expected = run("samplingerror", VARIOGRAM=by_time["OUTPUT"], LOT_MINUTES=LOT, **given)
    found = run("samplingerror", VARIOGRAM=by_mass["OUTPUT"], LOT_TONNES=LOT, **given)
    np.testing.assert_allclose(found.columns()["lot_var"], expected.columns()["lot_var"])
    assert (found["RECOMMENDED"], found["RECOMMENDED_TONNES"]) == (None, expected["RECOMMENDED"])
    with pytest.raises(QgsProcessingException, match="tonnes of a lot are not known.*LOT_TONNES"):
        run("samplingerror", VARIOGRAM=by_mass["OUTPUT"], LOT_MINUTES=480, **given)


def test_a_stopped_belt_is_left_out_and_counted(sheet):
    columns, flow, _ = campaign(400)
    table = sheet(**columns, rate=[*flow[:50], 0, -2, "", *flow[53:]])
    found = run("chronovariogram", INPUT=table, FIELD="Zn", FLOW_FIELD="rate")
    assert "2 of 400 rows left out, no ore passed" in found.warnings
    assert "1 of 400 rows left out, no value in “rate”" in found.warnings


@pytest.mark.parametrize(
    ("more", "given", "message"),
    [
        ({}, {"LOT_TONNES": LOT}, "needs the tonnes.*TONNES_FIELD.*FLOW_FIELD.*INTERVAL_TONNES"),
        ({"Feed (kg/s)": [300] * 400}, {"FLOW_FIELD": "Feed (kg/s)"}, "is not in t/h"),
        ({"w": [0] * 400}, {"TONNES_FIELD": "w"}, "no tonnes pass"),
        (
            {"w": [1000 + i - 3 * (i % 9 == 0) for i in range(400)]},
            {"TONNES_FIELD": "w"},
            "running total .*TONNES_ARE=1.*since the last increment .*TONNES_ARE=2",
        ),
    ],
)
def test_tonnes_that_cannot_be_trusted_are_refused(more, given, message, sheet):
    with pytest.raises(QgsProcessingException, match=message):
        run("beltstudy", INPUT=sheet(**campaign(400)[0], **more), FIELDS=["Zn"], **given)
