"""Plan maps of block models."""

from collections.abc import Sequence
from math import ceil
from typing import Any

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure

from ..core.arrays import Floats, Ints
from ..core.language import tr
from ..core.resources.blocks import BlockModel
from ..core.resources.slices import footprints, projected
from .charts import Axes, literal, panels, plain_ticks

_WIDEST_MAP = 1200  # in columns of blocks; beyond it they are merged


def map_panels(blocks: BlockModel, count: int) -> tuple[Figure, list[Axes]]:
    """As many maps to a row as suits the shape of the model."""
    width, height = np.ptp(blocks.outline(), axis=0)[:2]
    if width > 1.2 * height:
        most_columns = 2
    elif height < 2 * width:
        most_columns = 3
    else:
        most_columns = 4
    # The rows are filled as evenly as they can be.
    rows = ceil(count / most_columns)
    columns = ceil(count / rows)
    panel_width = 8.8 / columns - 0.6
    panel_height = float(np.clip(panel_width * height / width + 0.55, 1.6, 6))
    return panels(count, columns, panel_height)


def draw_plan(
    axes: Axes, blocks: BlockModel, codes: Ints, colours: Sequence[str], weights: Floats
) -> None:
    """Colour each column of blocks by the code with most weight in it.

    The last colour is the background, shown only where a column holds nothing else.
    """
    step = 1 + int(blocks.cells[:, :2].max()) // _WIDEST_MAP
    column, row = (blocks.cells[:, :2] // step).T
    shape = (row.max() + 1, column.max() + 1, len(colours))
    slot = np.ravel_multi_index((row, column, codes), shape)
    totals = np.bincount(slot, weights + 1e-12, int(np.prod(shape))).reshape(shape)
    foreground = totals[..., :-1]
    main = np.where(foreground.any(axis=2), foreground.argmax(axis=2), len(colours) - 1)
    low = np.floor(blocks.in_cells(blocks.xyz)).min(axis=0)
    y, x = np.indices((shape[0] + 1, shape[1] + 1)) * step
    corners = blocks.from_cells(np.stack([x, y, 0 * x], axis=-1) + low)
    image = np.ma.masked_where(~totals.any(axis=2), main)
    palette = ListedColormap(list(colours))
    axes.grid(False)
    axes.pcolormesh(
        corners[..., 0], corners[..., 1], image, cmap=palette, vmin=-0.5, vmax=len(colours) - 0.5
    )
    _as_map(axes)


def draw_values(
    axes: Axes, blocks: BlockModel, values: Floats, rule: int, name: str, **scale: Any
) -> None:
    """A plan projection of a number, with its colour bar."""
    columns, shown = projected(blocks, values, rule)
    tiles = PolyCollection(
        list(footprints(columns)), array=shown, cmap="viridis", edgecolors="face", linewidths=0.2
    )
    tiles.set_clim(**scale)
    axes.add_collection(tiles)
    axes.autoscale_view()
    axes.grid(False)
    axes.figure.colorbar(tiles, ax=axes, shrink=0.75).set_label(literal(name), fontsize=9)
    _as_map(axes)


def _as_map(axes: Axes) -> None:
    axes.set_aspect("equal")
    axes.tick_params(labelsize=7)
    plain_ticks(axes.xaxis, 3)
    plain_ticks(axes.yaxis, 4)


def draw_collars(axes: Axes, xy: Floats, **style: object) -> None:
    size = float(np.clip(900 / max(len(xy), 1), 0.15, 7))
    axes.scatter(xy[:, 0], xy[:, 1], **{"s": size, "c": "black", "linewidths": 0, **style})


def plan_caption(blocks: BlockModel, unit: str) -> str:
    caption = tr("North is up, and coordinates are in {unit}.", unit=unit)
    if blocks.is_3d:
        caption += " " + tr("Each column of blocks shows the class that holds most of its ore.")
    return caption
