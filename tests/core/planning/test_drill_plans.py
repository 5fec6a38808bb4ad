"""A study's own plan, drilled through the hidden truth."""

from functools import cache

import hidden_deposits as hidden
import numpy as np
import pytest
from body_cases import closed_loop, panel_errors, study_of_case

from orerisk.core.resources.risk import INDICATED, MEASURED
from orerisk.core.study.orebody import ground_of
from orerisk.core.study.spacing import SpacingSettings
from orerisk.reports.planning.drill_plans import plans_answer

pytestmark = pytest.mark.filterwarnings("ignore::orerisk.api.OreRiskWarning")


@cache
def sparse(kind):
    return hidden.drilled(kind, 200, scale=0.3)


@pytest.mark.parametrize("kind", ["lens", "stacked"])
def test_the_plan_keeps_its_promise(kind):
    promised, got, met, plan = closed_loop(sparse(kind))
    assert got == pytest.approx(promised, abs=10) and met > 0.7 and plan.gain > 30


def test_holes_cross_a_steep_vein_from_the_ground_and_stop_just_past_it():
    study = study_of_case(sparse("vein"), spacing=SpacingSettings())
    plan, body = study.spacings.best, study.prepared.body
    holes, sheet = plan.holes, body.sheets[0]
    assert plan.aim == INDICATED and set(holes.angles[:, 1]) == {-50}
    assert (holes.headings @ sheet.axes[2] < -0.7).all()
    ground = ground_of(body, study.prepared.terrain)(holes.collars[:, :2])
    assert holes.collars[:, 2] == pytest.approx(ground, abs=0.1)
    toes = sheet.local(holes.collars + holes.lengths[:, None] * holes.headings)
    beyond = sheet.middle(toes[:, :2]) - toes[:, 2]
    assert beyond.min() > 3 and beyond.max() < 20
    assert (np.diff(plan.stage) >= 0).all() and len(plan.shares) > 1
    gains = np.diff(plan.shares[:, :2].sum(axis=1), prepend=study.spacings.now[:2].sum())
    per_metre = gains / np.bincount(plan.stage - 1, holes.lengths)
    assert (per_metre > 0).all() and (np.diff(per_metre) <= 0).all()


def test_a_small_mine_gets_no_thousand_hole_plan():
    plans = study_of_case(sparse("vein"), spacing=SpacingSettings(), production=3000).spacings
    assert plans.recommended == "" and not len(plans.planned()[1]["x"])
    assert "grade control" in plans_answer(plans) and not len(plans.columns()["holes"])


def test_quarters_in_measured_ore_come_true():
    case = hidden.drilled("lens", 200, scale=2)
    error, classes, _ = panel_errors(study_of_case(case), case, 0.25)
    assert (classes == MEASURED).sum() > 20 and (error[classes == MEASURED] <= 0.15).mean() > 0.85
