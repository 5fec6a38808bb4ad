import numpy as np
import pytest
from belt_trials import QUIET, drifting

from orerisk.core.belt.belt_variography import NuggetRule, study_series
from orerisk.core.belt.series import (
    ABSOLUTE,
    Series,
)
from orerisk.core.belt.thinning import thinning_check


def test_a_long_series_bears_out_its_own_prediction():
    series = Series(np.arange(60_000.0), drifting(60_000, 0.95, np.random.RandomState(5)), 1)
    study = study_series(series, ABSOLUTE, 240, NuggetRule(), QUIET)
    check = thinning_check(study, 120, np.array([2, 3, 5, 10, 20, 40]))
    np.testing.assert_allclose(check.observed, check.predicted, rtol=0.1)
    assert study.model.nugget == pytest.approx(0.09, rel=0.15)
