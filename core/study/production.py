"""A study's spacing limits, from the error in a quarter's and a year's production."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, at_least, distinct_rows
from ..drillholes.sample_set import SampleSet
from ..drillholes.statistics import quantiles
from ..geology.orebody import Orebody
from ..language import tr
from ..monitor import Monitor
from ..planning.production import Accumulations, ProductionRisk, fit_relative, taylors_rate
from ..resources.rules import ClassRules
from .in_plane import LENGTH, THICKNESS, Plane

# A quarter's ore, in a body that is not thin, is this many times as wide as it is high.
_FLATTEST = 3
# A hole is amid ore if its nearest neighbours hold this share of the ore of the better parts.
_NEIGHBOURS, _AMID_ORE = 4, 0.7
_FEWEST = 8
# An open body ends at its holes, so its outline is in less doubt. It needs this share of the holes.
_OPEN = 0.4
# The closest limit, in usual spacings.
_CLOSEST = 0.1


@dataclass(frozen=True)
class Production:
    """`rate` is in tonnes of ore a year, and the `limits` are for measured and indicated."""

    rate: float
    is_assumed: bool
    risk: ProductionRisk
    limits: tuple[float, float]


@dataclass(frozen=True)
class OreGrade:
    """The column that gives the metal, if any does, with its top cut. Samples below the `cutoff`
    are waste even inside the body.
    """

    name: str = ""
    cap: float = np.inf
    cutoff: float | None = None


def assess_production(
    body: Orebody,
    samples: SampleSet,
    plane: Plane | None,
    grade: OreGrade,
    ore: tuple[float, float],
    spacing: float,
    rate: float | None,
    monitor: Monitor,
) -> Production:
    """`ore` is its volume and its tonnes, and `spacing` is that of the holes in most of it."""
    volume, tonnes = ore
    yearly = rate or taylors_rate(tonnes)
    mined = volume * min(yearly / tonnes, 1)
    if plane:
        found, height = _through_sheets(plane, grade), None
    else:
        lengths = body.intercepts.lengths
        height = min((mined / 4 / _FLATTEST**2) ** (1 / 3), quantiles(lengths, lengths, [0.5])[0])
        height = max(height, 2 * float(np.median(samples.table.numbers(LENGTH))))
        found = _through_benches(samples, grade, height)
    found = _amid_ore(_evenly_spread(found, spacing), height)
    if len(found.length) < _FEWEST:
        monitor.warn(
            tr(
                "Only {count} {count:hole lies|holes lie} amid the ore, so the spacings for "
                "measured and indicated are rough.",
                count=len(found.length),
            )
        )
    thickness = found.length.mean()
    met = body.intercepts.take(body.intercepts.body >= 0)
    # A hole meets its share of the body, which may hold more than the ore above the cut-off.
    breadth = np.sqrt(
        body.volume * len(set(met.hole)) / met.lengths.sum() if height else volume / thickness
    )
    risk = ProductionRisk(
        fit_relative(found.apart, found.length, spacing),
        fit_relative(found.apart, found.metal, spacing),
        mined / thickness,
        float(breadth / np.sqrt(_OPEN + (1 - _OPEN) * _closure(body))),
        _CLOSEST * spacing,
    )
    monitor.settle("PRODUCTION", yearly)
    return Production(yearly, rate is None, risk, risk.limits())


def _closure(body: Orebody) -> float:
    """1 if there are barren holes enough to ring the ore, and 0 if there are none."""
    met = len(set(body.intercepts.hole))
    return min((len(body.readings.holes) - met) / (4 * met**0.5), 1)


def rules_within(rules: ClassRules, limits: tuple[float, float]) -> ClassRules:
    """The limits take the place of the fractions of the range. The user's own outweigh them."""
    spacings = _filled(rules.spacings, limits)
    return replace(rules, spacings=spacings, distances=_filled(rules.distances, (*spacings, None)))


def _filled(
    given: tuple[float | None, ...], usual: tuple[float | None, ...]
) -> tuple[float | None, ...]:
    """The usual ones give way, so that all stay in order."""
    found: list[float | None] = []
    for place, length in enumerate(usual):
        least = max((x for x in given[: place + 1] if x is not None), default=0)
        most = min((x for x in given[place:] if x is not None), default=np.inf)
        found.append(given[place] if length is None else float(np.clip(length, least, most)))
    return tuple(found)


def _grades(samples: SampleSet, grade: OreGrade) -> tuple[Floats, Floats]:
    """1 for ore, 0 for waste or NaN, and the ore's grade. Ore with no assay has the mean."""
    is_ore = samples.table.numbers("inside")
    values = samples.table.numbers(grade.name) if grade.name else np.ones(len(is_ore))
    if grade.cutoff is not None:
        is_ore = np.where(
            np.isnan(values) & (is_ore == 1), np.nan, is_ore * at_least(values, grade.cutoff)
        )
    values = np.minimum(values, grade.cap)
    known = values[(is_ore == 1) & np.isfinite(values)]
    return is_ore, np.nan_to_num(values, nan=known.mean() if len(known) and known.any() else 1)


def _through_sheets(plane: Plane, grade: OreGrade) -> Accumulations:
    is_ore, values = _grades(plane.pierces, grade)
    length, rows = is_ore * plane.pierces.table.numbers(THICKNESS), np.isfinite(is_ore)
    layer = np.zeros(rows.sum(), dtype=np.int64)
    return Accumulations(
        plane.pierces.positions[rows], layer, length[rows], (length * values)[rows]
    )


def _through_benches(samples: SampleSet, grade: OreGrade, height: float) -> Accumulations:
    """The layers are square to the usual hole. One counts where it is known through half of one."""
    is_ore, values = _grades(samples, grade)
    hole = np.unique(np.asarray(samples.holes, dtype=str), return_inverse=True)[1]
    steps = np.diff(samples.positions, axis=0)[np.diff(hole) == 0]
    steps = steps / np.maximum(np.linalg.norm(steps, axis=1, keepdims=True), 1e-9)
    axes = np.linalg.eigh(steps.T @ steps)[1].T if len(steps) else np.eye(3)
    local, rows = (samples.positions - samples.positions.mean(axis=0)) @ axes.T, np.isfinite(is_ore)
    layer = np.floor(local[rows, 2] / height)
    first, passage = distinct_rows(np.column_stack([hole[rows], layer]))
    lengths = samples.table.numbers(LENGTH)[rows]
    known = np.bincount(passage, lengths)
    east, north, share, metal = (
        np.bincount(passage, lengths * each[rows]) / known
        for each in (local[:, 0], local[:, 1], is_ore, is_ore * values)
    )
    kept = known >= min(height / 2, float(np.median(known)))
    return Accumulations(
        np.column_stack([east, north])[kept],
        layer[first].astype(np.int64)[kept],
        height * share[kept],
        height * metal[kept],
    )


def _evenly_spread(found: Accumulations, spacing: float) -> Accumulations:
    """Rich ground is drilled closely, and must not speak for the rest. The first hole in a cell is
    kept, unless no ore would then be left.
    """
    cells = np.column_stack([np.floor(found.plan / (spacing / 2)), found.layer])
    spread = found.take(distinct_rows(cells)[0])
    return spread if spread.metal.any() else found


def _amid_ore(found: Accumulations, height: float | None) -> Accumulations:
    """Waste that its neighbours did not foretell counts too. That at the rim is left to the risk
    index.
    """
    share = found.length / height if height else 1.0 * (found.length > 0)
    rows = np.flatnonzero(share > 0)
    if len(share) > _NEIGHBOURS:
        ranks = list(range(2, _NEIGHBOURS + 2))
        near = share[cKDTree(found.apart).query(found.apart, ranks)[1]]
        rows = np.flatnonzero((share > 0) | (near > 0).all(axis=1))
        # Patchy ore is nowhere whole, so the measure is that of its better parts.
        around = near.mean(axis=1)
        amid = rows[around[rows] >= _AMID_ORE * np.percentile(around[rows], 75)]
        rows = amid if height and len(amid) >= _FEWEST and found.metal[amid].any() else rows
    return found.take(rows)
