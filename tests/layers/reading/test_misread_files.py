"""Ordinary tables that are easily read wrongly, through the algorithms that read them."""

import numpy as np
import pytest
from deposits import DATABASES, DEMO, fault, shared, sheets_of
from qgis.core import QgsProcessingException
from qgis_session import run

from orerisk.core.errors import InputError
from orerisk.core.monitor import Monitor
from orerisk.layers.reading.files import read_file
from orerisk.layers.reading.reading_rules import ReadingRules

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.fixture
def table(tmp_path):
    def write(*lines, name="table.csv"):
        (tmp_path / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
        return tmp_path / name

    return write


def composited(case, **given):
    files = {"COLLARS": "collars", "SURVEYS": "surveys", "INTERVALS": "assays"}
    paths = {key: fault(case, f"{name}.csv") for key, name in files.items()}
    found = {key: path for key, path in paths.items() if path.exists()}
    return run("compositedrillholes", **{**found, "LENGTH": 100, **given})


def statistics_of(table, *grades, **given):
    rows = (f"{1000 + 50 * n},{2000 + 37 * n % 90},{cell}" for n, cell in enumerate(grades))
    return run("samplestatistics", SAMPLES=table("X,Y,FE", *rows), FIELDS=["FE"], **given)


def test_the_delimiter_fits_the_header_and_the_rows():
    case = "semicolon-in-description"
    files = {"COLLARS": "collar", "INTERVALS": "assay", "LITHOLOGY": "litho"}
    given = {key: fault(case, f"{name}.csv") for key, name in files.items()}
    samples = run("compositedrillholes", **given, LENGTH=10).columns("SAMPLES")
    assert list(samples["rock"]) == ["SST", "SHL"]


@pytest.mark.parametrize(
    "lines",
    [
        ("id;FE;note", "a;55,5;red, soft, wet", "b;56,5;blue, hard, dry"),
        ("id\tFE\tnote", "a\t55,5\tred; soft, wet", "b\t56,5\tblue; hard, dry"),
        ("Mine A; pit 2; 2024", "id,FE,note", "a,55.5,x;y;z;w", "b,56.5,x;y;z;w"),
    ],
)
def test_delimiters_inside_cells(table, lines):
    assert list(run("importtable", INPUT=table(*lines)).columns()["FE"]) == [55.5, 56.5]


def test_yttrium_is_never_a_northing():
    samples = run("importtable", INPUT=fault("yttrium-as-northing", "samples.csv")).columns()
    assert list(samples["xyz"][0]) == [501_000, 7_802_000, 400] and samples["Y"][0] == 35


@pytest.mark.parametrize("header", ["Y,LESTE,NORTE,COTA", "y,XC,YC,ZC", "Y,UTM_E,UTM_N,RL"])
def test_coordinates_are_found_as_a_set(table, header):
    path = table(header, "35,501000,7802000,400", "48,501050,7802100,400")
    assert list(run("importtable", INPUT=path).columns()["xyz"][0]) == [501_000, 7_802_000, 400]


def test_yttrium_is_composited():
    samples = composited("yttrium-not-composited", LENGTH=10).columns("SAMPLES")
    assert (samples["La"][0], samples["Y"][0], samples["xyz"][0, 1]) == (120, 35, 2000)


def test_a_run_of_nines_is_no_detection_limit():
    assert composited("missing-codes", LENGTH=10).columns("SAMPLES")["FE"] == pytest.approx([60])


@pytest.mark.parametrize("name", ["samples.csv", "samples9999.csv"])
def test_runs_of_nines_are_missing(name):
    result = run("samplestatistics", SAMPLES=fault("missing-codes", name), FIELDS=["FE"])
    assert result.columns()["mean"] == pytest.approx([57.5])


@pytest.mark.parametrize("code", ["-9", "-99.9", "-9999.9", "-99999", "999", "9999.99"])
def test_any_run_of_nines_is_missing(table, code):
    assert statistics_of(table, 55, 57, code, 60, 58).columns()["mean"] == pytest.approx([57.5])


def test_nines_that_could_be_grades_stay(table):
    assert statistics_of(table, 9, 9.9, 99, 62.1).columns()["mean"] == pytest.approx([45])


def test_users_name_their_own_codes(table):
    result = statistics_of(table, 55, -1, "sem amostra", 60, MISSING_CODES="-1; Sem amostra")
    assert result.columns()["mean"] == pytest.approx([57.5]) and "2 of 4" in result.warnings


@pytest.mark.parametrize("cell", ["-1", "5800"])
def test_unbelievable_grades_are_questioned(table, cell):
    assert cell in statistics_of(table, 55, 57, cell, 60, 58, 56).warnings


def test_a_grade_stays_one_when_most_cells_are_below_detection():
    result = composited("grade-as-rock-code", LENGTH=1)
    assert np.nanmax(result.columns("SAMPLES")["AU"]) == 8.5 and "AU" in result.warnings


@pytest.mark.parametrize("word", ["<LD", "LQ", "abaixo do LD", "bajo LD", "below detection", "tr"])
def test_below_detection_in_any_language(table, word):
    assays = table("HOLE_ID,FROM,TO,AU", f"A,0,1,{word}", "A,1,2,8.5", f"A,2,3,{word}")
    grades = composited("grade-as-rock-code", INTERVALS=assays, LENGTH=1).columns("SAMPLES")["AU"]
    assert grades.dtype == float and np.nanmax(grades) == 8.5


def test_cells_may_carry_their_unit(table):
    assays = table("HOLE_ID,FROM,TO,AU", "A,0,1,1.2 g/t", "A,1,2,0.4g/t")
    samples = composited("grade-as-rock-code", INTERVALS=assays, LENGTH=2).columns("SAMPLES")
    assert samples["AU"] == pytest.approx([0.8])


def test_angles_may_carry_a_degree_sign():
    (middle,) = composited("degree-sign").columns("SAMPLES")["xyz"]
    assert middle == pytest.approx([1025, 2000, 500 - 25 * 3**0.5])


def test_inclination_from_the_vertical():
    with pytest.raises(QgsProcessingException, match="DIP_CONVENTION"):
        composited("inclination-from-vertical")
    (middle,) = composited("inclination-from-vertical", DIP_CONVENTION=4).columns("SAMPLES")["xyz"]
    radius, turned = 100 / np.radians(2), np.radians(1)
    expected = [1000 + radius * (1 - np.cos(turned)), 2000, 500 - radius * np.sin(turned)]
    assert middle == pytest.approx(expected)


def test_depths_in_feet_under_collars_in_metres():
    result = composited("feet-in-headers")
    assert "converted" in result.warnings
    assert result.columns("SAMPLES")["xyz"][0, 2] == pytest.approx(500 - 50 * 0.3048)


def test_short_tons_per_cubic_foot_are_refused_until_declared():
    given = {"FIELD": "au", "GRADE_UNIT": 3, "LENGTH_UNIT": 2, "DENSITY_FIELD": "density"}
    given["INPUT"] = fault("density-in-tons-per-cubic-foot", "blocks.csv")
    with pytest.raises(QgsProcessingException, match=r"0\.08.*DENSITY_UNIT"):
        run("resourcestatement", **given)
    stated = run("resourcestatement", **given, DENSITY_UNIT=4).columns()
    assert (stated["tonnes"][0], stated["metal"][0]) == pytest.approx((3919.04, 129.6), rel=1e-5)


@pytest.mark.parametrize(
    ("header", "cell", "given", "tonnes"),
    [
        ("density (kg/m3)", 2700, {}, 2700),
        ("density (lb/ft3)", 100, {}, 1601.846),
        ("density", 12.5, {"DENSITY_UNIT": 5}, 2562.95),
        ("mass (short tons)", 1000, {}, 907.185),
        ("mass", 1000, {"TONNES_UNIT": 2}, 907.185),
    ],
)
def test_units_of_density_and_mass(table, header, cell, given, tonnes):
    path = table(f"x,y,z,dx,dy,dz,FE,res_class,{header}", f"505,505,5,10,10,10,60,measured,{cell}")
    field = {"DENSITY_FIELD" if "density" in header else "TONNES_FIELD": header}
    stated = run("resourcestatement", INPUT=path, FIELD="FE", **field, **given).columns()
    assert stated["tonnes"][0] == pytest.approx(tonnes, rel=1e-5)


def test_a_word_that_is_not_understood_is_never_a_choice(table):
    def precision(path):
        result = run("samplingerror", VARIOGRAM=path, MEAN=60, LOT_MINUTES=480)
        return result.columns()["half_width"]

    english, portuguese = (fault("form-absoluta", f"absolut{end}.csv") for end in "ea")
    np.testing.assert_array_equal(precision(portuguese), precision(english))
    with pytest.raises(QgsProcessingException, match="bruta"):
        precision(table(english.read_text().replace("absolute", "bruta")))


def test_messages_name_labels_offer_what_the_tool_has_and_count_rightly(table):
    assert "1 cell is below zero" in statistics_of(table, 55, 57, -1, 60, 58).warnings
    surveys = table("HOLE_ID,AT,AZIMUTH,DIP", "A,0,east,steep")
    with pytest.raises(QgsProcessingException) as caught:
        composited("degree-sign", SURVEYS=surveys)
    assert "east" in str(caught.value) and "ORE_CODES" not in str(caught.value)
    with pytest.raises(QgsProcessingException, match="“Sign of the dips”, DIP_CONVENTION=4"):
        composited("inclination-from-vertical")


@pytest.mark.parametrize(
    ("lines", "read", "answers"),
    [
        (
            ("ID,DAY", "A,03/04/2024", "B,05/06/2024"),
            lambda found: found.moments("DAY"),
            ["DATE_ORDER=1", "DATE_ORDER=2"],
        ),
        (
            ("ID\tCU", "A\t1,234", "B\t2,345"),
            lambda found: found.numbers("CU"),
            ["DECIMAL_MARK=1", "DECIMAL_MARK=2"],
        ),
        (
            ("Hole_ID,HoleID,CU", "A,B,1", "C,D,2"),
            lambda found: found.find("hole", None, "HOLE_FIELD"),
            ["HOLE_FIELD=Hole_ID", "HOLE_FIELD=HoleID"],
        ),
    ],
)
def test_an_ambiguity_offers_each_answer(table, lines, read, answers):
    with pytest.raises(InputError) as caught:
        read(read_file(table(*lines), None, ReadingRules(), Monitor()))
    assert [remedy.assignment for remedy in caught.value.remedies] == answers
    assert caught.value.remedies[0].setting not in caught.value.cause


def test_a_parameter_without_effect_is_questioned():
    given = {"SAMPLES": DEMO / "samples.csv", "BLOCK_SIZE": "100x100x50"}
    assert "no effect" not in run("createblockmodel", **given, TRIM=True, MAX_DISTANCE=90).warnings
    given = {"INPUT": fault("xlsx-percent", "control.csv"), "FIELD": "FE", "THICKNESS": 10}
    assert "DENSITY" in run("resourcestatement", **given, DENSITY=3, TONNES_FIELD="X").warnings


@pytest.mark.parametrize("above", [[], ["Pit 2, June", ""], ["sep=,"]])
def test_vulcan_header(table, above):
    names, *rows = fault("vulcan-header", "blocks.csv").read_text().replace("-9", "-1").splitlines()
    blocks = run("importtable", INPUT=table(*above, names, "", *rows)).columns()
    assert len(blocks["fe"]) == 12 and np.isnan(blocks["fe"]).sum() == 1


def volume_of(path):
    result = run("classifyresources", INPUT=path, DENSITY=2, APPLY_RULES=False)
    return result.columns("SUMMARY")["tonnes"].max() / 2


def test_leapfrog_header(table):
    lines = fault("leapfrog-header", "blocks.csv").read_text().splitlines()
    assert len(run("importtable", INPUT=table(*lines)).columns()["Fe"]) == 12
    # Two blocks far apart, whose size nothing else shows.
    rows = ["X,Y,Z,p_ore,ik_var", "1005,2005,105,1,0", "1035,2025,105,1,0"]
    assert volume_of(table(*lines[:13], *rows)) == 2000
    for angle in ("dip", "pitch"):
        tilted = [line.replace(f"{angle}: 0", f"{angle}: 15") for line in lines]
        with pytest.raises(QgsProcessingException, match=f"{angle} = 15"):
            run("importtable", INPUT=table(*tilted))


def test_leapfrog_rotation(table):
    turn = np.radians(30)
    lines = ["# azimuth: 30 degrees", "# parent block size: 20 10 5", "X,Y,Z,Fe", "500,500,5,60"]
    result = run("exportblocks", BLOCKS=table(*lines), FIELD="Fe", POLYGONS="memory:")
    (block,) = result.layer("POLYGONS").getFeatures()
    corners = np.array([(p.x(), p.y()) for p in block.geometry().vertices()]) - 500
    north = [np.sin(turn), np.cos(turn)]
    assert np.abs(corners @ north) == pytest.approx(5)


@pytest.mark.parametrize(("position", "centre"), [("Centre", 1000), ("Bottom Left", 1005)])
def test_micromine_header(table, position, centre):
    header = ["EAST,NORTH,RL,FE", "R,R,R,R", f"1000,10,2000,10,100,5,{position}"]
    blocks = run("importtable", INPUT=table(*header, "1000,2000,100,60", "1010,2000,100,61"))
    assert list(blocks.columns()["xyz"][:, 0]) == [centre, centre + 10]


def doubts_in(result):
    marks = ("far above", "below zero", "power of ten", "stopped", "no effect", "missing-value")
    return [line for line in result.warnings.splitlines() if any(mark in line for mark in marks)]


@pytest.mark.parametrize(
    "name",
    [
        *(f"demo/{name}.csv" for name in ("assays", "belt", "blocks", "samples", "surveys")),
        *(f"data/{name}/{sheet}.csv" for name in DATABASES for sheet in ("collar", "survey")),
        "data/flotation/hourly.csv",
        "data/duplicates/copper.csv",
        "data/duplicates/susceptibility.csv",
        "data/walker-lake/samples.dat",
    ],
)
def test_clean_tables_are_not_questioned(name):
    path = DEMO.parent / name if name.startswith("demo") else shared(name)
    assert not doubts_in(run("importtable", INPUT=path))


@pytest.mark.parametrize(
    ("name", "grades"),
    [
        ("demo/samples.csv", ["FE"]),
        ("demo/blocks.csv", ["FE", "DENSITY"]),
        ("data/mclaughlin/blocks.csv", ["AU"]),
        ("data/walker-lake/exhaustive.csv", ["U", "V"]),
        ("data/duplicates/copper.csv", ["original", "duplicate"]),
    ],
)
def test_clean_grades_are_not_questioned(name, grades):
    """Importing a table does not judge its values as grades."""
    path, warnings = DEMO.parent / name if name.startswith("demo") else shared(name), []
    found = read_file(
        path,
        None,
        ReadingRules(),
        Monitor(tell=lambda remark: remark.is_warning and warnings.append(str(remark))),
    )
    assert all(np.isfinite(found.grades(grade)).any() for grade in grades) and not warnings


@pytest.mark.parametrize("database", DATABASES)
def test_real_assays_are_not_questioned(database):
    assert not doubts_in(run("compositedrillholes", **sheets_of(database), LENGTH=100))
