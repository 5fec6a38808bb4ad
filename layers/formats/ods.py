"""The sheets of an OpenDocument workbook, with each cell as it shows, at full precision."""

from __future__ import annotations

import re
from functools import partial
from zipfile import ZipFile

from ...core.monitor import Monitor
from ..reading.times import EPOCH
from .xlsx import MOMENT, PERCENT, PLAIN, shown
from .xml_parts import MOST_CELLS, Attributes, SheetEntry, TooLarge, walk

_DURATION = re.compile(r"P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")


def ods_sheets(archive: ZipFile, monitor: Monitor) -> list[SheetEntry]:
    content = _Content()
    walk(archive, "content.xml", monitor, content.start, content.end)
    return content.sheets


def _value(cell: Attributes, text: str) -> str:
    if "date-value" in cell:
        return cell["date-value"].replace("T", " ").removesuffix(" 00:00:00")
    if found := _DURATION.fullmatch(cell.get("time-value", "")):
        days = sum(
            float(part or 0) / each for part, each in zip(found.groups(), (1, 24, 1440, 86400))
        )
        return shown(days, MOMENT, EPOCH)
    if "value" in cell:
        return shown(
            float(cell["value"]),
            PERCENT if cell.get("value-type") == "percentage" else PLAIN,
            EPOCH,
        )
    return text


class _Content:
    """Empty rows and cells are only counted, since a sheet ends with a million of them."""

    def __init__(self) -> None:
        self.sheets: list[SheetEntry] = []
        self._hidden: set[str] = set()
        self._style, self._cells = "", 0
        self._rows: list[list[str]] = []
        self._row: list[str] = []
        self._paragraphs: list[str] = []
        self._cell: Attributes = {}
        self._repeats = self._blank_rows = self._blank_cells = 0

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "style":
            self._style = attributes.get("name", "")
        elif tag == "table-properties" and attributes.get("display") == "false":
            self._hidden.add(self._style)
        elif tag == "table":
            self._rows, self._blank_rows = [], 0
            is_hidden = attributes.get("style-name") in self._hidden
            self.sheets.append(SheetEntry(attributes["name"], is_hidden, partial(list, self._rows)))
        elif tag == "table-row":
            self._row, self._blank_cells = [], 0
            self._repeats = int(attributes.get("number-rows-repeated", 1))
        elif tag in ("table-cell", "covered-table-cell"):
            self._cell, self._paragraphs = attributes, []

    def end(self, tag: str, text: str) -> None:
        if tag == "p":
            self._paragraphs.append(text)
        elif tag == "annotation":
            self._paragraphs = []
        elif tag in ("table-cell", "covered-table-cell"):
            repeats = int(self._cell.get("number-columns-repeated", 1))
            if value := _value(self._cell, " ".join(self._paragraphs)):
                self._count(self._blank_cells + repeats)
                self._row += [""] * self._blank_cells + [value] * repeats
            self._blank_cells = 0 if value else self._blank_cells + repeats
        elif tag == "table-row":
            if self._row:
                self._count(self._blank_rows + (self._repeats - 1) * len(self._row))
                self._rows += [[] for _ in range(self._blank_rows)]
                self._rows += [list(self._row) for _ in range(self._repeats)]
            self._blank_rows = 0 if self._row else self._blank_rows + self._repeats

    def _count(self, cells: int) -> None:
        self._cells += cells
        if self._cells > MOST_CELLS:
            raise TooLarge
