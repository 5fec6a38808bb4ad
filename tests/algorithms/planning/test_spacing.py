import numpy as np
import pytest
from deposits import DEMO, lattice, lens, shared
from qgis.core import QgsProcessingException
from qgis_session import point_layer, polygon_layer, run, write_raster

pytestmark = pytest.mark.usefixtures("qgis")
CENTRES = lattice((20, 15, 10), (20, 20, 10))
MODEL = "0.1 nug + 0.9 sph(200/200/50)"


def deposit(**changes):
    return {"BLOCKS": point_layer(CENTRES, FE=lens(CENTRES)), "FIELD": "FE", "CUTOFF": 1, **changes}


def test_the_study_equals_its_three_steps_run_by_hand():
    holes = run("virtualdrillgrid", **deposit(SPACING="80x60"))
    kriged = run("indicatorkriging", **deposit(SAMPLES=holes["SAMPLES"], FIELD="ore", MODEL=MODEL))
    steps = run("classifyresources", INPUT=kriged["OUTPUT"], ORE_FIELD="FE", CUTOFF=1)
    study = run(
        "comparespacings", **deposit(SPACINGS="80 x 60", MODEL=MODEL, ORIGINS=1, COST_PER_METRE=3)
    )
    row, blocks = study.columns(), steps.columns()
    shares = [row[name][0] for name in ("pct_meas", "pct_ind", "pct_inf", "pct_unclas")]
    np.testing.assert_allclose(shares, steps.columns("SUMMARY")["pct"][:4])
    assert row["cost"][0] == 3 * holes.columns("COLLARS")["length"].sum()
    assert row["holes"][0] == holes.layer("TRACES").featureCount()
    ore, called = blocks["FE"] >= 1, blocks["p_ore"] >= 0.5
    assert row["pct_missed"][0] == pytest.approx(100 * (ore & ~called).sum() / ore.sum())
    assert row["pct_false"][0] == pytest.approx(100 * (~ore & called).sum() / ore.sum())


def test_topography_and_a_boundary_with_a_hole_in_it(tmp_path):
    heights = np.tile(60 + 0.05 * (np.arange(60) * 10 - 95), (50, 1))
    rings = (
        "POLYGON((0 0, 300 0, 300 300, 0 300, 0 0), (100 100, 200 100, 200 200, 100 200, 100 100))"
    )
    collars = run(
        "virtualdrillgrid",
        **deposit(SPACING="100", ORIGIN="50,50"),
        TOPOGRAPHY=write_raster(tmp_path / "dem.tif", heights, -100, 400, 10),
        BOUNDARY=polygon_layer(rings),
    ).columns("COLLARS")
    assert len(collars["x"]) == 8
    np.testing.assert_allclose(collars["z"], 60 + 0.05 * collars["x"])
    np.testing.assert_allclose(collars["length"], collars["z"])


def test_a_missed_target_is_stated(tmp_path):
    result = run(
        "comparespacings",
        **deposit(SPACINGS="200; 150", MODEL=MODEL, TARGET_MEASURED=99, REPORT=tmp_path / "r.html"),
    )
    assert result["RECOMMENDED"] == ""
    assert "No grid reaches the target of 99%" in result.html()


def test_existing_drilling_may_be_enough():
    holes = run("virtualdrillgrid", **deposit(SPACING="40"))["SAMPLES"]
    result = run(
        "comparespacings",
        **deposit(
            SPACINGS="80",
            MODEL=MODEL,
            SAMPLES=holes,
            SAMPLE_FIELD="ore",
            ORIGINS=1,
            TARGET_MEASURED=50,
        ),
    )
    assert result["RECOMMENDED"] == "existing"
    assert result.columns()["metres"][0] == 0


@pytest.mark.usefixtures("undrawn")
def test_users_text_stays_text_in_the_report(tmp_path):
    blocks = point_layer(CENTRES, FE=np.where(lens(CENTRES) > 1, "<b>", "w"))
    blocks.setName("<script>x</script>")
    result = run(
        "comparespacings",
        **deposit(
            BLOCKS=blocks,
            CUTOFF=None,
            ORE_CODES="<b>",
            SPACINGS="100",
            MODEL=MODEL,
            REPORT=tmp_path / "r.html",
        ),
    )
    assert "&lt;script&gt;" in result.html()
    assert "<script>" not in result.html()
    assert "<b>" not in result.html()


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"CUTOFF": 50}, "No block is ore.*runs from"),
        ({"SPACINGS": "100; 0.01"}, "composites, and the limit"),
        ({"SPACINGS": "200, 100"}, "semicolons"),
        ({"DIP": 0}, "Use -90"),
        ({"DENSITY": 2700}, "t/m³"),
    ],
)
def test_bad_input(changes, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("comparespacings", **{**deposit(SPACINGS="100", MODEL=MODEL), **changes})


def test_the_demo_deposit_from_its_existing_holes(tmp_path):
    result = run(
        "comparespacings",
        BLOCKS=DEMO / "blocks.csv",
        FIELD="rock",
        ORE_CODES="HEM; ITA",
        SAMPLES=DEMO / "samples.csv",
        TOPOGRAPHY=DEMO / "topography.tif",
        SPACINGS="200; 75",
        MODEL="0.1 nug + 0.9 sph(400/200/60 azimuth=90)",
        ORIGINS=1,
        REPORT=tmp_path / "r.html",
    )
    assert result["RECOMMENDED"] == "75x75"
    assert result.columns()["holes"][0] < 24
    assert "Existing holes" in result.html()


@pytest.mark.parametrize(
    ("name", "field", "cutoff", "spacings", "model"),
    [
        (
            "walker-lake/exhaustive.csv",
            "V",
            300,
            "40; 20; 10",
            "0.3 nug + 0.7 sph(60/30 azimuth=160)",
        ),
        (
            "mclaughlin/blocks.csv",
            "AU",
            0.03,
            "300; 200; 150; 100; 75; 50",
            "0.25 nug + 0.75 sph(300/150/120)",
        ),
    ],
)
def test_public_deposits(name, field, cutoff, spacings, model):
    blocks = shared(f"data/{name}")
    rows = run(
        "comparespacings",
        BLOCKS=blocks,
        FIELD=field,
        CUTOFF=cutoff,
        SPACINGS=spacings,
        MODEL=model,
        ORIGINS=1,
    ).columns()
    assert (np.diff(rows["pct_meas"]) > 0).all()
    # A single position can be lucky, so the ore missed need not fall at every step.
    assert rows["pct_missed"].argmax() == 0
    assert rows["pct_missed"].argmin() == len(rows["pct_missed"]) - 1
