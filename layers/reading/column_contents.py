"""What the columns of a drillhole table could be, judged by their values alone."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ...core.arrays import Flags, Floats, Ints
from ...core.drillholes.records import loose_name
from .cells import HUGE
from .table import Table

# Real tables have mistakes, so a rule need only hold for this share of the rows.
_MOST = 0.9
# Of the intervals that follow another in their hole, this share must start where it ends.
_TOUCHING = 0.3
_SAME_DEPTH = 0.011
# No elevation or depth is this large, in metres or in feet.
_LARGE = 20_000
# Few holes are flatter than this, and few bend by more, in degrees.
_STEEP, _BENDING = 20, 30
_FEW_HOLES = 3


def mostly(flags: Flags) -> bool:
    return bool(len(flags) and flags.mean() >= _MOST)


@dataclass(frozen=True, eq=False)
class Profile:
    """A table's columns as numbers and as names. Each is worked out once, and only if wanted."""

    table: Table
    _holes: dict[str, tuple[Ints, list[tuple[str, ...]]]] = field(default_factory=dict)

    def values(self, name: str) -> Floats:
        """A doubt about the decimal mark is left for the reading itself to raise."""
        parsed = self.table.parse_if_clear(name) or self._with_commas.parse_if_clear(name)
        values = parsed.values if parsed else np.full(len(self.table), np.nan)
        return np.where(np.abs(values) < HUGE, values, np.nan)

    @cached_property
    def _with_commas(self) -> Table:
        return replace(self.table, rules=replace(self.table.rules, decimal_mark=","))

    @cached_property
    def numbers(self) -> dict[str, Floats]:
        """The columns that have a number in most rows."""
        columns = {name: self.values(name) for name in self.table.names}
        return {name: own for name, own in columns.items() if np.isfinite(own).mean() > 0.5}

    def filled(self, name: str) -> Floats:
        values = self.values(name)
        return values[np.isfinite(values)]

    @cached_property
    def labels(self) -> list[str]:
        """The columns that could name holes: those of text first, then those of whole numbers."""
        texts = [name for name in self.table.names if name not in self.numbers]
        whole = [name for name in self.numbers if not (self.filled(name) % 1).any()]
        return [name for name in texts + whole if mostly(self.table.texts(name)[:2000] != "")]

    @cached_property
    def touching(self) -> list[tuple[str, str]]:
        """The ordered pairs whose second has many values of the first. It spares most sorting."""
        pairs, step = ordered_pairs(self), 1 + len(self.table) // 300
        tops = {top: set(self.numbers[top].round(1).tolist()) for top in dict(pairs)}
        return [
            (top, bottom)
            for top, bottom in pairs
            if np.mean([end in tops[top] for end in self.numbers[bottom][::step].round(1).tolist()])
            > _TOUCHING / 3
        ]

    def holes(self, name: str) -> tuple[Ints, list[tuple[str, ...]]]:
        """A number for each row, and the name that each number stands for."""
        if name not in self._holes:
            spelled, rows = np.unique(self.table.texts(name).astype(str), return_inverse=True)
            self._holes[name] = rows.ravel(), [loose_name(each) for each in spelled]
        return self._holes[name]

    def is_unique(self, name: str) -> bool:
        return len(self.holes(name)[1]) > 0.8 * len(self.table)

    def is_serial(self, name: str) -> bool:
        """Whole numbers that count the rows."""
        values = np.sort(self.values(name))
        return len(values) > _FEW_HOLES and values[0] in (0, 1) and mostly(np.diff(values) == 1)


def shared_names(first: Profile, column: str, second: Profile, other: str) -> float:
    """The share of the holes in common, of those in the table that has fewer."""
    own, others = (set(p.holes(name)[1]) - {()} for p, name in ((first, column), (second, other)))
    fewer = min(len(own), len(others))
    # A column of a few small numbers is found within any count of rows.
    is_telling = fewer > _FEW_HOLES or column not in first.numbers or own == others
    return len(own & others) / fewer if fewer and is_telling else 0.0


def ordered_pairs(profile: Profile, hole: str = "") -> list[tuple[str, str]]:
    """Pairs of depths of which the second is the greater."""
    step = 1 + len(profile.table) // 300
    depths = {
        name: own[::step]
        for name, own in profile.numbers.items()
        if name != hole and mostly(own >= 0)
    }
    return [(a, b) for a in depths for b in depths if mostly(depths[a] < depths[b])]


def tiling_pairs(profile: Profile, hole: str) -> list[tuple[str, str]]:
    """The pairs of columns whose intervals follow one another down each hole."""
    rows, found = profile.holes(hole)[0], []
    orders: dict[str, Ints] = {}
    for top, bottom in (pair for pair in profile.touching if hole not in pair):
        if top not in orders:
            orders[top] = np.lexsort((profile.numbers[top], rows))
        order = orders[top]
        tops, bottoms = profile.numbers[top][order], profile.numbers[bottom][order]
        gaps = (tops[1:] - bottoms[:-1])[np.diff(rows[order]) == 0]
        if len(gaps) > 1 and (np.abs(gaps) < _SAME_DEPTH).mean() >= _TOUCHING:
            found += [(top, bottom)] if (gaps > -_SAME_DEPTH).mean() > 0.7 else []
    return found


def large_pair(profile: Profile, names: Iterable[str]) -> list[str]:
    """The two columns that can only be a position, if there are just two."""
    large = [name for name in names if np.median(np.abs(profile.filled(name))) > _LARGE]
    spreads = [np.subtract(*np.percentile(profile.filled(name), [90, 10])) for name in large]
    # Dates and sample numbers are large too, but they are whole.
    kinds = {bool((profile.filled(name) % 1).any()) for name in large}
    is_pair = len(large) == 2 and len(kinds) == 1 and max(spreads) <= 50 * min(spreads)
    return large if is_pair else []


def could_be_elevation(profile: Profile, name: str) -> bool:
    return bool(np.median(np.abs(profile.filled(name))) <= _LARGE)


def could_be_azimuth(profile: Profile, name: str) -> bool:
    values = profile.filled(name)
    return mostly((values >= 0) & (values <= 360))


def could_be_dip(profile: Profile, name: str, hole: str) -> bool:
    low, high = _ranges(profile, name, hole)
    is_steady = len(low) < _FEW_HOLES or np.median(high - low) <= _BENDING
    return bool(is_steady and (np.abs(profile.filled(name)) <= 90).mean() > 0.98)


def is_steep(profile: Profile, name: str) -> bool:
    return bool(np.median(np.abs(profile.filled(name))) >= _STEEP)


def points_down(profile: Profile, name: str) -> bool:
    """Negative angles, too large for a magnetic declination."""
    values = profile.filled(name)
    return bool(np.median(values) <= -2 * _STEEP and mostly(np.abs(values) <= 90))


def could_be_station(profile: Profile, name: str, hole: str) -> bool:
    """Depths do not repeat within a hole, and span much of it."""
    values, rows = profile.values(name), profile.holes(hole)[0]
    low, high = _ranges(profile, name, hole)
    if len(low) < _FEW_HOLES:
        return mostly(profile.filled(name) >= 0)
    order = np.lexsort((values, rows))
    steps = np.diff(values[order])[np.diff(rows[order]) == 0]
    return bool(mostly(low >= 0) and (steps > 0).mean() > 0.7 and np.mean(low < 0.7 * high) > 0.5)


def has_stations(profile: Profile, hole: str) -> bool:
    """Whether enough holes have several rows to show how a column changes down them."""
    return bool((np.bincount(profile.holes(hole)[0]) > 1).sum() >= _FEW_HOLES)


def is_smooth(profile: Profile, name: str, hole: str, depth: str) -> bool:
    """From one station to the next, a dip changes by a degree or two."""
    rows = profile.holes(hole)[0]
    order = np.lexsort((profile.values(depth), rows))
    steps = np.abs(np.diff(profile.values(name)[order]))[np.diff(rows[order]) == 0]
    return bool((steps <= 3).mean() >= 0.75)


def _ranges(profile: Profile, name: str, hole: str) -> tuple[Floats, Floats]:
    """The least and the greatest value in each hole that has several."""
    values, (rows, names) = profile.values(name), profile.holes(hole)
    low, high = np.full((2, len(names)), np.nan)
    np.fmin.at(low, rows, values)
    np.fmax.at(high, rows, values)
    several = np.bincount(rows, np.isfinite(values)) > 1
    return low[several], high[several]


def hole_ends(collars: Profile, hole: str, assays: Profile, assay_hole: str, bottom: str) -> Floats:
    """For each collar, the depth of its last interval. NaN where it has none."""
    rows, names = assays.holes(assay_hole)
    deepest = np.full(len(names), np.nan)
    np.fmax.at(deepest, rows, assays.values(bottom))
    ends = dict(zip(names, deepest))
    rows, names = collars.holes(hole)
    return np.array([ends.get(name, np.nan) for name in names])[rows]


def often_equal(values: Floats, ends: Floats) -> bool:
    past = (values - ends)[np.isfinite(values - ends)]
    return bool(len(past) and (np.abs(past) < 0.5).mean() >= _TOUCHING)
