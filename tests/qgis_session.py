"""Starts real QGIS and runs algorithms in it, for tests and benchmarks."""

import os
import sqlite3
import tempfile
import time
from contextlib import closing
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPoint,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from orerisk import classFactory
from orerisk.layers.compat import plain

_running = []


def start(profile=None):
    if not _running:
        os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(profile or tempfile.mkdtemp())
        application = QgsApplication([], True)
        application.initQgis()
        from processing.core.Processing import Processing

        Processing.initialize()
        plugin = classFactory(None)
        plugin.initProcessing()
        _running.extend([application, plugin])
    return _running[1]


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.warnings = [], []

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)

    def reportError(self, text, fatal=False):
        self.lines.append(text)


@dataclass
class Run:
    results: dict
    log: str
    warnings: str

    def __getitem__(self, name):
        return self.results[name]

    def layer(self, name="OUTPUT"):
        value = self.results[name]
        return QgsVectorLayer(value) if isinstance(value, str) else value

    def columns(self, name="OUTPUT"):
        return columns_of(self.layer(name))

    def html(self):
        with open(self.results["REPORT"], encoding="utf-8") as file:  # noqa: PTH123
            return file.read()


def run(name, feedback=None, **parameters):
    """Layer outputs that are made by default go to memory, unless they are given."""
    import processing

    identifier = name if ":" in name else f"orerisk:{name}"
    algorithm = QgsApplication.processingRegistry().algorithmById(identifier)
    for definition in algorithm.destinationParameterDefinitions():
        if definition.type() == "sink" and definition.createByDefault():
            parameters.setdefault(definition.name(), "memory:")
    values = {k: str(v) if isinstance(v, os.PathLike) else v for k, v in parameters.items()}
    log = feedback or Log()
    results = processing.run(identifier, values, feedback=log)
    return Run(results, "\n".join(log.lines), "\n".join(log.warnings))


def columns_of(layer):
    """Each field as an array, with NaN for null numbers, and the points under "xyz"."""
    features = list(layer.getFeatures())
    rows, columns = [feature.attributes() for feature in features], {}
    for index, field in enumerate(layer.fields()):
        values = [v if type(v := row[index]) in (float, int, str) else plain(v) for row in rows]
        columns[field.name()] = np.array(values, dtype=float if field.isNumeric() else object)
    if layer.isSpatial():
        corners = (feature.geometry().vertexAt(0) for feature in features)
        columns["xyz"] = np.array([(point.x(), point.y(), point.z()) for point in corners])
    return columns


def point_layer(points, crs="EPSG:31983", **fields):
    kinds = {"f": "double", "i": "integer"}
    arrays = {name: np.asarray(values) for name, values in fields.items()}
    declared = "".join(f"&field={n}:{kinds.get(a.dtype.kind, 'string')}" for n, a in arrays.items())
    shape = "PointZ" if np.shape(points)[1] == 3 else "Point"
    layer = QgsVectorLayer(f"{shape}?crs={crs}{declared}", "points", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    features, empty = [], QgsFeature(layer.fields())
    for point, *row in zip(
        np.asarray(points, float).tolist(), *(a.tolist() for a in arrays.values())
    ):
        feature = QgsFeature(empty)
        feature.setGeometry(QgsGeometry(QgsPoint(*point)))
        feature.setAttributes([None if value != value else value for value in row])
        features.append(feature)
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    return layer


def polygon_layer(wkt, crs="EPSG:31983"):
    layer = QgsVectorLayer(f"Polygon?crs={crs}", "area", "memory")
    feature = QgsFeature()
    feature.setGeometry(QgsGeometry.fromWkt(wkt))
    layer.dataProvider().addFeatures([feature])
    return layer


def write_raster(path, values, west, north, cell, no_data=None):
    from osgeo import gdal

    height, width = values.shape
    raster = gdal.GetDriverByName("GTiff").Create(str(path), width, height, 1, gdal.GDT_Float64)
    raster.SetGeoTransform((west, cell, 0, north, 0, -cell))
    if no_data is not None:
        raster.GetRasterBand(1).SetNoDataValue(no_data)
    raster.GetRasterBand(1).WriteArray(values)
    raster.FlushCache()
    return str(path)


def wait_until(is_done, seconds=60):
    """Runs Qt's event loop. The limit only stops a hang; it is no test of speed."""
    deadline = time.monotonic() + seconds
    while not is_done():
        assert time.monotonic() < deadline
        QgsApplication.processEvents()
        time.sleep(0.005)


def contents(folder):
    """Every file and folder, hidden ones too. QGIS changes a GeoPackage's journal merely by
    opening it, so that is compared by what it holds.
    """
    paths = (path for path in folder.rglob("*") if not path.name.endswith(("-wal", "-shm")))
    return {path: path.is_file() and _content(path) for path in paths}


def _content(path):
    if path.suffix != ".gpkg":
        return path.read_bytes()
    with closing(sqlite3.connect(path)) as database:
        return list(database.iterdump())
