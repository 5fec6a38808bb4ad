"""Turns the belt functions' keywords into the settings that the plugin's tools also use."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from ..core.belt.basis import Basis
from ..core.belt.extension import Contract
from ..core.belt.sampling_plan import SHIFT_MINUTES, SamplingPlan, lot_size
from ..core.belt.series import FORMS
from ..core.errors import InputError
from ..core.language import tr
from ..core.monitor import Monitor
from ..core.names import matching
from ..layers.reading.belt_grades import GradeSettings
from ..layers.reading.belt_series import MASS_UNITS, BeltTable, SeriesSettings, read_belt
from ..layers.reading.belt_tonnes import TonnesSettings
from ..layers.reading.table import Table
from ..reports.page import Setting
from .arguments import (
    READING_KEYWORDS,
    TableLike,
    choice,
    listed,
    number,
    positive,
    reading_rules,
    table_from,
)
from .running import Keyword

T = TypeVar("T")
_TIME_UNITS = (None, "minutes", "hours", "seconds", "days", "hhmm")
_TONNES_ARE = (None, "running_total", "since_last")
_MASS_UNITS = (None, *MASS_UNITS[1:])
_SELECTIONS = ("systematic", "stratified", "random")


def keywords(*names: str) -> dict[str, Keyword]:
    """For arguments that are their parameter's name in lower case."""
    return {name.upper(): Keyword(name) for name in names}


SERIES_KEYWORDS = {
    **READING_KEYWORDS,
    **keywords("time_field", "date_field", "mass_field"),
    **keywords("flow_field", "tonnes_field", "interval_tonnes"),
    "INTERVAL": Keyword("interval_minutes"),
    "TIME_UNIT": Keyword("time_unit", _TIME_UNITS),
    "TONNES_ARE": Keyword("tonnes_are", _TONNES_ARE),
    "MASS_UNIT": Keyword("mass_unit", _MASS_UNITS),
}
PLAN_KEYWORDS = keywords(
    "lot_minutes", "lot_tonnes", "target_precision", "target_percent", "confidence", "checks"
)


@dataclass(frozen=True)
class Reading:
    """How to read a table of increments, as `read_belt_series` documents it."""

    time_field: str | None = None
    date_field: str | None = None
    time_unit: str | None = None
    interval_minutes: float | None = None
    flow_field: str | None = None
    tonnes_field: str | None = None
    tonnes_are: str | None = None
    interval_tonnes: float | None = None
    mass_field: str | None = None
    mass_unit: str | None = None
    day_first: bool | None = None
    decimal_mark: str | None = None
    below_detection: str = "half"
    missing_codes: str | Iterable[object] = ()

    @classmethod
    def of(cls, given: Mapping[str, Any]) -> Reading:
        known = [each.name for each in fields(cls)]
        for name in (name for name in given if name not in known):
            raise InputError(
                tr(
                    "There is no argument {name}. Those for reading the table are: {names}.",
                    name=name,
                    names=", ".join(known),
                )
            )
        return cls(**given)

    def table(self, given: TableLike, name: str, monitor: Monitor) -> Table:
        rules = reading_rules(
            self.decimal_mark, self.below_detection, self.missing_codes, self.day_first
        )
        return table_from(given, name, rules, monitor)

    def belt(
        self, given: TableLike, name: str, monitor: Monitor, is_by_tonnes: bool = False
    ) -> BeltTable:
        settings = self._settings(is_by_tonnes)
        return read_belt(self.table(given, name, monitor), settings)

    def question_unused(self, unused: Iterable[str], monitor: Monitor) -> None:
        for name in sorted(SERIES_KEYWORDS[parameter].name for parameter in unused):
            if getattr(self, name) is not None:
                warn_unused(name, monitor)

    def _settings(self, is_by_tonnes: bool) -> SeriesSettings:
        tonnes = TonnesSettings(
            column(self.flow_field, "flow_field"),
            column(self.tonnes_field, "tonnes_field"),
            choice(self.tonnes_are, _TONNES_ARE, "tonnes_are"),
            positive(self.interval_tonnes, "interval_tonnes"),
        )
        has_tonnes = tonnes.flow_field or tonnes.tonnes_field or tonnes.interval
        return SeriesSettings(
            column(self.time_field, "time_field"),
            column(self.date_field, "date_field"),
            choice(self.time_unit, _TIME_UNITS, "time_unit"),
            positive(self.interval_minutes, "interval_minutes"),
            column(self.mass_field, "mass_field"),
            MASS_UNITS[choice(self.mass_unit, _MASS_UNITS, "mass_unit")],
            tonnes if is_by_tonnes or has_tonnes else None,
        )


def warn_unused(name: str, monitor: Monitor) -> None:
    monitor.warn(
        tr("{name} was given, but has no effect with these inputs and choices.", name=name)
    )


def column(value: object, name: str, is_needed: bool = False) -> str:
    """Empty for None."""
    if value is None and not is_needed:
        return ""
    if not isinstance(value, str) or not value.strip():
        raise InputError(
            tr("{name} must be a column's name, not {value}.", name=name, value=repr(value)[:60])
        )
    return value.strip()


def within(value: object, low: float, high: float, name: str) -> float:
    if not low <= (checked := number(value, name)) <= high:
        raise InputError(
            tr(
                "{name} is {value:g}, and must be from {low:g} to {high:g}.",
                name=name,
                value=checked,
                low=low,
                high=high,
            )
        )
    return checked


def form_of(form: object) -> int | None:
    return None if form is None else choice(form, FORMS, "form")


def grades_of(
    names: object, duplicates: object, precision: object, lower: object, upper: object
) -> list[GradeSettings]:
    chosen = listed(names)
    if not chosen or not all(chosen):
        raise InputError(tr("{name} must name one column or more.", name="fields"))
    contracts = map(
        Contract,
        _for_each(chosen, lower, "lower_limit", number),
        _for_each(chosen, upper, "upper_limit", number),
    )
    seconds = (each or "" for each in _for_each(chosen, duplicates, "duplicate_fields", column))
    precisions = _for_each(chosen, precision, "target_precision", positive)
    return list(map(GradeSettings, chosen, seconds, precisions, contracts))


def _for_each(
    grades: Sequence[str], given: Any, name: str, check: Callable[[object, str], T]
) -> list[T | None]:
    """From a list in the grades' order, a mapping by grade or, for one grade, its value."""
    if given is None:
        return [None] * len(grades)
    if hasattr(given, "keys"):
        by_grade = {_grade_named(key, grades, name): value for key, value in dict(given).items()}
        values = [by_grade.get(grade) for grade in grades]
    else:
        values = list(np.atleast_1d(np.array(given, dtype=object)))
    checked = [None if value is None else check(value, name) for value in values]
    if len(checked) != len(grades):
        raise InputError(
            tr(
                "{name} needs an entry for each of the {count} grades: a list in their order, or "
                "a dict by their names. An entry may be None.",
                name=name,
                count=len(grades),
            )
        )
    return checked


def _grade_named(key: object, grades: Sequence[str], name: str) -> str:
    found = matching(str(key), list(grades))
    if len(found) != 1:
        raise InputError(
            tr(
                "{name} has an entry for “{grade}”, which is not one of: {names}.",
                name=name,
                grade=key,
                names="; ".join(grades),
            )
        )
    return found[0]


def plan_of(
    basis: Basis,
    monitor: Monitor,
    *,
    lot_minutes: object,
    lot_tonnes: object,
    target_percent: object,
    selection: object,
    confidence: object,
) -> SamplingPlan:
    minutes, tonnes = positive(lot_minutes, "lot_minutes"), positive(lot_tonnes, "lot_tonnes")
    if minutes and tonnes:
        warn_unused("lot_minutes" if basis.is_tonnes else "lot_tonnes", monitor)
    elif tonnes and not basis.is_tonnes:
        raise InputError(
            tr(
                "The series is spaced by time, so it has no lots of tonnes. Read it again with "
                "its flow or its tonnes."
            )
        )
    return SamplingPlan(
        lot_size(basis, minutes or float(SHIFT_MINUTES), tonnes),
        target_percent=positive(target_percent, "target_percent"),
        selection=choice(selection, _SELECTIONS, "selection"),
        confidence=within(confidence, 50, 99, "confidence") / 100,
    )


def report_settings(given: Mapping[str, Any]) -> list[Setting]:
    """The arguments that have a value, under the labels that the plugin gives them."""
    labels = {
        "increments": tr("Increments"),
        "fields": tr("Grades"),
        "target_precision": tr("Wanted precision (± grade)"),
        "target_percent": tr("Wanted precision (± % of the grade)"),
        "lot_minutes": tr("Length of a lot (minutes)"),
        "lot_tonnes": tr("Tonnes in a lot"),
        "lower_limit": tr("Lower contract limit"),
        "upper_limit": tr("Upper contract limit"),
        "duplicate_fields": tr("Columns of duplicates, for the nuggets"),
        "lot_field": tr("Lot or campaign"),
        "earlier": tr("Increments of an earlier campaign"),
        "checks": tr("Checks of the sampler"),
        "form": tr("Form of the variogram"),
        "selection": tr("Increments are taken"),
        "confidence": tr("Confidence (%)"),
        "interval_minutes": tr("Minutes between increments"),
        "interval_tonnes": tr("Tonnes between increments"),
    }
    return [
        Setting(name, labels.get(name, tr("Reading the table")), _shown(name, value))
        for name, value in given.items()
        if value is not None
    ]


def _shown(name: str, value: Any) -> str:
    if name in ("increments", "earlier", "checks"):
        is_file = isinstance(value, (str, os.PathLike))
        return Path(value).name if is_file else type(value).__name__
    if hasattr(value, "keys"):
        return "; ".join(f"{key} {_shown('', each)}" for key, each in dict(value).items())
    value = value.tolist() if isinstance(value, np.ndarray) else value
    if isinstance(value, Iterable) and not isinstance(value, str):
        return "; ".join(_shown("", each) for each in value)
    return "–" if value is None else f"{value:.7g}" if isinstance(value, float) else str(value)
