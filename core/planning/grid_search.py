"""Searches for the grid that reaches the target with the fewest metres, at every position.

A square grid sets the price to beat. Then each way of laying out the holes is tried at round
spacings that would be cheaper, the likeliest first.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from ..errors import InputError
from ..geometry.ellipsoid import angles_of
from ..monitor import Monitor
from .grid import DrillGrid, node_range
from .screening import Screen
from .spacing_study import Drilling
from .virtual_holes import Rig

# Spacings that a surveyor would set out, in each power of ten.
_ROUND = (
    *(10, 11, 12, 12.5, 14, 15, 16, 17.5, 18, 20, 22, 25, 28),
    *(30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90),
)
# Wider fences than this prove little between them, whatever a variogram says.
_MOST_RATIO = 4
# Of the spacing along the rows to that between them: where each layout is probed.
_RATIOS = np.array([1 / 3, 1 / 1.7, 1, 1.7, 3])
# In points of share. A layout that is this far short, with as many holes as the best, cannot win.
_HOPELESS = 3
# A grid that owes its share to falling in with the geology loses it when a little tighter.
_TIGHTER = 0.92
# In degrees. Rotations that are closer than this count as one.
_DISTINCT_TURN = 12
_MOST_ROTATIONS = 3
# At which a grid is screened, before it is tried at them all.
_FIRST_POSITIONS = 2
# A grid with less ground to a hole than this share of the best's is taken to cost more.
_LEAST_AREA_SAME_RIG, _LEAST_AREA_OTHER_RIG = 0.93, 0.5


@dataclass(frozen=True)
class Freedom:
    """What the search may vary. With no `rotations`, it follows the blocks, the model and
    the ore. After `most_grids` have been screened, it keeps the best so far.
    """

    rigs: Sequence[Rig]
    staggers: Sequence[bool] = (False, True)
    rotations: Sequence[float] = ()
    most_grids: float = np.inf


class GridSearch:
    """`square` is the best plain grid, and `best` the best of all. Both are None if none
    reaches.
    """

    def __init__(
        self, drilling: Drilling, usual: DrillGrid, target: float, positions: int, monitor: Monitor
    ) -> None:
        self._drilling, self._usual, self._monitor = drilling, usual, monitor
        self._target, self._positions = target, positions
        self.screen = Screen(drilling, monitor)
        self.spacings = round_spacings(drilling)
        self.square: DrillGrid | None = None
        self.best: DrillGrid | None = None
        self.refuted: set[DrillGrid] = set()

    def run(self, freedom: Freedom) -> None:
        rotations = freedom.rotations or _usual_rotations(self._drilling)
        self.square = self.best = None
        for rig in freedom.rigs:
            plain = replace(
                self._usual, rotation=rotations[0], staggered=freedom.staggers[0], rig=rig
            )
            if (found := self._widest_square(plain)) and self._is_cheaper(found):
                self.square = self.best = found
        if self.square is None:
            return
        layouts = [
            replace(self._usual, rotation=rotation, staggered=staggered, rig=rig)
            for rotation, staggered, rig in product(rotations, freedom.staggers, freedom.rigs)
        ]
        ranked = sorted(self._prospects(layouts, self.square), key=lambda each: -each[0])
        for number, (_, layout, along) in enumerate(ranked):
            self._monitor.progress(0.4 + 0.6 * number / len(ranked))
            if len(self.screen.glimpses) < freedom.most_grids:
                self._widen(layout, along)

    def is_allowed(self, grid: DrillGrid) -> bool:
        try:
            node_range(self._drilling.ground, grid)
        except InputError:
            return False
        return True

    def _widest_square(self, plain: DrillGrid) -> DrillGrid | None:
        every = (replace(plain, spacing=(side, side)) for side in self.spacings)
        squares = [grid for grid in every if self.is_allowed(grid)]
        low, high = 0, len(squares)
        while high - low > 1:
            # Tight grids are slow to judge, so the cut leans to the wide ones.
            middle = (low + 2 * high) // 3
            is_enough = self.screen.may_reach(squares[middle], self._target, _FIRST_POSITIONS)
            low, high = (middle, high) if is_enough else (low, middle)
        return next((grid for grid in squares[: low + 1][::-1] if self._holds(grid)), None)

    def _prospects(
        self, layouts: list[DrillGrid], square: DrillGrid
    ) -> Iterator[tuple[float, DrillGrid, float]]:
        """Each layout and spacing along its rows that might win, with the share to be expected of
        it when it has as many holes as the `square`.
        """
        side = square.spacing[0]
        for number, layout in enumerate(layouts):
            self._monitor.progress(0.1 + 0.3 * number / len(layouts))
            alongs = side * np.sqrt(_RATIOS)
            probes = [replace(layout, spacing=(float(a), float(side**2 / a))) for a in alongs]
            shares = [self.screen.roughly(grid) if self.is_allowed(grid) else 0 for grid in probes]
            for along in self.spacings:
                # A winner is wider than the square, both ways.
                share = max(np.interp(np.log(along / k), np.log(alongs), shares) for k in (1, 1.25))
                if 1 / 2 <= along / side <= 3 and share >= self._target - _HOPELESS:
                    yield float(share), layout, along

    def _widen(self, layout: DrillGrid, along: float) -> None:
        """Moves the rows apart for as long as that may do, and keeps the widest that holds."""
        hopeful = []
        for across in (s for s in self.spacings if 1 / _MOST_RATIO <= s / along <= _MOST_RATIO):
            grid = replace(layout, spacing=(along, across))
            if not self._may_be_cheaper(grid) or not self._is_cheaper(grid):
                continue
            if not self.screen.may_reach(grid, self._target, _FIRST_POSITIONS):
                break
            hopeful.append(grid)
        self.best = next((grid for grid in hopeful[::-1] if self._holds(grid)), self.best)

    def _may_be_cheaper(self, grid: DrillGrid) -> bool:
        """By its density alone, to spare laying it out. Other rigs have other lengths."""
        if self.best is not None:
            least = _LEAST_AREA_SAME_RIG if grid.rig == self.best.rig else _LEAST_AREA_OTHER_RIG
            if np.prod(grid.spacing) < least * np.prod(self.best.spacing):
                return False
        return self.is_allowed(grid)

    def _is_cheaper(self, grid: DrillGrid) -> bool:
        return self.best is None or self.screen.metres(grid) < self.screen.metres(self.best) - 1e-6

    def _holds(self, grid: DrillGrid) -> bool:
        if grid in self.refuted or not self.screen.reaches(grid, self._target, self._positions):
            return False
        tighter = replace(grid, spacing=(_TIGHTER * grid.spacing[0], _TIGHTER * grid.spacing[1]))
        return not self.is_allowed(tighter) or self.screen.may_reach(
            tighter, self._target, _FIRST_POSITIONS
        )


def round_spacings(drilling: Drilling) -> list[float]:
    """From the width of a block, below which the model shows nothing, to that of the ore."""
    ground = drilling.ground
    least = float(ground.blocks.parent_size[:2].min())
    most = max(float(np.ptp(ground.blocks.xyz[ground.ore == 1, :2], axis=0).max()), 2 * least)
    every = (round(step * 10.0**power, 6) for power in range(-2, 5) for step in _ROUND)
    return [s for s in every if least - 1e-9 <= s <= most and (s < 10 or s % 0.5 == 0)]


def _usual_rotations(drilling: Drilling) -> list[float]:
    """A quarter turn is covered by swapping the two spacings."""
    ground, model = drilling.ground, drilling.method.model
    ore = ground.blocks.xyz[ground.ore == 1, :2]
    longest = np.linalg.eigh(np.cov(ore.T))[1][:, 1] if len(ore) > 2 else np.array([0, 1])
    wanted = [angles_of(np.append(longest, 0))[0], ground.blocks.rotation + 45]
    if model.structures and (ranges := model.longest_ranges()).major != ranges.semi_major:
        wanted.insert(0, ranges.azimuth)
    rotations = [ground.blocks.rotation]
    for turn in (5.0 * round(each / 5) % 90 for each in wanted):
        if all(abs((turn - other + 45) % 90 - 45) >= _DISTINCT_TURN for other in rotations):
            rotations.append(turn)
    return rotations[:_MOST_ROTATIONS]
