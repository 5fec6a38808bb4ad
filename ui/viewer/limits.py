"""Class limits on sliders, with the risk plot and the totals following them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QSlider, QVBoxLayout, QWidget

from ...core.errors import InputError
from ...core.language import tr
from ...core.resources import risk
from ...core.resources.amounts import FOOT, METRE, Amounts, tonnes_from_density
from ...core.resources.coverage_fields import read_coverage
from ...core.resources.legend import CLASS_COLOURS, class_labels
from ...core.resources.rules import Barriers, ClassRules, rules_of
from ...layers.reading.block_table import BlockTable
from ...layers.reading.headers import recognised
from ...layers.reference_systems import unit_of
from ...reports import charts
from ...reports.page import number, percent
from ...reports.resources.risk_plot import draw_dots_and_arcs, frame_risk, variance_reach
from ..chart import Chart
from ..controls import NumberBox, button, narrow, row

_HIGHEST = 1.5


@dataclass(frozen=True, eq=False)
class Start:
    """The classes as stored, and what gives them. `ore_field` is None where ore is p ≥ 0.5."""

    result: risk.Classification
    limits: risk.ClassLimits
    rules: ClassRules
    barriers: Barriers | None
    ore_field: str | None


def starting_classes(blocks: BlockTable) -> Start:
    p_ore, variance = blocks.kriged()
    coverage, limits, ore, field = read_coverage(blocks), risk.ClassLimits(), None, None
    rules = rules_of(blocks.table.record.classes)
    barriers = rules.barriers(coverage) if coverage else None
    if blocks.has("res_class"):
        field = blocks.table.named("ir_class" if blocks.has("ir_class") else "res_class")
        names = blocks.codes(field)
        by_risk, ore = risk.class_codes(names), risk.ore_of_classes(names)
        limits = risk.limits_behind(risk.risk_index(p_ore, variance), by_risk)
        if (risk.classify(p_ore, variance, limits).classes == by_risk).all():
            ore = field = None
        stored = risk.class_codes(blocks.codes("res_class"))
        if (stored == by_risk).all() and (risk.held_back(by_risk, barriers)[0] != stored).any():
            rules, barriers = replace(rules, apply=False), None
    return Start(
        risk.classify(p_ore, variance, limits, ore, barriers), limits, rules, barriers, field
    )


def _rule_parameters(rules: ClassRules) -> dict[str, Any]:
    given: dict[str, Any] = {"APPLY_RULES": rules.apply}
    for kind, values in (
        ("HOLES", rules.holes),
        ("DISTANCE", rules.distances),
        ("SPACING", rules.spacings),
    ):
        given |= {f"{name.upper()}_{kind}": value for name, value in zip(risk.CLASSES, values)}
    return given


class LimitsPanel(QWidget):
    changed = pyqtSignal()
    saving = pyqtSignal()

    def __init__(self, blocks: BlockTable, start: Start) -> None:
        super().__init__()
        self._blocks, self._start = blocks, start
        self.result, limits = start.result, start.limits
        self.boxes = [
            NumberBox(v, 0.001, _HIGHEST, 0.01) for v in (limits.measured, limits.indicated)
        ]
        self.sliders = [self._slider(box) for box in self.boxes]
        self.chart, self.totals = Chart(170), QLabel()
        self.basis, self.unit = narrow(QComboBox()), QComboBox()
        self.density = NumberBox(2.7, 0.1, 23, 0.05)
        self._list_bases()
        grid = QGridLayout()
        labels = QLabel(tr("Measured up to")), QLabel(tr("Indicated up to"))
        for line, widgets in enumerate(zip(labels, self.sliders, self.boxes)):
            for column, widget in enumerate(widgets):
                grid.addWidget(widget, line, column)
        layout = QVBoxLayout(self)
        layout.addLayout(grid)
        layout.addWidget(self.chart)
        layout.addWidget(self.totals)
        layout.addLayout(row(self.basis, self.density, self.unit))
        layout.addWidget(
            button(
                tr("Classify with these limits…"),
                self.saving.emit,
                tr("The sliders change no layer. This writes a new one, with its report."),
            )
        )
        for box in self.boxes:
            box.valueChanged.connect(lambda _, moved=box: self._reclassify(moved))
        for signal in (
            self.basis.currentIndexChanged,
            self.unit.currentIndexChanged,
            self.density.valueChanged,
        ):
            signal.connect(self._reweigh)
        self._reweigh()
        self.chart.draw(
            lambda figure: frame_risk(
                charts.dress(figure.add_subplot()), variance_reach([self.result])
            ),
            lambda figure: draw_dots_and_arcs(figure.axes[0], self.result, self.limits),
        )

    @property
    def limits(self) -> risk.ClassLimits:
        return risk.ClassLimits(*(round(box.value(), 9) for box in self.boxes))

    def parameters(self) -> dict[str, Any]:
        """For Classify resources, to get what is on show."""
        name, field = self.basis.currentData()
        return {
            "MEASURED_MAX": self.limits.measured,
            "INDICATED_MAX": self.limits.indicated,
            "ORE_FIELD": self._start.ore_field,
            **_rule_parameters(self._start.rules),
            "LENGTH_UNIT": 0 if self._blocks.crs.isValid() else 1 + self.unit.currentIndex(),
            **({name: field or self.density.value()} if name else {}),
        }

    def _slider(self, box: NumberBox) -> QSlider:
        slider = QSlider(Qt.Orientation.Horizontal)
        slider.setRange(1, round(100 * _HIGHEST))
        slider.setValue(round(100 * box.value()))
        slider.valueChanged.connect(lambda value: box.setValue(value / 100))
        return slider

    def _list_bases(self) -> None:
        names = self._blocks.table.names
        for field in recognised("tonnes", names):
            self.basis.addItem(tr("Tonnes in {name}", name=field), ("TONNES_FIELD", field))
        for field in recognised("density", names) if self._blocks.model.is_3d else ():
            self.basis.addItem(tr("Density in {name}", name=field), ("DENSITY_FIELD", field))
        self.basis.addItem(tr("Volume") if self._blocks.model.is_3d else tr("Area"), ("", ""))
        if self._blocks.model.is_3d:
            self.basis.addItem(tr("Density (t/m³)"), ("DENSITY", ""))
        self.unit.addItems([tr("Metres"), tr("Feet")])
        self.unit.setCurrentIndex(int(self._blocks.table.record.unit == FOOT.symbol))
        self.unit.setToolTip(tr("Unit of the coordinates"))
        self.unit.setHidden(self._blocks.crs.isValid())

    def _reweigh(self) -> None:
        blocks, (name, field) = self._blocks, self.basis.currentData()
        unit = (
            unit_of(blocks.crs) if blocks.crs.isValid() else (METRE, FOOT)[self.unit.currentIndex()]
        )
        self.density.setVisible(name == "DENSITY")
        self._amounts = Amounts(blocks.model.volumes, None, unit, blocks.model.is_3d)
        self._mistake = ""
        try:
            values = blocks.numbers(field) if field else np.array([self.density.value()])
            values = np.where(blocks.shares > 0, values, 0)
            if np.isnan(values).any():
                raise InputError(tr("Some blocks have no value in “{name}”.", name=field))
            if name:
                tonnes = (
                    values
                    if name == "TONNES_FIELD"
                    else tonnes_from_density(blocks.model.volumes, values, unit)
                )
                self._amounts = Amounts(blocks.model.volumes, tonnes, unit, blocks.model.is_3d)
        except InputError as error:
            self._mistake = error.cause
        self._amounts = self._amounts.within(blocks.shares)
        self._total()

    def _reclassify(self, moved: NumberBox) -> None:
        is_crossed = self.boxes[0].value() > self.boxes[1].value()
        for box, slider in zip(self.boxes, self.sliders):
            for widget in (box, slider):
                widget.blockSignals(True)
            box.setValue(moved.value() if is_crossed else box.value())
            slider.setValue(round(100 * box.value()))
            for widget in (box, slider):
                widget.blockSignals(False)
        first = self._start.result
        self.result = risk.classify(
            first.p_ore, first.variance, self.limits, first.interpreted, self._start.barriers
        )
        self._total()
        self.chart.follow()
        self.changed.emit()

    def _total(self) -> None:
        weights = self._amounts.weights
        lines = zip(
            CLASS_COLOURS,
            class_labels(),
            self.result.ore_totals(weights),
            self.result.shares(weights),
        )
        cells = "".join(
            f'<tr><td><font color="{colour}">■</font> {label}</td>'
            f'<td align="right">{number(total)} {self._amounts.weight_unit}</td>'
            f'<td align="right">{percent(share)}</td></tr>'
            for colour, label, total, share in lines
        )
        self.totals.setWordWrap(bool(self._mistake))
        self.totals.setTextFormat(
            Qt.TextFormat.PlainText if self._mistake else Qt.TextFormat.RichText
        )
        self.totals.setText(self._mistake or f'<table width="100%">{cells}</table>')
