"""Builds and solves the kriging systems for a chunk of targets whose neighbours are known."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Ints
from ..monitor import Monitor
from .equations import ORDINARY, OneVariable
from .solver import Solution, factor_shared, solve_shared, solve_stacked

# Past this many neighbours, LAPACK on one matrix beats array operations on a stack.
_WIDEST_STACK = 96
# Samples that are nearly in line pass for solvable, but give a variance of many sills.
_WILDEST_DRIFT = 20
_COVARIANCES_IN_A_CHUNK = 12_000_000


@dataclass(frozen=True, eq=False)
class Weights:
    """One row a system. `fell_back` marks where a drift gave way to ordinary kriging."""

    weights: Floats
    variance: Floats
    efficiency: Floats
    slope: Floats
    fell_back: Flags

    @classmethod
    def joined(cls, parts: list[Weights]) -> Weights:
        return cls(
            weights=np.concatenate([part.weights for part in parts]),
            variance=np.concatenate([part.variance for part in parts]),
            efficiency=np.concatenate([part.efficiency for part in parts]),
            slope=np.concatenate([part.slope for part in parts]),
            fell_back=np.concatenate([part.fell_back for part in parts]),
        )


def offsets_to(xyz: Floats, neighbours: Ints, centres: Floats) -> Floats:
    """Neighbour minus centre, as (3, neighbours, targets). Differences stay exact at UTM size."""
    index = np.ascontiguousarray(neighbours.T, dtype=np.intp)
    offsets = np.empty((3, *index.shape))
    for axis in range(3):
        np.subtract(xyz[:, axis][index], centres[:, axis].copy(), out=offsets[axis])
    return offsets


class Systems:
    def __init__(self, equations: OneVariable) -> None:
        self.equations, self.covariance = equations, equations.covariance
        self._last_factor: tuple[bytes, Floats] = (b"", np.empty(0))

    def is_stacked(self, width: int) -> bool:
        return width <= _WIDEST_STACK

    def chunk_size(self, usual: int, width: int) -> int:
        """Fewer targets at once when each is dear, so that cancelling stays quick."""
        covariances = width * (np.prod(self.covariance.points) + min(width, _WIDEST_STACK))
        return int(np.clip(_COVARIANCES_IN_A_CHUNK // covariances, 1, usual))

    def solve(
        self, xyz: Floats, neighbours: Ints, centres: Floats, size: Floats, monitor: Monitor
    ) -> Weights:
        offsets = offsets_to(xyz, neighbours, centres)
        if self.covariance.axes[0, 0] != 1:
            offsets = np.einsum("ij,jkn->ikn", self.covariance.axes, offsets)
        if self.is_stacked(neighbours.shape[1]):
            solution = self._stacked(offsets, neighbours.T, size)
        else:
            solution = self._shared(offsets, neighbours, size, monitor)
        within = self.covariance.within_block(size)
        # σ² = C(V, V) - Σ λ c + Σ μ f. Rounding leaves -1e-16 where a point sits on a sample.
        variance = np.maximum(within - solution.explained + solution.lagrange, 0)
        fell_back = np.zeros(len(centres), dtype=bool)
        if self.equations.drift > ORDINARY:
            is_wild = variance > _WILDEST_DRIFT * self.covariance.model.sill
            fell_back = solution.unsupported | is_wild
        with np.errstate(divide="ignore", invalid="ignore"):
            # The slope is Cov(Z, Z*) / Var(Z*), and Var(Z*) = Σ λ c + Σ μ f.
            slope = solution.explained / (solution.explained + solution.lagrange)
            efficiency = 1 - variance / within
        found = Weights(solution.weights.T, variance, efficiency, slope, fell_back)
        if fell_back.any():
            sizes = size if size.shape[1] == 1 else size[:, fell_back]
            plain = Systems(OneVariable(self.covariance)).solve(
                xyz, neighbours[fell_back], centres[fell_back], sizes, monitor
            )
            found.weights[fell_back] = plain.weights
            found.variance[fell_back] = plain.variance
            found.efficiency[fell_back] = plain.efficiency
            found.slope[fell_back] = plain.slope
        return found

    def _stacked(self, offsets: Floats, neighbours: Ints, size: Floats) -> Solution:
        width, count = neighbours.shape
        present = neighbours >= 0
        sides, wanted = self.equations.sides(offsets, neighbours, size)
        system = np.empty((width, width + sides.shape[1], count))
        self.equations.among(offsets, system)
        system[:, width:] = sides
        if not present.all():
            # A missing neighbour is related to nothing, so its weight comes out as zero.
            for j in range(width):
                system[j, j + 1 : width] *= present[j + 1 :]
                system[j, j + 1 :] *= present[j]
        return solve_stacked(system, wanted)

    def _shared(
        self, offsets: Floats, neighbours: Ints, size: Floats, monitor: Monitor
    ) -> Solution:
        """Targets that use the same samples share one factorisation."""
        order, ordered = np.argsort(neighbours, axis=1).T, np.sort(neighbours, axis=1)
        offsets = np.take_along_axis(offsets, order[None], axis=1)
        sides, wanted = self.equations.sides(offsets, ordered.T, size)
        sets: dict[bytes, list[int]] = {}
        for target, row in enumerate(ordered):
            sets.setdefault(row[row >= 0].tobytes(), []).append(target)
        whole = Solution(
            weights=np.zeros(order.shape),
            explained=np.zeros(len(neighbours)),
            lagrange=np.zeros(len(neighbours)),
            unsupported=np.ones(len(neighbours), dtype=bool),
        )
        for key, members in sets.items():
            monitor.check()
            if not key:
                continue
            # The padding was sorted to the front.
            used = slice(-len(key) // neighbours.itemsize, None)
            if self._last_factor[0] != key:
                first = members[0]
                matrix = self.equations.matrix(offsets[:, used, first], ordered[first, used])
                self._last_factor = key, factor_shared(matrix)
            part = solve_shared(self._last_factor[1], sides[used][..., members], wanted[:, members])
            whole.weights[order[used][:, members], members] = part.weights
            whole.explained[members] = part.explained
            whole.lagrange[members] = part.lagrange
            whole.unsupported[members] = part.unsupported
        return whole
