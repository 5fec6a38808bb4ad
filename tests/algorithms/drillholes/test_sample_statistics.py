import numpy as np
import pytest
from deposits import grid_of_holes, scattered, shared
from qgis_session import point_layer, run

pytestmark = pytest.mark.usefixtures("qgis")


def test_statistics_by_domain(tmp_path):
    xyz, grade = scattered()
    rock = np.where(xyz[:, 0] < 100, "west", "East")
    samples = point_layer(xyz, au=grade, cu=grade**2, rock=rock)
    result = run(
        "samplestatistics",
        SAMPLES=samples,
        FIELDS=["au", "cu"],
        DOMAIN_FIELD="rock",
        WEIGHTS="memory:",
        REPORT=tmp_path / "r.html",
    )
    rows, west = result.columns(), grade[rock == "west"]
    assert list(rows["domain"][:3]) == [None, "East", "west"]
    assert [rows[name][2] for name in ("count", "mean", "std_dev", "median")] == pytest.approx(
        [len(west), west.mean(), west.std(ddof=1), np.median(west)]
    )
    assert np.average(
        west, weights=result.columns("WEIGHTS")["weight"][rock == "west"]
    ) == pytest.approx(rows["decl_mean"][2])
    assert f"{np.corrcoef(grade, grade**2)[0, 1]:.2f}" in result.html()


def test_declustering_walker_lake_nears_the_true_mean():
    rows = run(
        "samplestatistics", SAMPLES=shared("data/walker-lake/samples.dat"), FIELDS="V"
    ).columns()
    truth = np.loadtxt(shared("data/walker-lake/exhaustive.csv"), delimiter=",", skiprows=1)[
        :, 3
    ].mean()
    assert abs(rows["decl_mean"][0] - truth) < abs(rows["mean"][0] - truth) / 5


def test_top_cuts_against_the_lognormal(tmp_path):
    from scipy.stats import norm

    grades = np.exp(norm.ppf((np.arange(20_000) + 0.5) / 20_000))
    (tmp_path / "a.csv").write_text("AU\n" + "\n".join(map(str, grades)))
    result = run(
        "samplestatistics", SAMPLES=tmp_path / "a.csv", FIELDS=["AU"], TOP_CUTS="4", CUTS="memory:"
    )
    cuts = result.columns("CUTS")
    level = np.log(cuts["top_cut"][:-1])
    mean = np.exp(0.5) * norm.cdf(level - 1) + np.exp(level) * norm.sf(level)
    square = np.exp(2) * norm.cdf(level - 2) + np.exp(2 * level) * norm.sf(level)
    assert cuts["top_cut"][0] == 4 and cuts["pct_lost"][-1] == 0 and len(level) == 6
    assert cuts["pct_lost"][:-1] == pytest.approx(100 - 100 * mean / np.exp(0.5), abs=0.03)
    assert cuts["cv"][:-1] == pytest.approx(np.sqrt(square / mean**2 - 1), abs=1e-3)


def test_contacts_are_told_sharp_gradual_or_neither(tmp_path):
    (xyz, holes), rng = grid_of_holes((8, 8), 50, depth=200), np.random.default_rng(0)
    below = -(xyz[:, 2] + 80 + 10 * (holes % 5))
    profiles = {"STEP": 5.0 * (below > 0), "RAMP": below / 10, "FLAT": 0 * below}
    fields = {name: 30 + values + rng.normal(0, 0.5, len(xyz)) for name, values in profiles.items()}
    order = rng.permutation(len(xyz))
    columns = {**fields, "hole_id": holes, "ROCK": np.where(below > 0, "B", "A")}
    samples = point_layer(xyz[order], **{name: values[order] for name, values in columns.items()})
    outputs = {"CONTACTS": "memory:", "REPORT": tmp_path / "a.html"}
    result = run(
        "samplestatistics", SAMPLES=samples, FIELDS=list(fields), DOMAIN_FIELD="ROCK", **outputs
    )
    rows = result.columns("CONTACTS")
    assert dict(zip(rows["field"], rows["contact"])) == {
        "STEP": "sharp",
        "RAMP": "gradual",
        "FLAT": "unclear",
    }
    is_ramp = rows["field"] == "RAMP"
    exact = [fields["RAMP"][below == distance].mean() for distance in range(-55, 60, 10)]
    assert rows["mean"][is_ramp] == pytest.approx(exact) and set(rows["count"]) == {64}
    assert "Top cuts of STEP" in result.html() and "RAMP across contacts" in result.html()
