"""Grades kriged domain by domain, and the swaths that check them against the samples."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np

from ..arrays import Flags, Floats, Ints
from ..drillholes.samples import Samples
from ..drillholes.statistics import sample_weights
from ..geometry.ellipsoid import Ellipsoid
from ..variography.model import VariogramModel
from .engine import Estimates, Targets
from .search import Neighbourhood


@dataclass(frozen=True, eq=False)
class KrigedDomain:
    """`rows` are its blocks. `name` is empty when there are no domains."""

    name: str
    samples: Samples
    model: VariogramModel
    rows: Ints
    estimates: Estimates

    @cached_property
    def weights(self) -> Floats:
        return sample_weights(self.samples)

    @property
    def sample_mean(self) -> float:
        return float(np.average(self.samples.values, weights=self.weights))

    def block_mean(self, volumes: Floats) -> float:
        known = ~np.isnan(self.estimates.value)
        return (
            float(np.average(self.estimates.value[known], weights=volumes[self.rows][known]))
            if known.any()
            else np.nan
        )


def gathered(domains: list[KrigedDomain], count: int) -> Estimates:
    """For all `count` blocks. Those in no domain have no estimate."""
    return _placed([(domain.rows, domain.estimates) for domain in domains], count)


def with_stragglers(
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
    parts = [(np.arange(len(targets)), result), (rows, replace(more, passes=4 * more.passes))]
    return _placed(parts, len(targets))


def _placed(parts: list[tuple[Ints, Estimates]], count: int) -> Estimates:
    def column(name: str) -> Floats:
        kind = getattr(parts[0][1], name).dtype
        values = np.full(count, np.nan if kind.kind == "f" else 0, kind)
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
    return total / np.where(count > 0, weight, np.nan), count
