"""One bench, painted over the map. No layer is filtered, restyled or added."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvasItem
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF, QTransform

from ...core.arrays import Floats, Ints
from ...core.drillholes.traces import Traces
from ...core.geometry.ellipsoid import plan_axes
from ...core.resources.slices import on_bench
from ...layers.reading.block_table import BlockTable
from ...layers.writing.styles import HOLE_COLOUR
from .colouring import Colouring

_MOST_LABELS = 120


class BenchItem(QgsMapCanvasItem):
    """Holds its shapes along the model's axes, from the model's corner."""

    def __init__(self, canvas: Any, blocks: BlockTable) -> None:
        super().__init__(canvas)
        self._canvas, self._blocks = canvas, blocks
        self._outline = blocks.model.outline()[:, :2]
        self._axes = plan_axes(blocks.model.rotation)[:2, :2]
        self.rows: Ints = np.empty(0, dtype=int)
        self.tiles: list[tuple[QColor, list[QRectF]]] = []
        self.marks: list[tuple[QPointF, str]] = []
        self._lines: list[QLineF] = []
        self._section: QLineF | None = None

    def show_bench(self, elevation: float, colouring: Colouring, traces: Traces | None) -> None:
        model = self._blocks.model
        self.rows = on_bench(model, elevation)
        size, codes = model.sizes[self.rows, :2], colouring.codes[self.rows]
        boxes = np.hstack([self._local(model.xyz[self.rows]) - size / 2, size])
        self.tiles = [
            (
                QColor(colouring.palette[code]),
                [QRectF(*box) for box in boxes[codes == code].tolist()],
            )
            for code in np.unique(codes)
        ]
        self._lines, self.marks = [], []
        if traces is not None:
            near = traces.within(2, elevation, model.parent_size[2]) if model.is_3d else traces
            self._lines = [
                QLineF(*ends) for ends in self._local(near.pieces).reshape(-1, 4).tolist()
            ]
            points, names = near.marks(elevation)
            self.marks = [
                (QPointF(*xy), str(name)) for xy, name in zip(self._local(points).tolist(), names)
            ]
        self.update()

    def show_section(self, ends: Floats | None) -> None:
        self._section = None if ends is None else QLineF(*self._local(ends).ravel().tolist())
        self.update()

    def in_model(self, pixel: QPointF) -> Floats:
        local = self._to_screen().inverted()[0].map(pixel)
        return self._outline[0] + np.array([local.x(), local.y()]) @ self._axes

    def updatePosition(self) -> None:
        self.prepareGeometryChange()
        self.update()

    def boundingRect(self) -> QRectF:
        return QRectF(self._canvas.rect())

    def paint(self, painter: QPainter, *_: Any) -> None:
        to_screen = self._to_screen()
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.setTransform(to_screen, True)
        # The white ground hides the layer's own heap of all benches at once.
        painter.setPen(QPen(QColor("#9aa3ab"), 0))
        painter.setBrush(QColor("white"))
        painter.drawPolygon(QPolygonF([QPointF(*xy) for xy in self._local(self._outline).tolist()]))
        is_roomy = abs(to_screen.determinant()) * self._blocks.model.size[0, :2].prod() > 100
        painter.setPen(QPen(QColor(255, 255, 255, 90), 0) if is_roomy else QPen(Qt.PenStyle.NoPen))
        for colour, tiles in self.tiles:
            painter.setBrush(colour)
            painter.drawRects(tiles)
        painter.restore()
        self._paint_holes(painter, to_screen)

    def _paint_holes(self, painter: QPainter, to_screen: QTransform) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(HOLE_COLOUR), 1.3))
        for line in self._lines:
            painter.drawLine(to_screen.map(line))
        marks = [(to_screen.map(point), name) for point, name in self.marks]
        marks = [mark for mark in marks if self.boundingRect().contains(mark[0])]
        font = painter.font()
        font.setPointSizeF(7.5)
        painter.setFont(font)
        painter.setBrush(QColor("white"))
        for point, name in marks:
            painter.drawEllipse(point, 2.5, 2.5)
            if len(marks) <= _MOST_LABELS:
                _write(painter, point + QPointF(5, -3), name)
        if self._section is not None:
            line = to_screen.map(self._section)
            painter.setPen(QPen(QColor(HOLE_COLOUR), 2, Qt.PenStyle.DashLine))
            painter.drawLine(line)
            font.setPointSizeF(11)
            font.setBold(True)
            painter.setFont(font)
            for point, name in ((line.p1(), "A"), (line.p2(), "B")):
                _write(painter, point + QPointF(-4, -6), name)

    def _local(self, points: Floats) -> Floats:
        return (points[..., :2] - self._outline[0]) @ self._axes.T

    def _to_screen(self) -> QTransform:
        """Fixed by the model's four corners, which is close enough in any projection."""
        settings = self._canvas.mapSettings()
        to_map = QgsCoordinateTransform(
            self._blocks.crs, settings.destinationCrs(), QgsProject.instance()
        )
        result = QTransform()
        try:
            corners = [
                self.toCanvasCoordinates(to_map.transform(QgsPointXY(*xy)))
                for xy in self._outline.tolist()
            ]
        except QgsCsException:
            return result.scale(0, 0)
        own = QPolygonF([QPointF(*xy) for xy in self._local(self._outline).tolist()])
        QTransform.quadToQuad(own, QPolygonF(corners), result)
        return result


def _write(painter: QPainter, corner: QPointF, text: str) -> None:
    """On a pale patch, to be legible over any colour."""
    patch = QRectF(painter.fontMetrics().tightBoundingRect(text)).adjusted(-1, -1, 2, 1)
    painter.fillRect(patch.translated(corner), QColor(255, 255, 255, 190))
    painter.drawText(corner, text)
