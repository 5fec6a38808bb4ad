"""What a belt's increments are spaced by: minutes, or tonnes where the flow varies."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..language import tr

DETECT, RUNNING_TOTAL, SINCE_LAST = range(3)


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


def mean_flow(minutes: Floats, tonnes: Floats) -> float:
    """In tonnes a minute. Long gaps are left out, since the plant may have stood still in them."""
    times, masses = np.diff(minutes), np.diff(tonnes)
    is_running = times <= 5 * np.median(times)
    return float(masses[is_running].sum() / (times[is_running].sum() or np.nan)) or np.nan
