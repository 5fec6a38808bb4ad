"""The table that every algorithm reads, whether it came from a layer or from a file."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import Any

import numpy as np

from ...core.arrays import Flags, Floats, Ints, Texts
from ...core.errors import InputError
from ...core.fields import count_left_out, one_column
from ...core.language import tr
from ...core.monitor import Monitor
from ...core.names import code_key, matching, tidy
from ...core.notation import round_significant
from ...core.remarks import Remedy
from ...core.units import unit_in
from ..record import Record
from . import cells, suspect_values
from .fillers import question_filler
from .headers import recognised, role_in_words
from .reading_rules import ReadingRules
from .times import AmbiguousDates, Moments, read_moments

# A laboratory uses a few words for what it could not measure. A log has more, and whole numbers.
_FEW_WORDS = 4
DEGREES = "°"


@dataclass(frozen=True, eq=False)
class Source:
    """A layer's rows as they were read, for outputs that keep them: a second read could bring them
    in another order. `features` is None where the table's columns and points say all.
    """

    fields: Any
    wkb_type: Any
    features: list[Any] | None


@dataclass(frozen=True, eq=False)
class Table:
    title: str
    columns: dict[str, Any]  # numeric arrays, or sequences of cells
    row_numbers: Ints
    monitor: Monitor
    rules: ReadingRules = ReadingRules()
    usual_mark: str = "."  # the decimal mark when no cell shows it
    points: Floats | None = None  # from the geometry; NaN where there is none
    crs: Any = None  # QGIS's own, where there is QGIS
    crs_unit: str = ""  # empty on a mine grid
    source: Source | None = None
    record: Record = Record()
    units: dict[str, str] = field(default_factory=dict)  # from a row of units under the header

    def __len__(self) -> int:
        return len(self.row_numbers)

    @property
    def names(self) -> list[str]:
        return list(self.columns)

    def named(self, wanted: str) -> str:
        """The column that the user means, whatever the letter case."""
        found = matching(wanted, self.names)
        position = re.fullmatch(r"field_?(\d+)", wanted, re.IGNORECASE)
        if not found and position and 0 < int(position.group(1)) <= len(self.columns):
            # QGIS numbers the columns of a file whose header it could not find.
            found = [self.names[int(position.group(1)) - 1]]
        one_column(self, wanted, found)
        if found[0].casefold() != wanted.casefold():
            self._note_choice(f"“{wanted}”", found[0])
        return found[0]

    def find(
        self, role: str, chosen: str | None = None, parameter: str = "", usual: str | None = None
    ) -> str | None:
        """The chosen column, or else the `usual` one, or else the one whose header suits
        the role. `parameter` is the one that chooses it, if any does.
        """
        if chosen:
            return self.named(chosen)
        found = [usual] if usual else recognised(role, self.names)
        if len(found) > 1:
            answers = found if parameter else []
            raise InputError(
                tr(
                    "{table}: {what} could be any of the columns {names}.",
                    table=self.title,
                    names="; ".join(found),
                    what=role_in_words(role),
                ),
                *(
                    Remedy(tr("Use the column “{name}”", name=name), parameter, name)
                    for name in answers
                ),
            )
        if found:
            self._note_choice(role_in_words(role), found[0])
        return found[0] if found else None

    def require(
        self, role: str, chosen: str | None, parameter: str, usual: str | None = None
    ) -> str:
        name = self.find(role, chosen, parameter, usual)
        if name is None:
            raise InputError(
                tr(
                    "{table}: no column was recognised as {what}. The columns are: {names}.",
                    table=self.title,
                    names="; ".join(self.names),
                    what=role_in_words(role),
                ),
                Remedy(tr("Choose the column"), parameter),
            )
        return name

    def texts(self, name: str) -> Texts:
        """Cells without padding; empty where missing."""
        column = self.columns[name]
        raw = column.tolist() if isinstance(column, np.ndarray) else column
        tidied = {cell: tidy(cell) for cell in set(raw) if cell == cell}
        return np.array([tidied.get(cell, "") for cell in raw], dtype=object)

    def codes(self, name: str) -> Texts:
        """Rock or domain codes, each in one spelling: its first. Empty where missing."""
        texts = self.texts(name)
        missing = {*map(code_key, (*cells.MISSING_WORDS, *self.rules.shared_codes))}
        missing |= {t for t in map(code_key, set(texts)) if re.fullmatch(r"-99+(\.9+)?|1e\+?31", t)}
        first: dict[str, str] = dict.fromkeys(missing, "")
        spelling = {t: first.setdefault(code_key(t), t) for t in dict.fromkeys(texts)}
        return np.array([spelling[text] for text in texts], dtype=object)

    def numbers(self, name: str, is_position: bool = False) -> Floats:
        """NaN where missing. For coordinates and depths, -99 is a number like any other."""
        parsed = self.parse(name)
        if parsed.text and not self.is_numeric(name):
            raise InputError(
                tr(
                    "{table}: the column “{name}” holds text, not numbers ({example}). Choose "
                    "another column, or mend those cells.",
                    table=self.title,
                    name=name,
                    example=self.example(name, parsed.text),
                ),
                Remedy(tr("If these are rock codes, list those that are ore"), "ORE_CODES"),
            )
        self._check_one_unit(name, parsed)
        values = parsed.values.copy()
        share = self.rules.detection_share
        coded = np.abs(values) >= cells.HUGE
        if not is_position:
            shared = cells.read_numbers(self.rules.shared_codes, usual=",").values
            own = np.append(shared, self.rules.values_of(name, are_real=False))
            coded |= cells.is_missing_code(values)
            is_own = np.isin(values, [*own, *own.astype(np.float32)])
            # <1 is a result, even where 1 is a code.
            is_own[parsed.below + parsed.above] = False
            coded |= is_own
        values[coded] = np.nan
        # Where no limit is given, the lowest that the column names stands for it, or else zero.
        values[parsed.undetected] = share * min(values[parsed.below], default=0)
        values[parsed.below] *= share
        self._remark_on(name, parsed, coded)
        return values

    def assays(self, name: str) -> Floats:
        """Numbers, less the runs of nines that are codes by the company they keep."""
        values = self.numbers(name)
        if not self.rules.shared_codes:
            coded = suspect_values.likely_codes(values)
            values[coded] = np.nan
            reason = tr("taken as a code for missing")
            self.count_cells(name, np.flatnonzero(coded), reason, self.monitor.warn, _own_codes())
        return values

    def grades(self, name: str) -> Floats:
        """Assays, with a warning for any that are hard to believe. Our own estimates need none."""
        if name in self.record.grades:
            return self.numbers(name)
        values = self.assays(name)
        negative = np.flatnonzero(suspect_values.stray_negatives(values))
        self.count_cells(
            name, negative, tr("below zero, and kept"), self.monitor.warn, _own_codes()
        )
        self.question(name, values)
        return values

    def question(self, name: str, values: Floats) -> None:
        question_filler(self.title, name, values, self.parse(name), self.rules, self.monitor)
        if groups := suspect_values.tenfold_groups(values):
            self.monitor.warn(
                tr(
                    "{table}, column “{name}”: the values fall in two groups a power of ten apart, "
                    "near {low:g} and {high:g}. Look for a lost decimal mark or a mix of units.",
                    table=self.title,
                    name=name,
                    low=round_significant(groups[0], 3),
                    high=round_significant(groups[1], 3),
                )
            )
            return
        is_high = suspect_values.far_above(values) | ((values > 100) & (self.unit(name) == "%"))
        self.count_cells(
            name,
            np.flatnonzero(is_high),
            tr("far above the rest, and kept"),
            self.monitor.warn,
            _own_codes(),
        )

    def unit(self, name: str) -> str:
        """As the cells give it, or else the layer's record, the header or a row of units."""
        parsed = self.parse_if_clear(name)
        if parsed and parsed.units:
            return min(parsed.units)
        return self._unit_above(name)

    def unit_by_column(self) -> dict[str, str]:
        """For an output to remember, and empty for a column with none. Only the first cells are
        read, since most columns are never used.
        """
        units = {}
        for name, column in self.columns.items():
            first = () if isinstance(column, np.ndarray) else islice(filter(None, column), 50)
            units[name] = min(cells.units_in(first), default="") or self._unit_above(name)
        return units

    def _unit_above(self, name: str) -> str:
        return self.record.unit_of(name) or unit_in(name) or self.units.get(name, "")

    def moments(self, name: str) -> Moments:
        column = self.columns[name]
        # Times seldom repeat, so `texts` would gain nothing by tidying each kind of cell once.
        raw = column.tolist() if isinstance(column, np.ndarray) else column
        try:
            return read_moments(list(map(tidy, raw)), self.rules.day_first)
        except AmbiguousDates as ambiguity:
            raise InputError(
                tr(
                    "{table}, column “{name}”: day and month cannot be told apart, as in "
                    "{example}.",
                    table=self.title,
                    name=name,
                    example=self.example(name, ambiguity.args),
                ),
                Remedy(tr("Read the day first"), "DATE_ORDER", 1),
                Remedy(tr("Read the month first"), "DATE_ORDER", 2),
            ) from None

    def parse(self, name: str) -> cells.Numbers:
        """Shared between callers, so it must not be changed."""
        if name not in self._parsed:
            self._parsed[name] = self._parse(name)
        return self._parsed[name]

    @cached_property
    def _parsed(self) -> dict[str, cells.Numbers]:
        return {}

    def _parse(self, name: str) -> cells.Numbers:
        column = self.columns[name]
        if isinstance(column, np.ndarray):
            return cells.Numbers(column.astype(float, copy=False))
        codes = self.rules.shared_codes
        words = {code_key(code) for code in codes if not code[-1:].isdigit()}
        if words:
            column = ["" if code_key(tidy(cell)) in words else cell for cell in column]
        try:
            return cells.read_numbers(
                column, self.rules.decimal_mark, self._mark_of_file, self.usual_mark
            )
        except cells.AmbiguousNumber as ambiguity:
            raise InputError(
                tr(
                    "{table}, column “{name}”: {example} could be thousands or decimals.",
                    table=self.title,
                    name=name,
                    example=self.example(name, ambiguity.args),
                ),
                *_decimal_marks(),
            ) from None

    def parse_if_clear(self, name: str) -> cells.Numbers | None:
        """For columns that are only passed on, where an ambiguity need not stop the run."""
        try:
            return self.parse(name)
        except InputError:
            return None

    def is_numeric(self, name: str) -> bool:
        """Mostly numbers or, where a few words fill most cells, numbers that look like
        measurements.
        """
        parsed = self.parse(name)
        numbers = parsed.values[np.isfinite(parsed.values)]
        if not len(numbers) or len(parsed.text) < len(numbers):
            return bool(len(numbers))
        words = len({code_key(tidy(self.columns[name][row])) for row in parsed.text})
        has_decimals = bool((numbers % 1).any())
        return words <= _FEW_WORDS and (has_decimals or len(np.unique(numbers)) > 4 * _FEW_WORDS)

    def example(self, name: str, indices: Sequence[int] | Ints) -> str:
        cell = tidy(self.columns[name][indices[0]])
        return tr("“{cell}” in row {row}", cell=cell[:40], row=self.row_numbers[indices[0]])

    def count_left_out(self, rows: Flags, reason: str, is_expected: bool = False) -> None:
        count_left_out(self, rows, reason, self.monitor, is_expected)

    @cached_property
    def _mark_of_file(self) -> str | None:
        step = 1 + len(self) // 500
        typed = (c[::step] for c in self.columns.values() if not isinstance(c, np.ndarray))
        shown = cells.decimal_marks({cell for column in typed for cell in column})
        return shown.pop() if len(shown) == 1 else None

    def _note_choice(self, what: str, name: str) -> None:
        self.monitor.note(
            tr(
                "{table}: the column “{name}” was taken as {what}.",
                table=self.title,
                name=name,
                what=what,
            )
        )

    def _check_one_unit(self, name: str, parsed: cells.Numbers) -> None:
        if len({"ppm" if unit == "g/t" else unit for unit in parsed.units}) > 1:
            raise InputError(
                tr(
                    "{table}, column “{name}”: the cells mix the units {units}. Write them all in "
                    "one.",
                    table=self.title,
                    name=name,
                    units=", ".join(sorted(parsed.units)),
                )
            )

    def _remark_on(self, name: str, parsed: cells.Numbers, coded: Flags) -> None:
        share = self.rules.detection_share
        note, warn = self.monitor.note, self.monitor.warn
        below = (
            tr("below a detection limit, read as missing")
            if np.isnan(share)
            else tr("below a detection limit, read as {share:g} times the limit", share=share)
        )
        unstated = (
            below
            if np.isnan(share) or parsed.below
            else tr("below an unstated detection limit, read as zero")
        )
        for indices, what, say in (
            (parsed.text, tr("text, read as missing"), warn),
            (np.flatnonzero(coded), tr("marked with a missing-value code"), note),
            (parsed.below, below, note),
            (parsed.undetected, unstated, warn),
            (parsed.above, tr("above an upper limit, read as the limit"), warn),
        ):
            self.count_cells(name, indices, what, say)
        self.count_cells(name, parsed.regrouped, tr("read as thousands"), warn, *_decimal_marks())

    def count_cells(
        self,
        name: str,
        indices: Sequence[int] | Ints,
        what: str,
        say: Callable[..., None],
        *remedies: Remedy,
    ) -> None:
        if len(indices):
            say(
                tr(
                    "{table}, column “{name}”: {count} {count:cell is|cells are} {what}, such "
                    "as {example}.",
                    table=self.title,
                    name=name,
                    count=len(indices),
                    what=what,
                    example=self.example(name, indices),
                ),
                *remedies,
            )


def _own_codes() -> Remedy:
    return Remedy(tr("List your own codes for missing values"), "MISSING_CODES")


def _decimal_marks() -> list[Remedy]:
    return [
        Remedy(tr("Read the point as the decimal mark"), "DECIMAL_MARK", 1),
        Remedy(tr("Read the comma as the decimal mark"), "DECIMAL_MARK", 2),
    ]
