"""The grades of a statement, with their names and units."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..language import tr
from ..monitor import Monitor
from ..notation import split_list
from ..remarks import Remedy
from ..resources.block_set import Blocks
from ..resources.statement import GRADE_UNITS, Element, GradeUnit
from ..units import unit_in, unit_named
from .tonnage import warn_of_overruled_header

_PRECIOUS = ("au", "ag", "pt", "pd")


@dataclass(frozen=True)
class ElementSettings:
    """`names` are what to call the `fields`, as typed: `Fe; SiO2`. `unit` is the first grade's,
    and one of `other_units` serves all the others.
    """

    fields: tuple[str, ...] = ()
    names: str = ""
    unit: GradeUnit | None = None
    other_units: tuple[str, ...] = ()


def stated_elements(blocks: Blocks, settings: ElementSettings, monitor: Monitor) -> list[Element]:
    columns = list(dict.fromkeys(map(blocks.table.named, settings.fields)))
    labels = split_list(settings.names) if len(columns) > 1 else [settings.names]
    typed = _typed_units(settings.other_units, len(columns) - 1)
    elements: list[Element] = []
    for place, column in enumerate(columns):
        assayed = blocks.estimates.get(column, column)
        grades = blocks.table.grades(column)[blocks.located]
        marked = blocks.table.unit(column) or unit_in(assayed)
        if marked == "ppb":
            raise InputError(
                tr("The grade is marked as ppb. Divide it by 1000, and state it as ppm or g/t.")
            )
        if not place:
            unit = _first_unit(settings.unit, marked, monitor)
        elif typed:
            unit = typed[place - 1]
        else:
            unit = grade_unit(marked) or _like_first(column, assayed, elements[0].unit, monitor)
        _check_purity(column, grades, unit, "OTHER_UNITS" if place else "GRADE_UNIT")
        usual = tr("Grade") if assayed == "estimate" else _without_unit(assayed)
        label = labels[place] if place < len(labels) else ""
        elements.append(Element(label or usual, grades, unit))
    return elements


def grade_unit(symbol: str) -> GradeUnit | None:
    return next((unit for unit in GRADE_UNITS if unit.symbol == symbol), None)


def _without_unit(name: str) -> str:
    """The report gives the unit beside the name."""
    if not unit_in(name):
        return name
    # The unit is in brackets, or is the last word, or a closing %.
    return re.sub(r"\s*([(\[].*|[_ ,][^_ ,]+|%)$", "", name) or name


def _unit_remedy(setting: str) -> Remedy:
    return Remedy(tr("Give the grade's unit"), setting)


def _typed_units(words: tuple[str, ...], count: int) -> list[GradeUnit]:
    units = [unit for word in words if (unit := grade_unit(unit_named(word) or word))]
    if len(units) != len(words) or len(units) not in (0, 1, count):
        raise InputError(
            tr(
                "OTHER_UNITS needs one unit for each of OTHER_FIELDS, out of: {units}.",
                units="; ".join(unit.symbol for unit in GRADE_UNITS),
            )
        )
    return units * count if len(units) == 1 else units


def _first_unit(chosen: GradeUnit | None, in_header: str, monitor: Monitor) -> GradeUnit:
    """Percent is only the default, so a header that says otherwise outweighs it."""
    usual, marked = chosen or GRADE_UNITS[0], grade_unit(in_header)
    if marked is None or marked.pure == usual.pure:
        return usual
    if chosen:
        warn_of_overruled_header(chosen.symbol, in_header, monitor)
        return chosen
    monitor.warn(
        tr("The grade was taken as {unit}, as its header says.", unit=in_header),
        _unit_remedy("GRADE_UNIT"),
    )
    monitor.settle("GRADE_UNIT", in_header)
    return marked


def _like_first(column: str, assayed: str, first: GradeUnit, monitor: Monitor) -> GradeUnit:
    # Nobody assays silver or gold in percent, whatever the copper beside it is in.
    is_precious = assayed.lower().split("_")[0] in _PRECIOUS
    facts, remedy = {"name": column, "unit": first.symbol}, _unit_remedy("OTHER_UNITS")
    if is_precious != (first.symbol not in ("%", "t/t")):
        raise InputError(
            tr("The unit of “{name}” is not known, and may not be {unit}.", **facts), remedy
        )
    monitor.note(tr("“{name}” was taken as {unit}, like the first grade.", **facts), remedy)
    return first


def _check_purity(column: str, grades: Floats, unit: GradeUnit, setting: str) -> None:
    if (grades > unit.pure).any():
        raise InputError(
            tr(
                "“{name}” reaches {high:g}, which is more than pure metal in {unit}.",
                name=column,
                high=np.nanmax(grades),
                unit=unit.symbol,
            ),
            _unit_remedy(setting),
        )
