import numpy as np
import pytest
from deposits import DEMO, fault, shared
from qgis.core import QgsProcessingException
from qgis_session import point_layer, run

pytestmark = pytest.mark.usefixtures("qgis")


def first_lag(path, **given):
    """Minutes, gamma and pairs."""
    lags = run("chronovariogram", INPUT=path, FIELD="FE", FORM=0, **given).columns()
    place = np.flatnonzero(lags["minutes"] > 0)[0]
    return tuple(lags[name][place] for name in ("minutes", "gamma", "pairs"))


def hourly():
    """Straight from the definition."""
    path = fault("production-date", "control.csv")
    steps = np.diff(np.loadtxt(path, delimiter=",", skiprows=1, usecols=2))
    return pytest.approx((60, np.mean(steps**2) / 2, 47))


@pytest.mark.parametrize(
    ("case", "name"),
    [
        ("production-date", "belt.csv"),
        ("production-date", "control.csv"),
        ("xlsx-time-lost", "belt.xlsx"),
        ("xlsx-time-lost", "control.xlsx"),
        ("date-ignored-with-hour", "belt.csv"),
    ],
)
def test_one_series_however_its_times_are_written(case, name):
    assert first_lag(fault(case, name)) == hourly()


def test_an_hour_beside_a_date(tmp_path):
    path, given = fault("date-ignored-with-hour", "belt.csv"), {"DATE_FIELD": "DATE"}
    assert first_lag(path, **given, TIME_FIELD="HOUR", TIME_UNIT=2) == hourly()
    header, *rows = (line.split(",") for line in path.read_text().splitlines())
    lines = [",".join(header), *(f"{day},{int(hour):02}00,{fe}" for day, hour, fe in rows)]
    (tmp_path / "belt.csv").write_text("\n".join(lines))
    assert first_lag(tmp_path / "belt.csv", **given, TIME_FIELD="HOUR") == hourly()


def test_short_undated_campaigns_are_separate_days():
    minutes, _, pairs = first_lag(fault("short-daily-campaign", "belt.csv"))
    assert (minutes, pairs) == (15, 33)


def test_a_stopped_belt_is_no_grade():
    path = fault("missing-codes", "belt.csv")
    assert "stopped" in run("chronovariogram", INPUT=path, FIELD="FE").warnings
    assert first_lag(path)[1] < 0.1


def test_a_lost_decimal_mark_is_questioned():
    result = run("beltstudy", INPUT=fault("belt-values-tenfold-apart", "belt.csv"), FIELDS=["ph"])
    assert "power of ten" in result.warnings


def test_clean_series_are_not_questioned():
    warnings = run("beltstudy", INPUT=DEMO / "belt.csv", FIELDS=["FE", "SIO2"]).warnings
    grades = ["% Iron Feed", "% Silica Concentrate"]
    warnings += run("beltstudy", INPUT=shared("data/flotation/hourly.csv"), FIELDS=grades).warnings
    assert not any(word in warnings for word in ("power of ten", "stopped", "far above"))


@pytest.mark.parametrize("given", [{}, {"TIME_UNIT": 1}])
def test_a_numeric_time_column_with_no_values_is_explained(given):
    layer = point_layer(np.zeros((30, 2)), TIME=np.full(30, np.nan), FE=np.linspace(55, 60, 30))
    with pytest.raises(QgsProcessingException, match="“TIME” holds no times"):
        run("chronovariogram", INPUT=layer, FIELD="FE", **given)
