"""Whether a sampler's bias is small enough. A p-value cannot show that; an interval can."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import stats

from ..arrays import Flags, Floats
from ..errors import InputError
from ..language import tr
from ..remarks import Remedy
from .duplicates import Duplicates
from .nested import ENOUGH_PAIRS, FEWEST_PAIRS

ACCEPTABLE, BIASED, UNDECIDED = "acceptable", "biased", "undecided"
MOST_PAIRS = 2000
_OUTLIER_RISK = 0.05
_MOST_OUTLYING = 0.2  # A larger share of the pairs is their scatter, not an accident.


@dataclass(frozen=True, eq=False)
class BiasTest:
    """In grade units. Each end of the interval holds with the `confidence`, so a verdict is wrong
    at most that seldom.
    """

    differences: Floats
    tolerance: float | None
    confidence: float

    @property
    def mean(self) -> float:
        return float(self.differences.mean())

    @property
    def interval(self) -> tuple[float, float]:
        margin = float(self._margin(np.array(len(self.differences))))
        return self.mean - margin, self.mean + margin

    @property
    def is_shown(self) -> bool:
        low, high = self.interval
        return low > 0 or high < 0

    @property
    def verdict(self) -> str:
        """Empty with no tolerance."""
        if self.tolerance is None:
            return ""
        low, high = self.interval
        if -self.tolerance <= low and high <= self.tolerance:
            return ACCEPTABLE
        return BIASED if low > self.tolerance or high < -self.tolerance else UNDECIDED

    @property
    def more_pairs(self) -> int | None:
        """How many would bring a verdict, if the mean and the scatter hold. None if no practical
        number would, or if there is no tolerance.
        """
        if self.tolerance is None:
            return None
        if self.verdict != UNDECIDED:
            return 0
        more = np.arange(1, MOST_PAIRS + 1)
        room = abs(abs(self.mean) - self.tolerance)
        is_enough = self._margin(len(self.differences) + more) < room
        return int(more[is_enough.argmax()]) if is_enough.any() else None

    def _margin(self, counts: Floats) -> Floats:
        scatter = self.differences.std(ddof=1) if len(self.differences) > 1 else np.nan
        return stats.t.ppf(self.confidence, np.maximum(counts - 1, 1)) * scatter / np.sqrt(counts)


def bias_test(pairs: Duplicates, tolerance: float | None, confidence: float) -> BiasTest:
    return BiasTest(pairs.test - pairs.routine, tolerance, confidence)


def outlying_pairs(pairs: Duplicates) -> Flags:
    """By Rosner's generalised ESD test. Differences are relative, or else every rich pair would
    stand out.
    """
    values = pairs.half_differences
    kept = np.ones(len(values), dtype=bool)
    outlying = ~kept
    for _ in range(min(int(_MOST_OUTLYING * len(values)), 200)):
        count, distances = kept.sum(), np.abs(values - values[kept].mean()) * kept
        scatter = values[kept].std(ddof=1)
        # Rounded results that mostly agree would make an outlier of every last digit.
        if np.mean(values[kept] == 0) > 0.5 or scatter < 1e-12:
            break
        t = stats.t.isf(_OUTLIER_RISK / (2 * count), count - 2)
        critical = (count - 1) * t / np.sqrt((count - 2 + t**2) * count)
        kept[distances.argmax()] = False
        if distances.max() > critical * scatter:
            outlying = ~kept
    return outlying


def tolerance_of(pairs: Duplicates, grade: float | None, percent: float | None) -> float | None:
    """The tolerable bias in grade units, whichever way it was given."""
    if grade and percent:
        raise InputError(
            tr("The tolerable bias was given both in grade units and as a percentage."),
            Remedy(tr("Give it only in grade units"), "TOLERABLE_BIAS"),
            Remedy(tr("Give it only as a percentage"), "TOLERABLE_PERCENT"),
        )
    if (grade or percent) and len(pairs.test) < FEWEST_PAIRS:
        raise InputError(
            tr(
                "Too few pairs to judge a bias: {count}. It needs at least {least}, and about "
                "{enough} to be of use.",
                count=len(pairs.test),
                least=FEWEST_PAIRS,
                enough=ENOUGH_PAIRS,
            )
        )
    return percent * pairs.mean / 100 if percent else grade
