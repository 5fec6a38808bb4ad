"""Each kind of kriging beside gstat, on the standard workload."""

import numpy as np
from _shared import MODEL, NEIGHBOURHOOD, SIZE, race, timed, workload
from gstat_peer import METHODS, block, frame, kriging_call, run_r

from orerisk.core import BlockModel, Samples, Secondary, krige

xyz, grade, centres = workload()
# gstat's drift loses digits far from the origin, so the model is centred on it.
xyz, centres = xyz - centres.mean(axis=0), centres - centres.mean(axis=0)
others = xyz[::-1] * [1, -1, 1]
more, targets = np.sin(others[:, 0] / 70), BlockModel.from_centroids(centres).targets()
models = MODEL, MODEL.scaled(2), MODEL.scaled(0.9)
options = [
    {},
    {"mean": 0.1},
    {"drift": 1},
    {"drift": 2},
    {"secondary": Secondary(Samples.at(others, more), *models[1:])},
]
for method, option in zip(METHODS, options):
    script = kriging_call(method, "xyz", models, 0.1, "nmax=24,", block(SIZE, (4, 4, 2)))
    expected, peer = run_r(script, s=frame(xyz, v=grade), t=frame(others, v=more), b=frame(centres))
    found, seconds = timed(
        lambda given=option: krige(Samples.at(xyz, grade), targets, MODEL, NEIGHBOURHOOD, **given)
    )
    difference = np.abs(np.column_stack([found.value, found.variance]) - expected[:, 3:5])[
        ~found.fell_back
    ].max()
    race(
        method.capitalize(),
        seconds,
        peer,
        f"largest difference {difference:.1e}, {found.fell_back.sum()} fell back",
    )
