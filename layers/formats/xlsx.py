"""The sheets of an xlsx workbook, with each cell as it shows, at full precision.

GDAL loses the time of day under most formats, and knows no percentages or hidden sheets.
"""

from __future__ import annotations

import posixpath
import re
from datetime import datetime, timedelta
from functools import cache, partial
from zipfile import ZipFile

from ...core.monitor import Monitor
from ..reading.times import EPOCH, EPOCH_1904
from .xml_parts import MOST_CELLS, Attributes, SheetEntry, TooLarge, elements, walk

PLAIN, PERCENT, MOMENT = range(3)
# The formats that are not spelled out in the file (ECMA-376, part 1, 18.8.30).
_BUILT_IN = {
    **dict.fromkeys((9, 10), PERCENT),
    **dict.fromkeys((*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)), MOMENT),
}
_SECONDS_A_DAY = 86400
# In days. Python's dates end with the year 9999, soon after.
_LATEST = 2_900_000
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general', re.IGNORECASE)
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")


def xlsx_sheets(archive: ZipFile, monitor: Monitor) -> list[SheetEntry]:
    book = elements(archive, "xl/workbook.xml", monitor)
    links = elements(archive, "xl/_rels/workbook.xml.rels", monitor)
    parts = {
        a["Id"]: posixpath.normpath(posixpath.join("/xl", a["Target"]))[1:]
        for _, a in links
        if "Id" in a
    }
    is_1904 = any(a.get("date1904") in ("1", "true") for tag, a in book if tag == "workbookPr")
    cells = _Cells(archive, monitor, EPOCH_1904 if is_1904 else EPOCH)
    return [
        SheetEntry(
            unescaped(a["name"]),
            a.get("state", "visible") != "visible",
            partial(cells.rows, parts[a["id"]]),
        )
        for tag, a in book
        if tag == "sheet"
    ]


def unescaped(text: str) -> str:
    """An ST_Xstring of ECMA-376, where _x000D_ is a carriage return and _x005F_ an underscore."""
    if "_x" not in text:
        return text
    units = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text).replace("\0", "")
    # The codes are those of UTF-16, in which one character may take two.
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def kind_of_format(code: str) -> int:
    active = _LITERAL.sub("", code).split(";")[0].lower()
    if re.search("[ydmhs]", active):
        return MOMENT
    return PERCENT if "%" in active else PLAIN


def shown(value: float, kind: int, epoch: datetime) -> str:
    """A date keeps its time of day even if the format hides it, as a number keeps its digits."""
    if kind == PERCENT:
        return f"{100 * value:.15g}%"
    if kind == PLAIN or not 0 <= value < _LATEST:
        return f"{value:.15g}"
    seconds = round(value * _SECONDS_A_DAY)
    if seconds < _SECONDS_A_DAY:
        return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"
    moment = epoch + timedelta(seconds=seconds)
    # A clock that has run on past midnight is a date in 1900, which keeps it in order.
    has_time = seconds % _SECONDS_A_DAY or value < 60
    return moment.strftime("%Y-%m-%d %H:%M:%S" if has_time else "%Y-%m-%d")


@cache
def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


class _Cells:
    def __init__(self, archive: ZipFile, monitor: Monitor, epoch: datetime) -> None:
        self._archive, self._monitor, self._epoch = archive, monitor, epoch
        self._kinds, self._strings = self._read_kinds(), self._read_strings()

    def rows(self, part: str) -> list[list[str]]:
        rows: list[list[str]] = []
        cell: Attributes = {}
        text: list[str] = []
        # Rows are counted from 1, as in the file, and columns from 0.
        row_number, column = 0, -1
        cells_held = 0

        def start(tag: str, attributes: Attributes) -> None:
            nonlocal row_number, column
            if tag == "row":
                row_number, column = int(attributes.get("r", row_number + 1)), -1
            elif tag == "c":
                letters = attributes.get("r", "").rstrip("0123456789")
                column = _column(letters) if letters else column + 1
                cell.clear()
                cell.update(attributes)
                text.clear()

        def end(tag: str, content: str) -> None:
            nonlocal cells_held
            if tag in ("v", "t"):
                text.append(unescaped(content))
            elif tag == "rPh":
                text.pop()
            elif tag == "c" and (value := self._value("".join(text), cell)):
                new_rows = max(row_number - len(rows), 0)
                already_in_row = 0 if new_rows else len(rows[row_number - 1])
                cells_held += new_rows + column + 1 - already_in_row
                if cells_held > MOST_CELLS:
                    raise TooLarge
                rows.extend([] for _ in range(new_rows))
                row = rows[row_number - 1]
                row += [""] * (column + 1 - len(row))
                row[column] = value

        walk(self._archive, part, self._monitor, start, end)
        return rows

    def _value(self, text: str, cell: Attributes) -> str:
        kind = cell.get("t", "n")
        if not text or kind not in ("n", "s"):
            return text
        if kind == "s":
            return self._strings[int(text)]
        return shown(float(text), self._kinds.get(int(cell.get("s", 0)), PLAIN), self._epoch)

    def _read_kinds(self) -> dict[int, int]:
        """By the number of the cell's style."""
        styles = elements(self._archive, "xl/styles.xml", self._monitor)
        tags = [tag for tag, _ in styles]
        first = tags.index("cellXfs") if "cellXfs" in tags else len(tags)
        # Formats after the cells' styles are those of conditional rules.
        own = {
            int(a["numFmtId"]): kind_of_format(a["formatCode"])
            for tag, a in styles[:first]
            if tag == "numFmt"
        }
        used = (int(a.get("numFmtId", 0)) for tag, a in styles[first:] if tag == "xf")
        return {style: {**_BUILT_IN, **own}.get(number, PLAIN) for style, number in enumerate(used)}

    def _read_strings(self) -> list[str]:
        strings: list[str] = []
        pieces: list[str] = []

        def end(tag: str, content: str) -> None:
            if tag == "t":
                pieces.append(unescaped(content))
            elif tag == "rPh":  # a guide to pronunciation, which is not shown
                pieces.pop()
            elif tag == "si":
                strings.append("".join(pieces))
                pieces.clear()

        if "xl/sharedStrings.xml" in self._archive.namelist():
            walk(self._archive, "xl/sharedStrings.xml", self._monitor, lambda *_: None, end)
        return strings
