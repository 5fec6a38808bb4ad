"""The choices of each step of a study, as widgets."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFormLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QWidget,
)

from ...core.language import tr
from ...core.names import code_key
from ...core.notation import format_codes, format_number, parse_number, split_codes
from ...core.study.resource_study import STEPS
from ...layers.study.options import options_text, split_options
from ...layers.study.roles import NONE
from ...layers.study.source import Source, role_labels
from ..controls import narrow

_NUMBERS = ("CUTOFF", "DENSITY", "LENGTH", "PRODUCTION")


def _typed_choices() -> dict[str, tuple[str, str, str]]:
    """The step, the label and the hint of each choice that is typed."""
    proposed = tr("Automatic")
    return {
        "LENGTH": ("checks", tr("Composite length"), proposed),
        "OPTIONS": ("checks", tr("Other settings"), "UNSAMPLED=1; DIP_CONVENTION=2"),
        "CUTOFF": ("ore", tr("Cut-off"), ""),
        "DENSITY": ("ore", tr("Density (t/m³)"), ""),
        "PRODUCTION": ("ore", tr("Tonnes of ore a year"), proposed),
        "GRADES": ("ore", tr("Grades to state"), proposed),
        "BLOCK_SIZE": ("ore", tr("Block size"), proposed),
        "MODEL": ("variogram", tr("Variogram model"), proposed),
        "TARGET_MEASURED": ("drilling", tr("Target share of measured ore (%)"), proposed),
        "COST_PER_METRE": ("drilling", tr("Cost per metre or foot"), ""),
        "CURRENCY": ("drilling", tr("Currency"), ""),
        "TITLE": ("report", tr("Title of the report"), tr("Resource study")),
        "PROJECT": ("report", tr("Project"), ""),
        "AUTHOR": ("report", tr("Author"), ""),
        "OUTPUT": ("report", tr("Results"), ""),
    }


# These have boxes of their own, but reach the study through its OPTIONS.
_AS_OPTIONS = ("TARGET_MEASURED", "COST_PER_METRE", "CURRENCY")


class Forms(QObject):
    """`changed` gives the number of the step whose choice the user has changed."""

    changed = pyqtSignal(int)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.pages = {step: QWidget() for step in STEPS}
        self.layouts = {step: QFormLayout(page) for step, page in self.pages.items()}
        self.roles = {role: narrow(QComboBox()) for role in role_labels()}
        self.field, self.codes = narrow(QComboBox()), QListWidget()
        self.boxes: dict[str, QLineEdit] = {}
        self._sources: list[Source] = []
        for role, label in role_labels().items():
            self.layouts["data"].addRow(label, self.roles[role])
            self.roles[role].activated.connect(self._role_chosen)
        self.layouts["ore"].addRow(tr("Grade or rock code"), self.field)
        self.layouts["ore"].addRow(tr("Ore codes"), self.codes)
        self.codes.setMaximumHeight(110)
        for name, (step, label, hint) in _typed_choices().items():
            box = self.boxes[name] = QLineEdit()
            box.setPlaceholderText(hint)
            box.editingFinished.connect(lambda box=box, step=step: self._edited(box, step))
            self.layouts[step].addRow(label, box)
        for layout in self.layouts.values():
            layout.setContentsMargins(0, 0, 0, 0)
        self.field.activated.connect(self._field_chosen)
        self.codes.itemChanged.connect(lambda: self.changed.emit(STEPS.index("ore")))
        self._list_codes([])

    def show_study(
        self, sources: list[Source], roles: dict[str, str], choices: dict[str, Any]
    ) -> None:
        self._sources = sources
        for role, box in self.roles.items():
            _list_sources(box, role, sources, roles.get(role, ""))
        options = split_options(choices.get("OPTIONS", ""))
        own = {name: value for name, value in options if name in _AS_OPTIONS}
        rest = options_text([each for each in options if each[0] not in own])
        for name, box in self.boxes.items():
            value = {**choices, **own, "OPTIONS": rest}.get(name, "")
            box.setText(format_number(value) if isinstance(value, float) else str(value))
        self._list_fields(choices.get("FIELD", ""))
        self._list_codes(split_codes(choices.get("ORE_CODES", "")))

    def set_option(self, name: str, value: object) -> None:
        box = self.boxes["OPTIONS"]
        kept = [each for each in split_options(box.text()) if each[0] != name]
        box.setText(options_text([*kept, (name, str(value))]))

    def parameters(self) -> dict[str, Any]:
        typed = {name: box.text().strip() for name, box in self.boxes.items() if box.text().strip()}
        options = [f"{name}={typed.pop(name)}" for name in _AS_OPTIONS if name in typed]
        given: dict[str, Any] = {
            name: parse_number(text, _typed_choices()[name][1]) if name in _NUMBERS else text
            for name, text in typed.items()
        }
        given["OPTIONS"] = "; ".join(filter(None, [typed.get("OPTIONS"), *options]))
        given |= {role: box.currentData() for role, box in self.roles.items()}
        if self._is_rock:
            given |= {"CUTOFF": None, "ORE_CODES": format_codes(self._ticked())}
        return given | {"FIELD": self.field.currentData()}

    @property
    def has_ore_rule(self) -> bool:
        rule = self._ticked() if self._is_rock else self.boxes["CUTOFF"].text().strip()
        return bool(self.field.currentData() and rule)

    @property
    def _is_rock(self) -> bool:
        return self.field.currentData() in self._rocks()

    def _sheets(self) -> list[Source]:
        names = [self.roles[role].currentData() for role in ("INTERVALS", "LITHOLOGY")]
        return [source for source in self._sources if source.name in names]

    def _rocks(self) -> dict[str, list[str]]:
        return {name: codes for sheet in self._sheets() for name, codes in sheet.codes.items()}

    def _ticked(self) -> list[str]:
        items = map(self.codes.item, range(self.codes.count()))
        return [item.text() for item in items if item.checkState() == Qt.CheckState.Checked]

    def _list_fields(self, chosen: str) -> None:
        self.field.clear()
        for name in dict.fromkeys([*(g for s in self._sheets() for g in s.grades), *self._rocks()]):
            self.field.addItem(name, name)
        self.field.setCurrentIndex(max(self.field.findData(chosen), 0))

    def _list_codes(self, ticked: list[str]) -> None:
        self.codes.clear()
        for code in self._rocks().get(self.field.currentData(), []):
            item, state = QListWidgetItem(code), Qt.CheckState
            item.setCheckState(
                state.Checked if code_key(code) in map(code_key, ticked) else state.Unchecked
            )
            self.codes.addItem(item)
        for widget, is_shown in (
            (self.codes, self._is_rock),
            (self.boxes["CUTOFF"], not self._is_rock),
        ):
            widget.setVisible(is_shown)
            self.layouts["ore"].labelForField(widget).setVisible(is_shown)

    def _role_chosen(self) -> None:
        self._list_fields(self.field.currentData())
        self._list_codes(self._ticked())
        self.changed.emit(0)

    def _field_chosen(self) -> None:
        self._list_codes([])
        # A cut-off for one grade means nothing for the next.
        self.boxes["CUTOFF"].clear()
        self.changed.emit(STEPS.index("ore"))

    def _edited(self, box: QLineEdit, step: str) -> None:
        if box.isModified():
            box.setModified(False)
            self.changed.emit(STEPS.index(step))


def _list_sources(box: QComboBox, role: str, sources: list[Source], chosen: str) -> None:
    """A role that several files could play is left for the user to choose."""
    found = [source.name for source in sources if source.role == role]
    if role == "SOLIDS" and found:
        found = ["; ".join(found)]
    if not chosen and len(found) < 2:
        chosen = found[0] if found else NONE
    others = [*found, *(source.name for source in sources)]
    names = [NONE, chosen, *others] if chosen else ["", *others, NONE]
    box.clear()
    for name in dict.fromkeys(names):
        box.addItem({"": tr("Choose…"), NONE: tr("none")}.get(name, name), name)
    box.setCurrentIndex(box.findData(chosen))
