"""Weighted statistics of samples, and the cell declustering that gives the weights."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints, Texts, group_means
from ..notation import round_significant
from .samples import Samples

# The grid's origins, along a cell's diagonal and in shares of a cell.
_ORIGINS = (np.arange(8) + 0.37) / 8
# A cell's three indices are packed into one 64-bit key.
_INDEX_BITS = 21


@dataclass(frozen=True)
class Summary:
    """The fields are the columns of Sample statistics' output."""

    count: int
    mean: float
    std_dev: float
    cv: float
    minimum: float
    q25: float
    median: float
    q75: float
    maximum: float
    decl_mean: float
    decl_std: float


@dataclass(frozen=True, eq=False)
class Declustering:
    """The samples' positions, and the size of the cell along each axis."""

    xyz: Floats
    cell: Floats


@dataclass(frozen=True, eq=False)
class DomainValues:
    """One field in one domain, or in all of them when `domain` is empty."""

    field: str
    domain: str
    rows: Ints
    values: Floats
    declustering: Declustering | None

    @classmethod
    def split(
        cls, grades: dict[str, Floats], domains: Texts | None, declustering: Declustering | None
    ) -> list[DomainValues]:
        groups = []
        for field, values in grades.items():
            for domain in sorted({"", *(() if domains is None else domains)}):
                rows = np.flatnonzero(~np.isnan(values) & (not domain or domains == domain))
                if not len(rows):
                    continue
                own = replace(declustering, xyz=declustering.xyz[rows]) if declustering else None
                groups.append(cls(field, domain, rows, values[rows], own))
        return groups

    @cached_property
    def weights(self) -> Floats:
        if self.declustering is None:
            return np.ones(len(self.values))
        return declustering_weights(self.declustering.xyz, self.declustering.cell)

    @cached_property
    def summary(self) -> Summary:
        return summarise(self.values, self.weights if self.declustering else None)

    def means_by_cell(self, declustering: Declustering) -> tuple[Floats, Floats]:
        """The cell's width and the declustered mean, from tiny cells to four times the chosen."""
        xyz, cell = declustering.xyz, declustering.cell
        factors = np.linspace(0.04, 2, 15) ** 2
        means = [
            np.average(self.values, weights=declustering_weights(xyz, cell * k)) for k in factors
        ]
        return factors * cell[0], np.array(means)


def summarise(values: Floats, weights: Floats | None) -> Summary:
    """The declustered figures are NaN without weights."""
    mean = float(values.mean())
    spread = float(values.std(ddof=1)) if len(values) > 1 else np.nan
    declustered = declustered_spread = np.nan
    if weights is not None:
        declustered = float(np.average(values, weights=weights))
        declustered_spread = float(
            np.sqrt(np.average((values - declustered) ** 2, weights=weights))
        )
    low, q25, median, q75, high = map(float, np.percentile(values, [0, 25, 50, 75, 100]))
    return Summary(
        count=len(values),
        mean=mean,
        std_dev=spread,
        cv=spread / mean if mean else np.nan,
        minimum=low,
        q25=q25,
        median=median,
        q75=q75,
        maximum=high,
        decl_mean=declustered,
        decl_std=declustered_spread,
    )


def cumulative(values: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """The values in order, and the share of weight below the middle of each."""
    order = np.argsort(values, kind="stable")
    return values[order], (np.cumsum(weights[order]) - weights[order] / 2) / weights.sum()


def quantiles(values: Floats, weights: Floats, shares: ArrayLike) -> Floats:
    ordered, below = cumulative(values, weights)
    return np.interp(np.asarray(shares), below, ordered)


def usual_cell(samples: Samples) -> float:
    """The hole spacing of the sparsely drilled parts, the customary size for declustering."""
    holes = np.unique(samples.hole_codes(), return_inverse=True)[1]
    plan = np.unique(group_means(samples.xyz[:, :2], holes).round(3), axis=0)
    if len(plan) < 4:
        return float(np.ptp(samples.xyz, axis=0).max()) / 4 or 1.0
    # The first that a hole finds is itself.
    to_second_nearest = cKDTree(plan).query(plan, [3])[0]
    return round_significant(float(np.percentile(to_second_nearest, 85)), 2)


def declustering_weights(xyz: Floats, cell: ArrayLike) -> Floats:
    """Each occupied cell weighs the same, averaged over several origins. The mean weight is 1."""
    position = (xyz - xyz.min(axis=0)) / cell
    weights = np.zeros(len(xyz))
    for shift in _ORIGINS:
        x, y, z = np.minimum(position + shift, 2**_INDEX_BITS - 1).astype(np.int64).T
        keys = x + (y << _INDEX_BITS) + (z << 2 * _INDEX_BITS)
        _, own_cell, samples_in = np.unique(keys, return_inverse=True, return_counts=True)
        occupied = len(samples_in)
        weights += 1 / (samples_in[own_cell] * occupied)
    return weights / weights.mean()


def sample_weights(samples: Samples) -> Floats:
    """Declustering by cells of the hole spacing, each a tenth of the drilled height."""
    cell = usual_cell(samples)
    height = max(np.ptp(samples.xyz[:, 2]) / 10, 1e-3)
    return declustering_weights(samples.xyz, [cell, cell, height])


def declustered_mean(samples: Samples) -> float:
    return float(np.average(samples.values, weights=sample_weights(samples)))
