"""The widgets of the viewer's dock, and their layout."""

from __future__ import annotations

from html import escape

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFormLayout,
    QFrame,
    QLabel,
    QScrollArea,
    QSlider,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ...core.language import tr
from ...core.notation import first_few
from ..chart import Chart
from ..controls import NumberBox, button, layer_box, narrow, remark_label, row

_MOST_KEYS = 20


class ViewerWidgets(QgsDockWidget):
    drawing_asked, window_asked, print_asked = pyqtSignal(), pyqtSignal(), pyqtSignal()

    def __init__(self, parent: QWidget | None) -> None:
        super().__init__(tr("Benches and sections"), parent)
        self.setObjectName("OreRiskViewer")

    def lay_out(self) -> None:
        self.layer, self.holes = layer_box(), layer_box()
        self.colour, self.level = narrow(QComboBox()), QSlider(Qt.Orientation.Horizontal)
        self.level.setPageStep(1)
        self.elevation, self.legend, self.remark = QLabel(), QLabel(), remark_label()
        self.elevation.setMinimumWidth(55)
        self.legend.setWordWrap(True)
        self.chart = Chart(200)
        self.reach, self.stretch = NumberBox(50, 0.001), NumberBox(1, 1, 100, 1)
        self.draw = button(tr("Draw a section"), self.drawing_asked.emit)
        self.enlarge = button(tr("Large window…"), self.window_asked.emit)
        self.print = button(tr("To a print layout"), self.print_asked.emit)
        form = QFormLayout()
        form.addRow(tr("Blocks"), self.layer)
        form.addRow(tr("Holes"), self.holes)
        form.addRow(tr("Colour by"), self.colour)
        form.addRow(tr("Bench"), row(self.level, self.elevation, self.print))
        page = QWidget()
        page.setLayout(QVBoxLayout())
        page.layout().addLayout(row(self.draw, None, tr("Holes within"), self.reach))
        page.layout().addWidget(self.chart)
        page.layout().addLayout(row(self.enlarge, None, tr("Vertical exaggeration"), self.stretch))
        self.tabs = QTabWidget()
        self.tabs.addTab(page, tr("Section"))
        # On a small screen the dock scrolls, where it would push the window off the edge.
        scroller = QScrollArea()
        scroller.setWidgetResizable(True)
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setWidget(QWidget())
        self.setWidget(scroller)
        layout = QVBoxLayout(scroller.widget())
        layout.addLayout(form)
        for widget in (self.legend, self.remark, self.tabs):
            layout.addWidget(widget)

    def show_legend(self, entries: list[tuple[str, str]]) -> None:
        """Each entry is a colour and its label."""
        keys = [
            f'<font color="{colour}">■</font>&nbsp;{escape(label).replace(" ", "&nbsp;")}'
            for colour, label in entries
        ]
        self.legend.setText(first_few(keys, _MOST_KEYS, " &nbsp; "))
