"""Whatever stops a run, every file stays as it was."""

import errno
import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from deposits import DEMO, grid_of_holes, lattice
from qgis.core import QgsApplication, QgsProcessingException
from qgis_session import Log, contents, point_layer, run
from study_cases import ORE, QUICK, write_folder
from wireframes import CORNER, box, write_obj

from orerisk.layers.writing.staging import Staging

pytestmark = pytest.mark.usefixtures("qgis")
SUFFIXES = {"REPORT": "html", "RASTER": "tif", "CSV": "csv", "GEOEAS": "dat"}
SUFFIXES |= {"DOCUMENT": "docx", "STUDY": "orerisk", "FINDINGS": "json", "SOLIDS": "dxf"}
SUFFIXES |= {kind: kind.lower() for kind in ("OMF", "DXF", "OBJ")}
TABLES = {
    "groups": "SIZE,MASS,FE\n"
    + "\n".join(f"{5 + n % 2 * 9},10,{55 + n * 7 % 5}" for n in range(40)),
    "tests": "BLOCK,T,YIELD,FE\nA,100,80,62\nA,100,60,65\nB,100,70,60\nB,100,50,64",
    "lags": "minutes,gamma,form\n0,0.1,absolute\n10,0.12,absolute\n20,0.14,absolute",
}
ALGORITHMS = [
    "applysolids",
    "backtestclasses",
    "beltstudy",
    "belttointerval",
    "blockstospacing",
    "calibrateheterogeneity",
    "chronovariogram",
    "classifyresources",
    "cokrige",
    "comparespacings",
    "compositedrillholes",
    "createblockmodel",
    "crossvalidate",
    "duplicateprecision",
    "exportblocks",
    "extensionvariance",
    "fundamentalerror",
    "holestoresources",
    "importtable",
    "indicatorkriging",
    "krigedomains",
    "krigegrades",
    "makesurface",
    "modelorebody",
    "optimalcharacteristic",
    "planinfill",
    "resourcestatement",
    "resourcestudy",
    "samplestatistics",
    "samplingerror",
    "spacinguncertainty",
    "stockpileblending",
    "variogram",
    "virtualdrillgrid",
]
# The ready models' charts are those of their steps, and the studies' own tests draw theirs.
DRAWN_ELSEWHERE = {"belttointerval", "blockstospacing", "holestoresources"}
DRAWN_ELSEWHERE |= {"beltstudy", "resourcestudy"}


@pytest.fixture(scope="module")
def calls(qgis, tmp_path_factory):
    """A small run of each algorithm."""
    folder = tmp_path_factory.mktemp("inputs")
    for name, text in TABLES.items():
        (folder / f"{name}.csv").write_text(text)
    xyz, holes = grid_of_holes((5, 5), 40, depth=30)
    centres = lattice((8, 8, 2), (25, 25, 15), [0, 0, -30])
    samples, blocks = (
        point_layer(at, FE=40 - at[:, 0] / 10 + 4 * np.sin(at[:, 1] / 30) + at[:, 2] / 9, **more)
        for at, more in ((xyz, {"hole_id": holes}), (centres, {}))
    )
    grades = {"SAMPLES": samples, "FIELD": "FE", "MODEL": "0.1 nug + 0.9 sph(150)"}
    ore = {**grades, "CUTOFF": 30}
    ground = {"BLOCKS": blocks, "FIELD": "FE", "CUTOFF": 30}
    spacings = {**ground, "SPACINGS": "50; 100", "MODEL": ore["MODEL"]}
    sheets = {"COLLARS": DEMO / "collars.csv", "INTERVALS": DEMO / "assays.csv", "LENGTH": 50}
    belt = {"INPUT": DEMO / "belt.csv", "FIELD": "SIO2"}
    kriged = run("indicatorkriging", **ore, BLOCKS=blocks).layer()
    classified = run("classifyresources", INPUT=kriged).layer()
    second = {"SECONDARY": blocks, "SECONDARY_FIELD": "FE", "SECONDARY_MODEL": ore["MODEL"]}
    return {
        "applysolids": {
            "INPUT": blocks,
            "SOLIDS": write_obj(folder / "a.obj", box(-CORNER - 20, 90 - CORNER)),
        },
        "backtestclasses": ore,
        "beltstudy": {"INPUT": belt["INPUT"], "FIELDS": ["SIO2"]},
        "belttointerval": {**belt, "LOT_MINUTES": 480, "INTERVALS": "30"},
        "blockstospacing": spacings,
        "calibrateheterogeneity": {
            "INPUT": folder / "groups.csv",
            "FIELD": "FE",
            "MASS_FIELD": "MASS",
            "SIZE_FIELD": "SIZE",
        },
        "chronovariogram": belt,
        "classifyresources": {"INPUT": kriged},
        "cokrige": {**grades, **second, "BLOCKS": blocks, "CROSS_MODEL": "0.5 sph(150)"},
        "comparespacings": spacings,
        "compositedrillholes": sheets,
        "createblockmodel": {"SAMPLES": samples, "BLOCK_SIZE": "25x25x15"},
        "crossvalidate": grades,
        "duplicateprecision": {**belt, "DUPLICATE_FIELD": "SIO2_DUP"},
        "exportblocks": {"BLOCKS": classified, "FIELD": "FE"},
        "extensionvariance": {"MODEL": "1 sph(100)", "INTERVALS": "30", "MEAN": 60},
        "fundamentalerror": {"TOP_SIZE": 10, "SAMPLE_MASS": 5, "K": 50, "ALPHA": 1.5},
        "holestoresources": {
            **sheets,
            **{"FIELD": "FE", "CUTOFF": 20, "BLOCK_SIZE": "200x200x50", "MODEL": "1 sph(400)"},
        },
        "importtable": {"INPUT": DEMO / "collars.csv"},
        "indicatorkriging": {**ore, "BLOCKS": blocks},
        "krigegrades": {**grades, "BLOCKS": blocks},
        "krigedomains": {**grades, "FIELD": "hole_id", "GROUPS": "A: 1*; B: *", "BLOCKS": blocks},
        "makesurface": {"POINTS": DEMO / "collars.csv", "CELL_SIZE": 50},
        "modelorebody": {
            **{name: sheets[name] for name in ("COLLARS", "INTERVALS")},
            **{"FIELD": "FE", "CUTOFF": 30},
        },
        "optimalcharacteristic": {
            "INPUT": folder / "tests.csv",
            **{"BLOCK_FIELD": "BLOCK", "TONNES_FIELD": "T", "YIELD_FIELD": "YIELD"},
            "GRADE_FIELD": "FE",
        },
        "planinfill": {
            **ore,
            "BLOCKS": blocks,
            "MAX_HOLES": 1,
            "CANDIDATE_SPACING": 60,
            "MIN_SEPARATION": 5,
            "MEASURED_MAX": 0.2,
        },
        "resourcestatement": {"INPUT": classified, "FIELD": "FE", "DENSITY": 3},
        "resourcestudy": {"FOLDER": write_folder(folder / "holes"), **ORE, **QUICK},
        "samplestatistics": {"SAMPLES": samples, "FIELDS": ["FE"]},
        "samplingerror": {"VARIOGRAM": folder / "lags.csv", "MEAN": 60, "LOT_MINUTES": 480},
        "spacinguncertainty": {
            **spacings,
            "SAMPLES": samples,
            "REALISATIONS": 6,
            "ANNUAL_PRODUCTION": 200_000,
        },
        "stockpileblending": {"MODEL": "1 sph(100)", "PILE_MINUTES": 600, "LAYERS": 10},
        "variogram": {"SAMPLES": samples, "FIELD": "FE"},
        "virtualdrillgrid": {**ground, "SPACING": "50"},
    }


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"orerisk:{name}")


def test_no_algorithm_is_left_out():
    assert (
        sorted(each.name() for each in algorithm("variogram").provider().algorithms()) == ALGORITHMS
    )


class CancelsAt(Log):
    def __init__(self, percent):
        super().__init__()
        self.progressChanged.connect(lambda done: done >= percent and self.cancel())


def after_call(patch, owner, name, number, then):
    real, count = getattr(owner, name), iter(range(1, 10_000))

    def counted(*arguments):
        if next(count) == number:
            then()
        return real(*arguments)

    patch.setattr(owner, name, counted)


def no_space():
    raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


@pytest.mark.parametrize("name", ALGORITHMS)
def test_a_failed_or_cancelled_run_changes_no_file(calls, tmp_path, stop_drawing, name):
    keys = [each.name() for each in algorithm(name).destinationParameterDefinitions()]
    outputs = {
        key: tmp_path / f"{n}.{SUFFIXES.get(key.split(':')[-1], ('gpkg', 'csv')[n % 2])}"
        for n, key in enumerate(keys)
    }
    outputs |= {"OUTPUT": tmp_path / "surface.tif"} if name == "makesurface" else {}
    if name in DRAWN_ELSEWHERE:
        stop_drawing()
    assert "no effect" not in run(name, **calls[name], **outputs).warnings
    stop_drawing()
    made = [path for path in outputs.values() if path.exists()]
    for path in made:
        # So that a rerun, which would write the same, cannot pass for the earlier result.
        if path.suffix == ".gpkg":
            run("importtable", INPUT=DEMO / "collars.csv", OUTPUT=path)
        else:
            path.write_text("earlier")
    before = contents(tmp_path)
    for stop in ("early", "while writing", "while moving"):
        log = CancelsAt(1 if stop == "early" else 101)
        with pytest.MonkeyPatch.context() as patch, pytest.raises(QgsProcessingException):
            if stop == "while moving":
                after_call(patch, Path, "replace", len(made), no_space)
            else:
                after_call(patch, Staging, "reserve", len(made), log.cancel)
            run(name, log, **calls[name], **outputs)
        assert contents(tmp_path) == before, stop


# QGIS starts once. Each line of input is run in a fork, and answered with its error and exit code.
LARGE_WRITES = """
import json, os, resource, signal, sys
from qgis_session import Log, run, start
start()

def write(mode, output):
    log = Log()
    if mode == "kill":
        log.progressChanged.connect(lambda done: 90 < done < 100 and os.kill(os.getpid(), 9))
    else:
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (400_000, 400_000))
    run("createblockmodel", log, EXTENT="1000,3000,1000,3000", BLOCK_SIZE="10x10", OUTPUT=output)

for line in sys.stdin:
    if not os.fork():
        signal.alarm(120)
        try:
            write(*json.loads(line))
        except Exception as error:
            print(repr(error), end="", flush=True)
        os._exit(0)
    print("|", os.waitstatus_to_exitcode(os.wait()[1]), flush=True)
os._exit(0)
"""


@pytest.fixture(scope="module")
def large_write():
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", LARGE_WRITES], env=environment, **pipes) as writer:

        def write(mode, output):
            print(json.dumps([mode, output]), file=writer.stdin, flush=True)
            error, _, code = writer.stdout.readline().rpartition("|")
            return error, int(code)

        yield write


@pytest.mark.skipif(os.name != "posix", reason="needs signals and a limit on file size")
@pytest.mark.parametrize("mode", ["kill", "full"])
@pytest.mark.parametrize(
    "output", ["{}/a.gpkg", "{}/a.csv", "ogr:dbname='{}/a.gpkg' table=\"a\" (geom)"]
)
def test_a_killed_run_or_a_full_disk_keeps_the_earlier_result(large_write, tmp_path, mode, output):
    output = output.format(tmp_path)
    run("importtable", INPUT=DEMO / "collars.csv", OUTPUT=output)
    before = contents(tmp_path)
    error, code = large_write(mode, output)
    if mode == "kill":
        assert code == -9 and list(tmp_path.glob(".orerisk-*/new/a.*"))
        assert {path: contents(tmp_path)[path] for path in before} == before
    else:
        assert "No file was changed" in error and contents(tmp_path) == before
