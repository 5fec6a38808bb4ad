"""Small widgets that the editor and the viewer share."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from qgis.core import QgsMapLayerProxyModel
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QValidator
from qgis.PyQt.QtWidgets import (
    QAbstractSpinBox,
    QComboBox,
    QDoubleSpinBox,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QWidget,
)

from ..core.notation import NUMBER


class NumberBox(QDoubleSpinBox):
    """Shows only the digits that matter, and takes a decimal point or comma.

    With no `step`, it steps in proportion to its value.
    """

    def __init__(
        self, value: float, low: float = 0, high: float = 1e12, step: float | None = None
    ) -> None:
        super().__init__()
        self.setDecimals(14)
        self.setRange(low, high)
        self.setKeyboardTracking(False)
        if step:
            self.setSingleStep(step)
        else:
            self.setStepType(QAbstractSpinBox.StepType.AdaptiveDecimalStepType)
        self._is_adaptive, self.first_step = step is None, 0.01
        self.setValue(value)
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 8) + 30)

    def textFromValue(self, value: float) -> str:
        return f"{value:.7g}"

    def valueFromText(self, text: str) -> float:
        return float(text.replace(",", ".")) if re.fullmatch(NUMBER, text) else self.value()

    def validate(self, text: str, position: int) -> tuple[Any, str, int]:
        state = QValidator.State
        return (
            state.Acceptable if re.fullmatch(NUMBER, text) else state.Intermediate,
            text,
            position,
        )

    def stepBy(self, steps: int) -> None:
        if self._is_adaptive and not self.value():
            self.setValue(steps * self.first_step)
        else:
            super().stepBy(steps)


def button(label: str, action: Callable[[], object], tip: str = "") -> QPushButton:
    made = QPushButton(label)
    made.setAutoDefault(False)
    made.setToolTip(tip)
    made.clicked.connect(lambda: action())
    return made


def layer_box(kind: Any = QgsMapLayerProxyModel.Filter.VectorLayer) -> QgsMapLayerComboBox:
    box = QgsMapLayerComboBox()
    box.setFilters(kind)
    box.setAllowEmptyLayer(True)
    box.setLayer(None)
    return narrow(box)


def narrow(combo: QComboBox) -> QComboBox:
    """A long entry must not widen the window."""
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(8)
    return combo


def remark_label(text: str = "") -> QLabel:
    """For warnings and errors, which may quote the user's own text."""
    label = QLabel(text)
    label.setWordWrap(True)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setStyleSheet("background: #fdf4e3; color: #1d2733; padding: 4px")
    if not text:
        label.hide()
    return label


def show_remark(label: QLabel, text: str) -> None:
    label.setText(text)
    label.setVisible(bool(text))


def row(*items: QWidget | str | None) -> QHBoxLayout:
    """Text becomes a label, and None a stretch."""
    layout = QHBoxLayout()
    for item in items:
        if item is None:
            layout.addStretch()
        else:
            layout.addWidget(
                QLabel(item) if isinstance(item, str) else item, int(isinstance(item, QComboBox))
            )
    return layout
