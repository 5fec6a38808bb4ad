"""Experimental variograms in three directions, beside gstat, and at ten times the size."""

import numpy as np
from _shared import peak_megabytes, race, show, timed, workload
from gstat_peer import frame, run_r

from orerisk.core import Samples
from orerisk.core.variography.experimental import experimental_variograms, parse_directions

directions = parse_directions("0; 60; 120")
xyz, grade, _ = workload()
curves, seconds = timed(lambda: experimental_variograms(Samples.at(xyz, grade), directions, 30, 15))
options = "width=30, cutoff=450, alpha=c(0, 60, 120), tol.hor=22.5, tol.ver=22.5"
expected, peer = run_r(
    f"result <- variogram(v~1, ~x+y+z, s, {options})[, 1:3]", s=frame(xyz, v=grade)
)
ours = np.vstack([np.column_stack([c.pairs, c.distance, c.gamma]) for c in curves])
race(
    "Variogram, 20,000 samples",
    seconds,
    peer,
    f"largest difference {np.abs(ours - expected).max():.0e}",
)

xyz, grade, _ = workload((316, 316, 16), 200_000)
_, seconds = timed(lambda: experimental_variograms(Samples.at(xyz, grade), directions, 30, 15), 1)
show("Variogram, 200,000 samples, ten times the area", seconds, f"peak {peak_megabytes():.0f} MB")
