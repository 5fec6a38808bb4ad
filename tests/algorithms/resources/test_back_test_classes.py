import pytest
from deposits import DEMO, fault
from qgis.core import QgsProcessingException
from qgis_session import run

pytestmark = pytest.mark.usefixtures("qgis")
IRON = {"SAMPLES": DEMO / "samples.csv", "FIELD": "FE"}


def test_the_back_test_counts_its_withheld_samples(tmp_path):
    result = run(
        "backtestclasses",
        **IRON,
        CUTOFF=30,
        FOLDS=4,
        WITHHELD="memory:",
        REPORT=tmp_path / "r.html",
    )
    table, samples = result.columns(), result.columns("WITHHELD")
    assert table["samples"].sum() == len(samples["ore"]) == 808
    for name, share, low, high in zip(
        *(table[k] for k in ("res_class", "pct_ore", "pct_low", "pct_high"))
    ):
        if (rows := samples["res_class"] == name).any():
            assert (
                share == pytest.approx(100 * samples["ore"][rows].mean()) and low <= share <= high
            )
    assert "fitted again each time" in result.html()
    with pytest.raises(QgsProcessingException, match="at least 6 holes"):
        run(
            "backtestclasses",
            SAMPLES=fault("measured-around-one-hole", "samples.csv"),
            FIELD="cu",
            CUTOFF=1,
        )
