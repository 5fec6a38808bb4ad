"""How a lot is to be sampled and judged, and the advice that follows from a variogram."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from .advice import Advice
from .basis import Basis
from .cycles import Cycle
from .error_generator import EXACT, sampling_errors
from .lot import SYSTEMATIC, Lot
from .lot_variance import lot_variance
from .resampling import Estimate
from .sampler_check import SamplerErrors
from .series import Chronovariogram

SHIFT_MINUTES = 480


@dataclass(frozen=True)
class SamplingPlan:
    """What holds for every grade. `lot_size` is in minutes or tonnes, as the series is, and
    `target_percent` is the wanted half-width as a percentage of the grade.
    """

    lot_size: float
    target_percent: float | None = None
    selection: int = SYSTEMATIC
    confidence: float = 0.95
    increment_mass: float | None = None
    deviations: float = 2.0
    method: int = EXACT
    as_published: bool = False

    def lot(
        self,
        mean: float,
        precision: float | None,
        sampler: SamplerErrors,
        usual_mass: float | None = None,
    ) -> Lot:
        percent = self.target_percent
        if percent and precision:
            raise InputError(
                tr("The wanted precision was given both in grade units and as a percentage."),
                Remedy(tr("Give it only in grade units"), "TARGET_PRECISION"),
                Remedy(tr("Give it only as a percentage"), "TARGET_PERCENT"),
            )
        if precision is not None and precision <= 0:
            raise InputError(tr("{name} must be above zero.", name="TARGET_PRECISION"))
        return Lot(
            size=self.lot_size,
            mean=mean,
            selection=self.selection,
            increment_mass=self.increment_mass or usual_mass,
            precision=percent * abs(mean) / 100 if percent else precision,
            deviations=self.deviations,
            assay=sampler.assay,
            preparation=sampler.preparation,
        )


def lot_size(basis: Basis, minutes: float | None, tonnes: float | None) -> float:
    """In the unit of the basis. Minutes become tonnes at the mean flow."""
    if not basis.is_tonnes:
        if minutes is None:
            raise InputError(
                tr("The increments are spaced by time, and the length of a lot is not known."),
                Remedy(tr("Give the length of a lot"), "LOT_MINUTES"),
            )
        return minutes
    if tonnes is not None:
        return tonnes
    if minutes is None or np.isnan(basis.flow):
        raise InputError(
            tr("The increments are spaced by tonnes, and the tonnes of a lot are not known."),
            Remedy(tr("Give the tonnes of a lot"), "LOT_TONNES"),
        )
    return minutes * basis.flow


def advise(
    variogram: Chronovariogram,
    lot: Lot,
    plan: SamplingPlan,
    monitor: Monitor,
    *,
    is_relative: bool,
    cycle: Cycle | None,
    estimate: Estimate,
    count: int,
) -> Advice:
    """`count` is the number of increments behind the variogram, or 0 for a typed one."""
    table = sampling_errors(variogram, is_relative, lot, plan.method, cycle, monitor)
    exact = lot_variance(table, variogram, estimate, plan.confidence)
    return Advice(table, exact, count, plan.as_published)
