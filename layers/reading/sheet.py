"""Finds the table in a sheet of cells: past titles, empty rows, units and totals."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Ints
from ...core.errors import InputError
from ...core.language import tr
from ...core.units import unit_named

_DATA = re.compile(
    r"\s*['<>]?\s*[-+−]?[.,]?\d[\d.,:/\sT+-]*([eE][-+]?\d+)?\s*([%Z°º]|[AaPp][Mm])?\s*"
)
_TOTAL = re.compile(
    r"\s*((grand |sub-?)?tota(l|ls|is|les)( geral| general)?|sum|soma|suma|m[eé]dia|mean|average"
    r"|promedio)\s*:?\s*",
    re.IGNORECASE,
)
VULCAN_ROW = re.compile(r"\s*variable (descriptions|types|defaults):?\s*", re.IGNORECASE)
_UNIT = re.compile(
    r"\s*([(\[].*[)\]]|%|m|ft|g|kg|t|g/t|ppm|ppb|oz/t|min|deg|°|t/m3|hh:mm|-|)\s*", re.IGNORECASE
)


@dataclass(frozen=True)
class Sheet:
    rows: list[list[str]]
    first_row: int = 1
    delimiter: str = ""
    has_header_first: bool = False
    skipped: int = 0  # rows after the header that belong to it
    needs_full_rows: bool = False  # with no delimiter, a short row does not say what is missing


@dataclass(frozen=True, eq=False)
class Trimmed:
    names: list[str]
    columns: list[Sequence[str]]
    row_numbers: Ints
    left_out: Counter[str]
    units: dict[str, str]


def trim(sheet: Sheet, title: str) -> Trimmed:
    rows = sheet.rows
    while rows and not _filled(rows[-1]):
        rows.pop()
    start = 0 if sheet.has_header_first else _header_row(rows, title)
    header = [cell.strip() for cell in rows[start]]
    left_out: Counter[str] = Counter()
    left_out[tr("above the header")] = start
    left_out[tr("part of the header")] = sheet.skipped
    kept, units = _data_rows(rows, start + 1 + sheet.skipped, header, left_out)
    for number in kept:
        if len(rows[number]) != len(header):
            rows[number] = _fitted(rows[number], len(header), sheet, number, title)
    body = [rows[number] for number in kept]
    if _ends_with_sums(body):
        left_out[tr("totals")] += 1
        del body[-1], kept[-1]
    columns: list[Sequence[str]] = [[row[i] for row in body] for i in range(len(header))]
    used = [i for i, name in enumerate(header) if name or any(map(str.strip, columns[i]))]
    names = _unique([header[i] or f"field_{i + 1}" for i in used])
    return Trimmed(
        names=names,
        columns=[columns[i] for i in used],
        row_numbers=np.array(kept, dtype=np.int64) + sheet.first_row,
        left_out=+left_out,  # without the reasons that count zero
        units={
            name: unit_named(units[i].strip(" ()[]"))
            for name, i in zip(names, used)
            if i < len(units)
        },
    )


def _data_rows(
    rows: list[list[str]], start: int, header: list[str], left_out: Counter[str]
) -> tuple[list[int], list[str]]:
    """The indices of those from `start` on, and any row of units. The rest go into `left_out`."""
    kept: list[int] = []
    units: list[str] = []
    for number in range(start, len(rows)):
        row = rows[number]
        # Most rows start with a digit and are full, which settles it quickly.
        is_full = len(row) == len(header) and row[0][:1].isdigit() and row[-1]
        if is_full and kept and row[0] != header[0]:
            kept.append(number)
        elif reason := _why_left_out(row, header, is_first=not kept):
            left_out[reason] += 1
            if not kept and _filled(row) and _is_units(row):
                units = row
        else:
            kept.append(number)
    while len(header) > 1 and kept and _is_note(rows[kept[-1]], rows[kept[0]]):
        left_out[tr("notes below the table")] += 1
        kept.pop()
    return kept, units


def _filled(row: list[str]) -> int:
    return sum(bool(cell.strip()) for cell in row)


def numbers_in(row: list[str]) -> int:
    return sum(bool(_DATA.fullmatch(cell)) for cell in row)


def _header_row(rows: list[list[str]], title: str) -> int:
    """The fullest row of words above the data; of equals, the nearest."""
    head = rows[:200]
    with_data = [_filled(row) for row in head if numbers_in(row)]
    usual = np.median(with_data) if with_data else 0
    first_data = next(
        (i for i, row in enumerate(head) if numbers_in(row) and _filled(row) >= usual), None
    )
    candidates = [
        i
        for i, row in enumerate(head[:first_data])
        if _filled(row) >= max(usual / 2, 1) and not _is_units(row) and not numbers_in(row)
    ]
    if candidates:
        fullest = max(_filled(head[i]) for i in candidates)
        best = [i for i in candidates if _filled(head[i]) == fullest]
        # A first row of data may hold no number, as in "DH1, NA, NA", but a title is narrow.
        return best[0] if first_data is None or fullest > 2 else best[-1]
    if first_data is not None and 2 * numbers_in(head[first_data]) < _filled(head[first_data]):
        return first_data
    raise InputError(
        tr("{name} has no header. Put a row of column names above the data.", name=title)
    )


def _is_units(row: list[str]) -> bool:
    return len(row) > 1 and all(_UNIT.fullmatch(cell) or unit_named(cell) for cell in row)


def _why_left_out(row: list[str], header: list[str], is_first: bool) -> str | None:
    first = next((cell.strip() for cell in row if cell.strip()), None)
    if first is None:
        return tr("empty")
    if _TOTAL.fullmatch(first):
        return tr("totals")
    if first.startswith("#") and _filled(row) == 1 and len(header) > 1:
        return tr("comments")
    if first in header and [cell.strip() for cell in row] == header:
        return tr("repeated headers")
    if is_first and any(map(VULCAN_ROW.fullmatch, row)):
        return tr("part of the header")
    if is_first and _is_units(row):
        return tr("units")
    return None


def _is_note(row: list[str], first_row: list[str]) -> bool:
    is_sentence = len(row[0].split()) > 1 and not numbers_in(row)
    return is_sentence and _filled(row) < _filled(first_row) and _filled(row) <= 2


def _ends_with_sums(body: list[list[str]]) -> bool:
    """A last row with no label, whose numbers are the sums of their columns."""
    if len(body) < 4 or body[-1][0].strip() or not body[-2][0].strip():
        return False
    filled = [i for i, cell in enumerate(body[-1]) if cell.strip()]
    try:
        numbers = [[float(row[i].replace(",", ".") or 0) for row in body] for i in filled]
    except ValueError:
        return False
    return all(n[-1] and abs(sum(n[:-1]) - n[-1]) <= 1e-3 * abs(n[-1]) for n in numbers)


def _fitted(row: list[str], width: int, sheet: Sheet, number: int, title: str) -> list[str]:
    if _filled(row[width:]) or sheet.needs_full_rows:
        raise InputError(
            tr(
                "{name}, row {row}: there are {cells} cells, but the header has {columns}. Mend "
                "the row. If numbers have decimal commas, save the file with semicolons.",
                name=title,
                row=number + sheet.first_row,
                cells=len(row),
                columns=width,
            )
        )
    return (row + [""] * width)[:width]


def _unique(names: list[str]) -> list[str]:
    seen: Counter[str] = Counter()
    result = []
    for name in (" ".join(name.split()) for name in names):
        seen[name.casefold()] += 1
        result.append(name if seen[name.casefold()] == 1 else f"{name}_{seen[name.casefold()]}")
    return result
