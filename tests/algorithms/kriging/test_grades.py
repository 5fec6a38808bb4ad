import re
from itertools import product

import numpy as np
import pytest
from deposits import UTM, lattice, reference, scattered, simulated
from grade_cases import seeded_case, walker_case
from gstat_peer import METHODS
from qgis.core import QgsProcessingException
from qgis_session import point_layer, run

from orerisk.core import BlockModel, Samples, parse_model
from orerisk.core.monitor import UNWATCHED
from orerisk.core.resources.statement import block_dispersion
from orerisk.core.variography.cross_fitting import fit_coregionalisation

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


@pytest.mark.parametrize("shares_places", [True, False])
def test_the_fitted_coregionalisation_finds_the_correlation(shares_places):
    model, found = parse_model("1 sph(40)"), []
    xyz = np.pad(np.random.RandomState(0).uniform(0, 300, (1200, 2)), [(0, 0), (0, 1)])
    for seed in range(3):
        first, other = simulated(model, xyz, seed), simulated(model, xyz, seed + 10)
        second, rows = (
            5 * (-0.8 * first + 0.6 * other),
            slice(None) if shares_places else slice(500, None),
        )
        sets = Samples.at(xyz[:500, :2], first[:500]), Samples.at(xyz[rows, :2], second[rows])
        found.append(fit_coregionalisation(*sets, monitor=UNWATCHED.quiet()).correlation)
    assert np.mean(found) == pytest.approx(-0.8, abs=0.1)


def test_a_fit_is_valid_even_for_a_copy_and_its_text_chains(tmp_path):
    xyz, grade = scattered(150)
    layer = point_layer(xyz, a=grade, b=-3 * grade)
    given = {
        "SAMPLES": layer,
        "FIELD": "a",
        "SECONDARY": layer,
        "SECONDARY_FIELD": "b",
        "BLOCKS": point_layer(lattice((3, 3, 2), (60, 60, 30))),
    }
    fitted = run("cokrige", **given, VARIOGRAMS="memory:", REPORT=tmp_path / "r.html")
    typed = run(
        "cokrige",
        **given,
        **{name: fitted[name] for name in ("MODEL", "SECONDARY_MODEL", "CROSS_MODEL")},
    )
    np.testing.assert_allclose(typed.columns()["estimate"], fitted.columns()["estimate"])
    table = fitted.columns("VARIOGRAMS")
    np.testing.assert_allclose(
        table["gamma"][table["variable"] == "cross"],
        -3 * table["gamma"][table["variable"] == "primary"],
    )
    with pytest.raises(QgsProcessingException, match="perfectly correlated"):
        run(
            "cokrige",
            **given,
            MODEL="1 sph(90)",
            SECONDARY_MODEL="4 sph(90)",
            CROSS_MODEL="-2 sph(90)",
        )
    with pytest.raises(QgsProcessingException, match="No secondary sample"):
        run("cokrige", **{**given, "SECONDARY": point_layer(xyz + UTM, b=grade)})
    for cross in ("2.1 sph(90)", "0.5 sph(70)"):
        with pytest.raises(QgsProcessingException, match="coregionalisation is invalid: for sph"):
            run(
                "cokrige",
                **given,
                MODEL="0.1 nug + 1 sph(90)",
                SECONDARY_MODEL="1 nug + 4 sph(90)",
                CROSS_MODEL=cross,
            )


def test_a_statement_adds_up_to_the_block_model(tmp_path):
    rng, centres = np.random.RandomState(1), lattice((10, 10, 4), (10, 10, 5))
    grade, density = rng.lognormal(0, 0.6, 400), rng.uniform(2.5, 3, 400)
    grade[:7] = np.nan
    names, zone = (
        rng.choice(["measured", "Indicado", "inferred", "waste", "unclassified"], 400),
        rng.choice(["a", "b"], 400),
    )
    given = {
        "INPUT": point_layer(centres, au=grade, sg=density, res_class=names, zone=zone),
        "FIELD": "au",
        "DENSITY_FIELD": "sg",
    }
    result = run(
        "resourcestatement",
        **given,
        GRADE_UNIT=1,
        CUTOFFS="0,8; 0",
        DOMAIN_FIELD="zone",
        MODEL="0.5 sph(30)",
        REPORT=tmp_path / "r.html",
    )
    table, tonnes = result.columns(), 500 * density
    members = {
        "measured": ["measured"],
        "indicated": ["Indicado"],
        "measured+indicated": ["measured", "Indicado"],
        "inferred": ["inferred"],
    }
    for row, (cutoff, domain, name) in enumerate(product((0.8, 0), ("a", "b", None), members)):
        rows = (
            (grade >= cutoff) & np.isin(names, members[name]) & (domain is None or zone == domain)
        )
        assert (table["cutoff"][row], table["domain"][row], table["res_class"][row]) == (
            cutoff,
            domain,
            name,
        )
        assert table["tonnes"][row] == pytest.approx(tonnes[rows].sum())
        assert table["metal"][row] == pytest.approx(tonnes[rows] @ grade[rows] / 31.1034768)
        assert table["grade"][row] == pytest.approx(np.average(grade[rows], weights=tonnes[rows]))
    cells = re.findall(r"</td><td>([\d\u202f]+)</td><td>", result.html().split("every tonne")[1])
    *parts, whole = (int(cell.replace("\u202f", "")) for cell in cells[:6])
    assert sum(parts) == pytest.approx(tonnes.sum(), abs=2) and whole == round(tonnes.sum())
    assert "have no grade" in result.warnings
    with pytest.raises(QgsProcessingException, match="more than pure metal"):
        run("resourcestatement", **given, GRADE_UNIT=4)
    with pytest.raises(QgsProcessingException, match="needs tonnes"):
        run("resourcestatement", INPUT=given["INPUT"], FIELD="au")


def test_block_dispersion_matches_simulated_blocks():
    model, fine = parse_model("1 sph(40)"), np.pad(lattice((40, 40), (2, 2)), [(0, 0), (0, 1)])
    fields = np.linalg.cholesky(1 - model.gamma(fine[:, None] - fine)) @ np.random.RandomState(
        0
    ).normal(size=(1600, 600))
    observed = fields.reshape(5, 8, 5, 8, -1).mean(axis=(1, 3)).var(axis=(0, 1)).mean()
    blocks = BlockModel.from_centroids(lattice((5, 5), (16, 16)))
    assert block_dispersion(
        parse_model("0.4 nug + 1 sph(40)"), blocks, blocks.volumes
    ) == pytest.approx(observed, rel=0.04)


@pytest.mark.parametrize("seed", range(4))
def test_the_optimal_characteristic_equals_brute_force(seed, tmp_path):
    rng = np.random.RandomState(seed)
    tonnes, yields, grades = (
        rng.uniform(1, 9, 4).repeat(3),
        rng.uniform(5, 60, 12),
        rng.uniform(10, 65, 12),
    )
    given = {
        "INPUT": point_layer(np.zeros((12, 2)), b=np.arange(12) // 3, t=tonnes, y=yields, g=grades)
    }
    given.update(BLOCK_FIELD="b", TONNES_FIELD="t", YIELD_FIELD="y", GRADE_FIELD="g")
    points = np.column_stack([tonnes * yields / 100, tonnes * yields * grades / 1e4]).reshape(
        4, 3, 2
    )
    choices = np.array(list(product(range(4), repeat=4)))
    mass, metal = np.pad(points, [(0, 0), (1, 0), (0, 0)])[np.arange(4), choices].sum(axis=1).T
    for freight in (0, 25, 45, 99):
        result = run(
            "optimalcharacteristic",
            **given,
            PRICE=100,
            FREIGHT=freight,
            COSTS=7,
            REPORT=tmp_path / "r.html",
        )
        margins = 100 * metal - freight * mass - 7
        assert result["MARGIN"] == pytest.approx(margins.max())
        best = choices[margins.argmax()]
        assert (
            result.columns("POINTS")["row"].tolist()
            == ((3 * np.arange(4) + best) * (best > 0)).tolist()
        )
    curve = result.columns()
    assert (metal <= np.interp(mass, [0, *curve["conc_t"]], [0, *curve["metal_t"]]) + 1e-12).all()
    with pytest.raises(QgsProcessingException, match="If it is a percentage"):
        run("optimalcharacteristic", **given, GRADE_UNIT=1)


def test_a_coordinate_left_as_the_grade_is_doubted():
    centres = lattice((5, 4, 2), (20, 20, 10))
    layer = point_layer(centres, XC=centres[:, 0], FE=centres[:, 1])
    given = {"SAMPLES": layer, "BLOCKS": layer, "MODEL": "1 sph(100)"}
    assert "“XC”, which looks like a coordinate" in run("krigegrades", **given, FIELD="XC").warnings
    assert "coordinate" not in run("krigegrades", **given, FIELD="FE").warnings
