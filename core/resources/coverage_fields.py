"""The fields in which kriged blocks store how well they are drilled."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..language import tr
from .block_set import Blocks
from .coverage import CoverageScale, DrillCoverage

# Kriging a grade writes an n_holes of its own, and moves the indicator's here.
INDICATOR_HOLES = "ik_holes"


def coverage_columns(coverage: DrillCoverage) -> dict[str, Floats]:
    """The scale is the same in every row. As fields, it survives any format, filter or merge."""
    count = len(coverage.distance)
    return {
        "n_holes": coverage.n_holes,
        "hole_dist": coverage.distance,
        "drill_sp": coverage.spacing,
        "ik_range": np.full(count, coverage.scale.range),
        "wide_sp": np.full(count, coverage.scale.spacing),
        "ik_typed": np.full(count, int(not coverage.scale.is_fitted)),
        "in_air": np.zeros(count, dtype=int)
        if coverage.in_air is None
        else coverage.in_air.astype(int),
    }


def read_coverage(blocks: Blocks) -> DrillCoverage | None:
    """None for blocks that have none of the fields."""

    def column(name: str) -> Floats:
        return blocks.numbers(name) if blocks.has(name) else np.full(len(blocks.model), np.nan)

    def constant(name: str) -> float:
        """Of several merged runs, the most cautious."""
        values = column(name)
        return float(np.nanmin(values)) if np.isfinite(values).any() else np.nan

    if not any(map(blocks.has, ("n_holes", "hole_dist", "drill_sp"))):
        return None
    n_holes = column(INDICATOR_HOLES if blocks.has(INDICATOR_HOLES) else "n_holes")
    distance, spacing = column("hole_dist"), column("drill_sp")
    if (n_holes < 0).any() or (distance < 0).any() or (spacing < 0).any():
        raise InputError(
            tr("n_holes, hole_dist and drill_sp cannot be negative. Run Indicator kriging again.")
        )
    scale = CoverageScale(constant("ik_range"), constant("wide_sp"), constant("ik_typed") != 1)
    return DrillCoverage(n_holes, distance, spacing, scale, column("in_air") == 1)
