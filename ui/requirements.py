"""Checks at load that this QGIS has the packages we need. It imports none of our own modules,
since they all need NumPy.
"""

from __future__ import annotations

import re
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsSettings
from qgis.PyQt.QtCore import QTranslator

LEAST = {"numpy": (1, 24), "scipy": (1, 10), "matplotlib": (3, 6)}


def tr(message: str, /, **values: object) -> str:
    locale = QgsSettings().value("locale/userLocale") or QgsApplication.locale()
    translator = QTranslator()
    for path in (Path(__file__).parents[1] / "i18n").glob(f"orerisk_{str(locale)[:2]}*.qm"):
        translator.load(str(path))
    return (translator.translate("OreRisk", message) or message).format(**values)


def shortfalls() -> dict[str, str]:
    """The version found of each package that is too old. It is empty for one that is missing."""
    found = {}
    for name, least in LEAST.items():
        try:
            version = import_module(name).__version__
        except Exception:  # A package built for another NumPy can raise anything.
            version = ""
        if tuple(map(int, re.findall(r"\d+", version)[:2])) < least:
            found[name] = version
    return found


def explanation(lacking: dict[str, str], platform: str = sys.platform) -> str:
    least = {name: ".".join(map(str, LEAST[name])) for name in lacking}
    needs = (
        tr(
            "OreRisk needs {name} {least} or later, and this QGIS has {found}.",
            name=name,
            least=least[name],
            found=version or tr("none"),
        )
        for name, version in lacking.items()
    )
    packages = ", ".join(f"python3-{name}" for name in lacking)
    if platform == "win32":
        remedy = tr(
            "Run OSGeo4W Setup, choose Advanced Install, and tick: {packages}.", packages=packages
        )
    elif platform == "darwin":
        # A bundle with an old NumPy has a GDAL that cannot work with NumPy 2.
        bounds = {n: f">={v},<2" if n == "numpy" else f">={v}" for n, v in least.items()}
        wanted = " ".join(f'"{name}{bound}"' for name, bound in bounds.items())
        remedy = tr(
            "Install a newer QGIS, or run this in Terminal: {command}",
            command=f'"{sys.prefix}/bin/python3" -m pip install --user {wanted}',
        )
    else:
        remedy = tr("Install or upgrade these system packages: {packages}.", packages=packages)
    return " ".join([*needs, remedy, tr("Then restart QGIS.")])


class Unavailable:
    """Stands in for the plugin, and says why."""

    def __init__(self, iface: Any, message: str) -> None:
        self._iface, self.message = iface, message
        self._action: Any = None

    def initProcessing(self) -> None:
        QgsMessageLog.logMessage(self.message, "OreRisk", Qgis.MessageLevel.Critical)
        if sys.stderr:
            sys.stderr.write(f"{self.message}\n")

    def initGui(self) -> None:
        self._action = self._iface.pluginMenu().addAction("OreRisk…")
        self._action.triggered.connect(self._explain)
        self._iface.messageBar().pushMessage("OreRisk", self.message, Qgis.MessageLevel.Critical, 0)

    def unload(self) -> None:
        if self._action is not None:
            self._iface.pluginMenu().removeAction(self._action)

    def _explain(self) -> None:
        from qgis.PyQt.QtWidgets import QMessageBox

        QMessageBox.warning(self._iface.mainWindow(), "OreRisk", self.message)
