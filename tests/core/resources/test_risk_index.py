import numpy as np
import pytest

from orerisk.core import (
    Neighbourhood,
    Samples,
    classify,
    krige_indicator,
    parse_ellipsoid,
    parse_model,
)
from orerisk.core.kriging.engine import Targets
from orerisk.core.resources.risk import INDICATED, INFERRED, MEASURED, UNCLASSIFIED, WASTE
from orerisk.core.resources.rules import HOLES, NOT_HELD, Barriers


def test_the_usual_limits_hold_their_own_edge():
    # Sides of 3-4-5 triangles, and then a little more.
    found = classify(np.array([0.82, 0.82, 0.64, 0.64]), np.array([0.24, 0.25, 0.48, 0.49]))
    assert found.risk_index[::2] == pytest.approx([0.3, 0.6])
    assert found.classes.tolist() == [MEASURED, INDICATED, INDICATED, INFERRED]


def test_an_even_chance_is_ore_whatever_the_rounding():
    found = classify(np.array([0.5, 0.5 - 1e-15, 0.499]), np.zeros(3))
    assert found.classes.tolist() == [INDICATED, INDICATED, WASTE]


@pytest.mark.parametrize("text", ["0.05 nug + 0.2 sph(10)", "8 nug + 32 sph(10)"])
def test_the_indicator_is_kriged_under_a_sill_of_one(text):
    # Four unrelated samples: their mean, with a variance of 1 + 1/4.
    samples = Samples.at([[50, 0], [0, 50], [-50, 0], [0, -50]], [1, 1, 1, 0])
    search = Neighbourhood(parse_ellipsoid("100"))
    found = krige_indicator(samples, Targets.points(np.zeros((1, 3))), parse_model(text), search)
    assert (found.value[0], found.variance[0]) == pytest.approx((0.75, 1.25))


def test_shares_are_of_the_tonnes_of_ore():
    p_ore, variance = np.array([1, 1, 1, 0, np.nan]), np.array([0.1, 0.5, 0.9, 0.1, np.nan])
    tonnes = np.array([10.0, 30, 60, 500, 100])
    assert classify(p_ore, variance).shares(tonnes) == pytest.approx([10, 30, 60, 0])
    interpreted = classify(p_ore, variance, ore=np.array([1, 1, 1, 0, 1]))
    assert interpreted.shares(tonnes) == pytest.approx([5, 15, 30, 50])


def test_a_rule_can_lower_a_class_but_never_raise_it():
    rules = np.array([[HOLES] * 4, [NOT_HELD] * 4, [NOT_HELD] * 4])
    barriers = Barriers(rules, np.zeros(4, dtype=bool))
    found = classify(np.array([1, 1, np.nan, 0]), np.array([0, 0.9, np.nan, 0]), barriers=barriers)
    assert found.classes.tolist() == [INDICATED, INFERRED, UNCLASSIFIED, WASTE]
    assert found.held_by.tolist() == [HOLES, NOT_HELD, NOT_HELD, NOT_HELD]
