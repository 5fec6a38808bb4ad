"""Solids: what lies inside them, and how much they hold."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Flags, Floats, Ints, runs
from ..drillholes.samples import SAME_LENGTH
from ..errors import InputError
from ..language import tr
from ..monitor import UNWATCHED, Monitor
from .contouring import enclosed_volume
from .meshes import Mesh
from .rays import LINES_AT_ONCE, Hits, Plumb, in_bands
from .repair import Repairs, closed

OUTSIDE = -1
# A point on the skin belongs to what lies above it or, on a wall, to the east and north. The parts
# are in no simple ratio, so that no ordinary face runs along the nudge.
_NUDGE = SAME_LENGTH * np.array([0.0731, 0.0193, 1.0])
_VOLUME_LINES = 50_000


@dataclass(frozen=True, eq=False)
class Solid:
    """Each triangle is in one of the `shells`, whose `signs` are -1 for a cavity. Shells that cross
    each other are united.
    """

    mesh: Mesh
    plumb: Plumb
    shells: Ints
    signs: Ints
    repairs: Repairs
    volume: float = 0.0

    @property
    def name(self) -> str:
        return self.mesh.name

    @property
    def cavities(self) -> int:
        return int((self.signs < 0).sum())

    def crossings(self, xy: Floats, monitor: Monitor) -> tuple[Hits, Ints]:
        """Where vertical lines meet the skin: with +1 going up into the solid, -1 going out of it,
        and 0 at a face that lies inside.
        """
        hits = self.plumb.hits(xy, monitor)
        shell = self.shells[hits.triangle]
        # A line meets each shell an even number of times, and enters at every other one.
        by_shell = np.argsort(hits.line * len(self.signs) + shell, kind="stable")
        enters = np.empty(len(shell), dtype=np.int64)
        enters[by_shell] = 1 - 2 * (np.arange(len(shell)) % 2)
        is_inside = np.cumsum(enters * self.signs[shell]) > 0
        return hits, np.diff(is_inside.astype(np.int64), prepend=0)

    def contains(self, points: Floats, monitor: Monitor = UNWATCHED) -> Flags:
        points = points + _NUDGE
        is_inside = np.zeros(len(points), dtype=bool)
        for rows in in_bands(points, LINES_AT_ONCE, monitor):
            hits, steps = self.crossings(points[rows, :2], monitor)
            is_below = hits.z <= points[rows[hits.line], 2]
            is_inside[rows] = np.bincount(hits.line, steps * is_below, len(rows)) > 0
        return is_inside


def solid_of(mesh: Mesh, monitor: Monitor = UNWATCHED) -> Solid | None:
    """None if the mesh is a surface, and encloses nothing."""
    if (skin := closed(mesh)) is None:
        return None
    plumb = Plumb(skin.mesh)
    signs = _signs(skin.mesh, plumb, skin.shells, monitor.part(0, 0.3))
    solid = Solid(skin.mesh, plumb, skin.shells, signs, skin.repairs)
    volume = _volume(solid, monitor.part(0.3, 1))
    return replace(solid, volume=volume) if volume > SAME_LENGTH * skin.mesh.areas.sum() else None


def first_holding(solids: Sequence[Solid], points: Floats, monitor: Monitor) -> Ints:
    """The index of the first solid that holds each point, or `OUTSIDE`."""
    owner = np.full(len(points), OUTSIDE)
    for index, solid in enumerate(solids):
        low, high = solid.mesh.bounds
        is_near = ((points >= low - SAME_LENGTH) & (points <= high)).all(axis=1)
        rows = np.flatnonzero(is_near & (owner == OUTSIDE))
        owner[rows[solid.contains(points[rows], monitor.share(index, len(solids)))]] = index
    return owner


def _signs(mesh: Mesh, plumb: Plumb, shells: Ints, monitor: Monitor) -> Ints:
    """A shell that has all its vertices inside another is a cavity, and one in that an island."""
    count = shells.max() + 1
    if count == 1:
        return np.ones(1, dtype=np.int64)
    vertex, own = np.divmod(np.unique(mesh.triangles * count + shells[:, None]), count)
    points = mesh.vertices[vertex] + _NUDGE
    # For each vertex inside another shell: its own shell and that one, as one number.
    pairs = []
    for rows in in_bands(points, LINES_AT_ONCE, monitor):
        hits = plumb.hits(points[rows, :2], monitor)
        point, other = rows[hits.line], shells[hits.triangle]
        is_counted = (hits.z <= points[point, 2]) & (other != own[point])
        keys, times = np.unique((point * count + other)[is_counted], return_counts=True)
        point, other = np.divmod(keys[times % 2 == 1], count)
        pairs.append(own[point] * count + other)
    keys, held = np.unique(np.concatenate(pairs), return_counts=True)
    inner = keys // count
    is_wholly_held = held == np.bincount(own)[inner]
    shells_around = np.bincount(inner[is_wholly_held], minlength=count)
    return 1 - 2 * (shells_around % 2)


def _volume(solid: Solid, monitor: Monitor) -> float:
    """Plan area times elevation, added for the roof and taken away for the floor.

    It is exact unless faces cut through each other. Each face is judged in small equal pieces, so
    that it is close even then.
    """
    areas = solid.mesh.plan_areas
    if not areas.any():
        return 0.0
    cuts = np.ceil(np.sqrt(_VOLUME_LINES * areas / areas.sum())).astype(np.int64)
    face, xy = _piece_centres(solid.mesh.corners, cuts)
    level = solid.mesh.vertices[:, 2].mean()
    volume = 0.0
    for rows in in_bands(xy, LINES_AT_ONCE, monitor):
        hits, steps = solid.crossings(xy[rows], monitor)
        # Faces that coincide share whatever step they make together.
        is_apart = (np.diff(hits.line, prepend=-1) > 0) | (np.diff(hits.z, prepend=0) > SAME_LENGTH)
        layer = np.cumsum(is_apart) - 1
        shared = (np.bincount(layer, steps) / np.bincount(layer))[layer]
        is_own = hits.triangle == face[rows[hits.line]]
        own = hits.triangle[is_own]
        piece_areas = areas[own] / cuts[own] ** 2
        volume -= float((shared * (hits.z - level))[is_own] @ piece_areas)
    return volume


def _piece_centres(corners: Floats, cuts: Ints) -> tuple[Ints, Floats]:
    """Each face has its sides cut into `cuts`, which makes cuts² equal triangles. Gives the face of
    each, and its centre in plan.
    """
    face, piece = runs(cuts**2)
    own_cuts = cuts[face, None]
    place = np.column_stack(np.divmod(piece, cuts[face])) + 1 / 3
    # Of a square of pieces, those past the diagonal stand for the ones that point the other way.
    is_past_diagonal = place.sum(axis=1, keepdims=True) > own_cuts
    place = np.where(is_past_diagonal, own_cuts - place, place)
    sides = corners[face, 1:, :2] - corners[face, :1, :2]
    return face, corners[face, 0, :2] + np.einsum("ns,nsa->na", place / own_cuts, sides)


def closed_solid(mesh: Mesh) -> Solid:
    """Of a mesh that is known to be closed, to face outward and not to cross itself."""
    one_shell, volume = (
        np.zeros(len(mesh), dtype=np.int64),
        enclosed_volume(mesh.vertices, mesh.triangles),
    )
    return Solid(mesh, Plumb(mesh), one_shell, np.ones(1, dtype=np.int64), Repairs(), volume)


def apart_error(solids: list[Solid], points: Floats) -> InputError:
    def centre(corners: Floats) -> str:
        return "; ".join(f"{value:.0f}" for value in (corners.min(0) + corners.max(0)) / 2)

    return InputError(
        tr(
            "Nothing lies inside the solids. They are centred on ({solids}), and the input on "
            "({rows}). Check that both are on one grid and in one unit, with easting first and Z "
            "up.",
            solids=centre(np.vstack([solid.mesh.bounds for solid in solids])),
            rows=centre(points),
        )
    )
