"""The models that a fit chooses among: one for each kind of anisotropy, the simplest first."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..geometry.ellipsoid import Ellipsoid
from .curve_fit import CurveFit, Freedom, Trial

ISOTROPIC = Freedom(("major",))
TURNED_IN_PLAN = Freedom(("major", "semi_major"), ("azimuth",))
LAYERED = Freedom(("major", "minor"))
DIPPING = Freedom(("major", "minor"), ("azimuth", "dip"))
TURNED = Freedom(("major", "semi_major", "minor"), ("azimuth",))
TILTED = Freedom(("major", "semi_major", "minor"), ("azimuth", "dip", "rake"))
SCALED = Freedom(("major",), keeps_shape=True)
# A turned or dipping model is worth a test if it leaves no more than this share of the misfit.
_WORTH_TURNING = 0.99
# What another shape or a second structure must take off the misfit: a share of it, and as much as
# a misplacing of the whole curve by 3% of the sill.
_WORTH_SHARE, _WORTH_MISFIT = 0.03, 0.03**2
# Where fits start from. An exponential's range, and the longer of two structures', are in ranges of
# the single structure, and the shorter's is a share of the longer's.
_EXPONENTIAL_START = 1.3
_LONG_STARTS = (1.3, 3)
_SHORT_STARTS = (0.12, 0.4)


@dataclass(frozen=True)
class FitOptions:
    """`shape` and `structures` are chosen by the fit when left out."""

    reach: float | None = None
    shape: str | None = None
    structures: int | None = None
    is_isotropic: bool = False
    is_relative: bool = False

    @property
    def is_free(self) -> bool:
        """A shape or a number of structures that the user has asked for is not added to."""
        return not (self.structures or self.shape)


def isotropic_trial(fit: CurveFit, options: FitOptions) -> Trial:
    return _shaped(fit, _sphere(fit, options), options)


def ellipse_trials(fit: CurveFit, options: FitOptions) -> list[Trial]:
    """For 2D: the ellipse that fits best, and a milder one."""
    sphere = _sphere(fit, options)
    radius = sphere.ranges.major
    starts = [replace(sphere, ranges=ranges) for ranges in _turned(radius, radius)]
    ellipse = _shaped(fit, fit.best(starts, TURNED_IN_PLAN), options)
    return [ellipse, _tempered(ellipse)]


def ellipsoid_trials(fit: CurveFit, options: FitOptions) -> list[Trial]:
    """Flat layers; then the same stretched along strike, a dipping sheet and any ellipsoid, each if
    it fits the variogram better than what it was made from.
    """
    sphere = _sphere(fit, options)
    radius = sphere.ranges.major

    def best(freedom: Freedom, starts: list[Ellipsoid], refined: int = 1) -> Trial:
        return fit.best([replace(sphere, ranges=ranges) for ranges in starts], freedom, refined)

    # A range short of the next hole has no slope to climb, so some starts must be well past it.
    lengths = list(map(float, np.geomspace(radius, max(radius, fit.curve.range_limits[1]), 5)[:-1]))
    layered = best(LAYERED, [Ellipsoid(length, length, radius) for length in lengths])
    rods = [
        Ellipsoid(length, width, radius, azimuth)
        for length in lengths[2:]
        for width in lengths[:2]
        for azimuth in range(0, 180, 15)
    ]
    stretched = best(TURNED, _turned(layered.ranges.major, layered.ranges.minor) + rods, refined=2)
    sheets = [
        Ellipsoid(length, length, 0.7 * radius, azimuth, dip)
        for length in lengths[1::2]
        for azimuth in range(0, 360, 30)
        for dip in (-20, -45, -75)
    ]
    dipping = best(DIPPING, sheets, refined=2)
    tilted = best(TILTED, [stretched.ranges, dipping.ranges], refined=2)
    rivals = (
        (stretched, layered.misfit),
        (dipping, layered.misfit),
        (tilted, min(stretched.misfit, dipping.misfit)),
    )
    better = [trial for trial, to_beat in rivals if trial.misfit < _WORTH_TURNING * to_beat]
    return [_shaped(fit, trial, options) for trial in (layered, *better)]


def _turned(plan: float, height: float) -> list[Ellipsoid]:
    return [Ellipsoid(1.5 * plan, plan / 1.5, height, azimuth) for azimuth in range(0, 180, 30)]


def _tempered(trial: Trial) -> Trial:
    """With the root of the ratio between its ranges. Clustered samples exaggerate that ratio."""
    ranges = trial.ranges
    shrink = (ranges.semi_major / ranges.major) ** 0.25
    major, semi_major = ranges.major * shrink, ranges.semi_major / shrink
    return replace(trial, ranges=replace(ranges, major=major, semi_major=semi_major))


def _sphere(fit: CurveFit, options: FitOptions) -> Trial:
    radii = np.geomspace(*fit.curve.range_limits, 8)[1:-1]
    return fit.best(
        [Trial(Ellipsoid.sphere(r), (options.shape or "sph",)) for r in radii], ISOTROPIC
    )


def _shaped(fit: CurveFit, trial: Trial, options: FitOptions) -> Trial:
    """The trial, or the same as an exponential or as two structures if that clearly fits better."""

    def if_better(plain: Trial, richer: Trial) -> Trial:
        gain = plain.misfit - richer.misfit
        return richer if gain > max(_WORTH_SHARE * plain.misfit, _WORTH_MISFIT) else plain

    single = trial
    if not options.shape:
        exponential = Trial(trial.ranges.scaled(_EXPONENTIAL_START), ("exp",))
        single = if_better(trial, fit.best([exponential], SCALED))
    if options.structures == 1:
        return single
    is_anisotropic = np.ptp(trial.ranges.radii) > 0
    starts = [
        Trial(trial.ranges.scaled(longer), trial.shapes * 2, (short,), has_round_short=is_round)
        for longer in _LONG_STARTS
        for short in _SHORT_STARTS
        for is_round in ((False, True) if is_anisotropic else (False,))
    ]
    nested = fit.best(starts, SCALED)
    return nested if options.structures == 2 else if_better(single, nested)
