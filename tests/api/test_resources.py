import re

import numpy as np
import pytest
from deposits import DEMO
from qgis_session import columns_of, run, write_raster
from study_cases import ORE, sheets, write_folder

from orerisk import api
from orerisk.api import running
from orerisk.layers.study.readers import Readers

pytestmark = pytest.mark.filterwarnings("ignore::orerisk.api.OreRiskWarning")
MODEL = "0.05 nug + 0.95 sph(400/400/40)"
GIVEN = {"field": "FE", "cutoff": 35, "density": 3, "model": MODEL, "block_size": (50, 50, 15)}


def mappings():
    own = {name: dict(zip(rows[0], map(list, zip(*rows[1:])))) for name, rows in sheets().items()}
    return dict(zip(("assays", "logs", "surveys", "collars"), own.values()))


def assert_same(ours, theirs, names=None):
    for name in names or set(theirs) - {"fid", "xyz"}:
        expected = theirs[name]
        if expected.dtype == object:
            assert ours[name].tolist() == [cell or "" for cell in expected], name
        else:
            np.testing.assert_array_equal(ours[name].astype(float), expected, name)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return write_folder(tmp_path_factory.mktemp("data"))


@pytest.fixture(scope="module")
def holes(folder):
    return api.read_drillholes(folder)


@pytest.fixture(scope="module")
def study(holes):
    return api.resource_study(holes, **GIVEN, spacings=[100])


@pytest.fixture(scope="module")
def kriged(holes):
    blocks = api.block_model(api.composite(holes), block_size="50x50x15")
    return api.krige_ore(blocks, "fe", cutoff=35, model=MODEL)


def test_it_gives_every_table_of_the_plugin(qgis, folder, study, tmp_path):
    from qgis.core import QgsVectorLayer

    given = {"MODEL": MODEL, "BLOCK_SIZE": "50x50x15", "OPTIONS": "SPACINGS=100"}
    made = run("resourcestudy", FOLDER=folder, **ORE, **given, OUTPUT=tmp_path / "s.gpkg")
    for name in (
        "statement",
        "blocks",
        "spacings",
        "planned",
        "composites",
        "classes",
        "back_test",
    ):
        theirs = columns_of(QgsVectorLayer(f"{made['OUTPUT']}|layername={name}"))
        assert_same(getattr(study, name), theirs)
        if "xyz" in theirs:
            ours = np.column_stack([getattr(study, name)[axis] for axis in "xyz"])
            np.testing.assert_array_equal(ours, theirs["xyz"])
    assert study.recommended == made["RECOMMENDED"] and study.statement["tonnes"].sum() > 0


def test_the_single_steps_give_the_numbers_of_a_study_with_no_orebody(kriged, holes):
    study = api.resource_study(holes, **GIVEN, spacings=[100], orebody=False)
    blocks = api.classify_blocks(api.krige_grades(kriged, "FE"), density=3)
    assert_same(blocks, study.blocks)
    assert_same(blocks.totals, study.classes)
    assert_same(api.resource_statement(blocks), study.statement)
    assert_same(api.back_test(blocks), study.back_test)
    assert_same(api.compare_spacings(blocks, "100"), study.spacings)


def test_variograms_and_cross_validation_are_the_tools(qgis, holes, tmp_path):
    composites = api.composite(holes, length=16)
    composites.save_csv(tmp_path / "c.csv")
    given = {"SAMPLES": tmp_path / "c.csv", "FIELD": "FE"}
    ours, theirs = api.variogram(composites, "FE"), run("variogram", **given)
    assert_same(ours, theirs.columns())
    assert str(ours.model) == theirs["MODEL"]
    theirs = run("crossvalidate", **given, CUTOFF=35, MODEL=MODEL, LEAVE_OUT=1).columns()
    assert_same(api.cross_validate(composites, "FE", cutoff=35, model=MODEL), theirs)


def test_tables_in_memory_are_read_as_the_files_are(holes):
    tables = mappings()
    tables["assays"] = {name: np.array(values) for name, values in tables["assays"].items()}
    assert_same(api.composite(api.read_drillholes(**tables)), api.composite(holes))


def test_ore_by_rock_codes_that_are_numbers_takes_that_rocks_grade():
    tables = mappings()
    tables["logs"]["UNIDADE"] = [
        {"FIL": 10, "HEM": 20, "QTZ": 30}[c] for c in tables["logs"].pop("LITO")
    ]
    tables["logs"]["COR"] = ["dark"] * len(tables["logs"]["UNIDADE"])
    given = {**GIVEN, "field": None, "cutoff": None, "ore_codes": [20]}
    found = api.resource_study(api.read_drillholes(**tables), **given, spacings=False)
    assert np.nanmax(np.abs(found.statement["grade"] - 60)) < 1.5 and not found.spacings


def test_a_report_and_a_notebook_show_the_answer(study, kriged, holes, tmp_path):
    study.save_report(tmp_path / "a" / "r.html", title="Serra <Alta>")
    report, shown = (tmp_path / "a" / "r.html").read_text(encoding="utf-8"), study._repr_html_()
    stated = re.search(r"Measured \+ indicated: .*?Mt", study.answer)[0]
    assert stated in report and "Serra &lt;Alta&gt;" in report
    assert stated in shown and "<table" in shown and shown.count("<img") == 3
    assert "<img" in kriged._repr_html_() and "p_ore" in kriged._repr_html_()
    assert "Assays: a.csv" in holes._repr_html_()


def test_progress_runs_to_the_end_and_never_back(folder, capsys, monkeypatch):
    seen = []
    api.resource_study(api.read_drillholes(folder), **GIVEN, spacings=[100], progress=seen.append)
    assert seen[-1] == 1 and len(set(seen)) > 20 and (np.diff(seen) > -1e-9).all()
    assert not capsys.readouterr().err
    monkeypatch.setattr(running, "_PATIENCE", -1)
    api.read_drillholes(folder)
    assert capsys.readouterr().err.endswith("100%\n")


def test_a_question_names_the_keyword_that_answers_it():
    tables = mappings()
    tables["surveys"]["MERGULHO"] = [-70, 70] * 12 + [-70]
    with pytest.raises(api.InputError, match="dip_convention='both down'") as caught:
        api.read_drillholes(**tables)
    assert "DIP_CONVENTION" not in str(caught.value)
    assert {remedy.setting for remedy in caught.value.remedies} >= {"DIP_CONVENTION"}
    assert (
        api.composite(api.read_drillholes(**tables, dip_convention="both down"))["z"] < 900
    ).all()


def test_what_was_left_out_is_warned_of_with_its_remedy():
    tables = mappings()
    collars = tables["collars"]
    collars["X"][0], collars["Y"][0] = collars["Y"][0], collars["X"][0]
    with pytest.warns(api.OreRiskWarning, match="repair_collars=True"):
        assert api.read_drillholes(**tables).collars.n_rows == 24
    assert api.read_drillholes(**tables, repair_collars=True).collars.n_rows == 25


def test_a_file_that_needs_qgis_is_never_passed_over_in_silence(tmp_path):
    (write_folder(tmp_path) / "topography.shp").write_bytes(b"")
    with pytest.warns(api.OreRiskWarning, match="topography.shp was not used.*only in QGIS"):
        api.read_drillholes(tmp_path)


def test_a_geotiff_is_read_as_qgis_reads_it_or_else_refused(qgis, tmp_path):
    from qgis.core import QgsCoordinateReferenceSystem

    from orerisk.layers.study.qgis_readers import QgisReaders

    plan = np.loadtxt(DEMO / "collars.csv", delimiter=",", skiprows=1, usecols=(1, 2))
    given = DEMO / "topography.tif", plan, QgsCoordinateReferenceSystem()
    ours, theirs = (readers.read_surface(*given)(plan) for readers in (Readers(), QgisReaders()))
    assert np.isfinite(ours).all() and ours == pytest.approx(theirs, abs=1e-9)
    write_raster(
        write_folder(tmp_path) / "ground.tif", np.full((9, 9), 900.0), 600_000, 7_700_450, 50
    )
    with pytest.raises(api.InputError, match="ground.tif is not"):
        api.resource_study(api.read_drillholes(tmp_path), **GIVEN)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"cutoff": None}, "Say what counts as ore.*cutoff=…"),
        ({"density": None}, "no density column.*density=…"),
        ({"cutoff": "35"}, "cutoff must be a number"),
        ({"density": -3}, "density must be above zero"),
        ({"density": 2700}, "no rock"),
        ({"field": "Au"}, "columns: FE; SIO2; LITO.*field=…"),
        ({"field": ["FE"]}, "field must be text"),
        ({"ore_codes": "HEM"}, "not both"),
        ({"grades": ["Au"]}, "no “Au”"),
        ({"block_size": 25}, "three sizes"),
        ({"unsampled": "zero"}, "'missing', 'barren'"),
        ({"model": 3}, "text or a VariogramModel"),
        ({"measured_max": 0.9}, "measured_max=…"),
        ({"target_measured": 170}, "percentage"),
    ],
)
def test_misuse_of_the_study_is_named(holes, change, message):
    with pytest.raises(api.InputError, match=message):
        api.resource_study(holes, **{**GIVEN, **change})


def test_misuse_of_the_steps_is_named(folder, holes, kriged, study, tmp_path):
    empty = api.block_model(api.composite(holes), block_size=(100, 100, 40))
    for call, message in [
        (lambda: api.resource_study(folder, **GIVEN), "what read_drillholes returns"),
        (lambda: api.read_drillholes(), "Give a folder"),
        (lambda: api.read_drillholes(mappings()), "folder must be a path"),
        (lambda: api.read_drillholes(folder, assays="z.csv"), "z.csv was not found"),
        (lambda: api.read_drillholes(folder, assays=[1, 2]), "mapping of columns"),
        (lambda: api.block_model(holes), "what composite returns"),
        (lambda: api.krige_ore(empty, "FE"), "Say what counts as ore"),
        (lambda: api.classify_blocks(empty), "through krige_ore"),
        (lambda: api.resource_statement(kriged), "through krige_grades"),
        (lambda: study.save_report(tmp_path / "r.pdf"), ".html or .docx"),
    ]:
        with pytest.raises(api.InputError, match=message):
            call()
