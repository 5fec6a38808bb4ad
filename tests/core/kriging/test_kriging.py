import numpy as np
import pytest
from deposits import NESTED, UTM, lattice, reference, scattered

from orerisk.core import (
    BlockModel,
    InputError,
    Neighbourhood,
    Samples,
    VariogramModel,
    krige,
    parse_ellipsoid,
    parse_model,
)
from orerisk.core.errors import Cancelled
from orerisk.core.geometry.ellipsoid import plan_axes
from orerisk.core.kriging.engine import Targets, Workload, solve_slabs
from orerisk.core.kriging.search import NeighbourSearch
from orerisk.core.monitor import UNWATCHED, Monitor

MODEL = parse_model(NESTED)
BLOCKS = BlockModel.from_centroids(lattice((5, 5, 3), (40, 40, 20)))
NEIGHBOURHOODS = [
    Neighbourhood(parse_ellipsoid("70"), 1, 13, 0),
    Neighbourhood(parse_ellipsoid("90/60/30 azimuth=45"), 1, 16, 3),
    Neighbourhood(parse_ellipsoid("60"), 1, 10, 2, 2),
    Neighbourhood(parse_ellipsoid("65"), 1, 0, 0),
]


def around(radius, least, most):
    return Neighbourhood(parse_ellipsoid(str(radius)), least, most)


def drilled():
    """A regular grid, where nearly every block has equidistant neighbours."""
    xyz = lattice((8, 8, 12), (20, 20, 5))
    return xyz, np.random.default_rng(3).random(len(xyz)), np.arange(len(xyz)) // 12


def assert_same(first, second, tolerance):
    np.testing.assert_allclose(first.value, second.value, atol=tolerance, rtol=0)
    np.testing.assert_allclose(first.variance, second.variance, atol=tolerance, rtol=0)


@pytest.mark.parametrize(
    ("name", "points", "neighbourhood"),
    [
        ("ordinary_blocks", (4, 2, 2), around(500, 1, 20)),
        ("ordinary_points", (1, 1, 1), around(22, 4, 12)),
        ("ordinary_global", (4, 2, 2), around(5000, 1, 0)),
    ],
)
def test_agrees_with_gstat(name, points, neighbourhood):
    result = krige(Samples.at(*scattered()), BLOCKS.targets(points), MODEL, neighbourhood)
    ours = np.column_stack([result.value, result.variance])
    np.testing.assert_allclose(ours, reference(name), atol=1e-8, rtol=0)


@pytest.mark.parametrize("neighbourhood", NEIGHBOURHOODS)
def test_weights_sum_to_one(neighbourhood):
    (slab,) = solve_slabs(Samples.at(*drilled()), BLOCKS.targets(), MODEL, neighbourhood)
    weights = slab.solved.weights[slab.pattern]
    used = slab.neighbours >= 0
    np.testing.assert_allclose(weights.sum(axis=1)[used.any(axis=1)], 1, atol=1e-12)
    assert used.any(axis=1).mean() > 0.8
    assert not weights[~used].any()


@pytest.mark.parametrize("neighbourhood", NEIGHBOURHOODS)
def test_result_depends_on_geometry_alone(neighbourhood):
    xyz, values, holes = drilled()
    centres = lattice((8, 8, 3), (10, 10, 10), 35) - [0, 0, 20]

    def result(rows=slice(None), blocks=slice(None), shift=0, workload=Workload()):
        samples = Samples.at(xyz[rows] + shift, values[rows], holes[rows])
        targets = BlockModel.from_centroids(centres[blocks] + shift).targets()
        return krige(samples, targets, MODEL, neighbourhood, workload=workload)

    expected = result()
    assert_same(result(rows=np.random.default_rng(0).permutation(len(xyz))), expected, 1e-12)
    np.testing.assert_allclose(
        result(blocks=slice(None, None, -1)).value[::-1], expected.value, atol=1e-12
    )
    assert_same(result(workload=Workload(7, 1)), expected, 1e-12)
    assert_same(result(workload=Workload(50, 5)), expected, 1e-12)
    assert_same(result(shift=UTM), expected, 1e-9)


@pytest.mark.parametrize("neighbourhood", NEIGHBOURHOODS)
@pytest.mark.parametrize("layout", ["vertical", "inclined", "bent"])
def test_search_equals_a_plain_loop(neighbourhood, layout):
    xyz, values, holes = drilled()
    xyz[:, 0] -= {"vertical": 0, "inclined": 0.5 * xyz[:, 2], "bent": xyz[:, 2] ** 2 / 64}[layout]
    # Gaps, and holes shorter than the limit.
    kept = values > holes / 70
    xyz, values, holes = xyz[kept], values[kept], holes[kept]
    ellipsoid, targets = neighbourhood.search, lattice((4, 4, 2), (45, 45, 25), -12.5)
    search = NeighbourSearch(Samples.at(xyz, values, holes), ellipsoid, neighbourhood)
    found = search.find(targets, search.width(targets, UNWATCHED), UNWATCHED)
    for target, row in zip(targets, found):
        reduced = ((xyz - target) @ ellipsoid.to_unit_sphere.T).round(11)
        distance = np.linalg.norm((xyz - target) @ ellipsoid.to_unit_sphere.T, axis=1).round(9)
        chosen = sorted(np.flatnonzero(distance <= 1), key=lambda i: (distance[i], *xyz[i]))
        octant = [tuple(offset >= 0) for offset in reduced]
        for limit, group in [
            (neighbourhood.max_per_hole, holes),
            (neighbourhood.max_per_octant, octant),
        ]:
            groups = [group[i] for i in chosen]
            chosen = [
                i for n, i in enumerate(chosen) if not limit or groups[:n].count(group[i]) < limit
            ]
        assert search.order[row[row >= 0]].tolist() == chosen[: neighbourhood.max_samples or None]


def test_repeated_patterns_are_solved_once_and_right():
    samples, neighbourhood = Samples.at(*drilled()), NEIGHBOURHOODS[1]
    targets = BlockModel.from_centroids(lattice((16, 16, 6), (10, 10, 10))).targets()
    (slab,) = solve_slabs(samples, targets, MODEL, neighbourhood)
    assert len(slab.solved.variance) < len(targets) / 2
    together = krige(samples, targets, MODEL, neighbourhood)
    for row in range(0, len(targets), 61):
        alone = krige(samples, targets.take([row]), MODEL, neighbourhood)
        assert alone.value[0] == pytest.approx(together.value[row], abs=1e-12)


def test_point_kriging_returns_a_samples_own_value():
    xyz, grade = scattered()
    result = krige(Samples.at(xyz + UTM, grade), Targets.points(xyz + UTM), MODEL, Neighbourhood())
    np.testing.assert_allclose(result.value, grade, atol=1e-12)
    np.testing.assert_allclose(result.variance, 0, atol=1e-12)


def test_turning_the_whole_deposit_changes_nothing():
    xyz, grade = scattered()
    turn, everything = plan_axes(25), around(900, 1, 20)
    straight = krige(
        Samples.at(xyz, grade),
        BLOCKS.targets(),
        parse_model("1 sph(90/40/20 azimuth=10)"),
        everything,
    )
    blocks = BlockModel.from_centroids(BLOCKS.xyz @ turn)
    model = parse_model("1 sph(90/40/20 azimuth=35)")
    assert blocks.rotation == 25
    assert_same(
        krige(Samples.at(xyz @ turn, grade), blocks.targets(), model, everything), straight, 1e-10
    )


def test_each_sub_block_has_its_own_support():
    samples = Samples.at(*scattered())
    sizes = np.where(np.arange(len(BLOCKS))[:, None] % 2, [40.0, 40, 20], [10.0, 20, 5])
    mixed = krige(samples, BlockModel(BLOCKS.xyz, sizes).targets(), MODEL, Neighbourhood())
    for first in (0, 1):
        alike = BlockModel(BLOCKS.xyz[first::2], sizes[first][None])
        np.testing.assert_allclose(
            mixed.variance[first::2],
            krige(samples, alike.targets(), MODEL, Neighbourhood()).variance,
        )


def test_coincident_samples_become_their_mean():
    xyz, grade = scattered(50)
    doubled = Samples.at(np.vstack([xyz, xyz[:5]]), np.append(grade, grade[:5] + 2))
    with pytest.warns(UserWarning, match="10 coincident samples .* into 5"):
        result = krige(doubled, BLOCKS.targets(), MODEL, Neighbourhood())
    grade[:5] += 1
    assert_same(
        result, krige(Samples.at(xyz, grade), BLOCKS.targets(), MODEL, Neighbourhood()), 1e-12
    )


@pytest.mark.parametrize("most", [24, 0])
def test_a_gaussian_model_with_no_nugget_asks_for_one(most):
    with pytest.raises(InputError, match="Add a nugget"):
        krige(
            Samples.at(*drilled()),
            BLOCKS.targets(),
            parse_model("1 gau(900)"),
            around(900, 1, most),
        )


def test_a_pure_nugget_gives_the_mean():
    xyz, grade = scattered(10)
    result = krige(
        Samples.at(xyz, grade), BLOCKS.targets(), parse_model("2 nug"), around(900, 1, 24)
    )
    np.testing.assert_allclose(result.value, grade.mean())
    np.testing.assert_allclose(result.variance, 2 / 10)


def test_too_many_neighbours_are_refused():
    with pytest.raises(InputError, match="Limit the samples .*MAX_SAMPLES"):
        krige(Samples.at(*scattered(3500)), BLOCKS.targets(), MODEL, around(900, 1, 0))


def test_progress_rises_and_cancelling_stops_it():
    seen = []
    monitor = Monitor(seen.append, lambda: len(seen) >= 20)
    with pytest.raises(Cancelled):
        krige(
            Samples.at(*scattered()), BLOCKS.targets(), MODEL, Neighbourhood(), monitor, Workload(5)
        )
    assert seen == sorted(seen)
    assert len(seen) == 20
    assert seen[-1] < 1


def test_an_odd_discretization_equals_the_textbook_system():
    xyz, grade = scattered(30)
    result = krige(Samples.at(xyz, grade), BLOCKS.targets((5, 3, 3)), MODEL, around(900, 1, 0))
    points = lattice((5, 3, 3), (8, 40 / 3, 20 / 3))
    smooth = VariogramModel(0, MODEL.structures)
    to_block = (smooth.sill - smooth.gamma(xyz[:, None] - points)).mean(axis=1)
    system = np.pad(MODEL.sill - MODEL.gamma(xyz[:, None] - xyz), (0, 1), constant_values=1)
    system[-1, -1] = 0
    solution = np.linalg.solve(system, np.append(to_block, 1))
    within = (smooth.sill - smooth.gamma(points[:, None] - points)).mean()
    assert result.value[0] == pytest.approx(solution[:-1] @ grade, abs=1e-12)
    assert result.variance[0] == pytest.approx(
        within - solution @ np.append(to_block, 1), abs=1e-12
    )
