"""Calibrates the fundamental error from a heterogeneity test or from single fragments."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..language import tr
from ..remarks import Remedy
from .fundamental import Calibration


@dataclass(frozen=True, eq=False)
class SizeGroups:
    """One entry a top size, in centimetres and grams. Variances are relative."""

    sizes: Floats
    counts: Ints
    masses: Floats
    variances: Floats

    @classmethod
    def of_assays(cls, sizes: Floats, masses: Floats, grades: Floats) -> SizeGroups:
        distinct, counts = np.unique(sizes, return_counts=True)
        if counts.min() < 2:
            raise InputError(
                tr(
                    "Each top size needs several samples, and {size:g} mm has one.",
                    size=10 * distinct[counts.argmin()],
                ),
                Remedy(
                    tr("If the rows are variances already, choose their column"), "VARIANCE_FIELD"
                ),
            )
        groups = [sizes == size for size in distinct]
        # The variance goes with 1 / mass, so the harmonic mean is the mass that it stands for.
        usual = [1 / np.mean(1 / masses[rows]) for rows in groups]
        variances = [
            grades[rows].var(ddof=1) / (grades[rows].mean() ** 2 or np.nan) for rows in groups
        ]
        return cls(distinct, counts, np.array(usual), np.array(variances))

    def constants(self, analytical: float) -> Floats:
        """NaN where the assay alone explains the variance."""
        return np.where(
            self.variances > analytical, (self.variances - analytical) * self.masses, np.nan
        )

    def calibration(self, analytical: float = 0.0) -> Calibration:
        constants = self.constants(analytical)
        known = ~np.isnan(constants)
        if len(np.unique(self.sizes[known])) < 2:
            raise InputError(
                tr(
                    "K and alpha need two or more top sizes whose variance is above the "
                    "analytical one."
                )
            )
        alpha, intercept = np.polyfit(np.log(self.sizes[known]), np.log(constants[known]), 1)
        return Calibration(float(np.exp(intercept)), float(alpha))


def fragment_terms(masses: Floats, volumes: Floats, grades: Floats) -> Floats:
    """Each fragment's part of S1, in g/cm³."""
    mean = np.average(grades, weights=masses)
    if mean <= 0:
        raise InputError(tr("{name} must be above zero.", name=tr("The mean grade")))
    return ((grades - mean) / mean) ** 2 * masses**2 / (volumes * masses.sum())


def fragment_volume(volumes: Floats) -> float:
    """S2, in cm³. The constant of heterogeneity is S1 S2."""
    return float(0.25 * volumes.mean())
