"""A topography or a pit shell as a grid of elevations, from a wireframe, strings or points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..geometry.heights import (
    Cells,
    along_lines,
    extended,
    mesh_heights,
    mesh_through,
    one_height_each,
)
from ..geometry.meshes import Mesh
from ..language import tr
from ..monitor import Monitor
from ..notation import first_few
from ..remarks import Remedy
from ..resources.slices import PlanGrid

# What to do where a wireframe has two sides.
STOP_AT_TWO_SIDES, TOP_SIDE, BOTTOM_SIDE = range(3)
# Elevations that differ by more are two sides of a wireframe, or a clash between points.
_SAME_SIDE, _SAME_HEIGHT = 0.01, 0.1
# With all else above this, a vertex at an elevation of zero is probably of a frame or a grid.
_WELL_ABOVE_ZERO = 50
# Of the area. A few overhanging triangles are common in a pit; more is a solid, or two surfaces.
_MOST_OVERHANG = 0.05


@dataclass(frozen=True)
class SurfaceSettings:
    """`margin` is how far points and lines are carried beyond their edge."""

    cell_size: float | None = None
    side: int = STOP_AT_TWO_SIDES
    margin: float | None = None


@dataclass(frozen=True, eq=False)
class SurfaceSource:
    """Meshes or, with none, lines. Unless `is_joined`, a line is only a set of points."""

    meshes: Sequence[Mesh] = ()
    lines: Sequence[Floats] = ()
    is_joined: bool = True
    usual_margin: float = 0.0


def grid_surface(source: SurfaceSource, settings: SurfaceSettings, monitor: Monitor) -> PlanGrid:
    cells, heights = (_of_meshes if source.meshes else _of_lines)(source, settings, monitor)
    if np.isnan(heights).all():
        raise InputError(
            tr("No cell has its centre on the surface."),
            Remedy(tr("Use smaller cells"), "CELL_SIZE"),
        )
    monitor.settle("CELL_SIZE", cells.size)
    return PlanGrid(heights.reshape(cells.shape), cells.transform)


def _of_meshes(
    source: SurfaceSource, settings: SurfaceSettings, monitor: Monitor
) -> tuple[Cells, Floats]:
    if source.lines:
        monitor.note(
            tr(
                "Lines and points beside the triangles, which were not used: {count}.",
                count=len(source.lines),
            )
        )
    mesh = Mesh.joined("", source.meshes)
    cells = Cells.over(mesh.vertices[:, :2], settings.cell_size)
    lowest, highest = mesh_heights(mesh, cells, monitor)
    share = (highest - lowest > _SAME_SIDE).sum() / max(np.isfinite(highest).sum(), 1)
    if settings.side == STOP_AT_TWO_SIDES and share:
        problem = tr(
            "Over {share:.1%} of its area, the wireframe has two sides or more.", share=share
        )
        bottom = Remedy(tr("Take the bottom"), "SIDE", BOTTOM_SIDE)
        if share > _MOST_OVERHANG:
            names = first_few([f"“{each.name}”" for each in source.meshes], 20, "; ")
            raise InputError(
                problem,
                Remedy(tr("Take the top"), "SIDE", TOP_SIDE),
                bottom,
                Remedy(tr("Choose among its parts: {names}", names=names), "PARTS"),
            )
        monitor.warn(f"{problem} {tr('The top was taken.')}", bottom)
    return cells, lowest if settings.side == BOTTOM_SIDE else highest


def _of_lines(
    source: SurfaceSource, settings: SurfaceSettings, monitor: Monitor
) -> tuple[Cells, Floats]:
    lines, is_joined = source.lines, source.is_joined
    margin = source.usual_margin if settings.margin is None else settings.margin
    vertices = np.vstack(lines)
    cells = Cells.over(vertices[:, :2], settings.cell_size, margin)
    is_at_zero = vertices[:, 2] == 0
    lowest_other = vertices[~is_at_zero, 2].min(initial=np.inf)
    if is_joined and is_at_zero.any() and lowest_other > _WELL_ABOVE_ZERO:
        monitor.warn(
            tr(
                "Vertices at an elevation of exactly 0, far below the rest: {count}. If they are "
                "of a frame or a grid, leave those lines out.",
                count=int(is_at_zero.sum()),
            )
        )
    points, spread = one_height_each(along_lines(lines, 2 * cells.size) if is_joined else vertices)
    if clashes := int((spread > _SAME_HEIGHT).sum()):
        monitor.warn(
            tr(
                "Spots with more than one elevation: {count}, differing by up to {most:.1f}. Each "
                "was given the mean.",
                count=clashes,
                most=spread.max(),
            )
        )
    heights = mesh_heights(mesh_through(points), cells, monitor.part(0, 0.8))[1]
    if margin:
        heights = extended(heights, cells, points, margin, monitor.part(0.8, 1))
    return cells, heights
