"""Columns of shares, such as grades and yields, that may be percentages or fractions."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.language import tr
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
        raise InputError(
            tr(
                "“{name}” must be from 0 to {whole}, but has {example}. If it is a percentage, "
                "say so in {parameter}.",
                name=column,
                whole=whole,
                example=table.example(column, wrong),
                parameter=f"{name}_UNIT",
            )
        )
    if whole == 100 and not (values > 1).any():
        job.monitor.warn(
            tr(
                "“{name}” was read as percentages, but none is above 1. If they are fractions, "
                "set {parameter}.",
                name=column,
                parameter=f"{name}_UNIT",
            )
        )
    return values / whole
