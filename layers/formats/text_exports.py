"""Columns as CSV or GeoEAS text, for mine-planning software."""

from __future__ import annotations

import csv
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ...core.arrays import Floats, Texts
from ...core.columns import Columns
from ...core.monitor import Monitor
from ...core.notation import as_inert_text, format_number
from ..reading.reader import BATCH

GEOEAS_MISSING = "-999"
_MOST_CODES_IN_KEY = 50


def numbered(codes: Texts) -> tuple[Floats, list[str]]:
    """Each code's place in the sorted list of codes, NaN where empty, and that list."""
    names = sorted(set(codes) - {""})
    places = {name: float(place) for place, name in enumerate(names)}
    return np.array([places.get(code, np.nan) for code in codes]), names


def write_csv(path: Path, columns: Columns, monitor: Monitor) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(map(as_inert_text, columns))
        for rows in _batches(columns, monitor):
            writer.writerows(zip(*(_cells(column[rows], "") for column in columns.values())))


def write_geoeas(path: Path, title: str, columns: Columns, monitor: Monitor) -> None:
    """The format holds numbers only, so text is numbered from 1 and its name line has the key."""
    numeric = {}
    for name, column in columns.items():
        if column.dtype == object:
            places, names = numbered(column)
            key = ", ".join(f"{place}={code}" for place, code in enumerate(names, 1))
            numeric[f"{name} ({key})" if len(names) <= _MOST_CODES_IN_KEY else name] = places + 1
        else:
            numeric[name] = column
    with path.open("w", encoding="utf-8") as file:
        file.write("\n".join([title, str(len(numeric)), *numeric, ""]))
        for rows in _batches(numeric, monitor):
            cells = (_cells(column[rows], GEOEAS_MISSING) for column in numeric.values())
            file.writelines(" ".join(row) + "\n" for row in zip(*cells))


def _batches(columns: Columns, monitor: Monitor) -> Iterator[slice]:
    count = len(next(iter(columns.values())))
    for start in range(0, count, BATCH):
        monitor.progress(start / count)
        yield slice(start, start + BATCH)


def _cells(values: Any, missing: str) -> list[str]:
    if values.dtype == object:
        return [as_inert_text(value) for value in values]
    return [format_number(value) if value == value else missing for value in values.tolist()]
