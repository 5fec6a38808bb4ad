"""Runs R's gstat on our arrays, to make reference results and to race it in benchmarks."""

import subprocess
import tempfile
from pathlib import Path

import numpy as np

METHODS = ("ordinary", "simple", "linear", "quadratic", "cokriging")
_SHAPES = {"sph": ("Sph", 1), "exp": ("Exp", 1 / 3), "gau": ("Gau", 3**-0.5)}


def run_r(script, **tables):
    """Each table (a dict of columns) becomes a data frame. Returns `result` and its seconds."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        lines = ["suppressMessages({library(gstat); library(sp)})"]
        for table, columns in tables.items():
            values = np.column_stack(list(columns.values()))
            np.savetxt(folder / table, values, "%.17g", ",", header=",".join(columns), comments="")
            lines.append(f"{table} <- read.csv('{table}')")
        lines += [
            f"cat(system.time({{{script}}})[['elapsed']], file='seconds')",
            "write.csv(result, 'result', row.names=FALSE)",
        ]
        (folder / "run.R").write_text("\n".join(lines))
        subprocess.run(["Rscript", "run.R"], cwd=folder, check=True)
        result = np.genfromtxt(folder / "result", delimiter=",", skip_header=1, ndmin=2)
        return result, float((folder / "seconds").read_text())


def frame(xyz, **values):
    return {**dict(zip("xyz", np.asarray(xyz).T)), **values}


def vgm(model, sills=None):
    """The model in gstat's notation, whose exponential and Gaussian ranges are not practical."""
    nugget, *contributions = sills or [model.nugget, *(s.contribution for s in model.structures)]
    text = f"vgm({nugget}, 'Nug', 0)"
    for structure, contribution in zip(model.structures, contributions):
        name, scale = _SHAPES[structure.shape]
        e = structure.ranges
        anis = (
            e.azimuth % 360,
            e.dip % 360,
            e.rake % 360,
            e.semi_major / e.major,
            e.minor / e.major,
        )
        text = f"vgm({contribution}, '{name}', {e.major * scale!r}, anis=c{anis}, add.to={text})"
    return text


def block(size, counts):
    sides = (((np.arange(n) + 0.5) / n - 0.5) * length for length, n in zip(size, counts))
    listed = (f"{axis}=c({', '.join(map(str, side))})" for axis, side in zip("xyz", sides))
    return f"expand.grid({', '.join(listed)})"


def kriging_call(method, axes, models, mean, limit, cells):
    """Kriges the frame s, with t for cokriging, into b. `models` are primary, secondary, cross."""
    first, second, cross = map(vgm, models)
    where = "~" + "+".join(axes)
    if method == "cokriging":
        return (
            f"g <- gstat(NULL, 'a', v~1, {where}, s, {limit} model={first}); "
            f"g <- gstat(g, 'b', v~1, {where}, t, {limit} model={second}); "
            f"g <- gstat(g, c('a', 'b'), model={cross}); "
            f"result <- predict(g, b, block={cells}, debug.level=0)"
        )
    options = [limit, f"beta={mean}," * (method == "simple"), f"block={cells}, debug.level=0"]
    spatial = f"S <- s; B <- b; coordinates(S) <- {where}; coordinates(B) <- {where}; "
    # Only with `degree` does gstat average the drift over the block.
    degree = {"linear": 1, "quadratic": 2}.get(method, 0)
    call = f"krige(v~1, S, B, {first}, degree={degree}, {' '.join(options)})"
    return f"{spatial}result <- as.data.frame({call})"
