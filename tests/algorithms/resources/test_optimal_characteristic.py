from itertools import product

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from qgis_session import point_layer, run

pytestmark = pytest.mark.usefixtures("qgis")


@pytest.mark.parametrize("seed", range(4))
def test_the_optimal_characteristic_equals_brute_force(seed, tmp_path):
    rng = np.random.RandomState(seed)
    tonnes, yields, grades = (
        rng.uniform(1, 9, 4).repeat(3),
        rng.uniform(5, 60, 12),
        rng.uniform(10, 65, 12),
    )
    given = {
        "INPUT": point_layer(np.zeros((12, 2)), b=np.arange(12) // 3, t=tonnes, y=yields, g=grades)
    }
    given.update(BLOCK_FIELD="b", TONNES_FIELD="t", YIELD_FIELD="y", GRADE_FIELD="g")
    points = np.column_stack([tonnes * yields / 100, tonnes * yields * grades / 1e4]).reshape(
        4, 3, 2
    )
    choices = np.array(list(product(range(4), repeat=4)))
    mass, metal = np.pad(points, [(0, 0), (1, 0), (0, 0)])[np.arange(4), choices].sum(axis=1).T
    for freight in (0, 25, 45, 99):
        result = run(
            "optimalcharacteristic",
            **given,
            PRICE=100,
            FREIGHT=freight,
            COSTS=7,
            REPORT=tmp_path / "r.html",
        )
        margins = 100 * metal - freight * mass - 7
        assert result["MARGIN"] == pytest.approx(margins.max())
        best = choices[margins.argmax()]
        assert (
            result.columns("POINTS")["row"].tolist()
            == ((3 * np.arange(4) + best) * (best > 0)).tolist()
        )
    curve = result.columns()
    assert (metal <= np.interp(mass, [0, *curve["conc_t"]], [0, *curve["metal_t"]]) + 1e-12).all()
    with pytest.raises(QgsProcessingException, match="as percentages .*GRADE_UNIT=0"):
        run("optimalcharacteristic", **given, GRADE_UNIT=1)
