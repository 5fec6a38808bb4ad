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
from .series import Chronovariogram
from .series_model import Cycle

POINT_BY_POINT, INTERPOLATED_MEANS, EXACT = range(3)
SYSTEMATIC, STRATIFIED, RANDOM = range(3)


@dataclass(frozen=True)
class Lot:
    """`precision` is the wanted half-width in grade units. `assay` is the relative variance of
    preparing and assaying a sample: part of the nugget, but met once for a whole composite.
    """

    minutes: float
    mean: float
    selection: int = SYSTEMATIC
    increment_mass: float | None = None
    precision: float | None = None
    deviations: float = 2.0
    assay: float = 0.0


@dataclass(frozen=True, eq=False)
class ErrorTable:
    """A row for each lag from 1. Variances are in the variogram's units, half-widths in grade."""

    lot: Lot
    lags: Ints
    minutes: Floats
    generators: Floats  # a row for each mode of selection
    variances: Floats  # the same
    half_widths: Floats  # the same
    resonant: Flags

    @property
    def increments(self) -> Floats:
        return self.lot.minutes / self.minutes

    @property
    def half_width(self) -> Floats:
        return self.half_widths[self.lot.selection]

    @property
    def kg_hour(self) -> Floats:
        return (self.lot.increment_mass or np.nan) * 60 / self.minutes

    @property
    def interval(self) -> float | None:
        return None if self.recommended is None else float(self.minutes[self.recommended])

    def columns(self) -> dict[str, Floats]:
        """The fields that the table is stored with."""
        return {
            "lag": self.lags,
            "minutes": self.minutes,
            "increments": self.increments,
            **dict(zip(("w_sys", "w_strat", "w_random"), self.generators)),
            "variance": self.variances[self.lot.selection],
            "half_width": self.half_width,
            "lower": self.lot.mean - self.half_width,
            "upper": self.lot.mean + self.half_width,
            "kg_hour": self.kg_hour,
            "resonant": self.resonant,
        }

    @property
    def recommended(self) -> int | None:
        """The row of the longest interval that meets the precision or, with none, of the bend."""
        rows = np.flatnonzero(np.isfinite(self.half_width) & ~self.resonant)
        if self.lot.precision is not None:
            rows = rows[self.half_width[rows] <= self.lot.precision * (1 + 1e-9)]
            return int(rows[-1]) if len(rows) else None
        if len(rows) < 3:
            return int(rows[0]) if len(rows) else None
        # With both axes scaled to one, the bend is the point furthest below the chord.
        mass, error = 1 / self.minutes[rows], self.half_width[rows]
        return int(rows[np.argmin(mass / np.ptp(mass) + error / (np.ptp(error) or 1))])


def error_generators(gamma: Floats, method: int, lot_lags: float) -> Floats:
    """W at lags 1, 2, ... for systematic, stratified and random selection."""
    lags = np.arange(len(gamma))
    first = np.append(0, np.cumsum((gamma[:-1] + gamma[1:]) / 2))
    steps = (
        first[:-1] + gamma[:-1] / 3 + gamma[1:] / 6
        if method == EXACT
        else (first[:-1] + first[1:]) / 2
    )
    second = np.append(0, np.cumsum(steps))
    w = np.append(gamma[0], first[1:] / lags[1:])
    w_prime = np.append(gamma[0], 2 * second[1:] / lags[1:] ** 2)
    k = lags[1:] // 2
    if method == INTERPOLATED_MEANS:
        between = (w[k] + w[k + 1]) / 2
    else:
        between = (first[k] + gamma[k] / 4 + (gamma[k] + gamma[k + 1]) / 8) / (k + 0.5)
    systematic = 2 * np.where(lags[1:] % 2, between, w[k]) - w_prime[1:]
    beyond = max(lot_lags - lags[-1], 0)
    level = gamma[-max(len(gamma) // 4, 1) :].mean()
    extended = 2 * (second[-1] + first[-1] * beyond + level * beyond**2 / 2) / lot_lags**2
    random = extended if beyond else np.interp(lot_lags, lags, w_prime)
    return np.array([systematic, w_prime[1:], np.full(len(k), random)])


def resonates(minutes: Floats, cycle: Cycle | None, lot_minutes: float) -> Flags:
    """Whether a lot's increments would all meet the cycle at about the same phase."""
    if cycle is None:
        return np.zeros(len(minutes), dtype=bool)
    turns = minutes / cycle.period
    slip = np.minimum(np.maximum(0.75 * minutes / lot_minutes, 0.04 * turns), 0.3)
    return (np.abs(turns - np.rint(turns)) <= slip) & (turns > 0.5)


def sampling_errors(
    variogram: Chronovariogram,
    is_relative: bool,
    lot: Lot,
    method: int,
    cycle: Cycle | None,
    monitor: Monitor,
) -> ErrorTable:
    lot_lags = lot.minutes / variogram.interval
    if lot_lags < 1 - 1e-9:
        raise InputError(
            tr(
                "The interval ({interval:g} minutes) is longer than the lot ({lot:g}), so a lot "
                "would get no increment. Check LOT_MINUTES.",
                interval=variogram.interval,
                lot=lot.minutes,
            )
        )
    gamma = variogram.filled()
    lags = np.arange(1, min(len(gamma) - 1, int(lot_lags + 1e-9)) + 1)
    generators = error_generators(gamma, method, lot_lags)[:, : len(lags)]
    if len(gamma) - 1 > len(lags):
        monitor.note(tr("Intervals longer than the lot are not listed."))
    if len(gamma) - 1 < lot_lags - 1e-9:
        say = monitor.warn if lot.selection == RANDOM else monitor.note
        say(
            tr(
                "The variogram is shorter than the lot. For random selection it was taken to stay "
                "level."
            )
        )
    if (generators < 0).any():
        generators[generators < 0] = np.nan
        monitor.warn(
            tr(
                "The variogram is too erratic to give an error at some intervals, which are left "
                "empty."
            )
        )
    scale = lot.mean**2 if is_relative else 1.0
    once = lot.assay * lot.mean**2 / scale
    if once > gamma[0]:
        monitor.warn(
            tr("The assay variance is larger than the nugget, which should contain it. Check both.")
        )
    variances = np.maximum(generators - min(once, gamma[0]), 0) * lags / lot_lags + once
    minutes = lags * variogram.interval
    in_step = resonates(minutes, cycle, lot.minutes)
    resonant = in_step & (lot.selection == SYSTEMATIC)
    if cycle:
        # W / Q takes the increments' errors as independent. In step with a cycle, they add up.
        variances[SYSTEMATIC] += in_step * cycle.variance * (1 - lags / lot_lags)
    if cycle and resonant.any():
        period = round_significant(cycle.period, 3)
        multiples = np.unique(np.rint(minutes[resonant] / cycle.period))[:4]
        monitor.warn(
            tr(
                "Intervals near {minutes} minutes resonate with the cycle of {period:g} minutes. "
                "More increments do not average the cycle out there, so its whole variance is "
                "counted, and they are never recommended.",
                minutes=", ".join(f"{k * period:g}" for k in multiples),
                period=period,
            )
        )
    half_widths = lot.deviations * np.sqrt(variances * scale)
    return ErrorTable(lot, lags, minutes, generators, variances, half_widths, resonant)
