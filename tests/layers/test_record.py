import json

import pytest
from deposits import DEMO
from qgis.core import QgsProject, QgsVectorLayer
from qgis_session import run

from orerisk.core.monitor import Monitor
from orerisk.layers.reading.reader import Snapshot
from orerisk.ui.viewer import dock

pytestmark = pytest.mark.usefixtures("qgis")
# As version 1 is stored. Later releases must go on reading it.
STORED = {
    "version": 1,
    "block_size": "10x20x5",
    "rotation": 0,
    "unit": "ft",
    "steps": [{"algorithm": "indicatorkriging", "parameters": {}, "warnings": ["Few holes."]}],
}


@pytest.fixture
def kriged(tmp_path):
    """Two blocks far apart, whose size only a record can tell."""
    (tmp_path / "b.csv").write_text("X,Y,Z,FE\n5400,8400,850,50\n5500,8600,900,50\n")
    given = {"SAMPLES": DEMO / "samples.csv", "BLOCKS": tmp_path / "b.csv", "FIELD": "FE"}
    given |= {"CUTOFF": 12, "MODEL": "1 sph(900)", "BLOCK_SIZE": "10x20x5"}
    return lambda output: run("indicatorkriging", **given, OUTPUT=output)["OUTPUT"]


def classified(blocks):
    return run("classifyresources", INPUT=blocks, DENSITY=2, REPORT="TEMPORARY_OUTPUT")


def tonnes(result):
    return result.columns("SUMMARY")["tonnes"].sum()


@pytest.mark.parametrize(
    "output", ["memory:", "{}/a.gpkg", "{}/a.shp", "ogr:dbname='{}/a.gpkg' table=\"b\" (geom)"]
)
def test_a_block_size_is_typed_once(kriged, tmp_path, output):
    assert tonnes(classified(kriged(output.format(tmp_path)))) == 4000


def test_the_record_survives_a_saved_project(kriged, tmp_path):
    saved, opened = QgsProject(), QgsProject()
    saved.addMapLayer(QgsVectorLayer(kriged(tmp_path / "a.gpkg"), "blocks"))
    assert saved.write(str(tmp_path / "mine.qgz")) and opened.read(str(tmp_path / "mine.qgz"))
    assert tonnes(classified(opened.mapLayersByName("blocks")[0])) == 4000


def test_the_viewer_knows_the_block_size(kriged, tmp_path):
    layer = QgsVectorLayer(kriged(tmp_path / "a.gpkg"))
    blocks, _ = dock._read(Snapshot(layer), Monitor())
    assert blocks.model.size.tolist() == [[10, 20, 5]]


def with_history(layer, text):
    metadata = layer.metadata()
    metadata.setHistory([f"OreRisk record: {text}"])
    layer.setMetadata(metadata)
    return layer


def test_version_one_is_read(kriged):
    result = classified(with_history(kriged("memory:"), json.dumps(STORED)))
    assert tonnes(result) == pytest.approx(4000 * 0.3048**3) and "Few holes." in result.html()


@pytest.mark.parametrize(
    "text", ["{", "[]", json.dumps({**STORED, "version": 2}), json.dumps({**STORED, "unit": 3})]
)
def test_a_damaged_or_newer_record_is_not_trusted(kriged, text):
    blocks = with_history(kriged("memory:"), text)
    assert "was not used" in run("classifyresources", INPUT=blocks, BLOCK_SIZE="5x5x5").warnings


def test_a_warning_about_the_holes_reaches_the_statement(tmp_path):
    assays = tmp_path / "assays.csv"
    assays.write_text((DEMO / "assays.csv").read_text() + "NO-COLLAR,0,5,60\n")
    holes = {"COLLARS": DEMO / "collars.csv", "SURVEYS": DEMO / "surveys.csv", "INTERVALS": assays}
    composites = run("compositedrillholes", **holes, LENGTH=10, SAMPLES=tmp_path / "s.gpkg")
    given = {"SAMPLES": composites["SAMPLES"], "FIELD": "FE", "MODEL": "1 sph(400/400/60)"}
    blocks = run("createblockmodel", SAMPLES=given["SAMPLES"], BLOCK_SIZE="100x100x20").layer()
    blocks = run("krigegrades", **given, BLOCKS=blocks, OUTPUT=tmp_path / "g.gpkg")["OUTPUT"]
    blocks = run("indicatorkriging", **given, CUTOFF=30, BLOCKS=blocks).layer()
    blocks = classified(blocks).layer()
    report = tmp_path / "r.html"
    stated = run("resourcestatement", INPUT=blocks, FIELD="estimate", DENSITY=3, REPORT=report)
    assert composites.warnings
    assert f"Composite drillholes: {composites.warnings[:25]}" in stated.html()
