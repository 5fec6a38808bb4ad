"""Lays out an empty block model."""

from __future__ import annotations

import numpy as np

from ..arrays import Flags, Floats
from ..errors import InputError
from ..geometry.ellipsoid import plan_axes, project
from ..language import tr
from ..notation import format_size
from .blocks import BlockModel

MOST_BLOCKS = 20_000_000


def blocks_covering(corners: Floats, size: Floats, rotation: float, starts_at: Flags) -> BlockModel:
    """The grid that covers the points, with X fastest and Z slowest. A height of 0 means 2D.

    Block faces fall on multiples of the size, except along the axes that `starts_at` marks,
    where they start at the lowest point.
    """
    axes, step = plan_axes(rotation), np.where(size > 0, size, 1)
    local = project(corners, axes)
    low = np.where(starts_at, local.min(axis=0), np.floor(local.min(axis=0) / step + 1e-9) * step)
    counts = np.where(size > 0, np.maximum(np.ceil((local.max(axis=0) - low) / step - 1e-9), 1), 1)
    if counts.prod() > MOST_BLOCKS:
        raise InputError(
            tr(
                "Blocks of {size} would number {count:,.0f}, and the limit is {limit:,}. Use "
                "larger blocks or a smaller area.",
                size=format_size(size[size > 0]),
                count=counts.prod(),
                limit=MOST_BLOCKS,
            )
        )
    cells = (
        np.indices([int(count) for count in counts[::-1]], dtype=np.int32).reshape(3, -1)[::-1].T
    )
    return BlockModel(
        project((low + (cells + 0.5) * size) * (size > 0), axes.T), size[None], rotation
    )
