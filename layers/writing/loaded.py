"""The project's layers that show a file, when that file is read or written again."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsDataProvider, QgsMapLayerStyle, QgsProject, QgsVectorLayer

from ..metadata import stored_metadata
from ..opening import open_layer
from .places import Place, harms, layer_places


def _vector_layers(project: QgsProject | None) -> list[Any]:
    layers = project.mapLayers().values() if project else ()
    return [layer for layer in layers if isinstance(layer, QgsVectorLayer)]


def being_edited(project: QgsProject | None) -> dict[Path, str]:
    """The name of each layer that has unsaved edits, by its file."""
    edited = (layer for layer in _vector_layers(project) if layer.isModified())
    return {place.path: layer.name() for layer in edited for place in layer_places(layer, None)}


def show_anew(project: QgsProject | None, written: Sequence[Place]) -> None:
    """Layers whose files were replaced keep their names, styles and places. Only in the main
    thread.
    """
    layers = [
        layer
        for layer in _vector_layers(project)
        if layer.providerType() == "ogr" and not layer.isEditable()
        if any(harms(new, old) for new in written for old in layer_places(layer, None)[:1])
    ]
    options = QgsDataProvider.ProviderOptions()
    kept = [(layer.source(), layer.crs(), QgsMapLayerStyle()) for layer in layers]
    # The layers of one file share a connection, which is closed only when all have let go.
    for layer, (_, _, style) in zip(layers, kept):
        style.readFromLayer(layer)
        layer.setDataSource("None", layer.name(), "memory", options)
    for layer, (source, crs, style) in zip(layers, kept):
        layer.setDataSource(source, layer.name(), "ogr", options)
        style.writeToLayer(layer)
        if not layer.crs().isValid() or not crs.isValid():
            layer.setCrs(crs)
        layer.setMetadata(stored_metadata(open_layer(source)))
        layer.triggerRepaint()
