"""What the desktop does when a result of ours joins the project."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer

from ..core.language import tr
from ..core.monitor import UNWATCHED
from ..core.resources.amounts import LENGTH_UNITS, METRE
from ..layers.compat import defined
from ..layers.record import read_record
from .three_d import add_3d_style


def mine_grid(unit: str) -> QgsCoordinateReferenceSystem:
    """With no system at all, QGIS takes the map for degrees, and its scale is absurd."""
    metres = LENGTH_UNITS.get(unit, METRE).metres
    return QgsCoordinateReferenceSystem.fromWkt(
        f'LOCAL_CS["{tr("Mine grid")}",LOCAL_DATUM["Mine",0],'
        f'UNIT["{"metre" if metres == 1 else "foot"}",{metres}],AXIS["X",EAST],AXIS["Y",NORTH]]'
    )


def welcome(layers: list[Any], canvas: Any) -> list[QgsVectorLayer]:
    """Gives our own layers a 3D style and a place in view, and returns them."""
    project, ours = QgsProject.instance(), []
    for layer in (each for each in layers if isinstance(each, QgsVectorLayer) and each.isSpatial()):
        record = read_record(layer.metadata(), layer.name(), UNWATCHED.quiet())
        if not record.steps:
            continue
        ours.append(layer)
        add_3d_style(layer, record)
        if not defined(layer.crs()).isValid() and not project.crs().isValid():
            project.setCrs(mine_grid(record.unit))
    settings = canvas.mapSettings()
    extents = [settings.layerExtentToOutputExtent(each, each.extent()) for each in ours]
    extents = [extent for extent in extents if not extent.isEmpty()]
    if extents and not any(_is_in_view(extent, canvas.extent()) for extent in extents):
        canvas.setExtent(max(extents, key=lambda extent: extent.area()).scaled(1.1))
        canvas.refresh()
    return ours


def _is_in_view(extent: Any, view: Any) -> bool:
    """A speck in a view of the whole country is not."""
    return bool(extent.intersects(view) and extent.width() > view.width() / 50)
