"""orerisk:makesurface"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterCrs

from ...core.arrays import Floats
from ...core.drillholes.collar_surface import are_buried
from ...core.errors import InputError
from ...core.geometry.heights import (
    Cells,
    along_lines,
    extended,
    mesh_heights,
    mesh_through,
    one_height_each,
)
from ...core.geometry.meshes import Mesh
from ...core.language import tr
from ...core.resources.slices import PlanGrid
from ...layers.formats.rasters import check_holds_no_tables, write_raster
from ...layers.reading.contours import holds_lines, read_contours
from ...layers.reading.coordinates import degrees_error, located_rows, read_positions
from ...layers.reading.headers import recognised
from ...layers.reading.mine_files import read_drawing
from ...layers.reading.table import Table
from ...layers.reference_systems import in_system
from .. import parameters as p
from ..base import Algorithm
from ..inputs import tables
from ..inputs.ground import collars_of
from ..inputs.solids import listing, named_parts
from ..job import Job

# Among the choices of SIDE.
_STOP, _BOTTOM = 0, 2
# Elevations that differ by more are two sides of a wireframe, or a clash between points.
_SAME_SIDE, _SAME_HEIGHT = 0.01, 0.1
# With all else above this, a vertex at an elevation of zero is probably of a frame or a grid.
_WELL_ABOVE_ZERO = 50
# Of the area. A few overhanging triangles are common in a pit; more is a solid, or two surfaces.
_MOST_OVERHANG = 0.05
# Of the drilled width. Blocks reach a little past the outermost collars.
_COLLAR_MARGIN = 0.1


class MakeSurface(Algorithm):
    ID = "makesurface"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Make surface")

    def explanation(self) -> list[str]:
        return [
            tr("Makes a raster of a topography, a pit shell or mined-out ground."),
            tr(
                "Give a wireframe or design strings, or a table or layer of points, collars or "
                "contour lines. A wireframe keeps its own triangles. Points and lines are joined "
                "by triangles, so hilltops and pit floors inside the last line are flat."
            ),
            tr(
                "The raster is empty beyond the input, and serves wherever a tool asks for a "
                "topography or a pit shell."
            ),
        ]

    def definitions(self) -> Iterator[p.Parameter]:
        yield p.wireframe("MESH", tr("Wireframe or strings"), optional=True)
        yield p.table("POINTS", tr("…or points, collars or contours"), optional=True)
        yield p.explained(
            p.number("CELL_SIZE", tr("Cell size"), low=0),
            tr("Left empty, the longer side has up to 1000 cells."),
        )
        sides = [tr("Stop, unless that is rare"), tr("Take the top"), tr("Take the bottom")]
        yield p.choice("SIDE", tr("Where the wireframe has two sides"), sides)
        yield QgsProcessingParameterCrs(
            "CRS", tr("Reference system (empty: a mine grid)"), optional=True
        )
        yield from p.advanced(
            p.text("PARTS", tr("Layers or objects to use (empty: all)")),
            p.explained(
                p.number("MARGIN", tr("Carry points and lines this far beyond their edge"), low=0),
                tr("Left empty, it is a tenth of the width of the collars, and otherwise zero."),
            ),
        )
        yield from tables.coordinate_parameters("POINTS", "POINTS", tr("Points"))
        yield from tables.reading_parameters()
        yield p.raster_output("OUTPUT", tr("Surface"))

    def execute(self, job: Job) -> None:
        if job.has("MESH") == job.has("POINTS"):
            raise InputError(tr("Give either MESH or POINTS."))
        crs = job.get("CRS", "Crs")
        if job.has("MESH"):
            cells, heights = _from_file(job, job.paths("MESH")[0])
        else:
            table = tables.read_table(job, "POINTS")
            cells, heights, crs = _from_table(
                job, in_system(table, crs) if crs.isValid() else table
            )
        if crs.isGeographic():
            raise degrees_error("CRS")
        if np.isnan(heights).all():
            raise InputError(tr("No cell has its centre on the surface. Use a smaller CELL_SIZE."))
        job.settle("CELL_SIZE", cells.size)
        job.announce(
            tr(
                "The surface runs from {low:.1f} to {high:.1f} in elevation, over a plan area of "
                "{area:,.0f}.",
                low=np.nanmin(heights),
                high=np.nanmax(heights),
                area=np.isfinite(heights).sum() * cells.size**2,
            )
        )
        check_holds_no_tables(Path(job.outputs.destination("OUTPUT")))
        grid = PlanGrid(heights.reshape(cells.shape), cells.transform)
        job.outputs.write_file("OUTPUT", lambda path: write_raster(path, grid, crs), "OutputLayer")


def _from_file(job: Job, path: Path) -> tuple[Cells, Floats]:
    drawing = read_drawing(path, job.monitor.part(0, 0.2))
    names = [mesh.name for mesh in drawing.meshes] + sorted({line.name for line in drawing.lines})
    wanted = set(named_parts(job, "PARTS", names) or names)
    meshes = [mesh for mesh in drawing.meshes if mesh.name in wanted]
    lines = [line.vertices for line in drawing.lines if line.name in wanted]
    if not meshes:
        return _from_lines(job, lines)
    if lines:
        job.monitor.note(
            tr(
                "Lines and points beside the triangles, which were not used: {count}.",
                count=len(lines),
            )
        )
    mesh = Mesh.joined("", meshes)
    cells = Cells.over(mesh.vertices[:, :2], job.positive("CELL_SIZE"))
    lowest, highest = mesh_heights(mesh, cells, job.monitor.part(0.2, 0.8))
    share = (highest - lowest > _SAME_SIDE).sum() / max(np.isfinite(highest).sum(), 1)
    if job.choice("SIDE") == _STOP and share:
        problem = tr(
            "Over {share:.1%} of its area, the wireframe has two sides or more.", share=share
        )
        if share > _MOST_OVERHANG:
            advice = tr(
                "Set SIDE to the top, or to the bottom for a pit. Or choose PARTS among: {names}.",
                names=listing([each.name for each in meshes]),
            )
            raise InputError(f"{problem} {advice}")
        job.monitor.warn(f"{problem} {tr('The top was taken (see SIDE).')}")
    return cells, lowest if job.choice("SIDE") == _BOTTOM else highest


def _from_table(job: Job, table: Table) -> tuple[Cells, Floats, Any]:
    fields = tables.coordinate_fields(job, "POINTS")
    if holds_lines(table):
        lines, crs = read_contours(table, fields)
        return *_from_lines(job, lines), crs
    positions, crs = read_positions(table, fields)
    if positions.shape[1] < 3:
        raise InputError(tr("{table} has no elevations. Set POINTS_Z.", table=table.title))
    is_located = located_rows(table, positions)
    points = positions[is_located]
    if not recognised("hole", table.names):
        return *_from_lines(job, [points], is_joined=False), crs
    if recognised("from", table.names) and (ground := collars_of(job, table, positions)):
        points = ground.collars
    else:
        is_buried = is_located.copy()
        is_buried[is_located] = are_buried(points, points)
        table.count_left_out(
            is_buried, tr("far below the collars around, and taken as underground")
        )
        points = positions[is_located & ~is_buried]
    margin = _COLLAR_MARGIN * float(np.ptp(points[:, :2], axis=0).max())
    return *_from_lines(job, [points], is_joined=False, margin=margin), crs


def _from_lines(
    job: Job, lines: list[Floats], is_joined: bool = True, margin: float = 0.0
) -> tuple[Cells, Floats]:
    margin = job.number("MARGIN") if job.has("MARGIN") else margin
    vertices = np.vstack(lines)
    cells = Cells.over(vertices[:, :2], job.positive("CELL_SIZE"), margin)
    is_at_zero = vertices[:, 2] == 0
    lowest_other = vertices[~is_at_zero, 2].min(initial=np.inf)
    if is_joined and is_at_zero.any() and lowest_other > _WELL_ABOVE_ZERO:
        job.monitor.warn(
            tr(
                "Vertices at an elevation of exactly 0, far below the rest: {count}. If they are "
                "of a frame or a grid, leave those lines out.",
                count=int(is_at_zero.sum()),
            )
        )
    points, spread = one_height_each(along_lines(lines, 2 * cells.size) if is_joined else vertices)
    if clashes := int((spread > _SAME_HEIGHT).sum()):
        job.monitor.warn(
            tr(
                "Spots with more than one elevation: {count}, differing by up to {most:.1f}. Each "
                "was given the mean.",
                count=clashes,
                most=spread.max(),
            )
        )
    heights = mesh_heights(mesh_through(points), cells, job.monitor.part(0.3, 0.7))[1]
    if margin:
        heights = extended(heights, cells, points, margin, job.monitor.part(0.7, 0.8))
    return cells, heights
