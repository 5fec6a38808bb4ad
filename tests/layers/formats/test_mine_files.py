"""Other packages' files: real ones, and those that trimesh, ezdxf and omf write."""

import struct

import ezdxf
import numpy as np
import omf
import pytest
from deposits import shared
from mine_samples import (
    GRADES,
    MESH_FILES,
    SOLIDS,
    datamine_blocks,
    omf_blocks,
    write_omf,
)
from qgis.core import QgsProcessingException
from qgis_session import run
from wireframes import CORNER, as_trimesh, write_datamine, write_surpac

from orerisk.core.errors import InputError
from orerisk.core.geometry.ellipsoid import plan_axes
from orerisk.core.geometry.solids import solid_of
from orerisk.core.monitor import Monitor
from orerisk.layers.reading.mine_files import read_columns, read_drawing

pytestmark = pytest.mark.usefixtures("qgis")
QUIET = Monitor().quiet()


def sample(name):
    return shared(f"data/formats/{name}")


def corner_sets(mesh):
    return sorted(sorted(map(tuple, face)) for face in mesh.corners.round(3).tolist())


@pytest.mark.parametrize("name", MESH_FILES)
def test_a_mesh_comes_back_as_it_was_written(tmp_path, name):
    write, count = MESH_FILES[name]
    meshes = read_drawing(write(tmp_path / name), QUIET).meshes
    found = sorted(meshes, key=len)
    assert [corner_sets(mesh) for mesh in found] == [corner_sets(mesh) for mesh in SOLIDS[:count]]
    if count == 2:
        assert [m.name for m in found] == (["1", "2"] if "dtm" in name else ["minério", "dyke"])


@pytest.mark.parametrize("ending", [b"\r", b"\r\n", b"\r\r\n"])
def test_a_dxf_keeps_its_empty_values_under_any_line_ending(tmp_path, ending):
    path = MESH_FILES["faces.dxf"][0](tmp_path / "a.dxf")
    path.write_bytes(ending.join(path.read_bytes().splitlines()))
    assert list(map(len, read_drawing(path, QUIET).meshes)) == [12, 20]


def test_the_real_meshes():
    wall, drawn = (
        read_drawing(sample(f"24m-west-wall-presplits.{kind}"), QUIET).meshes[0]
        for kind in ("dtm", "dxf")
    )
    assert len(wall) == 292 and corner_sets(wall) == corner_sets(drawn)
    (pit,) = read_drawing(sample("mka_pd_stg4_202406_v1.dtm"), QUIET).meshes
    assert len(pit) == 18_528 and pit.plan_areas.sum() == pytest.approx(1_193_020.08, abs=0.005)
    (stope,) = read_drawing(sample("caseron.dxf"), QUIET).meshes
    assert len(stope) == 20
    # It is wound both ways, which misleads trimesh's own volume, and is very nearly convex.
    assert 0.999 < solid_of(stope).volume / as_trimesh(stope).convex_hull.volume < 1
    (domain,) = read_drawing(shared("data/babbitt/domain.stl"), QUIET).meshes
    solid = solid_of(domain)
    assert len(domain) == 63_749 and solid.repairs.open_edges == 3
    assert solid.volume == pytest.approx(as_trimesh(domain).volume, rel=1e-6)
    assert solid.volume == pytest.approx(6.26e10, rel=1e-3)
    plane = omf.OMFReader(str(sample("v1_plane_surface.omf"))).get_project().elements[0].geometry
    (mesh,) = read_drawing(sample("v1_plane_surface.omf"), QUIET).meshes
    assert (mesh.corners == np.array(plane.vertices.array)[plane.triangles.array]).all()


def test_the_real_strings_are_the_same_in_text_and_binary():
    text, binary = (
        run("importtable", INPUT=sample(f"test310{k}.str")).columns() for k in ("text", "binary")
    )
    assert len(text["X"]) + text["segment"].max() == 438
    assert list(text["xyz"][0]) == [478337.755, 6772122.145, 310] and text["D1"][0] == "S4_310_511"
    assert all((text[name] == binary[name]).all() for name in text)


def test_the_real_tilted_model_is_points_and_not_blocks():
    path = sample("v1_rotated_block_model_ijk.omf")
    imported = run("importtable", INPUT=path)
    rows, grid = imported.columns(), omf.OMFReader(str(path)).get_project().elements[0].geometry
    steps = np.column_stack([rows[name] + 0.5 for name in "ijk"])
    steps *= [grid.tensor_u[0], grid.tensor_v[0], grid.tensor_w[0]]
    axes = np.array([grid.axis_u, grid.axis_v, grid.axis_w])
    assert rows["xyz"] == pytest.approx(np.array(grid.origin) + steps @ axes)
    for blocks in (path, imported.layer()):
        with pytest.raises(QgsProcessingException, match="tilted block model"):
            run("exportblocks", BLOCKS=blocks)


def test_the_real_project_asks_which_table():
    path = sample("v1_test_file.omf")
    with pytest.raises(QgsProcessingException, match="“Random Points”; “Random Line”; “vol”"):
        run("importtable", INPUT=path)
    for element in omf.OMFReader(str(path)).get_project().elements:
        if not isinstance(element, omf.SurfaceElement):
            rows, data = (
                run("importtable", INPUT=path, SHEET=element.name).columns(),
                element.data[-1],
            )
            assert (rows[data.name] == data.array.array).all()


@pytest.mark.parametrize("turn", [0, 30, -120])
def test_omf_blocks_keep_their_place_size_and_codes(tmp_path, turn):
    path = write_omf(tmp_path / "a.omf", omf_blocks(turn))
    result = run("exportblocks", BLOCKS=path, CSV=tmp_path / "a.csv")
    rows = run("importtable", INPUT=tmp_path / "a.csv").columns()
    cells = ((rows["xyz"] - CORNER) @ plan_axes(turn).T / [10, 20, 5] - 0.5).round(5)
    assert (rows["FE"] == GRADES[tuple(cells.astype(int).T)]).all() and len(cells) == 23
    assert (rows["ROCK"] == np.where(cells[:, 2], "ITA", "HEM")).all()
    assert f"BLOCK_ROTATION: {turn}" in result.log and "not blocks: 1." in result.log
    assert not result.warnings and set(rows["YINC"]) == {20}


@pytest.mark.parametrize("word", [4, 8])
def test_datamine_blocks_over_several_pages(tmp_path, word):
    columns = datamine_blocks() | ({"DENSIDADE_SECA_TM3": [3.25] * 200} if word == 8 else {})
    path = write_datamine(tmp_path / "model.DM", columns, word)
    rows = run("importtable", INPUT=path).columns()
    assert list(rows)[:-1] == list(columns) and set(rows["MINE"]) == {"Serra Azul"}
    assert list(rows["ROCK"]) == [code or None for code in columns["ROCK"]]
    assert np.isnan(rows["FE"][0]) and list(rows["FE"][1:]) == [0, *columns["FE"][2:]]
    stated = run("resourcestatement", INPUT=path, FIELD="FE", DENSITY=2).columns()
    assert stated["tonnes"][0] == 199 * 500 * 2


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("a.dmx", "Datamine DMX file, a closed format.*CSV"),
        ("a.BMF", "Vulcan BMF.*OMF 1"),
        ("a.00t", "Vulcan 00t.*DXF"),
        ("a.mdl", "Surpac MDL.*CSV"),
        ("a.duf", "Deswik DUF.*DXF"),
        ("a.omf", "OMF 2.*Export it as OMF 1"),
    ],
)
def test_closed_formats_are_refused_by_name(tmp_path, name, cause):
    (tmp_path / name).write_bytes(b"PK\x03\x04" + bytes(200))
    for tool, parameter in (("importtable", "INPUT"), ("makesurface", "MESH")):
        output = {"OUTPUT": tmp_path / "a.tif"} if tool == "makesurface" else {}
        with pytest.raises(QgsProcessingException, match=cause):
            run(tool, **{parameter: tmp_path / name}, **output)


def test_what_cannot_be_read_with_confidence_is_refused(tmp_path):
    turned = write_datamine(tmp_path / "a.dm", {**datamine_blocks(), "ANGLE1": 30, "ROTAXIS1": 3})
    with pytest.raises(InputError, match="rotated Datamine model.*world coordinates"):
        read_columns(turned, None, QUIET)
    wide = write_datamine(tmp_path / "b.dm", {f"F{n}": [1.0] for n in range(69)})
    with pytest.raises(InputError, match="over 68 fields"):
        read_columns(wide, None, QUIET)
    with pytest.raises(InputError, match="two files"):
        read_drawing(write_datamine(tmp_path / "oretr.dm", {"PID1": [1.0]}), QUIET)
    write_surpac(tmp_path / "c.dtm", SOLIDS, is_binary=False).with_suffix(".str").unlink()
    with pytest.raises(InputError, match="points are in c.str"):
        read_drawing(tmp_path / "c.dtm", QUIET)
    drawing = ezdxf.new()
    drawing.blocks.new("lens").add_3dface([(0, 0, 0), (1, 0, 0), (0, 1, 0)])
    drawing.modelspace().add_blockref("lens", (5, 5, 5))
    for form, cause in (("asc", r"INSERT \(1\).*explode"), ("bin", "binary DXF")):
        drawing.saveas(tmp_path / "d.dxf", fmt=form)
        with pytest.raises(InputError, match=cause):
            read_drawing(tmp_path / "d.dxf", QUIET)


def test_dxf_lines_and_grids(tmp_path):
    drawing = ezdxf.new()
    space = drawing.modelspace()
    flat = {"elevation": 7, "extrusion": (0, 0, -1)}
    mirrored = space.add_lwpolyline([(1, 2), (3, 2), (3, 5)], close=True, dxfattribs=flat)
    space.add_polyline3d([(1, 2, 3), (4, 5, 6)])
    space.add_polyline2d([(1, 2), (4, 5)], dxfattribs={"elevation": (0, 0, 9)})
    grid = space.add_polymesh((3, 4))
    for i, j in np.ndindex(3, 4):
        grid.set_mesh_vertex((i, j), (10 * i, 10 * j, i))
    drawing.saveas(tmp_path / "a.dxf")
    found = read_drawing(tmp_path / "a.dxf", QUIET)
    ring = [list(vertex) for vertex in mirrored.vertices_in_wcs()]
    assert [line.vertices.tolist() for line in found.lines] == [
        ring + ring[:1],
        [[1, 2, 3], [4, 5, 6]],
        [[1, 2, 9], [4, 5, 9]],
    ]
    assert found.meshes[0].plan_areas.sum() == 600


def test_faces_of_mixed_size_in_ply_and_obj(tmp_path):
    """A pyramid on a square, whose volume is 4."""
    vertices = [(0, 0, 0), (2, 0, 0), (2, 2, 0), (0, 2, 0), (1, 1, 3)]
    faces = [(0, 1, 4), (1, 2, 4), (0, 1, 2, 3), (2, 3, 4), (3, 0, 4)]
    header = (
        "ply\r\nformat binary_big_endian 1.0\r\nelement vertex 5\r\nproperty uchar red\r\n"
        + "".join(f"property double {axis}\r\n" for axis in "xyz")
        + "element face 5\r\nproperty list uchar int vertex_index\r\nend_header\r\n"
    )
    body = [struct.pack(">B3d", 13, *vertex) for vertex in vertices]
    body += [struct.pack(f">B{len(face)}i", len(face), *face) for face in faces]
    (tmp_path / "a.ply").write_bytes(header.encode() + b"".join(body))
    lines = [f"v {x} {y} {z} 1" for x, y, z in vertices]
    lines += ["f " + " ".join(f"{corner - 5}/1/1" for corner in face) for face in faces]
    (tmp_path / "a.obj").write_text("\r".join(lines), encoding="utf-16")
    for name in ("a.ply", "a.obj"):
        assert solid_of(read_drawing(tmp_path / name, QUIET).meshes[0]).volume == pytest.approx(4)


def test_single_precision_at_utm_size_is_questioned(tmp_path):
    said = []
    read_drawing(
        MESH_FILES["binary.stl"][0](tmp_path / "a.stl"),
        Monitor(tell=lambda remark: said.append(remark.text)),
    )
    assert "rounds its coordinates to 0.5" in said[0]
