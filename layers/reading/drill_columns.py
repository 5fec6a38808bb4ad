"""Which column of a drillhole table is which: as chosen, by its name, or by its contents.

What none of these settles is asked for, all at once, with the columns to pick from.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import product

import numpy as np

from ...core.arrays import Floats
from . import column_contents as contents
from .column_contents import Profile
from .column_roles import Columns, settled
from .drill_sheets import NONE
from .headers import (
    coordinate_columns,
    recognised,
    worded,
    worded_positions,
)
from .position_columns import settle_position
from .table import Table

# Of the holes of two tables, this share must have the same names.
SHARED = 0.5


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
    collars = sheets["COLLAR"]
    others = [sheets[prefix] for prefix in ("INTERVAL", "SURVEY", "LITHOLOGY") if prefix in sheets]
    for sheet in others:
        _settle_holes(collars, sheet)
        (_settle_stations if sheet.prefix == "SURVEY" else settle_interval)(sheet)
    _settle_length(collars, others)
    if "SURVEY" not in sheets:
        _settle_collar_angles(collars)
    settle_position(collars)
    return {**chosen, **settled(list(sheets.values()))}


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


def _settle_length(collars: Columns, others: Sequence[Columns]) -> None:
    """No assay goes past it, and some table often ends at it. The first of the `others` are the
    assays. It is not needed, so it is asked for only where two columns bear its usual name.
    """
    profile, assays = collars.profile, others[0]
    if usual := recognised("length", collars.free(profile.table.names)):
        return collars.offer("length", usual)
    free = _unplaced(collars)
    if not (free and "hole" in collars.found and {"hole", "to"} <= set(assays.found)):
        return

    def ends_in(sheet: Columns, name: str) -> Floats:
        own, hole = collars.found["hole"], sheet.found["hole"]
        return contents.hole_ends(profile, own, sheet.profile, hole, name)

    assayed = ends_in(assays, assays.found["to"])
    deeper = [name for name in free if contents.mostly(~(profile.values(name) < assayed - 0.5))]
    ends = [
        ends_in(sheet, name)
        for sheet in others
        if deeper and "hole" in sheet.found
        for name in ([sheet.found["to"]] if "to" in sheet.found else sheet.profile.numbers)
        if name != sheet.found["hole"] and not sheet.profile.is_serial(name)
    ]
    reached = [n for n in deeper if any(contents.often_equal(profile.values(n), e) for e in ends)]
    named = worded("length", deeper)
    if len(options := reached or named) == 1:
        collars.offer("length", options, by_contents=options != named)


def _unplaced(collars: Columns) -> list[str]:
    """The columns of numbers that have no role, and no header of a coordinate."""
    names = collars.profile.table.names
    places = [coordinate_columns(names), *worded_positions(names)]
    placed = [*(name for place in places for name in place.values()), *worded("z", names)]
    return [name for name in collars.free() if name not in placed]


def _settle_collar_angles(collars: Columns) -> None:
    """With no surveys, a dip that went unnoticed would leave every hole vertical."""
    profile, free = collars.profile, _unplaced(collars)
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
