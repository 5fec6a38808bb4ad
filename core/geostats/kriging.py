"""The kriging engine: search, solve each distinct pattern once, and apply the weights."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..language import tr
from ..monitor import UNWATCHED, Monitor
from ..parallel import map_chunks
from .covariance import POINT, Covariance, Discretization
from .model import VariogramModel
from .patterns import distinct, fingerprints
from .samples import Samples, merge_coincident
from .search import Neighbourhood, NeighbourSearch
from .systems import OrdinarySystems, Weights, offsets_to

_NEIGHBOURS_IN_MEMORY = 4_000_000


@dataclass(frozen=True, eq=False)
class Targets:
    """Points or blocks to estimate. `size` is one row, or a row for each block.

    `barred` gives a group to each target and to each sample, and no target uses its own group.
    """

    xyz: Floats
    size: Floats
    rotation: float = 0.0
    discretization: Discretization = POINT
    barred: tuple[Ints, Ints] | None = None

    @classmethod
    def points(cls, xyz: Floats) -> Targets:
        return cls(xyz, np.zeros((1, 3)))

    def __len__(self) -> int:
        return len(self.xyz)

    def take(self, rows: slice | Ints) -> Targets:
        size = self.size if len(self.size) == 1 else self.size[rows]
        barred = self.barred and (self.barred[0][rows], self.barred[1])
        return Targets(self.xyz[rows], size, self.rotation, self.discretization, barred)


@dataclass(frozen=True, eq=False)
class Estimates:
    """One entry a target. `value` and `variance` are NaN where there were too few samples."""

    value: Floats
    variance: Floats
    n_samples: Ints


@dataclass(frozen=True)
class Workload:
    """How the work is cut up. It never changes the result."""

    chunk: int = 4096
    threads: int | None = None


@dataclass(frozen=True, eq=False)
class Slab:
    """The solved systems of a run of targets. Target i uses row `pattern[i]` of `solved`."""

    rows: slice
    neighbours: Ints  # rows of the samples, padded with -1
    pattern: Ints
    solved: Weights

    def apply(self, values: Floats) -> Floats:
        return np.einsum("nk,nk->n", self.solved.weights[self.pattern], values[self.neighbours])


def krige(
    samples: Samples,
    targets: Targets,
    model: VariogramModel,
    neighbourhood: Neighbourhood,
    monitor: Monitor = UNWATCHED,
    workload: Workload = Workload(),
) -> Estimates:
    """Ordinary kriging of points or blocks."""
    samples = merge_coincident(samples, monitor)
    value, variance = np.full((2, len(targets)), np.nan)
    n_samples = np.zeros(len(targets), dtype=np.int32)
    for slab in solve_slabs(samples, targets, model, neighbourhood, monitor, workload):
        variance[slab.rows] = slab.solved.variance[slab.pattern]
        value[slab.rows] = slab.apply(samples.values)
        n_samples[slab.rows] = (slab.neighbours >= 0).sum(axis=1)
    too_few = n_samples < max(neighbourhood.min_samples, 1)
    value[too_few] = variance[too_few] = np.nan
    return Estimates(value, variance, n_samples)


def solve_slabs(
    samples: Samples,
    targets: Targets,
    model: VariogramModel,
    neighbourhood: Neighbourhood,
    monitor: Monitor = UNWATCHED,
    workload: Workload = Workload(),
) -> Iterator[Slab]:
    """Weights for samples that do not coincide, a slab at a time to bound the memory."""
    if not len(samples):
        raise InputError(tr("There are no samples to krige from. Check the field and filters."))
    systems = OrdinarySystems(Covariance(model, targets.rotation, targets.discretization))
    search = NeighbourSearch(samples, neighbourhood.search or model.longest_ranges(), neighbourhood)
    width = search.width(targets.xyz, monitor)
    step = _NEIGHBOURS_IN_MEMORY // width
    starts = range(0, len(targets), step)
    for number, start in enumerate(starts):
        rows = slice(start, min(start + step, len(targets)))
        part, watch = targets.take(rows), monitor.share(number, len(starts))
        neighbours = _find(search, part, width, watch.part(0, 0.4), workload)
        first, pattern = _patterns(search.xyz, neighbours, part, watch.part(0.4, 0.45), workload)
        solved = _solve(
            systems, search.xyz, neighbours[first], part.take(first), watch.part(0.45, 1), workload
        )
        to_rows = np.append(search.order, -1).astype(np.int32)
        yield Slab(rows, to_rows[neighbours], pattern, solved)


def _find(
    search: NeighbourSearch, targets: Targets, width: int, monitor: Monitor, workload: Workload
) -> Ints:
    def find(chunk: slice) -> Ints:
        part = targets.take(chunk)
        return search.find(part.xyz, width, monitor, part.barred)

    return np.vstack(map_chunks(find, len(targets), workload.chunk, monitor, workload.threads))


def _patterns(
    xyz: Floats, neighbours: Ints, targets: Targets, monitor: Monitor, workload: Workload
) -> tuple[Ints, Ints]:
    def keys(chunk: slice, columns: int | None = None) -> Ints:
        part, near = targets.take(chunk), neighbours[chunk, :columns]
        offsets = offsets_to(xyz, near, part.xyz)
        # No real offset is a whole light-second, so padding cannot pass for a sample.
        offsets[0][near.T < 0] = 3e8
        return fingerprints(offsets) + np.uint64(3) * fingerprints(part.size.T[:, None])

    # Among irregular samples not even the nearest one repeats, and hashing would be wasted.
    probe = keys(slice(0, 20_000), 1)
    if len(np.unique(probe)) > 0.95 * len(probe):
        every = np.arange(len(targets))
        return every, every
    chunks = map_chunks(keys, len(targets), workload.chunk, monitor, workload.threads)
    return distinct(np.concatenate(chunks))


def _solve(
    systems: OrdinarySystems,
    xyz: Floats,
    neighbours: Ints,
    targets: Targets,
    monitor: Monitor,
    workload: Workload,
) -> Weights:
    def solve(chunk: slice) -> Weights:
        part = targets.take(chunk)
        return systems.solve(xyz, neighbours[chunk], part.xyz, part.size.T, monitor)

    size = systems.chunk_size(workload.chunk, neighbours.shape[1])
    threads = workload.threads if systems.is_stacked(neighbours.shape[1]) else 1
    return Weights.joined(map_chunks(solve, len(targets), size, monitor, threads))
