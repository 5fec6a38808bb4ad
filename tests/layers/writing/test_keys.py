"""Results land on their own rows, and the fast way through a GeoPackage equals QGIS's."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from deposits import lattice
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import ogr
from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis_session import columns_of, point_layer, run

from orerisk.core.monitor import Monitor
from orerisk.layers.reading.reader import file_behind, read_features
from orerisk.layers.reading.reading_rules import ReadingRules
from orerisk.layers.writing import sinks

pytestmark = pytest.mark.usefixtures("qgis")


def awkward(path, keys, odd_column, state):
    """Block n lies at x = 1000 + 10 n, and both of its columns say which it is."""
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    table = dataset.CreateLayer("b", None, ogr.wkbPoint, ["FID=k", "GEOMETRY_NAME=shape"])
    table.CreateField(ogr.FieldDefn(odd_column, ogr.OFTInteger))
    table.CreateField(ogr.FieldDefn("tag", ogr.OFTString))
    for n, key in enumerate(keys):
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetFID(key)
        feature.SetField(0, 100 - n)
        feature.SetField(1, str(n))
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT ({1000 + 10 * n} 2000)"))
        table.CreateFeature(feature)
    del table, dataset
    with closing(sqlite3.connect(path)) as database:
        database.executescript(
            "CREATE VIEW v AS SELECT * FROM b ORDER BY tag DESC;"
            "INSERT INTO gpkg_contents (table_name, data_type, srs_id) VALUES ('v', 'features', 0);"
            "INSERT INTO gpkg_geometry_columns VALUES ('v', 'shape', 'POINT', 0, 0, 0);"
        )
    layer = QgsVectorLayer(f"{path}|layername={'v' if state == 'view' else 'b'}")
    if state == "filtered":
        layer.setSubsetString("tag != '1'")
    if state == "edited":
        layer.startEditing()
        layer.deleteFeature(keys[1])
    return layer


@settings(max_examples=40)
@given(
    st.lists(st.integers(1, 10_000), min_size=4, max_size=9, unique=True),
    st.sampled_from(["RowID", "_rowid_", "oid", "fid", "geom", "plain"]),
    st.sampled_from(["table", "view", "filtered", "edited"]),
    st.booleans(),
)
def test_awkward_geopackages(tmp_path_factory, keys, odd_column, state, in_bulk):
    folder = tmp_path_factory.mktemp("keys")
    layer = awkward(folder / "in.gpkg", keys, odd_column, state)
    fast, slow = (
        read_features(layer, "", ReadingRules(), Monitor(), file)
        for file in (file_behind(layer), None)
    )
    assert (fast.source.features is None) == (state == "table")
    np.testing.assert_array_equal(fast.points, slow.points)
    assert {k: list(v) for k, v in fast.columns.items()} == {
        k: list(v) for k, v in slow.columns.items()
    }

    # Between two samples, a linear variogram gives a straight line.
    samples = point_layer([[1000, 2000], [1100, 2000]], crs="", FE=[20.0, 30.0])
    usual = {"FIELD": "FE", "MODEL": "1 sph(1000000)", "BLOCK_SIZE": "10x10", "SEARCH": "500"}
    usual |= {"MIN_SAMPLES": 1, "DISCRETIZATION": "1x1x1", "OUTPUT": folder / "out.gpkg"}
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sinks, "LARGE_LAYER", 0 if in_bulk else 100)
        blocks = run("krigegrades", SAMPLES=samples, BLOCKS=layer, **usual).columns()
    numbers = blocks["tag"].astype(int)
    expected = columns_of(layer.materialize(QgsFeatureRequest()))["tag"]
    assert sorted(blocks["tag"]) == sorted(expected)
    np.testing.assert_array_equal(blocks["xyz"][:, 0], 1000 + 10 * numbers)
    np.testing.assert_array_equal(blocks[odd_column], 100 - numbers)
    np.testing.assert_allclose(blocks["estimate"], 20 + numbers, atol=1e-4)
    layer.rollBack()


def test_classes_written_in_bulk_equal_those_written_one_by_one(tmp_path, monkeypatch):
    chances = [1, 0.8, np.nan, 0.1]
    blocks = point_layer(lattice((2, 2), 10, 1000), p_ore=chances, ik_var=[0.1] * 4, a=list("ab c"))
    plain = run("classifyresources", INPUT=blocks, OUTPUT=tmp_path / "plain.gpkg").columns()
    monkeypatch.setattr(sinks, "LARGE_LAYER", 0)
    calls, insert = [], sinks.insert_points
    monkeypatch.setattr(sinks, "insert_points", lambda *given: calls.append(insert(*given)))
    bulk = run("classifyresources", INPUT=blocks, OUTPUT=tmp_path / "bulk.gpkg").columns()
    assert calls
    np.testing.assert_equal(bulk, plain)
