"""Columns are known by their names and contents, and what is left is asked for."""

import json
from itertools import product

import numpy as np
import pytest
import renamed_tables
from deposits import fault
from qgis_session import run
from study_cases import ORE, sheets

from orerisk import api
from orerisk.core import InputError
from orerisk.core.monitor import UNWATCHED
from orerisk.layers.reading.files import read_file
from orerisk.layers.reading.reading_rules import ReadingRules

pytestmark = pytest.mark.filterwarnings("ignore::orerisk.api.OreRiskWarning")
NAMES = [f"H{n}" for n in range(6)]
EAST, NORTH = 600_000.5 + 30 * np.arange(6), 7_700_000.25 + 20 * np.arange(6)
HEIGHT = 300.5 + np.arange(6)
COLLARS = {"hole": NAMES, "x": EAST, "y": NORTH, "z": HEIGHT}
TOPS = np.tile([0, 2, 4, 6], 6)
ASSAYS = {"hole": np.repeat(NAMES, 4), "from": TOPS, "to": TOPS + 2, "Cu": TOPS / 7 + 0.1}


def read(collars=COLLARS, assays=ASSAYS, **given):
    return api.read_drillholes(collars=collars, assays=assays, progress=False, **given)


def offered(*arguments, reader=read, **given):
    with pytest.raises(InputError) as question:
        reader(*arguments, **given)
    return [(each.setting, each.value) for each in question.value.remedies]


def places(holes):
    return np.column_stack([holes.collars[axis] for axis in "xyz"])


def write(folder, **tables):
    renamed_tables.write(tables, folder)
    return folder


@pytest.mark.parametrize(
    ("case", "grade", "logged"),
    [("header-names", "Ni_pct", "“MGA94_51_Easting”"), ("header-names-es", "Fe", "“ESTE_X”")],
)
def test_ordinary_headers_are_read(case, grade, logged):
    holes = api.read_drillholes(fault(case, ""))
    assert places(holes)[1].tolist() == [1000, 5025, 300] and holes.grades == (grade,)
    assert any(f"{logged} was taken as the easting" in each.text for each in holes.remarks)


@pytest.mark.parametrize(
    "headers",
    [
        ("CollarEast", "CollarNorth", "CollarRL"),
        ("X_WGS84_19S", "Y_WGS84_19S", "Cota msnm"),
        ("E (SIRGAS 2000)", "N (SIRGAS 2000)", "Altura"),
        ("GDA2020_mE", "GDA2020_mN", "mRL"),
    ],
)
def test_a_datum_or_a_second_word_hides_no_coordinate(headers):
    collars = {"hole": NAMES, **dict(zip(headers[::-1], (HEIGHT, NORTH, EAST)))}
    np.testing.assert_array_equal(places(read(collars)), places(read()))


@pytest.mark.parametrize("plan", [("Planned_X", "Planned_Y", "Planned_Z"), ("X", "Y", "Z")])
def test_planned_against_surveyed_collars_is_one_question(plan):
    collars = {"hole": NAMES, **dict(zip(plan, (EAST + 3, NORTH + 3, HEIGHT + 3)))}
    collars |= {"Actual_X": EAST, "Actual_Y": NORTH, "Actual_Z": HEIGHT}
    assert offered(collars) == [("COLLAR_X", plan[0]), ("COLLAR_X", "Actual_X")]
    answered = read(collars, columns={"collar_x": "Actual_X"})
    np.testing.assert_array_equal(places(answered), places(read()))


def test_angles_that_fit_either_way_are_asked_for():
    surveys = {"hole": NAMES, "depth": [0] * 6, "p": [60] * 6, "q": [45, 50, 30, 80, 70, 20]}
    assert offered(surveys=surveys) == [("SURVEY_DIP", "p"), ("SURVEY_DIP", "q")]
    holes = read(surveys=surveys, columns={"SURVEY_AZIMUTH": "q"})
    assert any("“p” was taken as the dip" in each.text for each in holes.remarks)


def test_a_lone_leftover_is_not_taken_for_what_is_missing():
    collars = {"hole": NAMES, "x": EAST, "y": NORTH, "Year": [2019] * 6}
    assert offered(collars) == [("COLLAR_Z", "Year")]
    surveys = {"hole": NAMES, "depth": [0] * 6, "dip": [-60] * 6, "Temp": [21.5] * 6}
    assert offered(surveys=surveys) == [("SURVEY_AZIMUTH", "Temp")]


def test_unnamed_angles_on_the_collars_do_not_leave_holes_vertical():
    collars = COLLARS | {"Plunge": [-60] * 6, "Trend": [270] * 6}
    assert {("SURVEY_DIP", "Plunge"), ("SURVEY_AZIMUTH", "Trend")} <= set(offered(collars))
    holes = read(collars, columns={"SURVEY_DIP": "Plunge", "SURVEY_AZIMUTH": "Trend"})
    toe = renamed_tables.study_data(holes).read_holes("", UNWATCHED.quiet()).traces[0][-1]
    np.testing.assert_allclose(toe - places(holes)[0], [-4, 0, -8 * 0.75**0.5], atol=1e-6)
    assert read(collars, columns={"SURVEY_DIP": "none"}).collars.n_rows == 6


def test_tables_of_other_things_take_no_role(tmp_path):
    rng = np.random.RandomState(0)
    others = {
        "structures": {"hole": ASSAYS["hole"], "depth": TOPS + 1.5}
        | {"alpha": rng.randint(5, 90, 24), "beta": rng.randint(0, 360, 24)},
        "stations": {"Mark": list("ABCDEF"), "a": EAST, "b": NORTH, "c": HEIGHT},
        "ground": {"n": np.arange(6), "x": EAST, "y": NORTH, "z": HEIGHT},
    }
    holes = api.read_drillholes(write(tmp_path, collars=COLLARS, assays=ASSAYS, **others))
    assert holes.files == {"0.csv": "Collars", "1.csv": "Assays", "4.csv": "Topography"}


def test_surveys_that_name_no_hole_are_not_passed_over(tmp_path):
    surveys = {"depth": [0.5, 9.5], "azimuth": [10.5, 20.5], "dip": [-60.5, -61.5]}
    write(tmp_path, collars=COLLARS, assays=ASSAYS, surveys=surveys)
    answers = offered(tmp_path, reader=api.read_drillholes)
    assert answers == [("SURVEYS", "2.csv"), ("SURVEYS", "none")]
    assert api.read_drillholes(tmp_path, surveys="none").collars.n_rows == 6


def test_collars_with_an_unknown_name_column_are_no_topography(tmp_path):
    collars = {"Ref": NAMES, "x": EAST, "y": NORTH, "z": HEIGHT}
    holes = api.read_drillholes(write(tmp_path, collars=collars, assays=ASSAYS))
    assert holes.files == {"0.csv": "Collars", "1.csv": "Assays"}


def test_an_answer_works_in_a_tool_a_study_and_its_saved_file(qgis, tmp_path):
    tables = {}
    for name, (_, *rows) in sheets(9).items():
        tables[name] = {f"{name}{n}": cells for n, cells in enumerate(zip(*rows))}
    tables["a"]["FE"] = tables["a"].pop("a3")
    data = write(tmp_path / "data", **tables)
    files = dict(zip(("INTERVALS", "LITHOLOGY", "SURVEYS", "COLLARS"), sorted(data.iterdir())))
    with pytest.raises(Exception, match="COLLAR_X=d1.*COLLAR_X=d2"):
        run("compositedrillholes", **files, LENGTH=8)
    answers = {"COLLAR_X": "d1", "SURVEY_DEPTH": "c1"}
    made = run("compositedrillholes", **files, LENGTH=8, **answers).columns("SAMPLES")
    np.testing.assert_array_equal(made["xyz"][0], [tables["d"]["d1"][0], tables["d"]["d2"][0], 896])
    with pytest.raises(Exception, match="COLLAR_X=d1 in “Other settings”"):
        run("resourcestudy", FOLDER=data, **ORE, UNTIL=1)
    sources = [{"role": r, "file": f"data/{p.name}", "checksum": ""} for r, p in files.items()]
    choices = {**ORE, "LENGTH": 8, "OPTIONS": "COLLAR_X=d1; SURVEY_DEPTH=c1"}
    saved = {"format": "OreRisk resource study", "version": 2, "sources": sources}
    (tmp_path / "s.orerisk").write_text(json.dumps(saved | {"choices": choices}))
    for given in ({"FOLDER": data, **choices}, {"FILE": tmp_path / "s.orerisk"}):
        study = run("resourcestudy", **given, UNTIL=1, OUTPUT=None)
        np.testing.assert_allclose(study.columns("SAMPLES")["xyz"], made["xyz"])
        assert "no effect" not in study.warnings and "Surveys: 2.csv" in study.log


def test_an_answer_gives_a_file_its_role(qgis, tmp_path):
    """Spot samples do not tile their holes, so nothing else shows these to be assays."""
    assays = {"p": ASSAYS["hole"], "q": 5 * TOPS, "r": 5 * TOPS + 1, "Cu": ASSAYS["Cu"]}
    data = write(tmp_path, collars=COLLARS, assays=assays)
    assert offered(data, reader=api.read_drillholes) == [("INTERVALS", "1.csv")]
    # These collars would pass for blast holes, were there no assays.
    collars = {"Ref": NAMES, "x": EAST, "y": NORTH, "z": HEIGHT, "Cu_best": HEIGHT / 99}
    write(data, collars=collars)
    options = "INTERVAL_FROM=q; INTERVAL_TO=r"
    study = run("resourcestudy", FOLDER=data, OPTIONS=options, LENGTH=1, UNTIL=1, OUTPUT=None)
    np.testing.assert_allclose(study.columns("SAMPLES")["Cu"], ASSAYS["Cu"])


@pytest.mark.parametrize(
    ("database", "language"),
    [*zip(renamed_tables.DATABASES, (0, 1, 2, 2)), *product(renamed_tables.DATABASES, [3])],
)
def test_public_tables_in_disguise_are_read_or_asked_about(database, language, tmp_path):
    assert renamed_tables.outcome(database, language, language, tmp_path) in ("same", "asked")


def cells_of(path):
    table = read_file(path, None, ReadingRules(), UNWATCHED.quiet())
    return {name: list(cells) for name, cells in table.columns.items()}


def test_tabs_that_line_up_columns_shift_none():
    (path,) = fault("tab-aligned-collars", "").iterdir()
    first = {name: cells[0] for name, cells in cells_of(path).items()}
    assert [first[f"{axis}COLLAR"] for axis in "XYZ"] == ["4110.125", "7215.375", "311.250"]
    assert (first["DEPTH"], first["METHOD"]) == ("151.5000", "RTK")


@pytest.mark.parametrize(
    ("text", "cu", "ni"),
    [
        ("id\tCu\tNi\nA\t\t2\nB\t3\t\n", ["", "3"], ["2", ""]),
        ("id\t\tCu\tNi\nA\t\t\t2\nB\t\t3\t4\n", ["", "3"], ["2", "4"]),
        ("id\t\tCu\tNi\nA\t7\t1\t2\nB\t8\t\t4\n", ["1", ""], ["2", "4"]),
        ("id\tCu\tNi\nA\t\t1\t2\nLONG-NAME\t3\t4\n", ["1", "3"], ["2", "4"]),
        ("id\t\tCu\tNi\nA\t1\t\t2\nB\t3\t\t4\n", ["1", "3"], ["2", "4"]),
        ("id,Cu,Ni\nA\0\0,1,2\nB,3,4\n", ["1", "3"], ["2", "4"]),
        ("id    Cu   Ni\nA      1    2\nB     3     4\n", ["1", "3"], ["2", "4"]),
    ],
)
def test_empty_cells_are_told_from_alignment(text, cu, ni, tmp_path):
    (tmp_path / "t.txt").write_text(text)
    cells = cells_of(tmp_path / "t.txt")
    assert (cells["Cu"], cells["Ni"]) == (cu, ni)


def test_a_gap_in_an_aligned_row_is_not_guessed(tmp_path):
    (tmp_path / "t.txt").write_text("id\t\tCu\t\tNi\nA\t1\t2\nB\t3\t4\nC\t\t5\n")
    with pytest.raises(InputError, match="row 4"):
        cells_of(tmp_path / "t.txt")
