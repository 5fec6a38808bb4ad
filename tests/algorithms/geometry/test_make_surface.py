"""Surfaces from meshes, points, contours and collars, against closed forms."""

import numpy as np
import pytest
from deposits import DEMO, shared
from osgeo import gdal
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsVectorLayer
from qgis_session import point_layer, run
from wireframes import CORNER, box, sheet, write_obj

pytestmark = pytest.mark.usefixtures("qgis")


def surface(folder, **parameters):
    """The local X, Y and Z of the cells that have an elevation, their area, and the run."""
    result = run("makesurface", OUTPUT=folder / "surface.tif", **parameters)
    raster = gdal.Open(result["OUTPUT"])
    (west, size, _, north, _, _), heights = raster.GetGeoTransform(), raster.ReadAsArray()
    row, column = np.nonzero(heights != raster.GetRasterBand(1).GetNoDataValue())
    xyz = np.column_stack(
        [west + (column + 0.5) * size, north - (row + 0.5) * size, heights[row, column]]
    )
    return (xyz - CORNER).T, len(row) * size**2, result


def slope(x, y):
    return 10 + 0.3 * x - 0.1 * y


def test_a_mesh_and_its_points_give_the_plane(tmp_path):
    mesh = sheet(slope)
    for source in (
        {"MESH": write_obj(tmp_path / "a.obj", mesh)},
        {"POINTS": point_layer(mesh.vertices)},
    ):
        (x, y, z), area, result = surface(tmp_path, CELL_SIZE=10, **source)
        assert z == pytest.approx(slope(x, y), abs=1e-6) and area == 200**2 and not result.warnings
    assert "31983" in gdal.Open(result["OUTPUT"]).GetProjection()


@pytest.mark.parametrize("kind", ["LineString", "LineStringZ", "Polygon"])
def test_contours_give_a_square_pit(tmp_path, kind):
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:31983&field=COTA:double", "contours", "memory")
    for reach in (20, 40, 60, 80):
        ring = CORNER + reach * np.array(
            [(1, 1, 1), (1, -1, 1), (-1, -1, 1), (-1, 1, 1), (1, 1, 1)]
        )
        text = ", ".join(" ".join(map(str, point[: 2 + ("Z" in kind)])) for point in ring)
        feature = QgsFeature(layer.fields())
        feature.setGeometry(
            QgsGeometry.fromWkt(f"{kind}(({text}))" if kind == "Polygon" else f"{kind}({text})")
        )
        feature.setAttributes([None if "Z" in kind else float(ring[0, 2])])
        layer.dataProvider().addFeatures([feature])
    (x, y, z), area, _ = surface(tmp_path, POINTS=layer, CELL_SIZE=2)
    # Triangles cut the corners of the pit, but not its walls.
    on_wall = np.abs(np.abs(x) - np.abs(y)) > 20
    assert z[on_wall] == pytest.approx(
        np.max(np.abs([x, y, 0 * x + 20]), axis=0)[on_wall], abs=1e-6
    )
    assert area == 160**2


def test_collars_reach_past_the_drilling_and_leave_out_those_underground(tmp_path):
    collars = np.vstack([sheet(slope).vertices, CORNER + [110, 110, -200]])
    layer = point_layer(collars, BHID=np.arange(len(collars)))
    (x, y, z), _, result = surface(tmp_path, POINTS=layer, CELL_SIZE=2)
    within = (np.abs(x - 100) < 100) & (np.abs(y - 100) < 100)
    assert z[within] == pytest.approx(slope(x, y)[within], abs=1e-6) and x.min() == -19
    assert "1 of 26 rows left out" in result.warnings


def test_a_solid_needs_a_side(tmp_path):
    path = write_obj(tmp_path / "a.obj", box([0, 0, -30], [50, 50, 20]))
    with pytest.raises(QgsProcessingException, match="100.0% of its area.*SIDE=1.*SIDE=2"):
        surface(tmp_path, MESH=path)
    for side, level in ((1, 20), (2, -30)):
        assert set(surface(tmp_path, MESH=path, SIDE=side, CELL_SIZE=5)[0][2]) == {level}


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({}, "either MESH or POINTS"),
        ({"POINTS": DEMO / "collars.csv", "CELL_SIZE": 0.01}, "larger cells .*CELL_SIZE"),
        ({"MESH": "nowhere.dxf"}, "nowhere.dxf was not found"),
    ],
)
def test_bad_input_is_explained(tmp_path, given, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        surface(tmp_path, **given)


def test_a_real_pit_from_its_triangles_and_from_its_strings_alone(tmp_path):
    path, strings = shared("data/formats/mka_pd_stg4_202406_v1.dtm"), tmp_path / "pit.str"
    strings.write_bytes(path.with_suffix(".str").read_bytes())
    (x, y, z), area, _ = surface(tmp_path, MESH=path)
    assert area == pytest.approx(1_193_020, rel=1e-3)
    (east, north, level), *_ = surface(tmp_path, MESH=strings)
    assert np.abs(level[np.isin(east + 1j * north, x + 1j * y)] - z).mean() < 0.1
