"""The roles of a table's columns as they are settled, and the one question about the rest."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...core.errors import InputError
from ...core.language import tr
from ...core.remarks import Remedy
from .column_contents import Profile
from .drill_sheets import NONE
from .headers import (
    recognised,
    role_in_words,
    worded,
)
from .table import Table

_COLUMNS = {
    "COLLAR": ("HOLE", "X", "Y", "Z", "LENGTH"),
    "INTERVAL": ("HOLE", "FROM", "TO"),
    "SURVEY": ("HOLE", "DEPTH", "AZIMUTH", "DIP"),
    "LITHOLOGY": ("HOLE", "FROM", "TO"),
    "SAMPLE": ("X", "Y", "Z"),
}


# Those that name a column.
PARAMETERS = tuple(f"{prefix}_{name}" for prefix, names in _COLUMNS.items() for name in names)


@dataclass(eq=False)
class Columns:
    """One table's columns by role, as they are settled, and the options for those still `open`."""

    prefix: str
    profile: Profile
    chosen: Mapping[str, str]
    found: dict[str, str] = field(default_factory=dict)
    open: dict[str, list[str]] = field(default_factory=dict)
    by_contents: set[str] = field(default_factory=set)

    def __post_init__(self) -> None:
        for role in ("hole", "x", "y", "z", "length", "from", "to", "at", "azimuth", "dip"):
            if name := self.chosen.get(self.parameter(role)):
                is_none = name.casefold() == NONE and role == "dip"
                self.found[role] = NONE if is_none else self.profile.table.named(name)

    def parameter(self, role: str) -> str:
        if role in ("azimuth", "dip"):
            return f"SURVEY_{role.upper()}" if self.prefix in ("SURVEY", "COLLAR") else ""
        is_of_assays = self.prefix == "SAMPLE" and role not in ("x", "y", "z")
        name = "DEPTH" if role == "at" else role.upper()
        return f"{'INTERVAL' if is_of_assays else self.prefix}_{name}"

    def free(self, names: Sequence[str] | None = None) -> list[str]:
        """Of the `names`, or else of the columns of numbers, those that have no role yet."""
        names = list(self.profile.numbers) if names is None else names
        return [name for name in names if name not in self.found.values()]

    def named(self, role: str) -> list[str]:
        """A single word is weaker evidence than a usual name, so it must head numbers."""
        names = self.free(self.profile.table.names)
        return recognised(role, names) or worded(role, self.free())

    def offer(self, role: str, options: Sequence[str], by_contents: bool = False) -> None:
        """One option settles the role, and any other number leaves it open."""
        if role in self.found:
            return
        if len(options := list(dict.fromkeys(options))) == 1:
            self.found[role] = options[0]
            self.by_contents |= {role} if by_contents else set()
        else:
            self.ask(role, options)

    def ask(self, role: str, options: Sequence[str]) -> None:
        if role not in self.found:
            self.open[role] = list(options) or self.free() or self.free(self.profile.table.names)

    def offer_together(
        self, roles: Sequence[str], ways: Sequence[Sequence[str]], by_contents: bool = False
    ) -> None:
        """Each of the `ways` has a column for each role. A role is not asked for if the answers
        for those before it will tell.
        """
        ways = [
            way
            for way in ways
            if len(set(way)) == len(way)
            and all(self.found.get(role, name) == name for role, name in zip(roles, way))
        ]
        for place, role in enumerate(roles):
            options = list(dict.fromkeys(way[place] for way in ways))
            earlier, with_own = ({tuple(way[:end]) for way in ways} for end in (place, place + 1))
            if len(options) < 2 or len(with_own) > len(earlier):
                self.offer(role, options, by_contents)


def settled(sheets: Sequence[Columns]) -> dict[str, str]:
    """By parameter, the columns that the usual names would not give. It asks for any still open."""
    if asked := [(s, role) for s in sheets for role in s.open if role not in s.found]:
        raise _question(asked)
    columns = {}
    for sheet in sheets:
        table = sheet.profile.table
        for role, name in sheet.found.items():
            parameter = sheet.parameter(role)
            if sheet.chosen.get(parameter):
                columns[parameter] = name
            elif role in ("x", "y", "z") or [name] != recognised(role, table.names):
                columns[parameter] = name
                _log_choice(table, name, role, role in sheet.by_contents)
    return columns


def _log_choice(table: Table, name: str, role: str, by_contents: bool) -> None:
    text = tr(
        "{table}: the column “{name}” was taken as {what}.",
        table=table.title,
        name=name,
        what=role_in_words(role),
    )
    table.monitor.note(f"{text} {tr('It was known by its contents.')}" if by_contents else text)


def _question(asked: Sequence[tuple[Columns, str]]) -> InputError:
    lines, remedies = [], []
    for sheet, role in asked:
        title, what = sheet.profile.table.title, role_in_words(role)
        options = sheet.free(sheet.open[role])
        lines.append(
            tr(
                "{table}: no column was recognised as {what}. The columns are: {names}.",
                table=title,
                what=what,
                names="; ".join(sheet.profile.table.names),
            )
            if len(options) < 2
            else tr(
                "{table}: {what} could be any of the columns {names}.",
                table=title,
                what=what,
                names="; ".join(options),
            )
        )
        parameter = sheet.parameter(role)
        remedies += [
            Remedy(tr("Take “{name}” as {what}", name=name, what=what), parameter, name)
            for name in options
        ] or [Remedy(tr("Choose the column"), parameter)]
        if (sheet.prefix, role) == ("COLLAR", "dip"):
            remedies.append(Remedy(tr("Take the holes as vertical"), parameter, NONE))
    return InputError(" ".join(lines), *remedies)
