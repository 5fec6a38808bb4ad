"""Which column of a drillhole table is which: as chosen, by its name, or by its contents.

What none of these settles is asked for, all at once, with the columns to pick from.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product

import numpy as np

from ...core.errors import InputError
from ...core.language import tr
from ...core.remarks import Remedy
from . import column_contents as contents
from .column_contents import Profile
from .drill_sheets import NONE
from .headers import (
    coordinate_columns,
    recognised,
    role_in_words,
    worded,
    worded_positions,
    words_in,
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
# Beside coordinates so marked, plain ones may be only those of the plan.
_SURVEYED = (
    "surveyed survey surv actual final asbuilt drilled dgps rtk real levantado levantada executado"
)
# Of the holes of two tables, this share must have the same names.
SHARED = 0.5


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


def settle_columns(tables: Mapping[str, Table], chosen: Mapping[str, str]) -> dict[str, str]:
    """`tables` are by prefix and `chosen` by parameter. To those it adds the columns that bear
    no usual name, and the log says why each was taken.
    """
    # Beside a survey table, the angles that are chosen are its own.
    of_collars = {k: v for k, v in chosen.items() if "SURVEY" not in tables or "SURVEY" not in k}
    sheets = {
        prefix: Columns(prefix, Profile(table), of_collars if prefix == "COLLAR" else chosen)
        for prefix, table in tables.items()
    }
    collars, assays = sheets["COLLAR"], sheets["INTERVAL"]
    for sheet in (each for each in sheets.values() if each is not collars):
        _settle_holes(collars, sheet)
        (_settle_stations if sheet.prefix == "SURVEY" else settle_interval)(sheet)
    _settle_length(collars, assays)
    if "SURVEY" not in sheets:
        _settle_collar_angles(collars)
    settle_position(collars)
    return {**chosen, **settled(list(sheets.values()))}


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


def _settle_holes(collars: Columns, other: Columns) -> None:
    """The hole's name is the column that a table shares with the collars."""
    both = (collars, other)

    def known(sheet: Columns) -> list[str]:
        chosen = [sheet.found["hole"]] if "hole" in sheet.found else []
        return chosen or recognised("hole", sheet.profile.table.names)

    def likely(sheet: Columns) -> list[str]:
        if "hole" in sheet.found:
            return known(sheet)
        labels = sheet.free(sheet.profile.labels)
        return [name for name in labels if sheet is other or sheet.profile.is_unique(name)]

    def sharing(own: list[str], others: list[str]) -> list[tuple[str, str]]:
        return [
            (a, b)
            for a, b in product(own, others)
            if contents.shared_names(collars.profile, a, other.profile, b) >= SHARED
        ]

    pairs = sharing(*map(known, both))
    by_contents = not pairs
    if not pairs:
        pairs = sharing(*map(likely, both))
        # Names match only if they are meant to, while counts of rows and whole depths do anyway.
        texts = [(a, b) for a, b in pairs if a not in collars.profile.numbers]
        named = [(a, b) for a, b in pairs if a in known(collars) or b in known(other)]
        pairs = [pair for pair in texts if pair in named] or texts or named or pairs
        if not (texts or named) and other.prefix != "SURVEY":
            pairs = [pair for pair in pairs if contents.tiling_pairs(other.profile, pair[1])]
        if not texts and all(map(known, both)):
            pairs = []
    for place, sheet in enumerate(both):
        options = [pair[place] for pair in pairs]
        if options or known(sheet):
            sheet.offer("hole", options or known(sheet), by_contents and bool(options))
        else:
            sheet.ask("hole", likely(sheet))


def _holes_of(sheet: Columns) -> list[str]:
    return [sheet.found["hole"]] if "hole" in sheet.found else sheet.open.get("hole", [])


def settle_interval(sheet: Columns) -> None:
    """From and to are the two columns that tile each hole."""
    roles, profile = ("from", "to"), sheet.profile

    def pairs_of(tops: list[str], bottoms: list[str]) -> list[tuple[str, ...]]:
        own = zip(roles, (tops, bottoms))
        return list(product(*([sheet.found[r]] if r in sheet.found else n for r, n in own)))

    usual = pairs_of(*(recognised(role, sheet.free(profile.table.names)) for role in roles))
    if len(usual) == 1:
        tops, bottoms = map(profile.values, usual[0])
        if all(role in sheet.found for role in roles) or (tops < bottoms).mean() > 0.5:
            return sheet.offer_together(roles, usual)
    tiling = [
        pair
        for hole in _holes_of(sheet)
        for pair in contents.tiling_pairs(profile, hole)
        if pair in pairs_of([pair[0]], [pair[1]])
    ]
    named = pairs_of(*map(sheet.named, roles))
    if tiling:
        agreed = [pair for pair in tiling if pair in named]
        return sheet.offer_together(roles, agreed or tiling, by_contents=not agreed)
    ordered = contents.ordered_pairs(profile, sheet.found.get("hole", ""))
    if ways := usual or [pair for pair in named if pair in ordered]:
        return sheet.offer_together(roles, ways)
    for place, role in enumerate(roles):
        sheet.ask(role, list(dict.fromkeys(pair[place] for pair in ordered)))


def station_options(profile: Profile, hole: str, names: Sequence[str]) -> dict[str, list[str]]:
    """Those of the `names` whose values suit each role of a survey table."""
    return {
        "at": [name for name in names if contents.could_be_station(profile, name, hole)],
        "azimuth": [name for name in names if contents.could_be_azimuth(profile, name)],
        "dip": [name for name in names if contents.could_be_dip(profile, name, hole)],
    }


def _settle_stations(sheet: Columns) -> None:
    profile, named = sheet.profile, {}
    for role in ("dip", "azimuth", "at"):
        names = sheet.free(profile.table.names)
        # A survey that is given from and to holds from its top.
        tops, bottoms = (sheet.named(end) * (role == "at") for end in ("from", "to"))
        others = [name for name in sheet.named(role) if name not in bottoms]
        named[role] = recognised(role, names) or tops or others
        if len(named[role]) == 1:
            sheet.offer(role, named[role])
    if not (roles := [role for role in named if role not in sheet.found]):
        return
    hole = next(iter(_holes_of(sheet)), profile.table.names[0])
    fitting = station_options(profile, hole, [n for n in sheet.free() if not profile.is_serial(n)])
    fitting["dip"] = [n for n in fitting["dip"] if contents.points_down(profile, n)] or fitting[
        "dip"
    ]
    options = [sheet.free(named[role]) or fitting[role] for role in roles]
    sheet.offer_together(roles, list(product(*options)), by_contents=True)
    if "dip" in sheet.found and (np.abs(profile.filled(sheet.found["dip"])) == 90).all():
        return  # A vertical hole's azimuth does not matter.
    # Any small numbers fit an angle, so being the only ones that do is not enough.
    for role in [role for role in ("dip", "azimuth") if role in sheet.by_contents]:
        name = sheet.found[role]
        is_plain = (
            contents.is_steep(profile, name) if role == "dip" else profile.filled(name).max() > 90
        )
        if not (is_plain or "SURVEY_DIP" in sheet.chosen or "SURVEY_AZIMUTH" in sheet.chosen):
            del sheet.found[role]
            sheet.ask(role, [name])


def _settle_length(collars: Columns, assays: Columns) -> None:
    """It is not needed, so it is asked for only where two columns bear its usual name."""
    profile = collars.profile
    if "length" in collars.found:
        return
    if usual := recognised("length", collars.free(profile.table.names)):
        return collars.offer("length", usual)
    if "hole" in collars.found and {"hole", "to"} <= set(assays.found):
        ends = contents.hole_ends(
            profile, collars.found["hole"], assays.profile, assays.found["hole"], assays.found["to"]
        )
        names = profile.table.names
        placed = [*coordinate_columns(names).values(), *worded("z", names)]
        free = [name for name in collars.free() if name not in placed]
        reached = [name for name in free if contents.is_hole_length(profile.values(name), ends)]
        # A depth of casing or of water is no hole's length.
        deeper = [
            name
            for name in worded("length", free)
            if contents.mostly(~(profile.values(name) < ends - 0.5))
        ]
        if len(options := reached or deeper) == 1:
            collars.offer("length", options, by_contents=options != deeper)


def _settle_collar_angles(collars: Columns) -> None:
    """With no surveys, a dip that went unnoticed would leave every hole vertical."""
    profile, names = collars.profile, collars.profile.table.names
    placed = [*coordinate_columns(names).values(), *worded("z", names)]
    free = [name for name in collars.free() if name not in placed]
    if dips := collars.named("dip"):
        collars.offer("dip", dips)
    elif dips := [name for name in free if contents.points_down(profile, name)]:
        collars.ask("dip", dips)
    if collars.found.get("dip") == NONE or not (dips or "dip" in collars.found):
        return
    if azimuths := collars.named("azimuth"):
        collars.offer("azimuth", azimuths)
        return
    dips = [collars.found["dip"]] if "dip" in collars.found else dips
    fitting = [name for name in collars.free(free) if contents.could_be_azimuth(profile, name)]
    if fitting and not all(contents.mostly(np.abs(profile.filled(n)) == 90) for n in dips):
        collars.ask("azimuth", fitting)


def settle_position(sheet: Columns, needs_z: bool = True) -> None:
    """Numbers can show a position, but never which of the two is east."""
    profile, table = sheet.profile, sheet.profile.table
    is_chosen = "x" in sheet.found or "y" in sheet.found
    if table.points is not None and np.isfinite(table.points[:, 0]).any() and not is_chosen:
        if not np.nan_to_num(table.points[:, 2]).any() and (elevations := sheet.named("z")):
            sheet.offer("z", elevations)
        return
    places = [
        place
        for place in _named_positions(sheet, is_chosen)
        if all(sheet.found.get(axis, place[axis]) == place[axis] for axis in "xy")
    ]
    if places:
        has_own_z = "z" not in sheet.found and all("z" in place for place in places)
        axes = ["x", "y", "z"] if has_own_z else ["x", "y"]
        sheet.offer_together(axes, [[place[axis] for axis in axes] for place in places])
        if has_own_z:
            return
    elif recognised("latitude", table.names) and not (
        is_chosen or contents.large_pair(profile, profile.numbers)
    ):
        return  # Reading them says what to do about degrees.
    taken = [place[axis] for place in places for axis in "xy"]
    elevations = [name for name in sheet.named("z") if name not in taken]
    if len(elevations) == 1:
        sheet.offer("z", elevations)
    if not places:
        taken = _unnamed_position(sheet)
    if "z" in sheet.found:
        return
    free = [n for n in sheet.free() if n not in taken and not profile.is_serial(n)]
    free = [n for n in free if contents.could_be_elevation(profile, n)]
    if elevations or not (free and needs_z):
        return sheet.ask("z", elevations) if elevations else None
    # Where X has a telling header, so would an elevation: the column left over is something else.
    if taken and not places and sheet.prefix == "COLLAR":
        return sheet.offer("z", free, by_contents=True)
    sheet.ask("z", free)


def _named_positions(sheet: Columns, is_chosen: bool) -> list[dict[str, str]]:
    """The usual names hold, unless other coordinates are marked as the surveyed ones."""
    names = sheet.profile.table.names
    usual = coordinate_columns(names)
    others = [
        place
        for place in worded_positions(names)
        if place["x"] != usual.get("x") and all(len(sheet.profile.filled(place[a])) for a in "xy")
    ]
    if usual and not is_chosen:
        others = [p for p in others if set(words_in(p["x"])) & set(_SURVEYED.split())]
    # Y alone may be yttrium, and E and N mere labels.
    return [usual] * bool(usual) + [p for p in others if is_chosen or len(p["x"]) > 1]


def _unnamed_position(sheet: Columns) -> list[str]:
    """Settles or asks for X and Y, and gives the two columns if they are known to be those."""
    for axis in "xy":
        usual = recognised(axis, [n for n in sheet.free() if n.casefold() != "y"])
        if len(usual) == 1:
            sheet.offer(axis, usual)
    known = [sheet.found[axis] for axis in "xy" if axis in sheet.found]
    pair = contents.large_pair(sheet.profile, [*sheet.free(), *known])
    if pair and set(known) <= set(pair):
        sheet.offer_together(("x", "y"), [pair, pair[::-1]], by_contents=True)
        return pair
    for axis in "xy":
        sheet.ask(axis, sheet.free())
    return known if len(known) == 2 else []
