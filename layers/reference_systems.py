"""What QGIS knows of reference systems: their units, and the way from one to another."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsLineString,
    QgsUnitTypes,
)

from ..core.arrays import Floats
from ..core.errors import InputError
from ..core.language import tr
from ..core.resources.amounts import FOOT, METRE, LengthUnit
from .compat import defined
from .reading.table import DEGREES, Table


def in_system(table: Table, crs: QgsCoordinateReferenceSystem | None) -> Table:
    """None is a mine grid."""
    crs = QgsCoordinateReferenceSystem() if crs is None else defined(crs)
    if crs.isGeographic() or crs.mapUnits() == QgsUnitTypes.DistanceUnit.DistanceDegrees:
        return replace(table, crs=crs, crs_unit=DEGREES)
    return replace(table, crs=crs, crs_unit=unit_of(crs).symbol if crs.isValid() else "")


def transformed(xy: Floats, transform: QgsCoordinateTransform) -> Floats:
    line = QgsLineString(xy[:, 0].tolist(), xy[:, 1].tolist())
    try:
        line.transform(transform)
    except QgsCsException:
        raise InputError(
            tr(
                "Coordinates could not be transformed from {source} to {target}. Check the "
                "layers' reference systems.",
                source=transform.sourceCrs().authid(),
                target=transform.destinationCrs().authid(),
            )
        ) from None
    # Past a byte-order flag, a type and a count, well-known binary is bare doubles.
    return np.frombuffer(bytes(line.asWkb()), offset=9).reshape(-1, 2).copy()


def unit_of(crs: QgsCoordinateReferenceSystem) -> LengthUnit:
    metres = QgsUnitTypes.fromUnitToUnitFactor(
        crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters
    )
    for unit in (METRE, FOOT):
        if abs(unit.metres - metres) < 1e-4:
            return unit
    return LengthUnit(QgsUnitTypes.toAbbreviatedString(crs.mapUnits()), metres)


def transform_between(source: Any, target: Any, context: Any) -> QgsCoordinateTransform | None:
    """None when the two are the same, or when either is a mine grid."""
    if not (defined(source).isValid() and defined(target).isValid()) or source == target:
        return None
    return QgsCoordinateTransform(source, target, context)


def moved_points(points: Floats, transform: QgsCoordinateTransform) -> Floats:
    """Elevations take the new unit, like X and Y. Rows with no place stay as they are."""
    located, moved = np.isfinite(points).all(axis=1), points.copy()
    moved[located, :2] = transformed(points[located, :2], transform)
    moved[:, 2:] *= (
        unit_of(transform.sourceCrs()).metres / unit_of(transform.destinationCrs()).metres
    )
    return moved
