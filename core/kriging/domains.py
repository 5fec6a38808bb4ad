"""Grades kriged domain by domain, and the swaths that check them against the samples."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints
from ..drillholes.samples import Samples
from ..drillholes.statistics import sample_weights
from ..variography.model import VariogramModel
from .engine import Estimates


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
    fields = {}
    for name, example in vars(domains[0].estimates).items():
        fields[name] = np.full(count, np.nan if example.dtype.kind == "f" else 0, example.dtype)
        for domain in domains:
            fields[name][domain.rows] = getattr(domain.estimates, name)
    return Estimates(**fields)


def swath(positions: Floats, values: Floats, weights: Floats, edges: Floats) -> tuple[Floats, Ints]:
    """The weighted mean and the count in each slice."""
    known = ~np.isnan(values)
    count, total, weight = (
        np.histogram(positions[known], edges, weights=w)[0]
        for w in (None, (values * weights)[known], weights[known])
    )
    return total / np.where(count > 0, weight, np.nan), count
