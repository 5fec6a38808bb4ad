"""The automatic fit: least squares proposes models, and withheld holes choose among them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..drillholes.layout import Layout
from ..drillholes.samples import Samples
from ..errors import InputError
from ..language import tr
from ..monitor import UNWATCHED, Monitor
from ..notation import format_number, round_significant
from ..remarks import Remedy
from .between_holes import SLIGHT
from .candidates import FitOptions, isotropic_trial
from .choice import chosen_model, completed
from .curve_fit import CurveFit, as_correlogram, as_variogram
from .extremes import with_outliers_capped
from .lag_cloud import lag_cloud
from .model import Structure, VariogramModel

FEWEST_SAMPLES = 20
# With fewer holes than this, withholding one says more of that hole than of the model.
_FEWEST_HOLES = 5
# Lags run to so many usual spacings, or so many of the sparse drilling's if that is further.
_USUAL_SPACINGS, _WIDE_SPACINGS = 15, 4
# Of the field's diagonal. Longer lags compare only its edges.
_SHARE_OF_FIELD = 0.4
# Of the sill.
_NEARLY_ALL_NUGGET = 0.8


def usual_reach(samples: Samples) -> float:
    """The longest useful lag."""
    low, high = np.percentile(samples.xyz, [1, 99], axis=0)
    by_field = float(_SHARE_OF_FIELD * np.linalg.norm(high - low))
    by_spacing = max(_USUAL_SPACINGS * samples.layout.usual, _WIDE_SPACINGS * samples.layout.wide)
    return min(by_field, by_spacing) or by_field


def fit_model(
    samples: Samples, options: FitOptions = FitOptions(), monitor: Monitor = UNWATCHED
) -> VariogramModel:
    """A model for samples that do not coincide."""
    _check(samples)
    robust, tested = (
        (samples, samples) if options.is_relative else with_outliers_capped(samples, monitor)
    )
    reach = options.reach or usual_reach(samples)
    cloud = lag_cloud(robust, reach, options.is_relative, monitor.part(0, 0.3))
    if len(cloud.pairs) < 3 or not cloud.gamma.any():
        raise InputError(
            tr("Too few pairs of samples lie within {reach:g}.", reach=reach),
            Remedy(tr("Use a longer lag"), "LAG"),
        )
    if options.is_relative:
        sill = float(np.average(cloud.gamma, weights=cloud.pairs))
        curves = [as_variogram(cloud, sill)]
    else:
        sill, variance = float(samples.values.var()), float(robust.values.var())
        curves = [as_correlogram(cloud, variance), as_variogram(cloud, variance)]
    fits = [CurveFit(curve, monitor) for curve in curves]
    if tested.layout.holes < _FEWEST_HOLES:
        monitor.warn(
            tr(
                "There are too few holes to test the fitted model between them. Its range is "
                "mostly that down the holes, taken as the same in every direction."
            )
        )
        model = fits[0].model(isotropic_trial(fits[0], options), samples.is_3d)
        model = completed(model, samples.layout, options)
    else:
        model = chosen_model(fits, tested, options, monitor.part(0.3, 1))
    _remark_on(model, samples.layout, monitor)
    # As its text gives it, so that the text is the whole model.
    trusted = float(format_number(samples.layout.trusted_range))
    return replace(_rounded(model, sill), trusted_range=trusted)


def _check(samples: Samples) -> None:
    if len(samples) < FEWEST_SAMPLES:
        raise InputError(
            tr(
                "A variogram cannot be fitted to {count} {count:sample|samples}; it needs "
                "at least {least}.",
                count=len(samples),
                least=FEWEST_SAMPLES,
            ),
            Remedy(tr("Type a variogram model"), "MODEL"),
        )
    if not np.ptp(samples.values):
        raise InputError(
            tr(
                "All samples have the same value (all ore, or no ore), so there is no variogram "
                "to fit. Check the field and the ore rule."
            )
        )


def _rounded(model: VariogramModel, sill: float) -> VariogramModel:
    structures = (
        Structure(round_significant(sill * s.contribution, 3), s.shape, s.ranges.rounded())
        for s in model.structures
    )
    return VariogramModel(round_significant(sill * model.nugget, 3), tuple(structures))


def _remark_on(model: VariogramModel, layout: Layout, monitor: Monitor) -> None:
    own = [s for s in model.structures if s.contribution > SLIGHT]
    if model.nugget > _NEARLY_ALL_NUGGET * model.sill:
        monitor.warn(
            tr(
                "The fitted model is nearly all nugget: the samples show little continuity at "
                "their spacing."
            )
        )
    elif max((s.ranges.shadow(layout.across)[0] for s in own), default=0) < layout.usual:
        monitor.warn(
            tr(
                "Across the holes, the fitted range is shorter than the hole spacing (about "
                "{spacing:g}). Blocks between holes get little more than the local mean.",
                spacing=round_significant(layout.usual, 2),
            )
        )
    elif 0 < layout.trusted_range < 2 * layout.usual:
        monitor.warn(
            tr(
                "{count} holes are too few to be sure of the range and direction between them. "
                "Classes made with this fit rely on no more than {range:g} of it. Check the model "
                "against the geology. To have it trusted in full, type it in without the square "
                "brackets at its end.",
                count=layout.holes,
                range=round_significant(layout.trusted_range, 2),
            )
        )
