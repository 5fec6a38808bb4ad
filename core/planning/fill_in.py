"""Lays a grid among the existing holes, only where ore lacks a class, and ranks its holes."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, fields

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Flags, Floats, Ints, distinct_rows
from ..drillholes.statistics import quantiles
from ..geometry.ellipsoid import direction
from ..geometry.surfaces import Surface
from ..notation import round_significant
from .aims import Aim, Passes, collars_for

# In spacings of the new grid: a new hole that runs this near an old one is not drilled.
_TWIN = 0.42
# A hole that converts under this share of the usual ore for each metre does not pay.
_LEAST_YIELD = 0.2
# As shares of the limit: a grid's widest spacing, a tighter one, and the closest that is worth
# fitting in between the existing rows.
_WIDEST, _TIGHT, _CLOSEST = 0.93, 0.82, 0.65
_ORIGINS = 40
# A hole is expected to meet ore in a block that has this share of it in the body.
_WELL_IN = 0.9


@dataclass(frozen=True, eq=False)
class Holes:
    """`yields` are the tonnes that lack the class, around each hole, for each metre of it."""

    collars: Floats
    angles: Floats
    lengths: Floats
    yields: Floats

    @classmethod
    def none(cls) -> Holes:
        return cls(np.empty((0, 3)), np.empty((0, 2)), np.empty(0), np.empty(0))

    def __len__(self) -> int:
        return len(self.lengths)

    @property
    def headings(self) -> Floats:
        return np.reshape([direction(*each) for each in self.angles], (-1, 3))

    def take(self, rows: Ints | Flags) -> Holes:
        return Holes(*(getattr(self, each.name)[rows] for each in fields(self)))

    def joined(self, other: Holes) -> Holes:
        names = [each.name for each in fields(self)]
        return Holes(*(np.concatenate([getattr(self, n), getattr(other, n)]) for n in names))


@dataclass(frozen=True, eq=False)
class Lattice:
    """Square, in an aim's plane, and `turn` degrees anticlockwise from its strike."""

    spacing: float
    turn: float
    origin: Floats

    @property
    def steps(self) -> Floats:
        cosine, sine = np.cos(np.radians(self.turn)), np.sin(np.radians(self.turn))
        return self.spacing * np.array([[cosine, sine], [-sine, cosine]])

    def cells(self, plan: Floats) -> Floats:
        return (plan - self.origin) @ self.steps.T / self.spacing**2


@dataclass(frozen=True, eq=False)
class Worksite:
    """`xyz` are the blocks' centres, and `passes` follows holes through them. A hole goes on for
    `past_footwall` beyond the last ore that it is drilled for. `inside` is the share of each block
    that is in the body.
    """

    xyz: Floats
    block_width: float
    ground: Surface
    passes: Callable[[Floats, Floats], Passes]
    past_footwall: float
    inside: Floats


def lattices(existing: Floats, limit: float) -> list[Lattice]:
    """Two near the limit, and any that fit in between the `existing` holes' own rows."""
    if len(existing) < 5:
        return [Lattice(round_significant(_WIDEST * limit, 2), 0, existing.mean(axis=0))]
    distance, near = cKDTree(existing).query(existing, [2, 3, 4])
    east, north = (existing[near[:, 0]] - existing).T
    turn = round(np.degrees(np.angle(np.exp(4j * np.arctan2(north, east)).sum())) / 4)
    # Among irregular holes, a grid at just the limit leaves gaps where its twins are left out.
    tried = [(_WIDEST * limit, turn), (_TIGHT * limit, turn)]
    # The gap between fences, the step along them, and the diagonal of a square grid.
    wide, close = np.median(distance[:, 2]), np.median(distance[:, 0])
    for length, way in ((wide, turn), (close, turn), (distance.mean() / np.sqrt(2), turn + 45)):
        spacing = length / max(np.ceil(length / (_WIDEST * limit)), 1)
        if spacing >= _CLOSEST * limit:
            tried.append((spacing, way))
    origins = existing[:: 1 + len(existing) // _ORIGINS]

    def on_nodes(lattice: Lattice) -> int:
        cells = lattice.cells(existing)
        return int((np.linalg.norm(cells - cells.round(), axis=1) < _TWIN / 2).sum())

    return [
        max((Lattice(spacing, way, origin) for origin in origins), key=on_nodes)
        for spacing, way in dict.fromkeys((round_significant(s, 2), way) for s, way in tried)
    ]


def fill_in(site: Worksite, aim: Aim, lattice: Lattice, lacking: Floats, drilled: cKDTree) -> Holes:
    """`lacking` are the tonnes of each block that are short of the class, and `drilled` holds the
    places that have samples.
    """
    rows = aim.rows[lacking[aim.rows] > 0]
    # A block that is wider than the grid's cells lies in several of them.
    parts = int(np.ceil(1.5 * site.block_width / lattice.spacing))
    offsets = site.block_width * ((np.argwhere(np.ones((parts, parts))) + 0.5) / parts - 0.5)
    cells = lattice.cells((aim.plan(site.xyz[rows])[:, None] + offsets).reshape(-1, 2)).round()
    first, cell = distinct_rows(cells)
    count, heading = len(first), direction(*aim.angles)
    targets = aim.targets(cells[first] @ lattice.steps + lattice.origin)
    collars = collars_for(targets, heading, site.ground)
    found = site.passes(collars, np.tile(heading, (count, 1)))
    is_wanted = (found.block >= 0) & (lacking[found.block] > 0)
    hole = found.hole[is_wanted]
    is_new = drilled.query(found.places[is_wanted])[0] > _TWIN * lattice.spacing
    new_share = np.bincount(hole, is_new, count) / np.maximum(np.bincount(hole, minlength=count), 1)
    lengths: Floats = np.zeros(count)
    np.maximum.at(lengths, hole[is_new], (found.depth + found.below)[is_wanted][is_new])
    lengths = np.ceil(lengths + site.past_footwall)
    is_target = site.inside >= min(_WELL_IN, np.percentile(site.inside[rows], 75))
    meets_ore = np.bincount(hole, is_target[found.block[is_wanted]], count) > 0
    kept = np.flatnonzero(meets_ore & (new_share >= 0.4))
    if not len(kept):
        return Holes.none()
    yields = (np.bincount(cell, lacking[rows].repeat(parts**2)) / parts**2 / lengths)[kept]
    pays = yields >= _LEAST_YIELD * quantiles(yields, yields * lengths[kept], [0.5])[0]
    # Holes convert ore together, so each is ranked with its neighbours, and stages stay compact.
    tree = cKDTree(cells[first][kept])
    around = np.array([yields[own].sum() for own in tree.query_ball_point(tree.data, 2.3)])
    scale = yields.sum() / around.sum()
    holes = Holes(collars[kept], np.tile(aim.angles, (len(kept), 1)), lengths[kept], scale * around)
    return holes.take(pays)
