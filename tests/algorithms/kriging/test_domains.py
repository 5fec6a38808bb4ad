"""Domains kriged from logged codes, judged on a truth that the holes only sample."""

import numpy as np
import pytest
from deposits import grid_of_holes, lattice
from qgis.core import QgsProcessingException
from qgis_session import point_layer, run
from scipy.spatial import cKDTree

pytestmark = pytest.mark.usefixtures("qgis")
XYZ, HOLES = grid_of_holes((7, 7), 50)
CENTRES, MODEL = (
    lattice((14, 14, 10), (25, 25, 10), [0, 0, -100]),
    "0.05 nug + 0.95 sph(300/300/60)",
)


def truth(xyz):
    depth = -xyz[:, 2] + 20 * np.sin(xyz[:, 0] / 70) + xyz[:, 1] / 15
    return np.select([depth < 40, depth < 80], ["CANGA", "ORE"], "PHY")


def logs():
    codes = truth(XYZ).astype(object)
    codes[codes == "ORE"] = np.resize(["HEM soft", "hem hard", "ITA"], (codes == "ORE").sum())
    return point_layer(XYZ, hole_id=HOLES, ROCK=codes, FE=np.where(truth(XYZ) == "ORE", 60.0, 10.0))


def domains(**parameters):
    given = {"SAMPLES": logs(), "FIELD": "ROCK", "BLOCKS": point_layer(CENTRES)}
    return run("krigedomains", **{**given, "GROUPS": "ORE: hem*, ita", **parameters})


def test_fitted_domains_find_the_hidden_layers(tmp_path):
    result = domains(REPORT=tmp_path / "a.html")
    rows, nearest = result.columns(), truth(XYZ)[cKDTree(XYZ).query(CENTRES)[1]]
    is_right = rows["domain"] == truth(CENTRES)
    assert is_right.mean() > (nearest == truth(CENTRES)).mean() > 0.85
    assert is_right[rows["dom_prob"] > 0.9].mean() > 0.99
    chances = np.array([rows[f"pr_{name}"] for name in ("CANGA", "ORE", "PHY")])
    assert (
        chances.sum(axis=0) == pytest.approx(1) and (chances.max(axis=0) == rows["dom_prob"]).all()
    )
    assert (
        result.columns("CODED")["domain"] == truth(XYZ)
    ).all() and "withheld holes" in result.html()


def test_two_domains_are_indicator_kriging_and_grades_follow_them():
    result = domains(GROUPS="ORE: hem*, ita; WASTE: *", MODEL=MODEL)
    plain = run(
        "indicatorkriging",
        SAMPLES=logs(),
        FIELD="FE",
        CUTOFF=50,
        BLOCKS=point_layer(CENTRES),
        MODEL=MODEL,
    )
    assert result.columns()["pr_ORE"] == pytest.approx(plain.columns()["p_ore"], abs=1e-9)
    rows = run(
        "krigegrades", SAMPLES=result.layer("CODED"), FIELD="FE", BLOCKS=result.layer(), MODEL=MODEL
    ).columns()
    assert rows["estimate"] == pytest.approx(np.where(rows["domain"] == "ORE", 60, 10))


def test_codes_that_are_noise_are_not_passed_off_as_geology():
    codes = np.random.default_rng(0).choice(30, len(XYZ), p=[0.42] + [0.02] * 29)
    result = domains(SAMPLES=point_layer(XYZ, hole_id=HOLES, ROCK=codes), GROUPS="", MODEL=MODEL)
    assert "no better than the commonest" in result.warnings and "pr_other" in result.columns()


@pytest.mark.parametrize(
    ("groups", "cause"), [("ALL: *", "gives 1 domain"), ("HEM, ITA", "a name, a colon and codes")]
)
def test_bad_groups_are_explained(groups, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        domains(GROUPS=groups)
