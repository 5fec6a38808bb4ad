"""The one way in: a file or a source of features becomes a `Table`."""

from __future__ import annotations

from collections.abc import Iterator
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
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ..compat import defined, plain
from ..formats import spreadsheets
from ..formats.geopackage import has_plain_fields, read_points
from ..formats.text_files import read_text_file
from .sheet import trim
from .table import ReadingRules, Table

TEXT_SUFFIXES = (".csv", ".tsv", ".tab", ".txt", ".dat", ".eas", ".gslib", ".out", ".prn")
MOST_ROWS = 20_000_000
BATCH = 5000
_NOWHERE = (np.nan, np.nan, np.nan)


def is_table_file(path: Path) -> bool:
    return path.suffix.lower() in TEXT_SUFFIXES + spreadsheets.SUFFIXES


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


def read_file(path: Path, sheet_name: str | None, rules: ReadingRules, monitor: Monitor) -> Table:
    try:
        if path.suffix.lower() in spreadsheets.SUFFIXES:
            sheet = spreadsheets.read_workbook(path, sheet_name, monitor)
        else:
            sheet = read_text_file(path)
    except OSError as error:
        raise InputError(
            tr(
                "{name} could not be read ({reason}). Close it in other programs and try again.",
                name=path.name,
                reason=error.strerror,
            )
        ) from None
    monitor.check()
    found = trim(sheet, path.name)
    for reason, count in found.left_out.items():
        monitor.note(
            tr(
                "{table}: {count} rows are not data: {reason}.",
                table=path.name,
                count=count,
                reason=reason,
            )
        )
    # Semicolons are what a spreadsheet writes where the comma is the decimal mark.
    mark = "," if sheet.delimiter == ";" else "."
    columns = dict(zip(found.names, found.columns))
    return _checked(Table(path.name, columns, found.row_numbers, monitor, rules, mark))


def read_features(
    source: Any,
    title: str,
    rules: ReadingRules,
    monitor: Monitor,
    file: tuple[Path, str | None] | None = None,
) -> Table:
    """Attributes, and each geometry's point or centroid. `file` is the one behind the source."""
    total = source.featureCount()
    if total > MOST_ROWS:
        raise InputError(
            tr(
                "{table} has {count:,} rows, and the limit is {limit:,}. Filter or split it.",
                table=title,
                count=total,
                limit=MOST_ROWS,
            )
        )
    found = None
    if file and file[0].suffix.lower() == ".gpkg" and has_plain_fields(source.fields()):
        found = read_points(*file, source.fields(), total, monitor)
    columns, points = found if found and len(found[1]) == total else _one_by_one(source, monitor)
    count = len(points) if points is not None else len(next(iter(columns.values()), ()))
    crs = defined(source.sourceCrs())
    return _checked(
        Table(title, columns, np.arange(1, count + 1), monitor, rules, ".", points, crs, source)
    )


def _one_by_one(source: Any, monitor: Monitor) -> tuple[dict[str, Any], Floats | None]:
    fields, total = list(source.fields()), source.featureCount()
    is_spatial = source.wkbType() != QgsWkbTypes.Type.NoGeometry
    parts: list[list[Any]] = [[] for _ in fields]
    points, count = [], 0
    features = all_features(source)
    while batch := [(f.attributes(), is_spatial and _position(f)) for f in islice(features, BATCH)]:
        rows, positions = zip(*batch)
        for part, field, values in zip(parts, fields, zip(*rows)):
            if field.isNumeric():
                part.append(_numeric(values))
            else:
                part.extend(v if type(v) is str else plain(v) for v in values)
        if is_spatial:
            points.append(np.array(positions))
        count += len(batch)
        monitor.progress(count / max(total, count))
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


def _checked(table: Table) -> Table:
    if not len(table):
        raise InputError(
            tr("{table} has no rows. Check the file, filter or selection.", table=table.title)
        )
    return table


class Snapshot:
    """A layer as it is now, safe to read in another thread even if the layer is removed."""

    def __init__(self, layer: Any) -> None:
        self.name, self._file = layer.name(), file_behind(layer)
        features = QgsVectorLayerFeatureSource(layer)
        self.getFeatures = lambda: features.getFeatures(QgsFeatureRequest())
        facts = layer.featureCount(), layer.fields(), layer.wkbType(), layer.crs()
        self.featureCount, self.fields, self.wkbType, self.sourceCrs = (
            (lambda fact=fact: fact) for fact in facts
        )

    def read(self, monitor: Monitor) -> Table:
        is_bare = self.wkbType() == QgsWkbTypes.Type.NoGeometry
        if self._file and is_table_file(self._file[0]) and is_bare:
            return read_file(*self._file, ReadingRules(), monitor)
        return read_features(self, self.name, ReadingRules(), monitor, self._file)
