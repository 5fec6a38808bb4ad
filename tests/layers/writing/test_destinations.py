"""No spelling of a destination reaches an input, and what is written can be read again."""

import csv
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing

import numpy as np
import pytest
from deposits import DEMO, fault
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsVectorLayer,
)
from qgis_session import columns_of, contents, run

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.fixture
def mine(tmp_path, monkeypatch):
    """The same samples as a CSV file, a Shapefile, and two tables of a GeoPackage."""
    monkeypatch.chdir(tmp_path)
    shutil.copy(fault("overwrite-delimited-layer", "samples.csv"), tmp_path)
    run("importtable", INPUT="samples.csv", OUTPUT="samples.shp")
    for table in ("samples", "other"):
        run("importtable", INPUT="samples.csv", OUTPUT=in_table(tmp_path / "mine.gpkg", table))
    return tmp_path


def in_table(path, table):
    return f"ogr:dbname='{path}' table=\"{table}\" (geom)"


def assert_refused(folder, source, output):
    before = contents(folder)
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run("samplestatistics", SAMPLES=source, FIELDS=["FE"], OUTPUT=output)
    assert contents(folder) == before


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("samples.csv", "./samples.csv"),
        ("samples.shp", "samples.dbf"),
        ("mine.gpkg|layername=samples", "mine"),
        ("mine.gpkg|layername=samples", "mine.gpkg"),
        ("mine.gpkg|layername=samples", in_table("mine.gpkg", "Samples")),
        ("mine.gpkg|layername=SAMPLES", in_table("mine.gpkg", "samples")),
        ("mine.gpkg|layerid=0", in_table("mine.gpkg", "samples")),
        ("mine.gpkg", in_table("mine.gpkg", "samples")),
    ],
)
def test_spellings_of_an_input(mine, source, output):
    assert_refused(mine, source, output)


@pytest.mark.parametrize("link", ["symlink_to", "hardlink_to"])
def test_links_to_an_input(mine, link):
    getattr(mine / "link.csv", link)(mine / "samples.csv")
    assert_refused(mine, "samples.csv", "link.csv")


def test_a_delimited_text_layer_and_an_expression(mine):
    uri = f"{(mine / 'samples.csv').as_uri()}?type=csv&xField=X&yField=Y"
    layer = QgsVectorLayer(uri, "samples", "delimitedtext")
    assert_refused(mine, layer, mine / "samples.csv")
    QgsProject.instance().addMapLayer(layer)
    try:
        output = QgsProperty.fromExpression("'samples' || '.csv'")
        assert_refused(mine, QgsProcessingFeatureSourceDefinition(layer.id()), output)
    finally:
        QgsProject.instance().clear()


def test_a_later_step_of_a_model(tmp_path):
    belt = shutil.copy(fault("overwrite-in-model", "belt.csv"), tmp_path)
    given, before = {"FIELD": "FE", "LOT_MINUTES": 480, "INTERVALS": "60"}, contents(tmp_path)
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run("belttointerval", INPUT=belt, **given, **{"samplingerror:OUTPUT": belt})
    assert contents(tmp_path) == before


def test_a_model_that_fails_late_leaves_no_layer_or_file(tmp_path):
    import processing

    project = QgsProject.instance()
    given = {"COLLARS": str(DEMO / "collars.csv"), "INTERVALS": str(DEMO / "assays.csv")}
    for name, target in (("SAMPLES", str(tmp_path / "a.gpkg")), ("TRACES", "memory:")):
        given[f"compositedrillholes:{name}"] = QgsProcessingOutputLayerDefinition(target, project)
    given |= {"classifyresources:OUTPUT": "memory:", "LENGTH": 10, "FIELD": "FE", "CUTOFF": 30}
    context = processing.tools.dataobjects.createContext()
    with pytest.raises(QgsProcessingException):
        processing.run("orerisk:holestoresources", {**given, "BLOCK_SIZE": "0x0"}, context=context)
    assert not (context.layersToLoadOnCompletion() or project.mapLayers() or contents(tmp_path))


def test_a_table_joins_its_geopackage_with_its_style(mine):
    output = in_table(mine / "mine.gpkg", "blocks")
    given = {"FIELD": "FE", "BLOCKS": fault("duplicate-fid", "blocks.csv"), "MODEL": "1 sph(90)"}
    result = run("krigegrades", SAMPLES="mine.gpkg|layername=samples", **given, OUTPUT=output)
    assert result.layer().renderer().type() == "graduatedSymbol"
    for table in ("samples", "other"):
        assert columns_of(QgsVectorLayer(f"mine.gpkg|layername={table}"))["FE"][0] == 55
    with closing(sqlite3.connect("mine.gpkg")) as database:
        assert database.execute("PRAGMA integrity_check").fetchone() == ("ok",)


def test_a_geopackage_that_is_being_edited_keeps_its_lock_and_its_edits(mine):
    layer = QgsVectorLayer(f"{mine}/mine.gpkg|layername=other")
    layer.startEditing()
    layer.changeAttributeValue(1, layer.fields().indexOf("FE"), 70)
    run("importtable", INPUT="samples.csv", OUTPUT=in_table(mine / "mine.gpkg", "new"))
    # Without our lock, another process would think itself the last, and remove the journal.
    assert (mine / "mine.gpkg-wal").exists()
    script = "import sqlite3; d = sqlite3.connect('mine.gpkg'); d.execute('SELECT * FROM new')"
    subprocess.run([sys.executable, "-c", f"{script}; d.close()"], check=True)
    assert (mine / "mine.gpkg-wal").exists() and layer.commitChanges()
    assert columns_of(QgsVectorLayer("mine.gpkg|layername=other"))["FE"][0] == 70


@pytest.mark.parametrize("name", ["mine.gpkg", "grades.vrt", "grades.png"])
def test_formats_that_cannot_hold_grades_are_refused(mine, name):
    before = contents(mine)
    with pytest.raises(QgsProcessingException, match="tif"):
        run("exportblocks", BLOCKS=DEMO / "blocks.csv", FIELD="FE", RASTER=mine / name)
    assert contents(mine) == before


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "shp", "gpkg", "geojson"])
def test_the_next_tool_reads_what_one_wrote(tmp_path, suffix):
    holes = {"COLLARS": "collars", "INTERVALS": "assays"}
    given = {key: fault("csv-without-coordinates", f"{name}.csv") for key, name in holes.items()}
    samples, blocks = tmp_path / f"samples.{suffix}", tmp_path / f"blocks.{suffix}"
    run("compositedrillholes", **given, LENGTH=100, SAMPLES=samples)
    assert run("importtable", INPUT=samples).columns()["xyz"].tolist() == [[1000, 2000, 450]]
    given = {"SAMPLES": samples, "MARGIN": 20, "BLOCK_SIZE": "25x25x10"}
    run("createblockmodel", **given, OUTPUT=blocks)
    expected = run("createblockmodel", **given).columns()["xyz"]
    np.testing.assert_array_equal(run("importtable", INPUT=blocks).columns()["xyz"], expected)


def test_headers_stay_text_in_a_spreadsheet(tmp_path):
    holes = {"COLLARS": "collars", "INTERVALS": "assays"}
    given = {key: fault("formula-in-header", f"{name}.csv") for key, name in holes.items()}
    run("compositedrillholes", **given, LENGTH=100, SAMPLES=tmp_path / "out.csv")
    header = next(csv.reader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    assert "'=1+1" in header and not any(name.startswith("=") for name in header)


def test_columns_named_fid_and_geom(tmp_path):
    given = {key: fault("duplicate-fid", f"{key.lower()}.csv") for key in ("SAMPLES", "BLOCKS")}
    result = run("krigegrades", **given, FIELD="FE", MODEL="1 sph(200)", OUTPUT=tmp_path / "a.gpkg")
    assert list(result.columns()["fid"][:3]) == [1, 2, 1]
    (tmp_path / "b.csv").write_text("X,Y,geom\n1000,2000,lens\n")
    result = run("importtable", INPUT=tmp_path / "b.csv", OUTPUT=tmp_path / "b.gpkg")
    assert list(result.columns()["geom"]) == ["lens"]


def test_a_second_grade_keeps_the_first():
    case, given = "second-grade-overwrites-first", {"MODEL": "1 sph(90)"}
    given["SAMPLES"] = fault(case, "samples.csv")
    density = run("krigegrades", **given, FIELD="sg", BLOCKS=fault(case, "blocks.csv"))
    alone = run("krigegrades", **given, FIELD="zn", BLOCKS=fault(case, "blocks.csv")).columns()
    both = run("krigegrades", **given, FIELD="zn", BLOCKS=density.layer()).columns()
    np.testing.assert_array_equal(both["sg_est"], density.columns()["estimate"])
    np.testing.assert_array_equal(both["zn_est"], alone["estimate"])


def test_a_new_shapefile_takes_no_part_of_the_old(mine):
    run("importtable", INPUT="samples.csv", CRS="EPSG:31983", OUTPUT="samples.shp")
    run("importtable", INPUT="samples.csv", OUTPUT="samples.shp")
    dataset = gdal.OpenEx("samples.shp")
    assert dataset.GetLayer(0).GetSpatialRef() is None
