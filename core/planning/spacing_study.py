"""Compares drill grids by the resources they would prove (Ribeiro and others, 2012)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats
from ..drillholes.samples import Samples
from ..monitor import UNWATCHED, Monitor
from ..parallel import map_chunks
from ..resources.blocks import BlockModel
from ..resources.method import RiskMethod
from ..resources.risk import MEASURED, Classification, called_ore
from .grid import DrillGrid, drill_grid, node_range, rim_of, without_twins
from .ground import Ground
from .stated_ore import StatedOre, classes_from
from .virtual_holes import VirtualHoles

TWIN_SHARE = 0.25
# A smaller model does not keep the cores busy, so its grid positions are judged side by side.
_SMALL_MODEL = 200_000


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
    def metres(self) -> float:
        """Of the holes that are laid out, which are those of the first position."""
        return self.outcomes[0].metres

    @property
    def mean(self) -> Outcome:
        outcomes = self.outcomes
        return Outcome(
            holes=float(np.mean([each.holes for each in outcomes])),
            metres=float(np.mean([each.metres for each in outcomes])),
            shares=np.mean([each.shares for each in outcomes], axis=0),
            causes=np.mean([each.causes for each in outcomes], axis=0),
            ore_missed=float(np.mean([each.ore_missed for each in outcomes])),
            waste_as_ore=float(np.mean([each.waste_as_ore for each in outcomes])),
        )

    @property
    def measured_range(self) -> tuple[float, float]:
        measured = [outcome.measured for outcome in self.outcomes]
        return min(measured), max(measured)


@dataclass(frozen=True, eq=False)
class SpacingStudy:
    results: tuple[GridResult, ...]
    before: Outcome | None  # with the existing holes alone
    is_searched: bool = False
    found: GridResult | None = None  # by the search, which asks more than the mean

    def cheapest_reaching(self, target: float) -> GridResult | None:
        """The grid with the fewest metres whose mean measured share reaches `target` percent."""
        if self.is_searched:
            return self.found
        reaching = [r for r in self.results if r.mean.measured >= target - 1e-9]
        return min(reaching, key=lambda r: (r.metres, -r.mean.measured), default=None)

    def already_reaches(self, target: float) -> bool:
        return self.before is not None and self.before.measured >= target - 1e-9

    def best_for(self, target: float) -> GridResult:
        """The cheapest grid that reaches the target or, if none does, the nearest to it."""
        return self.cheapest_reaching(target) or max(self.results, key=lambda r: r.mean.measured)


@dataclass(frozen=True, eq=False)
class Drilling:
    """What every grid of a study has in common."""

    ground: Ground
    method: RiskMethod
    tonnes: Floats | None = None
    existing: Samples | None = None
    twin_distance: float | None = None
    stated: StatedOre | None = None

    @cached_property
    def weights(self) -> Floats:
        own = self.ground.volumes if self.tonnes is None else self.tonnes
        return own * ~np.isnan(self.ground.ore)

    @property
    def ore_total(self) -> float:
        return float(self.weights[self.ground.ore == 1].sum())

    def holes(self, grid: DrillGrid, position: int) -> VirtualHoles:
        return drill_new(self.ground, grid, position, self.existing, self.twin_distance)

    def samples(self, holes: VirtualHoles) -> Samples:
        return holes.samples if self.existing is None else self.existing.joined(holes.samples)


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
    drilling = Drilling(ground, method, tonnes, existing, twin_distance)
    return judged_grids(drilling, grids, origins, monitor)


def judged_grids(
    drilling: Drilling, grids: Sequence[DrillGrid], origins: int, monitor: Monitor
) -> SpacingStudy:
    for grid in grids:
        node_range(drilling.ground, grid)
    judge = Judge(drilling, max(max(grid.spacing) for grid in grids), origins)
    results = (judge.grid(grid, monitor.share(n, len(grids))) for n, grid in enumerate(grids))
    return SpacingStudy(tuple(results), judge.before(monitor))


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


class Judge:
    """Scores grids against the interpreted model. Implied waste is looked at as far as a grid's
    holes go, and out to `reach` for the existing holes alone.
    """

    def __init__(self, drilling: Drilling, reach: float, positions: int) -> None:
        self.drilling, self.ground, self.positions = drilling, drilling.ground, positions
        self.reach = reach

    def _rim(self, reach: float | None) -> BlockModel | None:
        return self.ground.rim_blocks(reach) if reach and self.ground.has_barren_rim else None

    def before(self, monitor: Monitor) -> Outcome | None:
        existing, watch = self.drilling.existing, monitor.quiet().without_progress()
        if existing is None:
            return None
        return self._outcome(existing, np.empty(0), self._rim(self.reach), watch)[0]

    def grid(self, grid: DrillGrid, monitor: Monitor) -> GridResult:
        drilled = [self.drilling.holes(grid, position) for position in range(self.positions)]
        rim = self._rim(rim_of(self.ground, grid))

        def judged(place: slice) -> tuple[Outcome, Classification | None]:
            (holes,) = drilled[place]
            watch = monitor.quiet().without_progress()
            outcome, classes = self._outcome(
                self.drilling.samples(holes), holes.lengths, rim, watch
            )
            return outcome, None if place.start else classes

        threads = None if len(self.ground.blocks) < _SMALL_MODEL else 1
        outcomes, classes = zip(*map_chunks(judged, self.positions, 1, monitor, threads))
        return GridResult(grid, outcomes, drilled[0], classes[0])

    def _outcome(
        self, samples: Samples, lengths: Floats, rim: BlockModel | None, monitor: Monitor
    ) -> tuple[Outcome, Classification]:
        blocks, ore, weights = self.ground.blocks, self.ground.ore, self.drilling.weights
        method = self.drilling.method
        method = method.on_surface_of(samples, monitor) if len(samples) else method
        result = classes_from(method, self.drilling.stated, samples, blocks, ore, monitor)
        called = called_ore(result.p_ore)
        total = self.drilling.ore_total
        density = total / self.ground.volumes[ore == 1].sum()
        # A block is mined whole, with whatever part of it lies outside the solids.
        outside = (blocks.volumes - self.ground.volumes)[called & (ore == 1)].sum()
        mistaken = weights[called & (ore == 0)].sum() + density * outside
        if rim and len(samples):
            beyond = method.krige(samples, rim, monitor)
            mistaken += density * rim.volumes[called_ore(beyond.value)].sum()
        elif rim is None and self.ground.has_barren_rim:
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
