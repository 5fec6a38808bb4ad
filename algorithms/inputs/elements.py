"""The grades of a statement, with their names and units."""

from __future__ import annotations

import re

import numpy as np

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import split_list
from ...core.resources.statement import GRADE_UNITS, Element, GradeUnit
from ...core.units import unit_in, unit_named
from ...layers.reading.block_table import BlockTable
from ..job import Job


def read_elements(job: Job, blocks: BlockTable) -> list[Element]:
    """FIELD, and then the others."""
    fields = [job.text("FIELD"), *job.texts("OTHER_FIELDS")]
    columns = list(dict.fromkeys(map(blocks.table.named, fields)))
    labels = split_list(job.text("METAL_NAME")) if len(columns) > 1 else [job.text("METAL_NAME")]
    typed = _typed_units(job, len(columns) - 1)
    elements: list[Element] = []
    for place, column in enumerate(columns):
        assayed = job.record.grades.get(column, column)
        read = blocks.table.numbers if column in job.record.grades else blocks.table.grades
        grades = read(column)[blocks.located]
        marked = blocks.table.unit(column) or unit_in(assayed)
        if marked == "ppb":
            raise InputError(
                tr("The grade is marked as ppb. Divide it by 1000, and state it as ppm or g/t.")
            )
        if not place:
            unit = _first_unit(job, marked)
        else:
            unit = typed[place - 1] if typed else _other_unit(job, column, marked, elements[0].unit)
        _check_purity(column, grades, unit, "OTHER_UNITS" if place else "GRADE_UNIT")
        usual = tr("Grade") if assayed == "estimate" else _without_unit(assayed)
        label = labels[place] if place < len(labels) else ""
        elements.append(Element(label or usual, grades, unit))
    return elements


def _without_unit(name: str) -> str:
    """The report gives the unit beside the name."""
    if not unit_in(name):
        return name
    # The unit is in brackets, or is the last word, or a closing %.
    return re.sub(r"\s*([(\[].*|[_ ,][^_ ,]+|%)$", "", name) or name


def _unit_marked(symbol: str) -> GradeUnit | None:
    return next((unit for unit in GRADE_UNITS if unit.symbol == symbol), None)


def _typed_units(job: Job, count: int) -> list[GradeUnit]:
    words = split_list(job.text("OTHER_UNITS"), ";,")
    units = [unit for word in words if (unit := _unit_marked(unit_named(word) or word))]
    if len(units) != len(words) or len(units) not in (0, 1, count):
        raise InputError(
            tr(
                "OTHER_UNITS needs one unit for each of OTHER_FIELDS, out of: {units}.",
                units="; ".join(unit.symbol for unit in GRADE_UNITS),
            )
        )
    return units * count if len(units) == 1 else units


def _other_unit(job: Job, column: str, in_header: str, first: GradeUnit) -> GradeUnit:
    if marked := _unit_marked(in_header):
        return marked
    # Nobody assays silver or gold in percent, whatever the copper beside it is in.
    element = job.record.grades.get(column, column).lower().split("_")[0]
    is_precious = element in ("au", "ag", "pt", "pd")
    is_unit_of_precious = first.symbol not in ("%", "t/t")
    if is_precious != is_unit_of_precious:
        raise InputError(
            tr(
                "The unit of “{name}” is not known, and may not be {unit}. Set OTHER_UNITS.",
                name=column,
                unit=first.symbol,
            )
        )
    job.monitor.note(
        tr(
            "“{name}” was taken as {unit}, like the first grade (see OTHER_UNITS).",
            name=column,
            unit=first.symbol,
        )
    )
    return first


def _check_purity(column: str, grades: Floats, unit: GradeUnit, parameter: str) -> None:
    if (grades > unit.pure).any():
        raise InputError(
            tr(
                "“{name}” reaches {high:g}, which is more than pure metal in {unit}. Check "
                "{parameter}.",
                name=column,
                high=np.nanmax(grades),
                unit=unit.symbol,
                parameter=parameter,
            )
        )


def _first_unit(job: Job, in_header: str) -> GradeUnit:
    """Percent is only the default, so a header that says otherwise outweighs it."""
    chosen = GRADE_UNITS[job.choice("GRADE_UNIT")]
    marked = _unit_marked(in_header)
    if marked is None or marked.pure == chosen.pure:
        return chosen
    if job.choice("GRADE_UNIT"):
        job.monitor.warn(
            tr(
                "{parameter} was followed, but the header says {unit}.",
                parameter="GRADE_UNIT",
                unit=in_header,
            )
        )
        return chosen
    job.monitor.warn(
        tr("The grade was taken as {unit}, as its header says (see GRADE_UNIT).", unit=in_header)
    )
    job.settle("GRADE_UNIT", in_header)
    return marked
