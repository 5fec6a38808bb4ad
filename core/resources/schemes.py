"""Classes from stored blocks: by the risk index and its rules, or by drill spacing alone."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from .blocks import BlockModel
from .coverage import DrillCoverage
from .risk import (
    CLASSES,
    LOW,
    MEASURED,
    NO_CAUSE,
    SPARSE,
    UNCLASSIFIED,
    Classification,
    ClassLimits,
    classify,
    held_back,
)
from .rules import ClassRules
from .smoothing import smoothed


@dataclass(frozen=True)
class Scheme:
    """`least_body` is in blocks; 0 means no smoothing."""

    limits: ClassLimits = ClassLimits()
    rules: ClassRules = ClassRules()
    is_by_spacing: bool = False
    least_body: int = 0


@dataclass(frozen=True, eq=False)
class Classified:
    """`final` is by the chosen scheme, and `unsmoothed` the same before smoothing. `by_spacing` is
    None where the blocks or the limits do not allow it.
    """

    final: Classification
    unsmoothed: Ints
    by_risk: Ints
    by_spacing: Ints | None


def can_class_by_spacing(coverage: DrillCoverage | None, rules: ClassRules) -> bool:
    if coverage is None or not np.isfinite(coverage.distance).any():
        return False
    return bool(np.isfinite(rules.spacing_limits(coverage.scale)).all())


def classify_stored(
    kriged: tuple[Floats, Floats],
    coverage: DrillCoverage | None,
    ore: Floats | None,
    scheme: Scheme,
    blocks: BlockModel,
) -> Classified:
    """`kriged` holds p_ore and its variance."""
    barriers = scheme.rules.barriers(coverage) if coverage else None
    result = classify(*kriged, scheme.limits, ore, barriers)
    by_risk, by_spacing = result.classes, None
    if coverage and can_class_by_spacing(coverage, scheme.rules):
        spaced = scheme.rules.by_spacing(coverage)
        by_spacing, held_by = held_back(
            np.where(result.ir_classes < UNCLASSIFIED, MEASURED, result.ir_classes), spaced
        )
        if scheme.is_by_spacing:
            barriers, result = spaced, _with_classes(result, by_spacing, held_by)
    unsmoothed = result.classes
    if scheme.least_body:
        best = np.zeros(len(blocks), dtype=np.int8) if barriers is None else barriers.best_class
        result = smoothed(result, blocks, scheme.least_body, best)
    return Classified(result, unsmoothed, by_risk, by_spacing)


def moves(before: Ints, after: Ints, weights: Floats) -> Floats:
    """The weight in each pair of classes: a row for each class before, a column for each after."""
    count = len(CLASSES)
    return np.bincount(before.astype(int) * count + after, weights, count**2).reshape(count, count)


def _with_classes(result: Classification, classes: Ints, held_by: Ints) -> Classification:
    causes = np.select([classes == MEASURED, classes >= UNCLASSIFIED], [LOW, NO_CAUSE], SPARSE)
    return replace(result, classes=classes, held_by=held_by, causes=causes)
