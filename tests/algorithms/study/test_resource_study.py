import json
import re
import shutil
import zipfile
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import openpyxl
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis_session import Log, columns_of, contents, run, write_raster
from study_cases import ORE, QUICK, sheets, write_folder
from wireframes import CORNER, box, sheet, write_obj

from orerisk.algorithms.study.resource_study import MEMORY

pytestmark = pytest.mark.usefixtures("qgis", "undrawn")


def table(study, name):
    return columns_of(QgsVectorLayer(f"{study['OUTPUT']}|layername={name}"))


def outputs(folder):
    return {"OUTPUT": folder / "study.gpkg", "REPORT": folder / "study.html"}


@pytest.fixture(scope="module")
def made(qgis, tmp_path_factory):
    folder = tmp_path_factory.mktemp("study")
    cover = {"TITLE": "Serra <Alta>", "AUTHOR": "A. Geologist", "DOCUMENT": folder / "study.docx"}
    given = {"FOLDER": write_folder(folder / "data"), **ORE, **QUICK, **outputs(folder)}
    return folder, run("resourcestudy", **given, **cover)


@pytest.fixture
def copy(made, tmp_path):
    return shutil.copytree(made[0], tmp_path / "elsewhere")


def test_with_no_orebody_it_equals_the_tools_run_one_by_one(made, tmp_path):
    data, quick = made[0] / "data", {**QUICK, "OPTIONS": f"{QUICK['OPTIONS']}; OREBODY=false"}
    study = run("resourcestudy", FOLDER=data, **ORE, **quick, **outputs(tmp_path))
    choices = json.loads((tmp_path / "study.orerisk").read_text())["choices"]
    assert choices["LENGTH"] == 7.5 and choices["BLOCK_SIZE"] == "25x25x7.5"
    files = dict(zip(("INTERVALS", "LITHOLOGY", "SURVEYS", "COLLARS"), sorted(data.iterdir())))
    samples = run("compositedrillholes", **files).layer("SAMPLES")
    blocks = run("createblockmodel", SAMPLES=samples, BLOCK_SIZE="25x25x7.5", TRIM=True).layer()
    given = {"SAMPLES": samples, "BLOCKS": blocks, "FIELD": "FE", "DISCRETIZATION": "1x1x1"}
    kriged = run("indicatorkriging", **given, CUTOFF=35, MODEL=QUICK["MODEL"]).layer()
    classes = run("classifyresources", INPUT=kriged, DENSITY=3).columns("SUMMARY")
    np.testing.assert_allclose(table(study, "classes")["tonnes"], classes["tonnes"])
    assert classes["tonnes"][0] > 0 and "could not be done" not in study.warnings


def test_its_layers_keep_their_styles_and_records(made):
    blocks = QgsVectorLayer(f"{made[1]['OUTPUT']}|layername=blocks")
    assert blocks.renderer().classAttribute() == "res_class"
    again = run(
        "resourcestatement", INPUT=blocks.source(), FIELD="estimate", DENSITY=3, CUTOFFS="35"
    )
    np.testing.assert_allclose(again.columns()["tonnes"], table(made[1], "statement")["tonnes"][:4])


def test_the_report_is_numbered_and_is_the_same_in_word(made):
    html = made[1].html()
    assert "<h1>Serra &lt;Alta&gt;</h1>" in html and "Author: A. Geologist" in html
    figures, tables = (re.findall(rf"caption>{kind} (\d+)\.", html) for kind in ("Figure", "Table"))
    assert figures == [str(n + 1) for n in range(html.count("<figure>"))]
    assert tables == [str(n + 1) for n in range(html.count("<thead>"))]
    chapters = re.findall(r"<h2>\d+\. (.*?)<", html)
    assert chapters[::3] == ["The answer", "Validation", "Drilling", "References"]
    # The typed sill is that of ore and waste together, and far above that of the body's grades.
    assert chapters[7:] == ["Every warning", "Parameters", "References"]
    with zipfile.ZipFile(made[0] / "study.docx") as document:
        body = ElementTree.fromstring(document.read("word/document.xml"))
        assert sum(name.endswith(".png") for name in document.namelist()) == len(figures)
    assert len(body.findall(".//{*}tblHeader")) == len(tables)


def test_moved_elsewhere_it_reruns_to_the_same_numbers(made, copy):
    assert str(made[0]) not in (copy / "study.orerisk").read_text()
    MEMORY.kept.clear()
    again = run("resourcestudy", FILE=copy / "study.orerisk", **outputs(copy))
    np.testing.assert_array_equal(
        table(again, "statement")["metal"], table(made[1], "statement")["metal"]
    )
    assert "No block has changed class" in again.log and "Serra" in again.html()


def test_with_new_holes_it_says_what_moved(copy):
    # A limit for which the first holes are too far apart to be measured.
    first = run(
        "resourcestudy", FILE=copy / "study.orerisk", OPTIONS="MEASURED_SPACING=70", **outputs(copy)
    )
    before = table(first, "classes")["tonnes"]
    write_folder(copy / "data", 41)
    options = "MEASURED_MAX=0.45"
    again = run("resourcestudy", FILE=copy / "study.orerisk", OPTIONS=options, **outputs(copy))
    assert "a.csv has changed since the study was saved" in again.warnings
    after = table(again, "classes")["tonnes"]
    rows = re.search(r"Before, down.*?</thead>(.*?)</table>", again.html(), re.DOTALL)[1]
    cells = re.findall(r"<td>(.*?)<", rows.replace("–", "0").replace("\u202f", ""))
    moved = np.array(cells, dtype=float).reshape(5, 5)
    assert moved[:3].sum(axis=1) == pytest.approx(before[:3], rel=0.005)
    assert moved[:, :3].sum(axis=0) == pytest.approx(after[:3], rel=0.005)
    assert after[0] > before[0]


def test_a_workbook_with_ore_by_rock_code(tmp_path):
    book = openpyxl.Workbook()
    for name, rows in sheets().items():
        own = book.create_sheet(name)
        for row in rows:
            own.append(row)
    book.save(tmp_path / "holes.xlsx")
    given = {"FOLDER": tmp_path / "holes.xlsx", "ORE_CODES": "hem", "DENSITY": 3, **QUICK}
    study = run("resourcestudy", **given, OUTPUT=tmp_path / "s.gpkg")
    assert "Lithology: holes.xlsx|b" in study.log
    # The waste around it must not dilute the hematite's 60%.
    assert np.nanmax(np.abs(table(study, "statement")["grade"] - 60)) < 1.5


def test_solids_surfaces_and_blocks_are_told_apart(tmp_path):
    folder = write_folder(tmp_path)
    write_obj(folder / "e.obj", box(0 * CORNER, 0 * CORNER + 100))
    write_obj(folder / "f.obj", sheet(lambda x, y: x / 10))
    write_raster(folder / "cava_final.tif", np.full((4, 4), 850.0), 0, 40, 10)
    (folder / "g.csv").write_text("XC,YC,ZC,XINC,YINC,ZINC\n5,5,5,10,10,10\n15,5,5,10,10,10")
    (folder / "notes.txt").write_text("Drilled in the dry season.")
    log = run("resourcestudy", FOLDER=folder, UNTIL=0).log
    found = (
        "Solids: e.obj",
        "Topography: f.obj",
        "Pit shell: cava_final.tif",
        "Block model: g.csv",
    )
    assert all(each in log for each in (*found, "notes.txt was not used"))


def test_with_densities_a_solid_a_pit_and_rock_codes_that_are_numbers(tmp_path):
    folder, rows = write_folder(tmp_path), sheets()
    assays = [[*rows["a"][0], "DENS"]] + [
        [*row, round(2 + row[3] / 30, 3)] for row in rows["a"][1:]
    ]
    numbers = {"LITO": "UNIDADE", "FIL": 10, "HEM": 20, "QTZ": 30}
    for name, own in (("a", assays), ("b", [[*row[:3], numbers[row[3]]] for row in rows["b"]])):
        (folder / f"{name}.csv").write_text("\n".join(",".join(map(str, row)) for row in own))
    low = np.array([600_100, 7_700_100, 850]) - CORNER
    write_obj(folder / "e.obj", box(low, low + [200, 200, 20]))
    pit = sheet(lambda x, y: 860 - CORNER[2] + 0 * x, side=400)
    write_obj(folder / "pit.obj", replace(pit, vertices=pit.vertices + [*(low[:2] - 100), 0]))
    options = "FOLDS=3; comparespacings.SPACINGS=50; ORIGINS=1; DISCRETIZATION=1x1x1"
    given = {"ORE_CODES": "20", "GRADES": "FE; SIO2", "MODEL": QUICK["MODEL"], "OPTIONS": options}
    study = run("resourcestudy", FOLDER=folder, **given, OUTPUT=tmp_path / "s.gpkg")
    # All of the solid is hematite of 4 t/m³, and its upper half is in the pit.
    assert table(study, "statement")["tonnes"].max() == pytest.approx(200 * 200 * 10 * 4, rel=0.04)
    assert "SIO2" in study.log.split("Measured + indicated")[1]


def test_grades_in_a_few_whole_numbers_are_not_taken_for_a_log(tmp_path):
    header, *rows = sheets()["a"]
    lines = [header[:4], *([*row[:3], 10 * round(row[3] / 10)] for row in rows)]
    (write_folder(tmp_path) / "a.csv").write_text(
        "\n".join(",".join(map(str, row)) for row in lines)
    )
    assert "Assays: a.csv" in run("resourcestudy", FOLDER=tmp_path, UNTIL=0).log


def test_a_choice_among_the_options_may_be_given_in_words(made):
    given = {"FOLDER": made[0] / "data", "UNTIL": 1}
    log = run("resourcestudy", **given, OPTIONS="DIP_CONVENTION=“Both signs are down”").log
    assert log == run("resourcestudy", **given, OPTIONS="DIP_CONVENTION=3").log
    assert log != run("resourcestudy", **given).log


def spoil(folder, case):
    study, data = folder / "study.orerisk", folder / "data"
    if case == "empty":
        for path in data.iterdir():
            path.unlink()
    elif case == "twice":
        shutil.copy(data / "a.csv", data / "old.csv")
    elif case == "moved":
        (data / "a.csv").rename(folder / "a.csv")
    elif case == "damaged":
        study.write_text(study.read_text()[:200])
    elif case == "newer":
        study.write_text(study.read_text().replace('"version": 2', '"version": 3'))
    return {"FOLDER": data, **ORE} if case in ("empty", "twice") else {"FILE": study}


@pytest.mark.parametrize(
    ("case", "message"),
    [
        ("empty", "nothing that looks like: Collars, Assays"),
        ("twice", r"a.csv; old.csv. Use a.csv .*INTERVALS=a.csv.*INTERVALS=old.csv"),
        ("moved", "a.csv is not in .* Put it back"),
        ("damaged", "is damaged"),
        ("newer", "from a newer OreRisk"),
    ],
)
def test_trouble_is_named_and_nothing_is_lost(copy, case, message):
    given = spoil(copy, case)
    before = contents(copy)
    with pytest.raises(QgsProcessingException, match=message):
        run("resourcestudy", **given, **outputs(copy))
    assert contents(copy) == before


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({}, r"FE; SIO2; LITO \(.*no density column.*CUTOFF.*DENSITY"),
        ({**ORE, "OPTIONS": "MAX_SAMPELS=3"}, "sets no parameter"),
        ({**ORE, "OPTIONS": "METHOD=1"}, "needs the id of its tool"),
        ({**ORE, "GRADES": "Au"}, "The assays have no “Au”"),
    ],
)
def test_it_asks_for_what_it_cannot_know(made, given, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("resourcestudy", FOLDER=made[0] / "data", **given)


def test_a_source_file_is_never_an_output(copy):
    before = contents(copy)
    with pytest.raises(QgsProcessingException, match="which this run also uses"):
        run("resourcestudy", FILE=copy / "study.orerisk", REPORT=copy / "data" / "a.csv")
    assert contents(copy) == before


@pytest.mark.parametrize("step", ["Checks", "Ore", "Variogram", "Classes", "Drilling"])
def test_cancel_works_at_every_step(copy, step):
    class Cancels(Log):
        def setProgressText(self, text):
            if text == step:
                self.cancel()

    before = contents(copy)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("resourcestudy", Cancels(), FILE=copy / "study.orerisk", **outputs(copy))
    assert contents(copy) == before


def test_a_guess_of_feet_is_warned_of_again_by_a_rerun(tmp_path, monkeypatch):
    monkeypatch.setattr("orerisk.core.resources.proposals._DEEP", 100)
    folder = write_folder(tmp_path / "data")
    header, *rows = sheets()["a"]
    in_tens = [[hole, 2.5 * top, 2.5 * bottom, *grades] for hole, top, bottom, *grades in rows]
    (folder / "a.csv").write_text("\n".join(",".join(map(str, row)) for row in [header, *in_tens]))
    first = run("resourcestudy", FOLDER=folder, **ORE, **QUICK, **outputs(tmp_path))
    again = run("resourcestudy", FILE=first["STUDY"], UNTIL=0)
    assert "taken as feet" in first.warnings and "taken as feet" in again.warnings


def test_a_few_holes_get_no_grid_and_holes_that_are_all_ore_get_a_statement(tmp_path):
    few = run("resourcestudy", FOLDER=write_folder(tmp_path / "few", 7), **ORE)
    assert few["RECOMMENDED"] == "" and "too few to plan a grid on" in few.log
    whole = run(
        "resourcestudy",
        FOLDER=write_folder(tmp_path / "all"),
        **{**ORE, "CUTOFF": 1},
        **outputs(tmp_path),
    )
    # The holes span about 330 m each way, and are 80 m deep.
    tonnes = table(whole, "classes")["tonnes"][:3].sum()
    assert tonnes == pytest.approx(3 * 340**2 * 80, rel=0.15) and "was assumed" in whole.warnings
