"""Grades kriged domain by domain, and the swaths that check them against the samples."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Ints
from ..drillholes.samples import Samples
from ..drillholes.statistics import sample_weights
from ..geometry.ellipsoid import Ellipsoid, project
from ..geometry.fold import Fold
from ..resources.blocks import BlockModel
from ..variography.model import VariogramModel
from .engine import Estimates, Targets
from .search import Neighbourhood
from .unfolded import flat_samples

# In percent: the customary bound on global bias.
MOST_BIAS = 5
_UNLIMITED_PASS = 4


def percent_gap(mean: float, reference: float) -> float:
    return 100 * (mean / (reference or np.nan) - 1)


@dataclass(frozen=True, eq=False)
class KrigedDomain:
    """`rows` place its blocks in the whole model. `name` is empty when there are no domains.
    `shares` say how much of each of its `blocks` counts.
    """

    name: str
    samples: Samples
    model: VariogramModel
    rows: Ints
    estimates: Estimates
    blocks: BlockModel
    shares: Floats
    fold: Fold | None = None
    metal_cut: float = 0.0  # the share that a top cut took out

    @cached_property
    def unfolded(self) -> Samples:
        return flat_samples(self.samples, self.fold)

    @cached_property
    def volumes(self) -> Floats:
        return self.blocks.volumes * self.shares

    @cached_property
    def weights(self) -> Floats:
        return sample_weights(self.samples)

    @property
    def sample_mean(self) -> float:
        return float(np.average(self.samples.values, weights=self.weights))

    def mean_of(self, values: Floats) -> float:
        """By volume, over the blocks that were estimated."""
        known = ~np.isnan(self.estimates.value) & (self.volumes > 0)
        return (
            float(np.average(values[known], weights=self.volumes[known])) if known.any() else np.nan
        )

    @property
    def block_mean(self) -> float:
        return self.mean_of(self.estimates.value)

    @property
    def nearest_mean(self) -> float:
        return self.mean_of(self.nearest)

    @property
    def bias(self) -> float:
        """In percent, against the nearest-neighbour estimate of the very same ground."""
        return percent_gap(self.block_mean, self.nearest_mean)

    @cached_property
    def nearest(self) -> Floats:
        """The nearest-neighbour estimate of each block. It is unbiased but erratic, and so a check
        on the mean.
        """
        centres = self.fold.flattened(self.blocks.xyz) if self.fold else self.blocks.xyz
        return self.samples.values[nearest_sample(self.unfolded, centres, self.model)]


@dataclass(frozen=True, eq=False)
class KrigedGrade:
    """`limits` are the lowest and the highest that it can physically be. `unit` is the samples'."""

    name: str
    domains: list[KrigedDomain]
    limits: tuple[float, float] = (-np.inf, np.inf)
    unit: str = ""

    def beyond_limits(self, values: Floats) -> Flags:
        return (values < self.limits[0]) | (values > self.limits[1])


def nearest_sample(samples: Samples, points: Floats, model: VariogramModel) -> Ints:
    """In the shape of the model's longest structure."""
    stretch = model.longest_ranges().to_unit_sphere if model.structures else np.eye(3)
    own, others = (project(xyz - samples.xyz[0], stretch) for xyz in (samples.xyz, points))
    return cKDTree(own, balanced_tree=False).query(others, workers=-1)[1]


def gathered(domains: list[KrigedDomain], count: int) -> Estimates:
    """For all `count` blocks. Those in no domain have no estimate."""
    return placed([(domain.rows, domain.estimates) for domain in domains], count)


def with_unlimited_pass(
    estimate: Callable[..., Estimates],
    samples: Samples,
    targets: Targets,
    neighbourhood: Neighbourhood,
    needed: Flags,
) -> Estimates:
    """A fourth pass, of unlimited reach, for the `needed` targets that the usual three left
    empty.
    """
    result = estimate(targets, neighbourhood=neighbourhood)
    rows = np.flatnonzero(needed & (result.passes == 0))
    if not len(rows) or neighbourhood.search or not neighbourhood.widens or not result.passes.any():
        return result
    span = float(np.linalg.norm(np.ptp(np.vstack([samples.xyz, targets.xyz[rows]]), axis=0)))
    unlimited = replace(neighbourhood.for_wide_search(), search=Ellipsoid.sphere(span))
    more = estimate(targets.take(rows), neighbourhood=unlimited)
    # That search does not widen, so its own passes are 1 or 0.
    more = replace(more, passes=_UNLIMITED_PASS * more.passes)
    return placed([(np.arange(len(targets)), result), (rows, more)], len(targets))


def placed(parts: list[tuple[Ints, Estimates]], count: int) -> Estimates:
    """Each part at its rows, over any earlier part. Rows that none fills have no estimate."""

    def column(name: str) -> Floats:
        like = getattr(parts[0][1], name)
        values = np.full((count, *like.shape[1:]), np.nan if like.dtype == float else 0, like.dtype)
        for rows, estimates in parts:
            values[rows] = getattr(estimates, name)
        return values

    return Estimates(*(column(field.name) for field in fields(Estimates)))


def swath(positions: Floats, values: Floats, weights: Floats, edges: Floats) -> tuple[Floats, Ints]:
    """The weighted mean and the count in each slice."""
    known = ~np.isnan(values)
    count, total, weight = (
        np.histogram(positions[known], edges, weights=w)[0]
        for w in (None, (values * weights)[known], weights[known])
    )
    return total / np.where(weight > 1e-9 * weight.sum(), weight, np.nan), count
