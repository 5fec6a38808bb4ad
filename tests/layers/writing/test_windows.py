"""Results under Windows' file rules, and with their earlier selves loaded in QGIS."""

import os
import sqlite3
import stat
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsFeatureRenderer, QgsProcessingException, QgsProject, QgsVectorLayer
from qgis.PyQt.QtGui import QColor
from qgis_session import columns_of, contents, point_layer, run
from windows import Windows

from orerisk.layers.formats.geopackage import reading
from orerisk.layers.writing.staging import may_write_in

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.fixture
def windows(monkeypatch):
    yield Windows(monkeypatch)
    QgsProject.instance().clear()


def write(path, count=3, name="grade"):
    points = 1000.0 + np.arange(3 * count).reshape(-1, 3)
    return run(
        "importtable", INPUT=point_layer(points, **{name: np.arange(count) + 0.5}), OUTPUT=path
    )


def test_results_are_made_in_a_folder_with_the_permissions_of_their_own(tmp_path, monkeypatch):
    # On Windows, a folder made with 0o700 is private, and its files stay so when they are moved.
    modes, mkdir = [], os.mkdir
    monkeypatch.setattr(os, "mkdir", lambda p, mode=0o777: modes.append(mode) or mkdir(p, mode))
    (plain := tmp_path / "plain").touch()
    write(result := tmp_path / "sondagem ação.gpkg")
    assert set(modes) == {0o777}
    assert stat.S_IMODE(result.stat().st_mode) & 0o644 == stat.S_IMODE(plain.stat().st_mode) & 0o644


def test_a_read_only_folder_is_named_at_once(tmp_path, windows):
    windows.read_only.add(tmp_path)
    with pytest.raises(QgsProcessingException, match="may not write in that folder"):
        write(tmp_path / "new" / "a.gpkg")
    assert not may_write_in(tmp_path) and not list(tmp_path.iterdir())


@pytest.mark.parametrize("length", [250, 300])
def test_a_long_path_is_named_as_the_cause(tmp_path, windows, length):
    name = "a" * (length - len(str(tmp_path)) - 105)
    (folder := tmp_path / ("f" * 98)).mkdir()
    with pytest.raises(QgsProcessingException, match="path is too long"):
        write(folder / f"{name}.gpkg")
    assert not list(folder.iterdir())


def test_a_file_that_a_spreadsheet_holds_is_left_whole(tmp_path, windows):
    write(path := tmp_path / "a.csv")
    before = contents(tmp_path)
    windows.locked.add(path)
    with pytest.raises(QgsProcessingException, match="Close it in other programs"):
        write(path, 5)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("is_windows", [True, False])
@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_a_loaded_result_is_made_again_and_keeps_its_style(tmp_path, windows, suffix, is_windows):
    write(path := tmp_path / f"a.{suffix}")
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), "Mine"))
    assert len(columns_of(layer)["grade"]) == 3
    if layer.isSpatial():
        layer.setRenderer(QgsFeatureRenderer.defaultRenderer(layer.geometryType()))
        layer.renderer().symbol().setColor(QColor("#123456"))
    windows.shared |= set(tmp_path.iterdir()) if is_windows else set()
    write(path, 5, "copper")
    assert layer.name() == "Mine" and layer.featureCount() == 5
    assert np.array(columns_of(layer)["copper"], float)[-1] == 4.5
    assert not layer.isSpatial() or layer.renderer().symbol().color().name() == "#123456"


def test_a_database_is_opened_by_its_path_and_not_by_an_address(tmp_path, monkeypatch):
    # SQLite refuses file://server/share, which is the address of a network folder.
    write(path := tmp_path / "a #1 50%.gpkg")
    opened, connect = [], sqlite3.connect
    monkeypatch.setattr(sqlite3, "connect", lambda name: opened.append(name) or connect(name))
    with closing(reading(path)) as database:
        assert database.execute("select count(*) from gpkg_contents").fetchone()[0]
    assert list(map(Path, opened)) == [path]
