"""Outputs are saved in each format and loaded, as from a dialog."""

import json
from types import SimpleNamespace

import interface
import numpy as np
import pytest
from deposits import lattice
from dialog_runs import FORMATS, assert_same, run_and_load
from qgis_session import point_layer, run

PINNED = json.loads(interface.PINNED.read_text(encoding="utf-8"))["algorithms"]
WITH_LAYERS = [
    name
    for name, entry in PINNED.items()
    if any(parameter["type"] == "sink" for parameter in entry["parameters"].values())
]


@pytest.fixture(scope="module")
def examples(qgis, tmp_path_factory):
    runs = interface.examples(tmp_path_factory.mktemp("inputs"))
    holes = {"FIELD": "FE", "CUTOFF": 30, "BLOCK_SIZE": "100x100x50", "MODEL": interface.MODEL}
    return {
        **runs,
        "holestoresources": {**runs["compositedrillholes"], **holes},
        "blockstospacing": {k: v for k, v in runs["comparespacings"].items() if k != "ORIGINS"},
        "belttointerval": {**runs["chronovariogram"], "LOT_MINUTES": 480, "INTERVALS": "15"},
    }


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", WITH_LAYERS)
def test_every_output_in_every_format(name, examples, project, tmp_path, undrawn):
    temporary, _ = run_and_load(name, examples[name])
    assert temporary
    for suffix in FORMATS:
        saved, _ = run_and_load(name, examples[name], tmp_path, suffix)
        assert set(saved) == set(temporary)
        for key, layer in saved.items():
            assert_same(layer, temporary[key])


@pytest.fixture
def blocks(qgis):
    """The user's columns would take the names of a result's, and of each other."""
    centres = lattice((3, 3, 2), (40, 40, 25)) + [600_000.125, 7_700_000.375, 0]
    grades = np.arange(1, 19) / 7e6
    own = {"risk_cause_2019": grades + 2, "teor_médio_1": grades, "teor_médio_2": grades + 1}
    return point_layer(centres, **own, ik_var=grades + 0.2, p_ore=np.linspace(0, 1, 18))


@pytest.fixture
def sheets(tmp_path):
    rows = {
        "COLLARS": "BHID,X,Y,Z\nSão 1,600000.5,7700000.25,90\nB,600050,7700000,90",
        "SURVEYS": "BHID,AT,AZ,DIP\nSão 1,0,30,-60\nB,0,0,-90",
        "INTERVALS": "BHID,FROM,TO,Fe_recovered,Fe_recovered_2\nSão 1,0,4,61,1\nB,0,4,30,2\n"
        "B,4,8,45,3\nC,0,4,9,4",
    }
    for name, text in rows.items():
        (tmp_path / f"{name}.txt").write_text(text, encoding="utf-8")
    return {**{name: tmp_path / f"{name}.txt" for name in rows}, "LENGTH": 4}


@pytest.mark.parametrize("suffix", FORMATS)
def test_each_kind_of_shape_and_style(suffix, sheets, blocks, project, tmp_path):
    runs = [
        ("compositedrillholes", sheets, ()),  # Graduated points, plain lines and a table.
        ("classifyresources", {"INPUT": blocks}, ("OUTPUT",)),  # Blocks by category.
        ("exportblocks", {"BLOCKS": blocks, "FIELD": "teor_médio_2"}, ("POLYGONS",)),
    ]
    for name, given, only in runs:
        temporary, _ = run_and_load(name, given, only=only)
        saved, log = run_and_load(name, given, tmp_path, suffix, only)
        for key, layer in temporary.items():
            assert_same(saved[key], layer)
        assert any("were renamed" in text for text in log.warnings) == (suffix == "shp")


def test_a_shapefile_opened_later_keeps_its_style_and_the_results_names(blocks, tmp_path):
    made = run("classifyresources", INPUT=blocks, OUTPUT=tmp_path / "a.shp")
    assert "risk_cause_2019 → risk_cau_1, teor_médio_1 → teor_médi," in made.warnings
    assert_same(made.layer(), run("classifyresources", INPUT=blocks).layer())


@pytest.mark.parametrize(
    ("suffix", "length", "said"), [("shp", 255, "cut in: note"), ("xlsx", 2**15, "Excel")]
)
def test_text_that_a_format_cannot_hold_is_remarked_on(qgis, suffix, length, said, tmp_path):
    for size in (length - 1, length):
        (tmp_path / "a.csv").write_text(f"X,Y,note\n1000,2000,{'A' * size}")
        made = run("importtable", INPUT=tmp_path / "a.csv", OUTPUT=tmp_path / f"{size}.{suffix}")
        assert (said in made.warnings) == (size == length)


def test_tables_saved_as_shapefiles_can_be_read_again(sheets, tmp_path, qgis):
    saved = {
        name: run("importtable", INPUT=sheets[name], OUTPUT=tmp_path / f"{name}.shp")["OUTPUT"]
        for name in ("SURVEYS", "INTERVALS")
    }
    again, first = (run("compositedrillholes", **each) for each in (sheets | saved, sheets))
    np.testing.assert_array_equal(again.columns("SAMPLES")["xyz"], first.columns("SAMPLES")["xyz"])


@pytest.mark.parametrize("suffix", ["", "gpkg"])
def test_a_style_that_fails_is_logged_and_stops_nothing(
    suffix, sheets, project, tmp_path, monkeypatch
):
    logged = []
    monkeypatch.setattr("orerisk.layers.writing.styles.QgsSymbol", None)
    log = SimpleNamespace(logMessage=lambda text, *_: logged.append(text))
    monkeypatch.setattr("orerisk.layers.optional.QgsMessageLog", log)
    loaded, _ = run_and_load("compositedrillholes", sheets, tmp_path, suffix)
    assert loaded["SAMPLES"].featureCount() == 3 and "defaultSymbol" in logged[0]
