"""Classes in an orebody: the risk index, beside spacing limits that follow from production."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..monitor import Monitor
from ..resources.amounts import LengthUnit
from ..resources.block_set import Blocks, with_columns
from ..resources.shapes import WINDOW, Window, without_spots
from .classes import ClassifiedBlocks, ClassSettings, classify_blocks
from .production import Production, rules_within

# The shares of the production at which the classes are also totalled.
_RATES = (0.5, 1.0, 2.0)


@dataclass(frozen=True)
class AtRate:
    """The limits at a production `rate`, and the tonnes of measured and of indicated ore."""

    rate: float
    limits: tuple[float, float]
    tonnes: tuple[float, float]


@dataclass(frozen=True, eq=False)
class ProductionClasses:
    """`spacing` is each block's drill spacing, averaged over the ore around it, and `now` is its
    median over the ore.
    """

    classes: ClassifiedBlocks
    production: Production
    spacing: Floats
    now: float
    at_rates: list[AtRate]
    window_width: float

    @property
    def limits(self) -> tuple[float, float]:
        """With any that the user gave."""
        measured, indicated = self.classes.scheme.rules.spacings
        return measured or np.nan, indicated or np.nan


def classify_by_production(
    blocks: Blocks,
    places: Floats,
    weights: Floats,
    wide: float,
    unit: LengthUnit,
    settings: ClassSettings,
    production: Production,
    monitor: Monitor,
) -> ProductionClasses:
    """`places` are where the blocks were kriged: in the plane, for a thin body. `weights` are those
    of the ore, and `wide` is the body's wide spacing.
    """
    width = WINDOW * max(wide, production.spacing)
    window = Window.over(places, weights, width)
    spacing = window.grid_spacing(blocks.numbers("drill_sp"))
    blocks = with_columns(blocks, {"drill_sp": spacing})

    def within(limits: tuple[float, float], watch: Monitor) -> ClassifiedBlocks:
        scheme = replace(settings.scheme, rules=rules_within(settings.scheme.rules, limits))
        result = classify_blocks(blocks, unit, replace(settings, scheme=scheme), watch)
        if (
            scheme.least_body
            or scheme.is_by_spacing
            or not (scheme.rules.apply and result.coverage)
        ):
            return result
        barriers = scheme.rules.barriers(result.coverage)
        final = without_spots(result.found.final, window, scheme.limits, barriers)
        return replace(result, found=replace(result.found, final=final))

    classes, at_rates = within(production.limits, monitor), []
    for rate in _RATES:
        limits = production.limits if rate == 1 else production.risk.limits(rate)
        own = classes if rate == 1 else within(limits, monitor.quiet())
        measured, indicated = own.found.final.totals(weights)[:2]
        at_rates.append(AtRate(rate * production.rate, limits, (measured, indicated)))
    return ProductionClasses(
        classes, production, spacing, _usual_spacing(spacing, weights), at_rates, width
    )


def _usual_spacing(spacing: Floats, weights: Floats) -> float:
    """The median over the ore. NaN, where no search reaches, counts as the widest."""
    order = np.argsort(spacing)
    return float(spacing[order][np.searchsorted(np.cumsum(weights[order]), weights.sum() / 2)])
