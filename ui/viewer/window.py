"""A section in a large window, with the grades down the holes, the ground and the solids."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsMapLayerProxyModel, QgsProject
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QVBoxLayout, QWidget

from ...core.arrays import Floats
from ...core.language import tr
from ...core.monitor import Monitor
from ...layers.reading.coordinates import CoordinateFields, read_positions
from ...layers.reading.mine_files import read_drawing
from ...layers.reading.reader import Snapshot
from ...layers.reading.surfaces import read_surface
from ...layers.reference_systems import transformed
from ...reports import charts
from ..background import Background, without_remedies
from ..chart import Chart
from ..controls import NumberBox, button, layer_box, narrow, remark_label, row, show_remark
from ..first_choices import grades_of
from .colouring import by_quantile
from .drawing import Assays, Scene, draw_section

# Unlike any colours that the blocks have.
_ASSAY_RAMP = ("#ffffff", "#f3d3ec", "#e08fd0", "#b02a9c", "#3d0040")


class SectionWindow(QDialog):
    """It asks the viewer to move the section by a distance to its left, or to print it."""

    stepped, printing = pyqtSignal(float), pyqtSignal()

    def __init__(self, parent: QWidget, crs: Any, scene: Scene) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Section"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.resize(self.screen().availableSize() * 0.85)
        self.scene, self._crs, self._ends = scene, crs, np.zeros((2, 2))
        self.samples, self.ground = layer_box(), layer_box(QgsMapLayerProxyModel.Filter.RasterLayer)
        self.grade, self.solids = narrow(QComboBox()), QgsFileWidget()
        self.chart, self.remark = Chart(300), remark_label()
        self.step, self.stretch = NumberBox(2 * scene.reach, 0.001), NumberBox(1, 1, 100, 1)
        self.previous = button(f"◀ {tr('Previous')}", lambda: self.stepped.emit(-self.step.value()))
        self.next = button(f"{tr('Next')} ▶", lambda: self.stepped.emit(self.step.value()))
        self.print = button(tr("To a print layout"), self.printing.emit)
        layout = QVBoxLayout(self)
        layout.addLayout(
            row(
                tr("Samples"),
                self.samples,
                self.grade,
                tr("Topography"),
                self.ground,
                tr("Solids"),
                self.solids,
            )
        )
        layout.addWidget(self.remark)
        layout.addWidget(self.chart)
        moves = row(
            self.previous,
            self.step,
            self.next,
            None,
            tr("Vertical exaggeration"),
            self.stretch,
            self.print,
        )
        layout.addLayout(moves)
        self.reading_assays, self.reading_solids = (
            Background(partial(show_remark, self.remark), wording=without_remedies)
            for _ in range(2)
        )
        self.samples.layerChanged.connect(self._list_grades)
        self.grade.currentTextChanged.connect(self._read_assays)
        self.ground.layerChanged.connect(self._read_ground)
        self.solids.fileChanged.connect(self._read_solids)
        self.stretch.valueChanged.connect(lambda: self._take())

    def shut_down(self) -> None:
        for box in (self.samples, self.ground):
            box.blockSignals(True)
        self.reading_assays.drop()
        self.reading_solids.drop()
        self.close()
        self.deleteLater()

    def show_section(self, scene: Scene, ends: Floats) -> None:
        self._ends = ends
        self._take(colouring=scene.colouring, traces=scene.traces, reach=scene.reach)

    def _take(self, **changes: Any) -> None:
        self.scene = replace(self.scene, **changes)
        if np.ptp(self._ends, axis=0).any():
            self.chart.draw(self._draw)

    def _draw(self, figure: Any) -> None:
        axes = charts.dress(figure.add_subplot(aspect=self.stretch.value()))
        draw_section(axes, self.scene, self._ends)
        axes.legend(
            handles=self.scene.legend(),
            loc="center left",
            bbox_to_anchor=(1, 0.5),
            frameon=False,
            fontsize=8,
        )

    def _list_grades(self, layer: Any) -> None:
        self.grade.clear()
        self.grade.addItems(grades_of(layer) if layer else [])

    def _read_assays(self, name: str) -> None:
        self.reading_assays.drop()
        self._take(assays=None)
        if name and (layer := self.samples.currentLayer()):
            work = partial(_assays, Snapshot(layer), name, between(layer.crs(), self._crs))
            self.reading_assays.run(
                tr("Reading holes"), work, lambda found: self._take(assays=found)
            )

    def _read_ground(self, layer: Any) -> None:
        around = self.scene.blocks.outline()[:, :2]
        self._take(
            ground=read_surface(layer, around, between(self._crs, layer.crs())) if layer else None
        )

    def _read_solids(self, path: str) -> None:
        self.reading_solids.drop()
        self._take(solids=[])
        if Path(path).is_file():
            work = partial(read_drawing, Path(path))
            self.reading_solids.run(
                tr("Reading…"), work, lambda found: self._take(solids=found.meshes)
            )


def between(source: Any, target: Any) -> QgsCoordinateTransform | None:
    transform = QgsCoordinateTransform(source, target, QgsProject.instance())
    return transform if transform.isValid() and source != target else None


def _assays(layer: Snapshot, name: str, transform: Any, monitor: Monitor) -> Assays:
    table = layer.read(monitor)
    positions = read_positions(table, CoordinateFields("SAMPLE"))[0]
    xyz = np.pad(positions, [(0, 0), (0, 3 - positions.shape[1])], constant_values=np.nan)
    if transform:
        xyz[:, :2] = transformed(xyz[:, :2], transform)
    return Assays(xyz, by_quantile(table.numbers(name), _ASSAY_RAMP), name)
