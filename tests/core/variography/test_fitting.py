import numpy as np
import pytest
import withheld_holes as trial
from deposits import fault, grid_of_holes, lattice, scattered, simulated

from orerisk.core import (
    InputError,
    Samples,
    fit_model,
    parse_model,
)
from orerisk.core.errors import Cancelled
from orerisk.core.monitor import Monitor
from orerisk.core.resources.coverage import scale_of


def read(case, cutoff=None):
    rows = np.loadtxt(fault(case, "samples.csv"), dtype=str, delimiter=",", skiprows=1)
    values = rows[:, 4].astype(float)
    return Samples.at(
        rows[:, 1:4].astype(float), values >= cutoff if cutoff else values, rows[:, 0]
    )


@pytest.mark.parametrize(
    ("case", "cutoff"),
    [
        ("district-range", None),
        ("district-range", 2),
        ("needle-variogram", 40),
        ("needle-from-rich-cluster", None),
        ("pure-nugget-fit", None),
    ],
)
def test_no_needle_no_district_and_no_pure_nugget(case, cutoff):
    samples = read(case, cutoff)
    model = fit_model(samples, monitor=trial.QUIET)
    level, upright = model.gamma([[20, 0, 0], [0, 0, 20]]) - model.nugget
    assert level <= 1.01 * upright
    assert model.nugget < 0.5 * model.sill
    assert samples.layout.usual < model.longest_ranges().major < 10 * samples.layout.usual
    ours, empty = trial.skill(samples, trial.by_default)
    assert ours > trial.skill(samples, trial.by_inverse_distance)[0] - 0.02 and not empty


def test_an_outlier_does_not_move_the_fit():
    xyz, holes = grid_of_holes((9, 9), (40, 40))
    grades = np.exp(0.5 * simulated(parse_model("0.1 nug + 0.9 sph(150)"), xyz, 0))
    spiked = np.where(np.arange(len(xyz)) == 400, 500, grades)
    clean, dirty = (
        fit_model(Samples.at(xyz, values, holes), monitor=trial.QUIET).with_unit_sill()
        for values in (grades, spiked)
    )
    lags = np.outer([10, 40, 80], [1, 0, 0])
    np.testing.assert_allclose(dirty.gamma(lags), clean.gamma(lags), atol=0.05)


def test_a_rich_band_in_barren_rock_is_not_taken_for_outliers():
    xyz, holes = grid_of_holes((8, 8), (50, 50))
    is_band = xyz[:, 2] == np.unique(xyz[:, 2])[4]
    grades = np.where(is_band, 60, 15) + np.random.RandomState(0).normal(0, 2, len(xyz))
    assert trial.skill(Samples.at(xyz, grades, holes), trial.by_default)[0] > 0.8


def test_holes_that_say_nothing_of_each_other_are_not_given_a_range():
    xyz, holes = grid_of_holes((8, 8), (50, 50))
    rng = np.random.RandomState(0)
    samples = Samples.at(xyz, rng.normal(size=64)[holes] + rng.normal(0, 0.2, 640) > -0.5, holes)
    with pytest.warns(UserWarning, match="No model predicts withheld holes"):
        model = fit_model(samples)
    assert scale_of(samples, model).range < 45


def test_the_fit_reports_progress_and_can_be_cancelled():
    samples, seen = read("district-range"), []
    fit_model(samples, monitor=Monitor(on_progress=seen.append, tell=str))
    assert len(set(seen)) > 2 and seen == sorted(seen)
    seen.clear()
    with pytest.raises(Cancelled):
        fit_model(samples, monitor=Monitor(seen.append, is_cancelled=lambda: bool(seen)))


@pytest.mark.parametrize("seed", [0, 1])
@pytest.mark.parametrize(
    "text",
    ["0.2 nug + 0.8 sph(120/50 azimuth=60)", "0.15 nug + 0.85 sph(250/120/40 azimuth=120 dip=-25)"],
)
def test_the_fit_recovers_a_simulated_field(text, seed):
    truth, rng = parse_model(text), np.random.RandomState(seed)
    true_ranges = truth.longest_ranges()
    if true_ranges.dip:
        xyz = np.column_stack(
            [np.repeat(rng.uniform(0, 800, (120, 2)), 20, 0), np.tile(np.arange(20) * 10.0, 120)]
        )
    else:
        xyz = rng.uniform(0, 1000, (2000, 3)) * [1, 1, 0]
    samples = Samples(xyz, simulated(truth, xyz, seed), None, bool(true_ranges.dip))
    model = fit_model(samples)
    ranges = model.longest_ranges()
    np.testing.assert_allclose(ranges.radii, true_ranges.radii, rtol=0.25)
    assert abs(ranges.axes[0] @ true_ranges.axes[0]) > np.cos(np.radians(15))
    assert model.nugget == pytest.approx(truth.nugget, abs=0.1)
    shuffled = fit_model(samples.take(rng.permutation(len(xyz))))
    assert (shuffled.nugget, shuffled.structures) == (model.nugget, model.structures)
    # Holes are placed to the millimetre when their spacing is measured.
    assert shuffled.trusted_range == pytest.approx(model.trusted_range, abs=0.01)
    assert parse_model(str(model)) == model


def test_noise_is_called_a_nugget():
    rng = np.random.RandomState(0)
    with pytest.warns(UserWarning, match="nearly all nugget"):
        fit_model(Samples.at(lattice((30, 30), (10, 10)), rng.normal(size=900)))


def test_nothing_to_fit():
    with pytest.raises(InputError, match="same value"):
        fit_model(Samples.at(scattered()[0], np.ones(300)))
