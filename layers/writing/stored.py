"""Keeps a layer's style and record with its file, for when it is opened later."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProviderRegistry

from ..metadata import with_record
from ..opening import open_layer
from ..record import Record
from .styles import Style


def store_style_and_record(source: str, style: Style | None, record: Record) -> None:
    """Only GeoPackages and Shapefiles have a place for them."""
    path = Path(source.partition("|layername=")[0])
    if path.suffix.lower() not in (".gpkg", ".shp"):
        return
    layer = open_layer(source, is_styled=False)
    if not layer.isValid():
        return
    if path.suffix.lower() == ".gpkg" and source == str(path):
        # QGIS stores no metadata unless the table is named.
        source += f"|layername={path.stem}"
    layer.setMetadata(with_record(layer.metadata(), record))
    QgsProviderRegistry.instance().saveLayerMetadata("ogr", source, layer.metadata())
    if style and layer.isSpatial():
        style(layer)
        if path.suffix.lower() == ".gpkg":
            layer.saveStyleToDatabase("OreRisk", "", True, "")
        else:
            layer.saveNamedStyle(str(path.with_suffix(".qml")))
