"""The kriging engine: search, solve each distinct pattern once, and apply the weights."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, fields, replace

import numpy as np
from scipy.sparse import csr_matrix, vstack
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Ints
from ..drillholes.samples import COINCIDENT, Samples, merge_coincident
from ..errors import InputError
from ..language import tr
from ..monitor import UNWATCHED, Monitor
from ..parallel import even_size, map_chunks
from ..variography.coregionalisation import Coregionalisation
from ..variography.model import VariogramModel
from .covariance import POINT, Covariance, Discretization
from .equations import ORDINARY, SIMPLE, OneVariable, TwoVariables
from .passes import Found, PassSearch
from .patterns import distinct, fingerprints
from .repeats import find_by_repeats
from .search import Neighbourhood
from .systems import Systems, Weights, offsets_to

_NEIGHBOURS_IN_MEMORY = 4_000_000
# No real offset is a whole light-second, so padding cannot pass for a sample.
_PADDING_OFFSET = 3e8
# Among irregular samples not even the nearest one repeats, and hashing would be wasted. That is so
# if, of the first targets, more than this share see their nearest sample at an offset of their own.
_PROBED_TARGETS = 20_000
_IRREGULAR_SHARE = 0.95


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

    @classmethod
    def points_without_nugget(cls, xyz: Floats) -> Targets:
        """As blocks of no size, since a block's averages leave the nugget out."""
        return cls(xyz, np.zeros((1, 3)), discretization=(2, 1, 1))

    def __len__(self) -> int:
        return len(self.xyz)

    def take(self, rows: slice | Ints) -> Targets:
        size = self.size if len(self.size) == 1 else self.size[rows]
        barred = self.barred and (self.barred[0][rows], self.barred[1])
        return Targets(self.xyz[rows], size, self.rotation, self.discretization, barred)


@dataclass(frozen=True, eq=False)
class Estimates:
    """One entry a target, NaN where there were too few samples.

    `slope` is that of the regression of the truth on the estimate. `fell_back` marks where the
    samples could not support the drift, so that ordinary kriging was used. `n_holes` counts the
    holes that gave samples, and `passes` is the pass of the search that found them, or 0.
    """

    value: Floats
    variance: Floats
    n_samples: Ints
    efficiency: Floats
    slope: Floats
    fell_back: Flags
    n_holes: Ints
    passes: Ints

    def take(self, rows: Ints) -> Estimates:
        return Estimates(*(getattr(self, field.name)[rows] for field in fields(self)))


@dataclass(frozen=True, eq=False)
class Secondary:
    """A second variable for cokriging, which gets a search of its own under the same limits."""

    samples: Samples
    model: VariogramModel
    cross: VariogramModel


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
    n_holes: Ints
    passes: Ints

    def apply(self, values: Floats) -> Floats:
        """To one value a sample, or to a row of them."""
        weights = self.solved.weights
        weights = weights if _is_identity(self.pattern) else weights.take(self.pattern, axis=0)
        return np.einsum("nk,nk...->n...", weights, values.take(self.neighbours, axis=0))


def _is_identity(rows: Ints) -> bool:
    return bool((rows == np.arange(len(rows))).all())


def krige(
    samples: Samples,
    targets: Targets,
    model: VariogramModel,
    neighbourhood: Neighbourhood,
    monitor: Monitor = UNWATCHED,
    workload: Workload = Workload(),
    *,
    mean: float | None = None,
    drift: int = ORDINARY,
    secondary: Secondary | None = None,
) -> Estimates:
    """Ordinary kriging of points or blocks. A `mean` makes it simple kriging, a `drift` of
    order 1 or 2 universal kriging, and a `secondary` ordinary cokriging. Several columns of values
    give as many columns of estimates, from the same weights.
    """
    if (mean is not None) + (drift != ORDINARY) + (secondary is not None) > 1:
        raise InputError(tr("Choose only one of a mean, a drift and a secondary variable."))
    samples = merge_coincident(samples, monitor)
    values = samples.values - (mean or 0)
    if secondary:
        secondary = replace(secondary, samples=_beside(samples, secondary.samples, monitor))
        values = np.append(values, secondary.samples.values)
    value = np.full((len(targets), *values.shape[1:]), np.nan)
    variance, efficiency, slope = np.full((3, len(targets)), np.nan)
    n_samples, n_holes, passes = np.zeros((3, len(targets)), dtype=np.int32)
    fell_back = np.zeros(len(targets), dtype=bool)
    order = drift if mean is None else SIMPLE
    for slab in solve_slabs(
        samples, targets, model, neighbourhood, monitor, workload, drift=order, secondary=secondary
    ):
        rows, solved, pattern = slab.rows, slab.solved, slab.pattern
        value[rows] = slab.apply(values) + (mean or 0)
        variance[rows] = solved.variance[pattern]
        efficiency[rows] = solved.efficiency[pattern]
        slope[rows] = solved.slope[pattern]
        fell_back[rows] = solved.fell_back[pattern]
        is_primary = (slab.neighbours >= 0) & (slab.neighbours < len(samples))
        n_samples[rows] = is_primary.sum(axis=1)
        n_holes[rows] = slab.n_holes
        passes[rows] = slab.passes
    too_few = passes == 0
    for figure in (value, variance, efficiency, slope):
        figure[too_few] = np.nan
    return Estimates(
        value=value,
        variance=variance,
        n_samples=n_samples,
        efficiency=efficiency,
        slope=slope,
        fell_back=fell_back & ~too_few,
        n_holes=n_holes,
        passes=passes,
    )


def weight_matrix(
    samples: Samples,
    targets: Targets,
    model: VariogramModel,
    neighbourhood: Neighbourhood,
    monitor: Monitor,
    drift: int = ORDINARY,
) -> tuple[csr_matrix, Floats, Ints]:
    """Weights to apply to many sets of values, the variances, and the numbers of holes. Where
    there are too few samples, the weights are zero and the variance is NaN.
    """
    parts, variances, n_holes = [], [], []
    for slab in solve_slabs(samples, targets, model, neighbourhood, monitor, drift=drift):
        used = slab.neighbours >= 0
        used[slab.passes == 0] = False
        starts = np.append(0, np.cumsum(used.sum(axis=1)))
        entries = slab.solved.weights[slab.pattern][used], slab.neighbours[used], starts
        parts.append(csr_matrix(entries, shape=(len(used), len(samples))))
        variances.append(np.where(used.any(axis=1), slab.solved.variance[slab.pattern], np.nan))
        n_holes.append(slab.n_holes)
    return vstack(parts, format="csr"), np.concatenate(variances), np.concatenate(n_holes)


def solve_slabs(
    samples: Samples,
    targets: Targets,
    model: VariogramModel,
    neighbourhood: Neighbourhood,
    monitor: Monitor = UNWATCHED,
    workload: Workload = Workload(),
    *,
    drift: int = ORDINARY,
    secondary: Secondary | None = None,
) -> Iterator[Slab]:
    """Weights for samples that do not coincide, a slab at a time to bound the memory.

    Secondary samples are numbered after the primary ones.
    """
    sets = [samples, secondary.samples] if secondary else [samples]
    if not all(map(len, sets)):
        raise InputError(tr("There are no samples to krige from. Check the field and filters."))
    ellipsoid = neighbourhood.first_search(model)
    searches = [PassSearch(each, ellipsoid, neighbourhood) for each in sets]
    widths = [search.width(targets.xyz, monitor) for search in searches]
    rotation, points = targets.rotation, targets.discretization
    dimensions = 3 if samples.is_3d else 2
    equations = OneVariable(Covariance(model, rotation, points), drift, dimensions)
    if secondary:
        both = Coregionalisation(model, secondary.model, secondary.cross)
        equations = TwoVariables(both, rotation, points, len(samples), widths[0])
    systems = Systems(equations)
    # Neighbours are places in `xyz`, which is in the searches' order. Padding stays -1 as a row.
    xyz = np.vstack([search.first.xyz for search in searches])
    sample_rows = [search.first.order + first for search, first in zip(searches, (0, len(samples)))]
    to_rows = np.concatenate([*sample_rows, [-1]]).astype(np.int32)
    step = _NEIGHBOURS_IN_MEMORY // sum(widths)
    starts = range(0, len(targets), step)
    for number, start in enumerate(starts):
        rows = slice(start, min(start + step, len(targets)))
        part = targets.take(rows)
        watch = monitor.share(number, len(starts))
        found, stand_in = _find_once_each(
            searches[0], part, widths[0], watch.part(0, 0.4 / len(sets)), workload
        )
        neighbours = found.neighbours
        if secondary:
            more = _find(searches[1], part, widths[1], watch.part(0.2, 0.4), workload).neighbours
            neighbours = np.hstack([neighbours, np.where(more < 0, -1, more + len(samples))])
        if stand_in is None or secondary:
            first, pattern = _patterns(xyz, neighbours, part, watch.part(0.4, 0.45), workload)
        else:
            own = np.flatnonzero(stand_in == np.arange(len(part)))
            first, pattern = _patterns(
                xyz, neighbours[own], part.take(own), watch.part(0.4, 0.45), workload
            )
            first, pattern = own[first], pattern[np.searchsorted(own, stand_in)]
        solved = solve_all(
            systems, xyz, neighbours[first], part.take(first), watch.part(0.45, 1), workload
        )
        yield Slab(rows, to_rows[neighbours], pattern, solved, found.n_holes, found.passes)


def _beside(primary: Samples, secondary: Samples, monitor: Monitor) -> Samples:
    """Secondary samples that coincide with a primary one take its exact position."""
    merged = merge_coincident(secondary, monitor)
    distance, partner = cKDTree(primary.xyz).query(merged.xyz, distance_upper_bound=COINCIDENT / 2)
    xyz = merged.xyz.copy()
    xyz[np.isfinite(distance)] = primary.xyz[partner[np.isfinite(distance)]]
    return replace(merged, xyz=xyz)


def _find_once_each(
    search: PassSearch, targets: Targets, width: int, monitor: Monitor, workload: Workload
) -> tuple[Found, Ints | None]:
    """The neighbours and, on a regular grid, the target that stood in for each."""

    def find(rows: Ints) -> Found:
        return _find(search, targets.take(rows), width, monitor.without_progress(), workload)

    is_plain = targets.barred is None and len(targets.size) == 1
    repeated = find_by_repeats(search.first, targets.xyz, width, find) if is_plain else None
    return repeated or (_find(search, targets, width, monitor, workload), None)


def _find(
    search: PassSearch, targets: Targets, width: int, monitor: Monitor, workload: Workload
) -> Found:
    def find(chunk: slice) -> Found:
        part = targets.take(chunk)
        return search.find(part.xyz, width, monitor, part.barred)

    size = even_size(len(targets), workload.chunk, workload.threads)
    return Found.joined(map_chunks(find, len(targets), size, monitor, workload.threads))


def _patterns(
    xyz: Floats, neighbours: Ints, targets: Targets, monitor: Monitor, workload: Workload
) -> tuple[Ints, Ints]:
    """The first target with each pattern of neighbours, and every target's place in that list."""

    def keys(chunk: slice, columns: int | None = None) -> Ints:
        part, near = targets.take(chunk), neighbours[chunk, :columns]
        offsets = offsets_to(xyz, near, part.xyz)
        offsets[0][near.T < 0] = _PADDING_OFFSET
        return fingerprints(offsets) + np.uint64(3) * fingerprints(part.size.T[:, None])

    probe = keys(slice(0, _PROBED_TARGETS), columns=1)
    if len(np.unique(probe)) > _IRREGULAR_SHARE * len(probe):
        every = np.arange(len(targets))
        return every, every
    chunks = map_chunks(keys, len(targets), workload.chunk, monitor, workload.threads)
    return distinct(np.concatenate(chunks))


def solve_all(
    systems: Systems,
    xyz: Floats,
    neighbours: Ints,
    targets: Targets,
    monitor: Monitor,
    workload: Workload,
) -> Weights:
    def solve(chunk: slice) -> Weights:
        part = targets.take(chunk)
        return systems.solve(xyz, neighbours[chunk], part.xyz, part.size.T, monitor)

    threads = workload.threads if systems.is_stacked(neighbours.shape[1]) else 1
    size = even_size(len(targets), systems.chunk_size(workload.chunk, neighbours.shape[1]), threads)
    return Weights.joined(map_chunks(solve, len(targets), size, monitor, threads))
