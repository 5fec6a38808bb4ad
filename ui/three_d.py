"""Styles for QGIS's own 3D view, in the colours that a layer has on the map."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsRuleBasedRenderer, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtGui import QColor

from ..core.errors import InputError
from ..core.notation import parse_size
from ..layers.compat import absolute_heights, box_transform, library_3d, phong_material
from ..layers.optional import optional_styling
from ..layers.record import Record


def add_3d_style(layer: QgsVectorLayer, record: Record) -> None:
    """Blocks are boxes of their usual size, holes are lines, and samples are balls."""
    # QGIS does not promise to keep its 3D classes as they are.
    with optional_styling():
        if library := library_3d():
            _add_rules(library, layer, record)


def _add_rules(library: Any, layer: QgsVectorLayer, record: Record) -> None:
    is_solid = layer.renderer() and QgsWkbTypes.hasZ(layer.wkbType()) and not layer.renderer3D()
    rules = QgsRuleBasedRenderer.convertFromRenderer(layer.renderer()) if is_solid else None
    if rules is None:
        return
    root, size = library.QgsRuleBased3DRenderer.Rule(None), _block_size(layer, record)
    for rule in (rule for rule in rules.rootRule().children() if rule.symbol()):
        symbol = _symbol(library, layer, size, record.rotation or 0)
        material = phong_material(library)
        # The three add up on a face that is fully lit, which would bleach a pale colour.
        material.setDiffuse(rule.symbol().color().darker(200))
        material.setAmbient(rule.symbol().color().darker(200))
        material.setSpecular(QColor("black"))
        # Renamed in 3.30.
        (getattr(symbol, "setMaterialSettings", None) or symbol.setMaterial)(material)
        own = library.QgsRuleBased3DRenderer.Rule(symbol, rule.filterExpression(), rule.label())
        own.setActive(rule.active())
        root.appendChild(own)
    renderer = library.QgsRuleBased3DRenderer(root)
    renderer.setLayer(layer)
    layer.setRenderer3D(renderer)


def _block_size(layer: QgsVectorLayer, record: Record) -> tuple[float, ...]:
    first = next(layer.getFeatures(), None)
    if first is not None and {"dx", "dy", "dz"} <= set(layer.fields().names()):
        return first["dx"], first["dy"], first["dz"]
    try:
        return parse_size(record.block_size, "") if "hole_id" not in layer.fields().names() else ()
    except InputError:
        return ()


def _symbol(library: Any, layer: QgsVectorLayer, size: tuple[float, ...], rotation: float) -> Any:
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        symbol = library.QgsLine3DSymbol()
        symbol.setRenderAsSimpleLines(True)
        symbol.setWidth(2)
    elif len(size) == 3:
        symbol = library.QgsPoint3DSymbol()
        symbol.setShape(library.QgsPoint3DSymbol.shapeFromString("cube"))
        symbol.setShapeProperties({"size": 1.0})
        symbol.setTransform(box_transform(size, rotation))
    else:
        symbol = library.QgsPoint3DSymbol()
        symbol.setShape(library.QgsPoint3DSymbol.shapeFromString("sphere"))
        symbol.setShapeProperties({"radius": max(layer.extent().width() / 400, 0.5)})
    symbol.setAltitudeClamping(absolute_heights(library))
    return symbol
