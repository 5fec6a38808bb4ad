"""One small file of every kind that is read, written by another library wherever one does."""

import ezdxf
import numpy as np
import omf
from ezdxf.render import MeshBuilder
from wireframes import (
    CORNER,
    as_trimesh,
    ball,
    box,
    write_datamine,
    write_datamine_wireframe,
    write_obj,
    write_surpac,
)

SOLIDS = [box([0, 0, 0], [40, 30, 20], "minério"), ball([100, 0, 0], 16, "dyke", subdivisions=0)]
GRADES = np.arange(24.0).reshape(4, 3, 2)


def write_dxf(path, kind, version="R2010"):
    drawing = ezdxf.new(version)
    for mesh in SOLIDS:
        builder = MeshBuilder()
        builder.add_mesh(mesh.vertices.tolist(), mesh.triangles.tolist())
        getattr(builder, f"render_{kind}")(drawing.modelspace(), dxfattribs={"layer": mesh.name})
    drawing.saveas(path)
    return path


def write_omf(path, *elements):
    omf.OMFWriter(omf.Project(name="mine", elements=list(elements), origin=CORNER), str(path))
    return path


def omf_surface(mesh):
    vertices = mesh.vertices - CORNER - 5
    geometry = omf.SurfaceGeometry(vertices=vertices, triangles=mesh.triangles, origin=[5.0] * 3)
    return omf.SurfaceElement(name=mesh.name, geometry=geometry)


def omf_blocks(turn=0.0):
    """The first cell is empty. `turn` is clockwise."""
    sin, cos = np.sin(np.radians(turn)), np.cos(np.radians(turn))
    widths = {"tensor_u": [10.0] * 4, "tensor_v": [20.0] * 3, "tensor_w": [5.0] * 2}
    geometry = omf.VolumeGridGeometry(**widths, axis_u=[cos, -sin, 0], axis_v=[sin, cos, 0])
    rocks = omf.Legend(values=omf.StringArray(array=["HEM", "ITA"]))
    data = [
        omf.ScalarData(name="FE", array=np.append(np.nan, GRADES.ravel()[1:]), location="cells"),
        omf.MappedData(name="ROCK", array=[-1, 1] + [0, 1] * 11, legends=[rocks], location="cells"),
    ]
    return omf.VolumeElement(name="model", geometry=geometry, data=data)


def datamine_blocks(count=200):
    return {
        "XC": 5.0 + 10 * (np.arange(count) % 20),
        "YC": 5.0 + 10 * (np.arange(count) // 20),
        "ZC": [102.5] * count,
        **{"XINC": 10, "YINC": 10, "ZINC": 5, "MINE": "Serra Azul"},
        "FE": [-1e30, 1e-30, *np.arange(2.0, count) / 4],
        "ROCK": ["ITABIRITO", "HEM", "CANGA Ñ", ""] * (count // 4),
    }


def by_trimesh(path, kind, **options):
    data = as_trimesh(SOLIDS[0]).export(file_type=kind, **options)
    path.write_bytes(data.encode() if isinstance(data, str) else data)
    return path


# Each writer, and how many of the SOLIDS its file holds.
MESH_FILES = {
    "faces.dxf": (lambda path: write_dxf(path, "3dfaces", "R12"), 2),
    "polyface.dxf": (lambda path: write_dxf(path, "polyface"), 2),
    "mesh.dxf": (lambda path: write_dxf(path, "mesh"), 2),
    "objects.obj": (lambda path: write_obj(path, *SOLIDS), 2),
    "normals.obj": (lambda path: by_trimesh(path, "obj", include_normals=True), 1),
    "binary.stl": (lambda path: by_trimesh(path, "stl"), 1),
    "text.stl": (lambda path: by_trimesh(path, "stl_ascii"), 1),
    "binary.ply": (lambda path: by_trimesh(path, "ply", vertex_normal=True), 1),
    "text.ply": (lambda path: by_trimesh(path, "ply", encoding="ascii"), 1),
    "text.dtm": (lambda path: write_surpac(path, SOLIDS, is_binary=False), 2),
    "binary.dtm": (lambda path: write_surpac(path, SOLIDS, is_binary=True), 2),
    "solids.omf": (lambda path: write_omf(path, *map(omf_surface, SOLIDS)), 2),
    "extendedtr.dm": (lambda path: write_datamine_wireframe(path, SOLIDS), 2),
}
TABLE_FILES = {
    "blocks.omf": lambda path: write_omf(path, omf_blocks()),
    "extended.dm": lambda path: write_datamine(path, datamine_blocks()),
    "single.dm": lambda path: write_datamine(path, datamine_blocks(), word=4),
    "text.str": lambda path: write_surpac(path.with_suffix(".x"), SOLIDS, is_binary=False),
    "binary.str": lambda path: write_surpac(path.with_suffix(".x"), SOLIDS, is_binary=True),
}
