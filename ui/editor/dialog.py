"""The variogram editor."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QDialogButtonBox,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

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
from .source import SourcePanel
from .structures import StructureTable


class VariogramEditor(QDialog):
    """Starts from `text` or, if that is empty, from the automatic fit. Read `text` afterwards."""

    def __init__(
        self, parent: QWidget | None, text: str, given: dict[str, Any], is_series: bool = False
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Variogram editor"))
        self.resize(1020, 740)
        self.study: VariogramStudy | None = None
        self._fitted, self._is_series, self._is_users = "", is_series, bool(text.strip())
        self.source, self.chart, self.table = (
            SourcePanel(given, is_series),
            Chart(300),
            StructureTable(),
        )
        self.text, self.remark = QLineEdit(text), remark_label()
        self.chart.setToolTip(
            tr(
                "Fit the solid curve to the dots: it allows for the angular tolerance, and the "
                "dotted one does not. The numbers count pairs."
            )
        )
        self.background = Background(self._tell)
        self.fit = button(tr("Automatic fit"), self._take_fit)
        self.fit.setEnabled(False)
        self.add = button(tr("Add a structure"), self.table.add_structure)
        copy = button(tr("Copy"), lambda: QApplication.clipboard().setText(self.text.text()))
        buttons = QDialogButtonBox(
            QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel
        )
        self.ok = buttons.button(QDialogButtonBox.StandardButton.Ok)
        layout = QVBoxLayout(self)
        for widget in (self.source, self.chart, self.remark, self.table):
            layout.addWidget(widget)
        layout.addLayout(row(tr("Variogram model"), self.text, copy))
        layout.addLayout(row(self.add, self.fit, None, buttons))

        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.finished.connect(self.background.drop)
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
            self._tell(str(error))
            return
        self.study = None
        self.chart.say(tr("Calculating…"))
        is_indicator = parameters.get("CUTOFF") is not None or bool(parameters.get("ORE_CODES"))
        done = partial(self._calculated, self.source.pairing, is_indicator)
        self.background.run_algorithm(
            "chronovariogram" if self._is_series else "variogram", parameters, done
        )

    def _calculated(self, pairing: Pairing, is_indicator: bool, results: dict[str, Any]) -> None:
        try:
            self.study = plots.study_from(results, pairing, is_indicator)
        except InputError:  # No pairs at all, as the warning on show says.
            return
        self._fitted = results["MODEL"]
        self.fit.setEnabled(bool(self._fitted))
        self.table.show_model(self.table.model, int(results.get("DIMENSIONS", 1)))
        if not self._is_users:
            self._take_fit()
        self._redraw()

    def _tell(self, message: str) -> None:
        show_remark(self.remark, message)
        if self.study is None and not self.background.is_busy:
            self.chart.say(tr("Choose a layer and a field to see their variogram."))

    def _take_fit(self) -> None:
        self.text.setText(self._fitted)
        self._is_users = False
        self._read_text()
        self._redraw()

    def _redraw(self) -> None:
        if (study := self.study) is not None:
            self.chart.draw(
                lambda figure: plots.draw_still(
                    figure, study, self.table.model, self.table.dimensions
                ),
                lambda figure: plots.draw_live(figure, study, self.table.model),
            )

    def _boxes_edited(self) -> None:
        self._is_users = True
        self.text.setText(str(self.table.model))
        self._mark_text("")
        self.chart.follow()

    def _text_edited(self) -> None:
        self._is_users = bool(self.text.text().strip())
        self._read_text()

    def _read_text(self) -> None:
        try:
            model = parse_model(self.text.text().strip() or "0 nug")
        except InputError as error:
            self._mark_text(str(error))
            return
        self._mark_text("")
        self.table.show_model(model, self.table.dimensions)
        self.chart.follow()

    def _mark_text(self, mistake: str) -> None:
        if mistake or not self.ok.isEnabled():
            show_remark(self.remark, mistake)
        self.ok.setEnabled(not mistake)
