from dataclasses import replace

import numpy as np
import pytest
from deposits import lattice, lens, shared
from infill_trial import compare, walker_truth

from orerisk.core import (
    BlockModel,
    ClassRules,
    Neighbourhood,
    RiskMethod,
    Samples,
    parse_model,
)
from orerisk.core.monitor import UNWATCHED
from orerisk.core.planning.hole_scores import best_first
from orerisk.core.planning.infill import Campaign, Site, plan_infill
from orerisk.core.planning.outcomes import Forecast, drawn_flags
from orerisk.core.planning.prospects import credit_for
from orerisk.core.planning.ranking import Allowance
from orerisk.core.resources.coverage import drill_coverage, scale_of


def test_on_walker_lake_the_plan_beats_the_best_regular_infill():
    truth = walker_truth(shared("data/walker-lake/exhaustive.csv"))
    planned, regular, *_ = compare(
        truth, parse_model("0.3 nug + 0.7 sph(60/30 azimuth=160)"), 80, 40, 0
    )
    assert planned >= 1.15 * regular


@pytest.mark.parametrize("rules", [ClassRules(), ClassRules(apply=False)])
def test_the_first_hole_is_the_one_that_kriging_every_candidate_finds(rules):
    blocks, method = (
        BlockModel.from_centroids(lattice((16, 12), (25, 25))),
        RiskMethod(
            parse_model("0.1 nug + 0.9 sph(150)"),
            Neighbourhood(widens=False),
            (2, 2, 1),
            rules=rules,
        ),
    )
    xy = np.random.RandomState(1).uniform(0, 1, (14, 2)) * [400, 300]
    existing = Samples.at(xy, lens(np.pad(xy, [(0, 0), (0, 1)], constant_values=50)) > 0.7)
    plan = plan_infill(existing, Site(blocks, blocks.volumes), method, Allowance(2), rounds=0)
    prospects, holes, known = plan.prospects, plan.candidates.samples, existing

    def worth(samples):
        kriged = method.krige(samples, blocks, UNWATCHED)
        coverage = drill_coverage(
            samples, scale_of(existing, method.model), blocks.xyz, kriged.n_holes
        )
        return prospects.worth(kriged.variance, credit_for(coverage, rules)).sum()

    for chosen, gain in zip(plan.order, plan.gains):
        gains = [
            worth(known.joined(holes.take([i]))) - worth(known)
            if i not in plan.order[: len(known) - 14]
            else 0
            for i in range(len(holes))
        ]
        assert (chosen, gain) == (np.argmax(gains), pytest.approx(max(gains), rel=1e-6))
        known = known.joined(holes.take([chosen]))


def sparse_site():
    blocks = BlockModel.from_centroids(lattice((30, 24), (15, 15)))
    xy = np.random.RandomState(2).uniform(0, 1, (30, 2)) * [450, 360]
    existing = Samples.at(xy, lens(np.pad(xy, [(0, 0), (0, 1)], constant_values=50)) > 0.7)
    return existing, Site(blocks, blocks.volumes), RiskMethod(parse_model("0.1 nug + 0.9 sph(110)"))


def test_exchanging_holes_improves_the_greedy_plan_within_its_allowance():
    greedy, exchanged = (plan_infill(*sparse_site(), Allowance(15), rounds=n) for n in (0, 1))
    assert len(set(exchanged.order)) == len(greedy.order) == 15
    assert exchanged.gains.sum() > greedy.gains.sum()


@pytest.fixture(scope="module")
def plan():
    return plan_infill(*sparse_site(), Allowance(1), rounds=0)


@pytest.mark.parametrize(
    ("measured", "ore", "pays"),
    [(45, 1000, True), (40.2, 1000, False), (30, 2000, True), (20, 2000, False)],
)
def test_a_plan_pays_if_measured_ore_grows_even_as_its_share_falls(plan, measured, ore, pays):
    before = Campaign(0, 0, np.array([40, 60, 0, 0]), 1000)
    after = Campaign(1, 100, np.array([measured, 100 - measured, 0, 0]), ore)
    assert replace(plan, stages=[before, after]).pays == pays


def test_new_holes_are_drawn_with_the_chance_that_kriging_gives_them():
    """One ore sample, in ground that is 30% ore."""
    model, places = parse_model("1 exp(90)"), np.array([[10.0, 0, 0], [0, 2000, 0]])
    flags = drawn_flags(Samples.at(np.zeros((1, 2)), [1]), places, model, 0.3, UNWATCHED)
    assert flags.mean(axis=1) == pytest.approx([1, 0.3 + 0.7 * np.exp(-1 / 3), 0.3], abs=1 / 32)


def test_a_hole_is_not_assumed_to_find_ore():
    blocks = BlockModel.from_centroids(lattice((30, 30), (5, 5)) + 5000)
    existing, method = sparse_site()[0], RiskMethod(parse_model("0.02 nug + 0.98 sph(40)"))
    forecast = Forecast(existing, blocks, blocks.volumes, method, 0.5, False)
    # Holes that all found ore would measure all of it. These also find contacts.
    new = Samples.at(blocks.xyz[::4, :2] + 1, np.ones(225))
    all_ore = method.classify(new, blocks, None, UNWATCHED).shares()[0]
    shares, _ = forecast.expected(new, UNWATCHED)
    assert 0 < shares[0] < all_ore - 10


def test_holes_that_are_all_losses_keep_their_order_ahead_of_closed_ones():
    with np.errstate(all="raise"):
        assert best_first(np.array([-np.inf, -50.0, -2.0])).tolist() == [2, 1, 0]
