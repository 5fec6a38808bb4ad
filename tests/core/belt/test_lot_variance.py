from dataclasses import replace

import numpy as np
import pytest
from belt_trials import BELTS, INTERVAL, LOT, QUIET, Belt, advice_from, interval_trial, variography

from orerisk.core.belt.advice import Advice, common_choice
from orerisk.core.belt.cycles import find_cycle
from orerisk.core.belt.error_generator import EXACT, sampling_errors
from orerisk.core.belt.lot import Lot
from orerisk.core.belt.lot_variance import lot_variance
from orerisk.core.belt.resampling import estimate_of
from orerisk.core.belt.series import Chronovariogram

DIVISORS = np.array([5, 10, 15, 20, 30, 40, 60, 80, 120, 160, 240])


def typed_advice(belt, reach=LOT, precision=None, decimals=12):
    gamma = belt.gamma(np.arange(0, reach + 1, INTERVAL)).round(decimals)
    variogram = Chronovariogram(INTERVAL, gamma)
    cycle, lot = find_cycle(variogram), Lot(LOT, 20, precision=precision)
    table = sampling_errors(variogram, False, lot, EXACT, cycle, QUIET)
    return Advice(table, lot_variance(table, variogram, estimate_of(variogram, cycle), 0.95))


@pytest.mark.parametrize("reach", [240, 480])
@pytest.mark.parametrize(
    "belt",
    [
        Belt(0, 1, "sph", 120),
        Belt(0.008, 0.66, "sph", 40),
        Belt(0, 1, "exp", 90),
        Belt(0, 1, "gau", 120),
        Belt(0.01, 1, "gau", 60),
        Belt(0.01, wave=0.5, period=60),
        Belt(0.05, 0.3, "exp", 200, wave=0.1, period=110),
        Belt(0.05, 0.3, "sph", 100, wave=0.005, period=120),
    ],
    ids=str,
)
def test_a_typed_variogram_gives_the_directly_summed_variance(belt, reach):
    found = typed_advice(belt, reach).exact.best[(DIVISORS / INTERVAL - 1).astype(int)]
    np.testing.assert_allclose(found, [belt.lot_variance(m) for m in DIVISORS], rtol=0.005)


@pytest.mark.parametrize("name", ["spherical", "exponential", "Gaussian", "cyclic"])
def test_a_table_rounded_to_four_decimals_is_within_two_percent(name):
    found = typed_advice(BELTS[name], decimals=4).exact.best[(DIVISORS / INTERVAL - 1).astype(int)]
    np.testing.assert_allclose(found, [BELTS[name].lot_variance(m) for m in DIVISORS], rtol=0.02)


@pytest.mark.parametrize("name", ["spherical", "exponential", "Gaussian", "cyclic"])
def test_it_is_the_error_of_composites_on_simulated_belts(name):
    belt, rng, step = BELTS[name], np.random.RandomState(1), 20 / 21
    ore = np.array([replace(belt, nugget=0).grades(504, rng, step) for _ in range(12_000)])
    found = typed_advice(belt).exact.best
    for interval in (20, 60):
        stride = round(interval / step)
        cuts = ore[:, stride // 2 :: stride]
        errors = (cuts + rng.normal(0, belt.nugget**0.5, cuts.shape)).mean(1) - ore.mean(1)
        # Three standard errors of a variance from 12,000 belts.
        assert found[interval // 5 - 1] == pytest.approx(np.mean(errors**2), rel=0.039)


def test_where_w_over_q_misleads_the_exact_variance_decides():
    smooth = typed_advice(Belt(0, 1, "gau", 120), precision=0.03)
    assert smooth.table.variances[0, 11] > 3 * smooth.exact.best[11]
    assert smooth.recommended > replace(smooth, as_published=True).recommended
    belt = Belt(0, 1, "sph", 46)
    short = typed_advice(belt, precision=2 * (0.95 * belt.lot_variance(60)) ** 0.5)
    assert short.table.intervals[replace(short, as_published=True).recommended] >= 60
    assert short.table.intervals[short.recommended] == 55


def test_short_campaigns_meet_the_target_as_often_as_stated():
    rng = np.random.RandomState(2)
    trials = np.hstack([interval_trial(belt, 60, 25, rng) for belt in BELTS.values()])
    sure, best, _, covered = trials
    # Of 150, a true rate of 5% gives more than 13 misses about once in 50.
    assert (sure > 1).sum() <= 13 and (best > 1).sum() > 30
    assert np.isnan(sure).mean() < 0.15 and covered.mean() > 0.85


def test_a_long_campaign_gives_away_little():
    sure, _, length, _ = interval_trial(BELTS["spherical"], 2000, 12, np.random.RandomState(3))
    assert (sure > 1).sum() <= 1 and np.median(length) >= 0.9


def test_the_increments_asked_for_confirm_the_longer_interval():
    found = variography(Belt(1.0).grades(100, np.random.RandomState(4)))
    short = advice_from(found, precision=0.7)
    prospect = short.prospect
    assert prospect.row > short.recommended

    def with_more(more):
        pairs = found.variogram.pairs + more
        longer = replace(found, variogram=replace(found.variogram, pairs=pairs))
        return advice_from(longer, precision=0.7).recommended

    assert with_more(round(1.3 * prospect.more)) >= prospect.row > with_more(prospect.more // 4)


def test_spikes_widen_the_range():
    rng = np.random.RandomState(5)
    steady, spiky = (
        advice_from(variography(20 + noise), None)
        for noise in (rng.normal(size=1000), rng.standard_t(3, 1000))
    )
    widths = [np.log(each.exact.high[5] / each.exact.low[5]) for each in (steady, spiky)]
    assert widths[1] > 1.5 * widths[0]


def test_one_interval_meets_every_target_and_no_cycle():
    plain = typed_advice(Belt(1.0), precision=2 * (60 / LOT) ** 0.5)
    loose, untargeted = typed_advice(Belt(1.0), precision=1.5), typed_advice(Belt(9.0))
    choice = common_choice([loose, plain, untargeted])
    assert (plain.table.intervals[choice.row], choice.limiting) == (60, 1)
    waved = typed_advice(Belt(0.01, wave=0.5, period=60), precision=1.0)
    choice = common_choice([plain, waved])
    assert (plain.table.intervals[choice.row], choice.limiting) == (50, 1)
    choice = common_choice([plain, typed_advice(Belt(1.0), precision=0.01)])
    assert (choice.row, choice.limiting) == (None, 1)
