"""The Study panel: runs a step at a time, in the background, and shows what each found."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QButtonGroup,
    QFileDialog,
    QFrame,
    QGridLayout,
    QLineEdit,
    QProgressBar,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import InputError
from ...core.language import tr
from ...core.study.resource_study import STEPS
from ...layers.study.findings import Finding, parse_findings, step_labels
from ...layers.study.study_file import SUFFIX
from ..background import Background
from ..controls import button, remark_label, row, show_remark
from ..editor.dialog import VariogramEditor
from . import in_project
from .finding_view import FindingView
from .forms import Forms
from .opening import Opened, opened

_CHECKS, _ORE, _VARIOGRAM, _REPORT = map(STEPS.index, ("checks", "ore", "variogram", "report"))


class StudyPanel(QgsDockWidget):
    """`findings` has one entry for each step that is done and still holds."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(tr("Study"), parent)
        self.setObjectName("OreRiskStudy")
        self.findings: list[Finding] = []
        self.view: FindingView | None = None
        self.study_file: Path | None = None  # the one that the project is to come back with
        self.forms, self._place, self._goal = Forms(self), Path(), _CHECKS
        self._accepted: list[str] = []  # the answers of the variogram that the user has seen
        self._samples, self._shown, self._is_open = "", 0, False
        self._lay_out()
        self.background = Background(self._tell, self.bar)
        self.forms.changed.connect(self._changed)
        self.clear()

    def _lay_out(self) -> None:
        self.path, self.remark, self.bar = QLineEdit(), remark_label(), QProgressBar()
        self.path.setPlaceholderText(tr("Folder, workbook or study file"))
        self.path.returnPressed.connect(
            lambda: self.open(Path(self.path.text().strip().strip('"')))
        )
        self.steps, grid = QButtonGroup(self), QGridLayout()
        grid.setSpacing(2)
        for number in range(len(STEPS)):
            step = button("", partial(self.show_step, number))
            step.setCheckable(True)
            self.steps.addButton(step, number)
            grid.addWidget(step, *divmod(number, 4))
        self.run, self.cancel = button("", self._run_pressed), button(tr("Cancel"), self._cancel)
        self.edit = button(tr("Edit…"), self._edit_model)
        self.report = button(tr("Open the report"), partial(self._open_result, ".html"))
        self.document = button(tr("Open in Word"), partial(self._open_result, ".docx"))
        self.forms.layouts["variogram"].addRow("", self.edit)
        self.forms.layouts["report"].addRow(row(self.report, self.document))
        scroller = QScrollArea()
        scroller.setWidgetResizable(True)
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        scroller.setWidget(QWidget())
        self._body = QVBoxLayout(scroller.widget())
        for widget in (self.remark, *self.forms.pages.values()):
            self._body.addWidget(widget)
        self._body.addStretch()
        self.setWidget(QWidget())
        layout = QVBoxLayout(self.widget())
        browse = button(tr("Folder…"), self._choose_folder), button(tr("File…"), self._choose_file)
        layout.addLayout(row(self.path, *browse))
        layout.addLayout(grid)
        layout.addWidget(scroller)
        layout.addLayout(row(self.bar, None, self.cancel, self.run))

    def clear(self) -> None:
        self.background.drop()
        self.findings, self._accepted, self._is_open = [], [], False
        self._samples = ""
        self.path.clear()
        self.forms.show_study([], {}, {})
        show_remark(
            self.remark, tr("Choose the folder or the workbook that holds your drillholes.")
        )
        self.show_step(0)

    def open(self, path: Path) -> None:
        self.clear()
        self.path.setText(str(path))
        show_remark(self.remark, tr("Reading…"))
        self.background.run(
            tr("Reading…"), partial(opened, path.absolute()), partial(self._take, path)
        )
        self._refresh()

    def _take(self, path: Path, found: Opened) -> None:
        self._place, self.findings, self._is_open = found.place, found.findings, True
        choices = {"OUTPUT": str(in_project.free_place(found.place)), **found.choices}
        self.forms.show_study(found.sources, found.roles, choices)
        self._goal = _REPORT if found.choices else _CHECKS
        if self.findings:
            self._accepted = self.findings[_VARIOGRAM].answers
            self._join_project(path.absolute())
            self.show_step(_REPORT)
        elif found.choices:
            self._refresh()
        else:
            self._advance()

    @property
    def results(self) -> Path:
        typed = Path(
            self.forms.boxes["OUTPUT"].text().strip() or in_project.free_place(self._place)
        )
        return typed if typed.suffix.lower() == ".gpkg" else typed.with_name(f"{typed.name}.gpkg")

    @property
    def is_in_doubt(self) -> bool:
        """Whether the study waits for the user to look at its variogram."""
        last = self.findings[-1] if len(self.findings) == _VARIOGRAM + 1 else None
        return bool(last and last.fit_warnings and last.answers != self._accepted)

    def show_step(self, number: int) -> None:
        self._shown = number
        self._refresh()

    def _run_pressed(self) -> None:
        if self.is_in_doubt:
            self._accepted = self.findings[_VARIOGRAM].answers
        elif len(self.findings) == len(STEPS):
            # The files may have changed. Steps whose input has not are not done again.
            self.findings = []
        self._goal = _REPORT
        self._advance()

    def _changed(self, step: int) -> None:
        del self.findings[step:]
        if self._is_open:
            self._advance()

    def _accept(self, name: str, value: Any) -> None:
        self.forms.set_option(name, value)
        self._changed(0)

    def _advance(self) -> None:
        self.background.drop()
        step = max(len(self.findings), _CHECKS)
        if step > _CHECKS and not self.forms.has_ore_rule:
            show_remark(self.remark, tr("Say what counts as ore, give a density, and press Run."))
            self._shown = _ORE
        elif self.is_in_doubt:
            show_remark(self.remark, tr("This variogram is doubtful. Accept it, or edit it."))
            self._shown = _VARIOGRAM
        elif step <= self._goal:
            self._start(step)
        self._refresh()

    def _start(self, step: int) -> None:
        try:
            given = self.forms.parameters()
        except InputError as error:
            show_remark(self.remark, str(error))
            return
        found = Path(QgsProcessingUtils.generateTempFilename("findings.json"))
        given |= {"FOLDER": str(self._place), "UNTIL": step, "FINDINGS": str(found), "OUTPUT": None}
        if step == _REPORT:
            files = {"OUTPUT": ".gpkg", "REPORT": ".html", "DOCUMENT": ".docx"}
            given |= {name: str(self.results.with_suffix(suffix)) for name, suffix in files.items()}
        show_remark(self.remark, "")
        self.bar.setFormat(step_labels()[step])
        self.background.run_algorithm("resourcestudy", given, partial(self._done, found), ())

    def _done(self, found: Path, results: dict[str, Any]) -> None:
        self.findings = parse_findings(found.read_text(encoding="utf-8"))
        self._samples = results["SAMPLES"]
        show_remark(self.remark, "")
        if len(self.findings) == len(STEPS):
            self._join_project(self.results.with_suffix(SUFFIX))
            self._shown = _REPORT
        self._advance()

    def _join_project(self, study_file: Path) -> None:
        self.study_file = study_file
        in_project.remember(study_file)
        in_project.add_layers(self.results)

    def _tell(self, message: str) -> None:
        show_remark(self.remark, message)
        self._refresh()

    def _cancel(self) -> None:
        self.background.drop()
        self._tell(tr("Cancelled. No file was changed."))

    def _refresh(self) -> None:
        is_busy, is_done = self.background.is_busy, len(self.findings) == len(STEPS)
        for number, (step, label) in enumerate(zip(STEPS, step_labels())):
            if number < len(self.findings):
                label += " ⚠" if self.findings[number].warnings else " ✓"
            self.steps.button(number).setText(label)
            self.forms.pages[step].setVisible(number == self._shown and self._is_open)
        self.steps.button(self._shown).setChecked(True)
        if self.view is not None:
            self.view.hide()
            self.view.deleteLater()
        self.view = None
        for finding in self.findings[self._shown : self._shown + 1]:
            self.view = FindingView(finding, self._accept)
            self._body.insertWidget(self._body.count() - 1, self.view)
        if self.is_in_doubt:
            self.run.setText(tr("Accept and go on"))
        else:
            self.run.setText(tr("Run again") if is_done else tr("Run"))
        self.run.setEnabled(self._is_open and not (is_busy and self._goal == _REPORT))
        self.cancel.setVisible(is_busy)
        for widget in (self.report, self.document):
            widget.setEnabled(is_done)
        self.edit.setEnabled(len(self.findings) > _ORE)

    def _edit_model(self) -> None:
        box, given = self.forms.boxes["MODEL"], self.forms.parameters()
        samples = self._samples or f"{self.results}|layername=composites"
        rule: dict[str, Any] = {
            name: given[name] for name in ("FIELD", "CUTOFF", "ORE_CODES") if name in given
        }
        editor = VariogramEditor(self, box.text(), {"SAMPLES": samples, **rule})
        editor.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)

        def take() -> None:
            # An untouched fit stays automatic: a typed model is trusted further.
            box.setText(editor.text.text() if editor.is_users else "")
            self._changed(_VARIOGRAM)

        editor.accepted.connect(take)
        editor.open()

    def _open_result(self, suffix: str) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(self.results.with_suffix(suffix))))

    def _choose_folder(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self, tr("Folder of data")):
            self.open(Path(folder))

    def _choose_file(self) -> None:
        kinds = f"{tr('Workbooks and studies')} (*.xlsx *.xlsm *.ods *.xls *.gpkg *{SUFFIX})"
        if name := QFileDialog.getOpenFileName(self, tr("Workbooks and studies"), "", kinds)[0]:
            self.open(Path(name))
