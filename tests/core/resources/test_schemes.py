import numpy as np
import pytest
from deposits import lattice

from orerisk.core import BlockModel, ClassLimits, ClassRules
from orerisk.core.resources.coverage import DrillCoverage
from orerisk.core.resources.risk import INDICATED, INFERRED, MEASURED, UNCLASSIFIED, WASTE
from orerisk.core.resources.schemes import Scheme, classify_stored, moves


@pytest.mark.parametrize("is_by_spacing", [False, True])
def test_each_scheme_classes_the_same_ore_by_its_own_limits(is_by_spacing):
    kriged = np.array([1, 1, 1, 0.1, np.nan]), np.array([0.35, 0.9, 0.1, 0.1, np.nan])
    coverage = DrillCoverage(np.full(5, 4), np.full(5, 10.0), np.array([40.0, 40, 70, 40, 40]))
    scheme = Scheme(ClassLimits(0.4, 0.8), ClassRules(spacings=(50, 100)), is_by_spacing)
    blocks = BlockModel.of_points(lattice((5, 1), (1, 1)))
    found = classify_stored(kriged, coverage, None, scheme, blocks)
    by_risk = [MEASURED, INFERRED, INDICATED, WASTE, UNCLASSIFIED]
    by_spacing = [MEASURED, MEASURED, INDICATED, WASTE, UNCLASSIFIED]
    assert (found.by_risk.tolist(), found.by_spacing.tolist()) == (by_risk, by_spacing)
    assert found.final.classes.tolist() == (by_spacing if is_by_spacing else by_risk)


def test_moves_have_a_row_for_the_class_before():
    before, after = np.array([[MEASURED, MEASURED, WASTE], [INFERRED, INFERRED, WASTE]])
    expected = np.zeros((5, 5))
    expected[MEASURED, INFERRED], expected[WASTE, WASTE] = 30, 5
    assert (moves(before, after, np.array([10.0, 20, 5])) == expected).all()
