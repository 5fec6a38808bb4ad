"""What users have written or stored keeps working. The pinned files may grow, but never shrink."""

import json
import shutil

import interface
import numpy as np
import pytest
from deposits import DEMO, ROOT
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsVectorLayer,
)
from qgis_session import Log, columns_of, run

from orerisk.core import parse_model
from orerisk.core.monitor import UNWATCHED
from orerisk.core.study.resource_study import STEPS
from orerisk.ui.study.opening import opened

pytestmark = pytest.mark.usefixtures("qgis")
PINNED = json.loads(interface.PINNED.read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def today(tmp_path_factory):
    return interface.describe(tmp_path_factory.mktemp("saídas da mina nº 1"))


@pytest.mark.parametrize("name", PINNED["algorithms"])
def test_an_algorithm_keeps_its_parameters_outputs_and_fields(name, today):
    old, new = PINNED["algorithms"][name], today["algorithms"][name]
    for key, was in old["parameters"].items():
        now = new["parameters"][key]
        assert (now["type"], now["default"]) == (was["type"], was["default"]), key
        assert now["required"] <= was["required"], key
        assert now.get("options", [])[: len(was.get("options", []))] == was.get("options", []), key
    assert not interface.mandatory_additions(old, new)
    assert set(old["outputs"]) <= set(new["outputs"])
    for key, fields in old.get("fields", {}).items():
        assert set(fields) <= set(new["fields"][key]), key
        assert max(map(len, new["fields"][key]), default=0) <= 10, key


def test_python_names_keep_their_arguments(today):
    manual = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    for name, old in PINNED["python"].items():
        new = today["python"][name]
        assert new[: len(old)] == old and all(added.endswith("?") for added in new[len(old) :]), (
            name
        )
        assert f"`{name}" in manual


def test_the_api_keeps_its_arguments_and_attributes(today):
    manual = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    for name, old in PINNED["api"].items():
        new = today["api"][name]
        added = set(new) - set(old)
        assert set(old) <= set(new) and f"`{name}" in manual, name
        assert not name.islower() or all(each.endswith("?") for each in added), name


def test_additions_are_pinned_and_in_the_reference(today):
    advice = "Run scripts/python.sh tests/interface.py"
    assert today == PINNED, advice
    assert interface.MANUAL.read_text(encoding="utf-8") == interface.manual(PINNED), advice


@pytest.mark.parametrize(
    ("text", "lag", "gamma"),
    [
        # gstat's value, then closed forms.
        ("1 sph(100/50/20 azimuth=30 dip=-20 rake=15)", [10, 0, 0], 0.3747126),
        ("0,3 nug + 0,7 exp(60/30 azimuth=90)", [20, 0, 0], 0.3 + 0.7 * (1 - np.exp(-1))),
        ("2 gau(30) + 1e-1 lin(60) + 0.5 per(120)", [0, 30, 0], 2 * (1 - np.exp(-3)) + 0.05 + 0.5),
    ],
)
def test_stored_model_text_keeps_its_meaning(text, lag, gamma):
    assert parse_model(text).gamma(lag) == pytest.approx(gamma, abs=1e-7)


def test_a_saved_model_keeps_running():
    model, context = QgsProcessingModelAlgorithm(), QgsProcessingContext()
    assert (
        model.fromFile(str(ROOT / "tests" / "reference" / "saved-0.1.model3"))
        and model.validate()[0]
    )
    model.setProvider(QgsApplication.processingRegistry().providerById("model"))
    given = {"COLLARS": "collars", "SURVEYS": "surveys", "INTERVALS": "assays"}
    given = {name: str(DEMO / f"{file}.csv") for name, file in given.items()}
    given.update(
        LENGTH=10,
        BLOCK_SIZE="50x50x20",
        MAX_DISTANCE=100,
        FIELD="FE",
        CUTOFF=30,
        MODEL="0.1 nug + 0.9 sph(400/200/60 azimuth=90)",
    )
    given.update(
        {d.name(): "memory:" for d in model.destinationParameterDefinitions() if d.type() == "sink"}
    )
    results, is_good = model.run(given, context, Log())
    blocks = columns_of(context.getMapLayer(results["classifyresources:OUTPUT"]))
    # The first release measured as many by the risk index, and had no rules to hold any back.
    assert is_good and (blocks["ir_class"] == "measured").sum() == 498
    inputs = {name: value for name, value in given.items() if ":" not in name}
    today = run("holestoresources", **inputs).columns("classifyresources:OUTPUT")
    assert list(blocks["res_class"]) == list(today["res_class"])


@pytest.fixture
def stored(tmp_path):
    """A copy, since merely opening a GeoPackage can change it."""
    return shutil.copytree(ROOT / "tests" / "reference" / "studies-1", tmp_path / "stored")


def test_a_stored_study_opens_whole(stored):
    found = opened(stored / "resource.orerisk", UNWATCHED)
    assert found.choices["CUTOFF"] == 35 and found.roles["INTERVALS"] == "a.csv"
    assert [finding.step for finding in found.findings] == list(STEPS)
    layers = {
        table: QgsVectorLayer(f"{stored / 'resource.gpkg'}|layername={table}")
        for table in ("blocks", "composites", "traces", "classes", "statement", "spacings")
    }
    assert all(layer.featureCount() > 0 for layer in layers.values())
    assert layers["blocks"].renderer().classAttribute() == "res_class"
    given = {"INPUT": layers["blocks"].source(), "FIELD": "estimate", "DENSITY": 3, "CUTOFFS": "35"}
    np.testing.assert_allclose(
        run("resourcestatement", **given).columns()["tonnes"],
        columns_of(layers["statement"])["tonnes"],
    )


def test_by_its_own_rule_a_stored_study_runs_again_to_the_same_classes(stored):
    given = {"FILE": stored / "resource.orerisk", "OUTPUT": stored / "again.gpkg"}
    again = run("resourcestudy", **given, OPTIONS="OREBODY=false")
    assert "No block has changed class" in again.log and "has changed since" not in again.warnings
    for table in ("blocks", "classes", "statement", "spacings"):
        old, new = (
            columns_of(QgsVectorLayer(f"{stored / name}|layername={table}"))
            for name in ("resource.gpkg", "again.gpkg")
        )
        assert list(old) == list(new)
        for name, values in old.items():
            assert (
                list(new[name]) == list(values)
                if values.dtype == object
                else np.allclose(new[name], values, rtol=1e-9, atol=1e-9, equal_nan=True)
            ), (table, name)


def test_a_stored_belt_study_runs_again_and_is_a_baseline(stored):
    again = run("beltstudy", FILE=stored / "belt.orerisk")
    assert (again["RECOMMENDED"], again["LIMITING_FIELD"]) == (25, "Zn")
    header, *rows = (stored / "belt.csv").read_text(encoding="utf-8").splitlines()
    (stored / "belt.csv").write_text("\n".join([header, *rows[:-5]]), encoding="utf-8")
    assert "which could be chance" in run("beltstudy", FILE=stored / "belt.orerisk").log
