"""Delimited text and GeoEAS files, as rows of cells."""

from __future__ import annotations

import codecs
import csv
import gc
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import takewhile
from pathlib import Path

from ...core.errors import InputError
from ...core.language import tr
from ..reading.sheet import Sheet, numbers_in
from .drawings import LARGEST_FILE

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ACCENT = re.compile("[À-ÿ]")
# Exports of fixed width fill a cell with NULs. A longer run is a damaged file.
_PADDING = re.compile(r'(?<=[^\0])\0{1,64}(?=[,;|\t"\r\n])')
_LINE_END = re.compile(r"\r*\n|\r")


def read_text_file(path: Path) -> Sheet:
    if path.stat().st_size > LARGEST_FILE:
        raise InputError(
            tr("{name} is over 1 GB. Split it, or convert it to a GeoPackage.", name=path.name)
        )
    text = _LINE_END.sub("\n", _decode(path.read_bytes(), path.name)).rstrip("\x1a\0")
    head = text[:200_000].split("\n")[:400]
    return _geoeas(text, head) or _delimited(text, head, path.name)


def _decode(raw: bytes, name: str) -> str:
    encodings = [encoding for mark, encoding in _MARKS if raw.startswith(mark)][:1]
    start = raw[:400]
    if not encodings and start.count(0) > len(start) / 4:
        encodings = ["utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"]
    if not encodings:
        lenient = raw.decode("utf-8", "replace")
        stray_bytes = lenient.count("\ufffd")
        # UTF-8 with a stray byte: as Windows-1252, every accent in it would be spoilt.
        if stray_bytes and stray_bytes <= len(_ACCENT.findall(lenient)):
            raw = lenient.encode()
    for encoding in encodings or ["utf-8", "cp1252", "latin-1"]:
        try:
            text = raw.decode(encoding)
        except UnicodeDecodeError:
            continue
        text = _PADDING.sub("", text) if "\0" in text else text
        if "\0" not in text.rstrip("\0"):
            return text.replace("\ufeff", "")
    raise InputError(
        tr("{name} is not a table that OreRisk can read. Save it as CSV or xlsx.", name=name)
    )


def _geoeas(text: str, head: list[str]) -> Sheet | None:
    """A title, the number of columns, a line for each name, then the data."""
    declared = re.fullmatch(r"\s*(\d{1,3})(\s+[-+\d.eE]+)*\s*", head[1]) if len(head) > 3 else None
    count = int(declared.group(1)) if declared else 0
    names = [line.strip() for line in head[2 : 2 + count]]
    first = next((line.split() for line in head[2 + count :] if line.strip()), [])
    if not count or len(first) != count or not all(re.search(r"[^\W\d]", n) for n in names):
        return None
    if names[0][0] in "0123456789-":
        return None
    rows = [names, *(line.split() for line in text.split("\n")[2 + count :])]
    return Sheet(rows, first_row=2 + count, has_header_first=True, needs_full_rows=True)


def _delimited(text: str, head: list[str], name: str) -> Sheet:
    declared = re.fullmatch(r'"?sep=(.)"?\s*', head[0])
    delimiter = declared.group(1) if declared else _delimiter(head)
    if delimiter == " ":
        return Sheet([line.split() for line in text.split("\n")], needs_full_rows=True)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    try:
        with _no_collection():
            rows = list(reader)
    except csv.Error:
        rows = []
    # A quote that never closes swallows the rows after it.
    if not rows or (reader.line_num > len(rows) and _swallows_rows(rows, delimiter)):
        raise InputError(
            tr("{name} is empty, or has a quotation mark that is never closed.", name=name)
        )
    if delimiter == "\t" and (closed := _without_alignment(rows, name)):
        return Sheet(closed, delimiter=delimiter)
    return Sheet(rows, delimiter=delimiter)


def _without_alignment(rows: list[list[str]], name: str) -> list[list[str]] | None:
    """The rows less their empty cells, if runs of tabs only line up the columns. Otherwise each
    tab parts two cells, and then no value lies under a blank in the header.
    """
    first = next((i for i, row in enumerate(rows) if len(row) > 1 and numbers_in(row)), 0)
    header = max(rows[:first], key=lambda row: len(_filled(row)), default=[])
    places, body = _filled(header), rows[first:]
    if len(places) < 2:
        return None
    # A first column with no name holds the rows' numbers.
    named = {0, *places}
    strays = [i for i, row in enumerate(body[:2000]) if not named.issuperset(_filled(row))]
    # A column that merely lacks a name makes its rows fuller than the header.
    if not strays or any(len(_filled(body[i])) > len(named) for i in strays):
        return None
    closed = [[row[i] for i in _filled(row)] for row in rows]
    short = [i for i, row in enumerate(closed[first:], first) if 1 < len(row) < len(places)]
    if not short:
        return closed if all(len(row) <= len(places) for row in closed[first:]) else None
    # With an empty column for each blank in the header, the tabs may all be real.
    if len({len(row) for row in (header, *body) if _filled(row)}) == 1:
        return None
    raise InputError(
        tr(
            "{name}, row {row}: runs of tabs line up the columns, so it cannot be told which of "
            "this row's cells is empty. Write NA in it, or save the file as CSV.",
            name=name,
            row=short[0] + 1,
        )
    )


def _filled(row: list[str]) -> list[int]:
    return [place for place, cell in enumerate(row) if cell.strip()]


@contextmanager
def _no_collection() -> Iterator[None]:
    """Python's cycle collector would walk the growing list of rows again and again."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def _swallows_rows(rows: list[list[str]], delimiter: str) -> bool:
    width = max(len(row) for row in rows[:50])
    lines = (line for row in rows for cell in row for line in cell.split("\n")[1:])
    return any(line.count(delimiter) >= max(width - 1, 1) for line in lines)


def _delimiter(head: list[str]) -> str:
    """The one that splits a header and most rows alike. Of equals, commas come last: they may be
    decimal marks.
    """
    lines = [line for line in head if line.strip() and not line.startswith("#")]
    fits = {delimiter: fit for delimiter in "\t;|," if (fit := _fit(lines, delimiter))}
    if fits:
        delimiter = max(fits, key=lambda each: fits[each])
        only_decimals = all(re.fullmatch(r"\s*-?\d+(,\d+)?\s*", line) for line in lines[1:])
        return ";" if delimiter == "," and "," not in lines[0] and only_decimals else delimiter
    widths = [len(line.split()) for line in lines]
    usual = Counter(widths).most_common(1)[0][0] if lines else 1
    return " " if usual > 1 else ";"


def _fit(lines: list[str], delimiter: str) -> tuple[bool, float, float] | None:
    """Whether a header spans the rows, the share of lines of the usual width, and the share of
    cells that are numbers. None if most lines are not split at all.
    """
    rows = [next(csv.reader([line], delimiter=delimiter)) for line in lines]
    widths = Counter(len(row) for row in rows if len(row) > 1)
    if 2 * sum(widths.values()) <= len(rows):
        return None
    usual, count = widths.most_common(1)[0]
    above_data = takewhile(lambda row: len(row) < usual or not numbers_in(row), rows)
    numbers = sum(map(numbers_in, rows[-20:])) / sum(map(len, rows[-20:]))
    has_header = any(len(row) >= usual for row in above_data)
    return has_header, round(count / len(rows), 1), numbers
