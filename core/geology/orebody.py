"""The orebody: intercepts, and closed solids that are modelled from them or given."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints, runs
from ..columns import Columns
from ..drillholes.collar_surface import Terrain
from ..errors import InputError
from ..geometry.contouring import enclosed_volume
from ..geometry.meshes import Mesh
from ..geometry.solids import OUTSIDE, Solid, apart_error, closed_solid, first_holding
from ..geometry.surfaces import Surface
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from ..resources.ore_rule import OreRule, ore_rule_remedies
from .correlation import correlate, is_thin_body
from .deposits import Deposit, Influence, hole_spacing, influence_of, separate_deposits
from .drilled_ground import Spacing
from .intercepts import (
    STRAY,
    Boundary,
    Intercepts,
    choose_boundary,
    even_intercepts,
    find_intercepts,
    runs_of,
)
from .massive import massive_mesh
from .moves import Move, parse_moves, refuse_moves_between_bodies, with_moves, without_dropped
from .readings import Readings
from .sheets import STEEP, Sheet, sheet_mesh, sheet_through

_FEWEST_HOLES = 3
# Of the ore, by nearest neighbour: what thin bodies must hold for all to be modelled as such, and
# the least that makes a deposit worth a solid.
_MOSTLY_THIN, _SLIGHT = 0.95, 0.002
# Where grade fades, a body of more assays than this is too thick to be estimated as a whole.
_THIN_IN_ASSAYS = 10
# A rock is ore where most of a stretch is.
_ROCK_SHELL = 0.5


@dataclass(frozen=True)
class OrebodySettings:
    """`unsampled_is_barren` is as `read_along_holes` takes it. `most_waste` is the longest internal
    waste. `reassigned` is as typed: `DH7 120: body_2; DH9 45: none`.
    """

    unsampled_is_barren: bool | None = None
    most_waste: float | None = None
    reassigned: str = ""


@dataclass(frozen=True, eq=False)
class Orebody:
    """A thin orebody has one of the `sheets` for each of its `solids`. Any other has none.
    `influences` are those of its deposits, and are empty for solids that were given.
    """

    readings: Readings
    boundary: Boundary
    intercepts: Intercepts
    solids: list[Solid]
    sheets: list[Sheet]
    spacing: Spacing
    influences: list[Influence]

    @property
    def is_given(self) -> bool:
        return not self.influences

    @property
    def volume(self) -> float:
        return sum(solid.volume for solid in self.solids)

    @cached_property
    def in_intercepts(self) -> Floats:
        """For each stretch of the holes: 1, 0, or NaN where that is not known."""
        return _flags(self.readings, self.intercepts)

    def by_nearest_neighbour(self, values: Floats) -> float:
        """Volume times value over the drilled ground, from one value for each stretch of hole."""
        return sum(each.total(self.readings, values) for each in self.influences)

    def intercept_columns(self) -> Columns:
        found, holes = self.intercepts, self.readings.holes
        thickness = np.full(len(found), np.nan)
        for sheet in self.sheets:
            is_ore = sheet.intercept >= 0
            thickness[sheet.intercept[is_ore]] = (sheet.thickness * sheet.true_share(sheet.plan))[
                is_ore
            ]
        return {
            "hole_id": np.array([hole.name for hole in holes], dtype=object)[found.hole],
            "from_depth": found.tops,
            "to_depth": found.bottoms,
            "length": found.lengths,
            "true_thick": thickness,
            "grade": found.grade,
            "body": np.array([*(solid.name for solid in self.solids), ""], dtype=object)[
                found.body
            ],
        }


@dataclass(frozen=True, eq=False)
class _Body:
    rows: Ints
    vertices: Floats
    triangles: Ints
    sheet: Sheet | None = None


def model_orebody(
    readings: Readings, rule: OreRule, terrain: Terrain, settings: OrebodySettings, monitor: Monitor
) -> Orebody:
    boundary = (
        Boundary(_ROCK_SHELL) if rule.cutoff is None else choose_boundary(readings, rule.cutoff)
    )
    thin = boundary if boundary.is_hard else Boundary(rule.cutoff or 0, step=boundary.step)
    intercepts = find_intercepts(readings, thin.shell, settings.most_waste)
    _check_enough(intercepts, readings, rule)
    usual_length = np.average(intercepts.lengths, weights=intercepts.lengths)
    is_narrow = usual_length <= _THIN_IN_ASSAYS * readings.usual and len(intercepts) < 2 * len(
        set(intercepts.hole)
    )
    could_be_thin = boundary.is_hard or is_narrow
    ground = terrain.ground
    moves = parse_moves(settings.reassigned)
    bodies = None
    if could_be_thin:
        intercepts = without_dropped(intercepts, readings, moves)
        deposits, influences, volumes = _deposits(readings, intercepts, ground)
        bodies = _thin_bodies(
            readings, intercepts, deposits, volumes, terrain, moves, monitor.part(0.2, 1)
        )
    if bodies:
        boundary = thin
    else:
        if not boundary.is_hard:
            intercepts = even_intercepts(readings, boundary.shell, _soft_length(readings))
            intercepts = without_dropped(intercepts, readings, moves)
            deposits, influences, volumes = _deposits(readings, intercepts, ground)
        refuse_moves_between_bodies(moves)
        bodies = []
        for number, (deposit, volume) in enumerate(zip(deposits, volumes)):
            if volume > _SLIGHT * sum(volumes):
                watch = monitor.part(0.2, 1).share(number, len(deposits))
                bodies.append(
                    _Body(deposit.rows, *massive_mesh(readings, intercepts, deposit, volume, watch))
                )
    bodies = _largest_first(bodies)
    if not any(len(set(intercepts.hole[each.rows])) > 1 for each in bodies):
        raise InputError(
            tr(
                "None of the {count} intercepts joins up with ore in another hole, so no orebody "
                "can be modelled. Check the ore rule, or drill between them.",
                count=len(intercepts),
            ),
            *_other_ways(),
        )
    owner = np.full(len(intercepts), STRAY)
    for number, body in enumerate(bodies):
        owner[body.rows] = number
    solids = [
        closed_solid(Mesh(f"body_{n}", b.vertices, b.triangles)) for n, b in enumerate(bodies, 1)
    ]
    sheets = [body.sheet for body in bodies if body.sheet]
    spacing = sheets[0].spacing if sheets else deposits[int(np.argmax(volumes))].spacing
    return Orebody(
        readings, boundary, replace(intercepts, body=owner), solids, sheets, spacing, influences
    )


def given_orebody(
    readings: Readings, solids: list[Solid], rule: OreRule, terrain: Terrain, monitor: Monitor
) -> Orebody:
    """The intercepts are the lengths of hole within the solids. The boundary is hard, and its shell
    is the grade from which rock counts as mineralised.
    """
    is_long = readings.lengths > 2 * readings.usual
    owner, place = runs(
        np.where(is_long, np.ceil(readings.lengths / readings.usual), 1).astype(np.int64)
    )
    size = (readings.lengths / np.bincount(owner))[owner]
    hole, tops = readings.hole[owner], readings.tops[owner] + place * size
    xyz = readings.places(hole, tops + size / 2)
    solid = first_holding(solids, xyz, monitor.part(0, 0.7))
    if (solid == OUTSIDE).all():
        raise apart_error(solids, xyz)
    found = [runs_of(hole, tops, tops + size, solid == number) for number in range(len(solids))]
    body = np.repeat(np.arange(len(solids)), [len(each[0]) for each in found])
    intercepts = Intercepts.between(readings, *(np.concatenate(each) for each in zip(*found)))
    intercepts = replace(intercepts, body=body).take(np.lexsort((intercepts.tops, intercepts.hole)))
    spacing = hole_spacing(readings, np.arange(len(readings.holes)), intercepts)
    members = [np.flatnonzero(intercepts.body == number) for number in range(len(solids))]
    sheets = []
    if all(is_thin_body(intercepts.take(rows), spacing.wide) for rows in members):
        holes = np.arange(len(readings.holes))
        sheets = [
            sheet_through(readings, intercepts, rows, holes, spacing, terrain.topography)
            for rows in members
        ]
    return Orebody(
        readings,
        Boundary(
            _ROCK_SHELL if rule.cutoff is None else choose_boundary(readings, rule.cutoff).shell
        ),
        intercepts,
        solids,
        sheets,
        sheets[0].spacing if sheets else spacing,
        [],
    )


def _flags(readings: Readings, intercepts: Intercepts) -> Floats:
    """The share of each stretch that is in an intercept, or NaN where nothing is known of it."""
    if not len(intercepts):
        return 0 * readings.values
    edges = (
        readings.starts[intercepts.hole, None]
        + np.column_stack([intercepts.tops, intercepts.bottoms])
    ).ravel()
    running = np.append(0, np.cumsum(intercepts.lengths).repeat(2))[:-1]
    above, below = (
        np.interp(readings.starts[readings.hole] + d, edges, running)
        for d in (readings.tops, readings.bottoms)
    )
    share = ((below - above) / readings.lengths).round(6).clip(0, 1)
    return np.where(np.isnan(readings.values) & (share < 0.5), np.nan, share)


def _soft_length(readings: Readings) -> float:
    return 4 * readings.usual


def _deposits(
    readings: Readings, intercepts: Intercepts, ground: Surface | None
) -> tuple[list[Deposit], list[Influence], list[float]]:
    """With the volume of ore in each, by nearest neighbour."""
    deposits = separate_deposits(readings, intercepts, ground)
    influences = [influence_of(readings, deposit) for deposit in deposits]
    flags = (_flags(readings, intercepts.take(deposit.rows)) for deposit in deposits)
    return deposits, influences, [each.total(readings, own) for each, own in zip(influences, flags)]


def _thin_bodies(
    readings: Readings,
    intercepts: Intercepts,
    deposits: list[Deposit],
    volumes: list[float],
    terrain: Terrain,
    moves: list[Move],
    monitor: Monitor,
) -> list[_Body] | None:
    """None unless nearly all the ore is in thin bodies."""
    members, held = [], 0.0
    for deposit, volume in zip(deposits, volumes):
        if (sheet := correlate(intercepts.take(deposit.rows), deposit.spacing.wide)) is not None:
            members += [(deposit.rows[sheet == number], deposit) for number in set(sheet) - {STRAY}]
            held += volume
    if not members or held < _MOSTLY_THIN * sum(volumes):
        return None

    def built(rows: Ints, deposit: Deposit) -> _Body:
        monitor.check()
        sheet = sheet_through(
            readings, intercepts, rows, deposit.holes, deposit.spacing, terrain.topography
        )
        # Collars show the ground too roughly to cut a body that lies along it.
        is_steep = sheet.axes[2, 2] < STEEP
        ground = terrain.ground if is_steep else terrain.topography
        return _Body(rows, *sheet_mesh(sheet, intercepts, ground), sheet)

    bodies = [built(*each) for each in members]
    if any(move.body for move in moves):
        order = [bodies.index(body) for body in _largest_first(bodies)]
        moved = with_moves([members[n][0] for n in order], intercepts, readings, moves)
        bodies = [
            built(rows, members[n][1])
            for rows, n in zip(moved, order)
            if len(rows) >= _FEWEST_HOLES
        ]
    return bodies


def _largest_first(bodies: list[_Body]) -> list[_Body]:
    kept = [body for body in bodies if len(body.triangles)]
    return sorted(kept, key=lambda body: -enclosed_volume(body.vertices, body.triangles))


def _check_enough(intercepts: Intercepts, readings: Readings, rule: OreRule) -> None:
    if (count := len(set(intercepts.hole))) < _FEWEST_HOLES:
        found = tr(
            "{count} {count:hole meets|holes meet} ore, and an orebody needs at least {least}.",
            count=count,
            least=_FEWEST_HOLES,
        )
        if rule.cutoff is not None and np.isfinite(readings.values).any():
            found += " " + tr("The highest assay is {grade:g}.", grade=np.nanmax(readings.values))
        raise InputError(found, *_other_ways())


def _other_ways() -> tuple[Remedy, ...]:
    return (*ore_rule_remedies(), Remedy(tr("Give your own solids"), "SOLIDS"))
