from dataclasses import replace

import hidden_truths as truths
import numpy as np
import pytest
from deposits import grid_of_holes, lattice
from fold_trials import inputs, scored
from qgis.core import QgsProcessingException
from qgis_session import point_layer, run, write_raster
from wireframes import CORNER, sheet, write_obj

pytestmark = pytest.mark.usefixtures("qgis")
LAYERED = "0.05 nug + 0.95 sph(600/600/40)"
CENTRES = lattice((16, 8, 20), (25, 50, 10))


def middle(x):
    return 100 + 60 * np.sin(2 * np.pi * x / 400)


def is_ore(xyz):
    return np.abs(xyz[:, 2] - middle(xyz[:, 0])) < 20


def band(counts=(6, 5), spacing=(75, 90), **changes):
    """Holes in exact rows along the fold's axis."""
    xyz, holes = grid_of_holes(counts, spacing, depth=200.0, step=5.0)
    xyz[:, 2] -= xyz[:, 2].min() - 2.5
    ore = is_ore(xyz)
    columns = {"ore": 1.0 * ore, "FE": 15 + 45.0 * ore, "ROCK": np.where(ore, "HEM", "PHY")}
    samples = point_layer(xyz, hole_id=holes, SI=60 - 50.0 * ore + xyz[:, 1] / 99, **columns)
    blocks = point_layer(CENTRES, ore=1.0 * is_ore(CENTRES))
    return {"SAMPLES": samples, "FIELD": "ore", "BLOCKS": blocks, "MODEL": LAYERED, **changes}


def mistakes(called):
    return (called != is_ore(CENTRES)).sum() / is_ore(CENTRES).sum()


def wireframe(folder, *heights):
    meshes = [sheet(height, side=500, step=10) for height in heights]
    write_obj(folder / "fold.obj", *(replace(m, vertices=m.vertices - CORNER) for m in meshes))
    return folder / "fold.obj"


def raster(folder):
    heights = np.tile(middle(np.arange(-97.5, 600, 5)), (140, 1))
    return write_raster(folder / "fold.tif", heights, -100, 600, 5)


@pytest.mark.parametrize("kind", ["folded", "steep fold"])
def test_following_a_hidden_fold_halves_the_mistakes(kind):
    truth, given = inputs(kind, 100, 1, count=4000)
    (wrong, good, waste), _ = scored(truth, **given, FOLLOW_FOLD=True)
    (plainly_wrong, _, _), plain = scored(truth, **given)
    assert wrong < plainly_wrong / 2
    assert good > truth.sum() / 2 and waste < 0.1 * (good + waste)
    assert "FOLLOW_FOLD=true" in plain.warnings


def test_the_doubt_of_a_sparse_surface_keeps_waste_out_of_measured():
    truth, given = inputs("folded", 150, 1, count=4000)
    (_, good, waste), _ = scored(truth, **given, MODEL=LAYERED, FOLLOW_FOLD=True)
    assert good and waste < 0.1 * (good + waste)


def test_a_given_surface_is_the_same_as_flattening_the_data_first(tmp_path):
    given, points = band(), {"BLOCK_SIZE": "25x50x10", "DISCRETIZATION": "1x1x1"}
    followed = run("indicatorkriging", **given, **points, FOLD_SURFACE=raster(tmp_path)).columns()
    xyz = np.array(
        [
            [f.geometry().get().x(), f.geometry().get().y(), f.geometry().get().z()]
            for f in given["SAMPLES"].getFeatures()
        ]
    )
    flat = [each - np.outer(middle(each[:, 0]), [0, 0, 1]) for each in (xyz, CENTRES)]
    samples = point_layer(flat[0], ore=1.0 * is_ore(xyz), hole_id=np.arange(len(xyz)) // 40)
    by_hand = run(
        "indicatorkriging", **band(SAMPLES=samples, BLOCKS=point_layer(flat[1])), **points
    ).columns()
    assert np.abs(followed["p_ore"] - by_hand["p_ore"]).mean() < 0.002
    assert np.abs(followed["ik_var"] - by_hand["ik_var"]).mean() < 0.002


def test_a_wireframe_serves_as_the_surface(tmp_path):
    path = wireframe(tmp_path, lambda x, y: middle(x))
    kriged = run("indicatorkriging", **band(FOLD_MESH=path, REPORT=tmp_path / "r.html"))
    assert mistakes(kriged.columns()["p_ore"] >= 0.5) < 0.15
    assert "Its surface was given" in kriged.html()


@pytest.mark.parametrize(
    ("tool", "field", "called"),
    [
        ("krigegrades", "FE", lambda rows: rows["estimate"] > 37.5),
        ("cokrige", "FE", lambda rows: rows["estimate"] > 37.5),
        ("krigedomains", "ROCK", lambda rows: rows["domain"] == "HEM"),
    ],
)
def test_every_kind_of_kriging_follows_it_even_between_exact_rows(tool, field, called):
    given = band(FIELD=field)
    given |= {"SECONDARY": given["SAMPLES"], "SECONDARY_FIELD": "SI"}
    plain, followed = (
        mistakes(called(run(tool, **given, FOLLOW_FOLD=flag).columns())) for flag in (False, True)
    )
    assert followed < plain / 2


def test_a_virtual_grid_sees_a_given_surface_only_if_the_fold_is_known(tmp_path):
    given = band(SAMPLES=None, CUTOFF=0.5, SPACINGS="130", ORIGINS=2, FOLLOW_FOLD=True)
    drawn = run("comparespacings", **given)
    ignored = run("comparespacings", **given, FOLD_SURFACE=raster(tmp_path))
    known = run("comparespacings", **given, FOLD_SURFACE=raster(tmp_path), FOLD_KNOWN=True)
    assert "FOLD_KNOWN=true" in ignored.warnings
    missed = [each.columns()["pct_missed"][0] for each in (drawn, ignored, known)]
    assert missed[0] == missed[1] > missed[2]


def test_simulated_deposits_follow_it():
    given = band(SPACINGS="100", REALISATIONS=6, SIMULATED="TEMPORARY_OUTPUT")
    plain, followed = (
        mistakes(
            run("spacinguncertainty", **given, FOLLOW_FOLD=f).columns("SIMULATED")["p_ore"] > 0.5
        )
        for f in (False, True)
    )
    assert followed < plain / 2


def test_infill_and_the_back_test_follow_it():
    given = band(FOLLOW_FOLD=True)
    today = run("classifyresources", INPUT=run("indicatorkriging", **given).layer())
    plan = run(
        "planinfill", **given, MAX_HOLES=2, CANDIDATE_SPACING=100, SUMMARY="TEMPORARY_OUTPUT"
    )
    assert plan.columns("SUMMARY")["pct_meas"][0] == pytest.approx(
        today.columns("SUMMARY")["pct"][0]
    )
    assert "Following the fold explains" in run("backtestclasses", **given).log


def test_separate_bands_are_named_and_not_followed():
    _, samples = truths.case("two bands", 100, 1)
    layer = point_layer(samples.xyz, ore=samples.values, hole_id=samples.holes)
    kriged = run("indicatorkriging", **band(SAMPLES=layer, FOLLOW_FOLD=True))
    assert "several separate bands or an overturned fold" in kriged.warnings


def test_too_few_holes_and_a_closed_wireframe_are_explained(tmp_path):
    few = run("indicatorkriging", **band((3, 2), (150, 200), FOLLOW_FOLD=True))
    assert "needs at least 8 holes" in few.warnings
    path = wireframe(tmp_path, lambda x, y: 50 + 0 * x, lambda x, y: 120 + 0 * x)
    with pytest.raises(QgsProcessingException, match="overturned, closed or in several sheets"):
        run("indicatorkriging", **band(FOLD_MESH=path))
