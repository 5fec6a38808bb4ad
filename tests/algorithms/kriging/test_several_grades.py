"""Several grades in one run, and the evidence for the choices behind them."""

import numpy as np
import pytest
from deposits import lattice, scattered
from qgis.core import QgsProcessingException
from qgis_session import point_layer, run

from orerisk.core import parse_model

pytestmark = pytest.mark.usefixtures("qgis")
XYZ, FE = scattered(150)
CENTRES = lattice((5, 5, 2), (40, 40, 30))
MODELS = {"FE": "0.1 nug + 0.6 sph(150)", "SIO2": "1 nug + 2 exp(90/90/30)", "SG": "0.01 sph(200)"}
VALUES = {
    "FE": FE + 50,
    "SIO2": np.where(np.arange(150) % 5, 12 - 2 * FE, np.nan),
    "SG": 3 + FE / 8,
}


def rock(xyz):
    return np.where(xyz[:, 0] < 120, "HEM", "ITA")


def krige(**parameters):
    samples = point_layer(XYZ, ROCK=rock(XYZ), **VALUES)
    return run(
        "krigegrades",
        **{"SAMPLES": samples, "BLOCKS": point_layer(CENTRES, ROCK=rock(CENTRES)), **parameters},
    )


def test_each_grade_is_as_it_would_be_alone():
    typed = f"sio2: {MODELS['SIO2']}; SG: {MODELS['SG']}; SIO2 / ita: 3 sph(70)"
    together = krige(
        FIELD="FE",
        OTHER_FIELDS=["SIO2"],
        DENSITY_FIELD="SG",
        DOMAIN_FIELD="ROCK",
        MODEL=MODELS["FE"],
        MODELS=typed,
        TOP_CUTS="SIO2: 8",
    )
    rows = together.columns()
    for name, model in MODELS.items():
        more = {"TOP_CUT": 8, "DOMAIN_MODELS": "ITA: 3 sph(70)"} if name == "SIO2" else {}
        alone = krige(FIELD=name, MODEL=model, DOMAIN_FIELD="ROCK", **more).columns()
        assert (rows[f"{name}_est"] == alone["estimate"]).all()
        assert (rows[f"{name}_var"] == alone["krig_var"]).all()
    assert (rows["estimate"] == rows["FE_est"]).all() and "SIO2/ITA: 3 sph(70)" in together[
        "MODELS"
    ]
    stated = run("resourcestatement", INPUT=together.layer(), FIELD="FE_est").columns()
    assert stated["tonnes"][0] == pytest.approx(48_000 * rows["SG_est"].sum())


def test_fitted_models_can_be_typed_back_and_long_names_stay_apart(tmp_path):
    samples = point_layer(XYZ, Fe_total_a=FE, Fe_total_b=FE**2)
    given = {"SAMPLES": samples, "FIELD": "Fe_total_a", "OTHER_FIELDS": ["Fe_total_b"]}
    first = krige(**given, REPORT=tmp_path / "a.html")
    rows, again = first.columns(), krige(**given, MODELS=first["MODELS"]).columns()
    assert rows["Fe_t_est2"] == pytest.approx(again["Fe_t_est2"])
    assert rows["Fe_t_est2"].mean() > 2 * rows["Fe_tot_est"].mean() and "Fe_t_var2" in rows
    assert first.html().count("Swaths") == 4
    with pytest.raises(
        QgsProcessingException, match="MODELS: “P: 1 sph.9.” must start.*Fe_total_b"
    ):
        krige(**given, MODELS="P: 1 sph(9)")


@pytest.mark.parametrize("keeps", [False, True])
def test_estimates_beyond_the_physical_range_are_counted_or_held(keeps):
    samples = point_layer(XYZ, FE=np.where(XYZ[:, 0] < 100, 0.0, 100.0))
    given = {"SAMPLES": samples, "FIELD": "FE", "MODEL": "10 nug + 2500 gau(150)"}
    free = krige(**given).columns()["estimate"]
    result = krige(**given, KEEP_IN_RANGE=keeps, SUMMARY="memory:")
    low, high = (free < 0).sum(), (free > 100).sum()
    assert min(low, high) > 1 and result.columns("SUMMARY")["n_beyond"][0] == low + high
    assert (
        f"{low} estimates are below zero" in result.log
        and f"{high} estimates are above 100" in result.log
    )
    assert (result.columns()["estimate"] == (free.clip(0, 100) if keeps else free)).all()


def test_the_nearest_neighbour_mean_follows_the_anisotropy():
    summary = krige(FIELD="FE", MODEL="0.7 sph(200/200/20)", DOMAIN_FIELD="ROCK", SUMMARY="memory:")
    for name, mean in zip(("HEM", "ITA"), summary.columns("SUMMARY")["nn_mean"]):
        own = rock(XYZ) == name
        apart = (CENTRES[rock(CENTRES) == name, None] - XYZ[own]) * [1, 1, 10]
        assert mean == pytest.approx(
            VALUES["FE"][own][np.square(apart).sum(axis=2).argmin(axis=1)].mean()
        )


def test_neighbourhoods_against_a_plain_solution_of_each_system():
    model = parse_model("0.02 nug + 0.7 sph(400)")
    result = krige(FIELD="FE", MODEL=str(model), DISCRETIZATION="1", NEIGHBOURHOODS="memory:")
    table = result.columns("NEIGHBOURHOODS")
    assert list(table["max_samp"][table["is_used"] == 1]) == [24] and len(table["slope"]) == 6
    for row, count in enumerate(table["max_samp"].astype(int)):
        figures = []
        for centre in CENTRES:
            near = XYZ[np.argsort(np.square(XYZ - centre).sum(axis=1))[:count]]
            among, side = (
                model.sill - model.gamma(lags) for lags in (near[:, None] - near, near - centre)
            )
            system = np.pad(among, (0, 1), constant_values=1) - np.diag([0] * count + [1])
            weights = np.linalg.solve(system, np.append(side, 1))[:-1]
            shared, own = weights @ side, weights @ among @ weights
            figures.append(
                (shared / own, (2 * shared - own) / model.sill, -weights[weights < 0].sum())
            )
        found = [table[name][row] for name in ("slope", "krig_eff", "neg_weight")]
        assert found == pytest.approx(np.mean(figures, axis=0), abs=1e-8)
