"""Any table parameter, given as a layer or a file, and where its rows are."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProcessingUtils, QgsRasterLayer

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notation import split_list
from ...core.resources.amounts import FOOT, LENGTH_UNITS, METRE, LengthUnit, settled_unit
from ...layers.formats.geotiff import RASTER_SUFFIXES
from ...layers.formats.rasters import read_raster
from ...layers.metadata import read_record, stored_metadata
from ...layers.reading.cells import DETECTION_RULES
from ...layers.reading.coordinates import CoordinateFields, plan_unit
from ...layers.reading.files import is_table_file, read_file
from ...layers.reading.reader import file_behind, read_features
from ...layers.reading.reading_rules import ReadingRules
from ...layers.reading.table import Table
from ...layers.record import Record
from ...layers.reference_systems import in_system, unit_of
from .. import parameters as p
from ..delivery import spelled
from ..job import Job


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
        p.explained(
            p.text("MISSING_CODES", tr("Your own codes for missing values, as in -1; NS")),
            tr(
                "-99, -999 and the like always are. Once you list any, -9 and 9999 are no longer "
                "guessed to be. Au: 1 holds for that column alone, and Au: not 1 says that 1 is "
                "real."
            ),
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
    """The run takes over the steps and warnings behind it."""
    table = _read(job, name, monitor or job.monitor.part(0, 0.1))
    if (layer := _layer(job, name)) is not None:
        stored = read_record(stored_metadata(layer), table.title, table.monitor)
        table = replace(table, record=stored) if stored != Record() else table
    job.remember(
        steps=[*job.record.steps, *(s for s in table.record.steps if s not in job.record.steps)]
    )
    unit = table.record.unit or ("" if table.crs.isValid() else plan_unit(table))
    job.remember(unit=job.record.unit or unit)
    # Of two tables with one column, the first is the one whose rows are written.
    job.remember(units=table.unit_by_column() | job.record.units)
    return table


def _layer(job: Job, name: str) -> Any:
    """None for a text file or workbook given by its path, which has no record."""
    source = spelled(job.parameters.get(name), job.context)
    if isinstance(source, str) and is_table_file(Path(source.partition("|")[0])):
        return None
    return (
        QgsProcessingUtils.mapLayerFromString(source, job.context)
        if isinstance(source, str)
        else source
    )


def read_rules_of_cells(job: Job) -> ReadingRules:
    return ReadingRules(
        decimal_mark=(None, ".", ",")[job.choice("DECIMAL_MARK")],
        detection_share=DETECTION_RULES[job.choice("DETECTION_LIMIT")],
        day_first=(None, True, False)[job.choice("DATE_ORDER")],
        missing_codes=tuple(split_list(job.text("MISSING_CODES"))),
    )


def _read(job: Job, name: str, monitor: Monitor) -> Table:
    rules = read_rules_of_cells(job)
    if raster := _raster(job, name):
        return read_raster(raster, monitor)
    file, has_own_reading = source_file(job, name)
    if file and is_table_file(file[0]) and not has_own_reading:
        return in_system(read_file(file[0], job.text("SHEET") or file[1], rules, monitor), None)
    source = job.get(name, "Source")
    if source is None:
        value = job.parameters.get(name)
        if isinstance(value, str) and Path(value).is_file():
            return in_system(read_file(Path(value), None, rules, monitor), None)
        raise InputError(tr("{name} could not be opened. Choose a layer or a file.", name=name))
    return read_features(source, source.sourceName() or name, rules, monitor, file)


def coordinate_fields(job: Job, prefix: str) -> CoordinateFields:
    x, y, z = (job.text(f"{prefix}_{axis}") or None for axis in "XYZ")
    return CoordinateFields(prefix, x, y, z, job.flag("IGNORE_Z"))


def _raster(job: Job, name: str) -> Any:
    value = job.parameters.get(name)
    if isinstance(value, str) and Path(value).suffix.lower() in RASTER_SUFFIXES:
        return job.get(name, "RasterLayer")
    layer = job.context.getMapLayer(value) if isinstance(value, str) else value
    return layer if isinstance(layer, QgsRasterLayer) else None


def source_file(job: Job, name: str) -> tuple[tuple[Path, str | None] | None, bool]:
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


def read_chosen_unit(job: Job) -> LengthUnit | None:
    return (None, METRE, FOOT)[job.choice("LENGTH_UNIT")]


def read_unit(job: Job, crs: Any) -> LengthUnit:
    """As chosen; or else that of the reference system, the headers or an earlier step."""
    known = unit_of(crs) if crs.isValid() else LENGTH_UNITS.get(job.record.unit)
    if chosen := read_chosen_unit(job):
        job.remember(unit=chosen.symbol)
    return settled_unit(chosen, known, job.monitor)
