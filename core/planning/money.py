"""What drilling costs, and what the mistakes cost that it leaves."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from .spacing_study import GridResult, Outcome


@dataclass(frozen=True)
class Prices:
    """Of a unit of length drilled, a tonne of ore lost and a tonne of waste treated."""

    metre: float | None = None
    ore_lost: float = 0.0
    waste_treated: float = 0.0
    currency: str = ""

    @property
    def counts_mistakes(self) -> bool:
        return bool(self.ore_lost or self.waste_treated)

    def of_drilling(self, metres: float) -> float:
        return float("nan") if self.metre is None else metres * self.metre

    def of_mistakes(self, outcome: Outcome, ore_tonnes: float) -> float:
        if not self.counts_mistakes:
            return float("nan")
        waste = outcome.waste_as_ore * self.waste_treated if self.waste_treated else 0
        return ore_tonnes * (outcome.ore_missed * self.ore_lost + waste) / 100

    def total(self, result: GridResult, ore_tonnes: float) -> float:
        return self.of_drilling(result.metres) + self.of_mistakes(result.mean, ore_tonnes)

    def cheapest(self, results: Sequence[GridResult], ore_tonnes: float) -> GridResult:
        """The grid beyond which more drilling stops paying."""
        return min(results, key=lambda result: self.total(result, ore_tonnes))
