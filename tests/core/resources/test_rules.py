import hidden_truths as truths
import numpy as np
import pytest

from orerisk.core import ClassRules, InputError, classify
from orerisk.core.resources.coverage import CoverageScale, DrillCoverage


def test_each_rule_holds_back_its_own_block():
    coverage = DrillCoverage(
        n_holes=np.array([3, 2, 1, 5, 5, 5, 5, 5, 5]),
        distance=np.array([10, 10, 10, 80, 120, 200, 10, 10, 10.0]),
        spacing=np.array([50, 50, 50, 50, 50, 50, 200, 400, 50.0]),
        scale=CoverageScale(range=300, spacing=100),
        in_air=np.arange(9) == 8,
    )
    result = classify(np.ones(9), np.zeros(9), barriers=ClassRules().barriers(coverage)).columns()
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
    assert ClassRules(apply=False).barriers(coverage) is None


def test_typed_limits_push_the_usual_ones_into_order():
    rules = ClassRules(distances=(120, None, None), spacings=(None, 90))
    assert rules.distance_limits(CoverageScale(300, 100)) == [120, 120, 150]
    assert rules.spacing_limits(CoverageScale(300, 100)) == [90, 90]
    with pytest.raises(InputError, match="at least as strict"):
        ClassRules(distances=(120, 100, None))


@pytest.mark.parametrize("kind", truths.KINDS)
def test_measured_is_ore_on_hidden_truths(kind):
    for spacing in (150, 100, 40):
        is_ore, result = truths.judged(kind, spacing, seed=11)
        measured = result.classes == 0
        assert (measured & ~is_ore).sum() <= 0.1 * measured.sum()
    assert (measured & is_ore).sum() > 0.5 * is_ore.sum()
