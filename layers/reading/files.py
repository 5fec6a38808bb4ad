"""A text file, a workbook or a mining package's table becomes a `Table`, with no QGIS."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.notation import parse_size
from ..formats import spreadsheets
from ..formats.block_headers import BlockHeader, split_header
from ..formats.drawings import MOST_ROWS
from ..formats.signatures import misnaming
from ..formats.text_files import read_text_file
from ..record import Record
from . import mine_files
from .headers import coordinate_columns
from .reading_rules import ReadingRules
from .sheet import trim
from .size_columns import size_columns
from .table import Table

TEXT_SUFFIXES = (".csv", ".tsv", ".tab", ".txt", ".dat", ".eas", ".gslib", ".out", ".prn")


def is_table_file(path: Path) -> bool:
    return path.suffix.lower() in TEXT_SUFFIXES + spreadsheets.SUFFIXES + mine_files.TABLE_SUFFIXES


def read_file(path: Path, sheet_name: str | None, rules: ReadingRules, monitor: Monitor) -> Table:
    if path.suffix.lower() in mine_files.TABLE_SUFFIXES:
        return _read_mine_file(path, sheet_name, rules, monitor)
    try:
        if path.suffix.lower() in spreadsheets.SUFFIXES:
            sheet = spreadsheets.read_workbook(path, sheet_name, monitor)
        else:
            if error := misnaming(path):
                raise error
            sheet = read_text_file(path)
    except OSError as error:
        raise mine_files.unreadable(path, error) from None
    monitor.check()
    sheet, header = split_header(sheet, path)
    found = trim(sheet, path.name)
    for reason, count in found.left_out.items():
        monitor.note(
            tr(
                "{table}: {count} {count:row is|rows are} not data: {reason}.",
                table=path.name,
                count=count,
                reason=reason,
            )
        )
    # Semicolons are what a spreadsheet writes where the comma is the decimal mark.
    mark = "," if sheet.delimiter == ";" else "."
    columns = dict(zip(found.names, found.columns))
    table = with_rows(
        Table(
            path.name,
            columns,
            found.row_numbers,
            monitor,
            rules,
            usual_mark=mark,
            units=found.units,
        )
    )
    return _as_declared(table, header)


def _read_mine_file(
    path: Path, element: str | None, rules: ReadingRules, monitor: Monitor
) -> Table:
    found = mine_files.read_columns(path, element, monitor)
    if found.is_tilted:
        monitor.warn(
            tr(
                "{table} is a tilted block model. Its centres were read as points, and cannot "
                "serve as blocks.",
                table=path.name,
            )
        )
    rows = np.arange(len(next(iter(found.values.values())))) + 1
    record = Record(rotation=found.rotation)
    return with_rows(Table(path.name, found.values, rows, monitor, rules, record=record))


def _as_declared(table: Table, header: BlockHeader) -> Table:
    """Empties the declared missing codes, and moves corners to centres."""
    columns = dict(table.columns)
    own_sizes = size_columns(table.names)
    for name in (name for name in header.defaults if name in columns):
        is_default = table.parse(name).values == header.defaults[name]
        if is_default.any():
            columns[name] = ["" if flag else cell for flag, cell in zip(is_default, columns[name])]
            table.count_cells(
                name,
                np.flatnonzero(is_default),
                tr("marked with a missing-value code"),
                table.monitor.note,
            )
    if header.corner:
        sizes: list[Any] = [table.numbers(name) for name in own_sizes]
        sizes = sizes or list(parse_size(header.size, table.title))
        for name, size in zip(coordinate_columns(table.names).values(), sizes):
            columns[name] = table.numbers(name, is_position=True) - header.corner * size / 2
        table.monitor.note(
            tr(
                "{table} gives the blocks' corners, which were moved to their centres.",
                table=table.title,
            )
        )
    # Sub-blocks have sizes of their own, and the header's is only the parent's.
    record = Record(block_size="" if own_sizes else header.size, rotation=header.rotation)
    return table if header == BlockHeader() else replace(table, columns=columns, record=record)


def check_row_count(title: str, total: int) -> None:
    if total > MOST_ROWS:
        raise InputError(
            tr(
                "{table} has {count:,} rows, and the limit is {limit:,}. Filter or split it.",
                table=title,
                count=total,
                limit=MOST_ROWS,
            )
        )


def no_rows_error(title: str) -> InputError:
    return InputError(tr("{table} has no rows. Check the file, filter or selection.", table=title))


def with_rows(table: Table) -> Table:
    if not len(table):
        raise no_rows_error(table.title)
    return table
