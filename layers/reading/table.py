"""The table that every algorithm reads, whether it came from a layer or from a file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Flags, Floats, Ints, Texts
from ...core.errors import InputError
from ...core.language import tr
from ...core.monitor import Monitor
from . import cells
from .headers import matching, recognised
from .times import AmbiguousDates, Moments, read_moments


@dataclass(frozen=True)
class ReadingRules:
    """What the user has settled about how cells are written."""

    decimal_mark: str | None = None
    detection_share: float = 0.5
    day_first: bool | None = None


@dataclass(frozen=True, eq=False)
class Table:
    title: str
    columns: dict[str, Any]  # numeric arrays, or sequences of cells
    row_numbers: Ints
    monitor: Monitor
    rules: ReadingRules = ReadingRules()
    usual_mark: str = "."  # the decimal mark when no cell shows it
    points: Floats | None = None  # from the geometry; NaN where there is none
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    source: Any = None  # the features, for outputs that keep them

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
        if len(found) != 1:
            raise InputError(
                tr(
                    "{table} has no single column “{name}”. Choose one of: {names}.",
                    table=self.title,
                    name=wanted,
                    names="; ".join(found or self.names),
                )
            )
        if found[0].casefold() != wanted.casefold():
            self._note_choice(wanted, found[0])
        return found[0]

    def find(self, role: str, chosen: str | None, parameter: str) -> str | None:
        """The chosen column, or else the one whose header is usual for the role."""
        if chosen:
            return self.named(chosen)
        found = recognised(role, self.names)
        if len(found) > 1:
            raise InputError(
                tr(
                    "{table}: {parameter} could be any of {names}. Choose one.",
                    table=self.title,
                    parameter=parameter,
                    names="; ".join(found),
                )
            )
        if found:
            self._note_choice(parameter, found[0])
        return found[0] if found else None

    def require(self, role: str, chosen: str | None, parameter: str) -> str:
        name = self.find(role, chosen, parameter)
        if name is None:
            raise InputError(
                tr(
                    "{table}: no column was recognised for {parameter}. Set it to one of: {names}.",
                    table=self.title,
                    parameter=parameter,
                    names="; ".join(self.names),
                )
            )
        return name

    def texts(self, name: str) -> Texts:
        """Cells without padding; empty where missing."""
        column = self.columns[name]
        raw = column.tolist() if isinstance(column, np.ndarray) else column
        tidied = {cell: cells.tidy(cell) for cell in set(raw) if cell == cell}
        return np.array([tidied.get(cell, "") for cell in raw], dtype=object)

    def codes(self, name: str) -> Texts:
        """Rock or domain codes, each in one spelling: its first. Empty where missing."""
        texts = self.texts(name)
        missing = {*map(cells.code_key, cells.MISSING_WORDS)} | {
            "1e31",
            "1e+31",
            *map(str, cells.MISSING_CODES),
        }
        first: dict[str, str] = dict.fromkeys(missing, "")
        spelling = {t: first.setdefault(cells.code_key(t), t) for t in dict.fromkeys(texts)}
        return np.array([spelling[text] for text in texts], dtype=object)

    def numbers(self, name: str, is_position: bool = False) -> Floats:
        """NaN where missing. For coordinates, depths and angles, -99 is a number like any other."""
        parsed = self.parse(name)
        values = parsed.values.copy()
        if parsed.text and len(parsed.text) > np.isfinite(values).sum():
            raise InputError(
                tr(
                    "{table}: the column “{name}” holds text, not numbers ({example}). Choose "
                    "another column or, for rock codes, use ORE_CODES.",
                    table=self.title,
                    name=name,
                    example=self.example(name, parsed.text),
                )
            )
        coded = np.abs(values) >= cells.HUGE
        if not is_position:
            coded |= cells.is_missing_code(values)
        values[coded] = np.nan
        values[parsed.below] *= self.rules.detection_share
        self._remark_on(name, parsed, coded)
        return values

    def moments(self, name: str) -> Moments:
        try:
            return read_moments(self.texts(name).tolist(), self.rules.day_first)
        except AmbiguousDates as doubt:
            raise InputError(
                tr(
                    "{table}, column “{name}”: day and month cannot be told apart, as in "
                    "{example}. Set DATE_ORDER.",
                    table=self.title,
                    name=name,
                    example=self.example(name, doubt.args),
                )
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
        try:
            return cells.read_numbers(
                column, self.rules.decimal_mark, self._mark_of_file, self.usual_mark
            )
        except cells.AmbiguousNumber as doubt:
            raise InputError(
                tr(
                    "{table}, column “{name}”: {example} could be thousands or decimals. Set "
                    "DECIMAL_MARK.",
                    table=self.title,
                    name=name,
                    example=self.example(name, doubt.args),
                )
            ) from None

    def parse_if_clear(self, name: str) -> cells.Numbers | None:
        """For columns that are only passed on, where a doubt need not stop the run."""
        try:
            return self.parse(name)
        except InputError:
            return None

    def is_numeric(self, name: str) -> bool:
        parsed = self.parse(name)
        return len(parsed.text) < np.isfinite(parsed.values).sum()

    def example(self, name: str, indices: Sequence[int] | Ints) -> str:
        cell = cells.tidy(self.columns[name][indices[0]])
        return tr("“{cell}” in row {row}", cell=cell[:40], row=self.row_numbers[indices[0]])

    def count_left_out(self, rows: Flags, reason: str) -> None:
        if rows.any():
            numbers = self.row_numbers[rows]
            self.monitor.warn(
                tr(
                    "{table}: {count} of {total} rows left out, {reason} (rows {rows}).",
                    table=self.title,
                    count=len(numbers),
                    total=len(self),
                    reason=reason,
                    rows=", ".join(map(str, numbers[:5])) + ", …" * (len(numbers) > 5),
                )
            )

    @cached_property
    def _mark_of_file(self) -> str | None:
        step = 1 + len(self) // 500
        typed = (c[::step] for c in self.columns.values() if not isinstance(c, np.ndarray))
        shown = cells.decimal_marks({cell for column in typed for cell in column})
        return shown.pop() if len(shown) == 1 else None

    def _note_choice(self, parameter: str, name: str) -> None:
        self.monitor.note(
            tr(
                "{table}: {parameter} is the column “{name}”.",
                table=self.title,
                parameter=parameter,
                name=name,
            )
        )

    def _remark_on(self, name: str, parsed: cells.Numbers, coded: Flags) -> None:
        share = self.rules.detection_share
        below = (
            tr("below a detection limit, read as missing")
            if np.isnan(share)
            else tr("below a detection limit, read as {share:g} times the limit", share=share)
        )
        for indices, what, say in (
            (parsed.text, tr("text, read as missing"), self.monitor.warn),
            (np.flatnonzero(coded), tr("missing-value codes"), self.monitor.note),
            (parsed.below, below, self.monitor.note),
            (parsed.above, tr("above an upper limit, read as the limit"), self.monitor.warn),
            (parsed.regrouped, tr("read as thousands (see DECIMAL_MARK)"), self.monitor.warn),
        ):
            if len(indices):
                say(
                    tr(
                        "{table}, column “{name}”: {count} cells are {what}, such as {example}.",
                        table=self.title,
                        name=name,
                        count=len(indices),
                        what=what,
                        example=self.example(name, indices),
                    )
                )
