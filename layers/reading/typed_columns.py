"""Gives each column of a table the type that suits it, for writing."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ...core.arrays import Floats
from .headers import coordinate_columns, recognised
from .table import Table

_LOOKS_DATED = re.compile(r"\d[-/.]\w+[-/.]\d|\d[:h]\d\d|\d (de )?[^\W\d]{3,}\.? (de )?\d{4}")


def typed_columns(table: Table) -> dict[str, Any]:
    """For columns that are only passed on. Nothing is lost: one with any text in it stays text."""
    columns = {}
    for name in table.names:
        parsed = None if _is_name(table, name) else table.parse_if_clear(name)
        if (
            parsed is None
            or parsed.text
            or parsed.below
            or parsed.above
            or parsed.undetected
            or parsed.units - {"%"}
        ):
            columns[name] = table.texts(name)
        else:
            columns[name] = _narrowed(table.columns[name], parsed.values)
    return columns


def cleaned_columns(table: Table) -> dict[str, Any]:
    """As the algorithms would read them: missing codes emptied, limits applied, dates in ISO."""
    places = coordinate_columns(table.names).values()
    # -9 is a real angle, and 999 a real depth.
    exact = [
        name
        for role in ("azimuth", "dip", "from", "to", "at", "length", "sample")
        for name in recognised(role, table.names)
    ]
    columns = {}
    for name, cells in table.columns.items():
        if _is_name(table, name):
            columns[name] = table.texts(name)
        elif table.is_numeric(name):
            is_assay = name not in (*places, *exact)
            values = table.assays(name) if is_assay else table.numbers(name, name in places)
            columns[name] = _narrowed(cells, values)
        elif any(_LOOKS_DATED.search(str(cell)) for cell in cells[:20]):
            dated, texts = np.array(table.moments(name).as_text(), dtype=object), table.texts(name)
            columns[name] = np.where(dated == "", texts, dated)
        else:
            columns[name] = table.codes(name)
    return columns


def _is_name(table: Table, name: str) -> bool:
    """Hole names are names even when they are digits, and so are sample numbers such as 007."""
    first = table.columns[name][:2000]
    has_zeros = any(isinstance(c, str) and c[:1] == "0" and c[1:].isdigit() for c in first)
    return has_zeros or name in recognised("hole", table.names)


def _narrowed(cells: Any, values: Floats) -> Floats:
    is_whole = bool(((np.abs(values) < 2**53) & (np.floor(values) == values)).all())
    has_decimals = any(isinstance(c, str) and re.search(r"[.,]", c) for c in cells[:100])
    return values.astype(np.int64) if is_whole and not has_decimals else values
