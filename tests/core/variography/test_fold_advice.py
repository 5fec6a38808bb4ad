"""What is advised about a fold agrees with the figures that are given for it."""

import numpy as np
import pytest

from orerisk.core.kriging.withheld import Score
from orerisk.core.study.continuity import trial_statement
from orerisk.core.variography.fold_trial import FoldTrial


def trial(plain, followed, scatter=0.0):
    uneven = 1 + scatter * np.resize([1, -1], 10)
    return FoldTrial(Score(uneven * (1 - plain) / 10), Score(np.full(10, (1 - followed) / 10)))


@pytest.mark.parametrize("followed", [-0.1, 0.0, 0.03])
def test_a_fold_that_predicts_nothing_is_no_better_than_a_model_that_misleads(followed):
    assert not trial(-0.4, followed).is_better


def test_figures_that_seem_to_say_otherwise_are_explained():
    clear, lucky, level = trial(0.3, 0.45), trial(0.3, 0.45, scatter=0.9), trial(0.72, 0.71)
    assert clear.is_better and trial_statement(clear).endswith("against 30% without.")
    assert not lucky.is_better and "may be chance" in trial_statement(lucky)
    assert level.is_sound and "about as good" in trial_statement(level)
