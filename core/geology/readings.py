"""What each stretch of every hole says of the ore, from the collar to the toe."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Flags, Floats, Ints, runs
from ..drillholes.database import Hole, Log
from ..drillholes.desurvey import Legs
from ..drillholes.records import Intervals
from ..errors import InputError
from ..fields import Attributes
from ..language import tr
from ..monitor import UNWATCHED
from ..names import matching
from ..remarks import Remedy
from ..resources.ore_rule import OreDefinition
from ..resources.proposals import Sampling

# A gap of up to this many usual assays is lost core, and not waste that nobody assayed.
_LOST_CORE = 3
# If holes with values have them over this share of their length, a hole with none is unknown.
_THROUGHOUT = 0.85
# Stands in for the usual assay where there are only logs, in metres or feet.
_USUAL_WITHOUT_ASSAYS = 1.0


@dataclass(frozen=True, eq=False)
class Readings:
    """One entry a stretch, in order down each hole. `values` are grades or, for rock codes, 1 and
    0. They are NaN where nothing is known, and 0 where the ground `is_assumed` to be waste.

    `is_doubtful` marks blank ground that could be read either way. `rows` are those of the `table`,
    or -1, and `usual` is the usual length of an assay.
    """

    holes: Sequence[Hole]
    table: Intervals
    hole: Ints
    tops: Floats
    bottoms: Floats
    rows: Ints
    values: Floats
    is_assumed: Flags
    is_doubtful: Flags
    usual: float

    @property
    def lengths(self) -> Floats:
        return self.bottoms - self.tops

    @cached_property
    def starts(self) -> Floats:
        """Of each hole, on a scale that lays all the holes end to end with gaps between."""
        return np.cumsum([0.0, *(hole.length + 1 for hole in self.holes)])[:-1]

    def mean_over(
        self, values: Floats, hole: Ints, tops: Floats, bottoms: Floats
    ) -> tuple[Floats, Floats]:
        """The mean of one value a stretch between any depths, and the length that had values."""
        edges = (self.starts[self.hole, None] + np.column_stack([self.tops, self.bottoms])).ravel()
        known = self.lengths * np.isfinite(values)

        def between(amounts: Floats) -> Floats:
            running = np.append(0, np.cumsum(amounts).repeat(2))[:-1]
            ends = (
                np.interp(self.starts[hole] + depths, edges, running) for depths in (tops, bottoms)
            )
            return -np.subtract(*ends)

        length = between(known)
        return between(known * np.nan_to_num(values)) / np.where(
            length > 1e-6, length, np.nan
        ), length

    @cached_property
    def _legs(self) -> tuple[Legs, Floats]:
        """Of all the holes, with complex keys, which sort by hole and then by depth."""
        own = [hole.path.legs for hole in self.holes]
        legs, owner = Legs.joined(own), runs(np.array([len(each.tops) for each in own]))[0]
        return legs, owner + 1j * legs.tops

    def places(self, hole: Ints, depths: Floats) -> Floats:
        legs, keys = self._legs
        deepest = np.zeros(len(self.holes))
        np.maximum.at(deepest, hole, depths)
        leg = np.searchsorted(keys, hole + 1j * depths.clip(0), side="right") - 1
        return legs.at(leg, depths, deepest[hole])

    def steps(self, step: float, wanted: Ints | None = None) -> tuple[Ints, Floats, Floats]:
        """The hole, top and bottom of even pieces of about that length."""
        chosen = np.arange(len(self.holes)) if wanted is None else wanted
        lengths = np.array([self.holes[number].length for number in chosen])
        counts = np.ceil(lengths / step).astype(np.int64)
        owner, place = runs(counts)
        size = (lengths / counts)[owner]
        return chosen[owner], place * size, (place + 1) * size


def read_along_holes(
    holes: Sequence[Hole], tables: Sequence[Intervals], ore: OreDefinition, is_barren: bool | None
) -> Readings:
    """Geologists assay what looks mineralised and log only the seams, so long blank stretches are
    waste. Short gaps are lost core, and an element that was not assayed beside others is missing.
    `is_barren` overrules all that: blank ground is then all waste, or all unknown.
    """
    place, values = _column(tables, ore)
    table, sampling = tables[place], Sampling.of(tables[0]) if tables[0].grades else None
    usual = sampling.usual if sampling else _USUAL_WITHOUT_ASSAYS
    pieces = [_stretches(hole.logs[place], hole.length) for hole in holes]
    tops, bottoms, rows = (np.concatenate(each) for each in zip(*pieces))
    hole = np.repeat(np.arange(len(holes)), [len(each[0]) for each in pieces])
    own = np.where(rows >= 0, values[rows], np.nan)
    is_blank = np.isnan(own)
    if not ore.rule.codes and is_barren is None:
        is_blank &= ~((rows >= 0) & np.isfinite(list(table.grades.values()))[:, rows].any(axis=0))
    if is_barren is None:
        is_ore = own == 1 if ore.rule.codes else ore.rule.of_grades(own) == 1
        is_assumed, is_doubtful = _blank_ground(hole, bottoms - tops, own, is_blank, is_ore, usual)
    else:
        is_assumed, is_doubtful = is_blank & is_barren, np.zeros(len(own), dtype=bool)
    own[is_assumed] = 0
    return Readings(holes, table, hole, tops, bottoms, rows, own, is_assumed, is_doubtful, usual)


def _column(tables: Sequence[Intervals], ore: OreDefinition) -> tuple[int, Floats]:
    """The table that has the ore's field, and a grade or a flag for each of its rows."""
    for place, table in enumerate(tables):
        columns = {**table.grades, **table.codes}
        if found := matching(ore.field, list(columns)):
            own = Attributes(table.title, columns, table.rows)
            if ore.rule.codes:
                return place, ore.rule.indicator(own, found[0], UNWATCHED.quiet())
            return place, own.numbers(found[0])
    names = [name for table in tables for name in (*table.grades, *table.codes)]
    raise InputError(
        tr(
            "The holes have no column “{name}”. They have: {names}.",
            name=ore.field,
            names="; ".join(names),
        ),
        Remedy(tr("Choose the column"), "FIELD"),
    )


def _stretches(log: Log, length: float) -> tuple[Floats, Floats, Ints]:
    cuts = np.unique(np.concatenate([[0, length], log.tops, log.bottoms]))
    return cuts[:-1], cuts[1:], log.rows_at((cuts[:-1] + cuts[1:]) / 2)


def run_numbers(hole: Ints, kinds: Ints) -> Ints:
    """Numbers the runs of stretches of one kind in one hole, from 0."""
    return np.cumsum(np.append(0, (np.diff(hole) != 0) | (kinds[1:] != kinds[:-1])))


def _blank_ground(
    hole: Ints, lengths: Floats, values: Floats, is_blank: Flags, is_ore: Flags, usual: float
) -> tuple[Flags, Flags]:
    """Which stretches are taken as waste, and which could as well have been taken the other way."""
    run = run_numbers(hole, is_blank)
    first = np.flatnonzero(np.append(True, np.diff(run)))
    last = np.append(first[1:], len(run)) - 1
    before, after = np.maximum(first - 1, 0), np.minimum(last + 1, len(run) - 1)
    is_within = (
        (first > 0) & (hole[before] == hole[first]) & (after > last) & (hole[after] == hole[first])
    )
    is_in_ore = (is_within & is_ore[before] & is_ore[after])[run]
    is_lost = (is_within & (np.bincount(run, lengths) <= _LOST_CORE * usual * (1 + 1e-6)))[run]
    drilled, valued = np.bincount(hole, lengths), np.bincount(hole, lengths * np.isfinite(values))
    is_empty = (valued == 0)[hole]
    has_others = (np.bincount(hole, ~is_blank) > 0)[hole]
    is_throughout = valued.sum() >= _THROUGHOUT * drilled[valued > 0].sum()
    # A hole that was assayed for other elements alone was not drilled for this one.
    is_unknown = is_lost | (is_empty & (has_others | is_throughout))
    return is_blank & ~is_unknown, is_blank & ~is_lost & (is_in_ore | (is_empty & ~has_others))
