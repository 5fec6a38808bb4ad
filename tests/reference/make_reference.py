"""Rewrites the gstat results in this folder. Needs r-cran-gstat: scripts/python.sh <this file>."""

from pathlib import Path

import numpy as np
from deposits import NESTED, lattice, scattered
from grade_cases import seeded_case, walker_case
from gstat_peer import METHODS, block, frame, kriging_call, run_r, vgm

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


def variograms():
    xyz, grade = scattered()
    cases = {
        "variogram_omni": "~x+y+z",
        "variogram_level": "~x+y+z, alpha=c(0, 45, 120), tol.hor=30, tol.ver=15",
        "variogram_vertical": "~x+y+z, beta=90, tol.ver=30",
        "variogram_plan": "~x+y, alpha=c(0, 45, 120), tol.hor=30",
        "variogram_relative": "~x+y+z, PR=TRUE",
    }
    for name, arguments in cases.items():
        script = f"result <- variogram(v~1, {arguments}, data=s, width=12, cutoff=96)[, 1:3]"
        save(name, script, s=frame(xyz, v=grade))


def cross_validation():
    xyz, grade = scattered(100)
    for name, folds in {"leave_sample_out": "100", "leave_hole_out": "rep(1:20, each=5)"}.items():
        call = f"v~1, ~x+y+z, s, {vgm(parse_model(NESTED))}, nmax=16, nfold={folds}, verbose=FALSE"
        save(name, f"result <- krige.cv({call})[, 1:2]", s=frame(xyz, v=grade))


def grades():
    for name, case in {"seeded": seeded_case, "walker": walker_case}.items():
        primary, secondary, centres, size, models, mean = case()
        axes = "xyz"[: centres.shape[1]]
        for scope, limit in (("moving", "nmax=20,"), ("global", "")):
            script = [f"r <- NULL; cells <- {block(size, (4, 2, 2))}"]
            for method in METHODS:
                script.append(
                    f"{kriging_call(method, axes, models, mean, limit, 'cells')}; r <- cbind(r, "
                    f"result[[{len(axes) + 1}]], result[[{len(axes) + 2}]])"
                )
            tables = {
                "s": frame(primary[0], v=primary[1]),
                "t": frame(secondary[0], v=secondary[1]),
                "b": frame(centres),
            }
            save(f"grades_{name}_{scope}", "\n".join([*script, "result <- r"]), **tables)


if __name__ == "__main__":
    kriging()
    variograms()
    cross_validation()
    grades()
