import numpy as np
import pytest
from deposits import fault
from qgis.core import QgsProcessingException
from qgis_session import run

pytestmark = pytest.mark.usefixtures("qgis")


def composited(case, **options):
    sheets = {"COLLARS": fault(case, "collar.csv"), "INTERVALS": fault(case, "assay.csv")}
    return run("compositedrillholes", **sheets, LENGTH=10, **options)


def test_surface_holes_that_climb_stop_the_run():
    surveys = fault("minority-dip-sign", "survey.csv")
    with pytest.raises(QgsProcessingException, match="climb into the air.*DIP_CONVENTION"):
        composited("minority-dip-sign", SURVEYS=surveys)
    assert (
        composited("minority-dip-sign", SURVEYS=surveys, DIP_CONVENTION=3)
        .columns("SAMPLES")["xyz"][:, 2]
        .max()
        < 400
    )


def test_a_scout_hole_is_kept_and_an_impossible_collar_is_not():
    scout = composited("good-collar-called-swapped")
    assert "SCOUT" in scout.columns("SAMPLES")["hole_id"]
    assert "X and Y swapped. Nothing was changed." in scout.warnings
    assert "Q9" not in composited("collar-millions-of-km-away").columns("SAMPLES")["hole_id"]
    kept = composited("collar-millions-of-km-away", KEEP_SUSPECT_COLLARS=True)["SAMPLES"]
    with pytest.raises(QgsProcessingException, match="far from the rest: Q9"):
        run("createblockmodel", SAMPLES=kept, BLOCK_SIZE="20x20x10", EXTENT="0,1e9,0,1e9")


@pytest.mark.parametrize(
    ("case", "hole", "place"),
    [
        ("metal-balance-ignores-dropped-holes", "Q8", [300150, 6500230]),
        ("collar-millions-of-km-away", "Q9", [300240.7, 6500260.5]),
    ],
)
def test_collars_are_repaired_when_asked(case, hole, place):
    assert "REPAIR_COLLARS" in composited(case).warnings
    samples = composited(case, REPAIR_COLLARS=True).columns("SAMPLES")
    np.testing.assert_allclose(samples["xyz"][samples["hole_id"] == hole][0, :2], place, rtol=1e-12)


def test_the_metal_balance_counts_holes_that_were_left_out():
    warnings = composited("metal-balance-ignores-dropped-holes").warnings
    assert "hold 50.00% of the assayed metal. Holes that were left out hold 50.00%" in warnings
