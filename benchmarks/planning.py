"""Infill planning and simulation over 100,000 blocks, beside the plain ways of doing the same."""

import gstools
import numpy as np
from _shared import peak_megabytes, race, show, timed
from deposits import lattice

from orerisk.core import BlockModel, DrillGrid, Ground, RiskMethod, Samples, parse_model, to_gstools
from orerisk.core.cluster import workers_at
from orerisk.core.monitor import UNWATCHED
from orerisk.core.planning.infill import Site, plan_infill
from orerisk.core.planning.ranking import Allowance
from orerisk.core.planning.uncertainty import Mine, spacing_uncertainty
from orerisk.core.simulation.deposits import by_rock, grade_variable
from orerisk.core.simulation.random_fields import smooth_field

rng, quiet = np.random.default_rng(1), UNWATCHED.quiet()
blocks = BlockModel.from_centroids(lattice((100, 100, 10), (20, 20, 10)))
collars = rng.uniform(0, 2000, (120, 2))
xyz = np.column_stack([collars.repeat(10, axis=0), np.tile(np.arange(5, 100, 10), len(collars))])
hidden, holes = smooth_field(parse_model("1 gau(400/400/80)"), xyz, rng), np.arange(len(xyz)) // 10
flags = Samples.at(xyz, hidden > -0.3, holes)
method = RiskMethod(parse_model("0.1 nug + 0.9 sph(400/400/80)"))

site = Site(blocks, blocks.volumes, candidate_spacing=40)
plan, seconds = timed(lambda: plan_infill(flags, site, method, Allowance(100), monitor=quiet), 1)
_, once = timed(lambda: method.classify(flags, blocks, None, quiet), 1)
show(
    f"{len(plan.order)} holes from {len(plan.candidates):,} candidates",
    seconds,
    f"as long as {seconds / once:.0f} krigings of the model",
)

model = parse_model("1 sph(300/300/60)")
_, ours = timed(lambda: smooth_field(model, blocks.xyz, rng))
_, peer = timed(lambda: gstools.SRF(to_gstools(model)[0], seed=1)(blocks.xyz.T), 1)
race("One field of 1,000 waves", ours, peer, rival="GSTools")


def simulate() -> object:
    grades = np.exp(0.5 * smooth_field(model, xyz, rng) + rng.normal(0, 0.15, len(xyz)))
    grade = grade_variable(
        Samples.at(xyz, grades, holes).take(flags.values == 1), blocks.xyz, None, quiet
    )
    simulator = by_rock(flags, blocks.xyz, method.model, grade, 50, rng, quiet)
    mine = Mine(
        blocks, blocks.volumes, blocks.volumes.sum() / 20, method, flags, flags.values * grades
    )
    grids = [DrillGrid((s, s)) for s in (300, 200, 150, 100, 70, 50)]
    with workers_at() as workers:
        return spacing_uncertainty(
            mine,
            Ground(blocks, np.ones(len(blocks)), outside_is_waste=False),
            grids,
            simulator,
            50,
            1,
            workers,
        )


_, seconds = timed(simulate, 1)
show("50 deposits, rock and grade, at 6 spacings", seconds, f"peak {peak_megabytes():.0f} MB")
