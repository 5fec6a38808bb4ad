"""How output layers are drawn. A style is a function that dresses a layer."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsEllipseSymbolLayer,
    QgsFeatureRequest,
    QgsGraduatedSymbolRenderer,
    QgsMapUnitScale,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...core.arrays import Floats
from ...core.language import tr
from ...core.resources.blocks import BlockModel
from ...core.resources.legend import (
    CAUSE_COLOURS,
    CLASS_COLOURS,
    class_labels,
    domain_colours,
    stage_colour,
)
from ...core.resources.risk import CAUSES, CLASSES
from ..optional import optional_styling
from ..reading.block_table import BlockTable

Style = Callable[[QgsVectorLayer], None]
SymbolMaker = Callable[[QgsVectorLayer, str], QgsSymbol]
RAMP = ("#f4f1e8", "#c5ddb9", "#6db8a8", "#2f7f9e", "#23396b")
ORE_COLOUR, WASTE_COLOUR, HOLE_COLOUR = "#b3261e", "#9aa3ab", "#1d2733"
_MOST_CATEGORIES = 100


def dot(layer: QgsVectorLayer, colour: str) -> QgsSymbol:
    symbol = QgsSymbol.defaultSymbol(layer.geometryType())
    symbol.setColor(QColor(colour))
    if isinstance(symbol, QgsMarkerSymbol):
        symbol.setSize(1.7)
        symbol.symbolLayer(0).setStrokeColor(QColor(colour).darker(130))
    return symbol


def block_symbol(blocks: BlockModel | None, size_fields: Sequence[str] = ()) -> SymbolMaker:
    """Draws each centroid as its block, at true size and rotation."""
    if blocks is None:
        return dot
    width, height = map(float, blocks.parent_size[:2])
    rotation = blocks.rotation

    def make(layer: QgsVectorLayer, colour: str) -> QgsSymbol:
        if layer.geometryType() != QgsWkbTypes.GeometryType.PointGeometry:
            return dot(layer, colour)
        # A hairline of the same colour closes the seams that antialiasing leaves.
        shape = QgsEllipseSymbolLayer.create(
            {
                "symbol_name": "rectangle",
                "color": colour,
                "outline_color": colour,
                "outline_width": "0",
            }
        )
        symbol = QgsMarkerSymbol()
        symbol.changeSymbolLayer(0, shape)
        symbol.setOutputUnit(QgsUnitTypes.RenderUnit.RenderMapUnits)
        symbol.setMapUnitScale(QgsMapUnitScale())
        symbol.setAngle(rotation)
        _resize(shape, width, height, size_fields)
        return symbol

    return make


def symbol_of(blocks: BlockTable) -> SymbolMaker:
    return block_symbol(blocks.model if blocks.has_size else None, blocks.size_fields)


def _resize(shape: Any, width: float, height: float, size_fields: Sequence[str]) -> None:
    shape.setSymbolWidth(width)
    shape.setSymbolHeight(height)
    keys = (QgsSymbolLayer.Property.PropertyWidth, QgsSymbolLayer.Property.PropertyHeight)
    for key, name in zip(keys, size_fields):
        shape.setDataDefinedProperty(key, QgsProperty.fromField(name))


def single(colour: str = HOLE_COLOUR, symbol: SymbolMaker = dot) -> Style:
    return _drawn_by(lambda layer: QgsSingleSymbolRenderer(symbol(layer, colour)))


def categories(
    field: str, entries: Sequence[tuple[Any, str, str, bool]], symbol: SymbolMaker = dot
) -> Style:
    """Each entry is a value, its colour, its label and whether it is shown."""

    def renderer(layer: QgsVectorLayer) -> Any:
        items = [
            QgsRendererCategory(value, symbol(layer, colour), label, shown)
            for value, colour, label, shown in entries
        ]
        return QgsCategorizedSymbolRenderer(field, items)

    return _drawn_by(renderer)


def graduated(field: str, breaks: Sequence[float], symbol: SymbolMaker = dot) -> Style:
    """Up to five classes between the breaks."""
    # Most formats keep 15 digits, which can put the highest value outside every class.
    slack = 1e-13 * max(1, *map(abs, breaks))

    def renderer(layer: QgsVectorLayer) -> Any:
        ranges = [
            QgsRendererRange(
                low - slack, high + slack, symbol(layer, colour), f"{low:.3g} – {high:.3g}"
            )
            for low, high, colour in zip(breaks, breaks[1:], RAMP[1 - len(breaks) :])
        ]
        return QgsGraduatedSymbolRenderer(field, ranges)

    return _drawn_by(renderer)


def quantile_breaks(values: Floats) -> list[float]:
    """The edges of up to five classes with as many values each. Flags get a class each."""
    known = values[np.isfinite(values)]
    if len(known) and set(np.unique(known)) == {0, 1}:
        return [0, 0.5, 1]
    breaks = np.unique(np.percentile(known if len(known) else [0], range(0, 101, 20))).tolist()
    return [breaks[0], breaks[0]] if len(breaks) == 1 else breaks


def by_quantile(field: str, values: Floats, symbol: SymbolMaker = dot) -> Style:
    return graduated(field, quantile_breaks(values), symbol)


def code_colours(codes: Sequence[str]) -> list[str]:
    """Classes and causes keep their own colours; other codes take turns."""
    own = dict(zip(CLASSES + CAUSES, CLASS_COLOURS + CAUSE_COLOURS))
    return [own.get(code, turn) for code, turn in zip(codes, domain_colours(len(codes)))]


def by_value(field: str, values: Floats, symbol: SymbolMaker = dot) -> Style:
    """Quantiles for numbers, and a colour each for codes."""
    if values.dtype != object:
        return by_quantile(field, values, symbol)
    codes = sorted(set(values) - {""})[:_MOST_CATEGORIES]
    return categories(
        field, [(c, colour, c, True) for c, colour in zip(codes, code_colours(codes))], symbol
    )


def by_class(symbol: SymbolMaker, is_3d: bool) -> Style:
    """In 3D, waste starts switched off: it would bury the ore."""
    shown = [name != "waste" or not is_3d for name in CLASSES]
    return categories("res_class", list(zip(CLASSES, CLASS_COLOURS, class_labels(), shown)), symbol)


def by_stage(count: int) -> Style:
    stages = range(1, count + 1)
    return categories(
        "stage", [(i, stage_colour(i), tr("Stage {number}", number=i), True) for i in stages]
    )


def by_ore_flag() -> Style:
    return categories(
        "ore", [(1, ORE_COLOUR, tr("Ore"), True), (0, WASTE_COLOUR, tr("Waste"), True)]
    )


by_probability = partial(graduated, "p_ore", (0.0, 0.2, 0.4, 0.6, 0.8, 1.0))


def with_full_names(style: Style | None, short_names: dict[str, str]) -> Style | None:
    """Columns whose names were cut get them back as aliases, by which a style finds them too."""

    def dress(layer: QgsVectorLayer) -> None:
        for name, short in short_names.items():
            layer.setFieldAlias(layer.fields().indexOf(short), name)
        if style:
            style(layer)

    return dress if short_names else style


def _drawn_by(renderer: Callable[[QgsVectorLayer], Any]) -> Style:
    def dress(layer: QgsVectorLayer) -> None:
        # Points that were saved in a sheet come back as a plain table.
        if layer.isSpatial():
            with optional_styling():
                _set_renderer(layer, renderer(layer))

    return dress


def _set_renderer(layer: QgsVectorLayer, renderer: Any) -> None:
    """Higher points are drawn last, so the map is a view from above."""
    is_points = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    if is_points and QgsWkbTypes.hasZ(layer.wkbType()):
        renderer.setOrderBy(
            QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause("z($geometry)")])
        )
        renderer.setOrderByEnabled(True)
    layer.setRenderer(renderer)
