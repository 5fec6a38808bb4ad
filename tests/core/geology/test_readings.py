"""What blank ground is taken for, and where the intercepts lie. Each case is worked by hand."""

import numpy as np
import pytest
from body_cases import QUIET

from orerisk import api
from orerisk.api.drillholes import study_data
from orerisk.core.geology.intercepts import choose_boundary, find_intercepts
from orerisk.core.geology.readings import read_along_holes
from orerisk.core.resources.ore_rule import OreDefinition, OreRule

N = np.nan


def readings(*holes, barren=None, zinc=False):
    """Each hole is its copper, metre by metre. NaN has no row, unless `zinc` was assayed there."""
    rows = [
        (f"H{n}", depth, depth + 1, grade, 1.5)
        for n, grades in enumerate(holes)
        for depth, grade in enumerate(grades)
        if zinc or grade == grade
    ]
    count = len(holes)
    collars = {"hole": [f"H{n}" for n in range(count)], "x": 1000 + 50.0 * np.arange(count)}
    collars |= {"y": [2000] * count, "z": [100] * count, "length": list(map(len, holes))}
    assays = dict(zip(("hole", "from", "to", "Cu", "Zn"), map(list, zip(*rows))))
    found = study_data(api.read_drillholes(collars=collars, assays=assays)).read_holes("", QUIET)
    return read_along_holes(found.holes, found.tables, OreDefinition("Cu", OreRule(1)), barren)


def metres(found):
    """Taken as waste, and unknown."""
    return found.lengths[found.is_assumed].sum(), found.lengths[np.isnan(found.values)].sum()


def spans(found, **more):
    intercepts = find_intercepts(found, 1, **more)
    return np.column_stack([intercepts.tops, intercepts.bottoms]).tolist()


pytestmark = pytest.mark.filterwarnings("ignore::orerisk.api.OreRiskWarning")
SELECTIVE = [N] * 10 + [2, 2, N, 2] + [N] * 6


def test_long_blank_ground_is_waste_and_a_short_gap_is_lost_core():
    found = readings(SELECTIVE)
    assert metres(found) == (16, 1) and spans(found) == [[10, 14]]
    assert find_intercepts(found, 1).grade == pytest.approx([2])


@pytest.mark.parametrize(("barren", "expected"), [(True, (17, 0)), (False, (0, 17))])
def test_the_user_overrules_it(barren, expected):
    assert metres(readings(SELECTIVE, barren=barren)) == expected


def test_copper_that_was_not_assayed_beside_zinc_is_unknown():
    assert metres(readings(SELECTIVE, zinc=True)) == (0, 17)


def test_a_hole_with_no_assays_is_waste_only_where_assaying_was_selective():
    assert metres(readings(SELECTIVE, [N] * 20)) == (36, 1)
    assert metres(readings([0.1] * 10 + [2] * 10, [N] * 20)) == (0, 20)


def test_an_intercept_carries_short_waste_only_if_it_still_pays():
    assert spans(readings([0, 3, 3, 0, 3, 3, 0])) == [[1, 6]]
    assert spans(readings([0, 3, 3, 0, 3, 3, 0]), most_waste=0) == [[1, 3], [4, 6]]
    assert spans(readings([0, 1, 1, 0, 1, 1, 0])) == [[1, 3], [4, 6]]
    assert spans(readings([9, 9, 9, 9, 0, 0, 0, 9, 9, 9, 9])) == [[0, 4], [7, 11]]


def test_a_sharp_contact_is_hard_and_a_gradual_one_soft():
    sharp = choose_boundary(readings([0.1] * 8 + [2] * 8 + [0.1] * 8), 1)
    assert (sharp.shell, sharp.is_hard, sharp.step) == (1, True, pytest.approx(0.05))
    fading = choose_boundary(readings(2 * np.exp(-np.square(np.linspace(-2, 2, 80)))), 1)
    assert not fading.is_hard and fading.shell < 1


def test_with_one_sample_a_hole_the_contacts_are_between_holes():
    assert not choose_boundary(readings([0.5], [0.9], [1.1], [2]), 1).is_hard
    assert choose_boundary(readings([0.1], [0.1], [2], [2]), 1).is_hard
