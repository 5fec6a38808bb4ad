"""Runs inside the desktop, for study.py. With nothing to type, it opens the saved project."""

import json
import os
import sys
import time
import traceback
from pathlib import Path

import qgis.utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEventLoop, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QLineEdit

iface, result, said = qgis.utils.iface, Path(os.environ["ORERISK_RESULT"]), []
PROJECT, pauses = str(result.with_name("project.qgz")), []


def wait(is_done: object) -> None:
    """Notes how long the window goes without answering."""
    while True:
        start, loop = time.perf_counter(), QEventLoop()
        QTimer.singleShot(50, loop.quit)
        loop.exec()
        pauses.append(time.perf_counter() - start - 0.05)
        if is_done():
            return


def click(button: QAbstractButton) -> None:
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def type_in(box: QLineEdit, text: str) -> None:
    QTest.keyClicks(box, text)
    QTest.keyClick(box, Qt.Key.Key_Return)


def keep_screen(name: str) -> None:
    until = time.monotonic() + 0.4
    wait(lambda: time.monotonic() > until and not iface.mapCanvas().isDrawing())
    iface.mainWindow().grab().save(str(result.with_name(f"{name}.png")))


def first_time(menu: object, folder: str, field: str, cutoff: str, density: str) -> None:
    menu.menu.actions()[0].trigger()
    panel, start = menu.study, time.perf_counter()
    type_in(panel.path, folder)
    wait(lambda: not panel.background.is_busy)
    QTest.keyClicks(panel.forms.field, field)
    type_in(panel.forms.boxes["CUTOFF"], cutoff)
    type_in(panel.forms.boxes["DENSITY"], density)
    for _ in range(2):
        if len(panel.findings) < 7:
            click(panel.run)
            wait(lambda: not panel.background.is_busy)
    said.append(f"{len(panel.findings)} steps in {time.perf_counter() - start:.0f} s.")
    said.append(f"The window's longest pause: {max(pauses):.1f} s. {panel.remark.text()}")
    for number, step in enumerate(panel.steps.buttons()):
        click(step)
        keep_screen(f"step{number}")
    said.append(f"The window is {iface.mainWindow().width()} x {iface.mainWindow().height()}.")
    QgsProject.instance().write(PROJECT)


def again(menu: object) -> None:
    iface.addProject(PROJECT)
    wait(lambda: not menu.study.background.is_busy)
    filled = [
        each for each in QgsProject.instance().mapLayers().values() if each.featureCount() > 0
    ]
    said.append(
        f"After a restart: {len(menu.study.findings)} steps, {len(filled)} layers with rows."
    )
    keep_screen("restart")


def main() -> None:
    sys.excepthook = lambda *error: said.extend(traceback.format_exception(*error))
    try:
        iface.mainWindow().setGeometry(0, 0, 1366, 730)
        qgis.utils.loadPlugin("orerisk")
        qgis.utils.startPlugin("orerisk")
        menu, typed = qgis.utils.plugins["orerisk"].menu, os.environ["ORERISK_TYPED"]
        if typed:
            first_time(menu, *json.loads(typed))
        else:
            again(menu)
    except Exception:
        said.append(traceback.format_exc())
    result.write_text(" ".join(said), "utf-8")
    os._exit(0)


QTimer.singleShot(0, main)
