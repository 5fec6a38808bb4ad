import hidden_truths as truths
import numpy as np
import pytest

from orerisk.core.resources.back_test import back_test, reliability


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
