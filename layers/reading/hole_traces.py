"""Hole traces from a layer of lines, or from the points along each hole."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsWkbTypes

from ...core.drillholes.traces import Traces
from ...core.monitor import Monitor
from ..reference_systems import transformed
from .coordinates import CoordinateFields, read_positions
from .headers import recognised
from .reader import Snapshot, all_features


def read_traces(
    layer: Snapshot, transform: QgsCoordinateTransform | None, monitor: Monitor
) -> Traces:
    table = layer.read(monitor)
    column = next(iter(recognised("hole", table.names)), None)
    names = table.texts(column) if column else np.full(len(table), "", dtype=object)
    if QgsWkbTypes.geometryType(layer.wkbType()) == QgsWkbTypes.GeometryType.LineGeometry:
        vertices = np.array(
            [
                (v.x(), v.y(), v.z(), row)
                for row, line in enumerate(all_features(layer))
                for v in line.geometry().vertices()
            ]
        ).reshape(-1, 4)
        points, holes = vertices[:, :3], vertices[:, 3].astype(int)
    else:
        positions = read_positions(table, CoordinateFields("SAMPLE"))[0]
        points = np.pad(positions, [(0, 0), (0, 3 - positions.shape[1])], constant_values=np.nan)
        holes = np.arange(len(table))
        if column:
            names, holes = np.unique(names.astype(str), return_inverse=True)
        rows = np.lexsort((-points[:, 2], holes))
        rows = rows[np.isfinite(positions[rows]).all(axis=1)]
        points, holes = points[rows], holes[rows]
    if transform and len(points):
        points[:, :2] = transformed(points[:, :2], transform)
    return Traces.through(points, holes, names)
