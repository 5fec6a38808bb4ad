"""How often the belt tools are right, on simulated campaigns with a known truth."""

import numpy as np
from belt_trials import BELTS, QUIET, Belt, interval_trial, nested_results, variography
from deposits import ROOT

from orerisk.core.belt import control_chart as control
from orerisk.core.belt.belt_variography import NuggetRule, study_series
from orerisk.core.belt.bias import ACCEPTABLE, BIASED, BiasTest, outlying_pairs
from orerisk.core.belt.duplicates import Duplicates
from orerisk.core.belt.nested import split_error
from orerisk.core.belt.series import ABSOLUTE, Series
from orerisk.core.belt.thinning import thinning_check

COUNTS, CAMPAIGNS, CHECKS = (60, 200, 2000), 200, 2000
FLOTATION = ROOT.parent / "shared" / "data" / "flotation" / "hourly.csv"
rng = np.random.RandomState(16)

print("The interval: met at 95%, met at 50%, none given, share of the ideal, truth in range")
for count in COUNTS:
    for name, belt in BELTS.items():
        sure, best, length, covered = interval_trial(belt, count, CAMPAIGNS, rng)
        met = [np.mean(each[~np.isnan(each)] <= 1 + 1e-9) for each in (sure, best)]
        shares = [*met, np.isnan(sure).mean(), np.median(length), covered.mean()]
        print(f"{count:5} {name:12}", *(f"{share:6.1%}" for share in shares), flush=True)

print("The split, 20 lots: each stage's truth within its range; a wrong stage named as sure")
for deviations in ([0.04, 0.02, 0.01], [0.02, 0.02, 0.02], [0.01, 0.02, 0.03]):
    for is_full in (False, True):
        truth, inside, wrong = np.square(deviations), [], []
        for _ in range(CHECKS):
            split = split_error(nested_results(deviations, 20, rng, is_full), 0.95)
            low, high = split.limits
            inside.append((low <= truth) & (truth <= high))
            is_alone = truth[split.worst] > np.delete(truth, split.worst).max()
            wrong.append(not split.rivals and not is_alone)
        design, shares = "full" if is_full else "staggered", [*np.mean(inside, 0), np.mean(wrong)]
        print(f"{deviations} {design:10}", *(f"{share:6.1%}" for share in shares), flush=True)

print("The bias, with a tolerance of half the pairs' scatter: acceptable, biased, a false outlier")
for pairs in (10, 20, 60):
    for bias in (0, 0.5, 1.0):
        differences = rng.normal(bias, 1, (CHECKS, pairs))
        verdicts = np.array([BiasTest(each, 0.5, 0.95).verdict for each in differences])
        flagged = [outlying_pairs(Duplicates(100 + 0 * d, 100 + d)).any() for d in differences]
        shares = [np.mean(verdicts == ACCEPTABLE), np.mean(verdicts == BIASED), np.mean(flagged)]
        print(f"{pairs:3} pairs, bias {bias:3}", *(f"{share:6.1%}" for share in shares), flush=True)

print(
    "The chart, on a later campaign: beyond the noise, alarms, changed, nugget moved, doubling seen"
)
for count in COUNTS:
    for name, belt in BELTS.items():
        noisier, results = Belt(**{**vars(belt), "nugget": 2 * belt.nugget}), []
        for _ in range(CAMPAIGNS):
            grades = [each.grades(count, rng) for each in (belt, belt, noisier)]
            before, now, worse = (control.baseline_of(variography(each)) for each in grades)
            # The noise about the earlier mean, as if the ore had stood still there.
            noise = Belt(belt.nugget, skew=belt.skew).grades(count, rng) - 20 + before.mean
            results.append(
                [
                    np.mean(before.zones(noise) > control.SAMPLING),
                    np.mean(before.zones(grades[1]) == control.ALARM),
                    before.is_left_by(grades[1]),
                    control.nugget_change(before, now).verdict != control.SAME,
                    control.nugget_change(before, worse).verdict == control.HIGHER,
                ]
            )
        print(
            f"{count:5} {name:12}", *(f"{share:7.2%}" for share in np.mean(results, 0)), flush=True
        )

if FLOTATION.exists():
    print(
        "Flotation silica, daily lots: the second half's error over that predicted from the first"
    )
    times, silica = np.loadtxt(FLOTATION, str, delimiter=",", skiprows=1, usecols=(0, 2)).T
    whole = Series(times.astype("datetime64[s]").astype(float) / 60, silica.astype(float), 60.0)
    lags = np.array([2, 3, 4, 6, 8, 12])
    first, second = (
        thinning_check(
            study_series(whole.take(rows), ABSOLUTE, 72, NuggetRule(), QUIET), 1440, lags
        )
        for rows in np.array_split(np.arange(len(whole)), 2)
    )
    for hours, ratio in zip(lags, np.sqrt(second.observed / first.predicted)):
        print(f"{hours:3} hours {ratio:5.2f}")
