"""What a layer remembers of how it was made."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

_CODERS = ("applysolids", "krigedomains", "createblockmodel", "resourcestudy")


@dataclass(frozen=True)
class Step:
    """One run: the algorithm's id, its parameters as the report shows them, and its warnings."""

    algorithm: str
    parameters: dict[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Record:
    """`block_size` is as it would be typed, and `unit` is m or ft. `grades` gives the field that
    each estimated column was kriged from, and `density` is the column that holds a kriged density.
    `classes` are the parameters of the classification. `units` are those of the columns whose
    names may not say them.
    """

    block_size: str = ""
    rotation: float | None = None
    unit: str = ""
    model: str = ""
    grades: dict[str, str] = field(default_factory=dict)
    classes: dict[str, Any] = field(default_factory=dict)
    steps: list[Step] = field(default_factory=list)
    density: str = ""
    units: dict[str, str] = field(default_factory=dict)

    def unit_of(self, column: str) -> str:
        """A Shapefile cuts a name to ten characters, and some formats change its case."""
        if column in self.units:
            return self.units[column]
        alike = {u for name, u in self.units.items() if name[:10].lower() == column.lower()}
        return alike.pop() if len(alike) == 1 else ""

    @property
    def is_coded(self) -> bool:
        """Whether OreRisk wrote the layer's domain and inside, if it has them."""
        return any(step.algorithm in _CODERS for step in self.steps)
