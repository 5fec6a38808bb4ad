"""Where a table's rows are, in lengths that can be measured."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Flags, Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.remarks import Remedy
from ...core.resources.amounts import LENGTH_UNITS
from .cells import BELOW_ANY_MINE, is_missing_code
from .headers import coordinate_columns, recognised
from .table import DEGREES, Table

# The units that a header may give for a length.
METRES_IN = {"cm": 0.01, "mm": 0.001, **{name: unit.metres for name, unit in LENGTH_UNITS.items()}}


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
    usual = coordinate_columns(table.names)
    has_x = chosen.x or usual or recognised("x", table.names)
    has_y = chosen.y or usual or recognised("y", table.names)
    return table.points is not None or bool(has_x and has_y)


def read_positions(table: Table, chosen: CoordinateFields) -> tuple[Floats, Any]:
    """Two or three columns, NaN where missing, and their reference system."""
    points = table.points
    names: list[str] = []
    if points is not None and not (chosen.x or chosen.y) and np.isfinite(points[:, 0]).any():
        x, y, z = points.T
    else:
        has_x = chosen.x or recognised("x", table.names) or coordinate_columns(table.names)
        if not has_x and recognised("latitude", table.names):
            raise degrees_error(table.title)
        names = _plan_columns(table, chosen)
        x, y = (table.numbers(name, is_position=True) for name in names)
        x[is_missing_code(x) & (x == y) & (np.nanmedian(x) > 0)] = np.nan
        y = _in_unit_of(table, y, names[1], names[0])
        z = np.full(len(x), np.nan)
    if not chosen.flat and (chosen.z or not np.nan_to_num(z).any()):
        usual = coordinate_columns(table.names).get("z")
        name = table.find("z", chosen.z, f"{chosen.prefix}_Z", usual)
        if name:
            z = table.numbers(name, is_position=True)
            z[is_missing_code(z) & (z <= BELOW_ANY_MINE)] = np.nan
            z = _in_unit_of(table, z, name, names[0]) if names else z
    has_z = not chosen.flat and np.isfinite(z).any()
    positions = np.column_stack([x, y, z] if has_z else [x, y])
    located = positions[np.isfinite(positions).all(axis=1)]
    if not len(located):
        raise InputError(tr("{table}: no row has coordinates.", table=table.title))
    return positions, table.crs if chosen.allows_degrees else _measurable(table, located[:, :2])


def _plan_columns(table: Table, chosen: CoordinateFields) -> list[str]:
    usual = coordinate_columns(table.names)
    roles = {"x": chosen.x, "y": chosen.y}
    names = [
        table.require(role, given, f"{chosen.prefix}_{role.upper()}", usual.get(role))
        for role, given in roles.items()
    ]
    if not (usual or chosen.y):
        raise InputError(
            tr(
                "{table}: “{y}” does not go with “{x}”, and may be an assay.",
                table=table.title,
                x=names[0],
                y=names[1],
            ),
            Remedy(tr("Choose the column of northings"), f"{chosen.prefix}_Y"),
        )
    return names


def plan_unit(table: Table, x: str | None = None) -> str:
    """Either "m" or "ft" if the reference system or the header of X says so, or else empty."""
    if table.crs_unit and table.crs_unit != DEGREES:
        return table.crs_unit
    x = table.named(x) if x else coordinate_columns(table.names).get("x")
    return table.unit(x) if x and table.unit(x) in LENGTH_UNITS else ""


def converted(table: Table, name: str, values: Floats, unit: str) -> Floats:
    """Lengths in `unit`, if their header gives another. Either may be unknown."""
    own = table.unit(name)
    if own == unit or own not in METRES_IN or unit not in METRES_IN:
        return values
    table.monitor.warn(
        tr(
            "{table}: “{name}” was converted from {source} to {target}, the unit of the "
            "coordinates.",
            table=table.title,
            name=name,
            source=own,
            target=unit,
        )
    )
    return values * METRES_IN[own] / METRES_IN[unit]


def _in_unit_of(table: Table, values: Floats, name: str, x: str) -> Floats:
    return converted(table, name, values, table.unit(x) or plan_unit(table))


def located_rows(table: Table, positions: Floats) -> Flags:
    """The rows that have all their coordinates. The log counts the others."""
    located = np.asarray(np.isfinite(positions).all(axis=1))
    table.count_left_out(~located, tr("no coordinates"))
    return located


def _measurable(table: Table, xy: Floats) -> Any:
    could_be_degrees = bool((np.abs(xy) <= [360, 90]).all())
    if table.crs_unit == DEGREES:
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
        return type(table.crs)()  # An empty one, made without importing QGIS.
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


def mixed_units_error(of_samples: str, of_blocks: str) -> InputError:
    return InputError(
        tr(
            "The samples' coordinates are marked as {samples}, and the blocks' as {blocks}. "
            "Convert one of them.",
            samples=of_samples,
            blocks=of_blocks,
        )
    )
