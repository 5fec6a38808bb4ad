"""One sheet of an xlsx, ods or xls workbook, as rows of cells, through GDAL."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from osgeo import gdal

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ..reading.sheet import Sheet

SUFFIXES = (".xlsx", ".xlsm", ".ods", ".xls")
# GDAL's own guesses of header and type fail on a title row, and turn stray text into nulls.
_AS_TYPED = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "ODS", "XLS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def read_workbook(path: Path, sheet_name: str | None, monitor: Monitor) -> Sheet:
    with _as_typed():
        try:
            workbook = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        except RuntimeError:
            workbook = None
        if workbook is None:
            raise InputError(
                tr(
                    "{name} could not be opened. Close it in other programs, remove any password, "
                    "or save it as CSV.",
                    name=path.name,
                )
            )
        layers = (workbook.GetLayer(i) for i in range(workbook.GetLayerCount()))
        sheets = {layer.GetName(): layer for layer in layers if layer.GetFeatureCount()}
        tables = [
            name for name, layer in sheets.items() if layer.GetLayerDefn().GetFieldCount() > 1
        ]
        chosen = sheet_name or next(iter(tables or sheets), "")
        if chosen not in sheets:
            raise InputError(
                tr(
                    "{name} has no sheet “{sheet}” with data. Its sheets are: {sheets}.",
                    name=path.name,
                    sheet=chosen,
                    sheets=", ".join(sheets),
                )
            )
        if not sheet_name and len(sheets) > 1:
            monitor.warn(
                tr(
                    "{name} has several sheets, and “{sheet}” was read. For another, add that "
                    "sheet to the project and choose its layer.",
                    name=path.name,
                    sheet=chosen,
                )
            )
        layer = sheets[chosen]
        columns = range(layer.GetLayerDefn().GetFieldCount())
        rows = [[row.GetFieldAsString(i) for i in columns] for row in layer]
    if _counts_from_1904(path):
        monitor.warn(
            tr(
                "{name} uses the 1904 date system, so its dates read four years early. Intervals "
                "are right.",
                name=path.name,
            )
        )
    return Sheet(rows)


def _counts_from_1904(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as workbook:
            return bool(re.search(rb'date1904="(1|true)"', workbook.read("xl/workbook.xml")))
    except (zipfile.BadZipFile, KeyError):
        return False


@contextmanager
def _as_typed() -> Iterator[None]:
    for option, value in _AS_TYPED.items():
        gdal.SetThreadLocalConfigOption(option, value)
    try:
        yield
    finally:
        for option in _AS_TYPED:
            gdal.SetThreadLocalConfigOption(option, None)
