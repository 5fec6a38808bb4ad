"""What sets one kind of kriging apart from another: its covariances and its constraints."""

from __future__ import annotations

from itertools import combinations_with_replacement

import numpy as np

from ..arrays import Floats, Ints
from ..variography.coregionalisation import Coregionalisation
from .covariance import POINT, Covariance, Discretization

SIMPLE, ORDINARY = -1, 0


class OneVariable:
    """`drift` is the order of the polynomial mean, or `SIMPLE` for a known one."""

    def __init__(self, covariance: Covariance, drift: int = ORDINARY, dimensions: int = 3) -> None:
        self.covariance, self.drift = covariance, drift
        # The axes that each term multiplies: [] is the constant, [0] is x, and [0, 1] is xy.
        self._terms = [
            list(axes)
            for order in range(drift + 1)
            for axes in combinations_with_replacement(range(dimensions), order)
        ]

    def among(self, offsets: Floats, out: Floats) -> None:
        self.covariance.among(offsets, out)

    def matrix(self, offsets: Floats, neighbours: Ints) -> Floats:
        return self.covariance.matrix(offsets)

    def sides(self, offsets: Floats, neighbours: Ints, size: Floats) -> tuple[Floats, Floats]:
        """Each neighbour's covariance with the block and its constraints; then their targets.

        The polynomial is in offsets from the block, so it is as exact at UTM size as near zero.
        """
        sides = np.empty((offsets.shape[1], 1 + len(self._terms), offsets.shape[2]))
        wanted = np.zeros((len(self._terms), offsets.shape[2]))
        sides[:, 0] = self.covariance.to_block(offsets, size)
        for number, axes in enumerate(self._terms):
            sides[:, 1 + number] = offsets[axes].prod(axis=0) if axes else 1
            if not axes:
                wanted[number] = 1
            elif len(axes) == 2 and axes[0] == axes[1]:
                # The mean of x² over the block's points. Those of x and xy are zero.
                points = self.covariance.points[axes[0]]
                wanted[number] = size[axes[0]] ** 2 * (1 - 1 / points**2) / 12
        return sides, wanted


class TwoVariables(OneVariable):
    """Ordinary cokriging. Samples from `first_secondary` on, and neighbours from the column
    `split` on, are of the secondary variable.
    """

    def __init__(
        self,
        model: Coregionalisation,
        rotation: float,
        points: Discretization,
        first_secondary: int,
        split: int,
    ) -> None:
        super().__init__(Covariance(model.primary, rotation, points))
        self._second = Covariance(model.secondary, rotation, POINT)
        self._cross = Covariance(model.cross, rotation, POINT, is_cross=True)
        self._cross_to_block = Covariance(model.cross, rotation, points, is_cross=True)
        self._first_secondary, self._split = first_secondary, split

    def among(self, offsets: Floats, out: Floats) -> None:
        split, count = self._split, offsets.shape[1]
        self.covariance.among(offsets[:, :split], out)
        self._second.among(offsets[:, split:], out[split:, split:])
        for j in range(split):
            out[j, split:count] = self._cross.between(offsets[:, split:] - offsets[:, j : j + 1])

    def matrix(self, offsets: Floats, neighbours: Ints) -> Floats:
        split = int((neighbours < self._first_secondary).sum())
        first, second = offsets[:, :split], offsets[:, split:]
        cross = self._cross.between(second[:, None] - first[:, :, None])
        return np.block(
            [[self.covariance.matrix(first), cross], [cross.T, self._second.matrix(second)]]
        )

    def sides(self, offsets: Floats, neighbours: Ints, size: Floats) -> tuple[Floats, Floats]:
        is_second = neighbours >= self._first_secondary
        # Only the rows that hold a variable need its covariance.
        firsts, seconds = (~is_second).any(axis=1), is_second.any(axis=1)
        own, cross = np.zeros((2, *neighbours.shape))
        own[firsts] = self.covariance.to_block(offsets[:, firsts], size)
        cross[seconds] = self._cross_to_block.to_block(offsets[:, seconds], size)
        sides = np.stack([np.where(is_second, cross, own), ~is_second, is_second], axis=1)
        return sides, np.outer([1.0, 0.0], np.ones(neighbours.shape[1]))
