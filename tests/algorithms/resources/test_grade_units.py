"""A grade's unit is read, inferred or asked for, and travels from the assays to the statement."""

import numpy as np
import pytest
from deposits import fault, lattice
from qgis.core import QgsApplication
from qgis_session import point_layer, run
from study_cases import QUICK

from orerisk import api

pytestmark = [pytest.mark.usefixtures("qgis"), pytest.mark.filterwarnings("ignore::UserWarning")]
OUNCE = 31.1034768
# Of 16,000 t, at a density of 2.
CENTRES = lattice((2, 2, 2), (10, 10, 10))


def stated(columns, **parameters):
    first, *others = columns
    blocks = point_layer(CENTRES, **{name: np.full(8, float(v)) for name, v in columns.items()})
    given = {"INPUT": blocks, "FIELD": first, "OTHER_FIELDS": others, "DENSITY": 2}
    result = run("resourcestatement", **given, **parameters)
    return {name: column[0] for name, column in result.columns().items()}, result


def is_empty(value):
    return not value or value != value


def study(folder, field, missing_codes=(), **more):
    holes = api.read_drillholes(folder, missing_codes=missing_codes)
    found = api.resource_study(holes, field, cutoff=0.5, density=2.7, spacings=False, **more)
    total = found.statement.where(res_class="measured+indicated", domain="")
    return {name: column[0] for name, column in total.items()}, found


def test_gold_with_no_unit_is_stated_in_grams_a_tonne():
    total, found = study(fault("gold-as-percent", ""), "Au")
    assert (total["grade_unit"], total["metal_unit"]) == ("g/t", "oz")
    assert total["grade"] == pytest.approx(1.78, abs=0.015)
    assert total["metal"] == pytest.approx(total["tonnes"] * total["grade"] / OUNCE)
    assert "inferred, not read: Au (g/t)" in found.answer


def test_a_filler_is_questioned_and_its_metal_can_be_left_out():
    folder = fault("placeholder-grade", "")
    (question,) = (r for r in api.read_drillholes(folder).remarks if "filler" in r.text)
    assert question.is_warning and "30%, are exactly 1," in question.text
    dropped, kept = (study(folder, "Au_gpt", remedy.value) for remedy in question.remedies)
    assert kept[0]["metal"] - dropped[0]["metal"] == pytest.approx(15_000, rel=0.15)
    assert not any("filler" in r.text for each in (dropped, kept) for r in each[1].remarks)


def test_several_grades_each_get_their_own_unit(tmp_path):
    grades = {"Cu": 0.6, "Au": 0.4, "Mo": 120, "Pt_ppb": 50, "SG": 2.7, "MET": 900}
    line, result = stated(grades, REPORT=tmp_path / "a.html")
    assert (line["metal"], line["Mo_met"], line["Pt_met"]) == pytest.approx((96, 1920, 0.8))
    assert line["Au_met"] == pytest.approx(6400 / OUNCE)
    assert all(is_empty(line[name]) for name in ("SG_met", "SG_unit", "MET_met", "MET_unit"))
    assert "OTHER_UNITS=?,?,?,?,ppm" in result.warnings and "“SG”" not in result.warnings
    assert "inferred, not read: Cu (%)" in result.html()
    line, result = stated(grades, OTHER_UNITS="?,?,?,?,ppm")
    assert line["MET_met"] == pytest.approx(14_400) and "What unit" not in result.warnings


@pytest.mark.parametrize(
    ("name", "value", "answer", "metal"),
    [("grade", 200, 2, 3200), ("Ni", 45, 2, 720), ("U3O8", 1.5, 7, 12), ("U3O8", 1.5, 6, 24)],
)
def test_no_metal_is_stated_until_the_question_is_answered(tmp_path, name, value, answer, metal):
    line, asked = stated({name: value}, REPORT=tmp_path / "a.html")
    assert (line["tonnes"], line["grade"]) == pytest.approx((16_000, value))
    assert all(is_empty(line[each]) for each in ("metal", "grade_unit", "metal_unit"))
    assert f"GRADE_UNIT={answer}" in asked.warnings and "Metal (" not in asked.html()
    line, answered = stated({name: value}, GRADE_UNIT=answer)
    assert line["metal"] == pytest.approx(metal) and "What unit" not in answered.warnings


@pytest.mark.parametrize("given", [{}, {"GRADE_UNIT": 0}])
def test_the_released_default_makes_no_percentage_of_gold_or_of_a_thickness(given):
    assert stated({"Au": 2}, **given)[0]["grade_unit"] == "g/t"
    line, result = stated({"thickness": 3}, **given)
    assert is_empty(line["metal"]) and is_empty(line["grade_unit"])
    assert "16.0\xa0kt at 3.00." in result.log


def test_a_released_program_that_gives_no_unit_keeps_its_percent_and_is_asked():
    line, result = stated({"grade": 2})
    assert line["metal"] == pytest.approx(320) and "percent was assumed" in result.log
    assert "What unit" in result.warnings and not stated({"grade": 2}, GRADE_UNIT=0)[
        1
    ].warnings.count("What unit")


def test_the_dialog_leaves_the_unit_to_the_data():
    tool = QgsApplication.processingRegistry().algorithmById("orerisk:resourcestatement")
    usual = tool.parameterDefinition("GRADE_UNIT").defaultValueForGui()
    assert is_empty(stated({"grade": 2}, GRADE_UNIT=usual)[0]["metal"])


@pytest.mark.parametrize(
    ("grades", "given"),
    [
        ({"Au_pct": 1.8}, {}),
        ({"Ni": 45}, {"GRADE_UNIT": 0}),
        ({"Cu": 0.6}, {"GRADE_UNIT": 1}),
        ({"Au": 4}, {"GRADE_UNIT": 3}),
        ({"Cu": 1, "Ag": 30}, {"OTHER_UNITS": "%"}),
    ],
)
def test_a_unit_that_was_given_is_still_questioned(grades, given):
    assert "hard to believe" in stated(grades, **given)[1].warnings


@pytest.fixture(params=["row", "cells"])
def sheets(request, tmp_path):
    """Gold in ounces a ton, at values that would pass for g/t."""
    rng, holes = np.random.RandomState(0), np.argwhere(np.ones((4, 4))) * 25
    above, after = (["-,m,m,oz/ton"], "") if request.param == "row" else ([], " oz/ton")
    rows = [
        f"H{n},{top},{top + 2},{rng.normal(0.9 if 4 <= top < 16 else 0.1, 0.02):.3f}{after}"
        for n in range(16)
        for top in range(0, 20, 2)
    ]
    collars = [f"H{n},{1000 + x},{5000 + y},300" for n, (x, y) in enumerate(holes)]
    (folder := tmp_path / "holes").mkdir()
    (folder / "assay.csv").write_text("\n".join(["hole,from,to,Au", *above, *rows]))
    (folder / "collar.csv").write_text("\n".join(["hole,x,y,z", *collars]))
    return folder


@pytest.mark.parametrize("sheets", ["row"], indirect=True)
def test_a_study_s_blocks_keep_a_unit_that_is_not_in_the_header(sheets, tmp_path):
    output, ore = tmp_path / "study.gpkg", {"FIELD": "Au", "CUTOFF": 0.5, "DENSITY": 2.7}
    run("resourcestudy", FOLDER=sheets, **ore, **QUICK, BLOCK_SIZE="25x25x6", OUTPUT=output)
    again = run("resourcestatement", INPUT=f"{output}|layername=blocks", FIELD="Au_est", DENSITY=2)
    assert set(again.columns()["grade_unit"]) == {"oz/st"}


def test_a_study_in_python_states_it_too(sheets):
    quick = {"model": QUICK["MODEL"], "block_size": (25, 25, 6)}
    for has_body in (True, False):
        assert study(sheets, "Au", orebody=has_body, **quick)[0]["grade_unit"] == "oz/st"


def test_the_single_tools_pass_it_on_through_saved_layers(sheets, tmp_path):
    assays, samples, blocks = (tmp_path / name for name in ("a.gpkg", "b.shp", "c.gpkg"))
    run("importtable", INPUT=sheets / "assay.csv", OUTPUT=assays)
    run("compositedrillholes", COLLARS=sheets / "collar.csv", INTERVALS=assays, SAMPLES=samples)
    model = point_layer(CENTRES + [1020, 5020, 280], Au=np.ones(8))
    run("krigegrades", SAMPLES=samples, BLOCKS=model, FIELD="Au", MODEL="1 sph(90)", OUTPUT=blocks)
    # The model's own Au is not the samples'.
    for field, unit in (("Au_est", "oz/st"), ("estimate", "oz/st"), ("Au", "g/t")):
        found = run("resourcestatement", INPUT=blocks, FIELD=field, DENSITY=2).columns()
        assert found["grade_unit"][0] == unit
