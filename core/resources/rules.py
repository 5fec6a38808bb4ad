"""The rules beside the risk index: the holes that a class needs, and how near they must be."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Flags, Floats, Ints
from ..errors import InputError
from ..language import tr
from ..notation import round_significant
from .coverage import CoverageScale, DrillCoverage

# What held a block back. Stored values, never translated.
REASONS = ("", "holes", "distance", "spacing", "air", "smoothing")
NOT_HELD, HOLES, DISTANCE, SPACING, AIR, SMOOTHING = range(6)
# For measured, indicated and inferred. Inside a square grid no block is more than 0.71 spacings
# from a hole, so these limit only how far a class is carried beyond the drilling.
FARTHEST_CLASS = 1.5
_DISTANCE_IN_SPACINGS = np.array([0.75, 1.0, FARTHEST_CLASS])
_DISTANCE_IN_RANGES = np.array([1 / 3, 2 / 3, 2.0])
# For measured and indicated: near the spacings at which the usual risk limits are met all over a
# grid. They keep those classes from forming islands around holes that are too far apart.
_SPACING_IN_RANGES = np.array([0.5, 1.0])
# With a model that the user vouches for, the risk index is left to judge holes within its range.
_TYPED_LEEWAY = 2


@dataclass(frozen=True, eq=False)
class Barriers:
    """`rules[c]` is, for each block, the rule that keeps it out of class c, or `NOT_HELD`.

    The rows are measured, indicated and inferred.
    """

    rules: Ints
    in_air: Flags

    @property
    def best_class(self) -> Ints:
        """3, unclassified, where even inferred is barred."""
        return np.count_nonzero(self.rules, axis=0).astype(np.int8)


@dataclass(frozen=True)
class ClassRules:
    """`holes` and `spacings` are for measured and indicated, and `distances` for inferred too.

    A length of None follows the variogram and the drilling. With `apply` off, the risk index
    decides alone, as in the paper.
    """

    holes: tuple[int, int] = (3, 2)
    distances: tuple[float | None, ...] = (None, None, None)
    spacings: tuple[float | None, ...] = (None, None)
    apply: bool = True

    def __post_init__(self) -> None:
        given = ([x for x in group if x is not None] for group in (self.distances, self.spacings))
        if self.holes[0] < self.holes[1] or any(lengths != sorted(lengths) for lengths in given):
            raise InputError(
                tr(
                    "The rules for measured must be at least as strict as those for indicated, "
                    "and those as the ones for inferred. Check the holes, distances and spacings."
                )
            )

    def distance_limits(self, scale: CoverageScale) -> list[float]:
        """Infinite where neither the user nor the scale gives one."""
        by_range = _DISTANCE_IN_RANGES * scale.range
        return _settled(self.distances, np.fmin(by_range, _DISTANCE_IN_SPACINGS * scale.spacing))

    def spacing_limits(self, scale: CoverageScale, is_alone: bool = False) -> list[float]:
        """Beside the risk index or, if `is_alone`, as the only test."""
        leeway = 1 if is_alone or scale.is_fitted else _TYPED_LEEWAY
        return _settled(self.spacings, leeway * _SPACING_IN_RANGES * scale.range)

    def barriers(self, coverage: DrillCoverage) -> Barriers | None:
        return self._barriers(coverage) if self.apply else None

    def by_spacing(self, coverage: DrillCoverage) -> Barriers:
        """The limits on distance and spacing, as a classification of their own. A spacing takes
        two holes, so one alone proves only inferred ore.
        """
        unknown = np.full(len(coverage.spacing), np.nan)
        spacing = np.nan_to_num(coverage.spacing, nan=np.inf)
        alone = DrillCoverage(unknown, coverage.distance, spacing, coverage.scale, coverage.in_air)
        return self._barriers(alone, is_alone=True)

    def _barriers(self, coverage: DrillCoverage, is_alone: bool = False) -> Barriers:
        # Inferred ore has no rule on holes or spacing.
        fewest = (*self.holes, 0)
        widest = (*self.spacing_limits(coverage.scale, is_alone), np.inf)
        farthest = self.distance_limits(coverage.scale)
        rules = np.zeros((3, len(coverage.distance)), dtype=np.int8)
        for row, holes, distance, spacing in zip(rules, fewest, farthest, widest):
            # A grid at just the limit must pass, whatever the rounding.
            row[coverage.spacing > spacing * (1 + 1e-6)] = SPACING
            row[coverage.distance > distance * (1 + 1e-6)] = DISTANCE
            row[coverage.n_holes < holes] = HOLES
        in_air = np.zeros(rules.shape[1], bool) if coverage.in_air is None else coverage.in_air
        return Barriers(rules, in_air)


def _settled(given: tuple[float | None, ...], usual: Floats) -> list[float]:
    """The usual limits, rounded, give way to the user's so that they stay in order."""
    limits = []
    for place, length in enumerate(np.nan_to_num(usual, nan=np.inf, posinf=np.inf)):
        least = max((x for x in given[: place + 1] if x is not None), default=0)
        most = min((x for x in given[place:] if x is not None), default=np.inf)
        limits.append(float(np.clip(round_significant(length, 2), least, most)))
    return limits


def rules_of(stored: dict[str, Any]) -> ClassRules:
    """Those that the layer was classified with, if it remembers them."""
    try:
        rules = stored["rules"]
        measured, indicated = rules["holes"]
        return ClassRules(
            (measured, indicated),
            tuple(rules["distances"]),
            tuple(rules["spacings"]),
            rules["apply"],
        )
    except (LookupError, TypeError, ValueError):
        return ClassRules()
