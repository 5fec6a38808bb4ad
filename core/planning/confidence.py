"""What the drilled deposits say of each spacing, against "within 15% at 90% confidence"."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from .grid import DrillGrid

PERIODS = (0.25, 1.0)  # in years
QUARTER, YEAR = range(2)
_LEAST_IN_A_BIN = 30
_MOST_BINS = 14


@dataclass(frozen=True)
class Criterion:
    """Both in percent."""

    tolerance: float = 15.0
    confidence: float = 90.0


@dataclass(frozen=True, eq=False)
class Trial:
    """One deposit drilled at one spacing. Errors are truth over estimate, less one, in percent."""

    shares: Floats  # of the true ore: measured, indicated, inferred, unclassified
    measured_waste: float  # percent of the measured blocks
    errors: tuple[Floats, ...]  # for each period, a row a volume: ore, grade, metal
    risks: tuple[Floats, ...]  # the mean risk index of each volume's ore


@dataclass(frozen=True, eq=False)
class SpacingOutcomes:
    grid: DrillGrid
    holes: int
    metres: float
    trials: tuple[Trial, ...]

    @property
    def shares(self) -> Floats:
        """Rows are P10, P50 and P90, from low to high, and columns the classes. One more deposit
        falls under the kth of n with a chance of k / (n + 1).
        """
        ordered = np.sort([trial.shares for trial in self.trials], axis=0)
        chances = np.arange(1, len(ordered) + 1) / (len(ordered) + 1)
        return np.transpose([np.interp([0.1, 0.5, 0.9], chances, own) for own in ordered.T])

    @property
    def measured_waste(self) -> float:
        known = [
            trial.measured_waste for trial in self.trials if not np.isnan(trial.measured_waste)
        ]
        return float(np.mean(known)) if known else np.nan

    def errors(self, period: int) -> Floats:
        return np.vstack([trial.errors[period] for trial in self.trials])

    def half_widths(self, period: int, criterion: Criterion) -> Floats:
        """For ore, grade and metal: the error that so many of the volumes stay within."""
        columns = (np.abs(column[np.isfinite(column)]) for column in self.errors(period).T)
        return np.array(
            [np.percentile(c, criterion.confidence) if len(c) else np.nan for c in columns]
        )

    def meets(self, period: int, criterion: Criterion) -> bool:
        widths = self.half_widths(period, criterion)
        return bool(np.isfinite(widths[0]) and np.nanmax(widths) <= criterion.tolerance)


def cheapest_meeting(
    outcomes: Sequence[SpacingOutcomes], period: int, criterion: Criterion
) -> SpacingOutcomes | None:
    return min(
        (o for o in outcomes if o.meets(period, criterion)), key=lambda o: o.metres, default=None
    )


def ore_bias(outcomes: Sequence[SpacingOutcomes]) -> float:
    """The median error of a year's ore, at the grid with most drilling. It is near zero unless the
    simulated deposits are unlike the one that the samples show.
    """
    errors = max(outcomes, key=lambda outcome: outcome.metres).errors(YEAR)[:, 0]
    known = errors[np.isfinite(errors)]
    return float(np.median(known)) if len(known) else np.nan


def reliability(
    outcomes: Sequence[SpacingOutcomes], period: int, criterion: Criterion
) -> tuple[Floats, Floats]:
    """Volumes in bins of risk index: each bin's mean, and the percentage within the tolerance."""
    risks = np.concatenate([trial.risks[period] for o in outcomes for trial in o.trials])
    errors = np.vstack([o.errors(period) for o in outcomes])
    order = np.argsort(risks)[: np.isfinite(risks).sum()]
    count = min(len(order) // _LEAST_IN_A_BIN, _MOST_BINS)
    bins = np.array_split(order, count) if count else []
    # The worst of ore, grade and metal decides.
    is_beyond = np.abs(errors) > criterion.tolerance
    within = [100 - 100 * is_beyond[rows].mean(axis=0).max() for rows in bins]
    return np.array([risks[rows].mean() for rows in bins]), np.array(within)


def suggested_limit(
    outcomes: Sequence[SpacingOutcomes], period: int, criterion: Criterion
) -> tuple[float, bool]:
    """The risk index at which volumes first fail the criterion, and whether any did.

    NaN if even the lowest fail. If none does, the highest that was seen.
    """
    risks, within = reliability(outcomes, period, criterion)
    failing = np.flatnonzero(within < criterion.confidence)
    if not len(risks) or (len(failing) and failing[0] == 0):
        return np.nan, True
    if not len(failing):
        return float(risks[-1]), False
    edge = [failing[0], failing[0] - 1]
    return float(np.interp(criterion.confidence, within[edge], risks[edge])), True
