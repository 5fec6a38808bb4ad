import numpy as np
import pytest
from deposits import grid_of_holes

from orerisk.core import Samples
from orerisk.core.drillholes.records import Intervals
from orerisk.core.resources.proposals import Sampling, block_size, composite_length, round_up

XYZ, HOLES = grid_of_holes((4, 4), (60, 60))
GRID = Samples.at(XYZ, np.ones(len(XYZ)), HOLES)


def test_sampling_is_judged_by_the_intervals_with_a_grade():
    tops, bottoms = np.array([[0.0, 1, 0, 0, 2], [1, 3, 9, 2, 50]])
    grades = {"cu": np.array([1, 1, 1, 1, np.nan])}
    assays = Intervals("", np.arange(5), np.array(list("aabcc")), [], tops, bottoms, grades)
    assert Sampling.of(assays) == Sampling(usual=2, total=14, depth=9)


def test_lengths_round_up_unless_a_round_one_is_nearly_enough():
    assert [round_up(length) for length in (1, 1.2, 6.1, 7, 33, 34)] == [1, 1.5, 6, 7.5, 30, 40]


def test_a_composite_holds_two_assays_or_more_in_a_large_database():
    assert composite_length(Sampling(usual=1.5, total=3000, depth=200)) == 3
    assert composite_length(Sampling(usual=1.5, total=150_000, depth=200)) == 10


@pytest.mark.parametrize(
    ("volume", "size"),
    # 300,000 blocks of 20 × 20 × 5 hold 6e8.
    [(None, (20, 20, 5)), (5.9e8, (20, 20, 5)), (6.1e8, (25, 25, 5))],
)
def test_blocks_are_a_third_of_the_spacing_until_they_are_too_many(volume, size):
    assert block_size(GRID, 5, volume) == size


def test_the_empty_ground_between_two_deposits_needs_no_blocks():
    both = GRID.joined(Samples.at(XYZ + [8000, 8000, 0], GRID.values, HOLES))
    assert block_size(both, 5, None) == (20, 20, 5)
