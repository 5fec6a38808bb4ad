from dataclasses import replace

import hidden_truths as truths
import numpy as np
import pytest
from deposits import grid_of_holes, lattice
from scipy import ndimage

from orerisk.core import BlockModel, ClassRules, InputError, Samples, classify, parse_model
from orerisk.core.resources.back_test import back_test, reliability
from orerisk.core.resources.smoothing import count_bodies, smoothed
from orerisk.core.resources.support import Scale, Support, scale_of, support_of

XYZ, HOLES = grid_of_holes((6, 6), (100, 100), step=1)
GRID = Samples.at(XYZ, np.ones(len(XYZ)), HOLES)


def test_each_rule_holds_back_its_own_block():
    support = Support(
        n_holes=np.array([3, 2, 1, 5, 5, 5, 5, 5, 5]),
        distance=np.array([10, 10, 10, 80, 120, 200, 10, 10, 10.0]),
        spacing=np.array([50, 50, 50, 50, 50, 50, 200, 400, 50.0]),
        scale=Scale(range=300, spacing=100),
        in_air=np.arange(9) == 8,
    )
    result = classify(np.ones(9), np.zeros(9), barriers=ClassRules().barriers(support)).columns()
    assert set(result["ir_class"]) == {"measured"}
    assert list(zip(result["res_class"], result["held_by"])) == [
        ("measured", ""),
        ("indicated", "holes"),
        ("inferred", "holes"),
        ("indicated", "distance"),
        ("inferred", "distance"),
        ("unclassified", "distance"),
        ("indicated", "spacing"),
        ("inferred", "spacing"),
        ("waste", "air"),
    ]
    assert ClassRules(apply=False).barriers(support) is None


def test_typed_limits_push_the_usual_ones_into_order():
    rules = ClassRules(distances=(120, None, None), spacings=(None, 90))
    assert rules.distance_limits(Scale(300, 100)) == [120, 120, 150]
    assert rules.spacing_limits(Scale(300, 100)) == [90, 90]
    with pytest.raises(InputError, match="at least as strict"):
        ClassRules(distances=(120, 100, None))


def test_the_local_spacing_of_a_square_grid_is_its_side():
    centres = lattice((20, 20, 1), (10, 10, 1)) + [145, 145, -51]
    spacing = support_of(GRID, Scale(), centres, np.ones(400)).spacing
    assert spacing.max() == pytest.approx(100, abs=0.1) and spacing.min() > 89


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.2 nug + 0.8 sph(300/300/10)", 300),
        ("1 sph(600/200/10)", 300),
        ("1 sph(600/110/10)", 110),
        ("1 sph(900/40 dip=-90)", 40),
        ("1 exp(300)", -100 * np.log(0.7) / 0.2028),
        ("0.98 sph(50) + 0.02 exp(5000)", 51),
    ],
)
def test_the_range_is_judged_across_the_holes(text, expected):
    fitted = replace(parse_model(text), trusted_range=1000)
    assert scale_of(GRID, fitted).range == pytest.approx(expected, rel=0.01)


def test_a_typed_model_is_trusted_along_strike():
    harmonic_mean = 2 / (1 / 600 + 1 / 110)
    assert scale_of(GRID, parse_model("1 sph(600/110/10)")).range == pytest.approx(
        harmonic_mean, rel=0.01
    )


def test_smoothing_leaves_no_small_body_and_makes_no_ore():
    rng, shape = np.random.RandomState(0), (24, 24, 8)
    blocks = BlockModel.from_centroids(lattice(shape, (10, 10, 5)))
    field = ndimage.gaussian_filter(rng.normal(size=shape), 2.5).ravel()
    p_ore = np.clip(0.72 + 0.2 * field / field.std() + rng.normal(0, 0.04, len(field)), 0, 1)
    before = classify(p_ore, np.full(len(p_ore), 0.1))
    after = smoothed(before, blocks, 10, np.zeros(len(p_ore), dtype=np.int8))
    for result in (before, after):
        labelled = [ndimage.label(result.classes.reshape(shape) == code) for code in range(3)]
        assert count_bodies(result.classes, blocks) == [count for _, count in labelled]
        smallest = min(np.bincount(labels.ravel())[1:].min(initial=99) for labels, _ in labelled)
        assert (smallest >= 10) == (result is after)
    assert ((after.classes == 4) == (before.classes == 4)).all()
    barred = smoothed(before, blocks, 10, before.classes)
    assert (barred.classes >= before.classes).all()


@pytest.mark.parametrize("kind", truths.KINDS)
def test_measured_is_ore_on_hidden_truths(kind):
    for spacing in (150, 100, 40):
        is_ore, result = truths.judged(kind, spacing, seed=11)
        measured = result.classes == 0
        assert (measured & ~is_ore).sum() <= 0.1 * measured.sum()
    assert (measured & is_ore).sum() > 0.5 * is_ore.sum()


def test_the_back_test_finds_what_the_truth_holds():
    is_ore, result = truths.judged("pods", 40, seed=11)
    samples, seen = truths.case("pods", 40, seed=11)[1], []

    def method_for(kept, monitor):
        seen.append(set(kept.holes))
        return truths.default_method(kept, monitor)

    test = back_test(samples, method_for, np.array(truths.BLOCK), 5, truths.QUIET)
    assert all(not holes & set(samples.holes[test.folds == i]) for i, holes in enumerate(seen))
    # Withheld holes are further from the rest than blocks are, so the two differ a little.
    for code, within in ((0, 0.03), (1, 0.1)):
        true = is_ore[result.classes == code].mean()
        assert test.of_class(code).share == pytest.approx(true, abs=within)
    assert test.suggested_limits(0.9999, 0.9999) == (None, None)


def test_the_interval_covers_as_often_as_it_says_though_samples_go_together():
    rng, holes = np.random.RandomState(0), np.arange(400) // 10
    covered = []
    for _ in range(1000):
        flags = 1.0 * (rng.uniform(size=400) < rng.beta(1.6, 0.4, 40)[holes])
        found = reliability(flags, holes)
        covered.append(found.low <= 0.8 <= found.high)
    assert np.mean(covered) == pytest.approx(0.9, abs=0.03)
