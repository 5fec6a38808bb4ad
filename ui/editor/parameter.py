"""The MODEL parameter's widget: its text, and a button that opens the editor."""

from __future__ import annotations

from typing import Any

from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsProcessingGui,
    QgsProcessingParameterWidgetFactoryInterface,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLineEdit, QWidget

from ...core.language import tr
from ...layers.compat import plain
from ..controls import button, row
from .dialog import VariogramEditor

_ABOUT_SAMPLES = (
    "SAMPLES",
    "FIELD",
    "CUTOFF",
    "ORE_CODES",
    "HOLE_FIELD",
    "SAMPLE_X",
    "SAMPLE_Y",
    "SAMPLE_Z",
    "IGNORE_Z",
    "DECIMAL_MARK",
    "DETECTION_LIMIT",
)


WIDGET_TYPE = "orerisk_variogram"
METADATA = {"widget_wrapper": {"widget_type": WIDGET_TYPE}}


class ModelWidgetFactory(QgsProcessingParameterWidgetFactoryInterface):
    def parameterType(self) -> str:
        return WIDGET_TYPE

    def createWidgetWrapper(self, parameter: Any, kind: Any) -> ModelWrapper:
        return ModelWrapper(parameter, kind)

    def compatibleParameterTypes(self) -> list[str]:
        return ["string"]

    def compatibleOutputTypes(self) -> list[str]:
        return ["outputString"]


class ModelWrapper(QgsAbstractProcessingParameterWidgetWrapper):
    """In batch runs and the model builder, it is plain text."""

    def createWidget(self) -> QWidget:
        self.text = QLineEdit()
        self._siblings: list[Any] = []
        self.text.textChanged.connect(lambda: self.widgetValueHasChanged.emit(self))
        widget = QWidget()
        widget.setLayout(row(self.text))
        if self.type() == QgsProcessingGui.WidgetType.Standard:
            tip = tr("Shape the model over the experimental variogram")
            widget.layout().addWidget(button(tr("Edit…"), self.open_editor, tip))
        widget.layout().setContentsMargins(0, 0, 0, 0)
        # QGIS gives this widget a second Python half and frees the first, which the C++ half
        # still writes to when it is deleted. A property keeps the first for just that long.
        widget.setProperty("python_half", lambda: widget)
        return widget

    def postInitialize(self, wrappers: list[Any]) -> None:
        self._siblings = wrappers

    def setWidgetValue(self, value: Any, context: Any) -> None:
        self.text.setText(str(plain(value) or ""))

    def widgetValue(self) -> str:
        return self.text.text()

    def open_editor(self) -> None:
        values = {
            w.parameterDefinition().name(): plain(w.parameterValue())
            for w in self._siblings
            if not w.parameterDefinition().isDestination()
        }
        is_series = bool({"INTERVALS", "PILE_MINUTES"} & set(values)) and "COLLARS" not in values
        editor = VariogramEditor(
            self.text.window(), self.text.text(), samples_among(values), is_series
        )
        editor.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        editor.accepted.connect(lambda: self.text.setText(editor.text.text()))
        editor.open()


def samples_among(values: dict[str, Any]) -> dict[str, Any]:
    """The parameters that say which samples the model is for: the drilling, or else the blocks."""
    given = {name: values[name] for name in _ABOUT_SAMPLES if values.get(name) not in (None, "")}
    if "SAMPLES" in given:
        return {**given, "FIELD": values.get("SAMPLE_FIELD") or given.get("FIELD")}
    places = {f"SAMPLE_{axis}": values.get(f"BLOCK_{axis}") for axis in "XYZ"}
    return {**given, **places, "SAMPLES": values["BLOCKS"]} if values.get("BLOCKS") else given
