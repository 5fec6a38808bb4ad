"""Sets what the simulation states beside a hidden truth, for the tests and the benchmarks."""

from functools import cache

import numpy as np
from deposits import lattice

from orerisk.core import BlockModel, DrillGrid, Ground, RiskMethod, Samples, parse_model
from orerisk.core.cluster import workers_at
from orerisk.core.monitor import UNWATCHED
from orerisk.core.planning import uncertainty
from orerisk.core.planning.spacing_study import drill_new
from orerisk.core.resources.parcels import coarse_cells
from orerisk.core.simulation.deposits import by_cutoff, by_rock, grade_variable

QUIET = UNWATCHED.quiet()
BLOCKS = BlockModel.from_centroids(lattice((36, 36), (10, 10)))


@cache
def _factor():
    gamma = parse_model("1 sph(100)").gamma(BLOCKS.xyz[:, None] - BLOCKS.xyz)
    return np.linalg.cholesky(0.9 * (1 - gamma))


def stated_and_real(by_grade, seed, deposits, spacings=(20,)):
    """For each spacing, the study's outcomes and the truth's. The truth comes from a Cholesky
    factor. The study sees only 144 samples of it, and fits its own model to their normal scores.
    """
    method, rng = RiskMethod(parse_model("0.25 nug + 0.75 sph(90)")), np.random.default_rng(seed)
    ground = Ground(BLOCKS, np.ones(len(BLOCKS)), outside_is_waste=False)
    rock, grade = (_factor() @ rng.normal(size=(len(BLOCKS), 2))).T
    # 200 points in each block, which differ by the nugget.
    noise = rng.normal(0, 0.1**0.5, (2, len(BLOCKS), 200))
    is_ore = rock[:, None] + noise[0] >= -0.3
    grades = np.exp(0.4 * (rock[:, None] + noise[0] if by_grade else grade[:, None] + noise[1]))
    rows = rng.choice(len(BLOCKS), 144, replace=False)
    flags, assays = (Samples.at(BLOCKS.xyz[rows, :2], v[rows, 0]) for v in (is_ore, grades))
    variable = grade_variable(assays.take(is_ore[rows, 0] | by_grade), BLOCKS.xyz, None, QUIET)
    simulator = (
        by_cutoff(variable, np.exp(-0.12))
        if by_grade
        else by_rock(flags, BLOCKS.xyz, method.model, variable, deposits, rng, QUIET)
    )
    year, metal = BLOCKS.volumes.sum() / 12, flags.values * assays.values
    mine = uncertainty.Mine(BLOCKS, BLOCKS.volumes, year, method, flags, metal)
    grids = [DrillGrid((spacing, spacing)) for spacing in spacings]
    with workers_at() as workers:
        stated, _ = uncertainty.spacing_uncertainty(
            mine, ground, grids, simulator, deposits, seed, workers
        )

    def real(grid):
        drilled = uncertainty.solve_grid(mine, drill_new(ground, grid, 0, flags))
        found = 1.0 * is_ore[drilled.sampled, 1], grades[drilled.sampled, 1]
        truth = is_ore.mean(axis=1), (is_ore * grades).mean(axis=1)
        return uncertainty.judge(mine, drilled, coarse_cells(BLOCKS), found, *truth)

    return list(zip(stated, map(real, grids)))
