"""What a study does with the settings and the doubts of the grades in its orebody."""

import numpy as np
import pytest
from qgis_session import run
from study_cases import ORE, QUICK, write_folder

from orerisk.algorithms.study.resource_study import MEMORY

pytestmark = pytest.mark.usefixtures("qgis")


def study_with(folder, options, **more):
    given = {**ORE, **QUICK, "OPTIONS": f"{QUICK['OPTIONS']}; {options}", **more}
    return run("resourcestudy", FOLDER=folder, **given, UNTIL=4)


@pytest.mark.parametrize(("typed", "fewest"), [("", 1), ("krigegrades.MIN_SAMPLES=2", 2)])
def test_one_sample_is_enough_unless_more_are_asked_for(typed, fewest, tmp_path):
    study_with(write_folder(tmp_path), f"krigegrades.SEARCH=50; {typed}")
    found = MEMORY.kept["grades", "krige_in_body"].value.grades[0].domains[0].estimates
    assert found.n_samples[np.isfinite(found.value)].min() == fewest


def test_blocks_left_empty_and_a_wrong_sill_are_warned_of(tmp_path):
    options = "krigegrades.SEARCH=30; krigegrades.MODEL=9000 sph(400/400/40)"
    warnings = study_with(write_folder(tmp_path), options).warnings
    assert "too few samples within the search" in warnings and "sill is 9000" in warnings


def test_a_second_grade_that_is_missing_in_the_ore_is_warned_of(tmp_path):
    assays = write_folder(tmp_path) / "a.csv"
    lines = assays.read_text().splitlines()
    assays.write_text(
        "\n".join(row.rpartition(",")[0] + "," if row[:3] == "F7," else row for row in lines)
    )
    assert "no value in “SIO2”" in study_with(tmp_path, "", GRADES="SIO2").warnings
