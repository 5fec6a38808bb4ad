import numpy as np
import pytest
from deposits import NESTED, reference, scattered

from orerisk.core import (
    Neighbourhood,
    Samples,
    parse_ellipsoid,
    parse_model,
)
from orerisk.core.kriging.cross_validation import cross_validate


@pytest.mark.parametrize(
    ("name", "whole_holes"), [("leave_sample_out", False), ("leave_hole_out", True)]
)
def test_cross_validation_equals_gstats(name, whole_holes):
    samples = Samples.at(*scattered(100), np.arange(100) // 5)
    result = cross_validate(
        samples, parse_model(NESTED), Neighbourhood(parse_ellipsoid("900"), 1, 16, 0), whole_holes
    )
    np.testing.assert_allclose(
        np.column_stack([result.value, result.variance]), reference(name), atol=1e-8, rtol=0
    )
