import numpy as np
import pytest
from wireframes import CORNER, box

from orerisk.core import BlockModel
from orerisk.core.geometry.solids import solid_of
from orerisk.core.resources.block_shares import shares_between, shares_in_solids

CUBE = BlockModel(CORNER[None] + 5, np.full((1, 3), 10.0))


def test_solids_that_only_graze_a_block_have_their_share():
    slabs = [solid_of(box([-20, -20, floor], [20, 20, 30])) for floor in (9.5, 9.4)]
    found = shares_in_solids(CUBE, slabs)
    assert found.inside == pytest.approx([0.06])
    assert found.cover == pytest.approx([50, 60]) and found.keeps == pytest.approx([50, 10])


def test_a_long_block_is_turned_clockwise():
    # Its length points north-east, so all but a triangle of each half is in that quarter or the
    # opposite one: (100 × 10 / 2 - 25) / 1,000.
    blocks = BlockModel(CORNER[None], np.array([[10.0, 100, 10]]), rotation=45)
    north_east = solid_of(box([0, 0, -20], [100, 100, 20]))
    assert shares_in_solids(blocks, [north_east]).inside == pytest.approx([0.475], abs=0.01)


def test_an_unknown_roof_is_high():
    def roof(xy):
        return np.where(xy[:, 0] < CORNER[0] + 5, CORNER[2] + 4, np.nan)

    below, between = shares_between(CUBE, lambda xy: np.full(len(xy), CORNER[2] + 1), roof)
    assert (below[0], between[0]) == pytest.approx(((0.4 + 1) / 2, (0.3 + 0.9) / 2))
