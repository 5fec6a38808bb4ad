"""Fits features to what a sheet or a Shapefile can hold, and says what it cannot."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import chain, count, repeat
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsFields, QgsWkbTypes

from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notation import as_inert_text
from ..compat import is_whole_number
from ..reading.headers import coordinate_columns
from .writer import Features, Shapes

# In bytes, for a Shapefile.
_LONGEST_NAME, _LONGEST_TEXT = 10, 254
# In Excel.
_MOST_ROWS, _LONGEST_CELL = 2**20 - 1, 2**15 - 1


def unrounded(features: Features) -> Features:
    """QGIS rounds to the decimals that a column declares, which its values may well exceed."""
    fields = [QgsField(field) for field in features.fields]
    for field in (each for each in fields if each.isNumeric() and not is_whole_number(each)):
        field.setLength(0)
        field.setPrecision(0)
    return _with_fields(features, fields)


def for_a_sheet(features: Features, suffix: str, monitor: Monitor) -> tuple[Features, list[str]]:
    """Points keep their place as columns, and other shapes as text. Also gives the options for
    the layer.
    """
    positions, names = features.shapes.positions, features.fields.names()
    taken = {name.upper() for name in names}
    if positions is not None and not _holds(features, positions):
        forms = ("{}", "{}C", "{}CENTRE") if not coordinate_columns(names) else ("{}C", "{}CENTRE")
        sets = ([form.format(axis) for axis in "XYZ"] for form in forms)
        axes = next((each for each in sets if not taken & set(each)), ["X_1", "Y_1", "Z_1"])
        features = features.with_columns(dict(zip(axes, positions.T)))
    has_shapes = positions is None and features.shapes.wkb_type != QgsWkbTypes.Type.NoGeometry
    if suffix == ".csv":
        return _renamed(features, as_inert_text), ["GEOMETRY=AS_WKT"] if has_shapes else []
    if has_shapes:
        texts = np.array([row.geometry().asWkt(8) for row in features.stream()], dtype=object)
        features = replace(features, shapes=Shapes(QgsWkbTypes.Type.NoGeometry, repeat(None)))
        features = features.with_columns({_unused("WKT", taken): texts})
    if features.count > _MOST_ROWS or _longer_than(features, _LONGEST_CELL):
        monitor.warn(
            tr(
                "An output has more rows, or longer cells, than Excel can open. Save it as a "
                "GeoPackage or as CSV."
            )
        )
    return features, []


def for_a_shapefile(features: Features, monitor: Monitor) -> Features:
    if cut := _longer_than(features, _LONGEST_TEXT):
        monitor.warn(
            tr(
                "A Shapefile holds 254 letters in a cell, so longer text was cut in: {names}. A "
                "GeoPackage keeps all of it.",
                names=", ".join(cut),
            )
        )
    if short := short_names(features.fields.names()):
        monitor.warn(
            tr(
                "A Shapefile holds ten letters of a column's name, so these were renamed: "
                "{names}. A GeoPackage keeps the whole names.",
                names=", ".join(f"{name} → {new}" for name, new in short.items()),
            )
        )
    if features.shapes.wkb_type == QgsWkbTypes.Type.NoGeometry:
        # Otherwise GDAL writes only the .dbf, and the file that was asked for does not exist.
        features = replace(features, shapes=Shapes(QgsWkbTypes.Type.Point, repeat(None)))
    return _renamed(features, lambda name: short.get(name, name))


def short_names(names: Sequence[str]) -> dict[str, str]:
    """A Shapefile's name for each column that cannot keep its own.

    Those that fit choose first. Left to GDAL, `risk_cause_2019` would take the name of a result's
    `risk_cause`, and be read in its place.
    """
    fitting = {name.upper(): name for name in names if len(name.encode()) <= _LONGEST_NAME}
    taken, short = set(fitting), {}
    for name in (each for each in names if fitting.get(each.upper()) != each):
        short[name] = _unused(name, taken)
        taken.add(short[name].upper())
    return short


def _unused(name: str, taken: set[str]) -> str:
    endings = chain([""], (f"_{number}" for number in count(1)))
    stems = ((name.encode()[: _LONGEST_NAME - len(end)], end) for end in endings)
    names = (stem.decode(errors="ignore").rstrip() + end for stem, end in stems)
    return next(each for each in names if each.upper() not in taken)


def _longer_than(features: Features, size: int) -> list[str]:
    """The columns that have a text of more bytes."""
    return [
        field.name()
        for field, cells in zip(features.fields, features.columns)
        if not field.isNumeric()
        and any(isinstance(cell, str) and len(cell.encode()) > size for cell in cells)
    ]


def _renamed(features: Features, new_name: Callable[[str], str]) -> Features:
    fields = [QgsField(field) for field in features.fields]
    for field in fields:
        field.setName(new_name(field.name()))
    return _with_fields(features, fields)


def _with_fields(features: Features, fields: Iterable[QgsField]) -> Features:
    gathered = QgsFields()
    for field in fields:
        gathered.append(field)
    return replace(features, fields=gathered)


def _holds(features: Features, positions: Any) -> bool:
    """Whether the columns that a reader would take for coordinates are these."""
    names = features.fields.names()
    found = coordinate_columns(names)
    for axis, values in zip("xyz", positions.T):
        try:
            column = np.asarray(features.columns[names.index(found[axis])], dtype=float)
        except (KeyError, TypeError, ValueError):
            return False
        if not np.allclose(column, values, rtol=0, atol=1e-6, equal_nan=True):
            return False
    return True
