"""The plugin's one menu, which is also its toolbar button."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QMenu, QToolButton

from ..core.language import tr
from . import demo
from .background import wait_for_all
from .controls import button
from .dialogs import close_algorithms, open_algorithm
from .editor.dialog import VariogramEditor
from .help import write_help
from .new_results import welcome
from .study import in_project
from .study.dock import StudyPanel
from .viewer.dock import Viewer


class Menu:
    def __init__(self, iface: Any, icon: QIcon, models: dict[str, str]) -> None:
        """`models` gives the title of each ready-made model, by its id."""
        self._iface, self._models = iface, models
        self.viewer: Viewer | None = None
        self.study: StudyPanel | None = None
        self._added: list[str] = []
        self.menu = QMenu("OreRisk", iface.mainWindow())
        self.menu.setIcon(icon)
        self._add(tr("Study"), self.show_study)
        self._add(tr("Belt study") + "…", partial(open_algorithm, "beltstudy", {}))
        self._add(tr("Open demo project"), self.open_demo)
        self.menu.addSeparator()
        for name, title in models.items():
            self._add(f"{title}…", partial(self._open_model, name))
        self.menu.addSeparator()
        self._add(tr("Benches, sections and class limits"), self.show_viewer)
        self._add(tr("Variogram editor") + "…", self._open_editor)
        self._add(tr("Save the ready-made models for editing…"), self._save_models)
        self.menu.addSeparator()
        self._add(
            tr("Help"), lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(str(write_help())))
        )
        iface.pluginMenu().addMenu(self.menu)
        tool = QToolButton()
        tool.setIcon(icon)
        tool.setToolTip("OreRisk")
        tool.setMenu(self.menu)
        tool.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._tool = iface.addToolBarWidget(tool)
        # A result gets its style and its record just after it joins the project.
        self._soon = QTimer(self.menu)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self._welcome)
        project = QgsProject.instance()
        self._links = [
            (project.layersAdded, self._note_layers),
            (project.cleared, self._close_study),
            (project.writeProject, self._keep_study),
            (iface.projectRead, self._reopen_study),
        ]
        for signal, slot in self._links:
            signal.connect(slot)
        self._reopen_study()

    def remove(self) -> None:
        self._soon.stop()
        for signal, slot in self._links:
            signal.disconnect(slot)
        if self.study is not None:
            self.study.clear()
            self._iface.removeDockWidget(self.study)
            self.study.deleteLater()
        for window in QApplication.topLevelWidgets():
            if isinstance(window, VariogramEditor):
                window.reject()
        if self.viewer is not None:
            self.viewer.shut_down()
            self._iface.removeDockWidget(self.viewer)
            self.viewer.deleteLater()
        close_algorithms()
        wait_for_all()
        for item in self._iface.messageBar().items():
            if item.title() == "OreRisk":
                self._iface.messageBar().popWidget(item)
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self._iface.removeToolBarIcon(self._tool)
        self._tool.deleteLater()
        self.menu.deleteLater()

    def open_demo(self) -> None:
        if not self._iface.newProject(True):
            return
        layers = demo.fill_project(QgsProject.instance())
        canvas = self._iface.mapCanvas()
        canvas.setExtent(layers["blocks"].extent().buffered(60))
        canvas.refresh()
        self._iface.setActiveLayer(layers["blocks"])
        QgsProject.instance().setDirty(False)
        message = self._iface.messageBar().createMessage(
            "OreRisk", tr("The demo's data are synthetic.")
        )
        message.layout().addWidget(
            button(tr("Run a spacing study…"), partial(self._open_model, "blockstospacing"))
        )
        self._iface.messageBar().pushWidget(message, Qgis.MessageLevel.Info)

    def show_viewer(self) -> None:
        if self.viewer is None:
            self.viewer = Viewer(self._iface.mapCanvas(), self._iface.mainWindow())
            self.viewer.printed.connect(self._iface.openLayoutDesigner)
            self._dock(self.viewer)
        self.viewer.setUserVisible(True)
        active = self._iface.activeLayer()
        if self.viewer.layer.currentLayer() is None and isinstance(active, QgsVectorLayer):
            self.viewer.layer.setLayer(active)

    def show_study(self) -> StudyPanel:
        if self.study is None:
            self.study = StudyPanel(self._iface.mainWindow())
            self._dock(self.study)
        self.study.setUserVisible(True)
        return self.study

    def _dock(self, panel: Any) -> None:
        self._iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, panel, [], True)
        self._iface.mainWindow().resizeDocks([panel], [430], Qt.Orientation.Horizontal)

    def _reopen_study(self) -> None:
        # Layers that come with a project are as the user left them.
        self._added = []
        if path := in_project.remembered():
            self.show_study().open(path)

    def _close_study(self) -> None:
        if self.study is not None:
            self.study.clear()
            self.study.study_file = None

    def _keep_study(self) -> None:
        in_project.remember(self.study.study_file if self.study is not None else None)

    def _note_layers(self, layers: list[Any]) -> None:
        self._added += [layer.id() for layer in layers]
        self._soon.start(200)

    def _welcome(self) -> None:
        layers, self._added = list(map(QgsProject.instance().mapLayer, self._added)), []
        if (ours := welcome(layers, self._iface.mapCanvas())) and self.viewer is not None:
            self.viewer.make_way_for(ours)

    def _add(self, title: str, action: Callable[[], object]) -> None:
        self.menu.addAction(title).triggered.connect(lambda: action())

    def _open_model(self, name: str) -> None:
        open_algorithm(name, demo.settings_for(name, QgsProject.instance()))

    def _open_editor(self) -> None:
        active = self._iface.activeLayer()
        given = {"SAMPLES": active.id()} if isinstance(active, QgsVectorLayer) else {}
        editor = VariogramEditor(self._iface.mainWindow(), "", given)
        editor.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        editor.ok.setText(tr("Copy and close"))
        editor.accepted.connect(lambda: QApplication.clipboard().setText(editor.text.text()))
        editor.open()

    def _save_models(self) -> None:
        folder = QFileDialog.getExistingDirectory(
            self._iface.mainWindow(), tr("Folder for the models")
        )
        for name in self._models if folder else ():
            path = Path(folder) / f"{name}.model3"
            model = QgsApplication.processingRegistry().createAlgorithmById(f"orerisk:{name}")
            if not path.exists() and model.toFile(str(path)):
                self._iface.messageBar().pushSuccess("OreRisk", tr("Saved {file}.", file=path.name))
            else:
                self._iface.messageBar().pushWarning(
                    "OreRisk", tr("{file} exists already, or cannot be written.", file=path.name)
                )
