"""A study fits nothing twice, writes its blocks once, and redoes only what a change reaches."""

import json
import os
import re
import sys
from dataclasses import replace

import numpy as np
import pytest
from deposits import DEMO
from qgis_session import run
from study_cases import ORE, QUICK, write_folder

from orerisk.algorithms.study import resource_study
from orerisk.algorithms.study.resource_study import MEMORY
from orerisk.core.study.choices import StudyChoices
from orerisk.core.variography import fitting
from orerisk.layers.reading import files
from orerisk.layers.writing import sinks

pytestmark = pytest.mark.usefixtures("qgis")


def spy_on(monkeypatch, function, describe):
    """Wherever the plugin has imported it."""
    calls = []

    def spy(*arguments, **named):
        calls.append(describe(*arguments))
        return function(*arguments, **named)

    for name, module in list(sys.modules.items()):
        if name.startswith("orerisk") and getattr(module, function.__name__, None) is function:
            monkeypatch.setattr(module, function.__name__, spy)
    return calls


@pytest.mark.parametrize("more", ["", "; OREBODY=false", "; OREBODY=false; FOLLOW_FOLD=true"])
def test_it_reads_fits_and_writes_each_thing_once(more, tmp_path, monkeypatch):
    MEMORY.kept.clear()
    fits = spy_on(
        monkeypatch, fitting.fit_model, lambda s, *_: s.xyz.tobytes() + s.values.tobytes()
    )
    reads = spy_on(monkeypatch, files.read_file, lambda path, *_: path.name)
    writes = spy_on(monkeypatch, sinks.write_features, lambda _, own, *__: own.fields.names())
    options = f"FOLDS=2; comparespacings.SPACINGS=100; ORIGINS=1; DISCRETIZATION=1x1x1{more}"
    given = {**ORE, "BLOCK_SIZE": "50x50x15", "OPTIONS": options, "OUTPUT": tmp_path / "s.gpkg"}
    study = run("resourcestudy", FOLDER=write_folder(tmp_path / "data"), **given)
    assert "could not be done" not in study.warnings
    # The indicator and the grade and, in 3D, the indicator without each of two groups of holes.
    assert len(fits) == len(set(fits)) >= (4 if more else 2)
    assert sorted(reads) == ["a.csv", "b.csv", "c.csv", "d.csv"]
    assert sum("block_id" in names for names in writes) == 1


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return write_folder(tmp_path_factory.mktemp("data"))


BODY = {"find_orebody", "composite_in_body", "lay_out_in_body", "lay_flat"}
GRADES = {"krige_in_body", "check_total"}
TOTALS = {"assess_production", "classify_by_production", "state_resources"}


@pytest.mark.parametrize(
    ("change", "redone"),
    [
        ({"TITLE": "Another"}, set()),
        ({"DENSITY": 4}, TOTALS | {"compare_in_body"}),
        # It finds the same intercepts, so nothing is kriged again.
        ({"CUTOFF": 50}, BODY | TOTALS | {"check_total"}),
        ({"OPTIONS": "TOP_CUT=55"}, TOTALS - {"assess_production"} | GRADES),
        ({"OPTIONS": "TARGET_MEASURED=50"}, {"compare_in_body"}),
        (
            {"OPTIONS": "indicatorkriging.MAX_SAMPLES=8"},
            TOTALS - {"assess_production"} | {"krige_ore"},
        ),
    ],
)
def test_a_change_redoes_only_what_depends_on_it(change, redone, folder):
    given = {"FOLDER": folder, **ORE, **QUICK, "BLOCK_SIZE": "50x50x15"}
    run("resourcestudy", **given)
    before = dict(MEMORY.kept)
    options = f"{QUICK['OPTIONS']}; {change.get('OPTIONS', '')}"
    run("resourcestudy", **{**given, **change, "OPTIONS": options})
    assert {key[1] for key, kept in MEMORY.kept.items() if kept is not before.get(key)} == redone


def test_an_edit_that_keeps_a_files_size_and_date_is_seen(tmp_path):
    given = {"FOLDER": write_folder(tmp_path), "UNTIL": 2, **ORE}
    before, assays = run("resourcestudy", **given).log, tmp_path / "a.csv"
    stamp = assays.stat()
    assays.write_text(assays.read_text().replace(",15.", ",25."))
    os.utime(assays, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    means = [
        re.search(r"FE averages ([\d.]+)", log)[1]
        for log in (before, run("resourcestudy", **given).log)
    ]
    assert float(means[1]) > float(means[0]) + 0.5


def test_the_dialogs_defaults_are_those_of_python(folder, monkeypatch):
    found = spy_on(monkeypatch, resource_study.settle_ore, lambda choices, *_: choices)
    run("resourcestudy", FOLDER=folder, **ORE, UNTIL=2)
    usual = StudyChoices(found[0].ore, ORE["DENSITY"])
    # A tool always has a first field, which is empty until the study fills it in.
    elements = replace(usual.statement.elements, fields=("",))
    assert found[0] == replace(
        usual,
        grading=replace(usual.grading, fields=("",)),
        statement=replace(usual.statement, elements=elements),
    )


def test_a_fitted_models_text_gives_the_same_classes_as_the_fit():
    given = {"SAMPLES": DEMO / "samples.csv", "BLOCKS": DEMO / "blocks.csv", "FIELD": "FE"}
    given |= {"CUTOFF": 30, "DISCRETIZATION": "1x1x1"}

    def classes(kriged):
        return run("classifyresources", INPUT=kriged.layer()).columns("SUMMARY")["blocks"]

    fitted = run("indicatorkriging", **given)
    again = run("indicatorkriging", **given, MODEL=fitted["MODEL"])
    # As an earlier release wrote it, which is the user's own judgement.
    typed = run("indicatorkriging", **given, MODEL=fitted["MODEL"].partition("[")[0])
    np.testing.assert_array_equal(classes(again), measured := classes(fitted))
    assert classes(typed)[0] > measured[0]


def test_a_remedy_reaches_the_panel_as_a_button_and_the_report_as_words(tmp_path):
    collars = write_folder(tmp_path / "data") / "d.csv"
    header, first, *rest = collars.read_text().splitlines()
    name, x, y, z = first.split(",")
    collars.write_text("\n".join([header, ",".join([name, y, x, z]), *rest]))
    given = {**ORE, **QUICK, "BLOCK_SIZE": "50x50x15", "FINDINGS": tmp_path / "f.json"}
    study = run("resourcestudy", FOLDER=collars.parent, **given, REPORT=tmp_path / "r.html")
    checks = json.loads((tmp_path / "f.json").read_text())["steps"][1]
    assert [each[1:] for each in checks["remedies"]] == [["REPAIR_COLLARS", True]]
    assert "REPAIR_COLLARS=true in “Other settings”" in study.warnings
    assert "REPAIR_COLLARS" not in " ".join(checks["warnings"]) + study.html()
    assert "Repair swapped X and Y" in study.html()
