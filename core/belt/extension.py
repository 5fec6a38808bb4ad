"""Extension and dispersion variance along a belt, and the error budget built on them.

F(T) is the mean variogram within a stretch of length T, and χ(L) that between a stretch and its
end. An increment in the middle of its stretch has an extension variance of 2 χ(T/2) - F(T).
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.special import erf, ndtr

from ..arrays import Floats, runs
from ..errors import InputError
from ..language import tr
from ..remarks import Remedy
from ..variography.extension import error_of_extending
from ..variography.model import VariogramModel

_ROOT_3, _ROOT_PI = np.sqrt(3), np.sqrt(np.pi)
_MOST_INCREMENTS = 100_000
Integral = Callable[[Floats], Floats]
# For a sill of 1, as functions of the length over the range.
_CHI: dict[str, Integral] = {
    "sph": lambda r: np.where(r < 1, 0.75 * r - r**3 / 8, 1 - 0.375 / r),
    "exp": lambda r: 1 + np.expm1(-3 * r) / (3 * r),
    "gau": lambda r: 1 - _ROOT_PI * erf(_ROOT_3 * r) / (2 * _ROOT_3 * r),
    "lin": lambda r: r / 2,
    "per": lambda r: 1 - np.sinc(2 * r),
}
_F: dict[str, Integral] = {
    "sph": lambda r: np.where(r < 1, r / 2 - r**3 / 20, 1 - 0.75 / r + 0.2 / r**2),
    "exp": lambda r: 1 - 2 * (3 * r + np.expm1(-3 * r)) / (3 * r) ** 2,
    "gau": lambda r: (
        1 - _ROOT_PI * erf(_ROOT_3 * r) / (_ROOT_3 * r) - np.expm1(-3 * r**2) / (3 * r**2)
    ),
    "lin": lambda r: r / 3,
    "per": lambda r: 1 - np.sinc(r) ** 2,
}


def _averaged(
    model: VariogramModel, lengths: Floats | float, integrals: dict[str, Integral]
) -> Floats:
    if any(np.ptp(s.ranges.radii) for s in model.structures):
        raise InputError(
            tr(
                "A belt's model has one range for each structure, in minutes, as in 0.01 nug + "
                "0.6 sph(40)."
            )
        )
    given = np.asarray(lengths, dtype=float)
    parts = (s.contribution * integrals[s.shape](given / s.ranges.major) for s in model.structures)
    return sum(parts, np.full(given.shape, model.nugget))


def gammabar(model: VariogramModel, minutes: Floats | float) -> Floats:
    return _averaged(model, minutes, _F)


def mean_to_end(model: VariogramModel, minutes: Floats | float) -> Floats:
    return _averaged(model, minutes, _CHI)


def extension_variance(model: VariogramModel, minutes: Floats | float) -> Floats:
    return error_of_extending(mean_to_end(model, minutes / 2), 0, gammabar(model, minutes))


def composite_generator(
    model: VariogramModel, intervals: Floats | float, lot_size: float
) -> Floats:
    """The exact variance of a systematic composite, times its number of increments.

    It is 2 γ(increments, lot) - γ(increments, increments) - γ(lot, lot), for the whole number of
    intervals nearest to the lot. Gy's W takes the increments' errors as independent. This does not,
    so it also sees resonance.
    """
    steps = np.atleast_1d(intervals)
    counts = np.clip(np.rint(lot_size / steps), 1, _MOST_INCREMENTS).astype(int)
    row, place = runs(counts)
    lengths, from_start = counts * steps, (place + 0.5) * steps[row]
    # The increments lie alike about both ends, so one end counts for the two.
    to_lot = 2 * np.bincount(row, from_start * mean_to_end(model, from_start)) / (counts * lengths)
    pairs_at_lag = 2 * (counts[row] - place)
    among = np.bincount(row, pairs_at_lag * model.gamma_in_time(place * steps[row])) / counts**2
    variances = error_of_extending(to_lot, among, gammabar(model, lengths))
    return (counts * variances).reshape(np.shape(intervals))


def tomazi_variance(model: VariogramModel, minutes: Floats) -> Floats:
    """2 F(T/2) - F(T), which understates the error. For reproducing published work only."""
    return np.maximum(2 * gammabar(model, minutes / 2) - gammabar(model, minutes), 0)


def dispersion_variance(
    model: VariogramModel, part: Floats | float, whole: Floats | float
) -> Floats:
    """The variance of stretches of one length within a longer one (Krige's relation)."""
    return gammabar(model, whole) - gammabar(model, part)


@dataclass(frozen=True)
class Contract:
    lower: float | None = None
    upper: float | None = None

    def __post_init__(self) -> None:
        if self.lower is not None and self.upper is not None and self.lower >= self.upper:
            raise InputError(
                tr(
                    "The lower contract limit ({lower:g}) must be below the upper one ({upper:g}).",
                    lower=self.lower,
                    upper=self.upper,
                ),
                Remedy(tr("Correct the lower limit"), "LOWER_LIMIT"),
                Remedy(tr("Correct the upper limit"), "UPPER_LIMIT"),
            )

    def breach(self, mean: Floats | float, deviation: Floats) -> Floats:
        """The chance that a normal error takes a result outside the limits. NaN with no limits."""
        margins = [
            sign * (mean - limit)
            for sign, limit in ((-1, self.lower), (1, self.upper))
            if limit is not None
        ]
        chances = [ndtr(margin / np.maximum(deviation, 1e-150)) for margin in margins]
        return np.sum(chances, axis=0) if chances else np.full(np.shape(deviation), np.nan)


@dataclass(frozen=True)
class Budget:
    """Relative variances. `field` is met at each increment; `laboratory` and `protocol` once for
    each sample that is assayed. Duplicates that are `in_nugget` are not added to it again.
    """

    field: float = 0.0
    laboratory: float = 0.0
    protocol: float = 0.0
    in_nugget: bool = False

    def variance(self, extension: Floats, increments: Floats | float, unit: float) -> Floats:
        """Of a composite of so many increments. `unit` is a relative variance of 1, in the
        model's units.
        """
        each = extension + unit * (-self.laboratory if self.in_nugget else self.field)
        return np.maximum(each, 0) / increments + unit * (self.laboratory + self.protocol)


@dataclass(frozen=True, eq=False)
class GradeLimits:
    variance: Floats  # in the model's units
    lower: Floats
    upper: Floats
    breach: Floats


@dataclass(frozen=True, eq=False)
class ExtensionTable:
    intervals: Floats
    gammabar: Floats
    extension: Floats
    dispersion: Floats  # of the intervals within the lot
    increment: GradeLimits
    composite: GradeLimits  # NaN with no lot, or for an interval longer than it


def extension_table(
    model: VariogramModel,
    intervals: Floats,
    mean: float,
    *,
    is_relative: bool = False,
    as_tomazi: bool = False,
    lot_size: float | None = None,
    budget: Budget = Budget(),
    contract: Contract = Contract(),
    deviations: float = 2.0,
) -> ExtensionTable:
    unit = 1.0 if is_relative else mean**2
    extension = (tomazi_variance if as_tomazi else extension_variance)(model, intervals)
    lot = np.where(intervals <= (lot_size or 0), lot_size or 0, np.nan)

    in_lot = extension
    if lot_size and not as_tomazi:
        in_lot = composite_generator(model, intervals, lot_size)

    def limits(generator: Floats, increments: Floats | float) -> GradeLimits:
        variance = budget.variance(generator, increments, unit)
        deviation = np.sqrt(variance) * (mean if is_relative else 1)
        half = deviations * deviation
        return GradeLimits(variance, mean - half, mean + half, contract.breach(mean, deviation))

    dispersion = np.where(np.isnan(lot), np.nan, dispersion_variance(model, intervals, lot))
    return ExtensionTable(
        intervals,
        gammabar(model, intervals),
        extension,
        dispersion,
        limits(extension, 1),
        limits(in_lot, lot / intervals),
    )
