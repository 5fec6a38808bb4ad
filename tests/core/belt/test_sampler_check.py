import numpy as np
import pytest
from belt_trials import nested_results
from scipy import stats

from orerisk.core.belt.bias import ACCEPTABLE, BIASED, UNDECIDED, BiasTest, outlying_pairs
from orerisk.core.belt.duplicates import Duplicates
from orerisk.core.belt.nested import split_error

DEVIATIONS = np.array([0.04, 0.02, 0.01])


def test_the_full_design_is_the_textbook_nested_analysis_of_variance():
    results = nested_results(DEVIATIONS, 30, np.random.RandomState(0), is_full=True)
    x = results / results.mean(axis=(1, 2, 3), keepdims=True)
    assay = x.var(axis=3, ddof=1).mean()
    split = 2 * x.mean(axis=3).var(axis=2, ddof=1).mean()
    gross = 4 * x.mean(axis=(2, 3)).var(axis=1, ddof=1).mean()
    expected = [(gross - split) / 4, (split - assay) / 2, assay]
    found = split_error(results, 0.95)
    np.testing.assert_allclose(found.estimates, expected)
    assert found.precision == pytest.approx(200 * sum(expected) ** 0.5)


@pytest.mark.parametrize("is_full", [False, True])
def test_each_stage_is_recovered_though_results_are_lost(is_full):
    rng = np.random.RandomState(1)
    results = nested_results(DEVIATIONS, 40_000, rng, is_full)
    is_lost = rng.uniform(size=results.shape) < 0.2
    is_lost[:, :, 0, 0] = False
    found = split_error(np.where(is_lost, np.nan, results), 0.95)
    np.testing.assert_allclose(found.estimates, DEVIATIONS**2, rtol=0.04)
    assert (found.worst, found.rivals) == (0, [])


def test_a_stage_with_no_pairs_lies_in_the_one_before():
    results = nested_results(DEVIATIONS, 40_000, np.random.RandomState(2), is_full=True)
    unrepeated, unsplit = results.copy(), results.copy()
    unrepeated[..., 1] = unsplit[:, :, 1] = np.nan
    found = [split_error(each, 0.95).estimates for each in (unrepeated, unsplit)]
    np.testing.assert_allclose(found, [[16e-4, 5e-4, np.nan], [20e-4, np.nan, 1e-4]], rtol=0.03)


def test_twenty_lots_give_ranges_that_hold_nine_times_in_ten():
    rng, inside = np.random.RandomState(3), []
    for _ in range(400):
        low, high = split_error(nested_results(DEVIATIONS, 20, rng, False), 0.95).limits
        inside.append((low <= DEVIATIONS**2) & (high >= DEVIATIONS**2))
    np.testing.assert_allclose(np.mean(inside, axis=0), 0.9, atol=0.045)


def test_a_bias_on_the_limit_gets_each_verdict_one_time_in_twenty():
    differences = np.random.RandomState(4).normal(0.5, 1, (2000, 60))
    verdicts = np.array([BiasTest(each, 0.5, 0.95).verdict for each in differences])
    for verdict in (ACCEPTABLE, BIASED):
        assert np.mean(verdicts == verdict) == pytest.approx(0.05, abs=0.015)


def test_a_large_p_value_is_not_acceptance_and_the_pairs_asked_for_settle_it():
    def with_pairs(count):
        unit = stats.zscore(np.arange(count), ddof=1)
        return BiasTest(0.1 + unit, 0.4, 0.95)

    few = with_pairs(12)
    assert stats.ttest_1samp(few.differences, 0).pvalue > 0.5 and few.verdict == UNDECIDED
    assert few.interval == pytest.approx(stats.t.interval(0.9, 11, 0.1, 12**-0.5))
    assert with_pairs(12 + few.more_pairs).verdict == ACCEPTABLE
    assert with_pairs(11 + few.more_pairs).verdict == UNDECIDED


def test_outliers_are_found_though_they_mask_each_other_and_rich_pairs_are_not():
    rng = np.random.RandomState(5)
    routine = rng.lognormal(0, 1.5, 40)
    test = routine * rng.normal(1, 0.02, 40)
    assert not outlying_pairs(Duplicates(routine, test)).any()
    test[[3, 7, 20, 21]] *= 1.3
    assert np.flatnonzero(outlying_pairs(Duplicates(routine, test))).tolist() == [3, 7, 20, 21]


def test_duplicates_recover_a_known_precision_and_the_published_bias():
    rng = np.random.RandomState(3)
    pairs = Duplicates(*(rng.lognormal(0, 1, 20_000) * rng.normal(1, 0.07, (2, 20_000))))
    assert pairs.cv == pytest.approx(7, rel=0.02) and pairs.p_value > 0.05
    assert Duplicates(pairs.routine, 1.02 * pairs.test).p_value < 1e-6
    assert round(Duplicates(np.array([1.6]), np.array([0.8])).bias) == -67
