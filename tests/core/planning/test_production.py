"""The error in a period's production, against closed forms and simulated fields."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from orerisk.core.planning.production import (
    ProductionRisk,
    RelativeVariogram,
    fit_relative,
    panel_variance,
    taylors_rate,
)
from orerisk.core.resources.coverage import drill_spacing
from orerisk.core.resources.risk import ClassLimits, classify
from orerisk.core.resources.rules import ClassRules
from orerisk.core.resources.shapes import Window, without_spots
from orerisk.core.study.production import rules_within

GAMMA = RelativeVariogram(0.03, 0.13, 50)


def grid(count, step):
    return step * (np.argwhere(np.ones((count, count))) + 0.5)


def fields(points, count):
    covariance = GAMMA.nugget + GAMMA.sill - GAMMA(cdist(points, points))
    normal = np.random.default_rng(0).normal(size=(len(points), count))
    return 1 + np.linalg.cholesky(covariance) @ normal


def test_with_a_linear_variogram_it_is_near_matherons_square():
    # A hole at the middle of its square of side a errs by 0.244 a, for γ(h) = h.
    linear = RelativeVariogram(0, 1e6, 1e6, power=1)
    assert panel_variance(linear, 400, 20) == pytest.approx(0.244 * 20 / 400, rel=0.25)


def test_the_fit_finds_the_variogram_at_the_lags_that_matter():
    points = grid(40, 25) + np.random.default_rng(1).normal(0, 4, (1600, 2))
    values, lags = fields(points, 1)[:, 0], np.array([25.0, 50, 100])
    fitted = fit_relative(points, values, np.ones(1600, bool), 25)
    assert fitted(lags) * values.mean() ** 2 == pytest.approx(GAMMA(lags), rel=0.15)


def test_a_body_of_even_thickness_errs_by_its_outline_as_counting_holes_does():
    # How far the count of holes in a disc strays, as the grid is moved about.
    rng, nodes = np.random.default_rng(0), grid(30, 25) - 375
    radii = rng.uniform(150, 250, 2000)
    counts = [(np.hypot(*(nodes + rng.uniform(0, 25, 2)).T) < r).sum() for r in radii]
    strays = np.std(np.array(counts) * 25**2 / (np.pi * radii**2))
    in_ore = np.hypot(*nodes.T) < 200
    gamma = fit_relative(nodes, 1.0 * in_ore, in_ore, 25)
    # The fit takes ore to be smoother than a sharp edge is, so it finds somewhat less.
    assert 0.6 < panel_variance(gamma, 200 * np.pi**0.5, 25) ** 0.5 / strays < 1.1


def test_the_limits_are_where_the_error_is_fifteen_percent_and_hardly_depend_on_the_range():
    def risk(scale):
        gamma = RelativeVariogram(0.03, 0.13, scale)
        return ProductionRisk(RelativeVariogram(0.01, 0, 1), gamma, 200**2, 5000, 1)

    measured, indicated = limits = risk(50).limits()
    assert [risk(50).error(measured, 0.25), risk(50).error(indicated, 1)] == pytest.approx(
        [0.15] * 2, rel=0.04
    )
    for scale in (25, 100):
        assert risk(scale).limits() == pytest.approx(limits, rel=0.25)


def test_uniform_ore_still_needs_holes_across_it():
    even = RelativeVariogram(0, 0, 1)
    assert ProductionRisk(even, even, 100**2, 1000, 1).limits() == (220, 320)


def test_taylors_rule_mines_a_hundred_million_tonnes_in_twenty_years():
    assert taylors_rate(1e8) == 5e6


def test_the_users_own_limits_outweigh_those_from_production():
    rules = rules_within(ClassRules(spacings=(80, None)), (30, 60))
    assert rules.spacings == (80, 80) and rules.distances == (80, 80, None)


def test_spots_around_holes_go_and_a_block_that_may_be_waste_does_not_rise():
    xyz = np.pad(grid(40, 5), [(0, 0), (0, 1)])
    is_at_hole = cdist(xyz[:, :2], grid(4, 50)).min(axis=1) < 8
    is_west, chance = xyz[:, 0] < 100, np.ones(1600)
    chance[0] = 0.6
    # In the west, all but the spots is measured, and in the east only they are.
    before = classify(chance, np.where(is_at_hole == is_west, 0.4, 0.1), ClassLimits())
    after = without_spots(before, Window.over(xyz, np.ones(1600), 20), ClassLimits(), None).classes
    is_clear = (np.abs(xyz[:, 0] - 100) > 15) & (chance == 1)
    assert (after[is_clear] == ~is_west[is_clear]).all() and after[0] == 1


def test_it_is_what_regression_on_the_holes_leaves_of_simulated_panels():
    points, left = grid(24, 5), []
    for offset in ([-41, -34], [-26, -56], [-53, -41]):
        values = fields(np.vstack([points, grid(7, 30) + np.add(offset, 0.1)]), 4000)
        panels, holes = values[: len(points)].mean(axis=0), values[len(points) :].T
        left.append((panels - holes @ np.linalg.lstsq(holes, panels, rcond=None)[0]).var())
    assert panel_variance(GAMMA, 120, 30) == pytest.approx(np.mean(left), rel=0.12)


def test_a_square_grid_is_drilled_at_its_own_spacing():
    xyz = np.pad(np.random.default_rng(0).uniform(100, 300, (4000, 2)), [(0, 0), (0, 1)])
    local = drill_spacing(np.sort(cdist(xyz[:, :2], grid(8, 50)), axis=1)[:, :3])
    spacing = Window.over(xyz, np.ones(4000), 40).grid_spacing(local)
    assert spacing == pytest.approx(50, rel=0.02)
