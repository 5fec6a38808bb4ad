"""Fits a linear model of coregionalisation to two variables."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.optimize import lsq_linear
from scipy.spatial import cKDTree

from ..arrays import Floats
from ..drillholes.samples import COINCIDENT, Samples
from ..errors import InputError
from ..language import tr
from ..monitor import UNWATCHED, Monitor
from ..notation import round_significant
from .coregionalisation import Coregionalisation
from .curve_fit import SILL_WEIGHT
from .fitting import FEWEST_SAMPLES, fit_model, usual_reach
from .lag_cloud import LagCloud, lag_cloud
from .model import Structure, VariogramModel
from .study import GLANCE, VariogramStudy, quick_study

# Perfect correlation is valid, but makes samples at one place indistinguishable.
_STRONGEST = 0.98
# Of its variance: the least that the secondary has in the nugget and in each structure.
_LEAST_SHARE = 1e-3
# The share of the smaller set that must have both variables, for a cross-variogram to be fitted.
_ENOUGH_SHARED = 0.25
# The pairs at which a cell of lags gets half its full say.
_AMPLE_PAIRS = 200
# Without shared places, each primary sample is paired with this many secondary ones.
_PARTNERS = 8


def collocated(primary: Samples, secondary: Samples) -> tuple[Samples, Floats]:
    """The primary samples that have a secondary at the same place, and its values."""
    distance, partner = cKDTree(secondary.xyz).query(primary.xyz, distance_upper_bound=COINCIDENT)
    shared = np.isfinite(distance)
    return primary.take(shared), secondary.values[partner[shared]]


def fit_coregionalisation(
    primary: Samples,
    secondary: Samples,
    own: VariogramModel | None = None,
    monitor: Monitor = UNWATCHED,
) -> Coregionalisation:
    """The primary's model sets the shapes and ranges. The other two take their contributions
    from least squares, the cross ones within the bounds that keep the model valid.
    """
    own = own or fit_model(primary, monitor=monitor)
    if len(secondary) < FEWEST_SAMPLES or not np.ptp(secondary.values):
        raise InputError(
            tr(
                "The secondary variable has too few samples, or is constant. Krige the primary "
                "alone."
            )
        )
    reach = usual_reach(primary.joined(secondary))
    reach = min(reach, 2 * own.longest_ranges().major)
    second = _secondary_model(own, secondary, reach, monitor)
    design, target = _cross_equations(own, primary, secondary, reach, monitor)
    return Coregionalisation(own, second, _cross_model(own, second, design, target))


def _secondary_model(
    own: VariogramModel, secondary: Samples, reach: float, monitor: Monitor
) -> VariogramModel:
    variance = secondary.values.var()
    design, target = _least_squares(own, lag_cloud(secondary, reach, False, monitor), variance)
    shares = lsq_linear(design, target / variance, bounds=(_LEAST_SHARE, np.inf)).x
    return _with_sills(own, shares * variance)


def _cross_equations(
    own: VariogramModel, primary: Samples, secondary: Samples, reach: float, monitor: Monitor
) -> tuple[Floats, Floats]:
    """The design and the target of the least squares for the cross contributions."""
    both, values = collocated(primary, secondary)
    if len(both) >= max(FEWEST_SAMPLES, _ENOUGH_SHARED * min(len(primary), len(secondary))):
        cloud = _cross_cloud(both, values, reach, monitor)
        return _least_squares(own, cloud, _covariance(both.values, values))
    monitor.warn(
        tr(
            "Few places have both variables, so the cross model was fitted to their "
            "covariance between places, and its nugget is unknown and taken as zero."
        )
    )
    return _between_places(own, primary, secondary)


def _cross_model(
    own: VariogramModel, second: VariogramModel, design: Floats, target: Floats
) -> VariogramModel:
    """Each contribution is fitted as a share, from -1 to 1, of the most that it may be."""
    scale = np.sqrt(own.sill * second.sill)
    most = _STRONGEST * np.sqrt(np.multiply(own.contributions, second.contributions)) / scale
    bounds = np.maximum(most, 1e-300)
    shares = lsq_linear(design * bounds, target / scale, bounds=(-1, 1)).x
    # Zero where the data say nothing of a contribution, or either variable has none.
    is_fitted = design.any(axis=0) & (bounds > 1e-299)
    return _with_sills(own, shares * bounds * scale * is_fitted)


def _covariance(first: Floats, second: Floats) -> float:
    return float(np.cov(first, second, ddof=0)[0, 1])


def cross_variogram_studies(
    primary: Samples, secondary: Samples, model: Coregionalisation, monitor: Monitor
) -> list[VariogramStudy]:
    """Of the primary, the secondary and the cross model. The last needs places that have both."""
    studies = [
        quick_study(samples, own, monitor.share(i, 3))
        for i, (samples, own) in enumerate(((primary, model.primary), (secondary, model.secondary)))
    ]
    both, values = collocated(primary, secondary)
    facts = replace(studies[0].facts, variance=np.nan, is_indicator=False)
    curves = []
    if len(both) >= FEWEST_SAMPLES:
        sets, scale = _sum_and_difference(both, values)
        plus, minus = (
            quick_study(samples, model.primary, monitor.part(1, 1)).curves for samples in sets
        )
        curves = [replace(a, gamma=(a.gamma - b.gamma) * scale) for a, b in zip(plus, minus)]
        facts = replace(facts, variance=_covariance(both.values, values))
    return [*studies, VariogramStudy(model.cross, curves, facts, GLANCE)]


def _with_sills(model: VariogramModel, sills: Floats) -> VariogramModel:
    nugget, *rest = (round_significant(sill, 4) for sill in sills)
    return VariogramModel(
        nugget, tuple(Structure(c, s.shape, s.ranges) for s, c in zip(model.structures, rest) if c)
    )


def _unit_gammas(model: VariogramModel, lags: Floats) -> Floats:
    return np.column_stack(
        [np.ones(len(lags)), *(replace(s, contribution=1).gamma(lags) for s in model.structures)]
    )


def _least_squares(model: VariogramModel, cloud: LagCloud, sill: float) -> tuple[Floats, Floats]:
    """Short lags weigh most, and a last row draws the total towards the sill."""
    distance = np.linalg.norm(cloud.lags, axis=1)
    floor = np.percentile(distance, 5) if len(distance) else 1
    weights = cloud.pairs / (cloud.pairs + _AMPLE_PAIRS) / np.maximum(distance, floor)
    root = np.sqrt(np.append(weights / (weights.sum() or 1), SILL_WEIGHT))
    design = np.vstack([_unit_gammas(model, cloud.lags), np.ones(len(model.contributions))])
    return design * root[:, None], np.append(cloud.gamma, sill) * root


def _sum_and_difference(both: Samples, values: Floats) -> tuple[list[Samples], float]:
    """γ(a, b) = (γ(a + b) - γ(a - b)) / 4. Here b is scaled to be like a, and so is the 4."""
    ratio = float(both.values.std() / (values.std() or 1)) or 1
    sets = [replace(both, values=both.values + sign * ratio * values) for sign in (1, -1)]
    return sets, 0.25 / ratio


def _cross_cloud(both: Samples, values: Floats, reach: float, monitor: Monitor) -> LagCloud:
    sets, scale = _sum_and_difference(both, values)
    plus, minus = (lag_cloud(samples, reach, False, monitor) for samples in sets)
    return replace(plus, gamma=(plus.gamma - minus.gamma) * scale)


def _between_places(
    model: VariogramModel, primary: Samples, secondary: Samples
) -> tuple[Floats, Floats]:
    """Products of deviations, for each primary sample and its nearest secondary ones."""
    stretch = model.longest_ranges().to_unit_sphere.T
    near = cKDTree(secondary.xyz @ stretch).query(primary.xyz @ stretch, _PARTNERS)[1]
    first, second = (each.values - each.values.mean() for each in (primary, secondary))
    products = first[:, None] * second[near]
    design = 1 - _unit_gammas(model, (secondary.xyz[near] - primary.xyz[:, None]).reshape(-1, 3))
    return design / np.sqrt(near.size), products.ravel() / np.sqrt(near.size)
