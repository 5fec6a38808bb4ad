"""The optimal characteristic: the most metal for each mass of concentrate."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..monitor import UNWATCHED, Monitor


@dataclass(frozen=True, eq=False)
class Envelope:
    """Steps from the richest down. Each moves one block to the operating point in `points`."""

    points: Ints
    blocks: Ints
    added_concentrate: Floats
    added_metal: Floats

    @property
    def concentrate(self) -> Floats:
        return np.cumsum(self.added_concentrate)

    @property
    def metal(self) -> Floats:
        return np.cumsum(self.added_metal)

    @property
    def slopes(self) -> Floats:
        return self.added_metal / self.added_concentrate

    def margins(self, price: float, freight: float) -> Floats:
        return price * self.metal - freight * self.concentrate

    def paying_steps(self, price: float, freight: float) -> int:
        return int((price * self.slopes > freight).sum())

    def chosen(self, steps: int, count: int) -> Ints:
        """The operating point of each of `count` blocks after so many steps, or -1 for none."""
        last = np.full(count, -1)
        np.maximum.at(last, self.blocks[:steps], np.arange(steps))
        return np.append(self.points, -1)[last]


def optimal_characteristic(
    blocks: Ints, concentrate: Floats, metal: Floats, monitor: Monitor = UNWATCHED
) -> Envelope:
    """From one row for each operating point. A block may also be left untreated."""
    order = np.lexsort((-metal, concentrate, blocks))
    steps: list[tuple[int, float, float]] = []
    for number, rows in enumerate(np.split(order, np.flatnonzero(np.diff(blocks[order])) + 1)):
        if number % 5000 == 0:
            monitor.check()
        steps += _steps_along_hull(rows, concentrate[rows], metal[rows])
    points, masses, metals = np.array(steps).reshape(-1, 3).T
    richest = np.argsort(-metals / masses, kind="stable")
    points = points[richest].astype(int)
    return Envelope(points, blocks[points], masses[richest], metals[richest])


def _steps_along_hull(rows: Ints, masses: Floats, metals: Floats) -> list[tuple[int, float, float]]:
    """The upper convex hull of one block's points, which come in order of mass. Each step has the
    row that it reaches, and the mass and the metal that it adds.
    """
    hull = [(-1, 0.0, 0.0)]
    for point in zip(map(int, rows), map(float, masses), map(float, metals)):
        _, mass, metal = point
        _, last_mass, last_metal = hull[-1]
        if mass > last_mass and metal > last_metal:
            while len(hull) > 1 and _slope(hull[-1], point) >= _slope(hull[-2], hull[-1]):
                hull.pop()
            hull.append(point)
    return [
        (row, mass - last_mass, metal - last_metal)
        for (_, last_mass, last_metal), (row, mass, metal) in zip(hull, hull[1:])
    ]


def _slope(start: tuple[int, float, float], end: tuple[int, float, float]) -> float:
    """The metal added for each tonne of concentrate added."""
    return (end[2] - start[2]) / (end[1] - start[1])
