"""The Help entry: a page in the user's language, made from the tools' own explanations."""

from __future__ import annotations

from html import unescape
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingUtils

from ..core.language import tr
from ..reports.page import dateline, html_page
from ..reports.parts import Bullets, Part, Text


def write_help() -> Path:
    start = [
        tr("Put your collars, surveys, assays and any logs, solids or topography in one folder."),
        tr("Open Study from the OreRisk menu, and choose that folder."),
        tr("Say what counts as ore, give a density, and press Run."),
        tr("Read each step's warnings, and then the report. Save the project to come back to it."),
    ]
    parts: list[Part] = [Text("OreRisk", "title"), dateline(), Text(tr("A first study"), "chapter")]
    parts.append(Bullets(start))
    tools, group = QgsApplication.processingRegistry().providerById("orerisk").algorithms(), ""
    for tool in sorted(tools, key=lambda each: (each.group(), each.displayName())):
        if tool.group() != group:
            parts.append(Text(group := tool.group(), "chapter"))
        parts += [Text(tool.displayName(), "heading")]
        parts += map(Text, unescape(tool.shortHelpString()).splitlines())
    path = Path(QgsProcessingUtils.tempFolder()) / "orerisk-help.html"
    path.write_text(html_page("OreRisk", parts), encoding="utf-8")
    return path
