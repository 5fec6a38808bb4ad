"""A spacing study of the grid that a search finds, its earlier stages and its rivals."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from .grid import DrillGrid, rim_of
from .grid_search import Freedom, GridSearch
from .money import Prices
from .screening import Glimpse
from .spacing_study import Drilling, GridResult, Judge, SpacingStudy

_STAGES, _MOST_STEPS = 3, 4
# On the spacings, for about twice the holes.
_CLOSER = 0.7


@dataclass(frozen=True, eq=False)
class Found:
    """Each of the `stages` keeps the holes of the one before. They are empty if no grid reaches the
    target, and `square` is then None.
    """

    study: SpacingStudy
    stages: list[GridResult]
    square: GridResult | None
    glimpses: list[Glimpse]


def searched_study(
    drilling: Drilling,
    usual: DrillGrid,
    freedom: Freedom,
    *,
    target: float,
    positions: int,
    prices: Prices,
    monitor: Monitor,
) -> Found:
    search = GridSearch(drilling, usual, target, positions, monitor.part(0, 0.7))
    search.run(freedom)
    reach = 2 * max((search.best or _tightest(search, usual)).spacing)
    # With no grid to recommend, the position no longer decides anything.
    judge = Judge(drilling, reach, positions if search.best else 1)
    judged: dict[DrillGrid, GridResult] = {}

    def full(grid: DrillGrid) -> GridResult:
        if grid not in judged:
            judged[grid] = judge.grid(grid, monitor.part(0.7, 1).share(min(len(judged), 7), 8))
        return judged[grid]

    # A position that the screen passed with room to spare can still fall short.
    while search.best and full(search.best).measured_range[0] < target - 1e-9:
        search.refuted.add(search.best)
        search.run(freedom)
    best = search.best or _tightest(search, usual)
    stages = [full(grid) for grid in _stages(search, drilling, best)]
    # The same layout, closer and wider, shows what more or less drilling would buy.
    family = [*stages, *map(full, _scaled(search, best, _CLOSER))]
    for _ in range(_MOST_STEPS if prices.counts_mistakes else 0):
        cheapest = prices.cheapest(family, drilling.ore_total)
        lengths = [result.metres for result in family]
        if min(lengths) < cheapest.metres < max(lengths):
            break
        factor = _CLOSER if cheapest.metres == max(lengths) else 1 / _CLOSER
        family += map(full, _scaled(search, cheapest.grid, factor))
    square = full(search.square) if search.square else None
    results = sorted(judged.values(), key=lambda result: result.metres)
    study = SpacingStudy(
        tuple(results),
        before=judge.before(monitor),
        is_searched=True,
        found=judged[best] if search.best else None,
    )
    return Found(study, stages if search.best else [], square, search.screen.glimpses)


def halves(grid: DrillGrid) -> list[DrillGrid]:
    """The regular grids that are every other hole of this one."""
    along, across = grid.spacing
    rows = replace(grid, spacing=(along, 2 * across), staggered=False)
    if grid.staggered:
        return [rows]
    wider = replace(grid, spacing=(2 * along, across))
    return [rows, wider, replace(wider, staggered=True)]


def _stages(search: GridSearch, drilling: Drilling, last: DrillGrid) -> list[DrillGrid]:
    """From the widest. Each is the half of the next that proves most or, of equals, the
    most even.
    """
    stages = [last]
    while len(stages) < _STAGES:
        # With the same rim, no stage drills a hole that the last would not.
        options = halves(replace(stages[0], rim=rim_of(drilling.ground, last)))
        options = [grid for grid in options if search.screen.metres(grid)]
        if not options:
            break
        options.sort(key=lambda grid: abs(np.log(grid.spacing[0] / grid.spacing[1])))
        stages.insert(0, max(options, key=lambda grid: round(search.screen.roughly(grid))))
    return stages


def _tightest(search: GridSearch, usual: DrillGrid) -> DrillGrid:
    grids = (replace(usual, spacing=(side, side)) for side in search.spacings)
    if (grid := next(filter(search.is_allowed, grids), None)) is None:
        raise InputError(
            tr("No grid can be laid out. Longer composites may allow one."),
            Remedy(tr("List the spacings to compare"), "SPACINGS"),
        )
    return grid


def _scaled(search: GridSearch, grid: DrillGrid, factor: float) -> list[DrillGrid]:
    """At the nearest round spacings, if there is such a grid."""
    spacings = np.array(search.spacings)
    along, across = (
        float(spacings[np.abs(np.log(spacings / (factor * s))).argmin()]) for s in grid.spacing
    )
    scaled = replace(grid, spacing=(along, across))
    return [scaled] if scaled != grid and search.is_allowed(scaled) else []
