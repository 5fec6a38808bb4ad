"""Joins intercepts from hole to hole into thin bodies, where they lie on smooth surfaces."""

from __future__ import annotations

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Ints
from .intercepts import STRAY, Intercepts

FEWEST_IN_A_SHEET = 4
_MOST_SHEETS = 6
# Of the metal in the intercepts. With more left over, the ore is not tabular.
_MOST_STRAY = 0.08
# In wide spacings: how far an intercept usually lies, and may lie, from the surface through its
# neighbours, and how thick a body may be and still be estimated as a whole.
_USUAL_MISFIT, _MOST_MISFIT, _THICKEST = 0.2, 0.8, 0.8
# A body's thickness over its breadth: thin however closely it is drilled, and beyond which it is
# a pod.
_SLENDER, _STUBBIEST = 0.06, 0.17
# The usual misfit, as a share of the distance between sheets.
_MOST_WANDER = 0.35
_NEIGHBOURS = 7
# The sine of the least angle at which the holes usually cut a body that they can show.
_LEAST_CUT = 0.25


def plane_through(intercepts: Intercepts) -> Floats:
    """Rows along strike, up the dip and across. Far points count for less."""
    middles, weights = intercepts.middles, np.ones(len(intercepts))
    heading = _headings(intercepts)
    for _ in range(4):
        offsets = middles - np.average(middles, axis=0, weights=weights)
        spreads, axes = np.linalg.eigh((offsets * weights[:, None]).T @ offsets)
        apart = np.abs(offsets @ axes[:, 0])
        weights = 1 / (1 + (apart / (3 * np.median(apart) + 1e-6)) ** 2)
    normal = axes[:, 0]
    if spreads[1] < 1e-3 * spreads[2]:
        # One fence of holes shows no dip across itself, so the body is taken as square to them.
        along, usual = axes[:, 2], np.linalg.eigh(heading.T @ heading)[1][:, 2]
        normal = usual - (usual @ along) * along
    return axes_across(normal * np.copysign(1 / (np.linalg.norm(normal) or 1), normal[2]))


def axes_across(normal: Floats) -> Floats:
    """Rows along strike, up the dip and along this upward unit vector."""
    strike = np.cross([0, 0, 1], normal)
    strike = (
        strike / length
        if (length := np.linalg.norm(strike)) > 1e-3
        else np.cross([0, 1, 0], normal)
    )
    strike = strike / np.linalg.norm(strike)
    return np.array([strike, np.cross(normal, strike), normal])


def correlate(intercepts: Intercepts, wide: float) -> Ints | None:
    """The sheet of each intercept, from the lowest, or `STRAY`. None if they are not tabular."""
    counts = np.bincount(intercepts.hole)
    if np.count_nonzero(counts) < FEWEST_IN_A_SHEET:
        return None
    by_hole = np.split(np.arange(len(intercepts)), np.flatnonzero(np.diff(intercepts.hole)) + 1)
    metal = intercepts.metal
    axes = plane_through(
        intercepts.take(np.array([rows[metal[rows].argmax()] for rows in by_hole]))
    )
    local = (intercepts.middles - intercepts.middles.mean(axis=0)) @ axes.T
    best, least = None, _MOST_STRAY
    for layers in range(1, _MOST_SHEETS + 1):
        if (counts >= layers).sum() < FEWEST_IN_A_SHEET:
            break
        sheet = _layered(local, by_hole, metal, layers, wide)
        for number in range(layers):
            rows = np.flatnonzero(sheet == number)
            sheet[rows[~_is_on_sheet(intercepts.take(rows), wide)]] = STRAY
        if layers > 1 and not _are_distinct(local, intercepts.hole, sheet, wide):
            break
        # Another sheet must take up ore that matters.
        if (stray := metal[sheet == STRAY].sum() / metal.sum()) < least:
            best, least = sheet, stray - _MOST_STRAY / 8
    return best


def is_thin_body(intercepts: Intercepts, wide: float) -> bool:
    """For the intercepts of one solid."""
    is_once = len(set(intercepts.hole)) > 0.9 * len(intercepts)
    return is_once and _is_on_sheet(intercepts, wide).sum() > 0.9 * len(intercepts)


def _headings(intercepts: Intercepts) -> Floats:
    steps = intercepts.ends[:, 1] - intercepts.ends[:, 0]
    return steps / np.maximum(np.linalg.norm(steps, axis=1, keepdims=True), 1e-9)


def _layered(local: Floats, by_hole: list[Ints], metal: Floats, layers: int, wide: float) -> Ints:
    """Holes that meet every layer give their order. The others join the nearest surface, starting
    beside those and working outward.
    """
    sheet, waiting = np.full(len(local), STRAY), []
    for rows in by_hole:
        if len(rows) == layers:
            sheet[rows[np.argsort(local[rows, 2])]] = np.arange(layers)
        else:
            waiting.append(rows)
    if (sheet == 0).sum() < FEWEST_IN_A_SHEET:
        for rows in (rows for rows in waiting if len(rows) > layers):
            richest = rows[np.argsort(-metal[rows])[:layers]]
            sheet[richest[np.argsort(local[richest, 2])]] = np.arange(layers)
        waiting = [rows for rows in waiting if len(rows) < layers]
    while waiting:
        distance = cKDTree(local[sheet != STRAY, :2]).query(
            local[[rows[0] for rows in waiting], :2]
        )[0]
        is_next = distance <= distance.min() + wide
        wave = [rows for rows, flag in zip(waiting, is_next) if flag]
        points = local[np.concatenate(wave)]
        gaps = np.abs(
            [_height(local[sheet == k], points[:, :2], wide) - points[:, 2] for k in range(layers)]
        ).T
        for rows, own in zip(wave, np.split(gaps, np.cumsum([len(rows) for rows in wave])[:-1])):
            # Of two that fit about as well, the richer is the body.
            chosen, layer = linear_sum_assignment(
                own - 0.25 * wide * (metal[rows] / metal[rows].sum())[:, None]
            )
            sheet[rows[chosen]] = layer
        waiting = [rows for rows, flag in zip(waiting, is_next) if not flag]
    return sheet


def _are_distinct(local: Floats, hole: Ints, sheet: Ints, wide: float) -> bool:
    """Sheets that wander by as much as they lie apart could have been joined up in any way."""
    misfits = [np.zeros(1)]
    for number in set(sheet) - {STRAY}:
        own = local[sheet == number]
        misfits.append(np.abs(_height(own, own[:, :2], wide, skip=1) - own[:, 2]))
    kept = sheet != STRAY
    apart = np.abs(np.diff(local[kept, 2]))[np.diff(hole[kept]) == 0]
    return not len(apart) or np.median(np.concatenate(misfits)) < _MOST_WANDER * np.median(apart)


def _height(known: Floats, plan: Floats, wide: float, skip: int = 0) -> Floats:
    """Of a plane through the nearest known points, the first `skip` of them aside."""
    ranks = list(range(1 + skip, min(_NEIGHBOURS + skip, len(known)) + 1))
    distance, near = cKDTree(known[:, :2]).query(plan, ranks)
    terms = np.concatenate(
        [np.ones((*near.shape, 1)), (known[near, :2] - plan[:, None]) / wide], axis=2
    )
    weights = 1 / (0.1 + (distance / wide) ** 2) ** 2
    weights /= weights.sum(axis=1, keepdims=True)
    # A little damping keeps the slope in hand where the points are in line.
    left = np.einsum("nk,nki,nkj->nij", weights, terms, terms) + np.diag([0, 0.01, 0.01])
    right = np.einsum("nk,nki,nk->ni", weights, terms, known[near, 2])
    return np.linalg.solve(left, right[..., None])[:, 0, 0]


def _is_on_sheet(intercepts: Intercepts, wide: float) -> Flags:
    """None is, if they make no thin, smooth body that the holes cut across."""
    none = np.zeros(len(intercepts), dtype=bool)
    if len(intercepts) < FEWEST_IN_A_SHEET:
        return none
    axes = plane_through(intercepts)
    local = (intercepts.middles - intercepts.middles.mean(axis=0)) @ axes.T
    cut = np.abs(_headings(intercepts) @ axes[2])
    thickness = intercepts.lengths * cut
    misfit = np.abs(_height(local, local[:, :2], wide, skip=1) - local[:, 2])
    breadth = np.sqrt(12) * local[:, :2].std(axis=0).mean()
    if (
        np.median(cut) < _LEAST_CUT
        or np.average(thickness, weights=intercepts.lengths)
        > max(_THICKEST * wide, _SLENDER * breadth)
        or np.median(thickness) > _STUBBIEST * breadth
        or np.median(misfit) > _USUAL_MISFIT * wide
    ):
        return none
    is_on = misfit <= _MOST_MISFIT * wide
    return is_on if is_on.sum() >= FEWEST_IN_A_SHEET else none
