"""Covariances between samples and blocks, for many blocks at once.

Offsets have the shape (3, neighbours, blocks) and lie along the block model's axes, measured
from each block's centre. With blocks last, every operation runs over long contiguous rows.
"""

from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from ..arrays import Floats
from ..drillholes.samples import SAME_LENGTH
from ..errors import InputError
from ..geometry.ellipsoid import plan_axes
from ..language import tr
from ..variography.model import SHAPES, SPATIAL_SHAPES, Shape, VariogramModel

Discretization = tuple[int, int, int]
POINT: Discretization = (1, 1, 1)
MOST_POINTS = 4096


@dataclass(frozen=True, eq=False)
class _Term:
    contribution: float
    shape: Shape
    # Triangular, so that reduced Z depends on Z alone and reduced Y on Y and Z.
    metric: Floats

    def reduced(self, offsets: Floats) -> Floats:
        return np.einsum("ij,j...->i...", self.metric, offsets)

    def covariance(self, kernel: Floats, points: int = 1) -> Floats:
        """From the kernel summed over `points` points; overwrites it."""
        kernel *= -self.contribution * self.shape.scale / points
        kernel += self.contribution * (1 - self.shape.offset)
        return kernel


class Covariance:
    """A block is discretised at the centres of equal cells, and its averages have no nugget."""

    def __init__(
        self, model: VariogramModel, rotation: float, points: Discretization, is_cross: bool = False
    ) -> None:
        _check(model, points, is_cross)
        self.model, self.points = model, points
        self.axes = plan_axes(rotation)
        self._terms = []
        for structure in model.structures:
            metric = np.linalg.qr(structure.ranges.to_unit_sphere @ self.axes.T)[1]
            metric[np.abs(metric) < 1e-15 * np.abs(metric).max()] = 0
            self._terms.append(_Term(structure.contribution, SHAPES[structure.shape], metric))

    def among(self, offsets: Floats, out: Floats) -> None:
        """Fill `out[j, i]` for i >= j with the covariance between neighbours i and j."""
        count = offsets.shape[1]
        reduced = [term.reduced(offsets) for term in self._terms]
        for j in range(count):
            out[j, j] = self.model.sill
            row = out[j, j + 1 : count]
            if not reduced:
                row[:] = 0
            for number, (term, position) in enumerate(zip(self._terms, reduced)):
                apart = position[:, j + 1 :] - position[:, j : j + 1]
                squared = np.einsum("a...,a...->...", apart, apart, out=None if number else row)
                part = term.covariance(term.shape.kernel(squared))
                if number:
                    row += part

    def matrix(self, offsets: Floats) -> Floats:
        """The covariances among one set of (3, samples) offsets."""
        total = self.model.nugget * np.eye(offsets.shape[1])
        for term in self._terms:
            position = term.reduced(offsets).T
            total += term.covariance(term.shape.kernel(cdist(position, position, "sqeuclidean")))
        return total

    def between(self, lags: Floats) -> Floats:
        """The covariance of two points, for (3, ...) lags."""
        total = self.model.nugget * (np.einsum("a...,a...->...", lags, lags) < SAME_LENGTH**2)
        for term in self._terms:
            apart = term.reduced(lags)
            total += term.covariance(term.shape.kernel(np.einsum("a...,a...->...", apart, apart)))
        return total

    def to_block(self, offsets: Floats, size: Floats) -> Floats:
        """The mean covariance of each neighbour with its block. `size` is (3, 1 or blocks)."""
        if self.points == POINT:
            return self.between(offsets)
        total = np.zeros(offsets.shape[1:])
        for term in self._terms:
            total += term.covariance(self._summed(term, offsets, size), int(np.prod(self.points)))
        return total

    def within_block(self, size: Floats) -> Floats:
        """C(V, V) for each column of `size`, from the distinct lags between its points."""
        if self.points == POINT:
            return np.full(size.shape[1], self.model.sill)
        counts = np.array(self.points)[:, None]
        steps = np.indices([2 * count - 1 for count in self.points]).reshape(3, -1) - (counts - 1)
        share = np.prod((counts - np.abs(steps)) / counts**2, axis=0)
        distinct, which = np.unique(size, axis=1, return_inverse=True)
        lags = (steps / counts)[:, :, None] * distinct[:, None, :]
        total = np.zeros(distinct.shape[1])
        for term in self._terms:
            kernel = term.shape.kernel(np.square(term.reduced(lags)).sum(axis=0))
            total += np.einsum("l,ln->n", share, term.covariance(kernel))
        return total[which.ravel()]

    def _summed(self, term: _Term, offsets: Floats, size: Floats) -> Floats:
        """The kernel between each neighbour and its block's points, summed over the points."""
        u, v, w = term.reduced(offsets)
        xs, ys, zs = (
            ((np.arange(count) + 0.5) / count - 0.5)[:, None] * length
            for count, length in zip(self.points, size)
        )
        m = term.metric
        aligned = not m[0, 1:].any()
        along_x = [np.square(u - m[0, 0] * x) for x in xs] if aligned else []
        total, squared = np.zeros_like(u), np.empty_like(u)
        for z in zs:
            along_z = np.square(w - m[2, 2] * z)
            for y in ys:
                across = v - (m[1, 1] * y + m[1, 2] * z)
                across *= across
                across += along_z
                for i, x in enumerate(xs):
                    if aligned:
                        np.add(along_x[i], across, out=squared)
                    else:
                        np.subtract(u, m[0, 0] * x + m[0, 1] * y + m[0, 2] * z, out=squared)
                        squared *= squared
                        squared += across
                    total += term.shape.kernel(squared)
        return total


def _check(model: VariogramModel, points: Discretization, is_cross: bool) -> None:
    if any(structure.shape not in SPATIAL_SHAPES for structure in model.structures):
        raise InputError(
            tr("The shapes lin and per are for belt series. For kriging, use sph, exp or gau.")
        )
    if model.sill <= 0 and not is_cross:
        raise InputError(tr("The model's sill is zero. Give it a contribution above zero."))
    if np.prod(points, dtype=float) > MOST_POINTS:
        raise InputError(
            tr(
                "DISCRETIZATION is the number of points along each side of a block, at most "
                "{limit} in all. 4x4x2 is usually enough.",
                limit=MOST_POINTS,
            )
        )
