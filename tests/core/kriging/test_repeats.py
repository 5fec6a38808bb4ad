"""The short cuts for vertical grids give exactly what the plain search does."""

import numpy as np
import pytest
from deposits import UTM, lattice
from scipy.spatial.distance import cdist

from orerisk.core import BlockModel, Neighbourhood, Samples, krige, parse_model
from orerisk.core.drillholes.nearest_holes import hole_distances
from orerisk.core.geometry.ellipsoid import plan_axes
from orerisk.core.kriging import engine


def case(seed):
    """Holes with uneven ends, a few missing, and some with gaps. Even seeds are full of ties."""
    rng = np.random.default_rng(seed)
    spacing, step = rng.choice([20, 30, 50], 2), rng.choice([5, 10, 7.5])
    shift = rng.uniform(0, 10, 3) * (seed % 2)
    xyz = lattice((9, 8, 16), (*spacing, step), shift)
    hole, level = np.divmod(np.arange(len(xyz)), 16)
    tops, bottoms = 15 - rng.geometric(0.7, 72), rng.choice([0] * 12 + [3, 12, 20], 72)
    kept = (level <= tops[hole]) & (level >= bottoms[hole]) & (rng.random(len(xyz)) > 0.003)
    turn = plan_axes(rng.choice([0, 0, 30]))
    samples = Samples.at(xyz[kept] @ turn + UTM, rng.normal(size=kept.sum()), hole[kept])
    return samples, lattice((26, 24, 14), (10, 10, 10), -20) @ turn + UTM, rng


@pytest.mark.parametrize("seed", range(16))
def test_kriging_is_the_same_with_and_without_them(seed, monkeypatch):
    samples, centres, rng = case(seed)
    model = parse_model(rng.choice(["0.1 nug + 1 sph(150/90/30 azimuth=40)", "1 exp(70)"]))
    limits = Neighbourhood(max_samples=rng.choice([9, 24]), max_per_hole=rng.choice([0, 1, 3, 4]))
    targets, used, real = (
        BlockModel(centres, np.full((1, 3), 10.0)).targets((2, 2, 1)),
        [],
        engine.find_by_repeats,
    )
    monkeypatch.setattr(
        engine, "find_by_repeats", lambda *given: used.append(real(*given)) or used[-1]
    )
    quick = krige(samples, targets, model, limits)
    monkeypatch.setattr(engine, "find_by_repeats", lambda *_: None)
    plain = krige(samples, targets, model, limits)
    assert used[0] is not None
    for name, values in vars(plain).items():
        np.testing.assert_allclose(getattr(quick, name), values, rtol=1e-7, atol=1e-7, err_msg=name)


def test_few_blocks_of_a_regular_grid_are_searched_for(monkeypatch):
    xyz, searched, real = lattice((20, 20, 20), (40, 40, 10)), [], engine._find
    monkeypatch.setattr(
        engine, "_find", lambda s, t, *more: searched.append(len(t)) or real(s, t, *more)
    )
    blocks = BlockModel.from_centroids(lattice((40, 40, 20), (20, 20, 10)))
    samples = Samples.at(xyz, xyz[:, 0], np.arange(len(xyz)) // 20)
    krige(samples, blocks.targets(), parse_model("1 sph(200/200/50)"), Neighbourhood())
    assert sum(searched) < 0.05 * len(blocks)


@pytest.mark.parametrize("seed", range(4))
def test_distances_to_the_holes_against_every_pair(seed):
    samples, centres, _ = case(seed)
    each = [cdist(centres, samples.xyz[samples.holes == h]).min(axis=1) for h in set(samples.holes)]
    assert hole_distances(samples, centres) == pytest.approx(np.sort(each, axis=0)[:3].T, abs=1e-6)
