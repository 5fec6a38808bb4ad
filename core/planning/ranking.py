"""Chooses holes one at a time, each the one that upgrades most ore for its length."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..arrays import Flags, Floats, Ints
from ..drillholes.nearest_holes import NEAREST_HOLES, hole_distances
from ..drillholes.samples import COINCIDENT, SAME_LENGTH, Samples, spatial_order
from ..kriging.covariance import POINT, Covariance
from ..kriging.engine import Targets, Workload, solve_all
from ..kriging.equations import OneVariable
from ..kriging.passes import count_holes
from ..kriging.search import NeighbourSearch
from ..kriging.systems import Systems
from ..monitor import Monitor
from ..resources.method import RiskMethod
from ..resources.support import Support, drill_spacing, scale_of
from .prospects import Prospects, credit_for
from .virtual_holes import VirtualHoles

_MOST_PAIRS, _MOST_BLOCKS = 500_000, 12_000
_WIDEST, _USUAL_PER_HOLE = 24, 4
_RESOLVED_AT_ONCE = 16


@dataclass(frozen=True)
class Allowance:
    holes: float = np.inf
    metres: float = np.inf


def rank_holes(
    candidates: VirtualHoles,
    existing: Samples,
    targets: Targets,
    prospects: Prospects,
    method: RiskMethod,
    allowance: Allowance,
    separation: float,
    monitor: Monitor,
) -> tuple[Ints, Floats]:
    """The chosen candidates in order, and the ore that each is expected to upgrade."""
    scores = _Scores(candidates, existing, targets, prospects, method, monitor.part(0, 0.3))
    is_open, metres = np.ones(len(candidates), dtype=bool), 0.0
    samples, gains = cKDTree(candidates.samples.xyz), []
    chosen: list[int] = []
    while len(chosen) < allowance.holes:
        monitor.part(0.3, 1).progress(
            max(len(chosen) / min(allowance.holes, len(candidates)), metres / allowance.metres)
        )
        is_open &= candidates.lengths <= allowance.metres - metres + 1e-6
        rates = scores.rates(is_open, candidates.lengths)
        if rates.max() <= 0:
            break
        # Rounding keeps equal holes in their spatial order.
        best = int(np.argmax(np.round(rates / rates.max(), 9)))
        chosen.append(best)
        gains.append(rates[best] * candidates.lengths[best])
        metres += candidates.lengths[best]
        is_open &= (
            np.hypot(*(candidates.collars - candidates.collars[best])[:, :2].T) >= separation - 1e-6
        )
        holes = candidates.samples.hole_codes()
        crossed = samples.query_ball_point(candidates.samples.xyz[holes == best], COINCIDENT)
        is_open[holes[np.concatenate(crossed).astype(int)]] = False
        scores.drill(best, is_open)
    return np.array(chosen, dtype=int), np.array(gains)


class _Scores:
    """For each pair of a block and a candidate that would enter its neighbourhood, how far the
    block's variance would fall. A large model is scored on an even sample of its blocks.
    """

    def __init__(
        self,
        candidates: VirtualHoles,
        existing: Samples,
        targets: Targets,
        prospects: Prospects,
        method: RiskMethod,
        monitor: Monitor,
    ) -> None:
        own = method.neighbourhood
        width, per_hole = (
            min(own.max_samples or _WIDEST, _WIDEST),
            own.max_per_hole or _USUAL_PER_HOLE,
        )
        limits = replace(
            own,
            min_samples=min(own.min_samples, width),
            max_samples=width,
            max_per_hole=per_hole,
            max_per_octant=0,
        )
        search = NeighbourSearch(existing, own.first_search(method.model), limits)
        self._xyz, self._first_new = np.vstack([search.xyz, candidates.samples.xyz]), len(existing)
        self._points, self._radius = search.stretched(self._xyz), search.radius
        self._count, self._holes, self._per_hole = (
            len(candidates),
            candidates.samples.hole_codes(),
            per_hole,
        )
        self._least, self._monitor = max(limits.min_samples, 1), monitor.part(1, 1)
        points = (
            POINT if targets.discretization == POINT else (2, 2, min(targets.discretization[2], 2))
        )
        self._systems = Systems(
            OneVariable(Covariance(method.model.with_unit_sill(), targets.rotation, points))
        )

        order = spatial_order(targets.xyz)[np.random.default_rng(0).permutation(len(targets))]
        # A trial first, to see how many pairs a block makes.
        self._take_blocks(targets.take(order[:300]), search, monitor)
        pairs_each = max(len(self._block), 1) / len(self._near)
        rows = order[: int(np.clip(_MOST_PAIRS / pairs_each, 300, _MOST_BLOCKS))]
        self._take_blocks(targets.take(rows), search, monitor)
        sampled = prospects.take(rows)
        self._prospects = replace(sampled, weights=sampled.weights * len(targets) / len(rows))
        self._variance = self._solve(np.arange(len(rows)), self._near)
        self._rules, self._scale = method.rules, scale_of(existing, method.model)
        old_holes = existing.drilled[search.order]
        self._hole_of = np.concatenate([old_holes, self._holes + old_holes.max() + 1, [-1]])
        self._to_holes = hole_distances(existing, self._targets.xyz, self._monitor)
        self._credit = self._credit_for(self._near, self._to_holes)
        self._credit_after = np.ones((2, len(self._block)))
        # The ranking's leaner kriging is off by about the same before and after a hole.
        self._offset = np.nan_to_num(sampled.variance - self._variance)
        self._is_stale = np.zeros(len(self._block), dtype=bool)
        self._gain = np.zeros(len(self._block))
        self._after = np.zeros(len(self._block))
        self._update(np.arange(len(self._block)), monitor)
        self._score(np.arange(len(self._block)))

    def rates(self, is_open: Flags, lengths: Floats) -> Floats:
        """Gain per length. Stale gains are optimistic, so only the leaders need solving again."""
        while True:
            rates = np.where(is_open, np.bincount(self._hole, self._gain, self._count) / lengths, 0)
            is_stale = np.bincount(self._hole, self._is_stale, self._count) * is_open > 0
            leaders = np.argsort(-rates, kind="stable")[:_RESOLVED_AT_ONCE]
            if not is_stale[leaders[0]]:
                return rates
            pairs = np.flatnonzero(self._is_stale & np.isin(self._hole, leaders))
            self._update(pairs, self._monitor)
            self._score(pairs)

    def drill(self, hole: int, is_open: Flags) -> None:
        pairs = np.flatnonzero(self._hole == hole)
        blocks, before = self._block[pairs], self._variance.copy()
        self._near[blocks], self._distance[blocks] = self._merged(pairs)
        self._variance[blocks] = self._solve(blocks, self._near[blocks])
        self._to_holes[blocks] = self._to_holes_after(pairs)
        self._credit[:, blocks] = self._credit_for(self._near[blocks], self._to_holes[blocks])
        touched = np.zeros(len(before), dtype=bool)
        touched[blocks] = True
        is_live = is_open[self._hole] & (
            self._offered_distance[:, 0] < self._distance[self._block, -1]
        )
        changed = np.flatnonzero(is_live & touched[self._block])
        # Until it is solved again, a pair is taken to shrink the variance in the same proportion.
        self._after[changed] *= np.nan_to_num(self._variance / np.maximum(before, 1e-9), nan=1)[
            self._block[changed]
        ]
        self._credit_after[:, changed] = self._credit_for(None, self._to_holes_after(changed))
        self._is_stale[changed] = True
        self._gain[~is_live], self._is_stale[~is_live] = 0, False
        self._score(changed)

    def _take_blocks(self, targets: Targets, search: NeighbourSearch, monitor: Monitor) -> None:
        self._targets, self._centres = targets, search.stretched(targets.xyz)
        self._near: Ints = search.find(targets.xyz, search.limits.max_samples, monitor)
        self._distance: Floats = self._distances(np.arange(len(targets)), self._near)
        self._pair_up(monitor)

    def _pair_up(self, monitor: Monitor) -> None:
        """Each candidate offers a block its nearest samples, if they beat the block's farthest."""
        reach = np.minimum(self._distance[:, -1], self._radius) ** 2
        blocks, offers = [], []
        for rows in np.split(
            np.arange(len(self._holes)) + self._first_new, np.flatnonzero(np.diff(self._holes)) + 1
        ):
            monitor.check()
            points = self._points[rows]
            outside = self._centres - self._centres.clip(points.min(axis=0), points.max(axis=0))
            near = np.flatnonzero(np.einsum("na,na->n", outside, outside) <= reach)
            squared = cdist(self._centres[near], points, "sqeuclidean")
            is_near = squared.min(axis=1) <= reach[near]
            nearest = np.argsort(squared[is_near], axis=1, kind="stable")[:, : self._per_hole]
            blocks.append(near[is_near])
            offers.append(
                np.pad(
                    rows[nearest],
                    [(0, 0), (0, self._per_hole - nearest.shape[1])],
                    constant_values=-1,
                )
            )
        self._block: Ints = np.concatenate(blocks)
        self._offered = np.vstack(offers)
        self._hole = np.repeat(np.arange(self._count), list(map(len, blocks)))
        self._offered_distance = self._distances(self._block, self._offered)

    def _distances(self, blocks: Ints, near: Ints) -> Floats:
        distance = np.linalg.norm(self._points[near] - self._centres[blocks, None], axis=2)
        return np.where((near < 0) | (distance > self._radius + SAME_LENGTH), np.inf, distance)

    def _merged(self, pairs: Ints) -> tuple[Ints, Floats]:
        blocks = self._block[pairs]
        distance = np.hstack([self._distance[blocks], self._offered_distance[pairs]])
        order = np.argsort(distance, axis=1, kind="stable")[:, : self._near.shape[1]]
        near, distance = (
            np.take_along_axis(a, order, axis=1)
            for a in (np.hstack([self._near[blocks], self._offered[pairs]]), distance)
        )
        return np.where(np.isinf(distance), -1, near), distance

    def _to_holes_after(self, pairs: Ints) -> Floats:
        """From each pair's block to its nearest holes, once the pair's own is drilled."""
        blocks, offered = self._block[pairs], self._offered[pairs]
        apart = np.linalg.norm(self._xyz[offered] - self._targets.xyz[blocks, None], axis=2)
        new = np.where(offered < 0, np.inf, apart).min(axis=1)
        return np.sort(np.column_stack([self._to_holes[blocks], new]), axis=1)[:, :NEAREST_HOLES]

    def _credit_for(self, near: Ints | None, to_holes: Floats) -> Floats:
        """With no neighbours given, they are taken to come from enough holes."""
        n_holes = (
            np.full(len(to_holes), np.nan) if near is None else count_holes(self._hole_of, near)
        )
        support = Support(n_holes, to_holes[:, 0], drill_spacing(to_holes), self._scale)
        return credit_for(support, self._rules)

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
        for part in np.array_split(pairs, 1 + len(pairs) // 60_000):
            monitor.check()
            near = self._merged(part)[0]
            self._after[part] = self._solve(self._block[part], near)
            self._credit_after[:, part] = self._credit_for(near, self._to_holes_after(part))
        self._is_stale[pairs] = False

    def _score(self, pairs: Ints) -> None:
        blocks = self._block[pairs]
        now = self._prospects.worth(self._variance + self._offset, self._credit)
        variance, credit = self._after[pairs] + self._offset[blocks], self._credit_after[:, pairs]
        self._gain[pairs] = self._prospects.take(blocks).worth(variance, credit) - now[blocks]
