import numpy as np
import pytest
from qgis_session import run

pytestmark = pytest.mark.usefixtures("qgis")


def test_the_silica_extension_of_tomazi():
    given = {
        "MODEL": "0.008 nug + 0.66 sph(40)",
        "INTERVALS": "15; 30; 45; 60; 120; 180",
        "MEAN": 4.31,
    }
    centred, published = (
        run("extensionvariance", **given).columns(),
        run("extensionvariance", **given, METHOD=1),
    )
    np.testing.assert_allclose(
        centred["gammabar"], [0.13, 0.2416, 0.3322, 0.3959, 0.5185, 0.5629], rtol=0.005
    )
    np.testing.assert_allclose(
        centred["var_ext"], [0.07053, 0.13697, 0.21121, 0.29222, 0.48833, 0.55148], atol=5e-6
    )
    np.testing.assert_allclose(
        published.columns()["var_ext"],
        [0.00932, 0.01838, 0.04336, 0.08728, 0.27334, 0.38226],
        rtol=0.015,
    )
    assert "understates" in published.warnings


@pytest.mark.parametrize(
    ("variances", "mean", "limit", "expected", "digits"),
    [
        ((0.157, 0.008556, 0.000625), 0.85, 1.5, (0.157, 1.543), 3),
        ((0.029, 0.0009, 0.000156), 44, 55, (28.7, 59.3), 1),
    ],
)
def test_the_coal_budget(variances, mean, limit, expected, digits):
    extension, field, laboratory = variances
    given = {
        "MODEL": f"{extension} nug",
        "INTERVALS": "60",
        "MEAN": mean,
        "RELATIVE": True,
        "UPPER_LIMIT": limit,
    }
    given.update(FIELD_VARIANCE=field, LAB_VARIANCE=laboratory, LOT_MINUTES=240)
    row = run("extensionvariance", **given).columns()
    assert (round(row["lower"][0], digits), round(row["upper"][0], digits)) == expected
    draws = np.random.RandomState(0).normal(mean, mean * sum(variances) ** 0.5, 400_000)
    assert row["p_breach"][0] == pytest.approx((draws > limit).mean(), rel=0.03)
    assert row["lot_var"][0] == pytest.approx((extension + field) / 4 + laboratory)
    assert run("extensionvariance", **given, IN_NUGGET=True).columns()["var_total"][
        0
    ] == pytest.approx(extension)


def test_numpy_numbers_from_a_script_keep_their_value():
    given = {"MODEL": "1 sph(40)", "INTERVALS": "15", "MEAN": 4}
    found = run("extensionvariance", **given, UPPER_LIMIT=np.float64(4)).columns()
    assert found["p_breach"][0] == pytest.approx(0.5)
