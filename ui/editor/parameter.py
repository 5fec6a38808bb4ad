"""The MODEL parameter's widget: its text, and a button that opens the editor."""

from __future__ import annotations

from typing import Any

from qgis.gui import (
    QgsAbstractProcessingParameterWidgetWrapper,
    QgsProcessingGui,
    QgsProcessingParameterWidgetFactoryInterface,
)
from qgis.PyQt import sip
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


MODEL_TYPE = "orerisk_variogram"


class ModelWidgetFactory(QgsProcessingParameterWidgetFactoryInterface):
    def parameterType(self) -> str:
        return MODEL_TYPE

    def createWidgetWrapper(self, parameter: Any, kind: Any) -> ModelWrapper:
        return ModelWrapper(parameter, kind)

    def compatibleParameterTypes(self) -> list[str]:
        return ["string", MODEL_TYPE]

    def compatibleOutputTypes(self) -> list[str]:
        return ["outputString"]


class ModelWrapper(QgsAbstractProcessingParameterWidgetWrapper):
    """In batch runs and the model builder, it is plain text."""

    def __init__(self, parameter: Any, kind: Any) -> None:
        super().__init__(parameter, kind)
        # On its way back from the factory it gets a second Python half. QGIS still calls this one,
        # which must stay alive, but only the other can reach the C++ half.
        self._kind, self._address = kind, sip.unwrapinstance(self)
        self.setProperty("python_half", lambda: self)

    def _announce(self) -> None:
        whole = sip.wrapinstance(self._address, QgsAbstractProcessingParameterWidgetWrapper)
        whole.widgetValueHasChanged.emit(whole)

    def createWidget(self) -> QWidget:
        self.text = QLineEdit()
        self._siblings: list[Any] = []
        self.text.textChanged.connect(lambda: self._announce())
        widget = QWidget()
        widget.setLayout(row(self.text))
        if self._kind == QgsProcessingGui.WidgetType.Standard:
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
