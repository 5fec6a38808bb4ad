"""Which interval to cut at: for one grade, and for several at once."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Flags, Floats, Ints
from ..notation import round_significant
from .error_generator import ErrorTable
from .lot_variance import LotVariance

# An interval whose variance is within 10% of the target's would take without end to confirm.
_CLEAR_MARGIN = 1.1
_ROUND_MINUTES = (1, 2, 5, 10, 15, 20, 30, 45, 60, 90, 120, 180, 240, 360, 480, 720, 1440)
_ROUND_LAGS = (5, 6, 8, 10, 15, 20, 30, 50, 100, 200, 500, 1000)


@dataclass(frozen=True)
class Prospect:
    """A longer interval that `more` increments would confirm, if the variogram holds."""

    row: int
    more: int


@dataclass(frozen=True, eq=False)
class Advice:
    """From the exact variance or, `as_published`, from W / Q. `count` is the campaign's number of
    increments, or 0 for a typed variogram.
    """

    table: ErrorTable
    exact: LotVariance
    count: int = 0
    as_published: bool = False

    @property
    def has_range(self) -> bool:
        return bool(self.count) and self.exact.confidence > 0.5 and not self.as_published

    @property
    def variances(self) -> Floats:
        """A row for each mode of selection."""
        return self.table.variances if self.as_published else self.exact.by_selection

    @property
    def error(self) -> Floats:
        """The half-width of the lot's grade, as best estimated."""
        return self.table.half_width_of(self.variances[self.table.lot.selection])

    @property
    def least_error(self) -> Floats:
        return self.table.half_width_of(self.exact.low) if self.has_range else self.error

    @property
    def most_error(self) -> Floats:
        return self.table.half_width_of(self.exact.high) if self.has_range else self.error

    @property
    def usable(self) -> Flags:
        return np.isfinite(self.error) & ~self.table.resonant

    @property
    def meets_target(self) -> Flags:
        """With no target, every usable interval does."""
        return self.usable & (self.most_error <= (self.table.lot.precision or np.inf) * (1 + 1e-9))

    @property
    def recommended(self) -> int | None:
        """The row of the longest interval that meets the target or, with none, of the bend."""
        rows = np.flatnonzero(self.meets_target)
        if not len(rows):
            return None
        if self.table.lot.precision is not None:
            return int(rows[-1])
        if len(rows) < 3:
            return int(rows[0])
        # With both axes scaled to one, the bend is the point furthest below the chord.
        mass, error = 1 / self.table.intervals[rows], self.error[rows]
        return int(rows[np.argmin(mass / np.ptp(mass) + error / (np.ptp(error) or 1))])

    @property
    def prospect(self) -> Prospect | None:
        """None if more increments would not clearly lengthen the interval."""
        target, chosen = self.table.lot.precision, self.recommended
        if target is None or not self.has_range:
            return None
        rows = np.flatnonzero(self.usable & (_CLEAR_MARGIN * self.error**2 <= target**2))
        if not len(rows) or (chosen is not None and rows[-1] <= chosen):
            return None
        row = int(rows[-1])
        best = max(self.error[row], 1e-150)
        doubt, room = math.log(self.most_error[row] / best), math.log(target / best)
        # The doubt falls with the root of the number of increments.
        more = self.count * ((doubt / room) ** 2 - 1)
        return Prospect(row, 10 * int(round_significant(max(math.ceil(more / 10), 1), 2)))

    @property
    def more_increments(self) -> int:
        return prospect.more if (prospect := self.prospect) else 0

    def interval_at(self, row: int | None) -> tuple[float | None, float | None]:
        """In minutes and in tonnes. None where there is no such row, or it is not known."""
        basis, length = self.table.basis, np.nan if row is None else self.table.intervals[row]
        minutes, tonnes = (float(of(np.array(length))) for of in (basis.minutes, basis.tonnes))
        return None if np.isnan(minutes) else minutes, None if np.isnan(tonnes) else tonnes

    def listed_rows(self, chosen: int | None, most: int = 16) -> Ints:
        """Those worth printing: all of a short table, or else round intervals and the chosen."""
        table = self.table
        if len(table.lags) <= most:
            return np.arange(len(table.lags))
        if table.basis.is_tonnes:
            is_round = np.isin(table.lags, _ROUND_LAGS)
        else:
            is_round = np.isin(table.intervals.round(6), _ROUND_MINUTES)
        always = [chosen or 0, self.recommended or 0, len(table.lags) - 1]
        return np.unique([*np.flatnonzero(is_round | (table.lags <= 4)), *always])

    def columns(self) -> dict[str, Floats]:
        """The fields that are stored after those of the sources' table."""
        return {
            "tonnes": self.table.basis.tonnes(self.table.intervals),
            "lot_var": self.exact.best,
            "lot_var_lo": self.exact.low,
            "lot_var_hi": self.exact.high,
            "lot_error": self.table.half_width_of(self.exact.best),
        }


@dataclass(frozen=True)
class Choice:
    """The `row` that suits every grade, if any does, and which grade sets it or forbids all."""

    row: int | None
    limiting: int


def common_choice(grades: Sequence[Advice]) -> Choice:
    """The longest interval that meets every target, and resonates with no grade's cycle. Where no
    grade has a target, it is also no longer than any grade's bend.
    """
    bound = [i for i, each in enumerate(grades) if each.table.lot.precision is not None]
    own = {i: grades[i].recommended for i in bound or range(len(grades))}
    limiting = min(own, key=lambda i: -1 if own[i] is None else own[i] or 0)
    longest = own[limiting]
    if longest is None:
        return Choice(None, limiting)
    reach = min(longest + 1, *(len(each.table.lags) for each in grades))
    suits = np.array([each.meets_target[:reach] for each in grades])
    rows = np.flatnonzero(suits.all(axis=0))
    if len(rows) and rows[-1] == reach - 1:
        return Choice(int(rows[-1]), limiting)
    # Another grade's cycle forbids that interval, so that grade is the one to name.
    return Choice(int(rows[-1]) if len(rows) else None, int(suits[:, -1].argmin()))
