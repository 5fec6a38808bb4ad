"""Runs of ore along the holes, and how sharp their contacts are."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Ints, at_least
from .readings import Readings, run_numbers

STRAY = -1
# Internal waste is at most this many usual assays, and this share of the ore on both sides of it.
_MOST_WASTE, _MOST_WASTE_SHARE = 2, 0.5
# Usual assays on each side of a contact that show how sharp it is.
_BESIDE = 4
# The grade just outside, as a share of that just inside, from which a contact is gradual.
_GRADUAL = 0.4
# With this many intercepts in a hole, in rock at this share of the cut-off, the ore is patches in
# a mineralised mass, and cannot be mined apart from it.
_PATCHY, _MINERALISED = 3, 0.3
# Shares of the cut-off: a gradual body's shell, and those tried around erratic ore.
_SOFT_SHELL, _LOWER_SHELLS = 0.6, (0.5, 0.25, 0.1)
# In erratic ore, an assay says less than this of the next, and a shell joins this many runs in one.
_MOST_MEMORY, _LEAST_JOINED = 0.3, 1.6


@dataclass(frozen=True, eq=False)
class Intercepts:
    """In order down each hole. `grade` is 1 where ore is a rock, and `body` indexes the solids, or
    is `STRAY`. `ends` holds the upper and the lower contact of each.
    """

    hole: Ints
    tops: Floats
    bottoms: Floats
    grade: Floats
    ends: Floats
    body: Ints

    @classmethod
    def between(cls, readings: Readings, hole: Ints, tops: Floats, bottoms: Floats) -> Intercepts:
        ends = np.stack([readings.places(hole, depths) for depths in (tops, bottoms)], axis=1)
        grade = readings.mean_over(readings.values, hole, tops, bottoms)[0]
        return cls(hole, tops, bottoms, grade, ends, np.full(len(hole), STRAY))

    def __len__(self) -> int:
        return len(self.hole)

    @property
    def lengths(self) -> Floats:
        return self.bottoms - self.tops

    @property
    def middles(self) -> Floats:
        return self.ends.mean(axis=1)

    @property
    def metal(self) -> Floats:
        return self.lengths * np.nan_to_num(self.grade)

    def take(self, rows: Ints | Flags) -> Intercepts:
        return Intercepts(*(getattr(self, each.name)[rows] for each in fields(self)))

    def holding(self, readings: Readings, hole: Ints, depths: Floats) -> Ints:
        """The intercept at each depth, or -1."""
        if not len(self):
            return np.full(len(hole), -1)
        at, starts = readings.starts[hole] + depths, readings.starts[self.hole]
        found = np.searchsorted(starts + self.tops, at, side="right") - 1
        return np.where((found >= 0) & (at < (starts + self.bottoms)[found]), found, -1)


@dataclass(frozen=True)
class Boundary:
    """The body is drawn at the grade `shell`. Across a hard boundary, samples outside it do not
    count. `step` is the grade just outside the ore as a share of that just inside.
    """

    shell: float
    is_hard: bool = True
    is_erratic: bool = False
    step: float = np.nan


def find_intercepts(
    readings: Readings, shell: float, most_waste: float | None = None
) -> Intercepts:
    """Runs at or above the `shell`. They bridge lost core, and waste that the ore can carry."""
    usual = readings.usual
    most_waste = _MOST_WASTE * usual if most_waste is None else most_waste
    hole, tops, bottoms = _plain_runs(readings, shell)
    metal = np.nan_to_num(readings.mean_over(readings.values, hole, tops, bottoms)[0]) * (
        bottoms - tops
    )
    gap_grade, gap_known = readings.mean_over(
        readings.values, hole[1:], bottoms[:-1].clip(max=tops[1:]), tops[1:]
    )
    joined: list[list[float]] = []
    for n in range(len(hole)):
        if joined and hole[n] == joined[-1][0]:
            _, top, bottom, held = joined[-1]
            waste, ore = gap_known[n - 1], bottom - top + bottoms[n] - tops[n]
            held += metal[n] + waste * np.nan_to_num(gap_grade[n - 1])
            is_short = waste <= min(most_waste, _MOST_WASTE_SHARE * ore) + 1e-6
            is_near = tops[n] - bottom - waste <= 2 * _MOST_WASTE * usual
            if is_short and is_near and held >= shell * (ore + waste) * (1 - 1e-6):
                joined[-1][2:] = bottoms[n], held
                continue
        joined.append([hole[n], tops[n], bottoms[n], metal[n]])
    own, tops, bottoms, _ = np.reshape(joined, (-1, 4)).T
    return Intercepts.between(readings, own.astype(np.int64), tops, bottoms)


def even_intercepts(readings: Readings, shell: float, length: float) -> Intercepts:
    """Where grade fades, single assays flicker about any shell, so composites decide."""
    hole, tops, bottoms = readings.steps(length)
    is_in = at_least(readings.mean_over(readings.values, hole, tops, bottoms)[0], shell)
    return Intercepts.between(readings, *runs_of(hole, tops, bottoms, is_in))


def runs_of(hole: Ints, tops: Floats, bottoms: Floats, is_in: Flags) -> tuple[Ints, Floats, Floats]:
    changes = np.diff(run_numbers(hole, is_in)) != 0
    first, last = np.append(True, changes) & is_in, np.append(changes, True) & is_in
    return hole[first], tops[first], bottoms[last]


def choose_boundary(readings: Readings, cutoff: float) -> Boundary:
    """Hard at the cut-off if the contacts are sharp, and soft at a lower shell if grade fades.
    Erratic ore with a sharp edge further out is drawn at that edge.
    """
    own = find_intercepts(readings, cutoff)
    step, outside = _contacts(readings, own)
    count = len(_plain_runs(readings, cutoff)[0])
    for shell in (share * cutoff for share in _LOWER_SHELLS):
        wider = find_intercepts(readings, shell)
        wider = wider.take(np.unique(_holding_ore(readings, wider, cutoff)))
        if (
            count >= _LEAST_JOINED * len(wider) > 0
            and _memory(readings, wider, cutoff) < _MOST_MEMORY
            and _contacts(readings, wider)[0] < _GRADUAL / 2
            and at_least(wider.metal.sum() / wider.lengths.sum(), cutoff)
        ):
            return Boundary(shell, is_erratic=True, step=step)
    is_patchy = len(own) >= _PATCHY * len(set(own.hole)) and outside >= _MINERALISED * cutoff
    if step >= _GRADUAL or is_patchy:
        return Boundary(_SOFT_SHELL * cutoff, is_hard=False, is_erratic=step < _GRADUAL, step=step)
    return Boundary(cutoff, step=step)


def _plain_runs(readings: Readings, shell: float) -> tuple[Ints, Floats, Floats]:
    return runs_of(readings.hole, readings.tops, readings.bottoms, at_least(readings.values, shell))


def _owners(readings: Readings, intercepts: Intercepts) -> Ints:
    return intercepts.holding(readings, readings.hole, (readings.tops + readings.bottoms) / 2)


def _holding_ore(readings: Readings, intercepts: Intercepts, cutoff: float) -> Ints:
    owners = _owners(readings, intercepts)
    return owners[at_least(readings.values, cutoff) & (owners >= 0)]


def _memory(readings: Readings, intercepts: Intercepts, cutoff: float) -> float:
    """The correlation between one assay being ore and the next, within the intercepts."""
    owners, is_ore = _owners(readings, intercepts), at_least(readings.values, cutoff)
    pairs = (owners[1:] == owners[:-1]) & (owners[1:] >= 0)
    upper, lower = is_ore[:-1][pairs], is_ore[1:][pairs]
    if not (pairs.any() and upper.std() and lower.std()):
        return 1.0
    return float(np.corrcoef(upper, lower)[0, 1])


def _contacts(readings: Readings, intercepts: Intercepts) -> tuple[float, float]:
    """The usual grade just outside a contact: as a share of that just inside, and as it is."""
    if not len(intercepts):
        return np.nan, np.nan
    hole, tops, bottoms = intercepts.hole, intercepts.tops, intercepts.bottoms
    ends = np.array([each.length for each in readings.holes])[hole]
    reach = _BESIDE * readings.usual
    within = np.minimum(reach, intercepts.lengths)

    def grade(upper: Floats, lower: Floats) -> Floats:
        return readings.mean_over(readings.values, hole, upper.clip(0, ends), lower.clip(0, ends))[
            0
        ]

    outside = np.append(grade(tops - reach, tops), grade(bottoms, bottoms + reach))
    inside = np.append(grade(tops, tops + within), grade(bottoms - within, bottoms))
    if np.isnan(outside).all():
        inside, outside = _between_holes(readings, intercepts)
    ratios = outside / np.where(inside > 0, inside, np.nan)
    if not np.isfinite(ratios).any():
        return 0.0, 0.0
    return float(np.nanmedian(ratios)), float(np.nanmedian(outside))


def _between_holes(readings: Readings, intercepts: Intercepts) -> tuple[Floats, Floats]:
    """Where no hole shows a contact: the grades of neighbours that lie on either side of one."""
    rows = np.flatnonzero(np.isfinite(readings.values))
    xyz = readings.places(readings.hole[rows], (readings.tops + readings.bottoms)[rows] / 2)
    is_ore, values = _owners(readings, intercepts)[rows] >= 0, readings.values[rows]
    if is_ore.all() or not is_ore.any():
        return np.empty(0), np.empty(0)
    to_waste = cKDTree(xyz[~is_ore]).query(xyz[is_ore])[1]
    to_ore = cKDTree(xyz[is_ore]).query(xyz[~is_ore])[1]
    is_mutual = to_ore[to_waste] == np.arange(len(to_waste))
    return values[is_ore][is_mutual], values[~is_ore][to_waste[is_mutual]]
