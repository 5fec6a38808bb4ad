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
from .database import SAME_DEPTH, Hole, Log
from .records import Intervals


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
                "A LENGTH of {length:g} would make {count:,.0f} composites, and the limit is "
                "{limit:,}. Use a longer one, and check the deepest TO.",
                length=rule.length,
                count=expected,
                limit=MOST_COMPOSITES,
            )
        )
    parts = []
    for number, hole in enumerate(holes):
        monitor.progress(number / len(holes))
        parts.append(_of_hole(number, hole, rule))

    def joined(attribute: str) -> dict[str, Floats]:
        columns = [getattr(part, attribute) for part in parts]
        return {name: np.concatenate([c[name] for c in columns]) for name in columns[0]}

    hole_of, tops, bottoms, xyz = (
        np.concatenate([getattr(part, name) for part in parts])
        for name in ("hole", "tops", "bottoms", "xyz")
    )
    empty = sum(part.empty for part in parts)
    return Composites(
        hole_of, tops, bottoms, xyz, joined("grades"), joined("sampled"), joined("codes"), empty
    )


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
    return (kept / (in_holes + lost), lost / (in_holes + lost)) if in_holes + lost else (1.0, 0.0)


def _of_hole(number: int, hole: Hole, rule: CompositeRule) -> Composites:
    edges = _edges(hole, rule)
    # Pieces are cut so that each lies in one composite and one row of every log.
    cuts = np.unique(
        np.concatenate([edges, *(d for log in hole.logs for d in (log.tops, log.bottoms))])
    )
    lengths, middles = np.diff(cuts), (cuts[1:] + cuts[:-1]) / 2
    owner, count = np.searchsorted(edges, middles) - 1, len(edges) - 1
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
    grades, sampled, codes = (
        {n: v[kept] for n, v in group.items()} for group in (grades, sampled, codes)
    )
    xyz = hole.path.at((tops + bottoms) / 2)
    return Composites(
        np.full(len(tops), number), tops, bottoms, xyz, grades, sampled, codes, count - len(tops)
    )


def _majority(codes: Texts, owner: Ints, lengths: Floats, enough: Floats) -> Texts:
    """The code with most length in each composite; of equals, the first in the alphabet."""
    names, code = np.unique(codes.astype(str), return_inverse=True)
    totals = np.zeros((len(enough), len(names)))
    np.add.at(totals, (owner, code), lengths * (codes != ""))
    return np.where(totals.sum(axis=1) >= enough, names[totals.round(9).argmax(axis=1)], "").astype(
        object
    )


def _edges(hole: Hole, rule: CompositeRule) -> Floats:
    runs = [0.0, *(d for log in hole.logs for d in _contacts(log, rule.break_at)), hole.length]
    step = rule.length
    if rule.bench_base is not None:
        runs += map(float, _bench_crossings(hole, rule.length, rule.bench_base))
        # A flat hole never leaves its bench, and must still be cut somewhere.
        step *= 3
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
    depths = np.linspace(0, hole.length, int(4 * hole.length / height) + 2)
    bench = np.floor((hole.path.at(depths)[:, 2] - base) / height)
    step = np.flatnonzero(np.diff(bench))
    floor = base + height * np.maximum(bench[step], bench[step + 1])
    above, below, falling = depths[step], depths[step + 1], bench[step] > bench[step + 1]
    for _ in range(3):
        rise = [hole.path.at(ends)[:, 2] - floor for ends in (above, below)]
        crossing = above + (below - above) * rise[0] / np.where(
            rise[0] == rise[1], 1, rise[0] - rise[1]
        )
        is_short = (hole.path.at(crossing)[:, 2] >= floor) == falling
        above, below = np.where(is_short, crossing, above), np.where(is_short, below, crossing)
    return crossing
