"""Drills many possible deposits at each spacing, and records how wrong the estimates are."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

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
from ..resources.risk import MEASURED, called_ore
from ..simulation.deposits import Simulator
from .confidence import PERIODS, SpacingOutcomes, Trial
from .grid import DrillGrid
from .ground import Ground
from .spacing_study import drill_new
from .stated_ore import Classifier, StatedOre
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
    stated: StatedOre | None = None


@dataclass(frozen=True, eq=False)
class Drilled:
    """One grid's kriging weights. They are the same for every deposit, unless a fold's surface is
    drawn through what the holes find.
    """

    holes: VirtualHoles
    sampled: Ints  # the block that each new sample is in
    weights: IndicatorWeights
    classify: Classifier


@dataclass(frozen=True, eq=False)
class _Study:
    mine: Mine
    simulator: Simulator
    grids: list[Drilled]
    cells: tuple[Ints, Floats]
    seed: int


class _Production(NamedTuple):
    """Amounts that add up, with an entry for each block or for each group of blocks."""

    planned_ore: Floats
    planned_metal: Floats
    true_ore: Floats
    true_metal: Floats
    called_ore: Floats
    weighted_risk: Floats  # the risk index times `called_ore`

    def errors(self) -> Floats:
        """Truth over estimate, less one, in percent. The columns are ore, grade and metal."""
        with np.errstate(divide="ignore", invalid="ignore"):
            true_grade = self.true_metal / self.true_ore
            planned_grade = self.planned_metal / self.planned_ore
            ratios = [
                self.true_ore / self.planned_ore,
                true_grade / planned_grade,
                self.true_metal / self.planned_metal,
            ]
            return 100 * (np.column_stack(ratios) - 1)

    def mean_risks(self) -> Floats:
        with np.errstate(divide="ignore", invalid="ignore"):
            return self.weighted_risk / self.called_ore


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
    classify = Classifier.of(
        method, mine.stated, samples, mine.blocks.xyz, weights.n_holes, is_known, UNWATCHED
    )
    return Drilled(holes, mine.blocks.locate(holes.samples.xyz), weights, classify)


def judge(
    mine: Mine,
    grid: Drilled,
    cells: tuple[Ints, Floats],
    assays: tuple[Floats, Floats],
    ore: Floats,
    metal: Floats,
) -> Trial:
    """Estimate from the new samples' flags and grades, and compare with the true ore and metal."""
    flags, grades = assays
    tonnes = mine.weights
    if mine.method.folding and not mine.method.folding.known:
        samples = replace(grid.holes.samples, values=flags)
        grid = solve_grid(mine, replace(grid.holes, samples=samples))
    all_flags = np.append(mine.existing.values, flags)
    all_metal = np.append(mine.existing_metal, flags * grades)
    p_ore, variance = grid.weights.chances(all_flags)
    is_known = ~np.isnan(variance)
    is_ore = called_ore(ore)
    blind = grid.classify(p_ore, variance, None)
    called = tonnes * called_ore(blind.p_ore)
    by_block = _Production(
        planned_ore=tonnes * grid.weights.apply(all_flags),
        planned_metal=tonnes * grid.weights.apply(all_metal),
        true_ore=tonnes * (ore * is_known),
        true_metal=tonnes * (metal * is_known),
        called_ore=called,
        weighted_risk=called * np.nan_to_num(blind.risk_index),
    )
    by_period = _by_period(by_block, cells, mine.year)
    measured = tonnes * (blind.classes == MEASURED)
    return Trial(
        shares=grid.classify(p_ore, variance, 1.0 * is_ore).shares(tonnes),
        measured_waste=100 * measured[~is_ore].sum() / measured.sum() if measured.any() else np.nan,
        errors=tuple(volumes.errors() for volumes in by_period),
        risks=tuple(volumes.mean_risks() for volumes in by_period),
    )


def _by_period(by_block: _Production, cells: tuple[Ints, Floats], year: float) -> list[_Production]:
    """For each of the `PERIODS`, the totals of volumes that each hold that much planned ore."""
    cell, centres = cells
    by_cell = _Production._make(np.bincount(cell, values) for values in by_block)
    by_period = []
    for share in PERIODS:
        parcel = parcels(centres, by_cell.planned_ore.clip(0), share * year)
        # What is left over is parcel -1, and is dropped.
        totals = (np.bincount(parcel + 1, values)[1:] for values in by_cell)
        by_period.append(_Production._make(totals))
    return by_period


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
