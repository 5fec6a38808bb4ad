"""On a grid of vertical holes, most blocks see the same samples as some other block, shifted.

One block of each kind is searched for, and the rest take its neighbours from their own holes.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints
from ..drillholes.samples import SAME_LENGTH
from ..drillholes.upright import UprightHoles, columns_of
from .passes import Found
from .patterns import distinct, fingerprints, scrambled
from .search import NeighbourSearch

_MOST_HOLES = 24
_FEWEST_TARGETS = 2000


@dataclass(frozen=True, eq=False)
class _View:
    """From each column of targets: the `holes` that may matter, padded with -1, and how far off in
    the search's own measure the first that was left `beyond` lies.
    """

    holes: Ints
    beyond: Floats
    keys: Ints


def find_by_repeats(
    search: NeighbourSearch, xyz: Floats, width: int, find: Callable[[Ints], Found]
) -> tuple[Found, Ints] | None:
    """What `find` would give for all the targets, and for each the target that stood in for it.
    None where the holes, the targets or the search do not allow it.
    """
    metric = search.stretch.T @ search.stretch
    is_upright = np.abs(metric[2, :2]).max() < 1e-12 * metric[2, 2]
    if len(xyz) < _FEWEST_TARGETS or search.limits.max_per_octant or not is_upright:
        return None
    holes = UprightHoles.of(search.xyz, search.limited_holes)
    if holes is None or (columns := columns_of(xyz)) is None:
        return None
    plan, column = columns
    height = holes.levels_of(xyz)
    level = np.rint(height).astype(np.int64)
    run = width if search.limited_holes is None else min(search.limits.max_per_hole, width)
    view = _view(search, holes, plan, width, run)
    # Targets are of a kind if they see the same holes in plan, from the same height between two
    # levels, and the same ends of those holes.
    keys = view.keys[column] + fingerprints(np.outer([0, 0, holes.step], height - level)[:, None])
    keys += _ends_seen(holes, view.holes, column, level, run // 2 + 1)
    first, kind = distinct(keys)
    found = find(first)
    # A hole beyond those in view must not have come nearer than the farthest neighbour.
    last = found.neighbours[:, -1]
    reach = np.linalg.norm(
        search.stretched(search.xyz[last]) - search.stretched(xyz[first]), axis=1
    )
    reach = np.where(last < 0, search.radius, reach) + 10 * SAME_LENGTH
    is_typical = (found.passes == 1) & (reach < view.beyond[column[first]])
    is_sure = is_typical[kind] & (reach[kind] < view.beyond[column])
    neighbours = _shifted(holes, view.holes, found.neighbours, (column, level), first, kind)
    neighbours[first] = found.neighbours
    n_holes, passes = found.n_holes[kind], found.passes[kind]
    stand_in = first[kind]
    is_sure[first] = True
    if len(rows := np.flatnonzero(~is_sure)):
        own = find(rows)
        neighbours[rows] = own.neighbours
        n_holes[rows] = own.n_holes
        passes[rows] = own.passes
        stand_in[rows] = rows
    return Found(neighbours, n_holes, passes), stand_in


def _view(
    search: NeighbourSearch, holes: UprightHoles, plan: Floats, width: int, run: int
) -> _View:
    """Enough holes to fill the neighbourhood with a `run` of samples from each."""

    def stretched(xy: Floats) -> Floats:
        return search.stretched(np.column_stack([xy, np.full(len(xy), holes.base)]))

    distance, near = cKDTree(stretched(holes.plan)).query(stretched(plan), _MOST_HOLES + 1)
    along = run / 2 * holes.step * np.linalg.norm(search.stretch[:, 2])
    enough = distance[:, min(-(-width // run), _MOST_HOLES) - 1]
    is_seen = distance <= 1.01 * np.minimum(np.hypot(enough, along), search.radius)[:, None]
    is_seen[:, -1] = False
    beyond = np.where(is_seen, np.inf, distance).min(axis=1)
    # The holes are numbered in spatial order, which a shift does not change.
    most_seen = max(is_seen.sum(axis=1).max(), 1)
    near = np.sort(np.where(is_seen, near, len(holes)), axis=1)[:, :most_seen]
    near[near == len(holes)] = -1
    lengths = np.minimum(holes.top - holes.bottom + 1, run)
    # A hole with gaps is like no other.
    lengths = np.where(holes.is_whole, lengths, -1 - np.arange(len(holes)))
    seen = np.dstack([holes.plan[near] - plan[:, None], lengths[near]]) * (near >= 0)[..., None]
    return _View(near, beyond, fingerprints(seen.T))


def _ends_seen(holes: UprightHoles, near: Ints, column: Ints, level: Ints, clear: int) -> Ints:
    """A hash of where each hole in view ends, unless that is `clear` levels away or more."""
    keys = np.zeros(len(level), dtype=np.uint64)
    is_hole = near >= 0
    is_broken = np.asarray((~holes.is_whole[near] & is_hole).any(axis=1))
    tops = np.where(is_hole, holes.top[near], 2**30)
    bottoms = np.where(is_hole, holes.bottom[near], -(2**30))
    highest_clear = tops.min(axis=1) - clear
    lowest_clear = bottoms.max(axis=1) + clear
    rows = np.flatnonzero((level > highest_clear[column]) | (level < lowest_clear[column]))
    own, at = column[rows], level[rows, None]
    ends = (np.minimum(tops[own] - at, clear) << 32) + np.minimum(at - bottoms[own], clear)
    keys[rows] = scrambled(ends.T.view(np.uint64))
    return keys + is_broken[column] * scrambled(level[None].view(np.uint64) + np.uint64(1))


def _shifted(
    holes: UprightHoles,
    near: Ints,
    neighbours: Ints,
    place: tuple[Ints, Ints],
    first: Ints,
    kind: Ints,
) -> Ints:
    """Each target's neighbours, from those of the `first` of its kind."""
    column, level = place
    hole = np.searchsorted(holes.first, neighbours, side="right") - 1
    rank = (near[column[first], None, :] == hole[..., None]).argmax(axis=2).astype(np.int32)
    # Where a sample at level zero would be, in each hole in view.
    zeros = (holes.first - holes.bottom)[near].astype(np.int32)
    above = neighbours - np.take_along_axis(zeros[column[first]], rank, axis=1) - level[first, None]
    shifted = rank[kind]
    shifted += (column * near.shape[1]).astype(np.int32)[:, None]
    shifted = zeros.ravel()[shifted]
    shifted += above.astype(np.int32)[kind]
    shifted += level.astype(np.int32)[:, None]
    shifted[(neighbours < 0)[kind]] = -1
    return shifted
