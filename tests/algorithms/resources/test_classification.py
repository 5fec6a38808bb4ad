import numpy as np
import pytest
from deposits import NESTED, UTM, lattice, scattered, shared
from qgis_session import point_layer, run

pytestmark = pytest.mark.usefixtures("qgis")
XYZ, GRADE = scattered()
CENTRES = lattice((5, 5, 3), (40, 40, 20))


def krige(**changes):
    parameters = {
        "SAMPLES": point_layer(XYZ + UTM, AU=GRADE),
        "BLOCKS": point_layer(CENTRES + UTM, name=[f"b{i}" for i in range(75)]),
        "FIELD": "AU",
        "CUTOFF": 2.5,
        "MODEL": NESTED,
    }
    return run("indicatorkriging", **{**parameters, **changes})


def test_walker_lake_equals_gstat_class_for_class():
    case = shared("cases/walker-indicator.csv")
    expected = np.genfromtxt(case, delimiter=",", names=True, dtype=None, encoding="utf-8")
    kriged = krige(
        SAMPLES=shared("data/walker-lake/samples.dat"),
        FIELD="V",
        CUTOFF=300,
        BLOCKS=point_layer(np.column_stack([expected["x"], expected["y"]]), n=np.arange(780)),
        MODEL="0.3 nug + 0.7 sph(60/30 azimuth=160)",
        SEARCH="1000",
        MAX_SAMPLES=0,
        DISCRETIZATION="4x4",
    )
    result = run("classifyresources", INPUT=kriged["OUTPUT"]).columns()
    for name in ("p_ore", "ik_var", "ir"):
        np.testing.assert_allclose(result[name], expected[name], atol=1e-8, rtol=0)
    assert list(result["res_class"]) == list(expected["res_class"])


def test_blocks_out_of_reach_stay_unclassified():
    kriged = krige(SEARCH="18")
    result = run("classifyresources", INPUT=kriged["OUTPUT"]).columns()
    too_few = result["n_samples"] < 2
    assert 0 < too_few.sum() < 75
    assert ((result["res_class"] == "unclassified") == too_few).all()
    assert f"{too_few.sum()} of 75 blocks have too few samples" in kriged.warnings


def test_totals_report_and_stored_style(tmp_path):
    result = run(
        "classifyresources",
        INPUT=krige()["OUTPUT"],
        DENSITY=2.5,
        MEASURED_MAX=0.35,
        OUTPUT=tmp_path / "out.gpkg",
        REPORT=tmp_path / "report.html",
    )
    classes, summary = result.columns()["res_class"], result.columns("SUMMARY")
    counts = [(classes == name).sum() for name in summary["res_class"]]
    np.testing.assert_allclose(summary["tonnes"], np.array(counts) * 40 * 40 * 20 * 2.5)
    assert np.nansum(summary["pct"]) == pytest.approx(100)
    assert "measured up to 0.35, indicated up to 0.6" in result.html()
    layer = result.layer()
    assert layer.renderer().classAttribute() == "res_class"


def test_density_is_per_cubic_metre_in_a_model_in_feet():
    summary = run("classifyresources", INPUT=krige()["OUTPUT"], DENSITY=2, LENGTH_UNIT=2).columns(
        "SUMMARY"
    )
    assert summary["tonnes"].sum() == pytest.approx(200 * 200 * 60 * 0.3048**3 * 2)


def test_a_mine_grid_stays_one_through_a_geopackage(tmp_path):
    layers = {
        "SAMPLES": point_layer(XYZ / 4, "", AU=GRADE),
        "BLOCKS": point_layer(CENTRES / 4, "", n=range(75)),
    }
    kriged = krige(**layers, OUTPUT=tmp_path / "local.gpkg")
    summary = run("classifyresources", INPUT=kriged["OUTPUT"], DENSITY=2).columns("SUMMARY")
    assert summary["tonnes"].sum() == pytest.approx(50 * 50 * 15 * 2)
