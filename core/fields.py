"""Named columns of values, as the steps of a study look them up."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Protocol

import numpy as np

from .arrays import Flags, Floats, Ints, Texts
from .columns import Columns
from .errors import InputError
from .language import tr
from .monitor import Monitor
from .names import matching, tidy
from .notation import first_few
from .remarks import Remedy
from .units import unit_in


class Fields(Protocol):
    """A user's table as it is read, or `Attributes` that an earlier step made."""

    @property
    def title(self) -> str: ...

    @property
    def names(self) -> list[str]: ...

    @property
    def row_numbers(self) -> Ints: ...

    def __len__(self) -> int: ...

    def named(self, wanted: str) -> str: ...

    def is_numeric(self, name: str) -> bool: ...

    def numbers(self, name: str) -> Floats: ...

    def grades(self, name: str) -> Floats: ...

    def codes(self, name: str) -> Texts: ...

    def unit(self, name: str) -> str: ...


@dataclass(frozen=True, eq=False)
class Attributes:
    """Columns that need no more cleaning: numbers with NaN, and codes that are empty if missing."""

    title: str
    columns: dict[str, Floats]
    row_numbers: Ints
    units: dict[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, title: str, columns: Columns, units: Mapping[str, str] | None = None) -> Attributes:
        rows = np.arange(len(next(iter(columns.values())))) + 1
        return cls(title, dict(columns), rows, dict(units or {}))

    def __len__(self) -> int:
        return len(self.row_numbers)

    @property
    def names(self) -> list[str]:
        return list(self.columns)

    def named(self, wanted: str) -> str:
        return one_column(self, wanted, matching(wanted, self.names))

    def is_numeric(self, name: str) -> bool:
        return self.columns[name].dtype != object

    def numbers(self, name: str) -> Floats:
        if not self.is_numeric(name):
            raise InputError(
                tr("{table}: “{name}” holds codes, not numbers.", table=self.title, name=name),
                Remedy(tr("List the rock codes that are ore"), "ORE_CODES"),
            )
        return self.columns[name].astype(float)

    grades = numbers

    def codes(self, name: str) -> Texts:
        if not self.is_numeric(name):
            return self.columns[name].copy()
        values, which = np.unique(self.columns[name], return_inverse=True)
        return np.array([tidy(value) for value in values.tolist()], dtype=object)[which]

    def unit(self, name: str) -> str:
        return self.units.get(name) or unit_in(name)

    def with_columns(self, added: Columns) -> Attributes:
        """They replace any of the same name, in any letter case."""
        replaced = {name.casefold() for name in added}
        kept = self.only([name for name in self.columns if name.casefold() not in replaced])
        return replace(kept, columns={**kept.columns, **added})

    def with_units(self, units: Mapping[str, str]) -> Attributes:
        return replace(self, units={**self.units, **units})

    def only(self, names: Collection[str]) -> Attributes:
        return replace(
            self,
            columns={name: own for name, own in self.columns.items() if name in names},
            units={name: unit for name, unit in self.units.items() if name in names},
        )

    def take(self, rows: Flags) -> Attributes:
        columns = {name: values[rows] for name, values in self.columns.items()}
        return replace(self, columns=columns, row_numbers=self.row_numbers[rows])


def attributes_of(table: Fields) -> Attributes:
    if not isinstance(table, Attributes):
        raise TypeError(f"{table.title} has not been read into attributes")
    return table


def one_column(table: Fields, wanted: str, found: Sequence[str]) -> str:
    """`found` are the columns that the `wanted` name may mean."""
    if len(found) != 1:
        raise InputError(
            tr(
                "{table} has no single column “{name}”. Choose one of: {names}.",
                table=table.title,
                name=wanted,
                names="; ".join(found or table.names),
            )
        )
    return found[0]


def has_field(table: Fields, name: str) -> bool:
    """For OreRisk's own fields, which some formats turn to capitals."""
    return name in map(str.lower, table.names)


def count_left_out(
    table: Fields, rows: Flags, reason: str, monitor: Monitor, is_expected: bool = False
) -> None:
    if rows.any():
        numbers = table.row_numbers[rows]
        text = tr(
            "{table}: {count} of {total} rows left out, {reason} ({count:row|rows} {rows}).",
            table=table.title,
            count=len(numbers),
            total=len(table),
            reason=reason,
            rows=first_few(numbers, 5),
        )
        monitor.say(not is_expected, text)
