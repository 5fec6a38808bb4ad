import numpy as np
import pytest

from orerisk.core.belt.duplicates import Duplicates


def test_precision_and_bias_by_hand():
    # The pairs' variances are 2 and 72, about means of 10 and 20. The two means are 11.5 and 18.5.
    pairs = Duplicates(routine=np.array([9.0, 14]), test=np.array([11.0, 26]))
    assert pairs.relative_variance == pytest.approx((0.02 + 0.18) / 2)
    assert (pairs.cv, pairs.bias) == pytest.approx((31.623, 46.667), abs=1e-3)
    assert pairs.representativeness == pytest.approx(49 / 225 + 0.1)


def test_the_sign_test_leaves_out_ties():
    # Five heads in five tosses, or five tails.
    pairs = Duplicates(np.ones(8), np.array([1, 1, 1, 2, 3, 2, 9, 2.0]))
    assert pairs.sign_p_value == pytest.approx(2 / 32)
