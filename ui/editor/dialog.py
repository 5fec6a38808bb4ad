"""The variogram editor."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QDialogButtonBox,
    QLineEdit,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.variography.experimental import Pairing
from ...core.variography.model import VariogramModel
from ...core.variography.model_text import parse_model
from ...core.variography.study import VariogramStudy
from ..background import Background
from ..chart import Chart
from ..controls import button, remark_label, row, show_remark
from . import plots
from .handles import dragged, handles, turned
from .score import ScoreLabel
from .source import SourcePanel
from .structures import StructureTable

_GRIP = 12  # pixels
_AZIMUTH_STEP = 5.0  # degrees, for a click on the plan
# In widths of the panel: the shortest range that can be dragged to, and the sideways play of a pull
# straight up or down.
_SHORTEST_DRAG, _PLAY = 0.01, 0.02


class VariogramEditor(QDialog):
    """Starts from `text` or, if that is empty, from the automatic fit. Read `text` afterwards."""

    def __init__(
        self, parent: QWidget | None, text: str, given: dict[str, Any], is_series: bool = False
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Variogram editor"))
        self.resize(1020, 680)
        self.study: VariogramStudy | None = None
        self.is_users = bool(text.strip())
        self._is_series = is_series
        self._fitted = ""
        self.source = SourcePanel(given, is_series)
        self.chart = Chart(300)
        self.table = StructureTable()
        self.text = QLineEdit(text)
        self.remark = remark_label()
        self.bar = QProgressBar()
        self.score = ScoreLabel()
        self._plan: Floats | None = None
        self._paired: dict[str, Any] = {}
        self._held: tuple[int, float] | None = None  # the handle, and where it was taken
        self.chart.setToolTip(
            tr(
                "Fit the solid curve to the dots: it allows for the angular tolerance, and the "
                "dotted one does not. The numbers count pairs. Drag the squares to shape it."
            )
        )
        self.background = Background(self._tell, self.bar)
        self.fit = button(tr("Automatic fit"), self._take_fit)
        self.fit.setEnabled(False)
        self.add = button(tr("Add a structure"), self.table.add_structure)
        copy = button(tr("Copy"), lambda: QApplication.clipboard().setText(self.text.text()))
        buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
        )
        self.ok = buttons.button(QDialogButtonBox.StandardButton.Ok)
        layout = QVBoxLayout(self)
        layout.addWidget(self.source)
        layout.addWidget(self.chart)
        layout.addLayout(row(self.score, None, self.bar))
        layout.addWidget(self.remark)
        layout.addWidget(self.table)
        layout.addLayout(row(tr("Variogram model"), self.text, copy))
        layout.addLayout(row(self.add, self.fit, None, buttons))

        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.finished.connect(self.background.drop)
        self.finished.connect(self.score.stop)
        self.chart.pressed.connect(self._press)
        self.chart.dragged.connect(self._drag)
        self.text.textChanged.connect(self._rescore)
        self.source.changed.connect(self.calculate)
        self.table.edited.connect(self._boxes_edited)
        self.text.textEdited.connect(self._text_edited)
        self.table.show_model(VariogramModel(0), 1 if is_series else 3)
        self.calculate()
        self._read_text()

    def keyPressEvent(self, event: Any) -> None:
        """Enter confirms a box. It must not close the dialog as well."""
        if event.text() not in ("\r", "\x03"):
            super().keyPressEvent(event)

    def calculate(self) -> None:
        if not self.source.is_complete:
            self.chart.say(tr("Choose a layer and a field to see their variogram."))
            return
        try:
            parameters = self.source.parameters()
        except InputError as error:
            self._tell(error.cause)
            return
        self.study = None
        self._paired = parameters
        self.score.stop()
        self.chart.say(tr("Calculating…"))
        is_indicator = parameters.get("CUTOFF") is not None or bool(parameters.get("ORE_CODES"))
        done = partial(self._calculated, self.source.pairing, is_indicator)
        if self._is_series:
            self.background.run_algorithm("chronovariogram", parameters, done)
        else:
            self.background.run_algorithm("variogram", parameters, done, ("OUTPUT", "MAP"))

    def _calculated(self, pairing: Pairing, is_indicator: bool, results: dict[str, Any]) -> None:
        try:
            self.study = plots.study_from(results, pairing, is_indicator)
        except InputError:  # No pairs at all, as the warning on show says.
            return
        self._fitted = results["MODEL"]
        self._plan = plots.map_from(results)
        self.fit.setEnabled(bool(self._fitted))
        self.table.show_model(self.table.model, int(results.get("DIMENSIONS", 1)))
        if not self.is_users:
            self._take_fit()
        self._redraw()
        self._rescore()

    def _rescore(self) -> None:
        if self.study is not None and not self._is_series:
            self.score.follow(self._paired, self.text.text().strip(), self.study.facts.variance)

    def _press(self, panel: int, x: float, y: float) -> None:
        self._held = None
        if self.study is None or panel > len(self.study.curves):
            return
        if panel == len(self.study.curves):  # the plan
            azimuth = _AZIMUTH_STEP * round(np.degrees(np.arctan2(x, y)) / _AZIMUTH_STEP) % 180
            self._take_model(turned(self.table.model, azimuth))
            self.source.look_along(azimuth, self.table.dimensions == 3)
            return
        axes = self.chart.panels[panel]
        study = replace(self.study, model=self.table.model)
        points = handles(study, study.curves[panel].direction, axes.get_xlim()[1])
        apart = np.hypot(*(axes.transData.transform(points) - axes.transData.transform((x, y))).T)
        if apart.min() < _GRIP * self.devicePixelRatioF():
            self._held = int(apart.argmin()), x

    def _drag(self, panel: int, x: float, y: float) -> None:
        if self.study is not None and self._held is not None:
            handle, start = self._held
            width = self.chart.panels[panel].get_xlim()[1]
            # A pull straight up or down leaves the range, which may lie beyond the panel.
            x = max(x, _SHORTEST_DRAG * width) if abs(x - start) > _PLAY * width else 0
            study = replace(self.study, model=self.table.model)
            self._take_model(dragged(study, study.curves[panel].direction, handle, x, y))

    def _take_model(self, model: VariogramModel) -> None:
        self.table.show_model(model, self.table.dimensions)
        self._boxes_edited()

    def _tell(self, message: str) -> None:
        show_remark(self.remark, message)
        if self.study is None and not self.background.is_busy:
            self.chart.say(tr("Choose a layer and a field to see their variogram."))

    def _take_fit(self) -> None:
        self.text.setText(self._fitted)
        self.is_users = False
        self._read_text()
        self._redraw()

    def _redraw(self) -> None:
        if (study := self.study) is not None:
            self.chart.draw(
                lambda figure: plots.draw_still(
                    figure, study, self.table.model, self.table.dimensions, self._plan
                ),
                lambda figure: plots.draw_live(figure, study, self.table.model),
            )

    def _boxes_edited(self) -> None:
        self.is_users = True
        # An edited model is the user's own judgement, and no longer the fit's.
        self.text.setText(str(replace(self.table.model, trusted_range=None)))
        self._mark_text("")
        self.chart.follow()

    def _text_edited(self) -> None:
        self.is_users = bool(self.text.text().strip())
        self._read_text()

    def _read_text(self) -> None:
        try:
            model = parse_model(self.text.text().strip() or "0 nug")
        except InputError as error:
            self._mark_text(error.cause)
            return
        self._mark_text("")
        self.table.show_model(model, self.table.dimensions)
        self.chart.follow()

    def _mark_text(self, mistake: str) -> None:
        if mistake or not self.ok.isEnabled():
            show_remark(self.remark, mistake)
        self.ok.setEnabled(not mistake)
