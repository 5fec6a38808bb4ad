"""Everything that differs between QGIS 3.22 and 4."""

from collections.abc import Sequence
from importlib import import_module
from typing import Any

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsField, QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QDate, QDateTime, QMetaType, QTime, QVariant
from qgis.PyQt.QtGui import QMatrix4x4

# The end of the name of the method that reads a list of fields from a parameter.
FIELD_LIST = "Strings" if hasattr(QgsProcessingAlgorithm, "parameterAsStrings") else "Fields"
_OLD_TYPES = {"float": "Double", "int": "LongLong", "text": "String"}
_NEW_TYPES = {"float": "Double", "int": "LongLong", "text": "QString"}


def make_field(name: str, kind: str) -> QgsField:
    """`kind` is float, int or text."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QMetaType.Type, _NEW_TYPES[kind]))
    return QgsField(name, getattr(QVariant, _OLD_TYPES[kind]))


def plain(value: Any) -> Any:
    """An attribute as plain Python: None for a null, ISO text for dates and times."""
    if isinstance(value, QVariant):
        return None if value.isNull() else value.value()
    if isinstance(value, QDateTime):
        return value.toString("yyyy-MM-dd HH:mm:ss.zzz")
    if isinstance(value, QDate):
        return value.toString("yyyy-MM-dd")
    if isinstance(value, QTime):
        return value.toString("HH:mm:ss.zzz")
    return value


def defined(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """A GeoPackage with no reference system reads back, in some versions, as one in degrees."""
    return QgsCoordinateReferenceSystem() if crs.description().startswith("Undefined ") else crs


def is_whole_number(field: QgsField) -> bool:
    # Qt numbers its four integer types 2 to 5, in QVariant and in QMetaType.
    kind = field.type()
    return 2 <= int(getattr(kind, "value", kind)) <= 5


def library_3d() -> Any:
    """None in a build that has no 3D."""
    try:
        return import_module("qgis._3d")
    except ImportError:
        return None


def phong_material(library: Any) -> Any:
    """It moved to the core in 4.2."""
    moved = getattr(import_module("qgis.core"), "QgsPhongMaterialSettings", None)
    return (moved or library.QgsPhongMaterialSettings)()


def box_transform(size: Sequence[float], rotation: float) -> QMatrix4x4:
    """Makes a 3D symbol's unit cube a block, turned clockwise. Y was up until 3.42, and Z since."""
    transform, (east, north, height) = QMatrix4x4(), size
    if Qgis.QGIS_VERSION_INT >= 34200:
        transform.rotate(-rotation, 0, 0, 1)
        transform.scale(east, north, height)
    else:
        transform.rotate(-rotation, 0, 1, 0)
        transform.scale(east, height, north)
    return transform


def absolute_heights(library: Any) -> Any:
    """The clamping that leaves Z as it is. It moved to the core in 3.24."""
    if hasattr(Qgis, "AltitudeClamping"):
        return Qgis.AltitudeClamping.Absolute
    return library.Qgs3DTypes.AltitudeClamping.AltClampAbsolute
