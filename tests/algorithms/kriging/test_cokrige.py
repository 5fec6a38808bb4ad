import numpy as np
import pytest
from deposits import UTM, lattice, scattered
from qgis.core import QgsProcessingException
from qgis_session import point_layer, run

pytestmark = pytest.mark.usefixtures("qgis")


def test_a_fit_is_valid_even_for_a_copy_and_its_text_chains(tmp_path):
    xyz, grade = scattered(150)
    layer = point_layer(xyz, a=grade, b=-3 * grade)
    given = {
        "SAMPLES": layer,
        "FIELD": "a",
        "SECONDARY": layer,
        "SECONDARY_FIELD": "b",
        "BLOCKS": point_layer(lattice((3, 3, 2), (60, 60, 30))),
    }
    fitted = run("cokrige", **given, VARIOGRAMS="memory:", REPORT=tmp_path / "r.html")
    typed = run(
        "cokrige",
        **given,
        **{name: fitted[name] for name in ("MODEL", "SECONDARY_MODEL", "CROSS_MODEL")},
    )
    np.testing.assert_allclose(typed.columns()["estimate"], fitted.columns()["estimate"])
    table = fitted.columns("VARIOGRAMS")
    np.testing.assert_allclose(
        table["gamma"][table["variable"] == "cross"],
        -3 * table["gamma"][table["variable"] == "primary"],
    )
    with pytest.raises(QgsProcessingException, match="perfectly correlated"):
        run(
            "cokrige",
            **given,
            MODEL="1 sph(90)",
            SECONDARY_MODEL="4 sph(90)",
            CROSS_MODEL="-2 sph(90)",
        )
    with pytest.raises(QgsProcessingException, match="No secondary sample"):
        run("cokrige", **{**given, "SECONDARY": point_layer(xyz + UTM, b=grade)})
    for cross in ("2.1 sph(90)", "0.5 sph(70)"):
        with pytest.raises(QgsProcessingException, match="coregionalisation is invalid: for sph"):
            run(
                "cokrige",
                **given,
                MODEL="0.1 nug + 1 sph(90)",
                SECONDARY_MODEL="1 nug + 4 sph(90)",
                CROSS_MODEL=cross,
            )
