"""One sheet of an xlsx, ods or xls workbook, as rows of cells."""

from __future__ import annotations

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any
from xml.parsers.expat import ExpatError

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ..reading.sheet import Sheet
from .ods import ods_sheets
from .signatures import misnaming
from .xlsx import xlsx_sheets
from .xml_parts import MOST_CELLS, SheetEntry, TooLarge

SUFFIXES = (".xlsx", ".xlsm", ".ods", ".xls")
# GDAL's own guesses of header and type fail on a title row, and turn stray text into nulls.
_AS_TYPED = {"OGR_XLS_HEADERS": "DISABLE", "OGR_XLS_FIELD_TYPES": "STRING"}


def read_workbook(path: Path, sheet_name: str | None, monitor: Monitor) -> Sheet:
    """The named sheet, or else the first visible one that holds a table."""
    with _opened(path, monitor) as sheets:
        return _chosen(sheets, sheet_name, path.name, monitor)


def sheet_names(path: Path, monitor: Monitor) -> list[str]:
    """Of the visible sheets."""
    with _opened(path, monitor) as sheets:
        return [sheet.name for sheet in sheets if not sheet.is_hidden]


@contextmanager
def _opened(path: Path, monitor: Monitor) -> Iterator[list[SheetEntry]]:
    try:
        if not zipfile.is_zipfile(path):
            yield _through_gdal(path, monitor)
            return
        with zipfile.ZipFile(path) as archive:
            read = ods_sheets if "content.xml" in archive.namelist() else xlsx_sheets
            yield read(archive, monitor)
    except InputError as error:
        raise misnaming(path) or error from None
    except TooLarge:
        raise InputError(
            tr("{name} is too large for a workbook. Save it as CSV.", name=path.name)
        ) from None
    except (
        zipfile.BadZipFile,
        zlib.error,
        ExpatError,
        LookupError,
        ValueError,
        RuntimeError,
        EOFError,
    ):
        raise misnaming(path) or InputError(
            tr(
                "{name} could not be opened. Close it in other programs, remove any password, "
                "or save it as CSV.",
                name=path.name,
            )
        ) from None


def _chosen(sheets: list[SheetEntry], wanted: str | None, title: str, monitor: Monitor) -> Sheet:
    visible = [sheet for sheet in sheets if not sheet.is_hidden]
    named = [sheet for sheet in sheets if sheet.name.casefold() == (wanted or "").casefold()]
    found: tuple[SheetEntry, list[list[str]]] | None = None
    for sheet in named if wanted else visible:
        rows = sheet.read()
        is_table = any(len(row) > 1 for row in rows)
        if is_table or (rows and not found):
            found = sheet, rows
        if is_table:
            break
    if found is None:
        raise InputError(
            tr(
                "{name} has no sheet “{sheet}” with data. Its sheets are: {sheets}.",
                name=title,
                sheet=wanted or "".join(sheet.name for sheet in visible[:1]),
                sheets=", ".join(sheet.name for sheet in sheets),
            )
        )
    sheet, rows = found
    if sheet.is_hidden:
        monitor.warn(
            tr(
                "{name}: the sheet “{sheet}” is hidden in the workbook. Check that it is the one "
                "you meant.",
                name=title,
                sheet=sheet.name,
            )
        )
    elif not wanted and any(any(other.read()) for other in visible if other is not sheet):
        monitor.warn(
            tr(
                "{name} has several sheets, and “{sheet}” was read. For another, add that "
                "sheet to the project and choose its layer.",
                name=title,
                sheet=sheet.name,
            )
        )
    width = max(map(len, rows))
    if width * len(rows) > MOST_CELLS:
        raise TooLarge
    return Sheet([row + [""] * (width - len(row)) for row in rows])


def _through_gdal(path: Path, monitor: Monitor) -> list[SheetEntry]:
    try:
        from osgeo import gdal
    except ImportError:
        raise InputError(
            tr(
                "{name} is in the old xls format, which needs GDAL. Save it as xlsx.",
                name=path.name,
            )
        ) from None
    with _as_typed(gdal):
        workbook = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["XLS"])
        if workbook is None:
            raise ValueError
        sheets = []
        for layer in (workbook.GetLayer(i) for i in range(workbook.GetLayerCount())):
            columns = range(layer.GetLayerDefn().GetFieldCount())
            rows = [[row.GetFieldAsString(i) for i in columns] for row in layer]
            sheets.append(SheetEntry(layer.GetName(), False, partial(list, rows)))
    monitor.warn(
        tr(
            "{name} is in the old xls format, whose percentages read as fractions and whose hidden "
            "sheets cannot be told. Save it as xlsx to have it read as it shows.",
            name=path.name,
        )
    )
    return sheets


@contextmanager
def _as_typed(gdal: Any) -> Iterator[None]:
    for option, value in _AS_TYPED.items():
        gdal.SetThreadLocalConfigOption(option, value)
    try:
        yield
    finally:
        for option in _AS_TYPED:
            gdal.SetThreadLocalConfigOption(option, None)
