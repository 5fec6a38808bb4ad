"""A thin body as a middle surface and a thickness, closed off at barren holes."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from scipy.interpolate import LinearNDInterpolator, RBFInterpolator
from scipy.spatial import Delaunay, QhullError, cKDTree

from ..arrays import Floats, Ints, gathered_points, group_means
from ..geometry.contouring import slab
from ..geometry.surfaces import Surface, surface_of_grid
from .correlation import plane_through
from .drilled_ground import REACH, DrilledGround, Spacing
from .intercepts import Intercepts
from .readings import Readings

# Nodes of the surface in each close spacing, and the most for each hole or for a small body.
_NODES, _NODES_A_HOLE, _MOST_NODES = 4, 30, 25_000
# One spline serves up to this many intercepts. Beyond that, each node takes its nearest.
_ONE_SPLINE, _SPLINE_NEIGHBOURS = 700, 24
_SMOOTHING = 0.003
# In usual spacings. A barren hole that stops this near the surface still closes the body off.
_NEAR_MISS = 0.3
# The share of the way from a barren hole to one with ore at which the body may start.
_RIM = np.linspace(0.3, 0.65, 36)
# The cosine of the dip beyond which a body is steep.
STEEP = 0.7


@dataclass(frozen=True, eq=False)
class Sheet:
    """`axes` run along strike, up the dip and across, from the `origin`. `middle` gives the height
    of the middle surface over that plane.

    The rest has an entry for each hole that pierces it: where, its intercept or -1 if it is barren,
    and the body's thickness there, measured square to the plane.
    """

    origin: Floats
    axes: Floats
    middle: Surface
    spacing: Spacing
    plan: Floats
    hole: Ints
    intercept: Ints
    thickness: Floats

    def local(self, xyz: Floats) -> Floats:
        return (xyz - self.origin) @ self.axes.T

    def on_middle(self, plan: Floats) -> Floats:
        return np.column_stack([plan, np.nan_to_num(self.middle(plan))]) @ self.axes + self.origin

    def true_share(self, plan: Floats) -> Floats:
        """The true thickness as a share of that square to the plane. It is under 1 on a limb."""
        steps = self.spacing.close / _NODES * np.eye(2)
        slopes = [
            (self.middle(plan + step) - self.middle(plan - step)) / (2 * step.sum())
            for step in steps
        ]
        return 1 / np.sqrt(1 + np.nansum(np.square(slopes), axis=0))

    @property
    def usual_thickness(self) -> float:
        return float(np.median((self.thickness * self.true_share(self.plan))[self.intercept >= 0]))


def sheet_through(
    readings: Readings,
    intercepts: Intercepts,
    rows: Ints,
    holes: Ints,
    spacing: Spacing,
    topography: Surface | None,
) -> Sheet:
    """`rows` are its own intercepts, and `holes` all that may pierce it."""
    own, usual = intercepts.take(rows), spacing.usual
    axes, origin = plane_through(own), own.middles.mean(axis=0)
    trend = _ground_trend(own, axes, origin, topography)
    axes = np.eye(3) if trend else axes
    ends = (own.ends - origin) @ axes.T
    middle = _middle_surface(ends.mean(axis=1), trend, spacing)
    heights = ends[..., 2] - np.nan_to_num(middle(ends[..., :2].reshape(-1, 2))).reshape(-1, 2)
    holes = np.setdiff1d(holes, own.hole)
    barren, crossings = _barren_crossings(readings, holes, origin, axes, middle, usual)
    plan = np.vstack([ends.mean(axis=1)[:, :2], crossings])
    intercept = np.append(rows, np.full(len(barren), -1))
    thickness = np.append(
        np.maximum(np.ptp(heights, axis=1), 0.02 * own.lengths), np.zeros(len(barren))
    )
    spacing = Spacing.of(plan, intercept >= 0)
    return Sheet(
        origin, axes, middle, spacing, plan, np.append(own.hole, barren), intercept, thickness
    )


def sheet_mesh(sheet: Sheet, intercepts: Intercepts, ground: Surface | None) -> tuple[Floats, Ints]:
    """Every contact is a vertex of it. Its rim lies about midway to the barren holes, where it
    gives the volume of a thickness that tapers all the way to them.
    """
    is_ore, spacing = sheet.intercept >= 0, sheet.spacing
    contacts = sheet.local(intercepts.ends[sheet.intercept[is_ore]].reshape(-1, 3))
    thickness = sheet.thickness[is_ore].repeat(2)
    above = contacts[:, 2] - np.nan_to_num(sheet.middle(contacts[:, :2]))
    is_roof = np.column_stack([above[::2] >= above[1::2], above[::2] < above[1::2]]).ravel()
    known = np.column_stack(
        [np.ones(len(above)), thickness, above - np.where(is_roof, 0.5, -0.5) * thickness]
    )
    places = np.vstack([contacts[:, :2], sheet.plan[~is_ore]])
    spots, spot = gathered_points(places, 1e-3 * spacing.close)
    values = group_means(np.vstack([known, np.zeros((len(places) - len(known), 3))]), spot)

    box, cell = _extent(sheet.plan[is_ore], REACH * spacing.wide, spacing)
    drilled = DrilledGround.around(sheet.plan, spacing, box)
    grid = _nodes(box, cell)
    # Each node stands for its own cell in the sum that places the rim.
    presence, tapered, _ = linear_between(spots, values, grid).T * (drilled.depth_in(grid) > 0)
    held = [(tapered[presence > rim] / presence[presence > rim]).sum() for rim in _RIM]
    rim = _RIM[np.argmin(np.abs(np.subtract(held, tapered.sum())) + 1e-9 * np.abs(_RIM - 0.5))]

    plan = np.vstack([spots, grid[cKDTree(spots).query(grid)[0] > cell / 3]])
    presence, tapered, offset = linear_between(spots, values, plan).T
    level = np.minimum((presence - rim) * spacing.usual, drilled.depth_in(plan))
    if ground:
        xyz = sheet.on_middle(plan)
        level = np.fmin(level, ground(xyz[:, :2]) - xyz[:, 2])
    # Outside the rim, the nearest intercept gives the thickness that the wall is cut from.
    nearest = known[cKDTree(contacts[:, :2]).query(plan)[1]]
    thickness, offset = (
        np.where(presence > 0.01, own / np.maximum(presence, 0.01), nearest[:, place])
        for place, own in ((1, tapered), (2, offset))
    )
    height = np.nan_to_num(sheet.middle(plan)) + offset
    vertices, triangles = slab(
        plan, Delaunay(plan).simplices, level, height - thickness / 2, height + thickness / 2
    )
    return vertices @ sheet.axes + sheet.origin, triangles


def _extent(plan: Floats, margin: float, spacing: Spacing) -> tuple[Floats, float]:
    """A box around the points, and the distance between nodes in it."""
    box = np.array([plan.min(axis=0) - margin, plan.max(axis=0) + margin])
    most = max(_MOST_NODES, _NODES_A_HOLE * len(plan))
    return box, max(spacing.close / _NODES, float(np.sqrt(np.ptp(box, axis=0).prod() / most)))


def _nodes(box: Floats, cell: float) -> Floats:
    """With X slowest. They reach a cell beyond the box."""
    x, y = (np.arange(low - cell, high + 2 * cell, cell) for low, high in box.T)
    return np.stack(np.meshgrid(x, y, indexing="ij"), axis=-1).reshape(-1, 2)


def linear_between(spots: Floats, values: Floats, plan: Floats) -> Floats:
    """Linear between the spots, and as the nearest beyond them."""
    found = values[cKDTree(spots).query(plan)[1]]
    with suppress(QhullError, ValueError):
        linear = LinearNDInterpolator(spots, values)(plan)
        found = np.where(np.isnan(linear), found, linear)
    return found


def _ground_trend(
    own: Intercepts, axes: Floats, origin: Floats, topography: Surface | None
) -> Surface | None:
    """The topography about the origin, for a body that follows it more closely than a plane."""
    if topography is None or axes[2, 2] < STEEP:
        return None
    depths = topography(own.middles[:, :2]) - own.middles[:, 2]
    if not np.std(depths) < np.std((own.middles - origin) @ axes[2]):
        return None
    return lambda plan: np.nan_to_num(topography(plan + origin[:2]) - origin[2])


def _middle_surface(middles: Floats, trend: Surface | None, spacing: Spacing) -> Surface:
    """A thin-plate spline, which carries a fold over its hinge, held on a grid."""
    plan, scale = middles[:, :2], spacing.usual
    box, cell = _extent(plan, 2 * REACH * spacing.wide, spacing)
    nodes = _nodes(box, cell)
    heights = middles[:, 2] - (trend(plan) if trend else 0)
    options = {
        "smoothing": _SMOOTHING,
        "neighbors": None if len(plan) <= _ONE_SPLINE else _SPLINE_NEIGHBOURS,
    }
    try:
        gridded = RBFInterpolator(plan / scale, heights, **options)(nodes / scale)
    except np.linalg.LinAlgError:  # The intercepts are in line.
        gridded = RBFInterpolator(plan / scale, heights, kernel="linear", degree=0, **options)(
            nodes / scale
        )
    gridded = (gridded + (trend(nodes) if trend else 0)).reshape(len(np.unique(nodes[:, 0])), -1)
    return surface_of_grid(gridded.T[::-1], nodes[0] - cell / 2, nodes[-1] + cell / 2)


def _barren_crossings(
    readings: Readings, holes: Ints, origin: Floats, axes: Floats, middle: Surface, usual: float
) -> tuple[Ints, Floats]:
    """Those of the holes that pass the surface where their ground is known, and where."""
    if not len(holes):
        return holes, np.empty((0, 2))
    hole, tops, bottoms = readings.steps(usual / 10, holes)
    local = (readings.places(hole, (tops + bottoms) / 2) - origin) @ axes.T
    gap = np.nan_to_num(np.abs(local[:, 2] - middle(local[:, :2])), nan=np.inf)
    order = np.lexsort((gap, hole))
    nearest = order[np.unique(hole[order], return_index=True)[1]]
    hole, ends = (
        hole[nearest],
        np.array([readings.holes[number].length for number in hole[nearest]]),
    )
    around = (
        np.maximum(tops[nearest] - usual / 10, 0),
        np.minimum(bottoms[nearest] + usual / 10, ends),
    )
    is_known = np.isfinite(readings.mean_over(readings.values, hole, *around)[0])
    is_kept = is_known & (gap[nearest] <= _NEAR_MISS * usual)
    return hole[is_kept], local[nearest[is_kept], :2]
