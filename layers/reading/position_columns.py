"""Which columns of collars or samples hold their position."""

from __future__ import annotations

import numpy as np

from . import column_contents as contents
from .column_roles import Columns
from .headers import (
    coordinate_columns,
    recognised,
    worded_positions,
    words_in,
)

# Beside coordinates so marked, plain ones may be only those of the plan.
_SURVEYED = (
    "surveyed survey surv actual final asbuilt drilled dgps rtk real levantado levantada executado"
)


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
