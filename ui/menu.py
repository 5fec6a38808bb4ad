"""The plugin's one menu, which is also its toolbar button."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QMenu, QToolButton

from ..core.language import tr
from . import demo
from .background import wait_for_all
from .controls import button
from .dialogs import close_algorithms, open_algorithm
from .editor.dialog import VariogramEditor
from .viewer.dock import Viewer


class Menu:
    def __init__(self, iface: Any, icon: QIcon, models: dict[str, str]) -> None:
        """`models` gives the title of each ready-made model, by its id."""
        self._iface, self._models = iface, models
        self.viewer: Viewer | None = None
        self.menu = QMenu("OreRisk", iface.mainWindow())
        self.menu.setIcon(icon)
        self._add(tr("Open demo project"), self.open_demo)
        self.menu.addSeparator()
        for name, title in models.items():
            self._add(f"{title}…", partial(self._open_model, name))
        self.menu.addSeparator()
        self._add(tr("Benches, sections and class limits"), self.show_viewer)
        self._add(tr("Variogram editor") + "…", self._open_editor)
        self._add(tr("Save the ready-made models for editing…"), self._save_models)
        iface.pluginMenu().addMenu(self.menu)
        tool = QToolButton()
        tool.setIcon(icon)
        tool.setToolTip("OreRisk")
        tool.setMenu(self.menu)
        tool.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._tool = iface.addToolBarWidget(tool)

    def remove(self) -> None:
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
            self._iface.addTabifiedDockWidget(
                Qt.DockWidgetArea.RightDockWidgetArea, self.viewer, [], True
            )
            self._iface.mainWindow().resizeDocks([self.viewer], [430], Qt.Orientation.Horizontal)
        self.viewer.setUserVisible(True)
        active = self._iface.activeLayer()
        if self.viewer.layer.currentLayer() is None and isinstance(active, QgsVectorLayer):
            self.viewer.layer.setLayer(active)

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
