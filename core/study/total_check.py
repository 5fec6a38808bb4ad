"""The study's total set beside nearest neighbour, which is crude in any one place but unbiased."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geology.orebody import Orebody
from ..kriging.domains import KrigedGrade
from ..language import tr
from ..monitor import Monitor
from ..resources.block_set import Blocks

# As ratios, either way: beyond the first the total is questioned, and beyond the second it fails.
_QUESTIONED, _FAILED = 1.2, 1.5


@dataclass(frozen=True)
class TotalCheck:
    """The model's volume and grade as shares of nearest neighbour's, before any cut-off. The metal
    that a top cut took out has been put back.
    """

    volume: float
    grade: float

    @property
    def metal(self) -> float:
        return self.volume * self.grade

    @property
    def has_failed(self) -> bool:
        return not 1 / _FAILED <= self.metal <= _FAILED

    @property
    def is_questioned(self) -> bool:
        return not 1 / _QUESTIONED <= self.metal <= _QUESTIONED

    def __str__(self) -> str:
        found = tr(
            "The model holds {share:.0%} of the metal that nearest neighbour finds in the same "
            "holes.",
            share=self.metal,
        )
        if not self.is_questioned:
            return found
        if abs(np.log(self.volume or 1e-9)) < abs(np.log(self.grade or 1e-9)):
            cause = tr(
                "Its grade is {share:.0%} of that estimate's. Look for rich holes that reach too "
                "far, and at the grade's variogram.",
                share=self.grade,
            )
        else:
            cause = tr(
                "Its volume is {share:.0%} of that estimate's. Look in section for intercepts that "
                "were joined wrongly or left out, and check that the blocks cover the body.",
                share=self.volume,
            )
        return f"{found} {cause}"


def check_total(
    body: Orebody, blocks: Blocks, grade: KrigedGrade, is_by_grade: bool, monitor: Monitor
) -> TotalCheck:
    """A body that was given, or is of a rock, has its grade checked within its own blocks."""
    volumes = blocks.model.volumes * blocks.shares
    kriged = nearest = 0.0
    for domain in grade.domains:
        own = volumes[domain.rows] * np.isfinite(domain.estimates.value)
        kriged += own @ np.nan_to_num(domain.estimates.value) / (1 - domain.metal_cut)
        nearest += own @ domain.nearest / (1 - domain.metal_cut)
    volume = volumes.sum() / (
        body.volume if body.is_given else body.by_nearest_neighbour(body.in_intercepts) or np.nan
    )
    if is_by_grade and not body.is_given:
        nearest = volume * body.by_nearest_neighbour(body.in_intercepts * body.readings.values)
    check = TotalCheck(float(volume), float(kriged / nearest) if nearest else 1.0)
    monitor.say(check.is_questioned, str(check))
    return check
