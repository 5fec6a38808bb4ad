"""What a wireframe file, or a table of points, collars or contours, gives towards a surface."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.drillholes.collar_surface import are_buried
from ...core.errors import InputError
from ...core.language import tr
from ...core.remarks import Remedy
from ...core.study.surfaces import SurfaceSource
from ..formats.drawings import Drawing
from .coordinates import CoordinateFields, located_rows, read_positions
from .headers import recognised
from .sample_collars import collars_of
from .solid_files import named_parts
from .table import Table

# Of the drilled width. Blocks reach a little past the outermost collars.
_COLLAR_MARGIN = 0.1


def surface_in_drawing(drawing: Drawing, parts: Sequence[str]) -> SurfaceSource:
    names = [mesh.name for mesh in drawing.meshes] + sorted({line.name for line in drawing.lines})
    wanted = set(named_parts(parts, "PARTS", names) or names)
    return SurfaceSource(
        [mesh for mesh in drawing.meshes if mesh.name in wanted],
        [line.vertices for line in drawing.lines if line.name in wanted],
    )


def surface_in_table(table: Table, fields: CoordinateFields) -> tuple[SurfaceSource, Any]:
    """With its reference system."""
    if table.source is not None:
        # Only a QGIS layer can hold lines, and only then is QGIS at hand.
        from .contours import holds_lines, read_contours

        if holds_lines(table):
            lines, crs = read_contours(table, fields)
            return SurfaceSource(lines=lines), crs
    positions, crs = read_positions(table, fields)
    if positions.shape[1] < 3:
        raise InputError(
            tr("{table} has no elevations.", table=table.title),
            Remedy(tr("Choose the column of elevations"), "POINTS_Z"),
        )
    is_located = located_rows(table, positions)
    points = positions[is_located]
    if not recognised("hole", table.names):
        return SurfaceSource(lines=[points], is_joined=False), crs
    if recognised("from", table.names) and (ground := collars_of(table, positions)):
        points = ground.collars
    else:
        is_buried = is_located.copy()
        is_buried[is_located] = are_buried(points, points)
        table.count_left_out(
            is_buried, tr("far below the collars around, and taken as underground")
        )
        points = positions[is_located & ~is_buried]
    margin = _COLLAR_MARGIN * float(np.ptp(points[:, :2], axis=0).max())
    return SurfaceSource(lines=[points], is_joined=False, usual_margin=margin), crs
