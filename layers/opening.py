"""Opens a file's layer without asking the user for a reference system."""

from qgis.core import QgsVectorLayer


def open_layer(source: str, title: str = "", is_styled: bool = True) -> QgsVectorLayer:
    """`is_styled` loads the style that is stored with it."""
    options = QgsVectorLayer.LayerOptions(is_styled)
    options.skipCrsValidation = True
    return QgsVectorLayer(source, title, "ogr", options)
