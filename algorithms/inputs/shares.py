"""Columns of shares, such as grades and yields, that may be percentages or fractions."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.remarks import Remedy
from ...layers.reading.table import Table
from .. import parameters as p
from ..job import Job


def share_parameters(name: str, label: str, unit_label: str) -> list[p.Parameter]:
    return [
        p.field(f"{name}_FIELD", label, "INPUT", optional=False),
        p.choice(f"{name}_UNIT", unit_label, ["%", tr("Fraction")]),
    ]


def read_fractions(job: Job, table: Table, name: str) -> Floats:
    column = table.named(job.text(f"{name}_FIELD"))
    whole = (100, 1)[job.choice(f"{name}_UNIT")]
    values = table.numbers(column)
    if len(wrong := np.flatnonzero((values < 0) | (values > whole))):
        as_percentages = Remedy(tr("Read the values as percentages"), f"{name}_UNIT", 0)
        remedies = [as_percentages] if whole == 1 else []
        raise InputError(
            tr(
                "“{name}” must be from 0 to {whole}, but has {example}.",
                name=column,
                whole=whole,
                example=table.example(column, wrong),
            ),
            *remedies,
        )
    if whole == 100 and not (values > 1).any():
        job.monitor.warn(
            tr("“{name}” was read as percentages, but none is above 1.", name=column),
            Remedy(tr("Read the values as fractions"), f"{name}_UNIT", 1),
        )
    return values / whole
