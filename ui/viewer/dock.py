"""The viewer's dock: chooses layers, reads them in the background, and keeps the views in step."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QPointF, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QWidget,
)

from ...core.arrays import Floats
from ...core.drillholes.traces import Traces
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import UNWATCHED, Monitor
from ...core.notation import round_significant
from ...core.resources.amounts import LENGTH_UNITS, METRE
from ...core.resources.slices import bench_levels
from ...layers.reading.block_table import BlockTable, block_table
from ...layers.reading.coordinates import CoordinateFields
from ...layers.reading.hole_traces import read_traces
from ...layers.reading.reader import Snapshot
from ...layers.reference_systems import unit_of
from ..background import Background, without_remedies
from ..controls import show_remark
from ..dialogs import open_algorithm
from ..first_choices import kinds_of
from . import colouring
from .bench import BenchItem
from .drawing import Scene, draw_bench, draw_section
from .limits import LimitsPanel, starting_classes
from .printing import to_layout
from .section import Section, SectionTool
from .widgets import ViewerWidgets
from .window import SectionWindow, between

_CLASS, _CAUSE = 0, 1


class Viewer(ViewerWidgets):
    printed = pyqtSignal(object)  # the new layout

    def __init__(self, canvas: Any, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._canvas, self._watched = canvas, None
        self.blocks: BlockTable | None = None
        self.bench: BenchItem | None = None
        self.limits: LimitsPanel | None = None
        self.section: Section | None = None
        self.traces: Traces | None = None
        self._colouring: colouring.Colouring | None = None
        self._ends: Floats | None = None
        self._levels = np.zeros(1)
        self.large: SectionWindow | None = None
        # Ahead of the layer boxes, which would jump to some other layer when theirs is removed.
        QgsProject.instance().layersWillBeRemoved["QStringList"].connect(self._forget)
        self.lay_out()
        tell = partial(show_remark, self.remark)
        self.reading = Background(tell, wording=without_remedies)
        self.reading_holes = Background(
            lambda text: tell(text) if text else None, wording=without_remedies
        )
        self.tool = SectionTool(canvas)
        self.drawing_asked.connect(lambda: canvas.setMapTool(self.tool))
        self.window_asked.connect(self._enlarge)
        self.print_asked.connect(self._print_bench)
        self.tool.moved.connect(self._preview_section)
        self.tool.drawn.connect(self._finish_section)
        self.layer.layerChanged.connect(self._read_blocks)
        self.holes.layerChanged.connect(self._read_holes)
        self.colour.currentIndexChanged.connect(self._recolour)
        self.level.valueChanged.connect(self._repaint)
        self.reach.valueChanged.connect(self._cut)
        self.stretch.valueChanged.connect(self._cut)
        self.visibilityChanged.connect(self._repaint)
        self._read_blocks()

    def shut_down(self) -> None:
        QgsProject.instance().layersWillBeRemoved["QStringList"].disconnect(self._forget)
        for box in (self.layer, self.holes):
            box.blockSignals(True)
        self._clear()
        self.tool.deleteLater()

    def make_way_for(self, results: list[Any]) -> None:
        """New blocks take the place of the old. For any other result, the bench is hidden until it
        is next used.
        """
        if self.bench is None or self.layer.currentLayer() in results:
            return
        if blocks := [layer for layer in results if "blocks" in kinds_of(layer)]:
            self.layer.setLayer(blocks[0])
        else:
            self.bench.hide()

    def _forget(self, removed: list[str]) -> None:
        for box in (self.layer, self.holes):
            if box.currentLayer() is not None and box.currentLayer().id() in removed:
                box.setLayer(None)

    def _clear(self) -> None:
        self.reading.drop()
        self.reading_holes.drop()
        self._canvas.unsetMapTool(self.tool)
        if self._watched is not None:
            self._watched.dataChanged.disconnect(self._read_blocks)
        if self.bench is not None:
            self._canvas.scene().removeItem(self.bench)
        if self.large is not None:
            self.large.shut_down()
        if self.limits is not None:
            self.tabs.removeTab(self.tabs.indexOf(self.limits))
            self.limits.deleteLater()
        self.blocks = self.bench = self.limits = self.section = self.traces = None
        self._watched = self._colouring = self.large = None
        for widget in (self.colour, self.legend, self.elevation):
            widget.clear()
        for widget in (self.level, self.draw, self.enlarge, self.print):
            widget.setEnabled(False)
        show_remark(self.remark, "")

    def _read_blocks(self) -> None:
        layer = self.layer.currentLayer()
        self._ends = self._ends if layer is self._watched else None
        self._clear()
        self.chart.say(tr("Choose a block model.") if layer is None else "")
        if layer is not None:
            self._watched = layer
            layer.dataChanged.connect(self._read_blocks)
            show_remark(self.remark, tr("Reading…"))
            self.reading.run(
                tr("Reading blocks"), partial(_read, Snapshot(layer)), self._take_blocks
            )

    def _take_blocks(self, found: tuple[BlockTable, Any]) -> None:
        blocks, start = found
        model = blocks.model
        self.blocks = blocks
        self.bench = BenchItem(self._canvas, blocks)
        self._levels = bench_levels(model)
        self.level.setRange(0, len(self._levels) - 1)
        self.level.setValue(int(np.abs(self._levels - np.median(model.xyz[:, 2])).argmin()))
        self.reach.setValue(round_significant(2 * model.parent_size[0], 3))
        for widget in (self.level, self.draw, self.enlarge):
            widget.setEnabled(model.is_3d)
        self.print.setEnabled(True)
        if start:
            self.limits = LimitsPanel(blocks, start)
            self.limits.changed.connect(self._follow_limits)
            self.limits.saving.connect(self._save_limits)
            self.tabs.addTab(self.limits, tr("Class limits"))
            self.colour.addItem(tr("Class"), _CLASS)
            self.colour.addItem(tr("Cause of risk"), _CAUSE)
        for name in blocks.value_names():
            self.colour.addItem(name, name)
        self._recolour()
        self._read_holes()

    def _read_holes(self) -> None:
        self.reading_holes.drop()
        self._take_holes(None)
        layer = self.holes.currentLayer()
        if layer is not None and self.blocks is not None:
            work = partial(read_traces, Snapshot(layer), between(layer.crs(), self.blocks.crs))
            self.reading_holes.run(tr("Reading holes"), work, self._take_holes)

    def _take_holes(self, traces: Traces | None) -> None:
        self.traces = traces
        self._cut()

    def _follow_limits(self) -> None:
        if self.colour.currentData() not in (_CLASS, _CAUSE):
            self.colour.setCurrentIndex(_CLASS)
        self._recolour()

    def _save_limits(self) -> None:
        if self.limits is not None:
            open_algorithm(
                "classifyresources",
                {"INPUT": self.layer.currentLayer(), **self.limits.parameters()},
            )

    def _recolour(self) -> None:
        chosen = self.colour.currentData()
        if self.blocks is None:
            return
        self._colouring = colouring.Colouring(np.full(len(self.blocks.model), -1), [], [])
        if self.limits is not None and chosen in (_CLASS, _CAUSE):
            self._colouring = (colouring.by_class, colouring.by_cause)[chosen](self.limits.result)
        elif chosen is not None:
            try:
                self._colouring = colouring.by_field(self.blocks, chosen)
            except InputError as error:
                show_remark(self.remark, error.cause)
        self.show_legend(self._colouring.legend())
        self._repaint()

    def _repaint(self) -> None:
        if self.bench is not None and self._colouring is not None:
            elevation = float(self._levels[self.level.value()])
            self.elevation.setText(f"{elevation:g}" if self.level.isEnabled() else "2D")
            self.bench.setVisible(self.isVisible())
            self.bench.show_bench(elevation, self._colouring, self.traces)
            self.chart.follow()
            if self.large is not None and self._ends is not None and (scene := self._scene()):
                self.large.show_section(scene, self._ends)

    def _preview_section(self, start: QPointF, end: QPointF) -> None:
        if self.bench is not None:
            self._ends = np.array([self.bench.in_model(start), self.bench.in_model(end)])
            self.bench.show_section(self._ends)

    def _finish_section(self, start: QPointF, end: QPointF) -> None:
        self._preview_section(start, end)
        self._cut()

    def _cut(self) -> None:
        if self.blocks is None or self.bench is None:
            return
        self.bench.show_section(self._ends)
        if self._ends is None or not np.ptp(self._ends, axis=0).any():
            self.chart.say(
                tr("Press “Draw a section”, then drag a line on the map.")
                if self.blocks.model.is_3d
                else tr("A 2D model has no sections.")
            )
        else:
            self.section = Section(self.blocks.model, self._ends, self.traces, self.reach.value())
            self.chart.draw(
                partial(self.section.draw_frame, stretch=self.stretch.value()), self._draw_section
            )
        self._repaint()

    def _scene(self) -> Scene | None:
        if self.blocks is None or self._colouring is None:
            return None
        own = {"colouring": self._colouring, "traces": self.traces, "reach": self.reach.value()}
        return replace(self.large.scene, **own) if self.large else Scene(self.blocks.model, **own)

    def _enlarge(self) -> None:
        if self.blocks is None or (scene := self._scene()) is None:
            return
        if self.large is None:
            self.large = SectionWindow(self, self.blocks.crs, scene)
            self.large.stepped.connect(self._step)
            self.large.printing.connect(self._print_section)
        if self._ends is None:
            # From west to east, through the middle.
            east, north = scene.blocks.outline()[:, 0], np.median(scene.blocks.xyz[:, 1])
            self._ends = np.array([[east.min(), north], [east.max(), north]])
        self._cut()
        self.large.show()

    def _step(self, distance: float) -> None:
        if self._ends is not None:
            east, north = self._ends[1] - self._ends[0]
            self._ends = self._ends + distance * np.array([-north, east]) / np.hypot(east, north)
            self._cut()

    def _print_section(self) -> None:
        if self._ends is not None:
            self._print(tr("Section"), partial(draw_section, ends=self._ends))

    def _print_bench(self) -> None:
        elevation = float(self._levels[self.level.value()])
        self._print(f"{tr('Bench')} {elevation:g}", partial(draw_bench, elevation=elevation))

    def _print(self, title: str, draw: Any) -> None:
        if self.blocks is not None and (scene := self._scene()):
            crs, symbol = self.blocks.crs, self.blocks.table.record.unit
            unit = (unit_of(crs) if crs.isValid() else LENGTH_UNITS.get(symbol)) or METRE
            self.printed.emit(
                to_layout(title, partial(draw, scene=scene), scene.legend(), unit.metres)
            )

    def _draw_section(self, figure: Any) -> None:
        if self.section is not None and self._colouring is not None:
            self.section.draw_contents(figure, self._colouring, self._levels[self.level.value()])


def _read(layer: Snapshot, monitor: Monitor) -> tuple[BlockTable, Any]:
    table = layer.read(monitor)
    blocks = block_table(table, CoordinateFields("BLOCK"), is_weighed=False)
    start = None
    try:
        start = starting_classes(blocks) if blocks.is_kriged else None
    except InputError as error:  # The blocks can still be shown, without classes.
        monitor.warn(error.cause, *error.remedies)
    # The table outlives this task, and must not talk to it afterwards.
    return replace(blocks, table=replace(table, monitor=UNWATCHED.quiet(), source=None)), start
