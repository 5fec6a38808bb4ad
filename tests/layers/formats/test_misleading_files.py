"""Files that are rounded, hide parts, escape their text, or are not what they are named."""

import zipfile

import ezdxf
import numpy as np
import openpyxl
import pytest
from deposits import fault
from qgis.core import QgsProcessingException
from qgis_session import point_layer, run
from wireframes import as_trimesh, ball

from orerisk.core.errors import InputError
from orerisk.core.monitor import UNWATCHED
from orerisk.layers.formats.spreadsheets import read_workbook, sheet_names
from orerisk.layers.reading.mine_files import read_drawing


def read(path, *more):
    remarks = []
    drawing = read_drawing(path, UNWATCHED.into(remarks), *more)
    return drawing, " ".join(str(remark) for remark in remarks if remark.is_warning)


def written(path, corners, form):
    """Triangles, with each coordinate in that form."""
    rows = [[form % value for value in point] for point in corners.reshape(-1, 3)]
    faces = np.arange(len(rows)).reshape(-1, 3)
    points = [" ".join(row) for row in rows]
    if path.suffix == ".obj":
        lines = [*(f"v {p}" for p in points), *(f"f {a} {b} {c}" for a, b, c in faces + 1)]
    elif path.suffix == ".stl":
        facets = ("".join(f"vertex {points[n]}\n" for n in face) for face in faces)
        lines = ["solid", *(f"facet normal 0 0 1\n{facet}endfacet" for facet in facets), "endsolid"]
    elif path.suffix == ".ply":
        lines = ["ply", "format ascii 1.0", f"element vertex {len(rows)}"]
        lines += [*(f"property double {axis}" for axis in "xyz"), f"element face {len(faces)}"]
        lines += ["property list uchar int vertex_indices", "end_header", *points]
        lines += [f"3 {a} {b} {c}" for a, b, c in faces]
    else:
        lines = ["0\nSECTION\n2\nENTITIES"]
        for face in faces:
            tags = (f"{a + 1}{c}\n{rows[n][a]}" for c, n in enumerate(face) for a in range(3))
            lines += ["0\n3DFACE", *tags]
        lines += ["0\nENDSEC\n0\nEOF"]
    path.write_text("\n".join(lines) + "\n")
    return path


@pytest.mark.usefixtures("qgis")
def test_six_digits_at_utm_size_are_questioned():
    files = {"INPUT": "blocks.csv", "SOLIDS": "ore.obj"}
    said = run("applysolids", **{k: fault("rounded-obj", v) for k, v in files.items()}).warnings
    # Two faces of 800 m² move by 5 m, and two by 0.5 m, in 32,000 m³.
    assert "rounds its coordinates to 10" in said and "out by up to 27.5%" in said


@pytest.mark.parametrize("suffix", [".obj", ".stl", ".ply", ".dxf"])
@pytest.mark.parametrize(
    ("form", "step"),
    [("%g", 10), ("%e", 1), ("%.7g", 1), ("%.0f", 1), ("%.2f", None), ("%.12g", None)],
)
def test_any_text_format_with_too_few_digits_is_questioned(tmp_path, suffix, form, step):
    corners = ball([3.3, 4.4, 5.5], 30, subdivisions=2).corners
    _, said = read(written(tmp_path / f"a{suffix}", corners, form))
    assert f"its coordinates to {step}." in said if step else not said


@pytest.mark.parametrize("form", ["%d", "%.6f", "%.1f"])
def test_round_coordinates_are_not_taken_for_rounded_ones(tmp_path, form):
    corners = read(fault("rounded-obj", "ore.obj"))[0].meshes[0].corners
    assert not read(written(tmp_path / "a.obj", corners, form))[1]


def test_single_precision_shows_through_six_decimals(tmp_path):
    corners = ball([3.3, 4.4, 5.5], 30, subdivisions=2).corners.astype(np.float32)
    assert "its coordinates to 0.5" in read(written(tmp_path / "a.obj", corners, "%.6f"))[1]


def test_layers_that_are_off_or_frozen_are_remarked_on(tmp_path):
    path = fault("dxf-layers", "layer_off.dxf")
    assert "switched off or frozen was read with the rest: “OLD”" in read(path)[1]
    assert not read(path, ["old"])[1]
    drawing = ezdxf.new()
    drawing.layers.add("EMPTY").off()
    drawing.layers.add("PIT").freeze()
    drawing.layers.add("LOCKED").lock()
    for layer in ("Pit", "LOCKED"):
        drawing.modelspace().add_line((0, 0, 0), (1, 1, 1), {"layer": layer})
    drawing.saveas(tmp_path / "a.dxf")
    assert "the rest: “Pit”." in read(tmp_path / "a.dxf")[1]


@pytest.mark.usefixtures("qgis")
def test_names_that_differ_in_letter_case_are_one_solid(tmp_path):
    (mesh,) = read(fault("dxf-layers", "layer_case.dxf"))[0].meshes
    assert mesh.name == "Ore" and len(mesh) == 24
    balls = [ball([100 * n, 0, 0], 30, subdivisions=1) for n in range(2)]
    files = [tmp_path / "Ore.stl", tmp_path / "ORE.obj"]
    for path, each in zip(files, balls):
        written(path, each.corners, "%.3f")
    centres = point_layer(np.array([as_trimesh(each).centroid for each in balls]), v=np.ones(2))
    coded = run(
        "applysolids", INPUT=centres, SOLIDS=files[0], MORE_SOLIDS=[str(files[1])], TREAT_AS=2
    )
    assert list(coded.columns()["domain"]) == ["Ore", "Ore"]


@pytest.mark.usefixtures("qgis")
def test_an_escaped_line_break_is_no_part_of_a_code_or_a_header():
    rows = run("importtable", INPUT=fault("escaped-cells", "rocks.xlsx")).columns()
    assert list(rows["ROCK"]) == ["HEM", "HEM"] and not any("x000D" in name for name in rows)


@pytest.mark.parametrize(
    ("stored", "text"),
    [("a_x000d_b", "a\rb"), ("_x005F_x000D_", "_x000D_"), ("_xD83D__xDC8E_", "💎"), ("a_x1_",) * 2],
)
def test_escapes_in_every_kind_of_string_and_in_sheet_names(tmp_path, stored, text):
    openpyxl.Workbook().save(tmp_path / "empty.xlsx")
    cells = (
        f'<c t="s"><v>0</v></c><c t="inlineStr"><is><t>{stored}</t><rPh><t>sound</t></rPh></is></c>'
        f'<c t="str"><f>A1</f><v>{stored}</v></c>'
    )
    with zipfile.ZipFile(tmp_path / "empty.xlsx") as empty:
        parts = {name: empty.read(name).decode() for name in empty.namelist()}
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace('"Sheet"', f'"{stored}"')
    parts["xl/sharedStrings.xml"] = f"<sst><si><t>{stored}</t></si></sst>"
    parts["xl/worksheets/sheet1.xml"] = f"<worksheet><row>{cells}</row></worksheet>"
    with zipfile.ZipFile(tmp_path / "a.xlsx", "w") as book:
        for name, part in parts.items():
            book.writestr(name, part)
    assert read_workbook(tmp_path / "a.xlsx", text, UNWATCHED).rows == [[text] * 3]
    assert sheet_names(tmp_path / "a.xlsx", UNWATCHED) == [text]


@pytest.mark.usefixtures("qgis")
def test_a_misnamed_file_is_named_with_the_export_to_ask_for(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"AutoCAD DWG.*one of: DXF"):
        run("makesurface", MESH=fault("misnamed-formats", "topo.dxf"), OUTPUT=tmp_path / "a.tif")
    with pytest.raises(QgsProcessingException, match=r"Micromine.*one of: CSV"):
        run("importtable", INPUT=fault("misnamed-formats", "crest.str"))


def test_a_format_that_is_read_is_known_under_another_name(tmp_path):
    suffixes, corners = {".obj", ".stl", ".ply", ".dxf"}, ball([0, 0, 0], 9, subdivisions=0).corners
    for suffix in suffixes:
        raw = written(tmp_path / f"a{suffix}", corners, "%.3f").read_bytes()
        for other in (suffixes | {".str", ".dm", ".omf"}) - {suffix}:
            (tmp_path / f"b{other}").write_bytes(raw)
            with pytest.raises(InputError, match=f"Rename it to end in {suffix}"):
                read(tmp_path / f"b{other}")


def test_a_web_page_is_no_workbook(tmp_path):
    (tmp_path / "a.xls").write_text("<html><table><tr><td>1</td></tr></table></html>")
    with pytest.raises(InputError, match=r"HTML format.*CSV"):
        read_workbook(tmp_path / "a.xls", None, UNWATCHED)


@pytest.mark.usefixtures("qgis")
def test_a_text_table_that_is_something_else_is_named(tmp_path):
    (tmp_path / "a.dat").write_bytes(fault("misnamed-formats", "crest.str").read_bytes())
    openpyxl.Workbook().save(tmp_path / "a.csv")
    for name, cause in (("a.dat", "Micromine format"), ("a.csv", "Rename it to end in .xlsx")):
        with pytest.raises(QgsProcessingException, match=cause):
            run("importtable", INPUT=tmp_path / name)
