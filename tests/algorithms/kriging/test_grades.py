import numpy as np
import pytest
from deposits import UTM, lattice, reference, scattered
from grade_cases import seeded_case, walker_case
from gstat_peer import METHODS
from qgis_session import point_layer, run

from orerisk.core import parse_model

pytestmark = pytest.mark.usefixtures("qgis")


def estimated(case, method, most, shift=0.0):
    primary, secondary, centres, _, models, mean = case
    given = {
        "SAMPLES": point_layer(primary[0] + shift, v=primary[1]),
        "FIELD": "v",
        "BLOCKS": point_layer(centres + shift),
    }
    given.update(MODEL=str(models[0]), MAX_SAMPLES=most, SEARCH="9999", DISCRETIZATION="4x2x2")
    if method == "cokriging":
        more = {
            "SECONDARY_MODEL": str(models[1]),
            "CROSS_MODEL": str(models[2]),
            "SECONDARY_FIELD": "v",
        }
        return run(
            "cokrige", **given, **more, SECONDARY=point_layer(secondary[0] + shift, v=secondary[1])
        ).columns()
    return run(
        "krigegrades",
        **given,
        METHOD=METHODS.index(method),
        MEAN=mean if method == "simple" else None,
    ).columns()


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("scope", "most"), [("moving", 20), ("global", 0)])
@pytest.mark.parametrize(("name", "case"), [("seeded", seeded_case), ("walker", walker_case)])
def test_every_method_equals_gstat(name, case, scope, most, method):
    found, column = estimated(case(), method, most), 2 * METHODS.index(method)
    expected = reference(f"grades_{name}_{scope}")[:, column : column + 2]
    assert not found.get("no_drift", np.zeros(1)).any()
    np.testing.assert_allclose(
        np.column_stack([found["estimate"], found["krig_var"]]), expected, rtol=1e-8
    )


@pytest.mark.parametrize("method", METHODS[2:])
def test_drift_and_cokriging_are_as_exact_at_utm_size(method):
    near, far = (estimated(seeded_case(), method, 20, shift) for shift in (0.0, UTM))
    np.testing.assert_allclose(far["estimate"], near["estimate"], rtol=1e-8)


def test_efficiency_and_slope_match_a_simulation():
    model, xyz = (
        parse_model("0.3 nug + 0.7 sph(80)"),
        np.array([[40, 5, 0], [-30, 35, 0], [10, -50, 0.0]]),
    )
    cells = np.pad(lattice((4, 4), (5, 5), -10), [(0, 0), (0, 1)])
    given = {
        "FIELD": "v",
        "BLOCKS": point_layer([[0, 0]]),
        "BLOCK_SIZE": "20x20",
        "MODEL": str(model),
    }
    runs = [
        run("krigegrades", SAMPLES=point_layer(xyz[:, :2], v=unit), **given).columns()
        for unit in np.eye(3)
    ]
    points, rng = np.vstack([xyz, cells]), np.random.RandomState(0)
    smooth = rng.multivariate_normal(
        np.zeros(19), 0.7 - parse_model("0.7 sph(80)").gamma(points[:, None] - points), 300_000
    )
    truth = smooth[:, 3:].mean(axis=1)
    estimate = (smooth[:, :3] + rng.normal(0, 0.3**0.5, (len(truth), 3))) @ [
        r["estimate"][0] for r in runs
    ]
    assert runs[0]["slope"][0] == pytest.approx(np.polyfit(estimate, truth, 1)[0], abs=0.01)
    assert runs[0]["krig_eff"][0] == pytest.approx(
        1 - np.var(estimate - truth) / truth.var(), abs=0.01
    )


@pytest.mark.parametrize("bend", [0, 1e-4])
def test_one_hole_cannot_support_a_drift(bend):
    depth = np.arange(12.0) * 5
    hole = np.column_stack([0.3 * depth + bend * depth**2, bend * depth**2.2, depth])
    given = {
        "SAMPLES": point_layer(hole, v=np.sin(depth)),
        "FIELD": "v",
        "BLOCKS": point_layer(lattice((2, 2, 2), (20, 20, 20), 15)),
        "MODEL": "0.1 nug + 0.5 sph(200)",
    }
    result = run("krigegrades", **given, METHOD=2)
    assert (
        "In 8 blocks the samples cannot support the drift" in result.warnings
        and result.columns()["no_drift"].all()
    )
    np.testing.assert_allclose(
        result.columns()["estimate"], run("krigegrades", **given).columns()["estimate"]
    )


def test_domains_are_kept_apart_and_the_top_cut_applies(tmp_path):
    (xyz, grade), centres = scattered(), lattice((5, 5, 3), (40, 40, 20))
    west, model = xyz[:, 0] < 120, "0.1 nug + 0.6 sph(150)"
    samples = point_layer(xyz, v=grade + 50 * ~west, zone=np.where(west, "Hem", "ITA"))
    zones = np.select([centres[:, 0] < 120, centres[:, 0] < 160], ["HEM", "ita"], "dyke")
    given = {"FIELD": "v", "BLOCKS": point_layer(centres, ZONE=zones)}
    result = run(
        "krigegrades",
        SAMPLES=samples,
        **given,
        DOMAIN_FIELD="zone",
        DOMAIN_MODELS=f"hem: {model}",
        TOP_CUT=53,
        REPORT=tmp_path / "r.html",
    )
    alone = run(
        "krigegrades", SAMPLES=point_layer(xyz[west], v=grade[west]), **given, MODEL=model
    ).columns()["estimate"]
    found = result.columns()["estimate"]
    np.testing.assert_allclose(found[zones == "HEM"], alone[zones == "HEM"])
    assert (
        np.isnan(found[zones == "dyke"]).all()
        and "15 blocks of the domain “dyke”" in result.warnings
    )
    assert f"lowered {(grade[~west] > 3).sum()} samples" in result.log and "Swaths" in result.html()


def test_a_coordinate_left_as_the_grade_is_doubted():
    centres = lattice((5, 4, 2), (20, 20, 10))
    layer = point_layer(centres, XC=centres[:, 0], FE=centres[:, 1])
    given = {"SAMPLES": layer, "BLOCKS": layer, "MODEL": "1 sph(100)"}
    assert "“XC” looks like a coordinate" in run("krigegrades", **given, FIELD="XC").warnings
    assert "coordinate" not in run("krigegrades", **given, FIELD="FE").warnings
