"""Compares drill grids by the resources they would prove (Ribeiro and others, 2012)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..drillholes.samples import Samples
from ..monitor import UNWATCHED, Monitor
from ..resources.method import RiskMethod
from ..resources.risk import (
    MEASURED,
    Classification,
    called_ore,
)
from .grid import DrillGrid, drill_grid, node_range, without_twins
from .ground import Ground
from .virtual_holes import VirtualHoles

TWIN_SHARE = 0.25


@dataclass(frozen=True, eq=False)
class Outcome:
    """What one lot of drilling proves. All shares are percentages of the model's ore."""

    holes: float
    metres: float
    shares: Floats  # measured, indicated, inferred, unclassified
    causes: Floats  # low, sparse, contact, both
    ore_missed: float
    waste_as_ore: float

    @property
    def measured(self) -> float:
        return float(self.shares[MEASURED])


@dataclass(frozen=True, eq=False)
class GridResult:
    """The outcome at each grid position, with the holes and classes of the first."""

    grid: DrillGrid
    outcomes: tuple[Outcome, ...]
    holes: VirtualHoles
    classification: Classification

    @property
    def mean(self) -> Outcome:
        fields = zip(*(vars(outcome).values() for outcome in self.outcomes))
        return Outcome(*(np.mean(values, axis=0) for values in fields))

    @property
    def measured_range(self) -> tuple[float, float]:
        measured = [outcome.measured for outcome in self.outcomes]
        return min(measured), max(measured)


@dataclass(frozen=True, eq=False)
class SpacingStudy:
    results: tuple[GridResult, ...]
    before: Outcome | None  # with the existing holes alone

    def cheapest_reaching(self, target: float) -> GridResult | None:
        """The grid with the fewest metres whose mean measured share reaches `target` percent."""
        reaching = [r for r in self.results if r.mean.measured >= target - 1e-9]
        return min(reaching, key=lambda r: (r.mean.metres, -r.mean.measured), default=None)

    def already_reaches(self, target: float) -> bool:
        return self.before is not None and self.before.measured >= target - 1e-9

    def best_for(self, target: float) -> GridResult:
        """The cheapest grid that reaches the target or, if none does, the nearest to it."""
        return self.cheapest_reaching(target) or max(self.results, key=lambda r: r.mean.measured)


def compare_spacings(
    ground: Ground,
    grids: Sequence[DrillGrid],
    method: RiskMethod,
    *,
    origins: int = 4,
    tonnes: Floats | None = None,
    existing: Samples | None = None,
    twin_distance: float | None = None,
    monitor: Monitor = UNWATCHED,
) -> SpacingStudy:
    """Drill each grid at several positions, krige, classify, and total the model's ore by class.

    Ore is totalled by `tonnes`, or else by volume. With `existing` samples only new holes are
    counted, and a hole within `twin_distance` of an old one (by default a quarter of the
    spacing) is not drilled.
    """
    for grid in grids:
        node_range(ground, grid)
    weights = (ground.volumes if tonnes is None else tonnes) * ~np.isnan(ground.ore)
    judge = _Judge(ground, method, weights, max(max(grid.spacing) for grid in grids))
    rounds = len(grids) * origins + (existing is not None)
    watches = (monitor.quiet().share(i, rounds) for i in range(rounds))
    before = None if existing is None else judge(existing, np.empty(0), next(watches))[0]
    results = []
    for grid in grids:
        outcomes = []
        for position in range(origins):
            holes = drill_new(ground, grid, position, existing, twin_distance)
            samples = holes.samples if existing is None else existing.joined(holes.samples)
            outcome, classification = judge(samples, holes.lengths, next(watches))
            outcomes.append(outcome)
            if position == 0:
                shown = holes, classification
        results.append(GridResult(grid, tuple(outcomes), *shown))
    return SpacingStudy(tuple(results), before)


def drill_new(
    ground: Ground,
    grid: DrillGrid,
    position: int,
    existing: Samples | None,
    twin_distance: float | None = None,
) -> VirtualHoles:
    """The grid's holes, less those that would twin existing ones."""
    holes = drill_grid(ground, grid, position)
    if existing is None:
        return holes
    apart = TWIN_SHARE * min(grid.spacing) if twin_distance is None else twin_distance
    return without_twins(holes, existing, apart)


class _Judge:
    """Scores a set of samples against the interpreted model."""

    def __init__(self, ground: Ground, method: RiskMethod, weights: Floats, reach: float) -> None:
        self.ground, self.method, self.weights = ground, method, weights
        self.rim = ground.rim_blocks(reach) if ground.has_barren_rim else None

    def __call__(
        self, samples: Samples, lengths: Floats, monitor: Monitor
    ) -> tuple[Outcome, Classification]:
        blocks, ore, weights = self.ground.blocks, self.ground.ore, self.weights
        split = len(blocks) / (len(blocks) + len(self.rim or ()))
        result = self.method.classify(samples, blocks, ore, monitor.part(0, split))
        called = called_ore(result.p_ore)
        total = weights[ore == 1].sum()
        mistaken = weights[called & (ore == 0)].sum()
        if self.rim and len(samples):
            beyond = self.method.krige(samples, self.rim, monitor.part(split, 1))
            density = total / self.ground.volumes[ore == 1].sum()
            mistaken += density * self.rim.volumes[called_ore(beyond.value)].sum()
        elif self.rim is None and self.ground.has_barren_rim:
            mistaken = np.nan
        outcome = Outcome(
            holes=len(lengths),
            metres=float(lengths.sum()),
            shares=result.shares(weights),
            causes=result.cause_shares(weights),
            ore_missed=100 * weights[~called & (ore == 1)].sum() / total,
            waste_as_ore=100 * mistaken / total,
        )
        return outcome, result
