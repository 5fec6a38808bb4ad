"""A drillhole database as its sheets hold it, and what can be wrong with a row."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Floats, Ints, Texts
from ..language import tr
from ..remarks import Remedy

# What became of the row. Stored values, never translated.
LEFT_OUT, CHANGED, KEPT = "left_out", "changed", "kept"


@dataclass(frozen=True)
class Problem:
    hole_id: str
    table: str
    row: int
    problem: str
    action: str
    detail: str
    remedies: tuple[Remedy, ...] = ()


@dataclass(frozen=True, eq=False)
class Records:
    """Rows that each name a hole. `problems` is shared by all the sheets of a database."""

    title: str
    rows: Ints
    holes: Texts
    problems: list[Problem]

    def report(self, index: int, problem: str, action: str, detail: str, *remedies: Remedy) -> None:
        row = int(self.rows[index])
        self.problems.append(
            Problem(self.holes[index], self.title, row, problem, action, detail, remedies)
        )


@dataclass(frozen=True, eq=False)
class Collars(Records):
    xyz: Floats
    lengths: Floats  # NaN where unknown


@dataclass(frozen=True, eq=False)
class Surveys(Records):
    depths: Floats
    azimuths: Floats
    dips: Floats  # with the sign that the sheet gives
    is_inclination: bool = False  # so headed, and so perhaps measured from the vertical


@dataclass(frozen=True, eq=False)
class Intervals(Records):
    tops: Floats
    bottoms: Floats
    grades: dict[str, Floats] = field(default_factory=dict)
    codes: dict[str, Texts] = field(default_factory=dict)


def loose_name(name: str) -> tuple[str, ...]:
    """What `DH-01`, `dh 1` and `DH001` share."""
    return tuple(part.lstrip("0") or "0" for part in re.findall(r"\d+|[^\W\d_]+", name.casefold()))


def rows_by_hole(records: Records, collars: Collars, is_quiet: bool = False) -> dict[str, Ints]:
    """The rows of each collar, keyed by its name in lower case. Odd names are reported."""
    known = {name.casefold(): name for name in collars.holes[::-1] if name}
    alike: dict[tuple[str, ...], list[str]] = {}
    for key in known:
        alike.setdefault(loose_name(key), []).append(key)
    spelled: dict[str, list[int]] = {}
    for index, name in enumerate(records.holes):
        spelled.setdefault(name, []).append(index)
    found: dict[str, list[int]] = {}
    for name, rows in spelled.items():
        keys = [name.casefold()] if name.casefold() in known else alike.get(loose_name(name), [])
        if len(keys) == 1:
            found.setdefault(keys[0], []).extend(rows)
        if is_quiet:
            continue
        if len(keys) != 1:
            for index in rows:
                records.report(index, "no_collar", LEFT_OUT, tr("No single collar has this name."))
        elif known[keys[0]] != name:
            detail = tr(
                "{count} {count:row was|rows were} matched to the collar {name}.",
                count=len(rows),
                name=known[keys[0]],
            )
            records.report(rows[0], "hole_name", CHANGED, detail)
    return {key: np.sort(rows) for key, rows in found.items()}
