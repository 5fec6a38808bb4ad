"""Chooses holes one at a time by the ore that each upgrades for its length, and then exchanges
them.

An early hole is placed without knowing of those that follow, and is often better a little way off.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Ints
from ..drillholes.samples import COINCIDENT
from ..monitor import Monitor
from .hole_scores import HoleScores
from .virtual_holes import VirtualHoles

# A second round changes few holes, and takes as long as the first.
USUAL_ROUNDS = 1


@dataclass(frozen=True)
class Allowance:
    holes: float = np.inf
    metres: float = np.inf


class Plan:
    """The holes `chosen` so far, and which others may still be."""

    def __init__(
        self, candidates: VirtualHoles, scores: HoleScores, allowance: Allowance, separation: float
    ) -> None:
        self._candidates, self._scores = candidates, scores
        self._allowance, self._separation = allowance, separation
        self._samples = cKDTree(candidates.samples.xyz)
        self._barred = np.zeros(len(candidates), dtype=int)
        self.chosen: list[int] = []

    def fill(self, monitor: Monitor, takes_all: bool = False) -> Floats:
        """Adds holes until the allowance is spent, and gives the gain of each."""
        most, metres = self._allowance.holes, self._allowance.metres
        gains = []
        while len(self.chosen) < most:
            monitor.progress(
                max(len(self.chosen) / min(most, len(self._barred)), self._metres / metres)
            )
            hole, gain = self._scores.best(self._is_open, self._candidates.lengths)
            if gain <= 1e-12 * self._scores.worth and not takes_all:
                break
            self._add(hole)
            gains.append(gain)
        return np.array(gains)

    def exchange(self, monitor: Monitor) -> int:
        """Takes out each hole in turn and puts in the best there is, which may be the same.
        Gives the number that changed.
        """
        holes = list(self.chosen)
        changed = 0
        for number, old in enumerate(holes):
            monitor.progress(number / len(holes))
            before = self._scores.worth
            self._remove(old)
            is_open, lengths = self._is_open, self._candidates.lengths
            # A longer hole must earn its length, and a shorter one at least as much ore.
            new, gain = self._scores.best(is_open, np.maximum(lengths, lengths[old]))
            is_better = self._scores.worth + gain > before * (1 + 1e-6)
            self._add(new if is_better else old)
            changed += is_better
        return changed

    def _remove(self, hole: int) -> None:
        self.chosen.remove(hole)
        self._barred -= self._clashing(hole)
        self._scores.undo(hole)

    @property
    def _metres(self) -> float:
        return float(self._candidates.lengths[self.chosen].sum())

    @property
    def _is_open(self) -> Flags:
        left = self._allowance.metres - self._metres
        return (self._barred == 0) & (self._candidates.lengths <= left + 1e-6)

    def _add(self, hole: int) -> None:
        self.chosen.append(hole)
        self._barred += self._clashing(hole)
        self._scores.drill(hole)

    def _clashing(self, hole: int) -> Flags:
        """The candidates that start too near this one, or pass through it."""
        collars, samples = self._candidates.collars, self._candidates.samples
        clashes = np.hypot(*(collars - collars[hole])[:, :2].T) < self._separation - 1e-6
        holes = samples.hole_codes()
        crossed = self._samples.query_ball_point(samples.xyz[holes == hole], COINCIDENT)
        clashes[holes[np.concatenate(crossed).astype(int)]] = True
        return clashes


def rank_holes(
    candidates: VirtualHoles,
    scores_of: Callable[[VirtualHoles, Monitor], HoleScores],
    allowance: Allowance,
    separation: float,
    rounds: int,
    monitor: Monitor,
) -> tuple[Ints, Floats]:
    """The chosen candidates in order, and the ore that each is expected to upgrade."""
    plan = Plan(candidates, scores_of(candidates, monitor.part(0, 0.15)), allowance, separation)
    gains = plan.fill(monitor.part(0.15, 0.35))
    is_changed = False
    for number in range(rounds if len(gains) > 1 else 0):
        if not plan.exchange(monitor.part(0.35, 0.95).share(number, rounds)):
            break
        is_changed = True
    if not is_changed:
        return np.array(plan.chosen, dtype=int), gains
    plan.fill(monitor.part(0.95, 0.95))
    # The best of them are to be drilled first.
    chosen = np.sort(plan.chosen)
    kept = candidates.take(np.isin(np.arange(len(candidates)), chosen))
    ordered = Plan(kept, scores_of(kept, monitor.part(0.95, 0.95)), Allowance(len(kept)), 0)
    gains = ordered.fill(monitor.part(0.95, 1), takes_all=True)
    return chosen[ordered.chosen], gains
