"""The measured share of a grid, quickly from some of the ore, or exactly from all of it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..drillholes.samples import spatial_order
from ..monitor import Monitor
from ..resources.risk import MEASURED
from .grid import DrillGrid
from .spacing_study import Drilling
from .stated_ore import classes_from

_SAMPLED = 1500
# In points. Drawn evenly, so many blocks give a share to within about half of this.
_MARGIN = 1.5


@dataclass(frozen=True)
class Glimpse:
    """A grid that was screened: its length, and the lowest measured share that was seen."""

    grid: DrillGrid
    metres: float
    measured: float


class Screen:
    def __init__(self, drilling: Drilling, monitor: Monitor) -> None:
        self._drilling = drilling
        self._monitor = monitor.quiet().without_progress()
        ore = np.flatnonzero(drilling.ground.ore == 1)
        self._all = self._some = ore, drilling.weights[ore]
        self.margin = 0.0
        if len(ore) > 2 * _SAMPLED:
            weights = drilling.weights * (drilling.ground.ore == 1)
            self._some = drawn_evenly(drilling.ground.blocks.xyz, weights, _SAMPLED)
            self.margin = _MARGIN
        self._metres: dict[DrillGrid, float] = {}
        self._seen: dict[DrillGrid, dict[int, float]] = {}

    @property
    def glimpses(self) -> list[Glimpse]:
        return [Glimpse(g, self.metres(g), min(seen.values())) for g, seen in self._seen.items()]

    def metres(self, grid: DrillGrid) -> float:
        if grid not in self._metres:
            self._metres[grid] = float(self._drilling.holes(grid, 0).lengths.sum())
        return self._metres[grid]

    def roughly(self, grid: DrillGrid, position: int = 0) -> float:
        seen = self._seen.setdefault(grid, {})
        if position not in seen:
            seen[position] = self._measured(grid, position, *self._some)
        return seen[position]

    def may_reach(self, grid: DrillGrid, target: float, positions: int) -> bool:
        return all(self.roughly(grid, n) >= target - self.margin - 1e-9 for n in range(positions))

    def reaches(self, grid: DrillGrid, target: float, positions: int) -> bool:
        """At every position. Only those that are close to the target need all the ore."""
        if not self.may_reach(grid, target, positions):
            return False
        if not self.margin:
            return True
        close = [n for n in range(positions) if self.roughly(grid, n) < target + 2 * self.margin]
        for position in sorted(close, key=lambda n: self.roughly(grid, n)):
            self._seen[grid][position] = self._measured(grid, position, *self._all)
            if self._seen[grid][position] < target - 1e-9:
                return False
        return True

    def _measured(self, grid: DrillGrid, position: int, rows: Ints, weights: Floats) -> float:
        drilling = self._drilling
        holes = drilling.holes(grid, position)
        if not position:
            self._metres[grid] = float(holes.lengths.sum())
        blocks = drilling.ground.blocks.take(rows)
        found = classes_from(
            drilling.method,
            drilling.stated,
            drilling.samples(holes),
            blocks,
            np.ones(len(rows)),
            self._monitor,
        )
        return float(found.shares(weights)[MEASURED])


def drawn_evenly(xyz: Floats, weights: Floats, count: int) -> tuple[Ints, Floats]:
    """One block at random from each of so many equal parts of the weight, and how often each was
    drawn. A fixed step could fall in with the rows of a grid.
    """
    ore = np.flatnonzero(weights > 0)
    ore = ore[spatial_order(xyz[ore])]
    running = np.cumsum(weights[ore])
    marks = (np.arange(count) + np.random.default_rng(0).random(count)) / count
    rows, times = np.unique(ore[np.searchsorted(running, marks * running[-1])], return_counts=True)
    return rows, times.astype(float)
