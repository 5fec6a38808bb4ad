"""The grades of a statement, each with a unit that was given, read, inferred or asked for."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..language import tr
from ..monitor import Monitor
from ..notation import round_significant, split_list
from ..remarks import Remedy
from ..resources.amounts import FOOT, LengthUnit
from ..resources.block_set import Blocks
from ..resources.statement import GRADE_UNITS, NO_GRADE, PERCENT, UNKNOWN, Element, GradeUnit
from ..substances import is_coal_quality, is_no_grade, likely_units, substance_in, usual_grade
from ..units import unit_in, unit_named, without_grade_unit, words_of
from .tonnage import warn_of_overruled_header

# As a user types them, in the order of GRADE_UNIT's choices.
UNIT_WORDS = (*(unit.symbol for unit in GRADE_UNITS), "none")
_USUAL_WORDS = ("%", "g/t", "ppm", "oz/st", "ppb", UNIT_WORDS[-1])
# In a list of units, one that is left to the data.
_OPEN = "?"
# After an element, these are seldom units: Fe_g is the global iron, and Cu_st a soluble copper.
_FALSE_UNITS = ("g", "m", "st", "lt")


@dataclass(frozen=True)
class ElementSettings:
    """`names` are what to call the `fields`, as typed: `Fe; SiO2`. `unit` is the first grade's,
    and one of `other_units` serves all the others. A unit that `may_be_default` is the percent
    that saved models hold whether or not anybody chose it. Programs that give no unit rely on that
    default too, so a first grade whose name says nothing `falls_to_percent`, with a warning.
    """

    fields: tuple[str, ...] = ()
    names: str = ""
    unit: GradeUnit | None = None
    other_units: tuple[str, ...] = ()
    may_be_default: bool = False
    falls_to_percent: bool = True


@dataclass(frozen=True, eq=False)
class _Column:
    """`name` is the assay's, and `marked` the unit that the data state. `remedy` gives a unit."""

    name: str
    grades: Floats
    marked: str
    first: Element | None
    is_in_feet: bool
    remedy: Callable[[str, str], Remedy]

    def remedies(self, words: Sequence[str], but: str = "") -> list[Remedy]:
        return [self.remedy(self.name, word) for word in dict.fromkeys(words) if word != but]

    @property
    def is_no_grade(self) -> bool:
        """A recovery in g/t is a recovered grade."""
        return is_no_grade(self.name) and self.marked not in ("g/t", "ppm", "ppb", "oz/st")

    @property
    def likely(self) -> tuple[str, ...]:
        """Empty where the name says nothing, or holds a unit that we cannot read."""
        substance, rest = substance_in(self.name), without_grade_unit(self.name)
        if substance is None or "/" in rest or {"oz", "lb", "dwt"} & {*words_of(rest)}:
            return ()
        return likely_units(substance, self.grades, self.first is None, self.is_in_feet)


def stated_elements(
    blocks: Blocks, length: LengthUnit, settings: ElementSettings, monitor: Monitor
) -> list[Element]:
    names = list(dict.fromkeys(map(blocks.table.named, settings.fields)))
    labels = split_list(settings.names) if len(names) > 1 else [settings.names]
    typed = _typed_units(settings.other_units, len(names) - 1)
    elements: list[Element] = []
    for place, name in enumerate(names):
        assayed = blocks.estimates.get(name, name)
        marked = blocks.table.unit(name) or unit_in(assayed)
        column = _Column(
            name=assayed,
            grades=blocks.table.grades(name)[blocks.located],
            marked="" if marked in _FALSE_UNITS and substance_in(assayed) else marked,
            first=elements[0] if place else None,
            is_in_feet=length == FOOT,
            remedy=partial(_other_remedy, typed, place - 1) if place else _first_remedy,
        )
        given = grade_unit(typed[place - 1]) if place else settings.unit
        is_overruled = not place and settings.may_be_default and _cannot_be_percent(column)
        if not (place or given) and settings.falls_to_percent and _says_nothing(column):
            element = _assumed(column, monitor)
        else:
            element = _element(column, None if is_overruled else given, is_overruled, monitor)
        usual = tr("Grade") if assayed == "estimate" else _without_unit(assayed)
        label = labels[place] if place < len(labels) else ""
        elements.append(replace(element, name=label or usual))
    monitor.settle("GRADE_UNIT", elements[0].unit.symbol or "–")
    return elements


def grade_unit(word: str) -> GradeUnit | None:
    return dict(zip(UNIT_WORDS, (*GRADE_UNITS, NO_GRADE))).get(word)


def unit_word(unit: GradeUnit) -> str:
    return unit.symbol if unit.metal else UNIT_WORDS[-1]


def _element(
    column: _Column, given: GradeUnit | None, is_overruled: bool, monitor: Monitor
) -> Element:
    element, marked = partial(Element, "", column.grades, assay=column.name), column.marked
    read = grade_unit(marked)
    if given:
        if given.metal and read and read.pure != given.pure:
            warn_of_overruled_header(given.symbol, marked, monitor)
        _question(column, given, monitor)
        return element(given, source="given")
    if column.is_no_grade or (marked and not (read and read.metal)):
        monitor.note(tr("“{name}” is not a grade by mass, so it has no metal.", name=column.name))
        is_share = is_coal_quality(column.name) and 1 < np.nanmax(column.grades, initial=0) <= 100
        symbol = "" if read is NO_GRADE else marked or ("%" if is_share else "")
        return element(replace(NO_GRADE, symbol=symbol))
    if read:
        text = tr("“{name}” is in {unit}, as the data say.", name=column.name, unit=marked)
        monitor.say(is_overruled, text)
        _question(column, read, monitor)
        return element(read)
    if inferred := _inferred(column, monitor):
        return element(inferred, source="inferred")
    _ask(column, monitor)
    return element(UNKNOWN)


def _cannot_be_percent(column: _Column) -> bool:
    substance = substance_in(column.name)
    is_precious = bool(substance and substance.in_g_t)
    return column.marked != "%" and (bool(column.marked) or is_precious or column.is_no_grade)


def _says_nothing(column: _Column) -> bool:
    has_sign = column.marked or column.is_no_grade or substance_in(column.name)
    return not has_sign and np.nanmax(column.grades, initial=0) <= PERCENT.pure


def _assumed(column: _Column, monitor: Monitor) -> Element:
    monitor.warn(
        tr(
            "What unit is “{name}” in? The data give none, so it was taken as percent. If it is "
            "in g/t or ppm, the metal is 10,000 times too much.",
            name=column.name,
        ),
        *column.remedies(_USUAL_WORDS),
    )
    return Element("", column.grades, PERCENT, assay=column.name, source="assumed")


def _inferred(column: _Column, monitor: Monitor) -> GradeUnit | None:
    likely, first = column.likely, column.first
    if first and likely in (("g/t", "oz/st"), ("%", "t/t")):
        # One laboratory gives gold and silver alike, and one table gives all its oxides alike.
        of_first = substance_in(first.assay)
        is_precious = bool(of_first and of_first.in_g_t)
        symbol = "g/t" if first.unit.symbol == "ppm" else first.unit.symbol
        if symbol in likely and is_precious == ("g/t" in likely):
            likely = (symbol,)
    if len(likely) != 1:
        return None
    # The first remedy confirms it.
    other = {"g/t": "oz/st", "%": "ppm", "ppm": "ppb", "t/t": "%"}.get(likely[0], "g/t")
    monitor.say(
        likely != ("%",),
        tr(
            "The data give no unit for “{name}”. It was inferred to be {unit}, from the name and "
            "from values around {usual:g}.",
            name=column.name,
            unit=likely[0],
            usual=round_significant(usual_grade(column.grades), 2),
        ),
        *column.remedies([*likely, other]),
    )
    return grade_unit(likely[0])


def _ask(column: _Column, monitor: Monitor) -> None:
    highest = np.nanmax(column.grades, initial=0)
    words = column.likely or _USUAL_WORDS
    monitor.warn(
        tr(
            "What unit is “{name}” in? The data give none, and neither its name nor its values, "
            "which reach {high:g}, settle it. Until you say, it is stated with no unit and no "
            "metal.",
            name=column.name,
            high=round_significant(highest, 3),
        ),
        *column.remedies(words, but="%" if highest > PERCENT.pure else ""),
    )


def _question(column: _Column, unit: GradeUnit, monitor: Monitor) -> None:
    """Of a unit that was given or read."""
    if not unit.metal:
        return
    substance, usual = substance_in(column.name), usual_grade(column.grades)
    others = column.remedies(column.likely or ("g/t", "ppm"), but=unit.symbol)
    if (column.grades > unit.pure).any():
        raise InputError(
            tr(
                "“{name}” reaches {high:g}, which is more than pure metal in {unit}.",
                name=column.name,
                high=np.nanmax(column.grades),
                unit=unit.symbol,
            ),
            *others,
        )
    ppm = 1e6 * usual / unit.pure
    if column.is_no_grade:
        monitor.warn(
            tr("“{name}” does not look like a grade, but was given a metal.", name=column.name),
            column.remedy(column.name, UNIT_WORDS[-1]),
        )
    elif substance and (ppm > substance.most or (column.first is None and ppm < substance.least)):
        monitor.warn(
            tr(
                "“{name}” was taken as {unit}, but a grade around {usual:g} {unit} is hard to "
                "believe. Check the unit, since the metal depends on it.",
                name=column.name,
                unit=unit.symbol,
                usual=round_significant(usual, 2),
            ),
            *others,
        )


def _action(name: str, word: str) -> str:
    if word == UNIT_WORDS[-1]:
        return tr("Take “{name}” as no grade", name=name)
    return tr("Take “{name}” as {unit}", name=name, unit=word)


def _first_remedy(name: str, word: str) -> Remedy:
    return Remedy(_action(name, word), "GRADE_UNIT", UNIT_WORDS.index(word))


def _other_remedy(typed: list[str], place: int, name: str, word: str) -> Remedy:
    """It keeps the units that the other grades were given."""
    words = [*typed[:place], word, *typed[place + 1 :]]
    return Remedy(_action(name, word), "OTHER_UNITS", ",".join(words))


def _without_unit(name: str) -> str:
    """The report gives the unit beside the name."""
    if (bare := without_grade_unit(name)) != name or not unit_in(name):
        return bare or name
    # The unit is in brackets, or is the last word.
    return re.sub(r"\s*([(\[].*|[_ ,][^_ ,]+)$", "", name) or name


def _typed_units(typed: tuple[str, ...], count: int) -> list[str]:
    words = [unit_named(word) or word.casefold() for word in typed] or [_OPEN]
    if not {*words} <= {*UNIT_WORDS, _OPEN} or len(words) not in (1, count):
        raise InputError(
            tr(
                "OTHER_UNITS needs one unit for each of OTHER_FIELDS, out of: {units}.",
                units="; ".join((*UNIT_WORDS, _OPEN)),
            )
        )
    return words * count if len(words) == 1 else words
