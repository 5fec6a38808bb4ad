"""Pairs of duplicates, and the nested ones that split their error."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...core.arrays import Flags, Floats, Ints
from ...core.belt.bias import bias_test, outlying_pairs, tolerance_of
from ...core.belt.duplicates import Duplicates
from ...core.belt.nested import question_count, require_pairs
from ...core.belt.sampler_check import SamplerCheck
from ...core.errors import InputError
from ...core.language import tr
from .table import Table

# Each column's gross sample, split and assay.
PLACES = {
    "FIELD": (0, 0, 0),
    "REPEAT_FIELD": (0, 0, 1),
    "SPLIT_FIELD": (0, 1, 0),
    "SPLIT_REPEAT_FIELD": (0, 1, 1),
    "DUPLICATE_FIELD": (1, 0, 0),
    "DUPLICATE_REPEAT_FIELD": (1, 0, 1),
    "DUPLICATE_SPLIT_FIELD": (1, 1, 0),
    "DUPLICATE_SPLIT_REPEAT_FIELD": (1, 1, 1),
}


def read_sampler_check(
    table: Table,
    fields: Mapping[str, str],
    tolerable_bias: float | None,
    tolerable_percent: float | None,
    confidence: float,
) -> SamplerCheck:
    """`fields` are the chosen columns, under their keys in `PLACES`."""
    pairs, rows = read_pairs(table, fields["FIELD"], fields["DUPLICATE_FIELD"], is_series=False)
    question_count(len(rows), table.monitor)
    check = SamplerCheck(
        pairs,
        table.row_numbers[rows],
        outlying_pairs(pairs),
        bias_test(pairs, tolerance_of(pairs, tolerable_bias, tolerable_percent), confidence),
        _nested(table, fields, rows),
    )
    if check.split:
        require_pairs(check.split.pairs)
    return check


def read_pairs(
    table: Table, first: str, second: str, is_series: bool = True, skipped: Flags | None = None
) -> tuple[Duplicates, Ints]:
    """The usable pairs of two columns, and their rows. In a series, few rows have a duplicate."""
    if table.named(first) == table.named(second):
        raise InputError(tr("The original and the duplicate are the same column. Choose two."))
    routine, test = (table.assays(table.named(name)) for name in (first, second))
    if skipped is not None:
        routine = np.where(skipped, np.nan, routine)
    is_pair = ~np.isnan(routine + test)
    usable = (routine >= 0) & (test >= 0) & (routine + test > 0)
    if is_series:
        table.monitor.note(
            tr(
                "“{name}” has a duplicate in {count} {count:row|rows}.",
                name=first,
                count=int(is_pair.sum()),
            )
        )
    else:
        table.count_left_out(~is_pair, tr("not a pair of duplicates"))
    table.count_left_out(is_pair & ~usable, tr("a pair that is zero or negative"))
    if not usable.any():
        raise InputError(
            tr("{table} has no row with both an original and a duplicate.", table=table.title)
        )
    return Duplicates(routine[usable], test[usable]), np.flatnonzero(usable)


def _nested(table: Table, fields: Mapping[str, str], rows: Ints) -> Floats | None:
    """The results of those rows, as `split_error` takes them. None for plain pairs."""
    names = {key: table.named(fields[key]) for key in PLACES if fields.get(key)}
    if len(names) == 2:
        return None
    if len(set(names.values())) < len(names):
        raise InputError(tr("One column was chosen for two results. Give each its own."))
    results = np.full((len(rows), 2, 2, 2), np.nan)
    for key, name in names.items():
        values = table.assays(name)[rows]
        what = tr("empty or negative, so the lot counts without it")
        table.count_cells(name, rows[~(values >= 0)], what, table.monitor.warn)
        results[(..., *PLACES[key])] = np.where(values >= 0, values, np.nan)
    return results
