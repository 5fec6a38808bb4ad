"""The real files and tables behind sources and destinations, however they are spelled."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ..formats.geopackage import table_kinds

_BESIDE_SHP = (".shx", ".dbf", ".prj", ".cpg", ".qix", ".sbn", ".sbx", ".qpj", ".qml", ".qmd")
_BESIDE_ANY = ("-wal", "-shm", "-journal", ".aux.xml", ".ovr")
# As QGIS tells a provider's URI from a path, whose drive has one letter.
_PROVIDER = re.compile(r"([A-Za-z_]{3,}):(.*)", re.DOTALL)


@dataclass(frozen=True)
class Place:
    """A file with every link followed or, with a `table`, only that table in it."""

    path: Path
    table: str = ""

    @classmethod
    def of(cls, path: str | Path, table: str | None = "") -> Place:
        return cls(Path(os.path.realpath(path)), table or "")


def family(path: Path) -> list[Path]:
    """The file, and those beside it that are part of the same data set."""
    parts = [path, *(path.with_name(path.name + ending) for ending in _BESIDE_ANY)]
    if path.suffix.lower() == ".shp":
        parts += [
            path.with_suffix(case(suffix)) for suffix in _BESIDE_SHP for case in (str, str.upper)
        ]
    return parts


def is_same_file(first: Path, second: Path) -> bool:
    """Of two files that do not exist yet, names that differ by case alone are one on Windows."""
    if first.exists() and second.exists():
        return first.samefile(second)
    return (
        not (first.exists() or second.exists()) and str(first).casefold() == str(second).casefold()
    )


def harms(written: Place, read: Place) -> bool:
    """Whether writing the first would change what the second holds."""
    own = [part for part in family(read.path) if part.exists() or part == read.path]
    if not any(is_same_file(new, old) for new in family(written.path) for old in own):
        return False
    if not written.table:
        return True
    if written.table.casefold() == read.table.casefold():
        return True
    kinds = table_kinds(read.path)
    if not kinds:
        return not read.table
    # A view, or a file that is read whole, may draw on any table that is there.
    return written.table.casefold() in kinds and kinds.get(read.table.casefold()) != "table"


def layer_places(layer: Any, project: QgsProject | None) -> list[Place]:
    """What a layer reads, also through joins, virtual layers and VRT files."""
    places = _source_places(layer.providerType(), layer.source())
    others = []
    if layer.providerType() == "virtual":
        definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(layer.source().encode()))
        for source in definition.sourceLayers():
            places += _source_places(source.provider(), source.source())
        others = [project.mapLayer(each.layerId()) for each in layer.dependencies() if project]
    if isinstance(layer, QgsVectorLayer):
        others += [join.joinLayer() for join in layer.vectorJoins()]
        if layer.subsetString().lstrip().lower().startswith("select"):
            places = [Place(place.path) for place in places]
    return places + [place for other in others if other for place in layer_places(other, project)]


def _source_places(provider: str, source: str) -> list[Place]:
    parts = QgsProviderRegistry.instance().decodeUri(provider, source) or {}
    path = re.sub(r"^/vsi\w+/", "", parts.get("path") or "")
    # The file may lie inside an archive.
    file = next(
        (each for each in (Path(path), *Path(path).parents) if path and each.is_file()), None
    )
    if file is None:
        return []
    if file.suffix.lower() == ".vrt" and (dataset := gdal.OpenEx(str(file))):
        return [Place.of(each) for each in (file, *(dataset.GetFileList() or []))]
    return [Place.of(file, parts.get("layerName"))]


def sink_place(destination: str) -> Place | None:
    """Where QGIS writes features. None for memory, and for a database server."""
    found = _PROVIDER.fullmatch(destination)
    if found is None:
        has_format = QgsVectorFileWriter.driverForExtension(Path(destination).suffix.lstrip("."))
        return Place.of(destination if has_format else f"{destination}.gpkg")
    provider, uri = found[1].lower(), found[2]
    if uri.startswith("//dbname"):
        uri = uri.removeprefix("//")
    if provider not in ("ogr", "spatialite"):
        return None
    parsed = QgsDataSourceUri(uri)
    if parsed.database():
        return Place.of(parsed.database(), parsed.table() or Path(parsed.database()).stem)
    path = QgsProviderRegistry.instance().decodeUri("ogr", uri)
    return Place.of(path["path"], path.get("layerName") or Path(path["path"]).stem)


def is_provider_uri(destination: str) -> bool:
    return _PROVIDER.fullmatch(destination) is not None
