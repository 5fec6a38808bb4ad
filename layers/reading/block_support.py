"""The fields in which kriged blocks store how well they are drilled."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.resources.support import Scale, Support
from .block_table import BlockTable

# Kriging a grade writes an n_holes of its own, and moves the indicator's here.
INDICATOR_HOLES = "ik_holes"


def support_columns(support: Support) -> dict[str, Floats]:
    """The scale is the same in every row. As fields, it survives any format, filter or merge."""
    count = len(support.distance)
    return {
        "n_holes": support.n_holes,
        "hole_dist": support.distance,
        "drill_sp": support.spacing,
        "ik_range": np.full(count, support.scale.range),
        "wide_sp": np.full(count, support.scale.spacing),
        "ik_typed": np.full(count, int(not support.scale.is_fitted)),
        "in_air": np.zeros(count, dtype=int)
        if support.in_air is None
        else support.in_air.astype(int),
    }


def read_support(blocks: BlockTable) -> Support | None:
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
    scale = Scale(constant("ik_range"), constant("wide_sp"), constant("ik_typed") != 1)
    return Support(n_holes, distance, spacing, scale, column("in_air") == 1)
