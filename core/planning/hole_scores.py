"""What each candidate hole would add to the holes chosen so far."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Flags, Floats, Ints, runs
from ..drillholes.nearest_holes import NEAREST_HOLES, hole_distances
from ..drillholes.samples import SAME_LENGTH, Samples, spatial_order
from ..geometry.fold import Fold
from ..kriging.covariance import POINT, Covariance
from ..kriging.engine import Targets, Workload, solve_all
from ..kriging.equations import OneVariable
from ..kriging.passes import count_holes
from ..kriging.search import Neighbourhood, NeighbourSearch
from ..kriging.systems import Systems
from ..kriging.unfolded import flat_samples, flat_targets
from ..monitor import Monitor
from ..resources.coverage import DrillCoverage, drill_spacing, scale_of
from ..resources.method import RiskMethod
from ..variography.model import VariogramModel
from .prospects import Prospects, credit_for
from .virtual_holes import VirtualHoles

_MOST_PAIRS = 500_000
_TRIAL_BLOCKS, _MOST_BLOCKS = 300, 12_000
_MOST_NEIGHBOURS, _USUAL_PER_HOLE = 24, 4
_RESOLVED_AT_ONCE = 6  # holes
_PAIRS_AT_ONCE = 60_000


def _leaner_search(own: Neighbourhood) -> Neighbourhood:
    """The ranking's: a bounded number of neighbours, and no octants."""
    most = min(own.max_samples or _MOST_NEIGHBOURS, _MOST_NEIGHBOURS)
    return replace(
        own,
        min_samples=min(own.min_samples, most),
        max_samples=most,
        max_per_hole=own.max_per_hole or _USUAL_PER_HOLE,
        max_per_octant=0,
    )


def _leaner_systems(model: VariogramModel, targets: Targets) -> Systems:
    """With two points at most along each side of a block."""
    points = targets.discretization
    if points != POINT:
        points = (2, 2, min(points[2], 2))
    return Systems(OneVariable(Covariance(model.with_unit_sill(), targets.rotation, points)))


def best_first(rates: Floats) -> Ints:
    """Rounding keeps equal holes in their spatial order. Every hole may be a loss."""
    scale = rates.max() if rates.max() > 0 else 1.0
    return np.argsort(-np.round(rates / scale, 9), kind="stable")


class HoleScores:
    """For each pair of a block and a candidate that would enter its neighbourhood, how far the
    block's variance would fall. A large model is scored on an even sample of its blocks.
    """

    def __init__(
        self,
        candidates: VirtualHoles,
        existing: Samples,
        targets: Targets,
        prospects: Prospects,
        *,
        method: RiskMethod,
        fold: Fold | None,
        monitor: Monitor,
    ) -> None:
        limits = _leaner_search(method.neighbourhood)
        ellipsoid = method.neighbourhood.first_search(method.model)
        search = NeighbourSearch(flat_samples(existing, fold), ellipsoid, limits)
        self._systems = _leaner_systems(method.model, targets)
        self._radius = search.radius
        self._least = max(limits.min_samples, 1)
        self._per_hole = limits.max_per_hole
        self._rules = method.rules
        self._scale = scale_of(existing, method.model)
        self._fold = fold
        self._monitor = monitor.part(1, 1)
        self._take_samples(existing, candidates, search)
        self._draw_blocks(targets, prospects, search, monitor)
        self._start_blocks(existing)
        self._start_pairs(monitor)

    def _take_samples(
        self, existing: Samples, candidates: VirtualHoles, search: NeighbourSearch
    ) -> None:
        """One list of samples: the existing ones, and then those of every candidate."""
        # Kriging is along the fold, but the rules measure the ground as it lies.
        self._as_drilled = np.vstack([existing.xyz[search.order], candidates.samples.xyz])
        self._xyz = self._fold.flattened(self._as_drilled) if self._fold else self._as_drilled
        self._points = search.stretched(self._xyz)
        self._first_new = len(existing)
        self._count = len(candidates)
        self._holes = candidates.samples.hole_codes()
        old_holes = existing.drilled[search.order]
        self._hole_of = np.concatenate([old_holes, self._holes + old_holes.max() + 1, [-1]])

    def _draw_blocks(
        self, targets: Targets, prospects: Prospects, search: NeighbourSearch, monitor: Monitor
    ) -> None:
        """As many as the limit on pairs allows, weighted to stand for them all."""
        order = spatial_order(targets.xyz)[np.random.default_rng(0).permutation(len(targets))]
        # A trial first, to see how many pairs a block makes.
        self._take_blocks(targets.take(order[:_TRIAL_BLOCKS]), search, monitor)
        pairs_each = max(len(self._block), 1) / len(self._near)
        rows = order[: int(np.clip(_MOST_PAIRS / pairs_each, _TRIAL_BLOCKS, _MOST_BLOCKS))]
        self._take_blocks(targets.take(rows), search, monitor)
        drawn = prospects.take(rows)
        self._prospects = replace(drawn, weights=drawn.weights * len(targets) / len(rows))

    def _start_blocks(self, existing: Samples) -> None:
        """Each block, with the existing holes alone."""
        self._variance = self._solve(np.arange(len(self._near)), self._near)
        # The ranking's leaner kriging is off by about the same before and after a hole.
        self._offset = np.nan_to_num(self._prospects.variance - self._variance)
        self._to_holes = hole_distances(existing, self._places, self._monitor)
        self._credit = self._credit_for(self._near, self._to_holes)
        self._undrilled = self._near.copy(), self._distance.copy(), self._to_holes.copy()

    def _start_pairs(self, monitor: Monitor) -> None:
        """Each pair, were its hole the only new one."""
        pairs, blocks = len(self._block), len(self._near)
        self._by_block = np.argsort(self._block, kind="stable")
        self._block_starts = np.searchsorted(self._block[self._by_block], np.arange(blocks + 1))
        self._variance_after = np.zeros(pairs)
        self._credit_after = np.ones((2, pairs))
        self._is_stale = np.zeros(pairs, dtype=bool)
        self._pair_gains = np.zeros(pairs)
        self._hole_gains = np.zeros(self._count)
        self._is_chosen = np.zeros(self._count, dtype=bool)
        self._update(np.arange(pairs), monitor)
        self._score(np.arange(pairs))

    @property
    def worth(self) -> float:
        """Of the existing holes and the chosen ones."""
        return float(self._worth_now().sum())

    def best(self, is_open: Flags, lengths: Floats) -> tuple[int, float]:
        """The open hole that gains most for its length, and that gain. Stale gains are close or
        optimistic, so only the leaders need solving again.
        """
        while True:
            leaders = best_first(np.where(is_open, self._hole_gains / lengths, -np.inf))
            pairs = [self._pairs_of(hole) for hole in leaders[:_RESOLVED_AT_ONCE] if is_open[hole]]
            if not pairs or not self._is_stale[pairs[0]].any():
                return int(leaders[0]), float(self._hole_gains[leaders[0]]) if pairs else 0.0
            stale = np.concatenate(pairs)
            stale = stale[self._is_stale[stale]]
            self._update(stale, self._monitor)
            self._score(stale)

    def drill(self, hole: int) -> None:
        self._is_chosen[hole] = True
        self._add(self._pairs_of(hole))
        self._refresh(self._block[self._pairs_of(hole)])

    def undo(self, hole: int) -> None:
        self._is_chosen[hole] = False
        blocks = self._block[self._pairs_of(hole)]
        for now, first in zip((self._near, self._distance, self._to_holes), self._undrilled):
            now[blocks] = first[blocks]
        pairs = self._pairs_at(blocks)
        pairs = np.sort(pairs[self._is_chosen[self._hole[pairs]]])
        for own in np.split(pairs, np.flatnonzero(np.diff(self._hole[pairs])) + 1):
            self._add(own)
        self._refresh(blocks)

    def _pairs_of(self, hole: int) -> Ints:
        return np.arange(*np.searchsorted(self._hole, [hole, hole + 1]))

    def _pairs_at(self, blocks: Ints) -> Ints:
        owner, place = runs(np.diff(self._block_starts)[blocks])
        return self._by_block[self._block_starts[blocks][owner] + place]

    def _add(self, pairs: Ints) -> None:
        """The pairs of one hole join their blocks' neighbourhoods."""
        blocks = self._block[pairs]
        self._near[blocks], self._distance[blocks] = self._merged(pairs)
        self._to_holes[blocks] = self._to_holes_after(pairs)

    def _refresh(self, blocks: Ints) -> None:
        """After the blocks' neighbours have changed."""
        before = self._variance.copy()
        pairs = self._pairs_at(blocks)
        self._variance[blocks] = self._solve(blocks, self._near[blocks])
        self._credit[:, blocks] = self._credit_for(self._near[blocks], self._to_holes[blocks])
        # Until it is solved again, a pair is taken to shrink the variance in the same proportion.
        change = np.nan_to_num(self._variance / np.maximum(before, 1e-9), nan=1)
        self._variance_after[pairs] *= change[self._block[pairs]]
        self._credit_after[:, pairs] = self._credit_for(None, self._to_holes_after(pairs))
        self._is_stale[pairs] = True
        self._score(pairs)

    def _worth_now(self, blocks: Ints | slice = slice(None)) -> Floats:
        variance = self._variance[blocks] + self._offset[blocks]
        return self._prospects.take(blocks).worth(variance, self._credit[:, blocks])

    def _take_blocks(self, targets: Targets, search: NeighbourSearch, monitor: Monitor) -> None:
        self._places = targets.xyz
        self._targets = targets = flat_targets(targets, self._fold)
        self._centres = search.stretched(targets.xyz)
        self._near: Ints = search.find(targets.xyz, search.limits.max_samples, monitor)
        self._distance: Floats = self._distances(np.arange(len(targets)), self._near)
        self._pair_up(monitor)

    def _pair_up(self, monitor: Monitor) -> None:
        """Each candidate offers a block its nearest samples, if they beat the block's farthest."""
        # A hole that would be among the farther half of the neighbours gets next to no weight.
        reach = np.minimum(self._distance[:, self._distance.shape[1] // 2], self._radius) ** 2
        blocks, offers = [], []
        new_samples = np.arange(len(self._holes)) + self._first_new
        for rows in np.split(new_samples, np.flatnonzero(np.diff(self._holes)) + 1):
            monitor.check()
            points = self._points[rows]
            outside = self._centres - self._centres.clip(points.min(axis=0), points.max(axis=0))
            near = np.flatnonzero(np.einsum("na,na->n", outside, outside) <= reach)
            squared = cdist(self._centres[near], points, "sqeuclidean")
            is_near = squared.min(axis=1) <= reach[near]
            nearest = np.argsort(squared[is_near], axis=1, kind="stable")[:, : self._per_hole]
            blocks.append(near[is_near])
            lacking = self._per_hole - nearest.shape[1]
            offers.append(np.pad(rows[nearest], [(0, 0), (0, lacking)], constant_values=-1))
        self._block: Ints = np.concatenate(blocks)
        self._offered = np.vstack(offers)
        self._hole = np.repeat(np.arange(self._count), list(map(len, blocks)))
        self._offered_distance = self._distances(self._block, self._offered)

    def _distances(self, blocks: Ints, near: Ints) -> Floats:
        distance = np.linalg.norm(self._points[near] - self._centres[blocks, None], axis=2)
        return np.where((near < 0) | (distance > self._radius + SAME_LENGTH), np.inf, distance)

    def _merged(self, pairs: Ints) -> tuple[Ints, Floats]:
        """Each pair's neighbours and their distances, once its hole is drilled."""
        blocks = self._block[pairs]
        near = np.hstack([self._near[blocks], self._offered[pairs]])
        distance = np.hstack([self._distance[blocks], self._offered_distance[pairs]])
        order = np.argsort(distance, axis=1, kind="stable")[:, : self._near.shape[1]]
        near = np.take_along_axis(near, order, axis=1)
        distance = np.take_along_axis(distance, order, axis=1)
        return np.where(np.isinf(distance), -1, near), distance

    def _to_holes_after(self, pairs: Ints) -> Floats:
        """From each pair's block to its nearest holes, once the pair's own is drilled."""
        blocks, offered = self._block[pairs], self._offered[pairs]
        apart = np.linalg.norm(self._as_drilled[offered] - self._places[blocks, None], axis=2)
        new = np.where(offered < 0, np.inf, apart).min(axis=1)
        return np.sort(np.column_stack([self._to_holes[blocks], new]), axis=1)[:, :NEAREST_HOLES]

    def _credit_for(self, near: Ints | None, to_holes: Floats) -> Floats:
        """With no neighbours given, they are taken to come from enough holes."""
        n_holes = (
            np.full(len(to_holes), np.nan) if near is None else count_holes(self._hole_of, near)
        )
        coverage = DrillCoverage(n_holes, to_holes[:, 0], drill_spacing(to_holes), self._scale)
        return credit_for(coverage, self._rules)

    def _solve(self, blocks: Ints, near: Ints) -> Floats:
        if not len(blocks):
            return np.empty(0)
        counts = (near >= 0).sum(axis=1)
        solved = solve_all(
            self._systems,
            self._xyz,
            near[:, : max(counts.max(), 1)],
            self._targets.take(blocks),
            self._monitor,
            Workload(2048),
        )
        return np.where(counts < self._least, np.nan, solved.variance)

    def _update(self, pairs: Ints, monitor: Monitor) -> None:
        for part in np.array_split(pairs, 1 + len(pairs) // _PAIRS_AT_ONCE):
            monitor.check()
            near = self._merged(part)[0]
            self._variance_after[part] = self._solve(self._block[part], near)
            self._credit_after[:, part] = self._credit_for(near, self._to_holes_after(part))
        self._is_stale[pairs] = False

    def _score(self, pairs: Ints) -> None:
        blocks = self._block[pairs]
        touched, own = np.unique(blocks, return_inverse=True)
        variance = self._variance_after[pairs] + self._offset[blocks]
        credit = self._credit_after[:, pairs]
        gain = self._prospects.take(blocks).worth(variance, credit) - self._worth_now(touched)[own]
        self._hole_gains += np.bincount(
            self._hole[pairs], gain - self._pair_gains[pairs], self._count
        )
        self._pair_gains[pairs] = gain
