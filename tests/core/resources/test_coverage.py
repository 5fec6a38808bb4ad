from dataclasses import replace

import numpy as np
import pytest
from deposits import grid_of_holes, lattice

from orerisk.core import Samples, parse_model
from orerisk.core.resources.coverage import CoverageScale, drill_coverage, scale_of

XYZ, HOLES = grid_of_holes((6, 6), (100, 100), step=1)
GRID = Samples.at(XYZ, np.ones(len(XYZ)), HOLES)


def test_the_local_spacing_of_a_square_grid_is_its_side():
    centres = lattice((20, 20, 1), (10, 10, 1)) + [145, 145, -51]
    spacing = drill_coverage(GRID, CoverageScale(), centres, np.ones(400)).spacing
    assert spacing.max() == pytest.approx(100, abs=0.1) and spacing.min() > 89


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.2 nug + 0.8 sph(300/300/10)", 300),
        ("1 sph(600/200/10)", 300),
        ("1 sph(600/110/10)", 110),
        ("1 sph(900/40 dip=-90)", 40),
        ("1 exp(300)", -100 * np.log(0.7) / 0.2028),
        ("0.98 sph(50) + 0.02 exp(5000)", 51),
    ],
)
def test_the_range_is_judged_across_the_holes(text, expected):
    fitted = replace(parse_model(text), trusted_range=1000)
    assert scale_of(GRID, fitted).range == pytest.approx(expected, rel=0.01)


def test_a_typed_model_is_trusted_along_strike():
    harmonic_mean = 2 / (1 / 600 + 1 / 110)
    assert scale_of(GRID, parse_model("1 sph(600/110/10)")).range == pytest.approx(
        harmonic_mean, rel=0.01
    )


def test_a_block_midway_between_two_holes_and_one_beside_the_first():
    samples = Samples.at([[0, 0, 0], [0, 0, -5], [60, 0, 0], [60, 0, -5]], np.ones(4), list("aabb"))
    centres = np.array([[30.0, 0, 0], [10, 0, 0]])
    found = drill_coverage(samples, CoverageScale(), centres, np.full(2, 2))
    assert found.distance == pytest.approx([30, 10])
    # The side of the square whose diagonal joins them.
    assert found.spacing == pytest.approx([1800**0.5] * 2)


def test_a_fitted_range_counts_only_as_far_as_it_is_trusted():
    assert scale_of(GRID, replace(parse_model("1 sph(900)"), trusted_range=170)).range == 170


def test_a_nugget_above_half_the_sill_shortens_the_range():
    # The correlation starts at 0.8, and is 0.7 where the structure is at an eighth of its sill.
    # That is at 0.0835 of its range, against 0.2028 with no nugget.
    found = scale_of(GRID, parse_model("0.6 nug + 0.4 sph(1000)")).range
    assert found == pytest.approx(1000 * 0.0835 / 0.2028, rel=0.002)
