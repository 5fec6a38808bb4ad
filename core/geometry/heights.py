"""Elevations on a regular grid, from a mesh or from scattered points and lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import distance_transform_edt
from scipy.spatial import Delaunay, QhullError

from ..arrays import Floats, gathered_points, runs
from ..errors import InputError
from ..language import tr
from ..monitor import Monitor
from ..remarks import Remedy
from .meshes import Mesh
from .rays import LINES_AT_ONCE, Plumb
from .surfaces import surface_through

MOST_CELLS, MOST_POINTS = 25_000_000, 3_000_000
# Along the longer side. It puts a pit wall within a metre or two.
_USUAL_CELLS = 1000
_SAME_SPOT = 1e-3


@dataclass(frozen=True, eq=False)
class Cells:
    """Square cells, in rows from north to south."""

    west: float
    north: float
    size: float
    shape: tuple[int, int]

    @classmethod
    def over(cls, xy: Floats, size: float | None, margin: float = 0.0) -> Cells:
        low, high = xy.min(axis=0) - margin, xy.max(axis=0) + margin
        if (high - low).min() < _SAME_SPOT:
            raise _no_area()
        size = size or _round_size(float((high - low).max()) / _USUAL_CELLS)
        first, last = np.floor(low / size + 1e-9), np.ceil(high / size - 1e-9)
        if (count := (last - first).prod()) > MOST_CELLS:
            raise InputError(
                tr(
                    "The raster would have {count:,.0f} cells, and the limit is {limit:,}.",
                    count=count,
                    limit=MOST_CELLS,
                ),
                Remedy(tr("Use larger cells"), "CELL_SIZE"),
            )
        columns, rows = map(int, last - first)
        return cls(first[0] * size, last[1] * size, size, (rows, columns))

    @property
    def count(self) -> int:
        return self.shape[0] * self.shape[1]

    @property
    def transform(self) -> tuple[float, ...]:
        return self.west, self.size, 0.0, self.north, 0.0, -self.size

    def centres(self, cells: Floats) -> Floats:
        row, column = np.divmod(cells, self.shape[1])
        return np.column_stack([column + 0.5, -row - 0.5]) * self.size + [self.west, self.north]


def mesh_heights(mesh: Mesh, cells: Cells, monitor: Monitor) -> tuple[Floats, Floats]:
    """The lowest and the highest face over each cell's centre, and NaN where there is none."""
    plumb = Plumb(mesh)
    lowest, highest = np.full((2, cells.count), np.nan)
    for start in range(0, cells.count, LINES_AT_ONCE):
        monitor.progress(start / cells.count)
        band = np.arange(start, min(start + LINES_AT_ONCE, cells.count))
        hits = plumb.hits(cells.centres(band), monitor)
        is_first = np.diff(hits.line, prepend=-1) != 0
        is_last = np.diff(hits.line, append=-1) != 0
        lowest[band[hits.line[is_first]]] = hits.z[is_first]
        highest[band[hits.line[is_last]]] = hits.z[is_last]
    return lowest, highest


def extended(
    heights: Floats, cells: Cells, points: Floats, margin: float, monitor: Monitor
) -> Floats:
    """The surface through the points, carried on for `margin` beyond the cells that have
    heights.
    """
    surface = surface_through(points)
    heights = heights.copy()
    is_empty = np.isnan(heights)
    distance = distance_transform_edt(is_empty.reshape(cells.shape)).ravel() * cells.size
    beyond = np.flatnonzero(is_empty & (distance <= margin + cells.size))
    for start in range(0, len(beyond), LINES_AT_ONCE):
        monitor.progress(start / len(beyond))
        band = beyond[start : start + LINES_AT_ONCE]
        heights[band] = surface(cells.centres(band))
    return heights


def along_lines(lines: Sequence[Floats], step: float) -> Floats:
    """Their vertices, and points between them, so that no triangle cuts across a line."""
    vertices = np.vstack(lines)
    reach = np.diff(vertices, axis=0, append=vertices[-1:])
    reach[np.cumsum([len(line) for line in lines]) - 1] = 0
    lengths = np.hypot(*reach[:, :2].T)
    step = max(step, 2 * lengths.sum() / MOST_POINTS)
    counts = np.maximum(np.ceil(lengths / step), 1).astype(np.int64)
    start, place = runs(counts)
    return vertices[start] + reach[start] * (place / counts[start])[:, None]


def one_height_each(points: Floats) -> tuple[Floats, Floats]:
    """Points at one spot become one, at their mean elevation. Also how far apart theirs were."""
    spots, spot = gathered_points(points[:, :2], _SAME_SPOT)
    level = np.bincount(spot, points[:, 2]) / np.bincount(spot)
    spread = np.zeros(len(spots))
    np.maximum.at(spread, spot, 2 * np.abs(points[:, 2] - level[spot]))
    return np.column_stack([spots, level]), spread


def mesh_through(points: Floats) -> Mesh:
    """Delaunay triangles between points that do not share a spot."""
    if len(points) > MOST_POINTS:
        raise InputError(
            tr(
                "There are {count:,} points, and the limit is {limit:,}. Thin them.",
                count=len(points),
                limit=MOST_POINTS,
            )
        )
    try:
        return Mesh("", points, Delaunay(points[:, :2] - points[:, :2].mean(axis=0)).simplices)
    except QhullError:
        raise _no_area() from None


def _round_size(least: float) -> float:
    power = 10.0 ** np.floor(np.log10(least))
    return float(next(step * power for step in (1, 2, 2.5, 5, 10) if step * power >= least * 0.999))


def _no_area() -> InputError:
    return InputError(
        tr("In plan, the input covers no area. A surface needs three points that are not in line.")
    )
