import numpy as np
import pytest

from orerisk.core.resources.statement import affine_correction, grade_tonnage


def test_the_correction_keeps_the_metal_and_gives_the_variance():
    # A mean of 2 and a variance of 3, so that a variance of 12 doubles each distance.
    stretched = affine_correction(np.array([1.0, 5.0]), np.array([300.0, 100.0]), 12)
    assert stretched == pytest.approx([0, 8])


def test_the_curve_counts_a_grade_that_equals_the_cut_off_in_single_precision():
    grades = np.array([0.7], dtype=np.float32).astype(float)
    assert grade_tonnage(grades, np.array([100.0]), np.array([0.7]))[0] == [100]
