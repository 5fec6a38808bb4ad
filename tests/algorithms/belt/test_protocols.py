import numpy as np
import pytest
from qgis.core import QgsProcessingException
from qgis_session import point_layer, run

from orerisk.core import parse_model

pytestmark = pytest.mark.usefixtures("qgis")
ORE = {
    "GRADE": 0.01,
    "METAL_IN_MINERAL": 0.5,
    "MINERAL_DENSITY": 5,
    "GANGUE_DENSITY": 2.5,
    "LIBERATION_SIZE": 0.1,
}


def table(**columns):
    return point_layer(np.zeros((len(next(iter(columns.values()))), 2)), **columns)


def test_gys_formula_solves_for_each_of_its_three_terms():
    # c = 49 × 4.95, and l = 0.1 at 1 cm.
    expected = 49 * 4.95 * 0.5 * 0.25 * 0.1 * (1 / 2000 - 1 / 50_000)
    given = {**ORE, "LOT_MASS": 50, "TARGET_ERROR": 100 * expected**0.5}
    assert run("fundamentalerror", **given, TOP_SIZE=10, SAMPLE_MASS=2)[
        "VARIANCE"
    ] == pytest.approx(expected)
    assert run("fundamentalerror", **given, TOP_SIZE=10, SOLVE_FOR=1)[
        "SAMPLE_MASS"
    ] == pytest.approx(2)
    assert run("fundamentalerror", **given, SAMPLE_MASS=2, SOLVE_FOR=2)[
        "TOP_SIZE"
    ] == pytest.approx(10)


def test_liberated_cubes_agree_with_drawing_them_at_random():
    rng, cubes, share = np.random.RandomState(0), 40_000, 0.05
    mineral = rng.binomial(cubes, share, 200_000)
    masses = 1e-3 * (5 * mineral + 2.5 * (cubes - mineral))
    grades = 5e-3 * mineral / masses
    given = {
        "GRADE": grades.mean(),
        "MINERAL_DENSITY": 5,
        "GANGUE_DENSITY": 2.5,
        "LIBERATION_SIZE": 1,
        "SHAPE_FACTOR": 1,
        "SIZE_FACTOR": 1,
    }
    found = run("fundamentalerror", **given, TOP_SIZE=1, SAMPLE_MASS=masses.mean() / 1000)[
        "VARIANCE"
    ]
    assert found == pytest.approx(grades.var() / grades.mean() ** 2, rel=0.02)


def test_a_protocol_adds_up_checks_its_equipment_and_feeds_the_belt_budget(tmp_path):
    tools = {"CUTTER_OPENING": 120, "CUTTER_SPEED": 350, "RIFFLE_SLOT": 24}
    result = run(
        "fundamentalerror",
        K=10,
        ALPHA=2,
        PROTOCOL="50/200; 10/2; 1/0,1",
        **tools,
        REPORT=tmp_path / "r.html",
    )
    expected = [250 / 2e5, 10 * (1 / 2e3 - 1 / 2e5), 0.1 * (1 / 100 - 1 / 2e3)]
    np.testing.assert_allclose(result.columns()["variance"], expected)
    assert result.columns()["weakest"].tolist() == [0, 1, 0] and "Stage 2" in result.html()
    for limit in (
        "120 breaks the limit of 150",
        "350 breaks the limit of 320",
        "24 breaks the limit of 25",
    ):
        assert limit in result.warnings
    budget = run(
        "extensionvariance",
        MODEL="0.5 nug",
        INTERVALS="10",
        MEAN=4,
        PROTOCOL_VARIANCE=result["VARIANCE"],
    )
    assert budget.columns()["var_total"][0] == pytest.approx(0.5 + 16 * sum(expected))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"GRADE": 16.3}, "looks like a percentage"),
        ({"GRADE": 0.8}, "below that of the pure mineral.*GRADE.*METAL_IN_MINERAL"),
        ({"LOT_MASS": 1}, "heavier than the 1 kg"),
        ({"TOP_SIZE": None, "SAMPLE_MASS": None, "PROTOCOL": "10/2; 1/5"}, "heavier than the 2 kg"),
        ({"SOLVE_FOR": 1}, "TARGET_ERROR is needed"),
    ],
)
def test_a_bad_protocol_gets_a_message(changes, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("fundamentalerror", **{**ORE, "TOP_SIZE": 10, "SAMPLE_MASS": 2, **changes})


def test_a_heterogeneity_test_recovers_k_and_alpha(tmp_path):
    sizes, masses = np.repeat([25.0, 10, 3, 1], 3000), np.repeat([1000.0, 500, 200, 50], 3000)
    grades = 3 * np.random.RandomState(0).normal(
        1, np.sqrt(12 * (sizes / 10) ** 1.6 / masses + 0.002)
    )
    fields = {"SIZE_FIELD": "d", "MASS_FIELD": "m", "REPORT": tmp_path / "r.html"}
    found = run(
        "calibrateheterogeneity",
        INPUT=table(d=sizes, m=masses, a=grades),
        FIELD="a",
        LAB_VARIANCE=0.002,
        **fields,
    )
    assert (found["K"], found["ALPHA"]) == pytest.approx((12, 1.6), rel=0.04)
    found = run(
        "calibrateheterogeneity",
        INPUT=table(d=[10.0, 20], m=[100.0, 100], v=[0.05, 0.2]),
        VARIANCE_FIELD="v",
        **fields,
    )
    assert (found["K"], found["ALPHA"]) == pytest.approx((5, 2))


def test_the_fragments_of_marques(tmp_path):
    # Equal fragments of density 4 have S1 = 4 × their relative variance; Marques's is 0.63.
    grades = 50 * (1 + np.tile([-1, 1], 25) * (0.63 / 4) ** 0.5)
    fragments = table(m=np.full(50, 4 * 37.67), v=np.full(50, 37.67), a=grades)
    found = run(
        "calibrateheterogeneity",
        INPUT=fragments,
        FIELD="a",
        MASS_FIELD="m",
        VOLUME_FIELD="v",
        REPORT=tmp_path / "r.html",
    )
    assert round(found["K"], 1) == 5.9 and "S1 = 0.630" in found.html()


@pytest.mark.parametrize("one_way", [0, 1])
def test_stockpile_variances_agree_with_simulated_piles(one_way, tmp_path):
    text, minutes = "0.02 nug + 1 sph(300) + 0.2 per(130)", np.outer(np.arange(1440), [0, 1, 0])
    model = parse_model(text)
    feed = (
        np.random.RandomState(0).normal(size=(6000, 1440))
        @ np.linalg.cholesky(model.sill - model.gamma(minutes[:, None] - minutes)).T
    )
    given = {"MODEL": text, "PILE_TONNES": 8000, "FEED_RATE": 1000, "STACKING": one_way, "PILES": 3}
    for layers in (3, 8, 12):
        piles = feed.reshape(6000, 3, layers, -1).copy()
        if not one_way:
            piles[:, :, 1::2] = piles[:, :, 1::2, ::-1].copy()
        found = run("stockpileblending", **given, LAYERS=layers)
        assert found["WITHIN"] == pytest.approx(piles.mean(axis=2).var(axis=2).mean(), rel=0.04)
    assert found["BETWEEN"] == pytest.approx(piles.mean(axis=(2, 3)).var(axis=1).mean(), rel=0.04)
    needed = run("stockpileblending", **given, TARGET_DEVIATION=0.1, REPORT=tmp_path / "r.html")[
        "LAYERS_NEEDED"
    ]
    assert (
        run("stockpileblending", **given, LAYERS=needed)["WITHIN"]
        <= 0.01
        < run("stockpileblending", **given, LAYERS=needed - 1)["WITHIN"]
    )


def test_a_blend_of_panels(tmp_path):
    given = {
        "PANELS": table(t=[300.0, 100], k=[0.2, 0.5]),
        "SHARE_FIELD": "t",
        "VARIANCE_FIELD": "k",
        "PANEL_MODEL": "0.3 nug + 1e4 exp(3e6)",
    }
    found = run(
        "stockpileblending",
        **given,
        PANEL_SIZE="50x50",
        PARCEL_SIZE="10x10",
        REPORT=tmp_path / "r.html",
    )
    # The model is a line of slope 0.01, and two points in a unit square are 0.5214 apart on
    # average.
    dispersion = 0.01 * 0.521405 * 40
    assert found["BLEND_VARIANCE"] == pytest.approx(
        0.75**2 * (0.2 + dispersion) + 0.25**2 * (0.5 + dispersion), rel=1e-3
    )
