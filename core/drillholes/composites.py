"""Length-weighted composites, by fixed length or by bench."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, Texts
from ..errors import InputError
from ..language import tr
from ..monitor import Monitor
from ..planning.grid import MOST_COMPOSITES
from ..remarks import Remedy
from .database import SAME_DEPTH, Hole, Log
from .records import Intervals

# In bench heights. A flat hole never leaves its bench, and must still be cut somewhere.
_LONGEST_IN_A_BENCH = 3
# A bench floor is bracketed between probes down the hole, and then closed in on.
_PROBES_PER_BENCH, _REFINEMENTS = 4, 3


@dataclass(frozen=True)
class CompositeRule:
    """With a `bench_base`, `length` is the bench height and composites end at bench floors.

    `coverage` is the share of a composite that must be sampled for it to get a value.
    """

    length: float
    bench_base: float | None = None
    break_at: str | None = None  # the column whose contacts end a composite
    coverage: float = 0.5
    unsampled_is_barren: bool = False


@dataclass(frozen=True, eq=False)
class Composites:
    hole: Ints
    tops: Floats
    bottoms: Floats
    xyz: Floats
    grades: dict[str, Floats]
    sampled: dict[str, Floats]  # the length behind each grade
    codes: dict[str, Texts]
    empty: int  # composites that were left out for having no value at all


def composite(holes: Sequence[Hole], rule: CompositeRule, monitor: Monitor) -> Composites:
    expected = sum(hole.length for hole in holes) / rule.length
    if expected > MOST_COMPOSITES:
        raise InputError(
            tr(
                "A length of {length:g} would make {count:,.0f} composites, and the limit "
                "is {limit:,}. Check the depth of the deepest interval.",
                length=rule.length,
                count=expected,
                limit=MOST_COMPOSITES,
            ),
            Remedy(tr("Use longer composites"), "LENGTH"),
        )
    parts = []
    for number, hole in enumerate(holes):
        monitor.progress(number / len(holes))
        parts.append(_of_hole(number, hole, rule))
    return Composites(
        hole=np.concatenate([part.hole for part in parts]),
        tops=np.concatenate([part.tops for part in parts]),
        bottoms=np.concatenate([part.bottoms for part in parts]),
        xyz=np.concatenate([part.xyz for part in parts]),
        grades=_joined([part.grades for part in parts]),
        sampled=_joined([part.sampled for part in parts]),
        codes=_joined([part.codes for part in parts]),
        empty=sum(part.empty for part in parts),
    )


def _joined(parts: list[dict[str, Floats]]) -> dict[str, Floats]:
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}


def metal_shares(
    holes: Sequence[Hole], table: Intervals, composites: Composites, name: str
) -> tuple[float, float]:
    """Of the grade times length that was assayed: the share in the composites, and the share in
    holes that were left out. Overlaps count once.
    """
    logs = [log for hole in holes for log in hole.logs if log.table is table]
    grades, lengths = table.grades[name], table.bottoms - table.tops
    in_holes = sum(np.nansum(grades[log.rows] * (log.bottoms - log.tops)) for log in logs)
    used_names = {hole for log in logs for hole in table.holes[log.rows]}
    is_lost = np.array([hole not in used_names for hole in table.holes]) & (lengths > 0)
    lost = float(np.nansum((grades * lengths)[is_lost]))
    kept = float(np.nansum(composites.grades[name] * composites.sampled[name]))
    assayed = in_holes + lost
    return (kept / assayed, lost / assayed) if assayed else (1.0, 0.0)


def _of_hole(number: int, hole: Hole, rule: CompositeRule) -> Composites:
    """grade = Σ length × assay / Σ length, over the sampled pieces of each composite."""
    edges = _edges(hole, rule)
    # Pieces are cut so that each lies in one composite and one row of every log.
    cuts = np.unique(
        np.concatenate([edges, *(d for log in hole.logs for d in (log.tops, log.bottoms))])
    )
    lengths, middles = np.diff(cuts), (cuts[1:] + cuts[:-1]) / 2
    count = len(edges) - 1
    owner = np.searchsorted(edges, middles) - 1
    enough = np.maximum(rule.coverage * np.diff(edges) - 1e-9, 1e-9)
    grades, sampled, codes = {}, {}, {}
    for log in hole.logs:
        rows = log.rows_at(middles)
        for name, column in log.table.grades.items():
            values = np.where(rows >= 0, column[rows], np.nan)
            known = lengths * (rule.unsampled_is_barren | ~np.isnan(values))
            sampled[name] = np.bincount(owner, known, count)
            metal = np.bincount(owner, known * np.nan_to_num(values), count)
            grades[name] = metal / np.where(sampled[name] >= enough, sampled[name], np.nan)
        for name, column in log.table.codes.items():
            codes[name] = _majority(np.where(rows >= 0, column[rows], ""), owner, lengths, enough)
    kept = np.any(
        [~np.isnan(g) for g in grades.values()] + [c != "" for c in codes.values()], axis=0
    )
    tops, bottoms = edges[:-1][kept], edges[1:][kept]
    return Composites(
        hole=np.full(len(tops), number),
        tops=tops,
        bottoms=bottoms,
        xyz=hole.path.at((tops + bottoms) / 2),
        grades={name: column[kept] for name, column in grades.items()},
        sampled={name: column[kept] for name, column in sampled.items()},
        codes={name: column[kept] for name, column in codes.items()},
        empty=count - len(tops),
    )


def _majority(codes: Texts, owner: Ints, lengths: Floats, enough: Floats) -> Texts:
    """The code with most length in each composite; of equals, the first in the alphabet."""
    names, code = np.unique(codes.astype(str), return_inverse=True)
    totals = np.zeros((len(enough), len(names)))
    np.add.at(totals, (owner, code), lengths * (codes != ""))
    longest = names[totals.round(9).argmax(axis=1)]
    return np.where(totals.sum(axis=1) >= enough, longest, "").astype(object)


def _edges(hole: Hole, rule: CompositeRule) -> Floats:
    runs = [0.0, *(d for log in hole.logs for d in _contacts(log, rule.break_at)), hole.length]
    step = rule.length
    if rule.bench_base is not None:
        runs += map(float, _bench_crossings(hole, rule.length, rule.bench_base))
        step *= _LONGEST_IN_A_BENCH
    runs.sort()
    starts = np.concatenate([np.arange(a, b - SAME_DEPTH, step) for a, b in zip(runs, runs[1:])])
    return np.concatenate([[0], starts[1:], [hole.length]])


def _contacts(log: Log, name: str | None) -> list[float]:
    if name is None or name not in log.table.codes:
        return []
    cuts = np.unique([0, *log.tops, *log.bottoms])
    rows = log.rows_at(np.append((cuts[1:] + cuts[:-1]) / 2, cuts[-1] + 1))
    codes = np.where(rows >= 0, log.table.codes[name][rows], "")
    return cuts[1:][codes[1:] != codes[:-1]].tolist()


def _bench_crossings(hole: Hole, height: float, base: float) -> Floats:
    """The depths at which the hole passes a bench floor, by false position."""
    depths = np.linspace(0, hole.length, int(_PROBES_PER_BENCH * hole.length / height) + 2)
    bench = np.floor((hole.path.at(depths)[:, 2] - base) / height)
    step = np.flatnonzero(np.diff(bench))
    floor = base + height * np.maximum(bench[step], bench[step + 1])
    is_falling = bench[step] > bench[step + 1]
    before, after = depths[step], depths[step + 1]

    def over_floor(at: Floats) -> Floats:
        return hole.path.at(at)[:, 2] - floor

    for _ in range(_REFINEMENTS):
        over_before, over_after = over_floor(before), over_floor(after)
        fall = np.where(over_before == over_after, 1, over_before - over_after)
        crossing = before + (after - before) * over_before / fall
        is_short = (over_floor(crossing) >= 0) == is_falling
        before, after = np.where(is_short, crossing, before), np.where(is_short, after, crossing)
    return crossing
