"""A million blocks in and out, against the first release. Each run is a process of its own."""

import statistics
import tempfile
from pathlib import Path

import numpy as np
from _shared import current_plugins, race, seconds_in_qgis, unpack_release, workload
from qgis_session import run, start

with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    start()
    release, current = unpack_release(folder / "release").parent, current_plugins()
    xyz, grade, centres = workload((200, 200, 25))
    for file, rows, header in (
        ("samples.csv", np.c_[xyz, 2 + grade], "X,Y,Z,FE"),
        (
            "blocks.csv",
            np.c_[centres, np.random.default_rng(1).random((10**6, 2))],
            "X,Y,Z,p_ore,ik_var",
        ),
    ):
        np.savetxt(folder / file, rows, "%.3f", ",", header=header, comments="")
    blocks = run("importtable", INPUT=folder / "blocks.csv", OUTPUT=folder / "blocks.gpkg")[
        "OUTPUT"
    ]
    kriging = {"SAMPLES": folder / "samples.csv", "FIELD": "FE", "CUTOFF": 2, "BLOCKS": blocks}
    kriging |= {"MODEL": "0.1 nug + 0.9 sph(200)", "SEARCH": "200", "MAX_SAMPLES": 24}
    cases = {
        "CSV to GeoPackage": ("importtable", {"INPUT": folder / "blocks.csv"}),
        "Classify, GeoPackage to GeoPackage": ("classifyresources", {"INPUT": blocks}),
        "Indicator kriging, likewise": ("indicatorkriging", kriging),
    }
    for label, (algorithm, given) in cases.items():
        given = {**given, "OUTPUT": folder / "out.gpkg"}
        turns = [
            [seconds_in_qgis(each, algorithm, given) for each in (current, release)]
            for _ in range(3)
        ]
        ours, first = map(statistics.median, zip(*turns))
        race(label, ours, first, f"{ours / first - 1:+.0%}", "release")
