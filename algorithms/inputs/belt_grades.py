"""The grades of a belt study, each with its series, its target and its contract."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Ints
from ...core.belt.duplicates import Duplicates
from ...core.belt.extension import Contract
from ...core.belt.sampler_check import SamplerErrors
from ...core.belt.series import ABSOLUTE, MASS_WEIGHTED, Series, needs_weighting
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import parse_number
from ...layers.formats.text_exports import numbered
from ...layers.reading.table import Table
from ..job import Job
from .belt import BeltTable, form_names
from .duplicates import read_pairs
from .lot import read_samplers

MOST_LOTS = 500


@dataclass(frozen=True, eq=False)
class Grade:
    name: str
    form: int
    series: Series
    duplicates: Duplicates | None
    precision: float | None = None
    contract: Contract = Contract()
    sampler: SamplerErrors = SamplerErrors()


def read_lot_codes(job: Job, table: Table) -> tuple[Ints | None, list[str]]:
    """Each row's lot, or -1, and the lots' names."""
    if not job.has("LOT_FIELD"):
        return None, []
    name = table.named(job.text("LOT_FIELD"))
    lots, names = numbered(table.codes(name))
    if len(names) > MOST_LOTS:
        raise InputError(
            tr("LOT_FIELD has over {limit} values. Choose a column of codes.", limit=MOST_LOTS)
        )
    table.count_left_out(np.isnan(lots), tr("no value in “{name}”", name=name))
    return np.nan_to_num(lots, nan=-1).astype(int), names


def read_grades(job: Job, found: BeltTable, lots: Ints | None) -> list[Grade]:
    grades = read_campaign(job, found, lots, _form(job, found))
    precisions, lowers, uppers = (
        [parse_number(item, name) if item else None for item in _entries(job, name)]
        for name in ("TARGET_PRECISION", "LOWER_LIMIT", "UPPER_LIMIT")
    )
    samplers = read_samplers(job, [grade.name for grade in grades])
    return [
        replace(grade, precision=precision, contract=Contract(lower, upper), sampler=sampler)
        for grade, precision, lower, upper, sampler in zip(
            grades, precisions, lowers, uppers, samplers
        )
    ]


def read_campaign(job: Job, found: BeltTable, lots: Ints | None, form: int) -> list[Grade]:
    """The grades' series and duplicates alone."""
    names = map(found.table.named, job.texts("FIELDS"))
    return [
        Grade(
            name,
            form,
            found.series(name, form, lots),
            read_pairs(found.table, name, duplicate)[0] if duplicate else None,
        )
        for name, duplicate in zip(names, _entries(job, "DUPLICATE_FIELDS"))
    ]


def _form(job: Job, found: BeltTable) -> int:
    if chosen := job.choice("FORM"):
        return chosen - 1
    form = MASS_WEIGHTED if needs_weighting(found.masses, found.basis) else ABSOLUTE
    job.settle("FORM", form_names()[form])
    return form


def _entries(job: Job, parameter: str) -> list[str]:
    """One for each grade. It may be blank."""
    items = [item.strip() for item in job.text(parameter).split(";")]
    count = len(job.texts("FIELDS"))
    if any(items) and len(items) != count:
        raise InputError(
            tr(
                "{name} needs an entry for each of the {count} grades, separated by semicolons. An "
                "entry may be blank.",
                name=parameter,
                count=count,
            )
        )
    return items if any(items) else [""] * count
