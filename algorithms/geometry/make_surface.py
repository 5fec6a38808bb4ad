"""orerisk:makesurface"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from qgis.core import QgsProcessingParameterCrs

from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import split_list
from ...core.study.surfaces import STOP_AT_TWO_SIDES, SurfaceSettings, grid_surface
from ...layers.formats.rasters import check_holds_no_tables, write_raster
from ...layers.reading.coordinates import degrees_error
from ...layers.reading.mine_files import read_drawing
from ...layers.reading.surface_sources import surface_in_drawing, surface_in_table
from ...layers.reference_systems import in_system
from .. import parameters as p
from ..base import Algorithm
from ..inputs import tables
from ..job import Job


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
            drawing = read_drawing(job.paths("MESH")[0], job.monitor.part(0, 0.2))
            source = surface_in_drawing(drawing, split_list(job.text("PARTS")))
        else:
            table = tables.read_table(job, "POINTS")
            table = in_system(table, crs) if crs.isValid() else table
            source, crs = surface_in_table(table, tables.coordinate_fields(job, "POINTS"))
        if crs.isGeographic():
            raise degrees_error("CRS")
        settings = read_surface_settings(job, bool(source.meshes), not source.meshes)
        grid = grid_surface(source, settings, job.monitor.part(0.2, 0.8))
        job.announce(
            tr(
                "The surface runs from {low:.1f} to {high:.1f} in elevation, over a plan area of "
                "{area:,.0f}.",
                low=np.nanmin(grid.values),
                high=np.nanmax(grid.values),
                area=np.isfinite(grid.values).sum() * grid.transform[1] ** 2,
            )
        )
        check_holds_no_tables(Path(job.outputs.destination("OUTPUT")))
        job.outputs.write_file("OUTPUT", lambda path: write_raster(path, grid, crs), "OutputLayer")


def read_surface_settings(
    job: Job, of_meshes: bool = True, of_lines: bool = True
) -> SurfaceSettings:
    return SurfaceSettings(
        cell_size=job.positive("CELL_SIZE"),
        side=job.choice("SIDE") if of_meshes else STOP_AT_TWO_SIDES,
        margin=job.optional_number("MARGIN") if of_lines else None,
    )
