"""A vertical section: the tool that draws its line, and its picture."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure
from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import QPointF, Qt, pyqtSignal

from ...core.arrays import Floats
from ...core.drillholes.traces import Traces
from ...core.language import tr
from ...core.resources.blocks import BlockModel
from ...core.resources.slices import on_section
from ...reports import charts
from .colouring import Colouring

_SHORTEST_DRAG = 8  # pixels


class SectionTool(QgsMapTool):
    """Drag from A to B, or click one and then the other. Signals give both ends in pixels."""

    moved = pyqtSignal(QPointF, QPointF)
    drawn = pyqtSignal(QPointF, QPointF)

    def __init__(self, canvas: Any) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._start: QPointF | None = None

    def activate(self) -> None:
        self._start = None
        super().activate()

    def canvasPressEvent(self, event: Any) -> None:
        if self._start is None:
            self._start = QPointF(event.pixelPoint())

    def canvasMoveEvent(self, event: Any) -> None:
        if self._start is not None:
            self.moved.emit(self._start, QPointF(event.pixelPoint()))

    def canvasReleaseEvent(self, event: Any) -> None:
        start, end = self._start, QPointF(event.pixelPoint())
        if start is not None and (end - start).manhattanLength() >= _SHORTEST_DRAG:
            self._start = None
            self.drawn.emit(start, end)


class Section:
    """The blocks that a line cuts, and the holes within `reach` of it."""

    def __init__(
        self, blocks: BlockModel, ends: Floats, traces: Traces | None, reach: float
    ) -> None:
        self._blocks, self._length = blocks, float(np.linalg.norm(ends[1] - ends[0]))
        self.rows, spans = on_section(blocks, ends[0], ends[1])
        heights = blocks.xyz[self.rows, 2:] + blocks.sizes[self.rows, 2:] * [-0.5, -0.5, 0.5, 0.5]
        self.tiles = np.dstack([spans[:, [0, 1, 1, 0]], heights])
        self.traces = traces and traces.near_section(ends[0], ends[1], reach)

    def draw_frame(self, figure: Figure, stretch: float) -> None:
        axes = charts.dress(figure.add_subplot())
        margin = 0.12 * (self._blocks.top - self._blocks.base)
        axes.set(
            xlim=(0, self._length),
            ylim=(self._blocks.base - margin, self._blocks.top + 2 * margin),
            aspect=stretch,
        )
        axes.grid(False)
        charts.label(axes, tr("Distance from A to B"), tr("Elevation"))

    def draw_contents(self, figure: Figure, colouring: Colouring, elevation: float) -> None:
        """The dock has no room for the holes' names. The large window gives them."""
        axes = figure.axes[0]
        self.draw_blocks(axes, colouring)
        axes.axhline(elevation, color=charts.BLUE, linestyle="--", linewidth=0.8)
        self.draw_holes(axes)

    def draw_blocks(self, axes: charts.Axes, colouring: Colouring) -> None:
        colours = np.array(colouring.palette)[colouring.codes[self.rows]].tolist()
        axes.add_collection(
            PolyCollection(list(self.tiles), facecolors=colours, antialiaseds=False, linewidths=0)
        )

    def draw_holes(self, axes: charts.Axes) -> None:
        pieces = list(self.traces.pieces[..., ::2]) if self.traces else []
        axes.add_collection(LineCollection(pieces, colors=charts.INK, linewidths=0.8))
