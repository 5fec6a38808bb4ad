"""orerisk:importtable"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterCrs

from ...core.errors import InputError
from ...core.language import tr
from ...core.remarks import Remedy
from ...layers.reading.coordinates import has_positions, read_positions
from ...layers.reading.headers import recognised
from ...layers.reading.table import Table
from ...layers.reading.typed_columns import cleaned_columns
from ...layers.writing import writer
from .. import parameters as p
from ..base import Algorithm
from ..inputs import tables
from ..job import Job


class ImportTable(Algorithm):
    ID = "importtable"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Import table")

    def explanation(self) -> list[str]:
        return [
            tr(
                "Makes a clean layer from an untidy CSV, text, xlsx or GeoEAS file, or from a "
                "raster."
            ),
            tr(
                "Titles, empty rows and totals are dropped, numbers become numbers, codes such as "
                "-99 become empty, and dates are written as 2024-12-31. With coordinate columns, "
                "the rows become points. A raster becomes a 2D block model with the field value."
            ),
            tr(
                "The log counts all that was changed. Every other OreRisk tool reads tables the "
                "same way."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.table("INPUT", tr("Table or file"), optional=True)
        yield p.raster("RASTER", tr("…or a raster"))
        yield QgsProcessingParameterCrs(
            "CRS", tr("Reference system (empty: a mine grid)"), optional=True
        )
        yield from p.advanced(p.text("SHEET", tr("Sheet of the workbook")))
        yield from tables.coordinate_parameters("INPUT", "INPUT", tr("Coordinates"))
        yield from tables.flat_parameter()
        yield from tables.reading_parameters()
        yield from tables.date_parameter()
        yield p.sink("OUTPUT", tr("Imported table"))

    def execute(self, job: Job) -> None:
        if job.has("INPUT") == job.has("RASTER"):
            raise InputError(
                tr("Either a table or a raster is needed, and not both."),
                Remedy(tr("Choose a table"), "INPUT"),
                Remedy(tr("Choose a raster"), "RASTER"),
            )
        table = tables.read_table(
            job, "INPUT" if job.has("INPUT") else "RASTER", job.monitor.part(0, 0.6)
        )
        if job.has("CRS"):
            table = replace(table, crs=job.get("CRS", "Crs"))
        job.remember(block_size=table.record.block_size, rotation=table.record.rotation)
        shapes, crs = _shapes(job, table)
        job.announce(
            tr(
                "{rows} {rows:row|rows} and {columns} {columns:column|columns}.",
                rows=len(table),
                columns=len(table.names),
            )
        )
        job.outputs.write("OUTPUT", writer.new_features(cleaned_columns(table), shapes), crs)


def _shapes(job: Job, table: Table) -> tuple[writer.Shapes, Any]:
    """Degrees are welcome here, since a layer is the first step to reprojecting them."""
    fields = replace(tables.coordinate_fields(job, "INPUT"), allows_degrees=True)
    angles = [recognised(role, table.names) for role in ("longitude", "latitude")]
    if not has_positions(table, fields) and all(angles):
        fields = replace(fields, x=angles[0][0], y=angles[1][0])
        if not table.crs.isGeographic():
            job.monitor.warn(
                tr("Longitude and latitude were taken as WGS 84."),
                Remedy(tr("If they are not, choose their reference system"), "CRS"),
            )
            table = replace(table, crs=QgsCoordinateReferenceSystem("EPSG:4326"))
    if not has_positions(table, fields):
        return writer.NO_SHAPES, None
    positions, crs = read_positions(table, fields)
    if lost := int((~np.isfinite(positions).all(axis=1)).sum()):
        job.monitor.warn(
            tr(
                "{count} {count:row has|rows have} no coordinates, and {count:was|were} kept "
                "without a point.",
                count=lost,
            )
        )
    return writer.points(positions), crs
