"""Ore and waste as a Gaussian field above and below a threshold."""

from __future__ import annotations

from itertools import combinations

import numpy as np
from scipy.optimize import nnls
from scipy.sparse import csr_matrix, diags, identity
from scipy.spatial import cKDTree
from scipy.special import log_ndtr, ndtri, ndtri_exp, owens_t

from ..arrays import Floats, Ints
from ..drillholes.samples import Samples
from ..kriging.covariance import POINT, Covariance
from ..kriging.engine import Targets, Workload, solve_all
from ..kriging.equations import SIMPLE, OneVariable
from ..kriging.systems import Systems
from ..monitor import Monitor
from ..notation import round_significant
from ..variography.curve_fit import LEAST_CONTRIBUTION
from ..variography.model import SHAPES, Structure, VariogramModel

_NEIGHBOURS = 20
_SWEEPS = 300
# The first values are drawn in order, in at most this many batches of growing size.
_FIRST_BATCHES = 300
# The weight of an infinite lag, which holds the sill at 1.
_SILL_ROOT_WEIGHT = 100
_LEAST_NUGGET = 0.01


def indicator_gamma(gaussian_gamma: Floats, ore_share: float) -> Floats:
    """The indicator's variogram, with a sill of 1, that a standard Gaussian one gives."""
    slope = np.sqrt(gaussian_gamma / (2 - gaussian_gamma))
    return 2 * owens_t(ndtri(ore_share), slope) / (ore_share * (1 - ore_share))


def gaussian_model(indicator: VariogramModel, ore_share: float) -> VariogramModel:
    """The Gaussian model whose truncation comes closest to the indicator's along its major axis."""
    ranges = indicator.longest_ranges()
    h = np.geomspace(0.02, 1.5, 60)  # in major ranges
    table = np.linspace(0, 1, 400) ** 2
    wanted = indicator.with_unit_sill().gamma(np.outer(h * ranges.major, ranges.axes[0]))
    gamma = np.interp(wanted, indicator_gamma(table, ore_share), table)
    # Truncation magnifies small values, so those must fit best.
    root = np.append(1 / np.sqrt(gamma + 0.01), _SILL_ROOT_WEIGHT)
    terms = [
        (shape, scale)
        for shape in ("gau", "sph")
        for scale in map(float, np.geomspace(0.1, 1.6, 13))
    ]

    def fit(pair: tuple[tuple[str, float], ...]) -> tuple[Floats, float]:
        curves = [np.ones(len(h) + 1), *(np.append(SHAPES[s].gamma(h / k), 1) for s, k in pair)]
        return nnls(np.column_stack(curves) * root[:, None], np.append(gamma, 1) * root)

    best = min(combinations(terms, 2), key=lambda pair: fit(pair)[1])
    nugget, *sills = fit(best)[0]
    structures = (
        Structure(round_significant(sill, 3), shape, ranges.scaled(scale).rounded())
        for sill, (shape, scale) in zip(sills, best)
        if sill > LEAST_CONTRIBUTION
    )
    return VariogramModel(round_significant(max(nugget, _LEAST_NUGGET), 3), tuple(structures))


def hidden_scores(
    samples: Samples,
    model: VariogramModel,
    threshold: float,
    count: int,
    rng: np.random.Generator,
    monitor: Monitor,
) -> Floats:
    """`count` columns of Gaussian values at the samples: above the threshold for ore, else below.

    A Gibbs sampler, on a field in which each sample depends on its nearest predecessors in a
    random order. That field is a true Gaussian one, so the sampler cannot drift as it does with
    a moving neighbourhood.
    """
    order = rng.permutation(len(samples))
    signs = np.where(samples.values[order] >= 0.5, 1.0, -1.0)[:, None]
    weights, variance = _on_predecessors(samples.xyz[order], model, monitor)

    def draw(rows: Ints, mean: Floats, deviation: Floats) -> Floats:
        """From normal laws cut at the threshold, by inverting them in logarithms."""
        margin = signs[rows] * (mean - threshold) / deviation[:, None]
        # Minus an exponential variate is the logarithm of a uniform one.
        log_chance = log_ndtr(margin) - rng.exponential(size=mean.shape)
        return mean - signs[rows] * deviation[:, None] * ndtri_exp(log_chance)

    scores = np.zeros((len(samples), count))
    batch_ends = np.unique(np.geomspace(1, len(samples), _FIRST_BATCHES).astype(int))
    for rows in np.split(np.arange(len(samples)), batch_ends[:-1]):
        scores[rows] = draw(rows, weights[rows] @ scores, np.sqrt(variance[rows]))
    residual = identity(len(samples), format="csr") - weights
    precision = (residual.T @ diags(1 / variance) @ residual).tocsr()
    groups = [
        (rows, precision[rows], precision.diagonal()[rows]) for rows in _unrelated_groups(precision)
    ]
    for sweep in range(_SWEEPS):
        monitor.progress(sweep / _SWEEPS)
        for rows, coupling, diagonal in groups:
            given_the_rest = scores[rows] - coupling @ scores / diagonal[:, None]
            scores[rows] = draw(rows, given_the_rest, diagonal**-0.5)
    return scores[np.argsort(order)]


def _on_predecessors(
    xyz: Floats, model: VariogramModel, monitor: Monitor
) -> tuple[csr_matrix, Floats]:
    """Simple kriging of each point from its nearest earlier ones: weights and variances."""
    points = (xyz - xyz[0]) @ model.longest_ranges().to_unit_sphere.T
    near = np.full((len(xyz), _NEIGHBOURS), -1)
    start = 1
    while start < len(xyz):
        rows = np.arange(start, min(2 * start, len(xyz)))
        found = cKDTree(points[: rows[-1] + 1]).query(points[rows], 3 * _NEIGHBOURS)[1]
        is_later = found >= rows[:, None]
        first = np.argsort(is_later, axis=1, kind="stable")[:, :_NEIGHBOURS]
        near[rows] = np.take_along_axis(np.where(is_later, -1, found), first, axis=1)
        start *= 2
    systems = Systems(OneVariable(Covariance(model, 0, POINT), SIMPLE))
    solved = solve_all(systems, xyz, near, Targets.points(xyz), monitor.part(0, 0), Workload())
    used = near >= 0
    weights = csr_matrix(
        (solved.weights[used], (np.nonzero(used)[0], near[used])), shape=(len(xyz),) * 2
    )
    return weights, np.maximum(solved.variance, 1e-8)


def _unrelated_groups(precision: csr_matrix) -> list[Ints]:
    """Samples that do not depend on each other can be drawn at once."""
    group = np.full(precision.shape[0], -1)
    for row, (start, stop) in enumerate(zip(precision.indptr, precision.indptr[1:])):
        taken = set(group[precision.indices[start:stop]].tolist())
        group[row] = next(number for number in range(len(taken) + 1) if number not in taken)
    return [np.flatnonzero(group == number) for number in range(group.max() + 1)]
