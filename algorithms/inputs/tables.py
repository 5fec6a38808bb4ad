"""Any table parameter, given as a layer or a file, and where its rows are."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsRasterLayer

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.resources.amounts import FOOT, METRE, LengthUnit
from ...layers.formats.rasters import read_raster
from ...layers.reading.cells import DETECTION_RULES
from ...layers.reading.coordinates import CoordinateFields, unit_of
from ...layers.reading.reader import file_behind, is_table_file, read_features, read_file
from ...layers.reading.table import ReadingRules, Table
from .. import parameters as p
from ..job import Job

_RASTER_SUFFIXES = (".tif", ".tiff", ".asc", ".img", ".vrt", ".grd", ".sdat", ".nc")


def reading_parameters() -> list[p.Parameter]:
    return p.advanced(
        p.choice(
            "DECIMAL_MARK",
            tr("Decimal mark in text"),
            [tr("Detect"), tr("Point (1,234.5)"), tr("Comma (1.234,5)")],
        ),
        p.choice(
            "DETECTION_LIMIT",
            tr("Values below detection, such as <0.01"),
            [tr("Half the limit"), tr("The limit"), tr("Zero"), tr("Missing")],
        ),
    )


def date_parameter() -> list[p.Parameter]:
    options = [tr("Detect"), tr("Day first (31/12/2024)"), tr("Month first (12/31/2024)")]
    return p.advanced(p.choice("DATE_ORDER", tr("Order of day and month"), options))


def coordinate_parameters(prefix: str, parent: str, what: str) -> list[p.Parameter]:
    tip = tr("Left empty, it comes from the geometry or from a column with a usual name.")
    return p.advanced(
        *(
            p.explained(p.field(f"{prefix}_{axis}", f"{what}: {axis}", parent), tip)
            for axis in "XYZ"
        )
    )


def flat_parameter() -> list[p.Parameter]:
    return p.advanced(p.flag("IGNORE_Z", tr("Work in 2D, ignoring elevations")))


def unit_parameter() -> list[p.Parameter]:
    options = [tr("From the reference system, or else metres"), tr("Metres"), tr("Feet")]
    return p.advanced(p.choice("LENGTH_UNIT", tr("Unit of the coordinates"), options))


def read_table(job: Job, name: str, monitor: Monitor | None = None) -> Table:
    monitor = monitor or job.monitor.part(0, 0.1)
    rules = ReadingRules(
        decimal_mark=(None, ".", ",")[job.choice("DECIMAL_MARK")],
        detection_share=DETECTION_RULES[job.choice("DETECTION_LIMIT")],
        day_first=(None, True, False)[job.choice("DATE_ORDER")],
    )
    if raster := _raster(job, name):
        return read_raster(raster, monitor)
    file, has_own_reading = _file(job, name)
    if file and is_table_file(file[0]) and not has_own_reading:
        return read_file(file[0], job.text("SHEET") or file[1], rules, monitor)
    source = job.get(name, "Source")
    if source is None:
        value = job.parameters.get(name)
        if isinstance(value, str) and Path(value).is_file():
            return read_file(Path(value), None, rules, monitor)
        raise InputError(tr("{name} could not be opened. Choose a layer or a file.", name=name))
    return read_features(source, source.sourceName() or name, rules, monitor, file)


def coordinate_fields(job: Job, prefix: str) -> CoordinateFields:
    x, y, z = (job.text(f"{prefix}_{axis}") or None for axis in "XYZ")
    return CoordinateFields(prefix, x, y, z, job.flag("IGNORE_Z"))


def read_unit(job: Job, crs: Any) -> LengthUnit:
    if chosen := job.choice("LENGTH_UNIT"):
        return (METRE, FOOT)[chosen - 1]
    if not crs.isValid():
        job.monitor.note(
            tr("There is no reference system, so lengths are taken as metres (see LENGTH_UNIT).")
        )
        return METRE
    return unit_of(crs)


def _raster(job: Job, name: str) -> Any:
    value = job.parameters.get(name)
    if isinstance(value, str) and Path(value).suffix.lower() in _RASTER_SUFFIXES:
        return job.get(name, "RasterLayer")
    layer = job.context.getMapLayer(value) if isinstance(value, str) else value
    return layer if isinstance(layer, QgsRasterLayer) else None


def _file(job: Job, name: str) -> tuple[tuple[Path, str | None] | None, bool]:
    """The file behind the parameter, and whether the user has given its layer a geometry."""
    value = job.parameters.get(name)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        is_filtered = getattr(value, "filterExpression", "")
        if value.selectedFeaturesOnly or value.featureLimit >= 0 or is_filtered:
            return None, False
        value = value.source.staticValue()
    if isinstance(value, str):
        path, _, sheet = value.partition("|layername=")
        if is_table_file(Path(path)) and Path(path).is_file():
            return (Path(path), sheet or None), False
    layer = job.get(name, "VectorLayer")
    return (file_behind(layer), layer.isSpatial()) if layer else (None, False)
