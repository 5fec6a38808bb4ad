"""Gy's fundamental error, in grams and centimetres, and the rules for cutters and riffles.

relative variance = c f g l d³ (1/Ms - 1/ML), or K d^α (1/Ms - 1/ML) once calibrated
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from ..errors import InputError
from ..language import tr
from ..remarks import Remedy

# The constant of heterogeneity, in grams, at a top size.
Heterogeneity = Callable[[float], float]
_SIZES = (1e-7, 1e3)


@dataclass(frozen=True)
class Mineralogy:
    """`fraction` is the mineral's share of the mass, not the metal's."""

    fraction: float
    mineral_density: float
    gangue_density: float
    liberation_size: float
    shape: float = 0.5
    size_range: float = 0.25

    def __call__(self, size: float) -> float:
        a = self.fraction
        composition = (1 - a) / a * ((1 - a) * self.mineral_density + a * self.gangue_density)
        liberation = min((self.liberation_size / size) ** 0.5, 1)
        return composition * self.shape * self.size_range * liberation * size**3


@dataclass(frozen=True)
class Calibration:
    k: float
    alpha: float

    def __call__(self, size: float) -> float:
        return self.k * size**self.alpha


@dataclass(frozen=True)
class Stage:
    """Material crushed to `size`, from which `mass` is kept."""

    size: float
    lot: float
    mass: float

    def __post_init__(self) -> None:
        if self.mass > self.lot * (1 + 1e-12):
            raise InputError(
                tr(
                    "A sample of {mass:g} kg is heavier than the {lot:g} kg that it is taken "
                    "from. Check the masses and their unit.",
                    mass=self.mass / 1000,
                    lot=self.lot / 1000,
                )
            )

    def variance(self, heterogeneity: Heterogeneity) -> float:
        return heterogeneity(self.size) * max(1 / self.mass - 1 / self.lot, 0)


def protocol(lot: float, steps: Sequence[tuple[float, float]]) -> list[Stage]:
    """From each step's top size and the mass that it keeps. Their variances add."""
    if any(later[0] > earlier[0] for earlier, later in zip(steps, steps[1:])):
        raise InputError(
            tr(
                "A stage of the protocol is coarser than the one before. List them from the first "
                "to the last, as size/mass."
            )
        )
    lots = [lot, *(mass for _, mass in steps)]
    return [Stage(size, before, mass) for (size, mass), before in zip(steps, lots)]


def mass_for(heterogeneity: Heterogeneity, size: float, lot: float, variance: float) -> float:
    return 1 / (variance / heterogeneity(size) + 1 / lot)


def size_for(heterogeneity: Heterogeneity, mass: float, lot: float, variance: float) -> float:
    def excess(log_size: float) -> float:
        return Stage(float(np.exp(log_size)), lot, mass).variance(heterogeneity) - variance

    low, high = np.log(_SIZES)
    if excess(low) * excess(high) > 0:
        raise InputError(
            tr("No top size gives that error with these masses."),
            Remedy(tr("Check the mass of the sample"), "SAMPLE_MASS"),
            Remedy(tr("Check the acceptable error"), "TARGET_ERROR"),
            Remedy(tr("If the ore was calibrated, check alpha"), "ALPHA"),
        )
    return float(np.exp(brentq(excess, low, high, xtol=1e-13)))


def least_opening(size_mm: float) -> float:
    return max(3 * size_mm, 10.0)


def top_speed(opening_mm: float, size_mm: float) -> float:
    """Of a cross-stream cutter, in mm/s."""
    return 400 * opening_mm / least_opening(size_mm)


def least_slot(size_mm: float) -> float:
    return 2 * size_mm + 5
