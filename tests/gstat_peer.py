"""Runs R's gstat on our arrays, to make reference results and to race it in benchmarks."""

import subprocess
import tempfile
from pathlib import Path

import numpy as np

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
