"""Opens each dialog on the layers and fields that suit it, judged by the layers' columns."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QThread

from ..layers.reading.headers import ROLES, coordinate_columns, recognised
from ..layers.reading.size_columns import size_columns

_OWN_COLUMNS = {"block_id", "from_depth", "to_depth", "inside", "start_x", "start_y", "start_z"}
_TABLES = {"COLLARS": "collars", "SURVEYS": "surveys", "INTERVALS": "assays", "BLOCKS": "blocks"}
_TABLES |= {"SAMPLES": "samples", "SECONDARY": "samples", "LITHOLOGY": "logs"}


def preselect(definitions: list[Any]) -> None:
    """Only what a dialog shows at first is set, so scripts and models are as they were."""
    application = QgsApplication.instance()
    if application is None or QThread.currentThread() != application.thread():
        return
    order = [node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()]
    layers = [layer for layer in order if isinstance(layer, QgsVectorLayer)]
    names, chosen = {each.name() for each in definitions}, {}
    for each in definitions:
        # A belt study can do without its increments only when it is given a saved study.
        is_usual = "FILE" in names and each.name() in ("INPUT", "FIELDS")
        is_optional = each.flags() & type(each).Flag.FlagOptional and not is_usual
        if each.type() == "source" and (not is_optional or each.name() in ("SURVEYS", "LITHOLOGY")):
            wanted = _TABLES.get(each.name()) or _kind_of_input(names)
            if suited := [layer for layer in layers if wanted in kinds_of(layer)]:
                chosen[each.name()] = suited[0]
                each.setGuiDefaultValueOverride(suited[0].id())
        elif each.type() == "field" and not is_optional and each.name() in ("FIELD", "FIELDS"):
            parent = chosen.get(each.parentLayerParameterName())
            if own := grades_of(parent) if parent is not None else []:
                each.setGuiDefaultValueOverride(own if each.allowMultiple() else own[0])


def _kind_of_input(parameters: set[str]) -> str:
    if "MEASURED_MAX" in parameters:
        return "kriged"
    if "BLOCK_SIZE" in parameters:
        return "blocks"
    return "series" if "DATE_ORDER" in parameters else ""


def kinds_of(layer: QgsVectorLayer) -> set[str]:
    names = layer.fields().names()

    def has(*roles: str) -> bool:
        return all(recognised(role, names) for role in roles)

    is_placed = layer.isSpatial() or bool(coordinate_columns(names))
    if not has("hole"):
        if size_columns(names) or (is_placed and not has("time")):
            return {"blocks", "kriged"} if "p_ore" in names else {"blocks"}
        return {"series"} if has("time") else set()
    if is_placed:
        if has("from") or has("rock") or grades_of(layer):
            return {"samples"}
        return {"collars"} if coordinate_columns(names) else set()
    if has("dip"):
        return {"surveys"}
    if has("from", "to"):
        return {"assays" if grades_of(layer) else "logs"}
    return set()


def grades_of(layer: QgsVectorLayer) -> list[str]:
    """Columns of numbers that play no other part. An estimate comes first."""
    names = layer.fields().names()
    others = {name for role in ROLES for name in recognised(role, names)} | _OWN_COLUMNS
    found = [
        field.name()
        for field in layer.fields()
        if field.isNumeric() and field.name() not in others and not field.name().endswith("_len")
    ]
    return sorted(found, key=lambda name: not name.endswith(("estimate", "_est")))
