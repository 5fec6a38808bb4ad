"""Rewrites the gstat results in this folder. Needs r-cran-gstat: scripts/python.sh <this file>."""

from pathlib import Path

import numpy as np
from deposits import NESTED, lattice, scattered
from gstat_peer import block, frame, run_r, vgm

from orerisk.core import parse_model

SIZE = (40, 40, 20)


def save(name, script, **tables):
    result, _ = run_r(script, **tables)
    np.savetxt(Path(__file__).with_name(f"{name}.csv"), result, "%.14g", ",", header="gstat 2.1-0")


def kriging():
    xyz, grade = scattered()
    # gstat weighs block points in single precision, which is exact only for a power of two.
    model, cells = vgm(parse_model(NESTED)), block(SIZE, (4, 2, 2))
    cases = {
        "ordinary_blocks": f"v~1, ~x+y+z, s, b, {model}, nmax=20, maxdist=500, block={cells}",
        "ordinary_points": f"v~1, ~x+y+z, s, b, {model}, nmin=4, nmax=12, maxdist=22",
        "ordinary_global": f"v~1, ~x+y+z, s, b, {model}, block={cells}",
    }
    for name, arguments in cases.items():
        script = f"result <- krige({arguments}, debug.level=0)[, 4:5]"
        save(name, script, s=frame(xyz, v=grade), b=frame(lattice((5, 5, 3), SIZE)))


if __name__ == "__main__":
    kriging()
