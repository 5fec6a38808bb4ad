"""An orebody's spacing limits, from the error in a quarter's and a year's production."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import at_least
from ..drillholes.statistics import quantiles
from ..errors import InputError
from ..geology.orebody import Orebody
from ..geology.readings import read_along_holes
from ..language import tr
from ..monitor import Monitor
from ..planning.passages import passages_in_sheets, passages_in_slices
from ..planning.production import ProductionRisk, fit_relative, taylors_rate
from ..remarks import Remedy
from ..resources.amounts import LengthUnit
from ..resources.ore_rule import OreDefinition
from ..resources.rules import ClassRules
from .tonnage import HEAVY, LIGHT

# A quarter's ore, in a body that is not thin, is this many times as wide as it is high.
_FLATTEST = 3
_FEWEST = 8
# The closest limit, in usual spacings.
_CLOSEST = 0.1


@dataclass(frozen=True)
class Production:
    """`rate` is in tonnes of ore a year, and the `limits` are for measured and indicated. `spacing`
    is about that of the holes in most of the ore.
    """

    rate: float
    is_assumed: bool
    risk: ProductionRisk
    limits: tuple[float, float]
    spacing: float


def assess_production(
    body: Orebody,
    ore: OreDefinition,
    grade: str,
    amount: tuple[float, float],
    rate: float | None,
    monitor: Monitor,
) -> Production:
    """`amount` is the ore's volume and its tonnes. The metal is that of the ore's own field or, for
    a rock, that of any `grade`.
    """
    (volume, tonnes), assays, cutoff = amount, body.readings, _cutoff_within(body, ore)
    yearly = rate or taylors_rate(tonnes)
    mined = volume * min(yearly / tonnes, 1)
    if grade and ore.rule.cutoff is None:
        tables = [log.table for log in assays.holes[0].logs]
        assays = read_along_holes(assays.holes, tables, OreDefinition(grade), False)
    if body.sheets:
        found = passages_in_sheets(body, assays, cutoff)
    else:
        lengths = body.intercepts.lengths
        height = min((mined / 4 / _FLATTEST**2) ** (1 / 3), quantiles(lengths, lengths, [0.5])[0])
        found = passages_in_slices(body, assays, cutoff, max(height, 4 * body.readings.usual))
    spacing = found.spacing(body.spacing.usual)
    found = found.evenly_spread(spacing)
    if (holes := len(set(found.hole[found.in_ore]))) < _FEWEST:
        monitor.warn(
            tr(
                "Only {count} {count:hole lies|holes lie} amid the ore, so the spacings for "
                "measured and indicated are rough.",
                count=holes,
            )
        )
    risk = ProductionRisk(
        fit_relative(found.apart, found.length, found.in_ore, spacing),
        fit_relative(found.apart, found.metal, found.in_ore, spacing),
        float(mined / found.length[found.in_ore].mean()),
        spacing * holes**0.5,
        _CLOSEST * spacing,
    )
    monitor.settle("PRODUCTION", yearly)
    return Production(yearly, rate is None, risk, risk.limits(), spacing)


def production_of_body(
    body: Orebody,
    ore: OreDefinition,
    density: float | None,
    unit: LengthUnit,
    rate: float | None,
    monitor: Monitor,
) -> Production | None:
    """With no blocks to give the tonnes. None without a `density`, which is in t/m³."""
    if not (density or rate):
        return None
    if not (density and LIGHT <= density <= HEAVY):
        raise InputError(
            tr(
                "The spacing limits need the ore's density, between {light:g} and {heavy:g} t/m³.",
                light=LIGHT,
                heavy=HEAVY,
            ),
            Remedy(tr("Give a density"), "DENSITY"),
        )
    volume = _volume_that_pays(body, ore)
    amount = volume, volume * unit.metres**3 * density
    return assess_production(body, ore, "", amount, rate, monitor)


def _volume_that_pays(body: Orebody, ore: OreDefinition) -> float:
    """All the body, or the share of a shell that nearest neighbour finds above the cut-off."""
    if (cutoff := _cutoff_within(body, ore)) is None:
        return body.volume
    inside = body.in_intercepts
    pays = body.by_nearest_neighbour(inside * at_least(body.readings.values, cutoff))
    return body.volume * (pays / body.by_nearest_neighbour(inside) if pays else 1)


def _cutoff_within(body: Orebody, ore: OreDefinition) -> float | None:
    """None where the body was drawn at the cut-off, so that all of it is ore."""
    return None if body.boundary.shell == ore.rule.cutoff and not body.is_given else ore.rule.cutoff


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
