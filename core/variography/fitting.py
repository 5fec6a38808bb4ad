"""Fits a nested anisotropic model to the lag cloud by weighted least squares.

The search is over ranges and angles; for each, the contributions follow by non-negative least
squares. Anisotropy, dip and a second structure are each kept only if they clearly fit better.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import least_squares, nnls

from ..arrays import Floats
from ..drillholes.samples import Samples
from ..drillholes.statistics import usual_cell
from ..errors import InputError
from ..geometry.ellipsoid import Ellipsoid
from ..language import tr
from ..monitor import UNWATCHED, Monitor
from ..notation import round_significant
from .lag_cloud import LagCloud, lag_cloud
from .model import SHAPES, Structure, VariogramModel

FEWEST_SAMPLES = 20
# A richer model must leave no more than this share of the misfit.
_WORTH_IT = 0.9
# In 3D most of the misfit is the noise of many thin cells, so real gains look small.
_WORTH_TURNING, _WORTH_TILTING = 0.99, 0.95
_SILL_WEIGHT = 0.3


@dataclass(frozen=True)
class FitOptions:
    """`shape` and `structures` are chosen by the fit when left out."""

    reach: float | None = None
    shape: str | None = None
    structures: int | None = None
    is_isotropic: bool = False
    is_relative: bool = False


@dataclass(frozen=True)
class _Trial:
    ranges: Ellipsoid  # of the longest structure
    shapes: tuple[str, ...]
    scales: tuple[float, ...] = ()  # of the shorter ones, as shares of the longest
    misfit: float = np.inf


def usual_reach(samples: Samples) -> float:
    """Lags beyond about half the field compare only its edges."""
    low, high = np.percentile(samples.xyz, [1, 99], axis=0)
    return float(0.4 * np.linalg.norm(high - low))


def fit_model(
    samples: Samples, options: FitOptions = FitOptions(), monitor: Monitor = UNWATCHED
) -> VariogramModel:
    """A model for samples that do not coincide."""
    if len(samples) < FEWEST_SAMPLES:
        raise InputError(
            tr(
                "A variogram cannot be fitted to {count} samples; it needs at least {least}. Type "
                "a MODEL instead.",
                count=len(samples),
                least=FEWEST_SAMPLES,
            )
        )
    if not np.ptp(samples.values):
        raise InputError(
            tr(
                "All samples have the same value (all ore, or no ore), so there is no variogram "
                "to fit. Check the field and the ore rule."
            )
        )
    reach = options.reach or usual_reach(samples)
    cloud = lag_cloud(samples, reach, options.is_relative, monitor)
    if len(cloud.pairs) < 3 or not cloud.gamma.any():
        raise InputError(
            tr("Too few pairs of samples lie within {reach:g}. Use a larger LAG.", reach=reach)
        )
    sill = (
        np.average(cloud.gamma, weights=cloud.pairs)
        if options.is_relative
        else samples.values.var()
    )
    problem = _Problem(cloud, float(sill), reach, monitor)
    model = problem.model(_best_trial(problem, options, samples.is_3d), samples.is_3d)
    _remark_on(model, reach, usual_cell(samples), monitor)
    return model


def _best_trial(problem: _Problem, options: FitOptions, is_3d: bool) -> _Trial:
    def best(trials: Sequence[_Trial], free: str) -> _Trial:
        return min((problem.refined(trial, free) for trial in trials), key=lambda t: t.misfit)

    def if_better(plain: _Trial, richer: _Trial, share: float = _WORTH_IT) -> _Trial:
        return richer if richer.misfit < share * plain.misfit - 1e-7 else plain

    is_layered = is_3d and not options.is_isotropic
    shape, free = options.shape or "sph", "rv" if is_layered else "r"
    trial = best([_Trial(Ellipsoid.sphere(problem.reach * k), (shape,)) for k in (0.1, 0.5)], free)
    problem.focus_on(trial.ranges)
    trial = best([trial], free)
    if not options.is_isotropic:
        level = trial.ranges
        long = replace(level, major=1.3 * level.major, semi_major=level.major / 1.3)
        turned = best(
            [replace(trial, ranges=replace(long, azimuth=a)) for a in (0, 60, 120)], free + "sa"
        )
        options_tried = [(turned, free + "sa", _WORTH_TURNING if is_3d else _WORTH_IT)]
        if is_3d:
            tilts = [(0, 0), (35, 0), (-35, 0), (0, 35), (0, -35), (0, 80)]
            starts = [
                replace(turned, ranges=replace(turned.ranges, dip=d, rake=r)) for d, r in tilts
            ]
            options_tried.append((best(starts, free + "sadk"), free + "sadk", _WORTH_TILTING))
        for richer, names, share in options_tried:
            if if_better(trial, richer, share) is richer:
                trial, free = richer, names
    single = (
        trial if options.shape else if_better(trial, best([replace(trial, shapes=("exp",))], free))
    )
    if options.structures == 1:
        return single
    longer = trial.ranges.scaled(1.3)
    nested = best([_Trial(longer, (shape, shape), (scale,)) for scale in (0.12, 0.4)], free)
    return nested if options.structures == 2 else if_better(single, nested)


_RADII = ("major", "semi_major", "minor")
# The letters that name what a step of the fit may change.
_FIELDS = dict(zip("rsvadk", (*_RADII, "azimuth", "dip", "rake")))


class _Problem:
    def __init__(self, cloud: LagCloud, sill: float, reach: float, monitor: Monitor) -> None:
        distance = np.linalg.norm(cloud.lags, axis=1)
        # Each doubling of distance gets a like say, or the many long lags would drown the short.
        shell = np.floor(2 * np.log2(distance / distance.min())).astype(int)
        # Within it cells count by their pairs, up to a point: a few twinned holes must not decide.
        trust = cloud.pairs / (cloud.pairs + 5000)
        pairs, total = np.bincount(shell, cloud.pairs)[shell], np.bincount(shell, trust)[shell]
        weights = trust / total * pairs / (pairs + 100)
        self._weights = weights
        self.lags, self._gamma = cloud.lags.T.copy(), np.append(cloud.gamma / sill, 1)
        self._weigh(weights)
        self.sill, self.reach, self.monitor = sill, reach, monitor
        self.limits = np.log([distance.min(), 2.5 * reach])

    def focus_on(self, ranges: Ellipsoid) -> None:
        """Lags well past the range hold only noise about the sill, which would hide anisotropy."""
        h = np.linalg.norm(ranges.to_unit_sphere @ self.lags, axis=0)
        self._weigh(self._weights / (1 + (h / 3) ** 2))

    def _weigh(self, weights: Floats) -> None:
        self.root = np.sqrt(np.append(weights / weights.sum(), _SILL_WEIGHT))
        self.target = self._gamma * self.root

    def contributions(self, trial: _Trial) -> tuple[Floats, Floats]:
        """The nugget and each structure's share of the sill, and the weighted residuals."""
        reduced = np.einsum("ij,jn->in", trial.ranges.to_unit_sphere, self.lags)
        h = np.sqrt(np.einsum("in,in->n", reduced, reduced))
        curves = [SHAPES[s].gamma(h / k) for s, k in zip(trial.shapes, (*trial.scales, 1))]
        # The last row stands for an infinite lag, and draws the sill towards the variance.
        design = np.array([self.root, *(np.append(curve, 1) * self.root for curve in curves)])
        normal = np.einsum("in,jn->ij", design, design) + 1e-12 * np.eye(len(design))
        lower = np.linalg.cholesky(normal)
        shares = nnls(lower.T, np.linalg.solve(lower, np.einsum("in,n->i", design, self.target)))[0]
        return shares, np.einsum("i,in->n", shares, design) - self.target

    def refined(self, start: _Trial, free: str) -> _Trial:
        self.monitor.check()
        radii = [_FIELDS[letter] for letter in free if letter in "rsv"]
        angles = [_FIELDS[letter] for letter in free if letter in "adk"]

        def trial(x: Floats) -> _Trial:
            lengths = dict(zip(radii, np.exp(x)))
            turns = dict(zip(angles, np.degrees(x[len(radii) :])))
            ranges = replace(
                start.ranges, **{**dict.fromkeys(_RADII, lengths["major"]), **lengths, **turns}
            )
            return _Trial(ranges, start.shapes, tuple(np.exp(x[len(radii) + len(angles) :])))

        guess = [np.log(getattr(start.ranges, name)) for name in radii]
        guess += [np.radians(getattr(start.ranges, name)) for name in angles]
        bounds = (
            [self.limits] * len(radii)
            + [(-20, 20)] * len(angles)
            + [np.log([0.03, 0.7])] * len(start.scales)
        )
        low, high = np.array(bounds).T
        x = np.clip([*guess, *np.log(start.scales)], low + 1e-3, high - 1e-3)
        found = least_squares(
            lambda x: self.contributions(trial(x))[1], x, bounds=(low, high), ftol=1e-4, max_nfev=40
        )
        return replace(trial(found.x), misfit=2 * found.cost)

    def model(self, trial: _Trial, is_3d: bool) -> VariogramModel:
        shares = self.contributions(trial)[0]
        shares[shares < 0.005] = 0
        if "gau" in trial.shapes:
            shares[0] = max(shares[0], 0.01)
        nugget, *sills = (round_significant(share * self.sill, 3) for share in shares)
        tidy = trial.ranges.sorted(is_3d)
        structures = (
            Structure(sill, shape, tidy.scaled(scale).rounded())
            for sill, shape, scale in zip(sills, trial.shapes, (*trial.scales, 1))
            if sill
        )
        return VariogramModel(nugget, tuple(structures))


def _remark_on(model: VariogramModel, reach: float, spacing: float, monitor: Monitor) -> None:
    if model.nugget > 0.8 * model.sill:
        monitor.warn(
            tr(
                "The fitted model is nearly all nugget: the samples show little continuity at "
                "their spacing."
            )
        )
    elif model.longest_ranges().major < spacing:
        monitor.warn(
            tr(
                "The fitted range is shorter than the hole spacing (about {spacing:g}), so it is "
                "poorly known between holes. Give kriging a wider SEARCH, or most blocks will be "
                "empty.",
                spacing=spacing,
            )
        )
    elif model.longest_ranges().major > 1.5 * reach:
        monitor.warn(
            tr(
                "The longest fitted range is well past the longest lag ({reach:.4g}), so it is "
                "poorly known. The data may have a trend, or mix domains.",
                reach=reach,
            )
        )
