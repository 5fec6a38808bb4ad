"""Gy's auxiliary functions, and the error of a lot's grade at each sampling interval.

w(j) = S(j) / j, with S the integral of the variogram
w'(j) = 2 S'(j) / j², with S' the integral of S
systematic W = 2 w(j/2) - w'(j)        stratified W = w'(j)        random W = w'(lot)
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Ints
from ..errors import InputError
from ..language import tr
from ..monitor import Monitor
from ..notation import round_significant
from ..remarks import Remedy
from .basis import Basis
from .cycles import Cycle, resonates
from .lot import RANDOM, SYSTEMATIC, Lot
from .series import Chronovariogram

POINT_BY_POINT, INTERPOLATED_MEANS, EXACT = range(3)


@dataclass(frozen=True, eq=False)
class ErrorTable:
    """The sources' table, with a row for each lag from 1. Variances are W / Q, in the variogram's
    units.
    """

    lot: Lot
    basis: Basis
    is_relative: bool
    lags: Ints
    intervals: Floats
    generators: Floats  # a row for each mode of selection
    variances: Floats  # the same
    resonant: Flags

    @property
    def increments(self) -> Floats:
        return self.lot.size / self.intervals

    @property
    def kg_hour(self) -> Floats:
        return (self.lot.increment_mass or np.nan) * 60 / self.basis.minutes(self.intervals)

    @property
    def half_width(self) -> Floats:
        return self.half_width_of(self.variances[self.lot.selection])

    def half_width_of(self, variances: Floats) -> Floats:
        """In grade units."""
        return self.lot.deviations * np.sqrt(variances) * (self.lot.mean if self.is_relative else 1)

    def columns(self) -> dict[str, Floats]:
        """The fields that the table is stored with."""
        return {
            "lag": self.lags,
            "minutes": self.basis.minutes(self.intervals),
            "increments": self.increments,
            **dict(zip(("w_sys", "w_strat", "w_random"), self.generators)),
            "variance": self.variances[self.lot.selection],
            "half_width": self.half_width,
            "lower": self.lot.mean - self.half_width,
            "upper": self.lot.mean + self.half_width,
            "kg_hour": self.kg_hour,
            "resonant": self.resonant,
        }


def error_generators(gamma: Floats, method: int, lot_lags: float) -> Floats:
    """W at lags 1, 2, ... for systematic, stratified and random selection."""
    lags = np.arange(len(gamma))
    first = np.append(0, np.cumsum((gamma[:-1] + gamma[1:]) / 2))  # S
    if method == EXACT:
        steps = first[:-1] + gamma[:-1] / 3 + gamma[1:] / 6
    else:
        steps = (first[:-1] + first[1:]) / 2
    second = np.append(0, np.cumsum(steps))  # S'
    w = np.append(gamma[0], first[1:] / lags[1:])
    w_prime = np.append(gamma[0], 2 * second[1:] / lags[1:] ** 2)

    # An odd lag j = 2k + 1 needs w half way between two lags.
    k = lags[1:] // 2
    if method == INTERPOLATED_MEANS:
        between = (w[k] + w[k + 1]) / 2
    else:
        between = (first[k] + gamma[k] / 4 + (gamma[k] + gamma[k + 1]) / 8) / (k + 0.5)
    systematic = 2 * np.where(lags[1:] % 2, between, w[k]) - w_prime[1:]

    if (beyond := lot_lags - lags[-1]) > 0:
        level = gamma[-max(len(gamma) // 4, 1) :].mean()
        random = 2 * (second[-1] + first[-1] * beyond + level * beyond**2 / 2) / lot_lags**2
    else:
        random = np.interp(lot_lags, lags, w_prime)
    return np.array([systematic, w_prime[1:], np.full(len(k), random)])


def sampling_errors(
    variogram: Chronovariogram,
    is_relative: bool,
    lot: Lot,
    method: int,
    cycle: Cycle | None,
    monitor: Monitor,
) -> ErrorTable:
    basis, gamma, lot_lags = variogram.basis, variogram.filled(), lot.size / variogram.interval
    if lot_lags < 1 - 1e-9:
        raise InputError(
            tr(
                "The interval ({interval}) is longer than the lot ({lot}), so a lot would get no "
                "increment.",
                interval=basis.say(variogram.interval),
                lot=basis.say(lot.size),
            ),
            Remedy(tr("Give a larger lot"), "LOT_TONNES" if basis.is_tonnes else "LOT_MINUTES"),
        )
    lags = np.arange(1, min(len(gamma) - 1, int(lot_lags + 1e-9)) + 1)
    intervals = lags * variogram.interval
    generators = error_generators(gamma, method, lot_lags)[:, : len(lags)]
    _remark_on_reach(len(gamma) - 1, lot_lags, lot, monitor)
    if (generators < 0).any():
        generators[generators < 0] = np.nan
        monitor.warn(
            tr("The variogram is too erratic to give W at some intervals, where it is left empty.")
        )
    unit = 1.0 if is_relative else lot.mean**2
    if lot.assay * unit > gamma[0]:
        monitor.warn(
            tr("The assay variance is larger than the nugget, which should contain it. Check both.")
        )
    variances = lot.variance(generators, intervals, gamma[0], unit)
    in_step = resonates(intervals, cycle, lot.size)
    resonant = in_step & (lot.selection == SYSTEMATIC)
    if cycle:
        # W / Q takes the increments' errors as independent. In step with a cycle, they add up.
        variances[SYSTEMATIC] += in_step * cycle.variance * (1 - lags / lot_lags)
    if cycle and resonant.any():
        monitor.warn(
            tr(
                "Intervals near a multiple of {period} resonate with the cycle. More increments do "
                "not average it out there, so they are never recommended.",
                period=basis.say(round_significant(cycle.period, 3)),
            )
        )
    return ErrorTable(
        lot,
        basis,
        is_relative,
        lags=lags,
        intervals=intervals,
        generators=generators,
        variances=variances,
        resonant=resonant,
    )


def _remark_on_reach(reach: int, lot_lags: float, lot: Lot, monitor: Monitor) -> None:
    if reach > lot_lags + 1e-9:
        monitor.note(tr("Intervals longer than the lot are not listed."))
    elif reach < lot_lags - 1e-9:
        say = monitor.warn if lot.selection == RANDOM else monitor.note
        say(
            tr(
                "The variogram is shorter than the lot, so it was extended. That matters most for "
                "random selection."
            )
        )
