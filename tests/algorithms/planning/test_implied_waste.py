"""Block models that leave their waste empty, or out."""

from pathlib import Path

import pytest
from qgis_session import run

pytestmark = pytest.mark.usefixtures("qgis")
FAULTS = Path(__file__).parents[2] / "faults" / "drilling"
GIVEN = {"FIELD": "CU", "CUTOFF": 0.5, "DENSITY": 2.7, "MODEL": "0.1 nug + 0.9 sph(150/150/40)"}


def compared(name, spacings, origins=1):
    return run(
        "comparespacings",
        BLOCKS=FAULTS / f"{name}.csv",
        SPACINGS=spacings,
        ORIGINS=origins,
        **GIVEN,
    )


def test_waste_with_no_grade_is_waste():
    blank, zero = (compared(name, "60; 40") for name in ("blank", "zero"))
    assert "1667 with none were taken as waste" in blank.warnings
    for name in ("metres", "pct_meas", "pct_false"):
        assert blank.columns()[name].tolist() == zero.columns()[name].tolist()


def test_a_grids_false_ore_does_not_depend_on_the_other_grids():
    alone, listed = (compared("deleted", text).columns() for text in ("20", "80; 20"))
    assert alone["pct_false"][0] == listed["pct_false"][1]


def test_a_model_of_ore_only_gives_the_answer_of_the_one_with_its_waste():
    deleted, zero = (compared(name, "40; 20", origins=4) for name in ("deleted", "zero"))
    assert deleted["RECOMMENDED"] == zero["RECOMMENDED"] == ""
    assert "start in waste at an elevation of 100" in deleted.warnings
    ours, theirs = deleted.columns(), zero.columns()
    for name in ("pct_meas", "pct_ind", "pct_missed"):
        assert ours[name] == pytest.approx(theirs[name], abs=1)
    assert ours["pct_false"][0] > ours["pct_false"][1] == pytest.approx(3.2, abs=0.1)
    assert theirs["pct_false"][1] == pytest.approx(3.2, abs=0.1)
