import numpy as np
import pytest

from orerisk.core.drillholes.composites import CompositeRule, composite, metal_shares
from orerisk.core.drillholes.database import Hole, Log
from orerisk.core.drillholes.desurvey import HolePath, headings
from orerisk.core.drillholes.records import Intervals
from orerisk.core.monitor import UNWATCHED


def drilled(rows, dip=-90, rocks=None, without_collar=()):
    """One hole from an elevation of 100, and its table. Rows are from, to and grade."""
    tops, bottoms, grades = np.array([*rows, *without_collar], dtype=float).T
    names = np.array(["A"] * len(rows) + ["B"] * len(without_collar), dtype=object)
    codes = {"rock": np.array(rocks, dtype=object)} if rocks else {}
    table = Intervals("", np.arange(len(tops)), names, [], tops, bottoms, {"cu": grades}, codes)
    own = np.arange(len(rows))
    heading = headings(np.array([90]), np.array([dip]))
    path = HolePath(np.array([0, 0, 100.0]), np.zeros(1), heading)
    log = Log(table, own, tops[own], bottoms[own])
    return [Hole("A", path, bottoms[own].max(), (log,))], table


def composited(rows, rule, **options):
    return composite(drilled(rows, **options)[0], rule, UNWATCHED)


def test_grades_are_weighted_by_length_and_placed_at_the_middle():
    found = composited([(0, 1, 8), (1, 5, 2), (5, 8, 6), (8, 9, 3)], CompositeRule(4))
    # The last metre is wholly sampled, though it is a quarter of a composite.
    assert found.grades["cu"] == pytest.approx([(8 + 3 * 2) / 4, (2 + 3 * 6) / 4, 3])
    assert found.xyz[:, 2] == pytest.approx([98, 94, 91.5])


def test_a_gap_dilutes_only_if_it_is_called_barren():
    rows = [(0, 3, 4), (7, 8, 12), (8, 10, 6), (10, 12, np.nan)]
    found = composited(rows, CompositeRule(4))
    assert found.tops.tolist() == [0, 8] and found.empty == 1
    assert found.grades["cu"] == pytest.approx([4, 6])
    assert found.sampled["cu"] == pytest.approx([3, 2])
    barren = composited(rows, CompositeRule(4, unsampled_is_barren=True))
    assert barren.grades["cu"] == pytest.approx([3, 3, 3])


def test_the_longest_rock_names_a_composite_or_its_contact_ends_one():
    rows, rocks = [(0, 1, 1), (1, 2, 3), (2, 6, 5)], ["cap", "cap", "ore"]
    assert list(composited(rows, CompositeRule(6), rocks=rocks).codes["rock"]) == ["ore"]
    broken = composited(rows, CompositeRule(6, break_at="rock"), rocks=rocks)
    assert broken.bottoms.tolist() == [2, 6]
    assert broken.grades["cu"] == pytest.approx([2, 5])


def test_bench_composites_end_at_the_floors():
    # At 30° the hole falls a metre in two, and meets the floors at 93 and 83.
    found = composited([(0, 24, 1), (24, 40, 3)], CompositeRule(10, bench_base=3), dip=-30)
    assert found.bottoms == pytest.approx([14, 34, 40])
    assert found.grades["cu"] == pytest.approx([1, 2, 3])


def test_the_metal_balance_counts_holes_that_were_left_out():
    # Of 40 in grade times length, 20 is composited, 12 is too sparsely sampled and 8 has no collar.
    holes, table = drilled([(0, 4, 5), (7, 8, 12)], without_collar=[(0, 2, 4)])
    found = composite(holes, CompositeRule(4), UNWATCHED)
    assert metal_shares(holes, table, found, "cu") == pytest.approx((0.5, 0.2))
