import numpy as np
import pytest
from deposits import UTM, lattice, lens

from orerisk.core import (
    BlockModel,
    DrillGrid,
    Ground,
    InputError,
    RiskMethod,
    compare_spacings,
    drill_grid,
    parse_model,
)

CENTRES = lattice((20, 15, 10), (20, 20, 10))
ORE = (lens(CENTRES) >= 1).astype(float)
BLOCKS = BlockModel.from_centroids(CENTRES)
GROUND = Ground(BLOCKS, ORE)
ORE_ONLY = Ground(BLOCKS.take(ORE == 1), ORE[ORE == 1])
METHOD = RiskMethod(parse_model("0.1 nug + 0.9 sph(200/200/50)"))


def test_billions_of_composites_are_refused():
    with pytest.raises(InputError, match=r"0.01x0.01 would make about 12\s0\d\d\s"):
        compare_spacings(GROUND, [DrillGrid((50, 50)), DrillGrid((0.01, 0.01))], METHOD)


def test_tighter_grids_prove_more_and_mistake_less():
    study = compare_spacings(GROUND, [DrillGrid((s, s)) for s in (160, 80, 40)], METHOD)
    wide, middling, tight = (result.mean for result in study.results)
    assert wide.measured < middling.measured < tight.measured
    assert wide.ore_missed > middling.ore_missed > tight.ore_missed
    assert wide.shares.sum() == pytest.approx(100)
    assert study.cheapest_reaching(middling.measured) is study.results[1]
    assert study.cheapest_reaching(100) is None
    assert len({outcome.measured for outcome in study.results[1].outcomes}) == 4


def test_an_ore_only_model_still_shows_waste_called_ore():
    (result,) = compare_spacings(ORE_ONLY, [DrillGrid((80, 80))], METHOD).results
    assert 2 < result.mean.waste_as_ore < 40


def test_existing_holes_are_neither_drilled_again_nor_charged():
    grid = DrillGrid((50, 50), origin=(30, 30))
    existing = drill_grid(GROUND, DrillGrid((100, 100), origin=(30, 30)))
    infill = compare_spacings(GROUND, [grid], METHOD, origins=1, existing=existing.samples)
    fresh = compare_spacings(GROUND, [grid], METHOD, origins=1).results[0].mean
    assert infill.results[0].mean.metres == pytest.approx(fresh.metres - existing.lengths.sum())
    np.testing.assert_allclose(infill.results[0].mean.shares, fresh.shares)
    assert infill.before.measured < fresh.measured


def test_a_study_is_the_same_at_utm_coordinates_and_in_any_order():
    rows = np.random.default_rng(0).permutation(len(ORE))
    moved = Ground(BlockModel.from_centroids(CENTRES[rows] + UTM), ORE[rows])
    here, there = (
        compare_spacings(g, [DrillGrid((70, 50))], METHOD, origins=2) for g in (GROUND, moved)
    )
    np.testing.assert_allclose(there.results[0].mean.shares, here.results[0].mean.shares)


def test_the_part_of_a_block_outside_the_solids_is_waste_called_ore():
    blocks, ore = ORE_ONLY.blocks, ORE_ONLY.ore
    ground = Ground(blocks, ore, outside_is_waste=False, inside=np.full(len(ore), 0.8))
    (result,) = compare_spacings(ground, [DrillGrid((40, 40))], METHOD, origins=1).results
    assert result.mean.ore_missed == 0
    assert result.mean.waste_as_ore == pytest.approx(100 * 0.2 / 0.8)
