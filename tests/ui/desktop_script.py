"""Runs inside the real QGIS desktop, for test_desktop.py. Writes "ok" or what went wrong."""

import os
import sys
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis.PyQt.QtCore import QEvent, QTimer
from qgis.PyQt.QtWidgets import QApplication, QDialog, QLineEdit, QPushButton, QWidget

iface, errors = qgis.utils.iface, []


def settle(is_done=lambda: True):
    from qgis_session import wait_until

    wait_until(is_done)
    for _ in range(3):
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def traces_left():
    ours = [
        w
        for w in iface.mainWindow().findChildren(QWidget)
        if type(w).__module__.startswith("orerisk")
    ]
    return (
        len(iface.pluginMenu().actions()),
        len(iface.pluginToolBar().actions()),
        len(iface.mapCanvas().scene().items()),
        len(ours),
        QgsApplication.processingRegistry().providerById("orerisk") is not None,
    )


def edit_buttons(dialog):
    return [button for button in dialog.findChildren(QPushButton) if button.text() == "Edit…"]


def load():
    assert qgis.utils.loadPlugin("orerisk") and qgis.utils.startPlugin("orerisk")
    return qgis.utils.plugins["orerisk"].menu


def from_the_menu_to_a_report(menu):
    actions = {action.text(): action for action in menu.menu.actions()}
    actions["Open demo project"].trigger()
    assert all(layer.isValid() for layer in QgsProject.instance().mapLayers().values())
    actions["Raw drillholes to classified resources…"].trigger()
    (dialog,) = sys.modules["orerisk.ui.dialogs"].still_open()
    edit_buttons(dialog)[0].click()
    (editor,) = [d for d in dialog.findChildren(QDialog) if d.windowTitle() == "Variogram editor"]
    editor.table.boxes[0, "major"].setValue(450)
    editor.ok.click()
    assert "sph(450/200/60" in dialog.createProcessingParameters()["MODEL"]
    dialog.runButton().click()
    settle(dialog.results)
    assert "is measured" in Path(dialog.results()["classifyresources:REPORT"]).read_text("utf-8")
    (layer,) = QgsProject.instance().mapLayersByName("Classified blocks")
    assert layer.renderer().classAttribute() == "res_class" and not layer.crs().isValid()
    dialog.close()
    model = QgsApplication.processingRegistry().createAlgorithmById("orerisk:holestoresources")
    assert model.toVariant()["parameterDefinitions"]["MODEL"]["parameter_type"] == "string"
    return layer


def composites_are_saved_in_each_format():
    dialogs, project = sys.modules["orerisk.ui.dialogs"], QgsProject.instance()
    demo, folder = sys.modules["orerisk.ui.demo"].FOLDER, Path(os.environ["ORERISK_RESULT"]).parent
    sheets = {"COLLARS": "collars", "SURVEYS": "surveys", "INTERVALS": "assays"}
    given = {name: str(demo / f"{file}.csv") for name, file in sheets.items()}
    for suffixes in (("csv", "xlsx", "shp"), ("xlsx", "shp", "gpkg")):
        names = zip(("SAMPLES", "TRACES", "PROBLEMS"), suffixes)
        paths = {name: str(folder / f"{name}.{suffix}") for name, suffix in names}
        outputs = {n: QgsProcessingOutputLayerDefinition(p, project) for n, p in paths.items()}
        dialogs.open_algorithm("compositedrillholes", {**given, "LENGTH": 50, **outputs})
        dialog, before = dialogs.still_open()[-1], set(project.mapLayers())
        dialog.runButton().click()
        settle(lambda dialog=dialog: errors or dialog.results())
        added = [layer for key, layer in project.mapLayers().items() if key not in before]
        assert {layer.source().partition("|")[0] for layer in added} == set(paths.values())
        assert dialog.runButton().isEnabled()
        dialog.close()
        project.removeMapLayers([layer.id() for layer in added])
        settle()


def every_dialog_opens_and_closes():
    dialogs = sys.modules["orerisk.ui.dialogs"]
    for algorithm in QgsApplication.processingRegistry().providerById("orerisk").algorithms():
        dialogs.open_algorithm(algorithm.name(), {})
        dialog, model = dialogs.still_open()[-1], algorithm.parameterDefinition("MODEL")
        assert dialog.isVisible() and (model is None or edit_buttons(dialog)), algorithm.name()
        dialog.close()
        settle()


def batch_and_builder_keep_plain_text():
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    create = QgsApplication.processingRegistry().createAlgorithmById
    batch = BatchAlgorithmDialog(create("orerisk:virtualdrillgrid"), iface.mainWindow())
    panel, folder = batch.mainWidget(), Path(os.environ["ORERISK_RESULT"]).parent
    (blocks,) = QgsProject.instance().mapLayersByName("Block model")
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    panel.addRow()
    for row, spacing in enumerate(("200", "100")):
        given = {
            "BLOCKS": blocks.id(),
            "FIELD": "FE",
            "CUTOFF": 30,
            "SPACING": spacing,
            "SAMPLES": str(folder / f"{spacing}.csv"),
        }
        for name, value in given.items():
            column = panel.parameter_to_column[name]
            if name == "SAMPLES":
                panel.tblParameters.cellWidget(row + 1, column).setValue(value)
            else:
                panel.wrappers[row][column].setParameterValue(value, context)
    batch.show()
    batch.runAlgorithm()
    settle(lambda: (folder / "100.csv").exists() and batch.runButton().isEnabled())
    wide, tight = (len((folder / f"{s}.csv").read_text().splitlines()) for s in ("200", "100"))
    assert 3 < tight / wide < 5
    batch.close()

    model = create("orerisk:blockstospacing")
    study = create("orerisk:comparespacings")
    for dialog in (
        BatchAlgorithmDialog(study, iface.mainWindow()),
        ModelerParametersDialog(study.create(), model, "comparespacings"),
    ):
        assert dialog.findChildren(QLineEdit) and not edit_buttons(dialog)
        dialog.close()
        dialog.deleteLater()
    settle()


def a_study_runs_in_batch():
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from study_cases import ORE, QUICK, write_folder

    tool = QgsApplication.processingRegistry().createAlgorithmById("orerisk:resourcestudy")
    batch, context = BatchAlgorithmDialog(tool, iface.mainWindow()), QgsProcessingContext()
    panel, folder = batch.mainWidget(), Path(os.environ["ORERISK_RESULT"]).parent
    for name, value in {"FOLDER": str(write_folder(folder / "holes")), **ORE, **QUICK}.items():
        panel.wrappers[0][panel.parameter_to_column[name]].setParameterValue(value, context)
    panel.tblParameters.cellWidget(1, panel.parameter_to_column["OUTPUT"]).setValue(
        str(folder / "s.gpkg")
    )
    # Newer QGIS deletes a dialog that is not on show when its run ends.
    batch.show()
    batch.runAlgorithm()
    settle(lambda: (folder / "s.orerisk").exists() and batch.runButton().isEnabled())
    assert QUICK["MODEL"] in (folder / "s.orerisk").read_text("utf-8")
    batch.close()


def main():
    sys.excepthook = lambda *error: errors.append("".join(traceback.format_exception(*error)))
    try:
        before = traces_left()
        menu = load()
        iface.setActiveLayer(from_the_menu_to_a_report(menu))
        menu.show_viewer()
        settle(lambda: not menu.viewer.reading.is_busy)
        assert menu.viewer.limits, (menu.viewer.layer.currentText(), menu.viewer.remark.text())
        composites_are_saved_in_each_format()
        every_dialog_opens_and_closes()
        batch_and_builder_keep_plain_text()
        a_study_runs_in_batch()
        iface.newProject(False)
        assert menu.viewer.bench is None
        for _ in range(2):
            QgsProject.instance().clear()
            menu.open_demo()
            menu.show_viewer()  # Unloaded while it is still reading.
            menu.show_study().open(sys.modules["orerisk.ui.demo"].FOLDER)
            assert qgis.utils.unloadPlugin("orerisk")
            settle()
            assert traces_left() == before, (traces_left(), before)
            menu = load()
    except Exception:
        errors.append(traceback.format_exc())
    Path(os.environ["ORERISK_RESULT"]).write_text("\n".join(errors) or "ok", "utf-8")
    os._exit(0)


QTimer.singleShot(0, main)
