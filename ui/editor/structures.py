"""A variogram model as rows of boxes."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QToolButton, QWidget

from ...core.geometry.ellipsoid import Ellipsoid
from ...core.language import tr
from ...core.notation import round_significant
from ...core.variography.model import SPATIAL_SHAPES, Structure, VariogramModel
from ..controls import NumberBox

_ANGLE_LIMITS = {"azimuth": 360, "dip": 90, "rake": 360}
# Stands for a structure's number, in the nugget's row.
_NUGGET = -1


class StructureTable(QWidget):
    """`dimensions` is 1 for a belt series. `boxes` is keyed by structure and property."""

    edited = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.model, self.dimensions = VariogramModel(0), 3
        self.boxes: dict[tuple[int, str], QWidget] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setColumnStretch(9, 1)

    def show_model(self, model: VariogramModel, dimensions: int) -> None:
        self.model, self.dimensions = model, dimensions
        self.boxes = {}
        while item := self._grid.takeAt(0):
            item.widget().hide()
            item.widget().deleteLater()
        columns = self._columns()
        for column, title in enumerate([tr("Shape"), tr("Contribution"), *columns.values()]):
            self._grid.addWidget(QLabel(title), 0, column)
        self._grid.addWidget(QLabel(tr("Nugget")), 1, 0)
        self._add_number(_NUGGET, "contribution", 1, model.nugget)
        for number, structure in enumerate(model.structures):
            self._add_shape(number, structure.shape)
            self._add_number(number, "contribution", 1, structure.contribution)
            for column, name in enumerate(columns, 2):
                self._add_number(number, name, column, getattr(structure.ranges, name))
            remove = self.boxes[number, "remove"] = QToolButton()
            remove.setIcon(QgsApplication.getThemeIcon("/symbologyRemove.svg"))
            remove.setToolTip(tr("Remove this structure"))
            remove.clicked.connect(lambda _, n=number: self._remove(n))
            self._grid.addWidget(remove, number + 2, len(columns) + 2)

    def add_structure(self) -> None:
        """Half of the last structure moves to a new one of twice the range, so the sill stays."""
        if self.model.structures:
            *others, last = self.model.structures
            half = replace(last, contribution=round_significant(last.contribution / 2, 6))
            structures = (*others, half, replace(half, ranges=last.ranges.scaled(2)))
        else:
            structures = (Structure(self.model.nugget or 1, "sph", Ellipsoid.sphere(100)),)
        self._rebuild(replace(self.model, structures=structures))

    def _columns(self) -> dict[str, str]:
        if self.dimensions == 1:
            return {"major": tr("Range (minutes)")}
        titles = {
            "major": tr("Major range"),
            "semi_major": tr("Semi-major"),
            "minor": tr("Minor"),
            "azimuth": tr("Azimuth"),
            "dip": tr("Dip"),
            "rake": tr("Rake"),
        }
        flat = ("major", "semi_major", "azimuth")
        return titles if self.dimensions == 3 else {name: titles[name] for name in flat}

    def _add_shape(self, number: int, shape: str) -> None:
        names = {
            "sph": tr("Spherical"),
            "exp": tr("Exponential"),
            "gau": tr("Gaussian"),
            "lin": tr("Linear"),
            "per": tr("Periodic"),
        }
        box = self.boxes[number, "shape"] = QComboBox()
        for key, name in names.items():
            if self.dimensions == 1 or key in (*SPATIAL_SHAPES, shape):
                box.addItem(name, key)
        box.setCurrentIndex(box.findData(shape))
        box.currentIndexChanged.connect(lambda: self._set(number, "shape", box.currentData()))
        self._grid.addWidget(box, number + 2, 0)

    def _add_number(self, number: int, name: str, column: int, value: float) -> None:
        if limit := _ANGLE_LIMITS.get(name):
            box = NumberBox(value, -limit, limit, 5)
        else:
            box = NumberBox(value, 0 if name == "contribution" else 1e-6)
            box.first_step = round_significant(self.model.sill / 50, 1) or 0.01
        box.valueChanged.connect(partial(self._set, number, name))
        self.boxes[number, name] = box
        self._grid.addWidget(box, number + 2, column)

    def _set(self, number: int, name: str, value: float | str) -> None:
        structures = list(self.model.structures)
        changes: dict = {name: value}
        if number == _NUGGET:
            self.model = replace(self.model, nugget=float(value))
        else:
            if name not in ("shape", "contribution"):
                ranges = replace(structures[number].ranges, **changes)
                if self.dimensions == 1:
                    ranges = Ellipsoid.sphere(ranges.major)
                elif self.dimensions == 2:
                    ranges = replace(ranges, minor=ranges.semi_major)
                changes = {"ranges": ranges}
            structures[number] = replace(structures[number], **changes)
            self.model = replace(self.model, structures=tuple(structures))
        self.edited.emit()

    def _remove(self, number: int) -> None:
        kept = self.model.structures[:number] + self.model.structures[number + 1 :]
        self._rebuild(replace(self.model, structures=kept))

    def _rebuild(self, model: VariogramModel) -> None:
        self.show_model(model, self.dimensions)
        self.edited.emit()
