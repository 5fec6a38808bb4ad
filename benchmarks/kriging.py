"""The engine and the whole algorithm beside gstat's bare call to krige."""

import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
import qgis_session
from _shared import MODEL, NEIGHBOURHOOD, SIZE, race, timed, workload
from deposits import lattice
from gstat_peer import block, frame, run_r, vgm

from orerisk.core import BlockModel, Samples, krige

xyz, grade, centres = workload()
ore = 1.0 * (grade >= 0)
targets = BlockModel.from_centroids(centres).targets()


def gstat(points: np.ndarray) -> tuple:
    # No maxdist: it slows gstat down, and every block has its 24 samples well within the search.
    options = f"nmax=24, block={block(SIZE, (4, 4, 2))}, debug.level=0"
    call = f"krige(v~1, ~x+y+z, s, b, {vgm(MODEL)}, {options})"
    return run_r(f"result <- {call}", s=frame(points, v=ore), b=frame(centres))


expected, peer = gstat(xyz)
result, seconds = timed(lambda: krige(Samples.at(xyz, ore), targets, MODEL, NEIGHBOURHOOD), 5)
difference = np.abs(np.column_stack([result.value, result.variance]) - expected[:, 3:]).max()
race("Engine, scattered samples", seconds, peer, f"largest difference {difference:.0e}")

qgis_session.start()
with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    layers = {
        "SAMPLES": qgis_session.point_layer(xyz, grade=grade),
        "BLOCKS": qgis_session.point_layer(centres, n=np.arange(len(centres))),
    }
    files = {
        key: qgis_session.run("native:savefeatures", INPUT=layer, OUTPUT=folder / f"{key}.gpkg")[
            "OUTPUT"
        ]
        for key, layer in layers.items()
    }
    parameters = {
        **files,
        "FIELD": "grade",
        "CUTOFF": 0,
        "MODEL": str(MODEL),
        "OUTPUT": folder / "out.gpkg",
    }
    _, seconds = timed(lambda: qgis_session.run("indicatorkriging", **parameters))
    race("indicatorkriging, GeoPackage in and out", seconds, peer)

grid = lattice((25, 25, 32), (40, 40, 5)) - [15, 15, 0]
holes = Samples.at(grid, ore, np.arange(len(grid)) // 32)
_, peer = gstat(grid)
_, seconds = timed(lambda: krige(holes, targets, MODEL, NEIGHBOURHOOD), 5)
race("Engine, regular grid", seconds, peer)
_, seconds = timed(lambda: krige(holes, targets, MODEL, replace(NEIGHBOURHOOD, max_per_hole=4)))
race("Engine, regular grid, 4 samples a hole", seconds, peer, "gstat has no such limit")
