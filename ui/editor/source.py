"""Which samples the editor shows, and how they are paired."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit, QVBoxLayout, QWidget

from ...core.language import tr
from ...core.notation import format_number, parse_number
from ...core.variography.experimental import Pairing
from ...core.variography.study import GLANCE
from ..controls import NumberBox, button, narrow, row

_PAIRED_AT_MOST = 15_000


class SourcePanel(QWidget):
    """`given` holds parameters of the variogram algorithm, from the dialog that opened us."""

    changed = pyqtSignal()

    def __init__(self, given: dict[str, Any], is_series: bool) -> None:
        super().__init__()
        self._given, self._is_series = given, is_series
        self.layer, self.field = narrow(QComboBox()), narrow(QComboBox())
        self.field.setEditable(True)
        self._sources = self._list_sources(given.get("SAMPLES"))
        self._list_fields()
        self.field.setCurrentText(given.get("FIELD") or "")
        cutoff = given.get("CUTOFF")
        self.cutoff = QLineEdit("" if cutoff is None else format_number(float(cutoff)))
        self.codes = QLineEdit(given.get("ORE_CODES") or "")
        self.directions = QLineEdit()
        self.lag = QLineEdit()
        self.directions.setPlaceholderText(
            tr("Along the fitted axes, or as in 30; 120; 0/-90; downhole")
        )
        self.lag.setPlaceholderText(tr("Automatic"))
        for box in (self.cutoff, self.codes, self.lag):
            box.setMaximumWidth(110)
        self.tolerance = NumberBox(Pairing().tolerance, 0.1, 90, 2.5)
        again = button(tr("Calculate"), self.changed.emit)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        if is_series:
            layout.addLayout(row(tr("Increments"), self.layer, tr("Grade"), self.field, again))
        else:
            ore_rule = tr("Cut-off"), self.cutoff, tr("Ore codes"), self.codes
            layout.addLayout(row(tr("Samples"), self.layer, tr("Field"), self.field, *ore_rule))
            classes = tr("Lag"), self.lag, tr("Tolerance (°)"), self.tolerance
            layout.addLayout(row(tr("Directions"), self.directions, *classes, again))
        self.layer.currentIndexChanged.connect(self._list_fields)
        self.field.activated.connect(lambda: self.changed.emit())
        for box in (self.cutoff, self.codes, self.directions, self.lag):
            box.returnPressed.connect(self.changed)

    @property
    def is_complete(self) -> bool:
        return bool(self._sources and self.field.currentText())

    @property
    def pairing(self) -> Pairing:
        tolerance = self.tolerance.value()
        return Pairing(tolerance, min(tolerance, GLANCE.vertical_tolerance))

    def look_along(self, azimuth: float, is_3d: bool) -> None:
        level = f"{azimuth:g}; {(azimuth + 90) % 180:g}"
        self.directions.setText(f"{level}; 0/-90" if is_3d else level)
        self.changed.emit()

    def parameters(self) -> dict[str, Any]:
        source, field = self._sources[self.layer.currentIndex()], self.field.currentText()
        if self._is_series:
            return {"INPUT": source, "FIELD": field}
        numbers = {"CUTOFF": self.cutoff.text().strip(), "LAG": self.lag.text().strip()}
        return {
            **(self._given if source is self._given.get("SAMPLES") else {}),
            **{name: parse_number(text, name) if text else None for name, text in numbers.items()},
            "SAMPLES": source,
            "FIELD": field,
            "ORE_CODES": self.codes.text(),
            "DIRECTIONS": self.directions.text(),
            "TOLERANCE": self.pairing.tolerance,
            "VERTICAL_TOLERANCE": self.pairing.vertical_tolerance,
            "PAIR_AT_MOST": _PAIRED_AT_MOST,
        }

    def _list_sources(self, given: Any) -> list[Any]:
        layers = QgsProject.instance().mapLayers()
        sources = [given] if given else []
        sources += [
            key
            for key, layer in layers.items()
            if isinstance(layer, QgsVectorLayer) and key != _address(given)
        ]
        for address in map(_address, sources):
            self.layer.addItem(
                layers[address].name() if address in layers else Path(address).name, address
            )
        return sources

    def _list_fields(self) -> None:
        layer = QgsProject.instance().mapLayer(self.layer.currentData() or "")
        self.field.clear()
        self.field.addItems(layer.fields().names() if isinstance(layer, QgsVectorLayer) else [])
        self.field.setCurrentIndex(-1)


def _address(source: Any) -> str:
    """A layer's id or a file's path, also where only the selected features are meant."""
    return str(source.source.staticValue() if hasattr(source, "selectedFeaturesOnly") else source)
