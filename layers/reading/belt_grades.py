"""The grades of a belt study, each with its series, its duplicates and its lots."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Ints
from ...core.belt.campaign import Campaign, Grade
from ...core.belt.extension import Contract
from ...core.errors import InputError
from ...core.language import tr
from ...core.remarks import Remedy
from .belt_duplicates import read_pairs
from .belt_series import BeltTable
from .table import Table

MOST_LOTS = 500


@dataclass(frozen=True)
class GradeSettings:
    field: str
    duplicate_field: str = ""
    precision: float | None = None
    contract: Contract = Contract()


def read_campaign(
    belt: BeltTable, wanted: Sequence[GradeSettings], form: int | None, lot_field: str = ""
) -> Campaign:
    """With no `form`, it is mass-weighted if the masses vary, and otherwise absolute."""
    form = belt.usual_form if form is None else form
    lots, lot_names = _lots(belt.table, lot_field) if lot_field else (None, [])
    return Campaign([read_grade(belt, each, form, lots) for each in wanted], lot_names)


def read_grade(
    belt: BeltTable, wanted: GradeSettings, form: int, lots: Ints | None = None
) -> Grade:
    name, second = belt.table.named(wanted.field), wanted.duplicate_field
    series = belt.series(name, form, lots)
    duplicates = (
        read_pairs(belt.table, name, second, skipped=belt.is_overlap)[0] if second else None
    )
    return Grade(name, form, series, duplicates, wanted.precision, wanted.contract)


def _lots(table: Table, field: str) -> tuple[Ints, list[str]]:
    """Each row's lot, or -1, and the lots' names."""
    name = table.named(field)
    codes = table.codes(name)
    names = sorted(set(codes) - {""})
    if len(names) > MOST_LOTS:
        raise InputError(
            tr(
                "“{name}” has over {limit} values, which is too many for lots.",
                name=name,
                limit=MOST_LOTS,
            ),
            Remedy(tr("Choose a column of codes"), "LOT_FIELD"),
        )
    places = {code: place for place, code in enumerate(names)}
    lots = np.array([places.get(code, -1) for code in codes])
    table.count_left_out(lots < 0, tr("no value in “{name}”", name=name))
    return lots, names
