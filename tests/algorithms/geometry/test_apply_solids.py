"""Solids through real QGIS, and the tools that honour the share inside."""

import numpy as np
import pytest
from deposits import grid_of_holes, lattice, shared, sheets_of
from qgis.core import QgsProcessingException
from qgis_session import point_layer, run
from wireframes import CORNER, ball, box, sheet, write_obj, write_surpac

from orerisk.core.geometry.meshes import Mesh

pytestmark = pytest.mark.usefixtures("qgis")
CENTRES = lattice((10, 10, 10), (20, 20, 10), CORNER)
LOW, CORE = box([25, 25, 13], [175, 175, 87], "low"), box([60, 60, 30], [120, 120, 60], "Core")
VOLUME, MODEL = 150 * 150 * 74, "0.1 nug + 0.9 sph(200/200/60)"


@pytest.fixture
def solids(tmp_path):
    return write_obj(tmp_path / "solids.obj", LOW, CORE)


def blocks(**fields):
    return point_layer(CENTRES, **fields)


def holes():
    xyz, names = grid_of_holes((5, 5), 40)
    return point_layer(xyz + CORNER + [0, 0, 100], hole_id=names, FE=60 + np.sin(xyz[:, 0]))


def test_the_smaller_solid_wins_unless_told_otherwise(solids, tmp_path):
    result = run(
        "applysolids", INPUT=blocks(), SOLIDS=solids, SUMMARY="memory:", REPORT=tmp_path / "a.html"
    )
    rows, summary = result.columns(), result.columns("SUMMARY")
    assert rows["inside"].sum() * 4000 == pytest.approx(VOLUME, rel=1e-3)
    assert (rows["domain"] == "Core").sum() == 27
    assert ((rows["inside"] == 0) == [name is None for name in rows["domain"]]).all()
    assert list(summary["domain"]) == ["Core", "low"] and "stronger solid" in result.warnings
    assert summary["solid_vol"] == pytest.approx([108_000, VOLUME])
    assert summary["kept_vol"] == pytest.approx([108_000, VOLUME - 108_000], rel=1e-3)
    assert "1\u202f665\u202f000" in result.html()
    for choice in ({"PRIORITY": "LOW"}, {"LEAVE_OUT_SOLIDS": "core"}):
        chosen = run("applysolids", INPUT=blocks(), SOLIDS=solids, **choice)
        assert set(chosen.columns()["domain"]) == {"low", None} and not chosen.warnings


def test_regular_holes_are_samples_and_not_blocks(solids, tmp_path):
    result = run("applysolids", INPUT=holes(), SOLIDS=solids, REPORT=tmp_path / "a.html")
    rows = result.columns()
    local = rows["xyz"] - CORNER
    is_in = ((local >= [25, 25, 13]) & (local < [175, 175, 87])).all(axis=1)
    assert (rows["inside"] == is_in).all() and (rows["domain"] == "Core").sum() == 2 * 2 * 3
    assert "more than one solid: 12" in result.warnings


def test_several_files_and_a_solid_in_pieces(tmp_path):
    sides = [LOW.normals[:, axis] * sign > 0 for axis in range(3) for sign in (1, -1)]
    pieces = [Mesh(f"side{n}", LOW.vertices, LOW.triangles[rows]) for n, rows in enumerate(sides)]
    first = write_obj(tmp_path / "lens.obj", *pieces)
    second = write_obj(tmp_path / "more.obj", CORE, sheet(lambda x, y: 0 * x))
    result = run("applysolids", INPUT=blocks(), SOLIDS=first, MORE_SOLIDS=[str(second)])
    assert set(result.columns()["domain"]) == {"lens", "Core", None}
    assert "open surfaces, which were left out: “ground”" in result.warnings


@pytest.mark.parametrize(
    ("mesh", "more", "cause"),
    [
        (sheet(lambda x, y: x / 5), {}, "“ground” is an open surface.*Make surface"),
        (ball([9000, 0, 0], 50), {}, r"Nothing lies inside.*\(663300; 7765400; 800\)"),
        (LOW, {"PRIORITY": "high"}, "no part is named “high”. The parts are: “low”"),
        (LOW, {"IGNORE_Z": True}, "900 rows repeat an earlier block.*column of elevations"),
        (LOW, {"IGNORE_Z": True, "TREAT_AS": 2}, "need rows with elevations"),
    ],
)
def test_bad_solids_are_explained(tmp_path, mesh, more, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run("applysolids", INPUT=blocks(), SOLIDS=write_obj(tmp_path / "a.obj", mesh), **more)


def test_a_model_that_misses_part_of_a_solid_says_so(tmp_path):
    path = write_obj(tmp_path / "a.obj", box([100, 0, 0], [300, 200, 100]))
    assert "hold 50.0% of its volume" in run("applysolids", INPUT=blocks(), SOLIDS=path).warnings


def test_the_other_half_of_a_wireframe_is_never_overwritten(tmp_path):
    path = write_surpac(tmp_path / "a.dtm", [LOW], is_binary=True)
    with pytest.raises(QgsProcessingException, match="would overwrite a.str"):
        run("applysolids", INPUT=blocks(), SOLIDS=path, REPORT=tmp_path / "a.str")


@pytest.mark.parametrize("rotation", [0, 25])
def test_new_blocks_cover_the_solids(solids, rotation):
    made = run(
        "createblockmodel", SOLIDS=solids, BLOCK_SIZE="20x20x10", ROTATION=rotation
    ).columns()
    assert made["inside"].min() > 0 and set(made["domain"]) == {"low", "Core"}
    assert made["inside"].sum() * 4000 == pytest.approx(VOLUME, rel=1e-3)


def test_classes_and_the_statement_count_the_share_inside(solids):
    coded = run(
        "applysolids", INPUT=blocks(FE=np.full(1000, 60.0), T=np.full(1000, 9e3)), SOLIDS=solids
    )
    kriged = run(
        "indicatorkriging", SAMPLES=holes(), FIELD="FE", CUTOFF=9, BLOCKS=coded.layer(), MODEL=MODEL
    )
    classified = run("classifyresources", INPUT=kriged.layer(), DENSITY=3)
    rows, volume = classified.columns(), coded.columns()["inside"].sum() * 4000
    assert ((rows["res_class"] == "waste") == (rows["inside"] == 0)).all()
    assert classified.columns("SUMMARY")["tonnes"].sum() == pytest.approx(3 * volume)
    for mass, density in (({"DENSITY": 3}, 3), ({"TONNES_FIELD": "T"}, 2.25)):
        stated = run("resourcestatement", INPUT=classified.layer(), FIELD="FE", **mass).columns()
        assert stated["tonnes"][2:].sum() == pytest.approx(density * volume)
    whole = run("resourcestatement", INPUT=coded.layer(), FIELD="FE", DENSITY=3, WHOLE_BLOCKS=True)
    assert whole.columns()["tonnes"][0] == 1000 * 4000 * 3


def test_a_column_that_is_no_share_is_not_taken_for_one():
    layer = blocks(FE=np.full(1000, 60.0), inside=np.full(1000, 50))
    result = run("resourcestatement", INPUT=layer, FIELD="FE", DENSITY=3)
    assert result.columns()["tonnes"][0] == 12e6 and "not a share from 0 to 1" in result.warnings


def test_the_spacing_study_drills_the_solid_and_weighs_its_share(solids):
    coded = run("applysolids", INPUT=blocks(), SOLIDS=solids).layer()
    study = {
        "BLOCKS": coded,
        "SPACINGS": "40",
        "MODEL": MODEL,
        "ORIGINS": 1,
        "CLASSIFIED": "memory:",
    }
    result = run("comparespacings", FIELD="domain", ORE_CODES="low; core", **study)
    rows, measured = result.columns("CLASSIFIED"), result.columns()["pct_meas"][0]
    is_measured = rows["res_class"] == "measured"
    assert measured == pytest.approx(100 * rows["inside"][is_measured].sum() / rows["inside"].sum())
    assert measured > 100 * is_measured.sum() / (rows["inside"] > 0).sum() + 5
    assert run("comparespacings", FIELD="inside", **study).columns()["pct_meas"][0] == measured
    drilled = run("virtualdrillgrid", BLOCKS=coded, FIELD="inside", SPACING="40").columns("SAMPLES")
    depths = drilled["xyz"][drilled["ore"] == 1, 2] - CORNER[2]
    assert (depths.min(), depths.max()) == (15, 85)


def test_babbitt_from_raw_files_to_copper_and_nickel_in_the_solid():
    solid = {"SOLIDS": shared("data/babbitt/domain.stl")}
    composites = run("compositedrillholes", **sheets_of("babbitt"), LENGTH=40).layer("SAMPLES")
    samples = run("applysolids", INPUT=composites, **solid).layer()
    empty = run("createblockmodel", BLOCK_SIZE="400x400x80", **solid).layer()
    models = "CU: 0.016 nug + 0.044 sph(156) + 0.027 exp(1640); NI: 0.002 nug + 0.002 exp(900)"
    kriged = run(
        "krigegrades", SAMPLES=samples, FIELD="CU", OTHER_FIELDS=["NI"], MODELS=models, BLOCKS=empty
    )
    grades = {"FIELD": "CU_est", "OTHER_FIELDS": ["NI_est"], "DENSITY": 3, "LENGTH_UNIT": 2}
    stated, coded = (
        run("resourcestatement", INPUT=kriged.layer(), **grades).columns(),
        kriged.columns(),
    )
    assert stated["tonnes"][0] == pytest.approx(6.2625e10 * 0.3048**3 * 3, rel=0.005)
    assert stated["NI_grd"][0] == pytest.approx(
        np.average(coded["NI_est"], weights=coded["inside"])
    )
    assert 0.3 < stated["grade"][0] < 0.39
