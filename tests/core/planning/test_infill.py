import numpy as np
import pytest
from deposits import lattice, lens, shared
from infill_trial import compare, walker_truth

from orerisk.core import (
    BlockModel,
    ClassLimits,
    ClassRules,
    Neighbourhood,
    RiskMethod,
    Samples,
    parse_model,
)
from orerisk.core.monitor import UNWATCHED
from orerisk.core.planning.infill import Site, plan_infill
from orerisk.core.planning.prospects import Prospects, credit_for
from orerisk.core.planning.ranking import Allowance
from orerisk.core.resources.support import scale_of, support_of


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
    plan = plan_infill(existing, Site(blocks, blocks.volumes), method, Allowance(2))
    prospects, holes, known = plan.prospects, plan.candidates.samples, existing

    def worth(samples):
        kriged = method.krige(samples, blocks, UNWATCHED)
        support = support_of(samples, scale_of(existing, method.model), blocks.xyz, kriged.n_holes)
        return prospects.worth(kriged.variance, credit_for(support, rules)).sum()

    for chosen, gain in zip(plan.order, plan.gains):
        gains = [
            worth(known.joined(holes.take([i]))) - worth(known)
            if i not in plan.order[: len(known) - 14]
            else 0
            for i in range(len(holes))
        ]
        assert (chosen, gain) == (np.argmax(gains), pytest.approx(max(gains), rel=1e-6))
        known = known.joined(holes.take([chosen]))


def test_a_hole_is_not_assumed_to_find_ore():
    even = Prospects(np.array([0.5]), np.array([0.9]), np.ones(1), False, 0.5, 0.1, ClassLimits())
    # However well it is drilled, a block at even odds turns out to be waste half the time.
    assert even.chance(np.array([0.01]), 5, False, 0.5) == pytest.approx(0.5)
    assert even.chance(np.array([0.01]), 0.3, False) < 0.5
