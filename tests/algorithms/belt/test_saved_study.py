import json
import re
import shutil
import zipfile

import numpy as np
import pytest
from belt_trials import Belt
from qgis.core import QgsApplication, QgsProcessingException
from qgis_session import contents, point_layer, run

pytestmark = pytest.mark.usefixtures("qgis")
CALM, NOISY = Belt(0.2, 1, "exp", 100), Belt(0.8, 1, "exp", 100)


@pytest.fixture
def campaign(sheet):
    def write(file, belt=CALM, seed=0, shift=0):
        grades = belt.grades(400, np.random.RandomState(seed)) + shift
        return sheet(file, minutes=5 * np.arange(400), **{"Zn (%)": grades.round(3)})

    return write


@pytest.fixture
def saved(campaign, tmp_path):
    given = {"FIELDS": ["Zn (%)"], "LOT_MINUTES": 240, "TARGET_PERCENT": 3, "AUTHOR": "Plant 2"}
    return run("beltstudy", INPUT=campaign("may.csv"), STUDY=tmp_path / "s.orerisk", **given)


def test_a_moved_study_runs_again_to_the_same_numbers_and_a_numbered_report(saved, tmp_path):
    (moved := tmp_path / "elsewhere").mkdir()
    for name in ("may.csv", "s.orerisk"):
        shutil.move(tmp_path / name, moved)
    files = {"REPORT": tmp_path / "r.html", "DOCUMENT": tmp_path / "r.docx"}
    again = run("beltstudy", FILE=moved / "s.orerisk", STUDY=moved / "s.orerisk", **files)
    for name, column in saved.columns().items():
        np.testing.assert_array_equal(again.columns()[name], column)
    assert not again.warnings and "the nugget was" not in again.log
    html = again.html()
    assert "Author: Plant 2" in html and "<h2>1. The answer</h2>" in html
    assert re.findall(r"<figcaption>Figure (\d)", html) == ["1", "2", "3", "4"]
    with zipfile.ZipFile(files["DOCUMENT"]) as document:
        assert "Cut an increment every" in document.read("word/document.xml").decode()


def test_what_is_given_overrides_the_file_but_a_dialogs_defaults_do_not(saved):
    def lot_of(**given):
        found = run("beltstudy", FILE=saved["STUDY"], **given).columns()
        return found["minutes"][0] * found["increments"][0]

    tool = QgsApplication.processingRegistry().algorithmById("orerisk:beltstudy")
    form = {
        d.name(): d.defaultValue()
        for d in tool.parameterDefinitions()
        if d.defaultValue() is not None
    }
    assert (lot_of(**form), lot_of(**form | {"LOT_MINUTES": 60}), lot_of(LOT_MINUTES=480)) == (
        240,
        60,
        480,
    )
    tighter = run("beltstudy", FILE=saved["STUDY"], TARGET_PRECISION="0.3")
    assert tighter["RECOMMENDED"] < saved["RECOMMENDED"]


def test_new_increments_are_set_against_the_saved_campaign(saved, campaign, tmp_path):
    june = campaign("june.csv", NOISY, seed=1, shift=3)
    given = {"CHART": "memory:", "REPORT": tmp_path / "r.html"}
    later = run("beltstudy", FILE=saved["STUDY"], INPUT=june, STUDY=tmp_path / "j.orerisk", **given)
    assert "the nugget has risen" in later.html() and 'class="answer short"' in later.html()
    assert later.columns("SUMMARY")["nugget_is"][0] == "higher"
    assert "instead of the saved study's: INPUT" in later.warnings
    zones = later.columns("CHART")["zone"]
    assert np.mean(zones == "alarm") > 0.1 and "The process has changed" in later.log
    direct = run("beltstudy", INPUT=june, EARLIER=tmp_path / "may.csv", FIELDS=["Zn (%)"], **given)
    repeated = run("beltstudy", FILE=later["STUDY"], **given)
    assert (
        list(direct.columns("CHART")["zone"])
        == list(zones)
        == list(repeated.columns("CHART")["zone"])
    )

    campaign("may.csv", seed=2)
    changed = run("beltstudy", FILE=saved["STUDY"])
    assert "may.csv has changed" in changed.warnings and "which could be chance" in changed.log


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 2}, "newer OreRisk"),
        ({"baselines": {"Zn": {"mean": 1}}}, "damaged"),
        ({"choices": {"NUGGET_LAGS": np.nan}}, "damaged"),
        ({"choices": {"SPEED": 1}}, "not known: SPEED"),
        ({"choices": {"FIELDS": "Zn", "DEVIATIONS": 99}}, "DEVIATIONS"),
        (
            {"sources": [{"role": "INPUT", "file": "gone.csv", "checksum": ""}]},
            "gone.csv is not in",
        ),
    ],
)
def test_a_study_file_that_cannot_be_run_says_why(change, message, saved, tmp_path):
    path = tmp_path / "s.orerisk"
    path.write_text(json.dumps(json.loads(path.read_text("utf-8")) | change), "utf-8")
    with pytest.raises(QgsProcessingException, match=message):
        run("beltstudy", FILE=path)


def test_nothing_is_lost_to_a_mistake(saved, tmp_path):
    before = contents(tmp_path)
    layer = point_layer(np.zeros((90, 2)), minutes=np.arange(90), Zn=np.arange(90.0) % 7)
    for name, given, message in (
        ("beltstudy", {"FILE": saved["STUDY"], "OUTPUT": tmp_path / "may.csv"}, "would overwrite"),
        ("beltstudy", {"INPUT": layer, "FIELDS": ["Zn"], "STUDY": saved["STUDY"]}, "is temporary"),
        ("beltstudy", {}, "needs increments and their grades.*INPUT.*FIELDS.*FILE"),
        ("resourcestudy", {"FILE": saved["STUDY"]}, "Open it with Belt study"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run(name, **given)
    assert contents(tmp_path) == before


def test_saving_does_not_hide_a_parameter_that_had_no_effect(campaign, tmp_path):
    given = {"INPUT": campaign("may.csv"), "FIELDS": ["Zn (%)"], "STUDY": tmp_path / "s.orerisk"}
    assert "TONNES_ARE was given" in run("beltstudy", **given, TONNES_ARE=1).warnings
