"""Drills many possible deposits at each spacing, and records how wrong the estimates are."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from ..cluster import Workers
from ..drillholes.samples import Samples
from ..errors import InputError
from ..kriging.unfolded import IndicatorWeights
from ..language import tr
from ..monitor import UNWATCHED, Monitor
from ..resources.blocks import BlockModel
from ..resources.method import RiskMethod
from ..resources.parcels import coarse_cells, parcels
from ..resources.risk import MEASURED, called_ore, classify
from ..resources.rules import Barriers
from ..simulation.deposits import Simulator
from .confidence import PERIODS, SpacingOutcomes, Trial
from .grid import DrillGrid
from .ground import Ground
from .spacing_study import drill_new
from .virtual_holes import VirtualHoles

MOST_BLOCK_SPACINGS = 12_000_000


@dataclass(frozen=True, eq=False)
class Mine:
    """`year` is a year's ore, in the unit of `weights`. `existing` samples are ore flags, and
    `existing_metal` is their grade if they are ore and zero otherwise.
    """

    blocks: BlockModel
    weights: Floats
    year: float
    method: RiskMethod
    existing: Samples
    existing_metal: Floats


@dataclass(frozen=True, eq=False)
class Drilled:
    """One grid's kriging weights. They are the same for every deposit, unless a fold's surface is
    drawn through what the holes find.
    """

    holes: VirtualHoles
    sampled: Ints  # the block that each new sample is in
    weights: IndicatorWeights
    barriers: Barriers | None


@dataclass(frozen=True, eq=False)
class _Study:
    mine: Mine
    simulator: Simulator
    grids: list[Drilled]
    cells: tuple[Ints, Floats]
    seed: int


def check_size(blocks: int, spacings: int) -> None:
    if blocks * spacings > MOST_BLOCK_SPACINGS:
        raise InputError(
            tr(
                "Blocks times spacings come to {count:,}, and the limit is {limit:,}. Use larger "
                "blocks or fewer spacings.",
                count=blocks * spacings,
                limit=MOST_BLOCK_SPACINGS,
            )
        )


def deposit_generator(seed: int, number: int) -> np.random.Generator:
    """Each deposit has its own stream, so the order in which they are made does not matter."""
    return np.random.default_rng([seed, number + 1])


def spacing_uncertainty(
    mine: Mine,
    ground: Ground,
    grids: Sequence[DrillGrid],
    simulator: Simulator,
    realisations: int,
    seed: int,
    workers: Workers,
    monitor: Monitor = UNWATCHED,
) -> tuple[list[SpacingOutcomes], Floats]:
    """The outcomes of each grid, and for each block the share of deposits in which it is ore."""
    holes = [drill_new(ground, grid, 0, mine.existing) for grid in grids]
    drilled = workers.map(solve_grid, mine, holes, monitor.part(0, 0.2))
    study = _Study(mine, simulator, drilled, coarse_cells(mine.blocks), seed)
    results = workers.map(_try_deposit, study, range(realisations), monitor.part(0.2, 1))
    outcomes = [
        SpacingOutcomes(
            grid, len(new), float(new.lengths.sum()), tuple(trials[i] for trials, _ in results)
        )
        for i, (grid, new) in enumerate(zip(grids, holes))
    ]
    times_ore = np.zeros(len(mine.blocks))
    for _, bits in results:
        times_ore += np.unpackbits(bits, count=len(mine.blocks))
    return outcomes, times_ore / realisations


def solve_grid(mine: Mine, holes: VirtualHoles) -> Drilled:
    method, samples = mine.method, mine.existing.joined(holes.samples)
    weights = method.weights(samples, mine.blocks, UNWATCHED)
    is_known = ~np.isnan(weights.variance)
    barriers = method.barriers(samples, mine.blocks.xyz, weights.n_holes, is_known, UNWATCHED)
    return Drilled(holes, mine.blocks.locate(holes.samples.xyz), weights, barriers)


def judge(
    mine: Mine,
    grid: Drilled,
    cells: tuple[Ints, Floats],
    assays: tuple[Floats, Floats],
    ore: Floats,
    metal: Floats,
) -> Trial:
    """Estimate from the new samples' flags and grades, and compare with the true ore and metal."""
    (flags, grades), (cell, centres), tonnes = assays, cells, mine.weights
    if mine.method.folding and not mine.method.folding.known:
        grid = solve_grid(
            mine, replace(grid.holes, samples=replace(grid.holes.samples, values=flags))
        )
    every, is_ore, limits = (
        np.append(mine.existing.values, flags),
        called_ore(ore),
        mine.method.limits,
    )
    (estimated, variance), p_ore = grid.weights.chances(every), grid.weights.apply(every)
    content = grid.weights.apply(np.append(mine.existing_metal, flags * grades))
    is_known, blind = (
        ~np.isnan(variance),
        classify(estimated, variance, limits, None, grid.barriers),
    )
    measured = tonnes * (blind.classes == MEASURED)
    called = tonnes * called_ore(blind.p_ore)
    figures = (p_ore, content, ore * is_known, metal * is_known)
    by_cell = [
        np.bincount(cell, v)
        for v in (*(tonnes * f for f in figures), called, called * np.nan_to_num(blind.risk_index))
    ]
    errors, risks = [], []
    for share in PERIODS:
        parcel = parcels(centres, by_cell[0].clip(0), share * mine.year) + 1
        planned, planned_metal, found, found_metal, weight, risk = (
            np.bincount(parcel, v)[1:] for v in by_cell
        )
        with np.errstate(divide="ignore", invalid="ignore"):
            ratios = [
                found / planned,
                found_metal / found / (planned_metal / planned),
                found_metal / planned_metal,
            ]
            errors.append(100 * (np.column_stack(ratios) - 1))
            risks.append(risk / weight)
    shares = classify(estimated, variance, limits, 1.0 * is_ore, grid.barriers).shares(tonnes)
    wrong = 100 * measured[~is_ore].sum() / measured.sum() if measured.any() else np.nan
    return Trial(shares, wrong, tuple(errors), tuple(risks))


def _try_deposit(study: _Study, number: int) -> tuple[list[Trial], Ints]:
    rng = deposit_generator(study.seed, number)
    deposit = study.simulator.deposit(number, rng)
    trials = [
        judge(
            study.mine,
            grid,
            study.cells,
            study.simulator.assay(deposit, grid.sampled, rng),
            deposit.ore,
            deposit.metal,
        )
        for grid in study.grids
    ]
    return trials, np.packbits(called_ore(deposit.ore))
