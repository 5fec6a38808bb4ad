import numpy as np

from orerisk.core import ClassRules
from orerisk.core.resources.coverage import CoverageScale, DrillCoverage


def test_distances_follow_the_stricter_of_the_range_and_the_drilling():
    assert ClassRules().distance_limits(CoverageScale(range=90, spacing=1000)) == [30, 60, 180]
    assert ClassRules().distance_limits(CoverageScale(range=900, spacing=40)) == [30, 40, 60]


def test_a_typed_model_gets_leeway_only_beside_the_risk_index():
    fitted, typed = CoverageScale(80, 50), CoverageScale(80, 50, is_fitted=False)
    assert ClassRules().spacing_limits(fitted) == [40, 80]
    assert ClassRules().spacing_limits(typed) == [80, 160]
    assert ClassRules().spacing_limits(typed, is_alone=True) == [40, 80]


def test_a_block_at_just_the_limits_passes():
    coverage = DrillCoverage(
        n_holes=np.array([3, 3, 3, 3, 2]),
        distance=np.array([30, 30 + 1e-9, 30.1, 30, 30]),
        spacing=np.array([50, 50 + 1e-9, 50, 50.1, 50]),
    )
    rules = ClassRules(distances=(30, 60, 90), spacings=(50, 100))
    assert rules.barriers(coverage).best_class.tolist() == [0, 0, 1, 1, 1]
