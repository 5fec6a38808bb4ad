"""Blocks against Babbitt's solid of 64,000 triangles, beside trimesh.

Each stage is a process of its own, so that its peak of memory is its own.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from _shared import peak_megabytes, race, show, timed
from deposits import lattice, shared
from qgis_session import run, start

from orerisk.core import BlockModel
from orerisk.core.geometry.solids import Solid, solid_of
from orerisk.core.monitor import UNWATCHED
from orerisk.core.resources.block_shares import shares_in_solids
from orerisk.layers.reading.mine_files import read_drawing

PATH, SAMPLED = shared("data/babbitt/domain.stl"), 5000
CORNER, EXTENT = np.array([2_289_300, 415_100, -650]), np.array([13_800, 9_100, 2_350])
COUNTS = {"1": (160, 125, 50), "10": (345, 269, 108)}


def model(millions: str) -> BlockModel:
    size = np.ceil(EXTENT / COUNTS[millions])
    return BlockModel(lattice(COUNTS[millions], size, CORNER), size[None])


def read_solid() -> Solid:
    return solid_of(read_drawing(PATH, UNWATCHED).meshes[0])


def shares(millions: str, _: Path) -> None:
    blocks = model(millions)
    found, seconds = timed(lambda: shares_in_solids(blocks, [read_solid()]))
    gap = found.inside @ blocks.volumes / read_solid().volume - 1
    show(f"Shares, {millions} million", seconds, f"{peak_megabytes():.0f} MB, volume {gap:+.4%}")


def make_layer(millions: str, folder: Path) -> None:
    size = model(millions).size[0]
    (west, south, base), (east, north, top) = CORNER, CORNER + size * COUNTS[millions]
    start()
    box = {"EXTENT": f"{west},{east},{south},{north}", "Z_MIN": base, "Z_MAX": top}
    run("createblockmodel", BLOCK_SIZE="x".join(map(str, size)), **box, OUTPUT=folder / "in.gpkg")


def whole_run(millions: str, folder: Path) -> None:
    start()
    files = {
        "INPUT": folder / "in.gpkg",
        "OUTPUT": folder / "out.gpkg",
        "REPORT": folder / "a.html",
    }
    seconds = timed(lambda: run("applysolids", SOLIDS=PATH, **files), 1)[1]
    show(f"applysolids, {millions} million, GeoPackages", seconds, f"{peak_megabytes():.0f} MB")


def beside_trimesh(millions: str, _: Path) -> None:
    """trimesh only tests whether a centre is inside, and is timed on a sample of them."""
    import trimesh

    centres, peer = model(millions).xyz, trimesh.load(PATH)
    rows = np.random.default_rng(0).permutation(len(centres))[:SAMPLED]
    inside, ours = timed(lambda: read_solid().contains(centres))
    batches = np.array_split(centres[rows], SAMPLED // 250)
    theirs, seconds = timed(lambda: np.concatenate([peer.contains(each) for each in batches]), 1)
    remark = f"scaled from {SAMPLED:,}, of which {(theirs != inside[rows]).sum()} differ"
    race("Centres, 1 million", ours, seconds * len(centres) / SAMPLED, remark, "trimesh")


STAGES = {stage.__name__: stage for stage in (shares, make_layer, whole_run, beside_trimesh)}
if sys.argv[1:]:
    STAGES[sys.argv[1]](sys.argv[2], Path(sys.argv[3]))
    sys.stdout.flush()
    os._exit(0)
with tempfile.TemporaryDirectory() as place:
    for count in COUNTS:
        for stage in list(STAGES)[: 4 if count == "1" else 3]:
            subprocess.run([sys.executable, __file__, stage, count, place], check=True)
