"""A district's separate deposits, and the nearest-neighbour sum that each is checked against."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from scipy.stats import qmc

from ..arrays import Flags, Floats, Ints, distinct_rows, linked_groups
from ..geometry.surfaces import Surface
from .drilled_ground import REACH, DrilledGround, Spacing
from .intercepts import Intercepts
from .readings import Readings

# Intercepts that are farther apart than this many wide spacings are of separate deposits.
_APART = 2.5
# Pieces of hole in each close spacing. Each carries its own mean, so thin ore is not missed.
_PIECES = 5
# As a power of two, for a deposit of few holes and for one of many.
_FEWEST_PROBES, _MOST_PROBES = 12, 17


@dataclass(frozen=True, eq=False)
class Deposit:
    """`rows` are its intercepts, and `holes` all that pass through its `box`."""

    rows: Ints
    holes: Ints
    box: Floats
    spacing: Spacing
    drilled: DrilledGround


@dataclass(frozen=True, eq=False)
class Influence:
    """Pieces of hole, and points that fill a deposit's drilled ground, each with this `volume`."""

    hole: Ints
    tops: Floats
    bottoms: Floats
    xyz: Floats
    probes: Floats
    volume: float

    def total(self, readings: Readings, values: Floats) -> float:
        """Volume times value, where each point takes the nearest piece that has one."""
        means, known = readings.mean_over(values, self.hole, self.tops, self.bottoms)
        rows = np.flatnonzero(known >= (self.bottoms - self.tops) / 2)
        if not (len(rows) and len(self.probes)):
            return 0.0
        nearest = cKDTree(self.xyz[rows]).query(self.probes, workers=-1)[1]
        return float(means[rows][nearest].sum() * self.volume)


def separate_deposits(
    readings: Readings, intercepts: Intercepts, ground: Surface | None
) -> list[Deposit]:
    everywhere = hole_spacing(readings, np.arange(len(readings.holes)), intercepts)
    hole, _, bottoms = readings.steps(everywhere.close / 2)
    # With the collars and the toes, so that the drilled ground reaches them.
    hole, depths = (
        np.append(hole, np.arange(len(readings.holes))),
        np.append(bottoms, 0 * readings.starts),
    )
    xyz = readings.places(hole, depths)
    group, deposits = _groups(intercepts, _APART * everywhere.wide), []
    for rows in (np.flatnonzero(group == number) for number in range(group.max() + 1)):
        ends = intercepts.ends[rows].reshape(-1, 3)
        is_near = _within(xyz, _box(ends, 2 * REACH * everywhere.wide))
        holes = np.union1d(hole[is_near], intercepts.hole[rows])
        is_few = len(set(intercepts.hole[rows])) < 5
        spacing = everywhere if is_few else hole_spacing(readings, holes, intercepts.take(rows))
        own = xyz[np.isin(hole, holes)]
        wide, drilled = _box(ends, REACH * spacing.wide), _box(own, spacing.usual / 4)
        box = np.array([np.maximum(wide[0], drilled[0]), np.minimum(wide[1], drilled[1])])
        deposits.append(
            Deposit(rows, holes, box, spacing, DrilledGround.around(own, spacing, box, ground))
        )
    return deposits


def influence_of(readings: Readings, deposit: Deposit) -> Influence:
    hole, tops, bottoms = readings.steps(deposit.spacing.close / _PIECES, deposit.holes)
    power = int(np.clip(np.log2(1000 * len(deposit.holes)), _FEWEST_PROBES, _MOST_PROBES))
    low, sides = deposit.box[0], np.ptp(deposit.box, axis=0)
    probes = low + sides * qmc.Sobol(3, seed=0).random_base2(power)
    inside = probes[deposit.drilled.depth_in(probes) > 0]
    xyz = readings.places(hole, (tops + bottoms) / 2)
    return Influence(hole, tops, bottoms, xyz, inside, float(sides.prod()) / len(probes))


def hole_spacing(readings: Readings, holes: Ints, intercepts: Intercepts) -> Spacing:
    """Where the holes meet the ore or, if they miss it, come nearest to it."""
    hole, tops, bottoms = readings.steps(max(each.length for each in readings.holes) / 40, holes)
    xyz = readings.places(hole, (tops + bottoms) / 2)
    distance = cKDTree(intercepts.middles).query(xyz)[0]
    order = np.lexsort((distance, hole))
    nearest = order[np.unique(hole[order], return_index=True)[1]]
    heading = readings.places(hole[nearest], bottoms[nearest]) - readings.places(
        hole[nearest], tops[nearest]
    )
    heading /= np.linalg.norm(heading, axis=1, keepdims=True)
    across = np.linalg.eigh(heading.T @ heading)[1].T[:2]
    return Spacing.of(xyz[nearest] @ across.T, np.isin(hole[nearest], intercepts.hole))


def _groups(intercepts: Intercepts, distance: float) -> Ints:
    points = np.vstack([intercepts.ends[:, 0], intercepts.middles, intercepts.ends[:, 1]])
    first, cell = distinct_rows(np.floor(points / (distance / 4)))
    pairs = cKDTree(points[first]).query_pairs(distance, output_type="ndarray")
    own = cell.reshape(3, -1)
    # Ore in one hole is of one deposit, however far apart it lies.
    is_same = np.diff(intercepts.hole) == 0
    links = np.vstack(
        [pairs, own[:2].T, own[1:].T, np.column_stack([own[0, :-1], own[0, 1:]])[is_same]]
    )
    return np.unique(linked_groups(len(first), links)[own[1]], return_inverse=True)[1]


def _box(points: Floats, margin: float) -> Floats:
    return np.array([points.min(axis=0) - margin, points.max(axis=0) + margin])


def _within(points: Floats, box: Floats) -> Flags:
    return np.asarray(((points >= box[0]) & (points <= box[1])).all(axis=1))
