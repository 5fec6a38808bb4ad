"""The complete runs that users make, with their files and reports. Each has a process of its own,
so that its peak memory is its own. Name one to run it alone.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import qgis_session
from _shared import MODEL, peak_megabytes, show, timed, workload
from deposits import ROOT
from qgis_session import run

DATA = ROOT.parent / "shared" / "data"


def babbitt(folder: Path) -> None:
    sheets = {"COLLARS": "collar", "SURVEYS": "survey", "INTERVALS": "assay"}
    files = {name: DATA / "babbitt" / f"{sheet}.csv" for name, sheet in sheets.items()}
    ore = {"CUTOFF": 0.3, "LENGTH_UNIT": 2}

    def chain() -> None:
        samples = run(
            "compositedrillholes",
            **files,
            LENGTH=20,
            SAMPLES=folder / "s.gpkg",
            REPORT=folder / "s.html",
        )["SAMPLES"]
        blocks = run(
            "createblockmodel",
            SAMPLES=samples,
            BLOCK_SIZE="200x200x40",
            MAX_DISTANCE=300,
            OUTPUT=folder / "b.gpkg",
        )["OUTPUT"]
        kriged = run(
            "indicatorkriging",
            SAMPLES=samples,
            FIELD="CU",
            CUTOFF=0.3,
            BLOCKS=blocks,
            OUTPUT=folder / "k.gpkg",
            REPORT=folder / "k.html",
        )
        run(
            "classifyresources",
            INPUT=kriged["OUTPUT"],
            DENSITY=3,
            LENGTH_UNIT=2,
            OUTPUT=folder / "c.gpkg",
            REPORT=folder / "c.html",
        )
        given = {
            "BLOCKS": kriged["OUTPUT"],
            "FIELD": "p_ore",
            "MODEL": kriged["MODEL"],
            **ore,
            "CUTOFF": 0.5,
        }
        run("comparespacings", **given, SPACINGS="800; 600; 400; 200", REPORT=folder / "g.html")

    report("Babbitt, raw files to a spacing study", chain)


def mclaughlin(folder: Path) -> None:
    given = {
        "BLOCKS": DATA / "mclaughlin" / "blocks.csv",
        "FIELD": "AU",
        "CUTOFF": 0.03,
        "LENGTH_UNIT": 2,
    }
    report(
        "McLaughlin, 6 grids at 4 positions",
        lambda: run(
            "comparespacings",
            **given,
            SPACINGS="300; 200; 150; 100; 75; 50",
            REPORT=folder / "r.html",
        ),
    )


def blocks_in_and_out(folder: Path, shape: tuple, suffix: str) -> None:
    xyz, grade, centres = workload(shape, 100_000)
    files = {}
    for name, columns in {
        "SAMPLES": [*xyz.T, grade],
        "BLOCKS": [*centres.T, centres[:, 0] % 7],
    }.items():
        files[name] = folder / f"{name}.csv"
        np.savetxt(files[name], np.transpose(columns), "%.7g", ",", header="X,Y,Z,v", comments="")
        if suffix == "gpkg":
            options = [
                "-oo",
                "X_POSSIBLE_NAMES=X",
                "-oo",
                "Y_POSSIBLE_NAMES=Y",
                "-oo",
                "Z_POSSIBLE_NAMES=Z",
                "-oo",
                "KEEP_GEOM_COLUMNS=NO",
                "-oo",
                "AUTODETECT_TYPE=YES",
            ]
            subprocess.run(
                [
                    "ogr2ogr",
                    folder / f"{name}.gpkg",
                    files[name],
                    *options,
                    "-lco",
                    "SPATIAL_INDEX=NO",
                    "-a_srs",
                    "EPSG:31983",
                ],
                check=True,
            )
            files[name] = folder / f"{name}.gpkg"
    given = {**files, "FIELD": "v", "CUTOFF": 0, "MODEL": str(MODEL), "OUTPUT": folder / "out.gpkg"}
    report(
        f"{len(centres):,} blocks, {suffix} in, gpkg out", lambda: run("indicatorkriging", **given)
    )


def report(name: str, work: object) -> None:
    show(name, timed(work, 1)[1], f"peak {peak_megabytes():.0f} MB")


RUNS = {
    "babbitt": babbitt,
    "mclaughlin": mclaughlin,
    "million": lambda folder: blocks_in_and_out(folder, (200, 200, 25), "gpkg"),
    "million-csv": lambda folder: blocks_in_and_out(folder, (200, 200, 25), "csv"),
    "ten-million": lambda folder: blocks_in_and_out(folder, (500, 400, 50), "gpkg"),
}

if len(sys.argv) == 1:
    for name in list(RUNS)[0 if DATA.exists() else 2 :]:
        subprocess.run([sys.executable, __file__, name], check=True)
else:
    qgis_session.start()
    with tempfile.TemporaryDirectory() as place:
        RUNS[sys.argv[1]](Path(place))
