import csv
import os
import re
import subprocess
import sys

import numpy as np
import pytest
from deposits import DEMO, ROOT
from qgis_session import run

from orerisk import api

pytestmark = pytest.mark.filterwarnings("ignore::orerisk.api.OreRiskWarning")

BELT = DEMO / "belt.csv"
GRADES = np.random.RandomState(1).normal(10, 1, 90).round(2)
SHORT = {"minutes": 5 * np.arange(90), "Zn": GRADES}


class Frame:
    """As a DataFrame is: with keys and columns, but no Mapping."""

    def __init__(self, columns):
        self._columns = columns

    def keys(self):
        return list(self._columns)

    def __getitem__(self, name):
        return self._columns[name]


def assert_same(table, expected):
    assert list(table) == list(expected)
    for name, values in expected.items():
        if values.dtype == object:
            values = [text or "" for text in values]
        np.testing.assert_array_equal(table[name], values, err_msg=name)


def silica(increments):
    return api.belt_study(
        increments,
        fields="SIO2",
        duplicate_fields="SIO2_DUP",
        target_precision=0.15,
        upper_limit=4.6,
    )


@pytest.fixture(scope="module")
def study():
    with pytest.warns(api.OreRiskWarning, match="cycle"):
        return silica(BELT)


def test_the_study_equals_the_algorithm(study, qgis):
    tool = run(
        "beltstudy",
        INPUT=BELT,
        FIELDS=["SIO2"],
        DUPLICATE_FIELDS="SIO2_DUP",
        TARGET_PRECISION="0.15",
        UPPER_LIMIT="4.6",
        CHART="memory:",
    )
    for table, name in (
        (study.errors, "OUTPUT"),
        (study.summary, "SUMMARY"),
        (study.chart, "CHART"),
    ):
        assert_same(table, tool.columns(name))
    assert study.recommended_minutes == tool["RECOMMENDED"] and study.answer in tool.log
    assert all(remark.text in tool.log for remark in study.remarks)


def test_a_frame_equals_the_file(study):
    with BELT.open(encoding="utf-8") as file:
        (time, *names), *rows = csv.reader(file)
    times, *cells = zip(*rows)
    columns = {n: np.array([float(c or "nan") for c in each]) for n, each in zip(names, cells)}
    found = silica(Frame({time: np.array(times, dtype="M8[ns]"), **columns}))
    assert_same(found.errors, study.errors)
    assert_same(found.summary, study.summary)


def test_the_steps_equal_the_study(study):
    series = api.read_belt_series(BELT, field="SIO2", duplicate_field="SIO2_DUP")
    variogram = api.belt_variogram(series)
    errors = api.sampling_error(variogram, target_precision=0.15)
    assert_same(errors.table, {name: study.errors[name] for name in errors.table})
    assert (errors.answer, variogram.model) == (study.answer, study.summary["model"][0])
    assert set(series.remarks) < set(variogram.remarks) < set(errors.remarks)


def test_a_check_of_the_sampler_joins_the_error_budget():
    check = api.check_sampler(
        DEMO / "duplicates.csv",
        field="SIO2_A",
        duplicate_field="SIO2_B",
        split_field="SIO2_A_SPLIT",
        repeat_field="SIO2_A_AGAIN",
    )
    alone, checked = (api.belt_study(SHORT, fields="Zn", checks=each) for each in (None, check))
    added = (check.summary["var_prep"] + check.summary["var_assay"]) * GRADES.mean() ** 2
    gain = checked.errors["lot_var"] - alone.errors["lot_var"]
    assert gain[0] == pytest.approx(added[0], rel=0.02)


def test_results_show_themselves(tmp_path):
    increments = {"minutes": SHORT["minutes"], "<b>Zn": GRADES}
    series = api.read_belt_series(increments, field="<b>Zn")
    variogram = api.belt_variogram(series)
    study = api.belt_study(increments, fields="<b>Zn", earlier=increments)
    for result in (series, variogram, study):
        html = result._repr_html_()
        assert "<img" in html and "<table" in html and "<b>" not in html
        assert repr(result).startswith(type(result).__name__) and len(repr(result)) < 3000
    with pytest.raises(api.InputError, match=".html or .docx"):
        study.save_report(tmp_path / "belt.pdf")


def test_a_question_names_the_keywords_that_answer_it():
    increments = {"time": 45000 + np.arange(90), "Zn": GRADES}
    with pytest.raises(api.InputError, match="time_unit='days'.*time_unit='minutes'"):
        api.belt_study(increments, fields="Zn")
    seen = []
    with pytest.warns(api.OreRiskWarning) as caught:
        api.belt_study(
            increments, fields="Zn", time_unit="minutes", mass_unit="g", progress=seen.append
        )
    assert "mass_unit was given, but has no effect" in str(caught[-1].message)
    assert caught[-1].filename == __file__ and seen == sorted(seen) and seen[-1] == 1


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"increments": [1, 2]}, "increments must be a file, or a mapping"),
        ({"increments": {"n": range(90), "Zn": GRADES}}, "time_field=….*interval_minutes=…"),
        ({"fields": "Cu"}, "“Cu”.*Zn"),
        ({"fields": []}, "fields must name"),
        ({"target_precision": "0.1"}, "target_precision must be a number"),
        ({"target_precision": [0.1, 0.2]}, "an entry for each of the 1"),
        ({"target_precision": {"Cu": 1}}, "“Cu”, which is not one of: Zn"),
        ({"target_precision": 1, "target_percent": 1}, "both.*target_precision=…"),
        ({"lower_limit": 5, "upper_limit": 4}, "lower_limit=…"),
        ({"lot_minutes": 0}, "lot_minutes must be above zero"),
        ({"lot_minutes": 1}, "longer than the lot.*lot_minutes=…"),
        ({"lot_tonnes": 5000}, "tonnes_field=….*flow_field=….*interval_tonnes=…"),
        ({"confidence": 0.95}, "from 50 to 99"),
        ({"form": "mass_weighted"}, "mass_field=…"),
        ({"time_field": 3}, "time_field must be a column's name"),
        ({"lot_minuts": 60}, "no argument lot_minuts"),
        ({"earlier": {"Zn": GRADES}}, "The earlier campaign: .*time_field=…"),
        ({"checks": SHORT}, "not a summary"),
    ],
)
def test_misuse_is_explained(given, message):
    with pytest.raises(api.InputError, match=message):
        api.belt_study(**{"increments": SHORT, "fields": "Zn", **given})


def test_a_step_takes_only_the_step_before():
    series = api.read_belt_series(SHORT, field="Zn")
    with pytest.raises(api.InputError, match="what read_belt_series returns, not a dict"):
        api.belt_variogram(SHORT)
    with pytest.raises(api.InputError, match="what belt_variogram returns, not a BeltSeries"):
        api.sampling_error(series)
    with pytest.raises(api.InputError, match="spaced by time"):
        api.sampling_error(api.belt_variogram(series), lot_tonnes=5000)


def test_the_example_runs_without_qgis_or_gdal(tmp_path):
    script = (
        "import runpy, sys; sys.modules.update(qgis=None, osgeo=None, PyQt5=None); "
        "runpy.run_path(sys.argv.pop(1), run_name='__main__')"
    )
    done = subprocess.run(
        [sys.executable, "-c", script, ROOT / "examples" / "belt_study.py"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONIOENCODING": "utf-8"},
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, done.stderr
    answer = re.match(r"Cut an increment every \d+ minutes\.", done.stdout)
    report = (tmp_path / "belt.html").read_text(encoding="utf-8")
    assert answer[0] in report and "Control chart" in report and "target_precision" in report
