"""A Matplotlib figure in a widget, quick enough to follow a slider."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QImage, QPainter
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

Draw = Callable[[Figure], None]
_DPI = 88


class Chart(QWidget):
    """What stays still is drawn once and kept. What is live is drawn over it at each change."""

    # The number of the panel in which the button went down, and the place on its axes.
    pressed, dragged = pyqtSignal(int, float, float), pyqtSignal(int, float, float)

    def __init__(self, least_height: int) -> None:
        super().__init__()
        self.setMinimumSize(260, least_height)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self._still: Draw | None = None
        self._live: Draw | None = None
        self._hint, self._held = "", -1
        self._canvas: Any = None
        self._background: Any = None
        self._image: QImage | None = None

    def draw(self, still: Draw, live: Draw | None = None) -> None:
        self._still, self._live, self._canvas = still, live, None
        self.follow()

    def say(self, hint: str) -> None:
        """Text in place of a figure."""
        self._still, self._live, self._canvas, self._hint = None, None, None, hint
        self.follow()

    def follow(self) -> None:
        self._image = None
        self.update()

    @property
    def panels(self) -> list[Any]:
        return self._canvas.figure.axes if self._canvas else []

    def mousePressEvent(self, event: Any) -> None:
        # A handle on the edge of a panel can be taken from just outside it.
        inside = [each.bbox.padded(8).contains(*self._pixel(event)) for each in self.panels]
        self._held = inside.index(True) if any(inside) else -1
        self._signal(self.pressed, event)

    def mouseMoveEvent(self, event: Any) -> None:
        self._signal(self.dragged, event)

    def _signal(self, signal: Any, event: Any) -> None:
        if 0 <= self._held < len(self.panels):
            to_data = self.panels[self._held].transData.inverted()
            signal.emit(self._held, *to_data.transform(self._pixel(event)).tolist())

    def _pixel(self, event: Any) -> tuple[float, float]:
        ratio = self.devicePixelRatioF()
        return event.pos().x() * ratio, (self.height() - event.pos().y()) * ratio

    def resizeEvent(self, event: Any) -> None:
        self._canvas = self._image = None

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), Qt.GlobalColor.white)
        if self._still is None:
            painter.setPen(Qt.GlobalColor.darkGray)
            centred = int(Qt.AlignmentFlag.AlignCenter) | int(Qt.TextFlag.TextWordWrap)
            painter.drawText(self.rect().adjusted(20, 0, -20, 0), centred, self._hint)
        else:
            self._image = self._image or self._rendered(self._still)
            painter.drawImage(self.rect(), self._image)
        painter.end()

    def _rendered(self, still: Draw) -> QImage:
        if self._canvas is None:
            inches = self.width() / _DPI, self.height() / _DPI
            figure = Figure(inches, _DPI * self.devicePixelRatioF(), constrained_layout=True)
            self._canvas = FigureCanvasAgg(figure)
            still(figure)
            self._canvas.draw()
            self._background = self._canvas.copy_from_bbox(figure.bbox)
        figure = self._canvas.figure
        self._canvas.restore_region(self._background)
        if self._live:
            kept = {artist for axes in figure.axes for artist in axes.get_children()}
            self._live(figure)
            for axes in figure.axes:
                for artist in [a for a in axes.get_children() if a not in kept]:
                    axes.draw_artist(artist)
                    artist.remove()
        pixels = self._canvas.buffer_rgba()
        height, width = pixels.shape[:2]
        return QImage(bytes(pixels), width, height, QImage.Format.Format_RGBA8888).copy()
