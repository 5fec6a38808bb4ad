"""From raw holes to a statement, with nothing typed but the ore rule, sizes and density."""

import numpy as np
import pytest
from deposits import DATABASES, DEMO, ROOT, fault, grid_of_holes, lattice, sheets_of
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis_session import columns_of, point_layer, run
from scipy.spatial import cKDTree

pytestmark = pytest.mark.usefixtures("qgis")
STORED = ROOT / "tests" / "reference" / "blocks-0.1.gpkg"
IRON = {"SAMPLES": DEMO / "samples.csv", "FIELD": "FE"}
MODEL = "0.1 nug + 0.9 sph(400/200/60 azimuth=90)"


def kriged(samples, field, cutoff, size, layout=None, **options):
    blocks = run("createblockmodel", SAMPLES=samples, BLOCK_SIZE=size, **layout or {})["OUTPUT"]
    return run(
        "indicatorkriging", SAMPLES=samples, FIELD=field, CUTOFF=cutoff, BLOCKS=blocks, **options
    )


def classified(*given, **options):
    return run("classifyresources", INPUT=kriged(*given, **options)["OUTPUT"]).columns()


def composited(case, **options):
    sheets = {"COLLARS": fault(case, "collar.csv"), "INTERVALS": fault(case, "assay.csv")}
    return run("compositedrillholes", **sheets, LENGTH=10, **options)


@pytest.fixture(scope="module")
def demo_blocks(qgis, tmp_path_factory):
    """Four benches through the demo's ore, kriged."""
    header, *rows = (DEMO / "blocks.csv").read_text().splitlines()
    kept = [row for row in rows if 860 < float(row.split(",")[2]) < 900]
    path = tmp_path_factory.mktemp("benches") / "blocks.csv"
    path.write_text("\n".join([header, *kept]))
    return run("indicatorkriging", **IRON, CUTOFF=30, BLOCKS=path, MODEL=MODEL)["OUTPUT"]


@pytest.mark.parametrize(
    ("name", "size", "farthest", "classes"),
    [
        ("babbitt", "400x400x80", 450, {"indicated", "inferred"}),
        ("copper-creek", "60x60x60", 200, {"measured", "indicated", "inferred"}),
        ("forrestania", "80x80x20", 100, {"inferred"}),
    ],
)
def test_public_databases(name, size, farthest, classes, tmp_path):
    length, field, cutoff, _, units = DATABASES[name]
    holes = run("compositedrillholes", **sheets_of(name), LENGTH=length)
    samples, layout = (
        holes["SAMPLES"],
        {"MAX_DISTANCE": 0.7 * farthest + 20, "OUTPUT": tmp_path / "b.gpkg"},
    )
    found = kriged(samples, field, cutoff, size, layout, OUTPUT=tmp_path / "k.gpkg")
    found = run("classifyresources", INPUT=found["OUTPUT"], OUTPUT=tmp_path / "c.gpkg")
    found = run(
        "krigegrades",
        SAMPLES=samples,
        FIELD=field,
        BLOCKS=found["OUTPUT"],
        OUTPUT=tmp_path / "g.gpkg",
    )
    statement = run(
        "resourcestatement", INPUT=found["OUTPUT"], FIELD="estimate", DENSITY=2.8, **units
    )
    assert "no grade" not in statement.log
    rows = statement.columns()
    grades = {key: grade for key, grade in zip(rows["res_class"], rows["grade"]) if grade > 0}
    assert classes <= set(grades) and all(0.7 * cutoff < g < 5 * cutoff for g in grades.values())
    if name == "forrestania":
        assert set(grades) == classes


def test_typed_models_give_what_the_first_release_gave():
    """That release wrote the stored blocks, with this model."""
    old, model = columns_of(QgsVectorLayer(str(STORED))), "0.1 nug + 0.9 sph(130/70/40 azimuth=80)"
    found = run("indicatorkriging", **IRON, CUTOFF=30, BLOCKS=STORED, MODEL=model)["OUTPUT"]
    found = run("classifyresources", INPUT=found)["OUTPUT"]
    new = run("krigegrades", **IRON, BLOCKS=found, MODEL=model).columns()
    given = ~np.isnan(old["p_ore"])
    for name in ("p_ore", "ik_var", "ir", "estimate"):
        np.testing.assert_allclose(new[name][given], old[name][given], rtol=1e-12, atol=1e-12)
        assert not np.isnan(new[name]).any()
    assert list(new["ir_class"][given]) == list(old["res_class"][given])
    assert ((new["ik_pass"] == 1) == given).all() and ((new["krig_pass"] == 1) == given).all()


def test_blocks_stored_by_the_first_release_still_classify():
    result = run("classifyresources", INPUT=STORED)
    assert list(result.columns()["res_class"]) == list(
        columns_of(QgsVectorLayer(str(STORED)))["res_class"]
    )
    assert "could not be applied" in result.warnings
    with pytest.raises(QgsProcessingException, match="Run Indicator kriging again"):
        run("classifyresources", INPUT=STORED, METHOD=1)


@pytest.mark.parametrize("is_named", [True, False])
def test_one_hole_proves_only_inferred_ore(is_named):
    samples = fault("measured-around-one-hole", "samples.csv")
    if not is_named:
        samples = point_layer([[0.1 * z, 0, -z] for z in (5, 15, 25, 35)], "", cu=[2.0] * 4)
    found = kriged(samples, "cu", 1, "10x10x10", {"MARGIN": 100}, MODEL="0.1 nug + 0.9 sph(200)")
    blocks = run("classifyresources", INPUT=found["OUTPUT"]).columns()
    assert set(blocks["res_class"]) == {"inferred"} and set(blocks["n_holes"]) == {1}
    assert set(blocks["held_by"][blocks["ir_class"] == "measured"]) == {"holes"}
    assert ("no hole name" in found.warnings) != is_named
    paper = run("classifyresources", INPUT=found["OUTPUT"], APPLY_RULES=False).columns()
    assert list(paper["res_class"]) == list(blocks["ir_class"])


def test_no_class_lies_far_from_the_holes_of_a_district():
    samples = fault("district-range", "samples.csv")
    blocks = classified(samples, "zn", 2, "200x200x25")
    xyz = np.loadtxt(samples, delimiter=",", skiprows=1, usecols=(1, 2, 3))
    distance = cKDTree(xyz).query(blocks["xyz"])[0]
    np.testing.assert_allclose(*(d[blocks["ik_pass"] > 0] for d in (blocks["hole_dist"], distance)))
    is_ore = np.isin(blocks["res_class"], ["measured", "indicated", "inferred"])
    assert is_ore.any() and distance[is_ore].max() <= 100


@pytest.mark.parametrize("model", ["", "0.05 nug + 0.2 sph(125/35 dip=-90)"])
def test_the_search_reaches_the_neighbouring_holes(model):
    blocks = classified(fault("needle-variogram", "samples.csv"), "mn", 40, "25x25x20", MODEL=model)
    assert not np.isnan(blocks["p_ore"]).any() and np.median(blocks["n_holes"]) >= 3
    assert "measured" not in blocks["res_class"]


@pytest.mark.parametrize("case", ["needle-from-rich-cluster", "pure-nugget-fit"])
def test_a_rich_cluster_does_not_spoil_the_grades(case):
    samples = fault(case, "samples.csv")
    blocks = run("createblockmodel", SAMPLES=samples, BLOCK_SIZE="50x50x25")["OUTPUT"]
    grades = run("krigegrades", SAMPLES=samples, FIELD="cu", BLOCKS=blocks).columns()["estimate"]
    assays = np.loadtxt(samples, delimiter=",", skiprows=1, usecols=4)
    assert np.median(grades) == pytest.approx(assays[assays < 1].mean(), rel=0.3)


def test_every_classified_block_gets_a_grade():
    xyz, holes = grid_of_holes((3, 3), (20, 20))
    blocks = point_layer(
        lattice((30, 1, 2), (40, 40, 40)) - [0, 0, 80], res_class=["inferred", "waste"] * 30
    )
    given = {"SAMPLES": point_layer(xyz, cu=xyz[:, 0], hole=holes), "BLOCK_SIZE": "40x40x40"}
    found = run("krigegrades", **given, FIELD="cu", BLOCKS=blocks, MODEL="300 sph(50)").columns()
    assert not np.isnan(found["estimate"][::2]).any() and found["krig_pass"][-2:].tolist() == [4, 0]


def test_a_grade_does_not_change_the_classes(demo_blocks):
    graded = run("krigegrades", **IRON, BLOCKS=demo_blocks, MODEL="300 sph(60)", MAX_SAMPLES=4)
    before, after = (
        run("classifyresources", INPUT=b).columns() for b in (demo_blocks, graded["OUTPUT"])
    )
    assert after["n_holes"].mean() < 3 and list(after["res_class"]) == list(before["res_class"])


@pytest.mark.parametrize("is_cut", [True, False])
def test_no_ore_lies_in_the_air(is_cut):
    samples, layout = composited("ore-in-the-air")["SAMPLES"], {"COLLAR_SURFACE": is_cut}
    blocks = classified(samples, "cu", 1, "10x10x10", layout, MODEL="0.1 nug + 0.9 sph(150)")
    x, _, z = blocks["xyz"].T
    depth, is_ore = 100 + 0.8 * x - z, blocks["res_class"] != "waste"
    assert not is_ore[depth < 0].any() and is_ore[(depth > 0) & (depth < 15)].all()
    assert (depth < 0).any() != is_cut and ((blocks["in_air"] == 1) == (depth < 0)).all()


def test_a_hill_between_the_collars_is_kept():
    sheets = {"COLLARS": "collars", "SURVEYS": "surveys", "INTERVALS": "assays"}
    samples = run(
        "compositedrillholes", **{k: DEMO / f"{v}.csv" for k, v in sheets.items()}, LENGTH=10
    )
    given = {"FIELD": "FE", "CUTOFF": 30, "BLOCKS": DEMO / "blocks.csv", "MODEL": MODEL}
    given["DISCRETIZATION"] = "1x1x1"
    assert (
        not run("indicatorkriging", SAMPLES=samples["SAMPLES"], **given).columns()["in_air"].any()
    )


def test_planned_holes_start_at_the_surface():
    samples = fault("infill-collars-underground", "samples.csv")
    blocks = run("createblockmodel", SAMPLES=samples, BLOCK_SIZE="20x20x20", MAX_DISTANCE=60)[
        "OUTPUT"
    ]
    given = {"FIELD": "cu", "CUTOFF": 1, "MODEL": "0.1 nug + 0.9 sph(120)", "MAX_HOLES": 3}
    plan = run("planinfill", SAMPLES=samples, BLOCKS=blocks, **given)
    np.testing.assert_allclose(plan.columns("COLLARS")["z"], 500, atol=0.1)
    assert "no topography" in plan.warnings


def test_ground_with_no_estimate_is_not_ore():
    result = run(
        "classifyresources", INPUT=fault("empty-blocks-counted-as-ore", "blocks.csv"), DENSITY=2.7
    )
    assert "100.0% of the ore is measured" in result.log and "not counted as ore" in result.log
    np.testing.assert_array_equal(result.columns("SUMMARY")["pct"], [100, 0, 0, np.nan, np.nan])


def test_the_headline_says_what_was_left_out():
    blocks = fault("statement-drops-ungraded-blocks", "blocks.csv")
    log = run("resourcestatement", INPUT=blocks, FIELD="zn", DENSITY=3).log
    assert "no grade: 9\u202f000\u00a0t, or 75.0% of the classified tonnes" in log


def test_the_limit_applies_to_the_blocks_that_are_kept():
    samples = fault("two-deposits-refused", "samples.csv")
    xyz = run(
        "createblockmodel", SAMPLES=samples, BLOCK_SIZE="10x10x10", MAX_DISTANCE=30
    ).columns()["xyz"]
    around = lattice((6, 6, 3), (10, 10, 10), np.array([-30, -30, 0]))
    assert len(xyz) == 2 * (np.linalg.norm(around, axis=1) <= 30).sum()
    assert (np.lexsort(xyz.T) == np.arange(len(xyz))).all()


def test_sparse_blocks_are_offered_their_size(tmp_path):
    with pytest.raises(QgsProcessingException, match="grid of 20x20x10, but few blocks"):
        run(
            "exportblocks",
            BLOCKS=fault("sparse-regular-blocks", "blocks.csv"),
            CSV=tmp_path / "b.csv",
        )


def test_classes_by_spacing_and_where_the_methods_disagree(demo_blocks):
    limits = {"MEASURED_SPACING": 80, "INDICATED_SPACING": 140, "MEASURED_DISTANCE": 1e4}
    result = run("classifyresources", INPUT=demo_blocks, METHOD=1, **limits, COMPARISON="memory:")
    blocks, table = result.columns(), result.columns("COMPARISON")
    is_ore = blocks["p_ore"] >= 0.5
    expected = np.array(["measured", "indicated", "inferred"])[
        np.digitize(blocks["drill_sp"], [80, 140])
    ]
    assert list(blocks["res_class"][is_ore]) == list(expected[is_ore])
    assert len(set(expected[is_ore])) == 3
    by_risk = run("classifyresources", INPUT=demo_blocks, **limits).columns()["res_class"]
    for first, second, count in zip(table["risk_class"], table["sp_class"], table["blocks"]):
        assert count == ((by_risk == first) & (blocks["res_class"] == second)).sum()


def test_smoothing_reports_the_tonnes_moved(demo_blocks, tmp_path):
    given = {"INPUT": demo_blocks, "DENSITY": 2}
    before = run("classifyresources", **given).columns()["res_class"]
    result = run("classifyresources", **given, MIN_BODY=10, REPORT=tmp_path / "r.html")
    order = {"measured": 0, "indicated": 1, "inferred": 2, "unclassified": 3, "waste": 4}
    change = np.array([order[a] - order[b] for a, b in zip(result.columns()["res_class"], before)])
    up, down = (
        f"{12500 * rows.sum():,}".replace(",", "\u202f") for rows in (change < 0, change > 0)
    )
    assert change.any() and f"moved {up} t up a class, and {down} t down" in result.html()
