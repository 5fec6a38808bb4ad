"""A study never gives an old result for new data, and writes as much as it has done."""

import hashlib
import re
import sqlite3
import zipfile
from contextlib import closing

import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer
from qgis_session import run
from study_cases import ORE, write_folder

from orerisk.layers.formats.geopackage import table_kinds
from orerisk.layers.study.checksums import checksum, is_unchanged

pytestmark = pytest.mark.usefixtures("qgis", "undrawn")


@pytest.fixture
def assays(tmp_path):
    text = write_folder(tmp_path) / "a.csv"
    run("importtable", INPUT=text, OUTPUT=text.with_suffix(".gpkg"))
    text.unlink()
    with closing(sqlite3.connect(text.with_suffix(".gpkg"))) as database, database:
        database.execute("delete from gpkg_metadata")
    yield text.with_suffix(".gpkg")
    QgsProject.instance().clear()


def mean_grade(folder):
    log = run("resourcestudy", FOLDER=folder, UNTIL=2, **ORE).log
    return float(re.search(r"FE averages (\d+\.?\d*)", log)[1])


def test_an_edit_that_is_still_in_the_write_ahead_log_is_seen(assays):
    with closing(sqlite3.connect(assays)) as database:
        database.execute("pragma journal_mode = wal")
        before, stored, stamp = mean_grade(assays.parent), checksum(assays), assays.stat()
        with database:
            database.execute("update a set FE = FE + 2")
        assert (assays.stat().st_mtime_ns, assays.stat().st_size) == (
            stamp.st_mtime_ns,
            stamp.st_size,
        )
        assert mean_grade(assays.parent) == pytest.approx(before + 2, abs=0.11)
        assert not is_unchanged(assays, stored)


def test_unsaved_edits_stop_the_study_and_a_style_is_no_change(assays):
    stored = checksum(assays)
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(assays), "Assays"))
    layer.saveStyleToDatabase("Mine", "", True, "")
    assert is_unchanged(assays, stored)
    layer.startEditing()
    layer.changeAttributeValue(1, layer.fields().indexOf("FE"), 60)
    with pytest.raises(QgsProcessingException, match="“Assays” has edits that are not yet in a"):
        mean_grade(assays.parent)
    layer.rollBack()


@pytest.mark.parametrize(
    ("main", "changed"),
    [
        ("a.shp", "a.DBF"),
        ("a.shp", "a.prj"),
        ("a.shp", "a.cpg"),
        ("a.tif", "a.tfw"),
        ("a.csv", "a.csv.txt"),
    ],
)
def test_a_companion_is_part_of_its_file(tmp_path, main, changed):
    (path := tmp_path / main).write_bytes(b"main")
    (tmp_path / changed).write_bytes(b"one")
    stored = checksum(path)
    assert is_unchanged(path, stored)
    (tmp_path / changed).write_bytes(b"two")
    assert not is_unchanged(path, stored)


def test_only_text_is_blind_to_line_endings_and_released_checksums_still_hold(tmp_path):
    for name, is_text in (("a.csv", True), ("a.xlsx", False)):
        (path := tmp_path / name).write_bytes(b"1\n2")
        stored = checksum(path)
        assert is_unchanged(path, hashlib.sha256(b"1\n2").hexdigest()[:16])
        path.write_bytes(b"1\r\n2")
        assert is_unchanged(path, stored) == is_text


def test_a_study_that_stops_early_writes_what_it_has(tmp_path):
    given = {"FOLDER": write_folder(tmp_path / "data"), **ORE}
    files = {"OUTPUT": "s.gpkg", "REPORT": "s.html", "DOCUMENT": "s.docx"}
    files = {name: tmp_path / file for name, file in files.items()}
    study = run("resourcestudy", **given, UNTIL=2, **files)
    assert "composites" in table_kinds(files["OUTPUT"]) and "FE averages" in study.html()
    with zipfile.ZipFile(files["DOCUMENT"]) as document:
        assert b'w:instr="PAGE"' in document.read("word/footer.xml")
        margins = re.search(rb"<w:pgMar[^>]*", document.read("word/document.xml"))[0]
    assert len(re.findall(rb"w:(top|right|bottom|left|header|footer|gutter)=", margins)) == 7
    with pytest.raises(QgsProcessingException, match="no results to write"):
        run("resourcestudy", **given, UNTIL=0, OUTPUT=tmp_path / "none.gpkg")


def test_a_missing_grade_is_not_taken_for_an_option(tmp_path):
    assays = write_folder(tmp_path) / "a.csv"
    assays.write_text(assays.read_text().replace("FE", "FE_pct", 1))
    with pytest.raises(QgsProcessingException, match="AU") as refusal:
        run("resourcestudy", FOLDER=tmp_path, **{**ORE, "FIELD": "FE_pct"}, GRADES="AU", UNTIL=2)
    assert "FE_pct" in str(refusal.value) and "OPTIONS" not in str(refusal.value)


def test_a_database_table_is_read_as_it_is_now(tmp_path):
    (text := tmp_path / "a.csv").write_text("id,fe\na,1.5\nb,2.5\n")
    run("importtable", INPUT=text, OUTPUT=(path := tmp_path / "b.sqlite"))
    layer = QgsVectorLayer(f"{path}|layername=b")
    assert run("importtable", INPUT=layer).columns()["fe"].sum() == 4
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("update b set fe = 2 * fe")
    assert run("importtable", INPUT=layer).columns()["fe"].sum() == 8
