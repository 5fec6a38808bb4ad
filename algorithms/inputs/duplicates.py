"""Pairs of duplicates, and the nested ones that split their error."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.belt.duplicates import Duplicates
from ...core.belt.nested import ENOUGH_PAIRS
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from ...layers.reading.table import Table
from .. import parameters as p
from ..job import Job

# Each column's gross sample, split and assay.
_PLACES = {
    "FIELD": (0, 0, 0),
    "REPEAT_FIELD": (0, 0, 1),
    "SPLIT_FIELD": (0, 1, 0),
    "SPLIT_REPEAT_FIELD": (0, 1, 1),
    "DUPLICATE_FIELD": (1, 0, 0),
    "DUPLICATE_REPEAT_FIELD": (1, 0, 1),
    "DUPLICATE_SPLIT_FIELD": (1, 1, 0),
    "DUPLICATE_SPLIT_REPEAT_FIELD": (1, 1, 1),
}


def nested_parameters() -> list[p.Parameter]:
    tip = tr("With these, the error is split into sampling, preparation and assay.")
    return [
        p.explained(p.field("SPLIT_FIELD", tr("Second split of the original"), "INPUT"), tip),
        p.explained(p.field("REPEAT_FIELD", tr("Repeated assay of the original"), "INPUT"), tip),
        *p.advanced(
            p.field("SPLIT_REPEAT_FIELD", tr("Repeated assay of the original's split"), "INPUT"),
            p.field("DUPLICATE_SPLIT_FIELD", tr("Second split of the duplicate"), "INPUT"),
            p.field("DUPLICATE_REPEAT_FIELD", tr("Repeated assay of the duplicate"), "INPUT"),
            p.field(
                "DUPLICATE_SPLIT_REPEAT_FIELD",
                tr("Repeated assay of the duplicate's split"),
                "INPUT",
            ),
        ),
    ]


def read_pairs(
    table: Table, first: str, second: str, is_series: bool = True
) -> tuple[Duplicates, Ints]:
    """The usable pairs of two columns, and their rows. In a series, few rows have a duplicate."""
    if table.named(first) == table.named(second):
        raise InputError(tr("The original and the duplicate are the same column. Choose two."))
    routine, test = (table.assays(table.named(name)) for name in (first, second))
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


def read_nested(job: Job, table: Table, rows: Ints) -> Floats | None:
    """The results of those rows, as `split_error` takes them. None for plain pairs."""
    names = {key: table.named(job.text(key)) for key in _PLACES if job.has(key)}
    if len(names) == 2:
        return None
    if len(set(names.values())) < len(names):
        raise InputError(tr("One column was chosen for two results. Give each its own."))
    results = np.full((len(rows), 2, 2, 2), np.nan)
    for key, name in names.items():
        values = table.assays(name)[rows]
        what = tr("empty or negative, so the lot counts without it")
        table.count_cells(name, rows[~(values >= 0)], what, table.monitor.warn)
        results[(..., *_PLACES[key])] = np.where(values >= 0, values, np.nan)
    return results


def question_count(pairs: int, monitor: Monitor) -> None:
    if pairs < ENOUGH_PAIRS:
        monitor.warn(tr("{count} pairs of duplicates are few. Take 20 or more.", count=pairs))
