"""A QGIS layer, or any source of features, becomes a `Table`."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsProviderRegistry,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ...core.arrays import Floats
from ...core.monitor import Monitor
from ..compat import plain
from ..formats.geopackage import has_plain_fields, read_points
from ..metadata import read_record, stored_metadata
from ..reference_systems import in_system
from .files import check_row_count, is_table_file, read_file, with_rows
from .reading_rules import ReadingRules
from .table import Source, Table

BATCH = 5000
POINT_AXES = {QgsWkbTypes.Type.Point: 2, QgsWkbTypes.Type.PointZ: 3}
_NOWHERE = (np.nan, np.nan, np.nan)


def file_behind(layer: Any) -> tuple[Path, str | None] | None:
    """The file, and the sheet or table in it, of a layer that shows it just as it is on disk.

    A layer that the user has filtered, edited or joined is their own reading, and is taken from
    QGIS as it stands.
    """
    if layer.providerType() not in ("ogr", "delimitedtext"):
        return None
    extended = layer.fields().count() != layer.dataProvider().fields().count()
    if layer.subsetString() or layer.isEditable() or extended:
        return None
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = Path(parts.get("path") or "")
    return (path, parts.get("layerName") or None) if path.is_file() else None


def read_features(
    source: Any,
    title: str,
    rules: ReadingRules,
    monitor: Monitor,
    file: tuple[Path, str | None] | None = None,
) -> Table:
    """Attributes, and each geometry's point or centroid. `file` is the one behind the source."""
    total = source.featureCount()
    check_row_count(title, total)
    found = None
    if file and file[0].suffix.lower() == ".gpkg" and has_plain_fields(source.fields()):
        found = read_points(*file, source.fields(), total, monitor)
    features: list[QgsFeature] | None = None
    points: Floats | None
    if found and len(found[1]) == total and _is_of_type(found[1], source.wkbType()):
        columns, points = found
    else:
        features = _features_of(source, monitor)
        columns, points = _columns_of(features, source, monitor)
    count = total if features is None else len(features)
    table = Table(
        title=title,
        columns=columns,
        row_numbers=np.arange(1, count + 1),
        monitor=monitor,
        rules=rules,
        points=points,
        source=Source(source.fields(), source.wkbType(), features),
    )
    return in_system(with_rows(table), source.sourceCrs())


def _is_of_type(points: Floats, wkb_type: Any) -> bool:
    axes = POINT_AXES.get(wkb_type, 0)
    return bool(axes and np.isfinite(points[:, :axes]).all() and np.isnan(points[:, axes:]).all())


def _features_of(source: Any, monitor: Monitor) -> list[QgsFeature]:
    features: list[QgsFeature] = []
    stream, total = all_features(source), source.featureCount()
    while batch := [QgsFeature(feature) for feature in islice(stream, BATCH)]:
        features += batch
        monitor.progress(0.4 * len(features) / max(total, len(features)))
    return features


def _columns_of(
    features: list[QgsFeature], source: Any, monitor: Monitor
) -> tuple[dict[str, Any], Floats | None]:
    fields = list(source.fields())
    is_spatial = source.wkbType() != QgsWkbTypes.Type.NoGeometry
    parts: list[list[Any]] = [[] for _ in fields]
    points = []
    for start in range(0, len(features), BATCH):
        monitor.progress(0.4 + 0.6 * start / len(features))
        batch = features[start : start + BATCH]
        for part, field, values in zip(parts, fields, zip(*(f.attributes() for f in batch))):
            if field.isNumeric():
                part.append(_numeric(values))
            else:
                part.extend(v if type(v) is str else plain(v) for v in values)
        if is_spatial:
            points.append(np.array([_position(feature) for feature in batch]))
    columns = {
        field.name(): np.concatenate(part) if field.isNumeric() and part else part
        for field, part in zip(fields, parts)
    }
    return columns, np.vstack(points) if points else None


def all_features(source: Any) -> Iterator[QgsFeature]:
    """Every feature, valid or not: we only need centroids, and no row may go uncounted.

    One object is filled again and again, since making them is most of the cost of reading.
    """
    skip_checks = getattr(getattr(source, "Flag", None), "FlagSkipGeometryValidityChecks", None)
    options = () if skip_checks is None else (QgsFeatureRequest(), skip_checks)
    features, feature = source.getFeatures(*options), QgsFeature()
    while features.nextFeature(feature):
        yield feature


def _numeric(values: tuple[Any, ...]) -> Floats:
    if set(map(type, values)) <= {int, float}:
        return np.array(values)
    return np.array([plain(value) for value in values], dtype=float)


def _position(feature: QgsFeature) -> tuple[float, float, float]:
    geometry = feature.geometry()
    shape = geometry.constGet()
    if hasattr(shape, "z"):
        return shape.x(), shape.y(), shape.z()
    if shape is None or shape.isEmpty():
        return _NOWHERE
    centre = shape.centroid()
    heights = [vertex.z() for vertex in shape.vertices()] if shape.is3D() else [np.nan]
    return centre.x(), centre.y(), (min(heights) + max(heights)) / 2


class Snapshot:
    """A layer as it is now, safe to read in another thread even if the layer is removed."""

    def __init__(self, layer: Any) -> None:
        self.name, self._file = layer.name(), file_behind(layer)
        self._metadata = stored_metadata(layer)
        self._features = QgsVectorLayerFeatureSource(layer)
        self._count = layer.featureCount()
        self._fields = layer.fields()
        self._wkb_type = layer.wkbType()
        self._crs = layer.crs()

    # These five stand in for a QGIS source of features.
    def getFeatures(self) -> Any:
        return self._features.getFeatures(QgsFeatureRequest())

    def featureCount(self) -> int:
        return self._count

    def fields(self) -> Any:
        return self._fields

    def wkbType(self) -> Any:
        return self._wkb_type

    def sourceCrs(self) -> Any:
        return self._crs

    def read(self, monitor: Monitor) -> Table:
        is_bare = self.wkbType() == QgsWkbTypes.Type.NoGeometry
        if self._file and is_table_file(self._file[0]) and is_bare:
            return in_system(read_file(*self._file, ReadingRules(), monitor), None)
        table = read_features(self, self.name, ReadingRules(), monitor, self._file)
        return replace(table, record=read_record(self._metadata, self.name, monitor))
