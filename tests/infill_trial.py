"""Scores infill plans on a hidden truth, for the tests and the benchmarks."""

import numpy as np
from deposits import lattice

from orerisk.core import BlockModel, RiskMethod, Samples
from orerisk.core.monitor import UNWATCHED
from orerisk.core.planning.infill import Site, plan_infill
from orerisk.core.planning.ranking import Allowance


def walker_truth(path):
    table, truth = np.genfromtxt(path, delimiter=",", names=True), np.zeros((260, 300))
    truth[table["X"].astype(int) - 1, table["Y"].astype(int) - 1] = table["V"] >= 300
    return truth


def compare(truth, model, known, holes, seed):
    """`truth` is the ore flag of each unit cell. Returns the percentage of the true ore that is
    measured after the plan, the best grid over everything, and the best and the mean grid over
    the likely ore; then the measured share that the plan expected, and the one reported.
    """
    counts = np.array(truth.shape) // 5
    blocks, method = BlockModel.from_centroids(lattice(counts, (5, 5))), RiskMethod(model)
    ore = truth.reshape(counts[0], 5, counts[1], 5).mean(axis=(1, 3)).ravel()

    def assayed(xy):
        return Samples.at(xy[:, :2], truth[tuple(xy[:, :2].astype(int).T)])

    existing = assayed(np.random.RandomState(seed).uniform(0, 1, (known, 2)) * truth.shape)

    def classified(xy):
        return method.classify(existing.joined(assayed(xy)), blocks, None, UNWATCHED.quiet())

    def measured(xy):
        return 100 * ore[classified(xy).classes == 0].sum() / ore.sum()

    def regular(is_wanted):
        scores, side = [], 5 * np.sqrt(is_wanted.sum() / holes)
        row, column = np.indices((60, 60)).reshape(2, -1) - 1
        for position, shift in enumerate(np.random.RandomState(0).uniform(0, 1, (16, 2))):
            nodes = np.column_stack([column + position % 2 * (row % 2) / 2, row]) + shift
            for spacing in side * np.linspace(0.8, 1.4, 121):
                xy = spacing * nodes[((nodes > 0) & (spacing * nodes < truth.shape)).all(axis=1)]
                xy = xy[is_wanted.reshape(counts)[tuple((xy // 5).astype(int).T)]]
                if len(xy) <= holes:
                    scores.append(measured(xy))
                    break
        return max(scores), np.mean(scores)

    plan = plan_infill(
        existing, Site(blocks, blocks.volumes), method, Allowance(holes), monitor=UNWATCHED.quiet()
    )
    collars = plan.candidates.collars[plan.order]
    grids = regular(np.ones(len(blocks), dtype=bool))[0], *regular(plan.today.p_ore >= 0.5)
    return measured(collars), *grids, plan.stages[-1].shares[0], classified(collars).shares()[0]
