"""Holes rebuilt from desurveyed samples, and the benches of blast holes."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints, linked_groups
from .desurvey import HolePath
from .layout import lined_up

_DOWN = np.array([[0.0, 0.0, -1.0]])
# Coordinates are rounded, so a heading is taken over this length, or over this many samples.
_LEG, _AROUND = 8.0, 4
# A step between samples that is longer than this, in usual steps, crosses unsampled ground.
_LONGEST_STEP = 1.6
# The elevations of one bench lie this close together, and no bench is lower.
_ON_A_LEVEL, _LOWEST_BENCH = 0.5, 2.0
_FEWEST_ON_A_BENCH = 5
_NEAREST_ENDS = 24


def rows_of_holes(holes: Ints) -> list[Ints]:
    order = np.argsort(holes, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(holes[order])) + 1)


def holes_in_line(xyz: Floats) -> Ints:
    """Hole numbers for samples that have no names. A short sample or a gap breaks a run of them,
    so a run is joined to the next one that it points at.
    """
    runs = np.unique(lined_up(xyz), return_inverse=True)[1].ravel()
    if np.median(np.bincount(runs)[runs]) < _AROUND:
        return runs
    tips, ways = [], []
    for rows in rows_of_holes(runs):
        points = xyz[rows[np.argsort(distances_along(xyz[rows]))]]
        back = min(len(points) - 1, 2 * _AROUND)
        tips += [points[0], points[-1]]
        ways += [points[0] - points[back], points[-1] - points[-1 - back]]
    ends, spans = np.array(tips), np.linalg.norm(ways, axis=1, keepdims=True)
    outward = np.where(spans > 1, ways / np.maximum(spans, 1), 0)
    near = cKDTree(ends).query(ends, range(1, min(len(ends), _NEAREST_ENDS) + 1))[1]
    offsets = ends[near] - ends[:, None]
    ahead = np.einsum("nka,na->nk", offsets, outward)
    aside = np.linalg.norm(offsets - ahead[..., None] * outward[:, None], axis=2)
    # The holes of a fan meet too, but not end to end.
    is_opposite = np.einsum("nka,na->nk", outward[near], outward) < -0.98
    fits = (ahead > 0) & (aside < 0.2 + 0.04 * ahead) & (is_opposite | (spans[near, 0] <= 1))
    own = np.flatnonzero(fits.any(axis=1))
    links = np.column_stack([own, near[own, fits[own].argmax(axis=1)]]) // 2
    holes = linked_groups(len(ends) // 2, links)[runs]
    for rows in rows_of_holes(holes):
        if _are_tangled(xyz[rows]):
            holes[rows] = holes.max() + 1 + _untangled(xyz[rows])
    return np.unique(holes, return_inverse=True)[1].ravel()


def _are_tangled(xyz: Floats) -> bool:
    """Holes that cross, or that fan from one collar, come out as one that zigzags."""
    steps = np.diff(xyz[np.argsort(distances_along(xyz))], axis=0)
    lengths = np.linalg.norm(steps, axis=1)
    return bool(lengths.sum() > 1.15 * np.linalg.norm(steps.sum(axis=0)) + 1)


def _untangled(xyz: Floats) -> Ints:
    """Follows one line after another, each from the outermost sample that is left."""
    lines, middle = np.full(len(xyz), -1), xyz.mean(axis=0)
    while len(left := np.flatnonzero(lines < 0)):
        line = [left[np.linalg.norm(xyz[left] - middle, axis=1).argmax()]]
        while len(left := left[left != line[-1]]):
            offsets = xyz[left] - xyz[line[-1]]
            cost = np.linalg.norm(offsets, axis=1)
            way = xyz[line[-1]] - xyz[line[-2 * _AROUND :][0]]
            if (span := np.linalg.norm(way)) > 1:
                ahead = offsets @ way / span
                aside = np.sqrt(np.maximum(cost**2 - ahead**2, 0))
                fits = (ahead > 0) & (aside < 0.2 + 0.1 * ahead)
                cost = np.where(fits, cost + 10 * aside, np.inf)
            if np.isinf(cost.min()):
                break
            line.append(left[cost.argmin()])
        lines[line] = lines.max() + 1
    return lines


def distances_along(xyz: Floats) -> Floats:
    """Of one hole's samples from the first, which is at its upper end."""
    local = xyz - xyz.mean(axis=0)
    axis = np.linalg.eigh(local.T @ local)[1][:, -1]
    order = np.argsort(local @ (axis if axis[2] < 0 else -axis), kind="stable")
    points, before = local[order], np.arange(len(xyz) - 1)
    ways = points[np.minimum(before + 1 + _AROUND, len(xyz) - 1)]
    ways = ways - points[np.maximum(before - _AROUND, 0)]
    ways /= np.maximum(np.linalg.norm(ways, axis=1, keepdims=True), 1e-9)
    distances = np.zeros(len(xyz))
    distances[order[1:]] = np.cumsum(np.abs((np.diff(points, axis=0) * ways).sum(axis=1)))
    return distances


def _are_even(steps: Floats) -> bool:
    return bool(np.isclose(steps, np.median(steps), rtol=0.15).mean() > 0.6)


def usual_step(steps: Floats) -> float:
    """Uneven steps between samples include many gaps, which are the longer ones."""
    return float(np.percentile(steps, 50 if _are_even(steps) else 25))


def intervals_around(
    distances: Floats, lengths: Floats | None, usual: float
) -> tuple[Floats, Floats]:
    """From and to, for one hole's samples at these `distances`, with the first starting at zero.

    With no `lengths`, neighbours meet half way, unless they are too far apart to be neighbours.
    """
    middles, sample = np.unique(distances.round(3), return_inverse=True)
    steps = np.diff(middles)
    if lengths is None:
        own = float(np.median(steps)) if len(steps) >= _AROUND and _are_even(steps) else usual
        # A run of equal steps is of longer samples, and not of gaps.
        is_repeated = np.append(np.isclose(steps[1:], steps[:-1], rtol=0.05), False)[: len(steps)]
        is_repeated |= np.roll(is_repeated, 1)
        meet = (steps <= _LONGEST_STEP * own) | (is_repeated & (steps <= 5 * own))
        above, below = (
            np.insert(np.where(meet, steps, np.nan), end, np.nan) for end in (0, len(steps))
        )
        halves = np.nan_to_num(np.fmin(above, below), nan=own) / 2
    else:
        halves = np.zeros(len(middles))
        np.maximum.at(halves, sample, lengths / 2)
        meet = np.abs(steps - halves[1:] - halves[:-1]) <= 0.2 * (halves[1:] + halves[:-1])
    tops, bottoms = middles - halves, middles + halves
    contacts = middles[:-1] + steps * halves[:-1] / (halves[1:] + halves[:-1])
    tops[1:][meet] = bottoms[:-1][meet] = contacts[meet]
    return (tops - tops[0]).round(3)[sample], (bottoms - tops[0]).round(3)[sample]


def path_through(xyz: Floats, depths: Floats) -> HolePath:
    """Straight legs through the points at these depths. A single point gives a vertical hole."""
    depths, first = np.unique(depths, return_index=True)
    knots = [0]
    for index in range(1, len(depths)):
        if min(depths[index] - depths[knots[-1]], depths[-1] - depths[index]) >= _LEG:
            knots.append(index)
    points, depths = xyz[first[[*knots, -1]]], depths[[*knots, -1]]
    chords = np.diff(points, axis=0)
    spans = np.linalg.norm(chords, axis=1, keepdims=True)
    heading = np.where(spans > 1e-6, chords / np.maximum(spans, 1e-6), _DOWN)
    collar = points[0] - heading[0] * depths[0]
    # Two stations at one depth make a corner.
    return HolePath(collar, np.repeat(depths, 2)[1:-1], np.repeat(heading, 2, axis=0))


def bench_levels(elevations: Floats) -> Floats:
    """The levels on which nearly all the elevations lie. Empty if they do not."""
    ordered = np.sort(elevations)
    # Stray collars on ramps would bridge two benches, so only crowded elevations count.
    near = np.searchsorted(ordered, ordered + _ON_A_LEVEL, side="right") - np.searchsorted(
        ordered, ordered - _ON_A_LEVEL
    )
    crowded = ordered[near >= max(_FEWEST_ON_A_BENCH, near.max() / 20)]
    groups = np.split(crowded, np.flatnonzero(np.diff(crowded) > _ON_A_LEVEL) + 1)
    if len(crowded) < 0.8 * len(ordered):
        return np.empty(0)
    levels = np.array([np.median(group) for group in groups])
    height = np.diff(levels).min() if len(levels) > 1 else 5 * _LOWEST_BENCH
    is_level = max(group.std() for group in groups) <= 0.15 * height
    return levels if is_level and height >= _LOWEST_BENCH else np.empty(0)


def is_on_lattice(xy: Floats) -> bool:
    """Whether plan positions are as regular as the centres of blocks, rotated or sub-blocked."""
    spots = np.unique(xy, axis=0)
    if len(spots) < 4 or all(len(np.unique(own)) <= len(spots) / 2 for own in spots.T):
        return True
    nearest = cKDTree(spots).query(spots[:: 1 + len(spots) // 2000], [2])[0][:, 0]
    rounding = next((10.0**-n for n in (0, 1) if np.abs(spots - spots.round(n)).max() < 1e-6), 0.01)
    slack = 1.5 * rounding + 0.002 * np.median(nearest)
    # Parents and sub-blocks give a few distances, and each of them many times.
    alike = (np.abs(nearest[:, None] - nearest) <= slack).mean(axis=1)
    return bool(np.median(alike) > 0.4)


def is_sparse(xyz: Floats) -> bool:
    """Whether stacked points lie far closer down their columns than from column to column."""
    spots, steps = np.unique(xyz[:, :2], axis=0), np.diff(np.unique(xyz[:, 2]))
    if len(spots) < 2 or not len(steps):
        return False
    return bool(np.median(cKDTree(spots).query(spots, [2])[0]) >= 8 * np.median(steps))


def is_a_surface(xyz: Floats) -> bool:
    """Neighbours in plan are seldom far above one another, as samples in holes or benches are."""
    if len(xyz) < 3:
        return True
    some = xyz[:: 1 + len(xyz) // 5000]
    distance, near = cKDTree(xyz[:, :2]).query(some[:, :2], [2])
    rise = np.abs(xyz[near[:, 0], 2] - some[:, 2])
    return bool((rise > distance[:, 0]).mean() < 0.4)
