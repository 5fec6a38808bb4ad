"""Builds the kriging systems for a chunk of targets whose neighbours are known."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..monitor import Monitor
from .covariance import Covariance
from .solver import Solution, factor_shared, solve_shared, solve_stacked

# Past this many neighbours, LAPACK on one matrix beats array operations on a stack.
_WIDEST_STACK = 96


@dataclass(frozen=True, eq=False)
class Weights:
    """One row a system."""

    weights: Floats
    variance: Floats

    @classmethod
    def joined(cls, parts: list[Weights]) -> Weights:
        return cls(*(np.concatenate(arrays) for arrays in zip(*(vars(p).values() for p in parts))))


def offsets_to(xyz: Floats, neighbours: Ints, centres: Floats) -> Floats:
    """Neighbour minus centre, as (3, neighbours, targets). Differences stay exact at UTM size."""
    index = np.ascontiguousarray(neighbours.T, dtype=np.intp)
    offsets = np.empty((3, *index.shape))
    for axis in range(3):
        np.subtract(xyz[:, axis][index], centres[:, axis].copy(), out=offsets[axis])
    return offsets


class OrdinarySystems:
    def __init__(self, covariance: Covariance) -> None:
        self.covariance = covariance
        self._last_factor: tuple[bytes, Floats] = (b"", np.empty(0))

    def is_stacked(self, width: int) -> bool:
        return width <= _WIDEST_STACK

    def chunk_size(self, usual: int, width: int) -> int:
        """Fewer targets at once when each is dear, so that cancelling stays quick."""
        cost = width * (np.prod(self.covariance.points) + min(width, _WIDEST_STACK))
        return int(np.clip(6_000_000 // cost, 1, usual))

    def solve(
        self, xyz: Floats, neighbours: Ints, centres: Floats, size: Floats, monitor: Monitor
    ) -> Weights:
        offsets = offsets_to(xyz, neighbours, centres)
        if self.covariance.axes[0, 0] != 1:
            offsets = np.einsum("ij,jkn->ikn", self.covariance.axes, offsets)
        present = neighbours.T >= 0
        if self.is_stacked(len(present)):
            weights, gain = self._stacked(offsets, present, size)
        else:
            weights, gain = self._shared(offsets, neighbours, size, monitor)
        variance = self.covariance.within_block(size) - gain
        # Rounding leaves -1e-16 where a point sits on a sample.
        return Weights(weights.T, np.maximum(variance, 0))

    def _sides(self, offsets: Floats, size: Floats) -> tuple[Floats, Floats]:
        """Each neighbour's covariance with the block and its constraints; then their targets."""
        to_block = self.covariance.to_block(offsets, size)
        sides = np.stack([to_block, np.ones_like(to_block)], axis=1)
        return sides, np.ones((1, offsets.shape[2]))

    def _stacked(self, offsets: Floats, present: Floats, size: Floats) -> tuple[Floats, Floats]:
        width, count = present.shape
        sides, wanted = self._sides(offsets, size)
        system = np.empty((width, width + sides.shape[1], count))
        self.covariance.among(offsets, system)
        system[:, width:] = sides
        if not present.all():
            # A missing neighbour is related to nothing, so its weight comes out as zero.
            for j in range(width):
                system[j, j + 1 : width] *= present[j + 1 :]
                system[j, j + 1 :] *= present[j]
        return _weights_and_gain(solve_stacked(system, wanted))

    def _shared(
        self, offsets: Floats, neighbours: Ints, size: Floats, monitor: Monitor
    ) -> tuple[Floats, Floats]:
        """Targets that use the same samples share one factorisation."""
        order = np.argsort(neighbours, axis=1).T
        offsets = np.take_along_axis(offsets, order[None], axis=1)
        sides, wanted = self._sides(offsets, size)
        sets: dict[bytes, list[int]] = {}
        for target, row in enumerate(np.sort(neighbours, axis=1)):
            sets.setdefault(row[row >= 0].tobytes(), []).append(target)
        weights, gain = np.zeros(order.shape), np.zeros(len(neighbours))
        for key, members in sets.items():
            monitor.check()
            if key:
                used = slice(-len(key) // neighbours.itemsize, None)
                lower = self._factor(key, offsets[:, used, members[0]])
                solution = solve_shared(lower, sides[used][..., members], wanted[:, members])
                found, gain[members] = _weights_and_gain(solution)
                weights[order[used][:, members], members] = found
        return weights, gain

    def _factor(self, key: bytes, offsets: Floats) -> Floats:
        if self._last_factor[0] != key:
            self._last_factor = key, factor_shared(self.covariance.matrix(offsets))
        return self._last_factor[1]


def _weights_and_gain(solution: Solution) -> tuple[Floats, Floats]:
    return solution.weights, solution.explained - solution.lagrange
