"""What the desktop does when a result of ours joins the project."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsVectorLayer

from ..core.monitor import UNWATCHED
from ..core.resources.amounts import LENGTH_UNITS, METRE
from ..layers.compat import defined
from ..layers.metadata import read_record
from .three_d import add_3d_style


def use_mine_grid(project: QgsProject, unit: str) -> None:
    """With no system of its own, QGIS takes the map for degrees, and its scale is absurd."""
    metres = LENGTH_UNITS.get(unit, METRE).metres
    # QGIS complains of a system that it cannot transform, so the grid is given a nominal place.
    nominal = QgsCoordinateReferenceSystem.fromProj(f"+proj=eqc +datum=WGS84 +to_meter={metres}")
    project.setCrs(nominal)
    project.setEllipsoid("NONE")


def welcome(layers: list[Any], canvas: Any) -> list[QgsVectorLayer]:
    """Gives our own layers a 3D style and a place in view, and returns them."""
    project, ours = QgsProject.instance(), []
    for layer in (each for each in layers if isinstance(each, QgsVectorLayer) and each.isSpatial()):
        record = read_record(layer.metadata(), layer.name(), UNWATCHED.quiet())
        if not record.steps:
            continue
        ours.append(layer)
        add_3d_style(layer, record)
        if not defined(layer.crs()).isValid() and _is_unplaced(project):
            use_mine_grid(project, record.unit)
    settings = canvas.mapSettings()
    extents = [settings.layerExtentToOutputExtent(each, each.extent()) for each in ours]
    extents = [extent for extent in extents if not extent.isEmpty()]
    if extents and not any(_is_in_view(extent, canvas.extent()) for extent in extents):
        canvas.setExtent(max(extents, key=lambda extent: extent.area()).scaled(1.1))
        canvas.refresh()
    return ours


def _is_unplaced(project: QgsProject) -> bool:
    """A new project starts in degrees, whatever is then put in it."""
    is_unset = not project.crs().isValid() or project.crs().isGeographic()
    return is_unset and not any(
        defined(each.crs()).isValid() for each in project.mapLayers().values()
    )


def _is_in_view(extent: Any, view: Any) -> bool:
    """A speck in a view of the whole country is not."""
    return bool(extent.intersects(view) and extent.width() > view.width() / 50)
