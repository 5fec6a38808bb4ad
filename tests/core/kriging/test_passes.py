import numpy as np
import pytest
from deposits import grid_of_holes, lattice

from orerisk.core import Neighbourhood, Samples, krige, parse_ellipsoid, parse_model
from orerisk.core.kriging.engine import Targets, Workload

XYZ, HOLES = grid_of_holes((5, 5), (100, 100))
SAMPLES = Samples.at(XYZ, np.sin(XYZ / 50).sum(axis=1), HOLES)
NEEDLE = parse_model("0.1 nug + 0.9 sph(120/30 dip=-90)")
POINTS = np.vstack(
    [lattice((17, 17, 2), (29, 29, 40)) - [0, 0, 90], [[700, 250, -50], [5000, 0, 0]]]
)


@pytest.mark.parametrize("most", [24, 0])
def test_later_passes_fill_only_what_the_first_left_empty(most):
    once, widened = (
        krige(
            SAMPLES, Targets.points(POINTS), NEEDLE, Neighbourhood(max_samples=most, widens=widens)
        )
        for widens in (False, True)
    )
    first = ~np.isnan(once.value)
    assert 0.1 < first.mean() < 0.5
    np.testing.assert_allclose(widened.value[first], once.value[first], rtol=1e-12)
    assert ((widened.passes == 1) == first).all()
    assert widened.passes[-2:].tolist() == [3, 0] and np.isnan(widened.value).sum() == 1
    assert (widened.n_holes[first] == 1).all() and (widened.n_holes[widened.passes == 2] >= 3).all()


def test_the_second_pass_is_ordinary_kriging_in_its_own_ellipsoid():
    widened = krige(SAMPLES, Targets.points(POINTS), NEEDLE, Neighbourhood())
    # The needle, grown until it is two hole spacings across.
    typed = Neighbourhood(parse_ellipsoid("800/200 dip=-90"))
    expected, rows = krige(SAMPLES, Targets.points(POINTS), NEEDLE, typed), widened.passes == 2
    assert rows.sum() > 300
    np.testing.assert_allclose(widened.value[rows], expected.value[rows], atol=1e-10)


def test_a_typed_search_is_not_widened():
    result = krige(SAMPLES, Targets.points(POINTS), NEEDLE, Neighbourhood(parse_ellipsoid("30")))
    assert set(result.passes) == {0, 1}


def test_passes_do_not_depend_on_order_or_chunks():
    shuffled = SAMPLES.take(np.random.RandomState(0).permutation(len(SAMPLES)))
    whole = krige(SAMPLES, Targets.points(POINTS), NEEDLE, Neighbourhood())
    cut = krige(shuffled, Targets.points(POINTS), NEEDLE, Neighbourhood(), workload=Workload(37))
    np.testing.assert_allclose(cut.value, whole.value, atol=1e-12)
    np.testing.assert_array_equal(cut.n_holes, whole.n_holes)
