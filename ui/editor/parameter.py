"""The MODEL parameter's widget: its text, and a button that opens the editor."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper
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


class ModelWidgetFactory:
    """Processing calls this as a class. Batch runs and the model builder get QGIS's own widget."""

    def __new__(cls, parameter: Any, dialog: Any, row: int = 0, column: int = 0) -> Any:
        if not any(word in type(dialog).__name__ for word in ("Batch", "Modeler")):
            return ModelWrapper(parameter, parent=dialog)
        from processing.gui.wrappers import WidgetWrapperFactory

        metadata = parameter.metadata()
        parameter.setMetadata({})
        try:
            return WidgetWrapperFactory.create_wrapper(parameter, dialog, row, column)
        finally:
            parameter.setMetadata(metadata)


METADATA = {"widget_wrapper": {"class": f"{__name__}.{ModelWidgetFactory.__name__}"}}


class ModelWrapper(QgsAbstractProcessingParameterWidgetWrapper):
    def createWidget(self) -> QWidget:
        self.text = QLineEdit()
        self._siblings: list[Any] = []
        self.button = button(
            tr("Edit…"), self.open_editor, tr("Shape the model over the experimental variogram")
        )
        self.text.textChanged.connect(lambda: self.widgetValueHasChanged.emit(self))
        widget = QWidget()
        widget.setLayout(row(self.text, self.button))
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
