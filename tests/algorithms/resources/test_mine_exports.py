"""OMF, DXF and OBJ as omf, ezdxf and trimesh read them."""

import ezdxf
import numpy as np
import omf
import pytest
import trimesh
from deposits import lattice, shared
from qgis.core import QgsProcessingException
from qgis_session import point_layer, run
from wireframes import CORNER

from orerisk.core.geometry.ellipsoid import plan_axes

pytestmark = pytest.mark.usefixtures("qgis")
NAMES = np.array(["measured", "indicated", "inferred", "waste"])


def speckled(rotation):
    """Classes at random, so that blocks touch along edges in every way, with some blocks
    missing.
    """
    rng = np.random.default_rng(1)
    local = lattice((6, 5, 4), (10, 20, 5))[rng.permutation(120)[:100]]
    return local @ plan_axes(rotation) + CORNER, NAMES[rng.integers(4, size=100)]


def solids_in_dxf(path):
    drawing, corners = ezdxf.readfile(path), {}
    assert not drawing.audit().has_errors
    for face in drawing.modelspace():
        corners.setdefault(face.dxf.layer, []).append([list(face[corner]) for corner in range(3)])
    return {
        name: trimesh.Trimesh(**trimesh.triangles.to_kwargs(own - CORNER))
        for name, own in corners.items()
    }


@pytest.mark.parametrize("rotation", [0, 30])
def test_each_class_is_a_closed_solid_of_its_blocks(tmp_path, rotation):
    centres, classes = speckled(rotation)
    blocks, files = (
        point_layer(centres, res_class=classes),
        {"DXF": tmp_path / "a.dxf", "OBJ": tmp_path / "a.obj"},
    )
    run("exportblocks", BLOCKS=blocks, BLOCK_SIZE="10x20x5", **files)
    scene = trimesh.load(files["OBJ"], split_objects=True, group_material=False, force="scene")
    moved = {name: mesh.apply_translation(-CORNER) for name, mesh in scene.geometry.items()}
    for meshes in (solids_in_dxf(files["DXF"]), moved):
        assert set(meshes) == set(NAMES[:3])
        for name, mesh in meshes.items():
            assert mesh.is_volume and mesh.volume == pytest.approx(
                1000 * (classes == name).sum(), rel=0.005
            )
            assert (mesh.contains(centres - CORNER) == (classes == name)).all()
    for path in files.values():
        rows = run("applysolids", INPUT=blocks, SOLIDS=path, BLOCK_SIZE="10x20x5").columns()
        assert (np.where(rows["inside"] > 0.5, rows["domain"], "waste") == classes).all()


@pytest.mark.parametrize("rotation", [0, 30])
def test_omf_puts_each_value_in_its_cell(tmp_path, rotation):
    centres, classes = speckled(rotation)
    blocks, path = point_layer(centres, res_class=classes, FE=np.arange(100.0)), tmp_path / "a.omf"
    run("exportblocks", BLOCKS=blocks, BLOCK_SIZE="10x20x5", OMF=path)
    project = omf.OMFReader(str(path)).get_project()
    assert project.validate()
    grid, (codes, iron) = project.elements[0].geometry, project.elements[0].data
    local = (centres - np.array(grid.origin)) @ np.array([grid.axis_u, grid.axis_v, grid.axis_w]).T
    cells = np.ravel_multi_index((local // [10, 20, 5]).astype(int).T, (6, 5, 4))
    assert (
        list(iron.array.array[cells]) == list(range(100)) and np.isnan(iron.array.array).sum() == 20
    )
    assert list(np.array(codes.legends[0].values.array)[codes.array.array[cells]]) == list(classes)
    back = run("importtable", INPUT=path).columns()
    assert (
        back["xyz"] == pytest.approx(centres[back["FE"].astype(int)], abs=1e-6)
        and len(back["FE"]) == 100
    )


def test_a_real_sub_blocked_model_keeps_its_volumes(tmp_path):
    path, files = (
        shared("data/formats/bunny_blocks.csv"),
        {"OMF": tmp_path / "a.omf", "DXF": tmp_path / "a.dxf"},
    )
    result = run("exportblocks", BLOCKS=path, FIELD="Bunny", **files)
    given, back = (run("importtable", INPUT=file).columns() for file in (path, files["OMF"]))
    volume = (given["dX"] * given["dY"] * given["dZ"])[given["Bunny"] == "Body"].sum()
    assert (back["dx"] * back["dy"] * back["dz"])[back["Bunny"] == "Body"].sum() == pytest.approx(
        volume
    )
    body = solids_in_dxf(files["DXF"])["Body"]
    assert body.is_volume and body.volume == pytest.approx(volume, rel=1e-4)
    assert "no sub-blocks" in result.warnings


@pytest.mark.parametrize(
    ("centres", "output", "cause"),
    [
        (lattice((3, 3), (10, 10)), "OMF", "need a 3D model"),
        (lattice((3, 3, 3), (10, 10, 10)), "DXF", "no res_class"),
        (lattice((3, 3, 3), (10, 10, 10))[[0, *range(27)]], "OMF", "blocks overlap"),
    ],
)
def test_what_cannot_be_exported_is_explained(tmp_path, centres, output, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run(
            "exportblocks",
            BLOCKS=point_layer(centres, v=centres[:, 0]),
            **{output: tmp_path / "a.x"},
        )
