import numpy as np
import pytest
from scipy.stats import norm
from simulation_trial import stated_and_real

from orerisk.core import DrillGrid
from orerisk.core.planning import confidence


@pytest.mark.parametrize("by_grade", [True, False])
def test_ninety_percent_intervals_cover_hidden_truths(by_grade):
    covered, quarter = [], confidence.QUARTER
    for seed in range(12):
        ((stated, real),) = stated_and_real(by_grade, seed, 12)
        widths = stated.half_widths(quarter, confidence.Criterion())
        covered.append(np.abs(real.errors[quarter]) <= widths)
    coverage = np.vstack(covered).mean(axis=0)
    print("Coverage of ore, grade and metal:", coverage.round(3))
    assert ((coverage >= 0.85) & (coverage <= 0.95)).all(), coverage


@pytest.mark.parametrize("deposits", [12, 50])
def test_one_more_deposit_falls_between_p10_and_p90_eight_times_in_ten(deposits):
    held = []
    for truth, *others in np.random.default_rng(0).gamma(3, size=(1500, deposits + 1, 4)):
        trials = tuple(confidence.Trial(shares, 0, (), ()) for shares in others)
        low, _, high = confidence.SpacingOutcomes(DrillGrid((1, 1)), 0, 0, trials).shares
        held.append((low <= truth) & (truth <= high))
    assert np.mean(held) == pytest.approx(0.8, abs=0.02)


def test_the_suggested_limit_is_where_the_rule_starts_to_fail():
    rng = np.random.default_rng(5)
    risks = rng.uniform(0.1, 0.7, 40_000)
    # Nine errors in ten are within 15% at a risk index of 0.4.
    errors = rng.normal(size=(len(risks), 3)) * (15 / norm.ppf(0.95) * risks / 0.4)[:, None]
    outcome = confidence.SpacingOutcomes(
        DrillGrid((1, 1)), 1, 1, (confidence.Trial(np.zeros(4), 0, (errors,), (risks,)),)
    )
    assert confidence.suggested_limit([outcome], 0, confidence.Criterion()) == (
        pytest.approx(0.4, abs=0.015),
        True,
    )


def test_the_bias_is_that_of_a_years_ore_at_the_closest_grid():
    def grid(metres, errors):
        rows = np.column_stack([errors, np.zeros((len(errors), 2))])
        trial = confidence.Trial(np.zeros(4), 0.0, (0 * rows, rows), ())
        return confidence.SpacingOutcomes(DrillGrid((1, 1)), 1, metres, (trial,))

    assert confidence.ore_bias([grid(900, [-70, -60, 5, np.nan]), grid(100, [3, 4, 5])]) == -60
