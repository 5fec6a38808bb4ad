import numpy as np
import wellpathpy

from orerisk.core.drillholes.desurvey import HolePath, headings


def path(depths, azimuths, dips):
    return HolePath(
        np.zeros(3), np.array(depths, float), headings(np.array(azimuths), np.array(dips))
    )


def test_an_analytic_arc_between_and_beyond_stations():
    radius = 400
    quarter = radius * np.pi / 2
    hole = path([0, quarter / 3, quarter], [90, 90, 90], [-90, -60, 0])
    depths = np.linspace(0, quarter, 50)
    arc = radius * np.column_stack(
        [1 - np.cos(depths / radius), 0 * depths, -np.sin(depths / radius)]
    )
    np.testing.assert_allclose(hole.at(depths), arc, atol=1e-9)
    np.testing.assert_allclose(hole.at(np.array([quarter + 10])), [[410, 0, -400]], atol=1e-9)


def test_equals_wellpathpy_across_north():
    rng = np.random.default_rng(0)
    depths = np.cumsum(np.append(0, rng.uniform(10, 60, 20)))
    azimuths, dips = (
        (350 + np.cumsum(rng.normal(2, 4, 21))) % 360,
        -60 + np.cumsum(rng.normal(0, 2, 21)),
    )
    between = np.linspace(0, depths[-1] - 1, 77)
    peer = wellpathpy.deviation(depths, 90 + dips, azimuths).minimum_curvature().resample(between)
    expected = np.column_stack([peer.easting, peer.northing, -peer.depth])
    np.testing.assert_allclose(
        path(depths, azimuths, dips).at(between), expected, atol=1e-3, rtol=0
    )


def test_a_hole_with_no_station_at_the_collar_starts_straight():
    np.testing.assert_allclose(
        path([30, 60], [360, 0], [-30, -40]).at(np.array([20.0])), [[0, 300**0.5, -10]], atol=1e-12
    )


def test_a_straight_hole_runs_from_its_collar():
    west_and_down = headings(np.array([270]), np.array([-30]))
    hole = HolePath(np.array([500.0, 800, 120]), np.zeros(1), west_and_down)
    np.testing.assert_allclose(
        hole.at(np.array([0.0, 100])), [[500, 800, 120], [500 - 50 * 3**0.5, 800, 70]]
    )
