"""Where a table's rows are, in lengths that can be measured."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsLineString,
    QgsUnitTypes,
)

from ...core.arrays import Flags, Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.resources.amounts import FOOT, METRE, LengthUnit
from .cells import is_missing_code
from .headers import recognised
from .table import Table


@dataclass(frozen=True)
class CoordinateFields:
    """The user's choice of columns. `prefix` starts the names of the parameters that set them."""

    prefix: str
    x: str | None = None
    y: str | None = None
    z: str | None = None
    flat: bool = False
    allows_degrees: bool = False


def has_positions(table: Table, chosen: CoordinateFields) -> bool:
    named = (
        given or recognised(role, table.names) for given, role in ((chosen.x, "x"), (chosen.y, "y"))
    )
    return table.points is not None or all(named)


def read_positions(
    table: Table, chosen: CoordinateFields
) -> tuple[Floats, QgsCoordinateReferenceSystem]:
    """Two or three columns, NaN where missing, and their reference system."""
    points = table.points
    if points is not None and not (chosen.x or chosen.y) and np.isfinite(points[:, 0]).any():
        x, y, z = points.T
    else:
        if not (chosen.x or recognised("x", table.names)) and recognised("latitude", table.names):
            raise degrees_error(table.title)
        x = table.numbers(table.require("x", chosen.x, f"{chosen.prefix}_X"), is_position=True)
        y = table.numbers(table.require("y", chosen.y, f"{chosen.prefix}_Y"), is_position=True)
        x[is_missing_code(x) & (x == y) & (np.nanmedian(x) > 0)] = np.nan
        z = np.full(len(x), np.nan)
    if not chosen.flat and (chosen.z or not np.nan_to_num(z).any()):
        name = table.find("z", chosen.z, f"{chosen.prefix}_Z")
        z = table.numbers(name, is_position=True) if name else z
    has_z = not chosen.flat and np.isfinite(z).any()
    positions = np.column_stack([x, y, z] if has_z else [x, y])
    located = positions[np.isfinite(positions).all(axis=1)]
    if not len(located):
        raise InputError(tr("{table}: no row has coordinates.", table=table.title))
    return positions, table.crs if chosen.allows_degrees else _measurable(table, located[:, :2])


def located_rows(table: Table, positions: Floats) -> Flags:
    """The rows that have all their coordinates. The log counts the others."""
    located = np.asarray(np.isfinite(positions).all(axis=1))
    table.count_left_out(~located, tr("no coordinates"))
    return located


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
    known = [unit for unit in (METRE, FOOT) if abs(unit.metres - metres) < 1e-4]
    return (
        known[0] if known else LengthUnit(QgsUnitTypes.toAbbreviatedString(crs.mapUnits()), metres)
    )


def _measurable(table: Table, xy: Floats) -> QgsCoordinateReferenceSystem:
    could_be_degrees = bool((np.abs(xy) <= [360, 90]).all())
    if (
        table.crs.isGeographic()
        or table.crs.mapUnits() == QgsUnitTypes.DistanceUnit.DistanceDegrees
    ):
        if could_be_degrees:
            raise degrees_error(table.title)
        table.monitor.warn(
            tr(
                "{table} is labelled as degrees ({crs}), but its coordinates cannot be. It was "
                "read as a mine grid.",
                table=table.title,
                crs=table.crs.authid(),
            )
        )
        return QgsCoordinateReferenceSystem()
    span = np.ptp(xy, axis=0).max()
    if could_be_degrees and 0 < span < 1 and np.abs(xy).max() > 3:
        raise degrees_error(table.title)
    return table.crs


def degrees_error(title: str) -> InputError:
    return InputError(
        tr(
            "{table} has coordinates in degrees, in which distances cannot be measured. Reproject "
            "it to a projected system such as UTM, with the Reproject layer tool.",
            table=title,
        )
    )
