import numpy as np

from orerisk.core.arrays import at_least


def test_a_grade_stored_in_single_precision_reaches_the_cutoff_that_it_equals():
    stored = np.array([0.7, 0.6999, 0.7001, np.nan], dtype=np.float32).astype(float)
    assert stored[0] < 0.7
    assert at_least(stored, 0.7).tolist() == [True, False, True, False]
