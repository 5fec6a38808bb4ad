"""What each hole finds as it passes through a layer of ore: a sheet, or a slice of a mass."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Ints, at_least, distinct_rows
from ..drillholes.statistics import quantiles
from ..geology.orebody import Orebody
from ..geology.readings import Readings

# Pieces of hole in a slice, and the parts of a slice that a mine could tell apart.
_PIECES, _SELECTIVITY = 12, 4
# A slice is ore at a hole that finds this share of what the better holes do.
_MOSTLY_ORE = 0.5


@dataclass(frozen=True, eq=False)
class Passages:
    """For each: where it is in its `layer`, its hole, the length of ore, and that length times its
    grade. Those that are not `in_ore` show where the ore ends.
    """

    plan: Floats
    layer: Ints
    hole: Ints
    length: Floats
    metal: Floats
    in_ore: Flags

    def take(self, rows: Ints | Flags) -> Passages:
        return Passages(*(getattr(self, each.name)[rows] for each in fields(self)))

    @property
    def apart(self) -> Floats:
        """The places, with each layer far from the others."""
        return np.column_stack([self.plan, 10 * np.ptp(self.plan) * self.layer])

    def spacing(self, usual: float) -> float:
        """That of the holes in most of the ore. Among clusters, it is wider than the `usual`."""
        third = cKDTree(self.apart).query(self.apart[self.in_ore], [4])[0][:, 0]
        third = third[third <= np.ptp(self.plan)]
        if not third.any():
            return usual
        areas = np.square(np.minimum(third, np.percentile(third[third > 0], 90)))
        return max(float(quantiles(third, areas, [0.5])[0]), usual)

    def evenly_spread(self, spacing: float) -> Passages:
        """Rich ground is drilled closely, and must not speak for the rest. The first hole in a cell
        is kept, unless no ore would then be left.
        """
        cells = np.column_stack([np.floor(self.plan / (spacing / 2)), self.layer])
        spread = self.take(distinct_rows(cells)[0])
        return spread if spread.in_ore.any() else self


def passages_in_sheets(body: Orebody, assays: Readings, cutoff: float | None) -> Passages:
    """An intercept below the `cutoff` is waste, though it is in the body."""
    found = body.intercepts
    plan, hole, intercept, thickness = (
        np.concatenate([getattr(sheet, name) for sheet in body.sheets])
        for name in ("plan", "hole", "intercept", "thickness")
    )
    layer = np.repeat(np.arange(len(body.sheets)), [len(sheet.plan) for sheet in body.sheets])
    grades = assays.mean_over(assays.values, found.hole, found.tops, found.bottoms)[0][intercept]
    is_ore = _paying(intercept >= 0, grades, cutoff)
    length = is_ore * thickness
    metal = length * _filled(grades, is_ore)
    return Passages(plan, layer, hole, length, metal, length > 0).take(np.isfinite(is_ore))


def passages_in_slices(
    body: Orebody, assays: Readings, cutoff: float | None, height: float
) -> Passages:
    """The slices are square to the usual hole, which counts if it is known through half of one."""
    readings, found = body.readings, body.intercepts
    hole, tops, bottoms = readings.steps(height / _PIECES)
    middles, reach = (tops + bottoms) / 2, height / _SELECTIVITY / 2
    inside = np.append(found.body, -1)[found.holding(readings, hole, middles)] >= 0
    ends = np.array([each.length for each in readings.holes])[hole]
    around = np.maximum(middles - reach, 0), np.minimum(middles + reach, ends)
    grades = assays.mean_over(assays.values, hole, tops, bottoms)[0]
    is_ore = _paying(inside, assays.mean_over(assays.values, hole, *around)[0], cutoff)
    is_ore[~inside & np.isnan(readings.mean_over(readings.values, hole, tops, bottoms)[0])] = np.nan

    xyz, rows = readings.places(hole, middles), np.isfinite(is_ore)
    steps = np.diff(xyz, axis=0)[np.diff(hole) == 0]
    local = (xyz[rows] - xyz.mean(axis=0)) @ np.linalg.eigh(steps.T @ steps)[1]
    layer = np.floor(local[:, 2] / height).astype(np.int64)
    first, passage = distinct_rows(np.column_stack([hole[rows], layer]))
    lengths = (bottoms - tops)[rows]
    known = np.bincount(passage, lengths)
    east, north, share, metal = (
        np.bincount(passage, lengths * each) / known
        for each in (*local.T[:2], is_ore[rows], (is_ore * _filled(grades, is_ore))[rows])
    )
    plan = np.column_stack([east, north])
    every = Passages(
        plan, layer[first], hole[rows][first], height * share, height * metal, share > 0
    )
    kept = every.take(known >= min(height / 2, float(np.median(known))))
    if not kept.in_ore.any():
        return every
    better = np.percentile(kept.length[kept.in_ore], 75)
    return replace(kept, in_ore=kept.length > _MOSTLY_ORE * better)


def _paying(inside: Flags, grades: Floats, cutoff: float | None) -> Floats:
    """1 for ore, 0 for waste, and NaN where that is not known. If no hole pays by itself, all the
    body is taken.
    """
    if cutoff is None or not (pays := inside & at_least(grades, cutoff)).any():
        return 1.0 * inside
    return np.where(inside & np.isnan(grades), np.nan, pays)


def _filled(grades: Floats, is_ore: Floats) -> Floats:
    """Ore with no assay has the mean. With no grade at all, the metal is as the tonnes."""
    known = grades[(is_ore == 1) & np.isfinite(grades)]
    return np.nan_to_num(grades, nan=known.mean()) if known.any() else np.ones(len(grades))
