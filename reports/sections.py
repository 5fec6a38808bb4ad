"""Vertical sections through blocks and samples."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from ..core.arrays import Floats, Ints
from ..core.geometry.meshes import Mesh, cut_by_plane
from ..core.language import tr
from ..core.resources.blocks import BlockModel
from ..core.resources.slices import on_section
from . import charts


@dataclass(frozen=True, eq=False)
class Section:
    """It runs along X or Y, as `axis` says, through the point `at`."""

    axes: charts.Axes
    axis: int
    at: Floats

    def draw_blocks(self, blocks: BlockModel, colours: Any) -> None:
        """`colours` has a row of red, green, blue and opacity for each block."""
        start, end = self.at[:2].copy(), self.at[:2].copy()
        reach = blocks.outline()[:, self.axis]
        start[self.axis], end[self.axis] = reach.min(), reach.max()
        rows, spans = on_section(blocks, start, end)
        levels = blocks.xyz[rows, 2:] + blocks.sizes[rows, 2:] * [-0.5, -0.5, 0.5, 0.5]
        tiles = np.stack([spans[:, [0, 1, 1, 0]] + start[self.axis], levels], axis=2)
        self.axes.add_collection(
            PolyCollection(list(tiles), facecolors=colours[rows], linewidths=0, antialiased=False)
        )
        self.axes.autoscale_view()

    def draw_samples(self, xyz: Floats, colours: Any, reach: float, **style: Any) -> None:
        rows = np.abs(xyz - self.at)[:, 1 - self.axis] <= reach
        look = {"s": 6, "linewidths": 0, "zorder": 3, **style}
        self.axes.scatter(xyz[rows, self.axis], xyz[rows, 2], c=colours[rows], **look)

    def draw_outline(self, mesh: Mesh, colour: str) -> None:
        segments = cut_by_plane(mesh, self.at, np.eye(3)[1 - self.axis])[..., [self.axis, 2]]
        self.axes.add_collection(LineCollection(list(segments), colors=colour, linewidths=0.8))
        self.axes.autoscale_view()


def crossed_sections(xyz: Floats, shown: Floats) -> tuple[Figure, list[Section]]:
    """West to east and south to north, through the middle of the `shown` points. `xyz` is all that
    will be drawn.
    """
    off_middle = (shown - np.median(shown, axis=0))[:, :2]
    at = shown[np.square(off_middle).sum(axis=1).argmin()]
    width, length, height = np.maximum(np.ptp(xyz, axis=0), 1)
    is_wide = max(width, length) > 2 * height
    tall = float(np.clip(8 * height / min(width, length) + 0.9, 1.9, 3.4))
    figure, panels = (
        charts.new_figure(2, 1, 2 * tall + 0.4) if is_wide else charts.new_figure(1, 2, 5)
    )
    for axis, axes in enumerate(panels):
        place = f"{'YX'[axis]} = {at[1 - axis]:.0f}"
        title = (
            tr("West to east, at {place}", place=place),
            tr("South to north, at {place}", place=place),
        )
        charts.label(axes, title=title[axis])
        axes.set_aspect("equal", adjustable="datalim")
        axes.tick_params(labelsize=7)
        charts.plain_ticks(axes.xaxis, 4)
        charts.plain_ticks(axes.yaxis, 4)
    return figure, [Section(axes, axis, at) for axis, axes in enumerate(panels)]


def painted(codes: Ints, colours: Sequence[str], opacity: Floats | float = 1.0) -> Floats:
    """A row of red, green, blue and opacity for each code. The last colour also serves -1."""
    table = (
        np.array([list(bytes.fromhex(colour[1:])) for colour in colours], dtype=np.float32) / 255
    )
    return np.column_stack([table[codes], np.broadcast_to(opacity, len(codes))])
