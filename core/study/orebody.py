"""The orebody that a study stands on, what was assumed for it, and the composites within it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..drillholes.collar_surface import Terrain, collar_surface
from ..drillholes.database import Hole, Log
from ..drillholes.records import Intervals
from ..geology.intercepts import STRAY
from ..geology.orebody import Orebody, OrebodySettings, given_orebody, model_orebody
from ..geology.readings import read_along_holes
from ..geometry.surfaces import Surface, surface_through
from ..language import tr
from ..monitor import Monitor
from ..notation import round_significant
from ..remarks import Remedy
from ..resources.ore_rule import OreDefinition
from .compositing import Composited, CompositeSettings, Drillholes, composite_holes
from .solids import Solids

_OUTSIDE = "outside"
# Shares of the total. A doubt that moves less is only noted.
_MATTERS, _MANY_STRAYS = 0.1, 0.05
# An element that has values in this share of the ore's assays was assayed along with it.
_ALONGSIDE = 0.9


def ground_of_holes(holes: Drillholes, _: Monitor) -> Terrain:
    """Through every collar, assayed or not."""
    counts = [len(trace) for trace in holes.traces]
    xyz, hole = np.vstack(holes.traces), np.repeat(np.arange(len(counts)), counts)
    starts = np.array([each.path.collar for each in holes.holes])[hole]
    return Terrain(collars=collar_surface(xyz, hole, np.linalg.norm(xyz - starts, axis=1), starts))


def ground_of(body: Orebody, terrain: Terrain) -> Surface:
    """Where new holes start."""
    collars = np.array([hole.path.collar for hole in body.readings.holes])
    return terrain.ground or surface_through(collars)


def find_orebody(
    holes: Drillholes,
    ore: OreDefinition,
    solids: Solids | None,
    terrain: Terrain,
    settings: OrebodySettings,
    monitor: Monitor,
) -> Orebody:
    """The geologist's own `solids` if there are any, and otherwise modelled."""
    readings = read_along_holes(holes.holes, holes.tables, ore, settings.unsampled_is_barren)
    if solids:
        body = given_orebody(readings, solids.solids, ore.rule, terrain, monitor)
    else:
        body = model_orebody(readings, ore.rule, terrain, settings, monitor)
        _tell_of_strays(body, monitor)
    if settings.unsampled_is_barren is None:
        _tell_of_blank_ground(body, monitor)
    return body


def composite_in_body(
    holes: Drillholes, body: Orebody, field: str, settings: CompositeSettings, monitor: Monitor
) -> Composited:
    """Each has the `domain` that it is in, and ground that is taken as waste has no grade. Where
    the boundary is hard, they stop at the ends of the intercepts.
    """
    made = composite_holes(
        holes,
        replace(settings, breaks_at_contacts=False),
        monitor,
        _with_body(body, field),
        "domain" * body.boundary.is_hard,
    )
    domain = made.composites.codes["domain"]
    inside = np.where(domain == "", np.nan, domain != _OUTSIDE)
    codes = {**made.composites.codes, "domain": np.where(domain == _OUTSIDE, "", domain)}
    return replace(made, composites=replace(made.composites, codes=codes), inside=inside)


def _with_body(body: Orebody, field: str) -> list[Hole]:
    """Each hole with one more log, whose columns take the place of any of the same name."""
    readings, found = body.readings, body.intercepts
    starts, holes = readings.starts, readings.holes
    ends = [
        (readings.hole, readings.tops),
        (readings.hole, readings.bottoms),
        (found.hole, found.tops),
        (found.hole, found.bottoms),
    ]
    cuts = np.unique(np.concatenate([starts[hole] + depths for hole, depths in ends]).round(6))
    hole = np.searchsorted(starts.round(6), cuts, side="right") - 1
    rows = np.flatnonzero(np.diff(hole) == 0)
    hole, tops, bottoms = (
        hole[rows],
        cuts[rows] - starts[hole[rows]],
        cuts[rows + 1] - starts[hole[rows]],
    )
    tops, bottoms = (
        tops.round(6).clip(0),
        np.minimum(bottoms.round(6), np.array([h.length for h in holes])[hole]),
    )
    middles = (tops + bottoms) / 2
    stretch = np.searchsorted(starts[readings.hole] + readings.tops, starts[hole] + middles) - 1
    names = np.array([*(solid.name for solid in body.solids), _OUTSIDE], dtype=object)
    domain = names[np.append(found.body, STRAY)[found.holding(readings, hole, middles)]]
    domain[(domain == _OUTSIDE) & np.isnan(readings.values[stretch])] = ""
    grades = {}
    if field in readings.table.grades:
        logged, is_waste = readings.rows[stretch], readings.is_assumed[stretch]
        for name, values in readings.table.grades.items():
            # Waste holds none of the elements that are assayed along with the ore's own.
            is_zero = is_waste & (name == field or _goes_with(values, readings.table.grades[field]))
            grades[name] = np.where(is_zero, 0, np.where(logged >= 0, values[logged], np.nan))
    table = Intervals(
        "", np.arange(len(hole)), names[:0], [], tops, bottoms, grades, {"domain": domain}
    )
    by_hole = np.split(np.arange(len(hole)), np.flatnonzero(np.diff(hole)) + 1)
    return [
        replace(each, logs=(*each.logs, Log(table, own, tops[own], bottoms[own])))
        for each, own in zip(holes, by_hole)
    ]


def _goes_with(other: Floats, own: Floats) -> bool:
    """A density, whose zero would be weightless rock, is left out again when it is kriged."""
    return bool(np.isfinite(other[np.isfinite(own)]).mean() > _ALONGSIDE)


def _tell_of_strays(body: Orebody, monitor: Monitor) -> None:
    found = body.intercepts
    if (is_stray := found.body == STRAY).any():
        share = found.metal[is_stray].sum() / found.metal.sum()
        monitor.say(
            share > _MANY_STRAYS,
            tr(
                "{count} {count:intercept joins|intercepts join} no body, and {count:is|are} not "
                "in the statement. {count:It holds|They hold} {share:.1%} of the ore that was "
                "drilled.",
                count=int(is_stray.sum()),
                share=share,
            ),
        )


def _tell_of_blank_ground(body: Orebody, monitor: Monitor) -> None:
    readings = body.readings
    lengths, is_unknown = readings.lengths, np.isnan(readings.values)
    if not (readings.is_assumed.any() or is_unknown.any()):
        return
    monitor.note(
        tr(
            "Of the drilling, {waste:.1%} has no value and was taken as waste that nobody sampled. "
            "Another {unknown:.1%} was taken as unknown: lost core, or not assayed for this "
            "element.",
            waste=lengths[readings.is_assumed].sum() / lengths.sum(),
            unknown=lengths[is_unknown].sum() / lengths.sum(),
        )
    )
    if body.is_given or not readings.is_doubtful.any():
        return
    now = body.by_nearest_neighbour(body.in_intercepts)
    other = body.by_nearest_neighbour(
        np.where(readings.is_doubtful, np.where(is_unknown, 0, np.nan), body.in_intercepts)
    )
    if now and abs(other / now - 1) > _MATTERS:
        as_waste, as_unknown = sorted([body.volume, body.volume * other / now])
        monitor.warn(
            tr(
                "In {count} {count:hole|holes}, ground with no value could be waste or could be "
                "unsampled ore. The orebody's volume is about {low:,.0f} if it is waste, and "
                "{high:,.0f} if it is unknown. The {used} was used.",
                count=len(set(readings.hole[readings.is_doubtful])),
                low=round_significant(as_waste, 3),
                high=round_significant(as_unknown, 3),
                used=tr("smaller") if other > now else tr("larger"),
            ),
            Remedy(tr("Take all blank ground as waste"), "UNSAMPLED", 1),
            Remedy(tr("Take all blank ground as unknown"), "UNSAMPLED", 0),
        )
