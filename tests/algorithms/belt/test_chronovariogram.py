from datetime import datetime, timedelta

import numpy as np
import pytest
from deposits import DEMO, shared
from qgis_session import run

pytestmark = pytest.mark.usefixtures("qgis")

GRADES = np.random.RandomState(1).normal(10, 1, 90).round(2)
MINUTES = np.delete(np.arange(95) * 20, range(40, 45))
MOMENTS = [datetime(2024, 3, 13, 22) + timedelta(minutes=int(m)) for m in MINUTES]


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


def test_the_nugget_from_duplicates_or_as_given():
    given = {"INPUT": DEMO / "belt.csv", "FIELD": "SIO2"}
    # The demo's assays were made with a standard deviation of 0.22.
    assert run("chronovariogram", **given, DUPLICATE_FIELD="SIO2_DUP")["NUGGET"] == pytest.approx(
        0.22**2, rel=0.15
    )
    assert run("chronovariogram", **given, NUGGET=0.01).columns()["gamma"][0] == 0.01
