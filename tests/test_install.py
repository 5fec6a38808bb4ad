"""Each way of installing, outside the checkout, ends in a spacing study."""

import configparser
import csv
import os
import re
import shutil
import subprocess
import sys
import zipfile

import pytest
from deposits import ROOT

STUDY = """
import sys, numpy as np, orerisk
from orerisk.core import *
xy = np.indices((30, 30)).reshape(2, -1).T * 10.0
ground = Ground(BlockModel.from_centroids(xy), 1.0 * (np.hypot(*(xy - 150).T) < 110))
method = RiskMethod(parse_model("0.1 nug + 0.9 sph(150)"))
study = compare_spacings(ground, [DrillGrid((s, s)) for s in (100, 20)], method)
print(orerisk.__file__, study.cheapest_reaching(70).grid, "qgis" in sys.modules)
"""


def call(*command, cwd, **variables):
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONPATH"}
    environment.update({name: str(value) for name, value in variables.items()})
    done = subprocess.run(
        list(map(str, command)), cwd=cwd, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    call(ROOT / "scripts" / "package.sh", folder, cwd=folder)
    return folder


def test_the_zip_meets_the_plugin_repositorys_rules(built, tmp_path):
    archive = zipfile.ZipFile(built / "orerisk.zip")
    names = archive.namelist()
    assert (built / "orerisk.zip").stat().st_size < 25e6
    assert {name.split("/")[0] for name in names} == {"orerisk"}
    for needed in (
        "LICENSE",
        "__init__.py",
        "icon.svg",
        "i18n/orerisk_pt_BR.qm",
        "i18n/orerisk_es.qm",
    ):
        assert f"orerisk/{needed}" in names
    assert not [
        name
        for name in names
        if re.search(r"/\.|__pycache__|/(tests|scripts)/|\.(pyc|sh|so|dll|exe)$", name)
    ]
    metadata = configparser.ConfigParser()
    metadata.read_string(archive.read("orerisk/metadata.txt").decode("utf-8"))
    needed = ["name", "qgisMinimumVersion", "description", "about", "version", "author", "email"]
    for key in [*needed, "repository", "tracker", "homepage"]:
        assert metadata["general"][key]
    archive.extractall(tmp_path)
    call(sys.executable, "-m", "bandit", "-q", "-r", "orerisk", cwd=tmp_path)


def test_the_zip_runs_in_qgis_process_under_any_folder_name(built, tmp_path):
    plugins = tmp_path / "extensões minhas"
    zipfile.ZipFile(built / "orerisk.zip").extractall(plugins)
    plugin = (plugins / "orerisk").rename(plugins / "renamed")
    process = shutil.which("qgis_process.bin") or "qgis_process"
    profile = {
        "QGIS_CUSTOM_CONFIG_PATH": tmp_path,
        "QGIS_PLUGINPATH": plugins,
        "PATH": "/usr/bin:/bin",
    }
    call(process, "plugins", "enable", "renamed", cwd=tmp_path, **profile)
    arguments = [
        f"BLOCKS={plugin}/demo/blocks.csv",
        "FIELD=FE",
        "CUTOFF=30",
        "SPACINGS=200;75",
        "ORIGINS=1",
    ]
    arguments += [
        "MODEL=0.1 nug + 0.9 sph(400/400/60)",
        f"OUTPUT={tmp_path}/out.csv",
        f"REPORT={tmp_path}/relatório.html",
    ]
    call(process, "run", "orerisk:comparespacings", "--", *arguments, cwd=tmp_path, **profile)
    wide, tight = csv.DictReader((tmp_path / "out.csv").read_text().splitlines())
    assert float(wide["pct_meas"]) < 70 < float(tight["pct_meas"])
    assert "Drill at 75" in (tmp_path / "relatório.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_pip_installs_a_core_that_needs_no_qgis(source, built, tmp_path):
    requirement = next(built.glob("*.whl"))
    if source == "git":
        copy = tmp_path / "repository"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "results", "dist"))
        identity = ["-c", "user.name=test", "-c", "user.email=test@example.org"]
        for step in (["init"], ["add", "."], ["commit", "-m", "Copy"]):
            call("git", *identity, *step, cwd=copy)
        requirement = f"git+{copy.as_uri()}"
    options = ["--no-deps", "--no-build-isolation", "--no-index", "--target", tmp_path / "site"]
    call(sys.executable, "-m", "pip", "install", *options, requirement, cwd=tmp_path)
    printed = call(sys.executable, "-c", STUDY, cwd=tmp_path, PYTHONPATH=tmp_path / "site")
    assert printed.split() == [str(tmp_path / "site/orerisk/__init__.py"), "20x20", "False"]


def test_from_the_wheel_the_example_gives_the_plugins_statement(qgis, built, tmp_path):
    from qgis.core import QgsVectorLayer
    from qgis_session import columns_of, run
    from study_cases import ORE, write_folder

    with zipfile.ZipFile(next(built.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    folder = write_folder(tmp_path / "data", 12)
    script = (
        "import runpy, sys; sys.modules.update(qgis=None, osgeo=None, PyQt5=None); "
        "runpy.run_path(sys.argv.pop(1), run_name='__main__')"
    )
    example = (
        ROOT / "examples" / "resource_study.py",
        folder,
        "--cutoff=35",
        "--density=3",
        "--spacings=100",
    )
    call(sys.executable, "-c", script, *example, cwd=tmp_path, PYTHONPATH=tmp_path / "site")
    made = run(
        "resourcestudy",
        FOLDER=folder,
        **ORE,
        OPTIONS="FOLDS=2; SPACINGS=100",
        OUTPUT=tmp_path / "s.gpkg",
    )
    theirs = columns_of(QgsVectorLayer(f"{made['OUTPUT']}|layername=statement"))
    with (tmp_path / "statement.csv").open(encoding="utf-8") as file:
        ours = [float(row["metal"]) for row in csv.DictReader(file)]
    assert ours == pytest.approx(theirs["metal"], rel=1e-9) and max(ours) > 0
    assert "Mineral resource statement" in (tmp_path / "resources.html").read_text(encoding="utf-8")
