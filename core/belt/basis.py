"""What a belt's increments are spaced by: minutes, or tonnes where the flow varies."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..language import tr
from ..remarks import Remedy

DETECT, RUNNING_TOTAL, SINCE_LAST = range(3)
# Tonnes since the last increment rise as often as they fall. A totaliser falls only when reset.
_RISING_SHARE = 2 / 3


@dataclass(frozen=True)
class Basis:
    """`flow` is the mean flow in tonnes a minute, or NaN where it is not known."""

    is_tonnes: bool = False
    flow: float = np.nan

    def minutes(self, lengths: Floats) -> Floats:
        return lengths / self.flow if self.is_tonnes else lengths

    def tonnes(self, lengths: Floats) -> Floats:
        return lengths if self.is_tonnes else lengths * np.nan

    def say(self, length: float) -> str:
        if self.is_tonnes:
            return tr("{count:,.7g} t", count=round(float(length), 0 if length > 100 else 2))
        return tr("{count:g} {count:minute|minutes}", count=float(length))

    @property
    def unit(self) -> str:
        return tr("tonnes") if self.is_tonnes else tr("minutes")


BY_TIME = Basis()


def tonnes_from_flow(minutes: Floats, tonnes_an_hour: Floats) -> Floats:
    """The tonnes passed by each increment. The flow runs straight from one reading to the next."""
    between = np.diff(minutes) * (tonnes_an_hour[:-1] + tonnes_an_hour[1:]) / 120
    return np.append(0, np.cumsum(between))


def kind_of_tonnes(readings: Floats) -> int:
    """Whether readings in order of time are a running total, or the tonnes since the last."""
    steps = np.diff(readings)
    rises, falls = steps > 0, steps < 0
    if rises.sum() <= _RISING_SHARE * (rises | falls).sum() or rises.mean() < 0.5:
        return SINCE_LAST
    if (readings[1:][falls] <= readings[:-1][falls] / 2).all():
        return RUNNING_TOTAL
    raise InputError(
        tr("The tonnes mostly rise, as a running total does, but also fall without being reset."),
        Remedy(tr("Read them as a running total"), "TONNES_ARE", RUNNING_TOTAL),
        Remedy(tr("Read them as the tonnes since the last increment"), "TONNES_ARE", SINCE_LAST),
    )


def tonnes_from_readings(readings: Floats, kind: int) -> Floats:
    """The tonnes passed by each increment. A total that falls has been reset to zero."""
    steps = np.diff(readings)
    between = readings[1:] if kind == SINCE_LAST else np.where(steps < 0, readings[1:], steps)
    return np.append(0, np.cumsum(between))


def mean_flow(minutes: Floats, tonnes: Floats) -> float:
    """In tonnes a minute. Long gaps are left out, since the plant may have stood still in them."""
    times, masses = np.diff(minutes), np.diff(tonnes)
    is_running = times <= 5 * np.median(times)
    return float(masses[is_running].sum() / (times[is_running].sum() or np.nan)) or np.nan
